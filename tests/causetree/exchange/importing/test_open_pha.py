import json
from fractions import Fraction

import pytest

from ontology.faults import InputError


def safeguard(id, name, pfd, ipl="true"):
    return {"ID": id, "Safeguard": name, "Is_Ipl": ipl, "Pfd": pfd, "Test_Interval": "12 months", "Ipl_Tag": ""}


def study(mode="CauseConsequence", logs=False):
    tenth, hundredth = ("1", "2") if logs else ("1E-1", "0.01")
    cause = {
        "ID": "c",
        "Cause": "LT-1 reads low",
        "Frequency": tenth,
        "Enabling_Events": [{"ID": "e", "EE_Description": "Filling", "EE_Probability": tenth}],
    }
    consequence = {
        "ID": "q",
        "Consequence": "Spill",
        "Consequence_Severity_ID": "s",
        "Conditional_Modifiers": [{"ID": "empty", "CM_Description": "", "CM_Probability": ""}],
        "Safeguard_IDs": [{"ID": id} for id in "abc"],
        "Lopa_Recommendation_IDs": [{"ID": "r"}],
        "Pha_Recommendation_IDs": [{"ID": "empty"}],
        "Tmel": "null",
        "Mel": "1.0E-5",
    }
    tree = {"Causes": [cause | {"Consequences": [consequence]}]}
    if mode == "ConsequenceCause":
        tree = {"Consequences": [consequence | {"Causes": [cause]}]}
    return {
        "Overview": {"Study_Name": "Tank farm"},
        "Settings": {"Analysis_Mode": mode, "Lopa_Mode": "Implicit" if logs else "Explicit"},
        "Nodes": [{"ID": "n", "Node_Description": "Tank T-10", "Deviations": [{"Deviation": "High level", **tree}]}],
        "Safeguards": [
            safeguard("a", "LAH-1 from LT-1", tenth),
            safeguard("b", "LSHH-2", hundredth),
            safeguard("c", "Rounds", tenth, ipl="null"),
        ],
        "Lopa_Recommendations": [
            {"ID": "r", "Lopa_Recommendation": "Add a gauge", "Lopa_Recommendation_Due_Date": "02/01/2027"}
        ],
        "Risk_Criteria": {"Severities": [{"ID": "s", "RM_Description": "High", "RM_Tmel": "1E-5"}]},
    }


@pytest.mark.parametrize("logs", [False, True])
@pytest.mark.parametrize("mode", ["CauseConsequence", "ConsequenceCause"])
def test_each_mode_gives_the_same_audit(mode, logs, imported, write):
    result, read = imported(write(json.dumps(study(mode, logs)), "a.opha"))
    (row,) = result.audit
    assert (row.stated, row.recomputed, row.target) == (Fraction("1e-5"),) * 3
    assert (row.frequency, [(d.kind, d.measure) for d in row.disagreements]) == (
        Fraction("1e-4"),
        [("dependent", "LAH-1")],
    )
    assert (read.name, str(read.actions["A-1"].due), result.doubts) == ("Tank farm", "2027-02-01", ())


def test_a_factor_in_a_hidden_column_does_not_count(shared, imported, write):
    template = json.loads((shared / "data" / "worksheets" / "kenexis_pha_template.opha").read_text(encoding="utf-8"))
    with pytest.raises(InputError, match="no row to import"):
        imported(write(json.dumps(template), "blank.opha"))
    result, _ = imported(write(json.dumps(template | study() | {"Settings": template["Settings"]}), "a.opha"))
    assert result.audit[0].frequency == Fraction("1e-3")
    assert [remark.message for remark in result.left_out] == ["'Filling' is in a hidden column, so it does not count."]


@pytest.mark.parametrize(
    "text", ["[" * 5000, '{"Nodes": 3}', '{"Nodes": [1, {"Deviations": [{"Causes": "x"}]}]}', "U2F"]
)
def test_a_damaged_file_is_refused(text, imported, write):
    with pytest.raises(InputError):
        imported(write(text, "a.opha"))
