import csv
import math

import pytest

from causetree.exchange.open_psa import elements as open_psa_xml
from causetree.exchange.open_psa.reader import read_fault_tree
from causetree.exchange.open_psa.writer import open_psa_text
from ontology.faults import InputError
from ontology.model.fault_trees import BasicEvent, FaultTree, Gate, constant
from reasoner.fault_trees.analysis import solve

A, B, C = (f'<basic-event name="{name}"/>' for name in "abc")
X = '<event name="x"/>'


def floats(*values):
    return "".join(f'<float value="{value}"/>' for value in values)


def event(name, expression):
    return f'<define-basic-event name="{name}">{expression}</define-basic-event>'


def gate(name, formula):
    return f'<define-gate name="{name}">{formula}</define-gate>'


def parameter(name, expression, more=""):
    return f'<define-parameter name="{name}" {more}>{expression}</define-parameter>'


def model(formula, more=""):
    """The formula stands on line 3, and what is added on line 4."""
    data = event("a", floats(0.1)) + event("b", floats(0.2)) + event("c", floats(0.5))
    tree = f'<define-fault-tree name="tree">\n{gate("top", formula)}\n{more}\n</define-fault-tree>'
    return f"<opsa-mef>\n{tree}<model-data>{data}</model-data></opsa-mef>"


@pytest.fixture
def probability(write):
    return lambda text, **settings: solve(read_fault_tree([write(text, "tree.xml")], **settings)).probability


@pytest.fixture
def refusal(write):
    def refusal(text, **settings):
        with pytest.raises(InputError) as caught:
            read_fault_tree([write(text, "tree.xml")], **settings)
        fault = caught.value.faults[0]
        assert fault.remedy and fault.file.endswith("tree.xml")
        return fault

    return refusal


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        (A, 0.1),
        (f"<and>{A}{B}{A}</and>", 0.02),
        (f"<or>{A}{B}</or>", 0.28),
        (f"<not>{A}</not>", 0.9),
        (f"<xor>{A}{B}</xor>", 0.26),
        (f"<xor>{A}{B}{C}</xor>", 0.5),
        (f"<nand>{A}{B}</nand>", 0.98),
        (f"<nor>{A}{B}</nor>", 0.72),
        (f"<iff>{A}{B}</iff>", 0.74),
        (f"<imply>{A}{B}</imply>", 0.92),
        (f'<atleast min="2">{A}{B}{C}</atleast>', 0.15),
        (f'<cardinality min="1" max="2">{A}{B}{C}</cardinality>', 0.63),
        (f'<cardinality min="0" max="3">{A}{B}{C}</cardinality>', 1),
        (f"<or><and>{A}{B}</and><and>{A}<not>{C}</not></and></or>", 0.06),
        (f'<and>{A}<constant value="false"/></and>', 0),
    ],
)
def test_connectives(probability, formula, expected):
    assert probability(model(formula)) == pytest.approx(expected)


@pytest.mark.parametrize(("state", "expected"), [('<constant value="true"/>', 1), ('<constant value="false"/>', 0.1)])
def test_house_events(probability, state, expected):
    house = f'<define-house-event name="x">{state}</define-house-event>'
    assert probability(model(f"<or>{A}{X}</or>", house)) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ('<exponential><parameter name="rate"/><system-mission-time/></exponential>', 1 - math.exp(-0.0876)),
        (f"<exponential>{floats(1e-20, 2)}</exponential>", 2e-20),
        (f"<add>{floats(0.1, 0.2, 0.3)}</add>", 0.6),
        (f"<sub>{floats(1, 0.2, 0.3)}</sub>", 0.5),
        (f'<div><int value="1"/>{floats(2, 4)}</div>', 0.125),
        (f"<abs><neg>{floats(0.3)}</neg></abs>", 0.3),
        (f"<pow>{floats(0.5, 3)}</pow>", 0.125),
        (f"<log><exp>{floats(0.3)}</exp></log>", 0.3),
        (f"<sqrt><log10>{floats(2)}</log10></sqrt>", math.log10(2) ** 0.5),
        (f"<min><pi/><max>{floats(0.1, 0.4)}</max></min>", 0.4),
        (f'<mean><bool value="true"/>{floats(0, 0.2)}</mean>', 0.4),
        (f"<uniform-deviate>{floats(0.1, 0.3)}</uniform-deviate>", 0.2),
        (f"<normal-deviate>{floats(0.3, 0.01)}</normal-deviate>", 0.3),
        (f"<lognormal-deviate>{floats(0.01, 3, 0.95)}</lognormal-deviate>", 0.01),
        (f"<lognormal-deviate>{floats(-5, 1)}</lognormal-deviate>", math.exp(-4.5)),
        (f"<gamma-deviate>{floats(2, 0.01)}</gamma-deviate>", 0.02),
        (f"<beta-deviate>{floats(1, 9)}</beta-deviate>", 0.1),
        (f"<histogram>{floats(0)}<bin>{floats(0.2, 3)}</bin><bin>{floats(0.4, 1)}</bin></histogram>", 0.15),
    ],
)
def test_expressions(probability, expression, expected):
    rate = parameter("rate", f'<mul><parameter name="half"/>{floats(2)}</mul>', 'unit="hours-1"')
    more = event("x", expression) + rate + parameter("half", floats(5e-6))
    assert probability(model(X, more)) == pytest.approx(expected, abs=0, rel=1e-12)


def test_a_private_name_hides_a_public_one_inside_its_component_only(probability, refusal):
    inner = gate("g", A) + event("a", floats(0.7)) + f'<define-gate name="open" role="public">{A}</define-gate>'
    component = f'<define-component name="part" role="private">{inner}</define-component>'
    text = model(f'<and>{A}<gate name="part.g"/><gate name="open"/></and>', component)
    assert probability(text) == pytest.approx(0.07)
    assert probability(text, top="tree.part.g") == pytest.approx(0.7)
    assert "'g' is not defined" in refusal(model('<gate name="g"/>', component)).message


def test_a_model_in_several_files(write):
    data = write(f"<opsa-mef><model-data>{event('x', floats(0.25))}</model-data></opsa-mef>", "data.xml")
    logic = write(model(f"<and>{X}{B}</and>"), "logic.xml")
    assert solve(read_fault_tree([logic, data])).probability == pytest.approx(0.05)
    with pytest.raises(InputError, match=r"'x' is already defined at .*data\.xml:1"):
        read_fault_tree([logic, data, data])


def test_several_tops_need_a_choice(probability, refusal):
    text = model(A, gate("other", B))
    assert "--top: top, other" in refusal(text).remedy
    assert probability(text, top="other") == pytest.approx(0.2)
    assert "'other'" in refusal(text, top="othre").remedy


@pytest.mark.parametrize(
    ("formula", "more", "line", "named"),
    [
        (A, '<define-CCF-group name="pumps" model="MGL"/>', 4, "<define-CCF-group> is not supported"),
        (A, '<define-substitution name="s"/>', 4, "<define-substitution> is not supported"),
        (A, '<define-event-tree name="s"/>', 4, "<define-event-tree> is not supported"),
        (A, '<xi:include href="other.xml"/>', 4, "<xi:include> is not supported"),
        (f"<priority-and>{A}{B}</priority-and>", "", 3, "<priority-and> is not supported"),
        (A, event("x", f"<Weibull>{floats(1, 2, 3, 4)}</Weibull>"), 4, "<Weibull> is not supported"),
        ('<basic-event name="a" negated="true"/>', "", 3, "'negated'"),
        (X, event("x", floats(1.2)), 4, "'x' is out of range: 1.2"),
        (A, event("x", floats(-0.1)), 4, "'x' is out of range: -0.1"),
        (X, event("x", floats("nan")), 4, "'nan' is not a number"),
        (X, event("x", floats("1e999")), 4, "'1e999' is not a number"),
        (X, event("x", floats("0,1")), 4, "'0,1' is not a number"),
        (X, event("x", "<float>0.1</float>"), 4, "holds the text '0.1'"),
        (X, event("x", floats(0.1, 0.2)), 4, "holds 2 elements"),
        (X, event("x", ""), 4, "'x' has no probability"),
        (X, event("x", f"<div>{floats(1, 0)}</div>"), 4, "<div> has no value"),
        (X, event("x", f"<exponential>{floats(-1, -1)}</exponential>"), 4, "<exponential> has no value"),
        (A, parameter("p", floats(1), 'unit="years-1"'), 4, "'years-1'"),
        (A, parameter("p", '<parameter name="p"/>'), 4, "cycle: p → p"),
        (f'<or>{A}<gate name="top"/></or>', "", 3, "cycle: top → top"),
        (A, gate("x", '<not><gate name="y"/></not>') + gate("y", f"<or><not>{X}</not>{B}</or>"), 4, "x → y"),
        (X, "", 3, "'x' is not defined"),
        ('<gate name="a"/>', "", 3, "is a <basic-event>, not a <gate>"),
        ("<or/>", "", 3, "holds 0 elements"),
        (f"<not>{A}{B}</not>", "", 3, "holds 2 elements"),
        (f'<atleast min="3">{A}{B}</atleast>', "", 3, 'min="3"'),
        (f"<atleast>{A}{B}</atleast>", "", 3, "no 'min'"),
        (f'<atleast min="2">{A}{A}{B}</atleast>', "", 3, "'a' twice"),
        ("<not>" * 200 + A + "</not>" * 200, "", 3, "nest more than"),
        (f"<or>{A}</and>", "", 3, "not well-formed"),
        (f"<label>&secret;</label>{A}", "", 3, "undefined entity"),
    ],
)
def test_refusals_name_the_thing_and_its_line(refusal, formula, more, line, named):
    fault = refusal(model(formula, more))
    assert named in fault.message
    assert fault.line == line


@pytest.mark.parametrize("rest", ['[<!ENTITY a "aaaa"><!ENTITY b "&a;&a;">]', 'SYSTEM "other.dtd"', 'PUBLIC "x" "y"'])
def test_a_doctype_that_declares_or_fetches_is_refused(refusal, rest):
    assert "DOCTYPE" in refusal(f"<!DOCTYPE opsa-mef {rest}>\n{model(A)}").message


def test_a_bare_doctype_is_harmless(probability):
    assert probability(f"<!DOCTYPE opsa-mef>\n{model(A)}") == pytest.approx(0.1)


def test_other_files_and_huge_files_are_refused(refusal, monkeypatch):
    assert "not an Open-PSA file" in refusal("<html/>").message
    assert "No gate" in refusal("<opsa-mef/>").message
    monkeypatch.setattr(open_psa_xml, "MOST_ELEMENTS", 5)
    assert "more than 5 elements" in refusal(model(A)).message


@pytest.mark.parametrize(
    ("declared", "saved"),
    [("UTF-8", "utf-8-sig"), ("UTF-16", "utf-16"), ("UTF-8", "utf-16"), ("UTF-8", "cp1252"), ("ISO-8859-2", "latin2")],
)
def test_encodings(tmp_path, declared, saved):
    label = "Łódź" if saved == "latin2" else "Fuite du réservoir"
    text = f'\r\n<?xml version="1.0" encoding="{declared}"?>\r\n' + model(f"<label>{label}</label>{A}")
    (tmp_path / "tree.xml").write_bytes(text.encode(saved))
    assert read_fault_tree([tmp_path / "tree.xml"]).label == label


def test_long_chains_of_gates_and_parameters(probability):
    gates = "".join(gate(f"g{n}", f'<not><gate name="g{n + 1}"/></not>') for n in range(2000)) + gate("g2000", X)
    parameters = "".join(parameter(f"p{n}", f'<parameter name="p{n + 1}"/>') for n in range(2000))
    more = gates + parameters + parameter("p2000", floats(0.3)) + event("x", '<parameter name="p0"/>')
    assert probability(model('<gate name="g0"/>', more)) == pytest.approx(0.3)


def test_what_is_written_reads_back(write):
    events = {name: BasicEvent(1 / (n + 3), "<b>&\x07") for n, name in enumerate(["é 1", "E/1", "e-1", "2", "泵"])}
    gates = {
        "on": constant(True),
        "vote": Gate("atleast", ("é 1", "E/1", "e-1"), 2),
        "any": Gate("atleast", ("2", "泵"), 1),
        "not": Gate("not", ("any",)),
        "lone": Gate("or", ("vote", "vote")),
        "odd": Gate("xor", ("lone", "not")),
        "top": Gate("and", ("odd", "on"), label="Débordement"),
    }
    tree = FaultTree("top", gates, events)
    again = read_fault_tree([write(open_psa_text(tree), "tree.xml")])
    assert solve(again).probability == pytest.approx(solve(tree).probability, rel=1e-14)
    assert (len(again.events), again.label) == (5, "Débordement")


@pytest.mark.parametrize(
    ("name", "engine"),
    [(name, "python") for name in ("BSCU", "three_motor", "lift", "baobab2", "das9201", "isp9605")]
    + [(name, None) for name in ("theatre", "two_train", "ne574", "baobab1", "das9601", "edf9202", "edfpa15b")],
)
def test_published_models(shared, name, engine):
    folder = shared / "data" / "fault-trees"
    expected = dict(csv.reader((folder / "expected.tsv").read_text().splitlines(), delimiter="\t"))[f"{name}.xml"]
    solution = solve(read_fault_tree([folder / f"{name}.xml"]), engine=engine)
    assert solution.probability == pytest.approx(float(expected), rel=1e-5, abs=0)
