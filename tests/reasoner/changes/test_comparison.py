import random
from fractions import Fraction
from itertools import count

import pytest
import yaml

from causetree import diff
from causetree.api.changes import version_of
from causetree.api.studies import loaded
from knowledge_base.files.studies import EXAMPLE
from reasoner.changes.comparison import compare
from tests.random_studies import sound_study

BASE = """\
format: causetree/1
target_matrix: {toxic: [{up_to: 1 t, target: 1e-2/yr}, {target: 1e-3/yr}]}
components:
  SIS-1: {needs: [power]}
  DCS-1: {needs: [power]}
measures:
  FIC: {name: Flow control, type: control-loop, failure_rate: 0.1/yr, uses: [FT-1]}
  FAH: {name: Flow alarm, type: alarm, pfd: 0.1, test_interval: 1 yr, uses: [FT-2]}
  TSH: {name: Trip, type: sif, pfd: 0.01, test_interval: 12 months, uses: [TT-1, SIS-1]}
  PSV: {name: Relief valve, type: relief-valve, pfd: 0.02, test_interval: 2 yr}
  LAH: {name: Level alarm, type: alarm, pfd: 0.1, self_testing: true, uses: [DCS-1]}
  bund: {name: Bund, type: passive}
subsystems:
  R:
    name: Reactor
    equipment: reactor
    contents: [{substance: toluene, state: liquid, quantity: 5 t}]
    releases:
      rupture:
        name: Rupture
        target: 1e-4/yr
        steps: [{id: pool, name: Pool, probability: 1, measures: [bund]}]
      spill: {name: Spill, category: toxic, quantity: 2 t}
      leak: {name: Leak, frequency: 1e-3/yr}
    cause_sources:
      runaway:
        name: Runaway
        causes:
          - {id: feed, condition: Feeding, measures: [FIC, FAH]}
          - {event: Pump stops, frequency: 0.1/yr, fails: [P-7]}
        measures: [TSH]
        releases: {rupture: [PSV]}
      overfill: {name: Overfill, frequency: 0.05/yr, measures: [LAH, TSH], releases: {spill: []}}
      rust: {name: Rust, lopa: false, causes: [{id: wet, condition: Wet insulation}], releases: {leak: []}}
accidents:
  fire: {release: R/rupture, probability: 0.5, exposed: {sels: 0, sel: 0, sei: 5}, lethal_offsite: false}
  jet: {release: R/leak, probability: 0.001, exposed: {sels: 0, sel: 0, sei: 1}, lethal_offsite: false}
actions:
  A-1: {name: Separate the alarm}
"""


def line_with(words):
    return next(line + "\n" for line in BASE.splitlines() if words in line)


@pytest.fixture(scope="module")
def version(tmp_path_factory):
    folder, numbers, made = tmp_path_factory.mktemp("versions"), count(), {}

    def version(text):
        if text not in made:
            path = folder / f"{next(numbers)}.yaml"
            path.write_text(text, encoding="utf-8")
            made[text] = version_of(loaded(path))
        return made[text]

    return version


def edited(*edits, text=BASE):
    for old, new in zip(edits[::2], edits[1::2], strict=True):
        assert old in text
        text = text.replace(old, new)
    return text


def shown(comparison, effect):
    return [(c.kind, c.at, c.message) for c in comparison.changes if c.effect == effect]


PUMP = "R/runaway/pump-stops/rupture"
WORSE = {
    "scenario gone": ((line_with("Pump stops"), ""), "removed", PUMP, "no longer judged"),
    "tree gone": ((line_with("overfill:"), ""), "removed", "R/overfill", "cause tree"),
    "qualitative tree gone": ((line_with("rust:"), ""), "removed", "R/rust", "cause tree"),
    "tree cut off from its release": (("releases: {leak: []}", "releases: {}"), "value", "R/rust", "leak"),
    "release gone": ((line_with("spill: {name"), ""), "removed", "R/spill", "release"),
    "accident gone": ((line_with("jet:"), ""), "removed", "jet", "accident"),
    "lopa off": (("name: Overfill,", "name: Overfill, lopa: false,"), "waiver", "R/overfill", "yes → no"),
    "target relaxed": (("target: 1e-4/yr", "target: 1e-3/yr"), "target", "R/rupture", "relaxed"),
    "target dropped": (("        target: 1e-4/yr\n", ""), "target", "R/rupture", "relaxed"),
    "band relaxed": (("{target: 1e-3/yr}", "{target: 5e-3/yr}"), "target", "R/spill", "relaxed"),
    "unused band relaxed": (("target: 1e-2/yr", "target: 1/yr"), "target", "target_matrix/toxic", "relaxed"),
    "laxer band by quantity": (("quantity: 2 t", "quantity: 1 t"), "target", "R/spill", "relaxed"),
    "waiver": (("[DCS-1]}", "[DCS-1], independent_of: {TSH: Battery}}"), "waiver", "LAH", "Battery"),
    "fail-safe": (("[TT-1, SIS-1]", "[TT-1, SIS-1], fail_safe: [power]"), "waiver", "TSH", "power"),
    "self-testing": (("test_interval: 2 yr", "test_interval: 2 yr, self_testing: true"), "waiver", "PSV", "yes"),
    "impossible": (("name: Leak,", "name: Leak, impossible: Double wall,"), "waiver", "R/leak", "Double wall"),
    "dismissal": (("    name: Reactor\n", "    name: Reactor\n    dismissed: {x: Rare}\n"), "waiver", "R", "Rare"),
    "longer interval": (("test_interval: 2 yr", "test_interval: 25 months"), "value", "PSV", "2 yr → 25 months"),
    "untested": ((", test_interval: 2 yr", ""), "credit", PUMP, "PSV loses its credit: untested"),
    "exempt from tests": (("type: relief-valve", "type: passive"), "value", "PSV", "passive"),
    "rule error": (("measures: [bund]", "measures: [dyke]"), "rule", "R/rupture", "unknown-reference"),
    "incomplete": (("fails: [P-7]", "fails: [P-7], suggested: true"), "verdict", PUMP, "met → incomplete"),
    "higher but met": (("frequency: 0.1/yr", "frequency: 0.2/yr"), "frequency", PUMP, "2e-5/yr → 4e-5/yr"),
    "barely higher": (("frequency: 0.1/yr", "frequency: 0.10001/yr"), "frequency", PUMP, "2.0002e-5/yr"),
    "shared component": (("[FT-2]", "[ft 1]"), "dependence", "FAH", "FIC also uses"),
    "shared utility": (("components:\n", "components:\n  FT-2: {needs: [power]}\n"), "dependence", "FAH", "power"),
    "cause fails a measure": (("[P-7]", "[P-7, TT-1]"), "dependence", "TSH", "Pump stops"),
    "dependence hidden": (("[TT-1, SIS-1]", "[TT-1]"), "value", "TSH", "SIS-1 taken out"),
    "needs hidden": ((line_with("DCS-1: {"), ""), "value", "DCS-1", "power taken out"),
    "measure off a path": (("{rupture: [PSV]}", "{rupture: []}"), "credit", PUMP, "PSV loses its credit"),
    "mitigation off": ((", measures: [bund]", ""), "removed", "R/rupture", "bund"),
    "typed over computed": (
        ("name: Rupture\n", "name: Rupture\n        frequency: 1e-9/yr\n        basis: Site records\n"),
        "waiver",
        "R/rupture",
        "",
    ),
    "accident typed": (
        ("probability: 0.5", "frequency: 1e-9/yr, basis: Site records, probability: 0.5"),
        "waiver",
        "fire",
        "stated",
    ),
    "accident typed instead": (("probability: 0.5", "frequency: 1e-9/yr"), "waiver", "fire", "stated"),
    "phenomenon ruled out": (
        ("    releases:\n", "    ruled_out: {pollution: A closed basin}\n    releases:\n"),
        "waiver",
        "R",
        "closed basin",
    ),
    "no accident": (
        ("name: Rupture\n", "name: Rupture\n        no_accident: Too small\n"),
        "waiver",
        "R/rupture",
        "Too small",
    ),
    "French cell": (("sei: 5}", "sei: 500}"), "verdict", "fire", "MMR rank 2"),
    "Seveso tier": (("quantity: 5 t", "quantity: 60000 t"), "verdict", "seveso", "upper tier"),
    "criterion set": (("actions:", "regimes: {france: {most_in_mmr_2: 50}}\nactions:"), "added", "regimes/france", ""),
    "hazards overridden": (("actions:", "substances: {toluene: {hazards: []}}\nactions:"), "value", "toluene", "H225"),
    "new suggestion": (("substance: toluene", "substance: styrene"), "suggestion", "R", "now applies"),
    "unlisted key": (("equipment: reactor", "equipment: pipe"), "value", "R", "reactor → pipe"),
    "open action dropped": (("the alarm}", "the alarm, status: dropped}"), "value", "A-1", "dropped"),
    "new gap": (
        ("      rust:", "      heat: {frequency: 1/yr, releases: {spill: []}}\n      rust:"),
        "verdict",
        "R/heat/heat/spill",
        "new scenario: gap",
    ),
    "behind a rename": (
        ("PSV", "PRV", "pfd: 0.02", "pfd: 0.03"),
        "value",
        "PRV",
        "0.02 → 0.03",
    ),
    "offset by an improvement": (("pfd: 0.02", "pfd: 0.04", "pfd: 0.01", "pfd: 0.001"), "value", "PSV", "0.04"),
}


@pytest.mark.parametrize(("edits", "kind", "at", "words"), WORSE.values(), ids=WORSE)
def test_what_is_worse_is_shown(version, edits, kind, at, words):
    comparison = compare(version(BASE), version(edited(*edits)))
    assert comparison.worse
    assert any(c[:2] == (kind, at) and words in c[2] for c in shown(comparison, "worse")), shown(comparison, "worse")


SAME = {
    "measure": ("TSH", "TSHH-1"),
    "measure and its name": ("TSH", "TSHH-1", "name: Trip", "name: Sécurité"),
    "measures swap ids": ("FAH", "#", "PSV", "FAH", "#", "PSV"),
    "subsystem": ("  R:\n", "  R-101:\n", "R/", "R-101/"),
    "release": ("rupture", "burst"),
    "tree": ("runaway:", "emballement:", "name: Runaway", "name: Emballement"),
    "cause whose id comes from its name": ("Pump stops", "Arrêt de la pompe"),
    "component": ("power", "mains", "SIS-1", "PLC"),
    "accident": ("fire:", "blaze:"),
    "category": ("toxic", "poison"),
    "tags respelt": ("[TT-1, SIS-1]", "[sis 1, tt1]"),
    "numbers respelt": ("12 months", "1 an", "pfd: 0.02", "pfd: 2 %", "0.05/yr", "1/20 yr", "5 t", "5000 kg"),
    "terms respelt": ("toluene", "Toluène", "type: sif", "type: trip", "state: liquid", "state: Liquide"),
    "causes reordered": (
        line_with("id: feed") + line_with("Pump stops"),
        line_with("Pump stops") + line_with("id: feed"),
    ),
    "measures reordered": ("[LAH, TSH]", "[TSH, LAH]"),
    "prose": ("name: Bund", "name: Bund, description: Concrete, basis: Drawing 4"),
}


@pytest.mark.parametrize("edits", SAME.values(), ids=SAME)
def test_a_rename_reordering_or_respelling_changes_nothing(version, edits):
    comparison = compare(version(BASE), version(edited(*edits)))
    assert not comparison.worse
    assert {change.kind for change in comparison.changes} <= {"renamed"}


@pytest.mark.parametrize(
    ("edits", "kind", "at"),
    [
        (("pfd: 0.02", "pfd: 0.01"), "frequency", PUMP),
        (("test_interval: 2 yr", "test_interval: 1 yr"), "value", "PSV"),
        (("[DCS-1]}", "[relay]}"), "credit", "R/overfill/overfill/spill"),
        (("fails: [P-7]", "fails: [P-7], measures: [FAH]"), "credit", PUMP),
    ],
)
def test_an_improvement_is_not_worse(version, edits, kind, at):
    comparison = compare(version(BASE), version(edited(*edits)))
    assert not shown(comparison, "worse")
    assert (kind, at) in [change[:2] for change in shown(comparison, "better")]


def test_credit_that_passes_between_two_equal_dependent_measures_is_not_worse(version):
    equal = edited("pfd: 0.01", "pfd: 0.1")
    comparison = compare(version(equal), version(edited("[LAH, TSH]", "[TSH, LAH]", text=equal)))
    assert [change.measure for change in comparison.changes] == ["LAH", "TSH"]
    assert not comparison.worse


def test_a_gap_cannot_be_hidden_by_making_it_incomplete(version):
    gap = edited("frequency: 0.1/yr", "frequency: 5/yr")
    comparison = compare(version(gap), version(edited(", frequency: 5/yr", "", text=gap)))
    assert ("gap", "incomplete", "worse") in [(c.before, c.after, c.effect) for c in comparison.changes]


def test_a_feared_event_can_be_renamed_but_not_split(version):
    whole = edited("name: Spill,", "name: Spill, feared_event: a,", "name: Leak,", "name: Leak, feared_event: a,")
    assert not compare(version(whole), version(whole.replace("event: a", "event: b"))).worse
    split = compare(version(whole), version(whole.replace("Leak, feared_event: a", "Leak, feared_event: b")))
    assert ("value", "R/leak") in [change[:2] for change in shown(split, "worse")]


def test_a_site_rule_can_be_laid_out_anew_but_not_dropped(write):
    rule = """@prefix sh: <http://www.w3.org/ns/shacl#> .
    <urn:x:named> a sh:NodeShape ; sh:targetClass <urn:causetree:ontology#Measure> ;
        sh:property [ sh:path <urn:causetree:ontology#basis> ; sh:minCount 1 ] ."""
    write(rule, "a.ttl")
    write("# Ours\n" + rule.replace("sh:", "s:"), "b.ttl")
    old, same, new = (write(f"format: causetree/1\nshapes: [{n}]", f"{n}.yaml") for n in ("a.ttl", "b.ttl", ""))
    assert not diff(old, same).changes
    assert [(change.effect, change.at) for change in diff(old, new).changes] == [("worse", "a.ttl")]


def shuffled(value, rng, key=""):
    if isinstance(value, dict):
        return {k: shuffled(value[k], rng, k) for k in rng.sample(list(value), len(value))}
    if isinstance(value, list) and key != "measures":
        return [shuffled(item, rng) for item in rng.sample(value, len(value))]
    return value


@pytest.mark.parametrize("seed", range(5))
def test_random_studies_shuffled_are_no_worse_and_weakened_are(version, seed):
    rng, plain = random.Random(seed), sound_study(seed)
    old = version(yaml.safe_dump(plain, sort_keys=False))
    mixed = shuffled(plain, rng)
    assert not shown(compare(old, version(yaml.safe_dump(mixed, sort_keys=False))), "worse")
    weakened = rng.choice([id for id, measure in mixed["measures"].items() if measure.get("pfd")])
    mixed["measures"][weakened]["pfd"] = "0.9"
    changes = compare(old, version(yaml.safe_dump(mixed, sort_keys=False))).changes
    assert ("worse", weakened, Fraction(9, 10)) in [(change.effect, change.measure, change.after) for change in changes]


def test_the_command_guards_a_merge(run, write):
    old, new = write(BASE, "old.yaml"), write(edited("[FT-2]", "[FT-1]"), "new.yaml")
    text, answer = run("diff", old, new), run("diff", old, new, "--json", "--lang", "fr")
    assert text.status == answer.status == 1
    assert text.out.startswith("WORSE")
    assert "FAH loses its credit: dependent (FAH uses FT-1" in text.out
    credit = next(change for change in answer.json["changes"] if change["kind"] == "credit")
    assert answer.json["worse"]
    assert (credit["measure"], credit["at"], credit["after"]) == ("FAH", "R/runaway/feed/rupture", "dependent")
    assert "perd son crédit" in credit["message"]
    assert run("diff", new, old).status == 0
    assert run("diff", old, old.with_name("absent.yaml")).status == 2


def test_the_example_equals_itself():
    example = version_of(loaded(EXAMPLE))
    assert compare(example, example).changes == ()
