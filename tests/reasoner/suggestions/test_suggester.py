"""How conditions are judged, on entries of the test's own."""

import pytest

from ontology.language import speaking
from ontology.model.expertise import TypicalCauseSource
from ontology.model.validation import validate
from ontology.rdf.axioms import Axioms
from ontology.rdf.triples import ct
from reasoner.suggestions.classifier import Classifier
from reasoner.suggestions.suggester import Suggester, try_out

ENTRIES = """
cause_sources:
  anywhere: {name: A}
  in-pipes: {name: B, applies: {equipment: [pipe]}}
  in-pipelines: {name: C, applies: {equipment: [pipeline]}}
  not-in-pipes: {name: D, applies: {not_equipment: [pipe]}}
  of-metal: {name: E, applies: {material: [metal]}}
  of-steel: {name: F, applies: {material: [carbon-steel]}}
  lagged: {name: G, applies: {features: [insulated]}}
  unheated: {name: H, applies: {without_features: [heated]}}
  by-batch: {name: I, applies: {features: [batch]}}
  floating: {name: J, applies: {features: [floating-roof]}}
  warm: {name: K, applies: {temperature: {min: 50 °C, max: 100 °C}}}
  burning: {name: L, applies: {substance: [flammable]}}
  burning-gas: {name: M, applies: {substance: [flammable], state: [gas]}}
  named: {name: N, applies: {substance: [ammoniac]}}
  wet-chlorine: {name: O, applies: {substance: [chlorine], with_substance: [aqueous]}}
  gassing: {name: P, applies: {reaction: [toxic-gas]}}
  either: {name: Q, applies: {any: [{equipment: [pump]}, {pressure: {min: 10 barg}}]}}
  monomer: {name: R, applies: {substance: [polymerising]}}
"""

CASES = [
    ("anywhere", ("warehouse", "water"), {}, "applies"),
    ("in-pipes", ("pipeline",), {}, "applies"),
    ("in-pipes", ("pump",), {}, None),
    ("in-pipes", (None, "water"), {}, "possible"),
    ("in-pipelines", ("pipe",), {}, "possible"),
    ("not-in-pipes", ("pipeline",), {}, None),
    ("not-in-pipes", ("pump",), {}, "applies"),
    ("not-in-pipes", (None, "water"), {}, "possible"),
    ("of-metal", ("pump", "water"), {"material": "inox"}, "applies"),
    ("of-steel", ("pump", "water"), {"material": "inox"}, None),
    ("of-steel", ("pump", "water"), {"material": "metal"}, "possible"),
    ("of-steel", ("pump",), {}, "possible"),
    ("lagged", ("pipe", "water"), {"features": ["insulated"]}, "applies"),
    ("lagged", ("pipe",), {}, "possible"),
    ("lagged", ("warehouse", "water"), {}, None),
    ("lagged", ("warehouse", "water"), {"features": ["insulated"]}, "applies"),
    ("unheated", ("pipe",), {}, "applies"),
    ("unheated", ("boiler", "water"), {}, None),
    ("by-batch", ("reactor", "water"), {"features": ["continuous"]}, None),
    ("floating", ("pipe",), {}, None),
    ("warm", ("pipe", "water"), {"temperature": "212 °F"}, "applies"),
    ("warm", ("pipe", "water"), {"temperature": "100.01 °C"}, None),
    ("warm", ("pipe",), {}, "possible"),
    ("burning", ("pump", "toluene"), {}, "applies"),
    ("burning", ("pump", "water"), {}, None),
    ("burning", ("pump",), {}, "possible"),
    ("burning", ("pump", "zorbex"), {}, "possible"),
    ("burning", ("pump", "pyrophoric", "gaz inflammable"), {}, "applies"),
    ("burning-gas", ("pipe", "toluene"), {"temperature": "200 °C", "pressure": "0 barg"}, "applies"),
    ("burning-gas", ("pipe", "toluene", "nitrogen"), {"temperature": "20 °C"}, None),
    ("burning-gas", ("pipe", {"substance": "propane", "state": "liquid"}), {}, None),
    ("named", ("pump", "7664-41-7"), {}, "applies"),
    ("named", ("pump", "amonia"), {}, None),
    ("named", ("pump", "recovered ammonia"), {}, "possible"),
    ("named", ("pump",), {}, "possible"),
    ("wet-chlorine", ("pipe", "chlorine"), {}, None),
    ("wet-chlorine", ("pipe", "chlorine", "brine"), {}, "applies"),
    ("gassing", ("sump", "sodium-cyanide", "hydrochloric-acid"), {}, "applies"),
    ("gassing", ("sump", "water", "nitrogen"), {}, None),
    ("gassing", ("sump", "water", "zorbex"), {}, "possible"),
    ("either", ("pipe", "water"), {"pressure": "1.1 MPa"}, "applies"),
    ("either", ("pipe", "water"), {"pressure": "10 bara"}, None),
    ("monomer", ("pump", "styrenne"), {}, None),
]


def found(suggestions, id):
    return next((source for source in suggestions.cause_sources if source.id == id), None)


def test_each_kind_of_condition_applies_is_possible_or_is_left_out(site_only, subsystem):
    suggester = Suggester(site_only(ENTRIES))
    appraisals = suggester.appraise([subsystem(*given, **facts) for _, given, facts, _ in CASES])
    answers = [found(suggester.answer(appraisal), case[0]) for case, appraisal in zip(CASES, appraisals, strict=True)]
    assert [(*case[:3], answer and answer.certainty) for case, answer in zip(CASES, answers, strict=True)] == CASES
    assert all(bool(answer.question) == (answer.certainty == "possible") for answer in answers if answer)


def test_the_reason_gives_the_facts_and_the_question_what_is_missing(site_only, subsystem):
    applies = "{equipment: [pipe], material: [carbon-steel], substance: [flammable], temperature: {max: 100 °C}}"
    suggester = Suggester(site_only(f"cause_sources: {{rust: {{name: Rust, fr: Rouille, applies: {applies}}}}}"))
    plant = subsystem("pipeline", "toluene", temperature="20 °C")
    (english,) = suggester.suggest(plant).cause_sources
    assert english.because == (
        "Possible, if it is made of carbon steel. The rest holds: it is a pipeline (pipe), it holds toluene "
        "(flammable: H225) and the temperature (20 °C) is at most 100 °C."
    )
    assert english.question == "Is it made of carbon steel?"
    with speaking("fr"):
        (french,) = suggester.suggest(plant).cause_sources
    assert (french.name, french.question) == ("Rouille", "Est-il en acier au carbone ?")
    assert french.because.startswith("Possible, s'il est en acier au carbone.")


def test_a_content_that_meets_several_conditions_is_named_once(site_only, subsystem):
    applies = "{substance: [flammable], state: [liquid], with_substance: [alcohol]}"
    suggester = Suggester(site_only(f"cause_sources: {{fire: {{name: Fire, applies: {applies}}}}}"))
    (entry,) = suggester.suggest(subsystem("pipe", "ethanol", temperature="20 °C")).cause_sources
    assert entry.because == "Applies because it holds ethanol as a liquid (flammable: H225; alcohol or polyol)."


def test_a_new_axiom_changes_the_answer(site_only, subsystem):
    knowledge, plant = site_only(ENTRIES), subsystem("scrubber", "water")
    axioms = Axioms("new")
    axioms.subclass(ct("Scrubber"), axioms.some(ct("features"), ct("Insulated")))
    extended = Suggester(knowledge, lambda shipped: Classifier([*shipped, *axioms.triples]))
    assert found(Suggester(knowledge).suggest(plant), "lagged").certainty == "possible"
    assert found(extended.suggest(plant), "lagged").certainty == "applies"


def test_the_specific_and_the_frequent_come_first_and_types_alternate(site_only, subsystem):
    variants = "".join(f"  rust-{n}: {{name: R{n}, type: corrosion}}\n" for n in range(5))
    knowledge = site_only(
        "cause_sources:\n"
        "  seldom: {name: A, type: erosion, prevalence: rare}\n"
        "  likely: {name: B, type: vacuum, prevalence: frequent, applies: {material: [carbon-steel]}}\n"
        "  specific: {name: C, type: high-pressure, prevalence: frequent, applies: {substance: [ammonia]}}\n"
        "  another: {name: D, type: fatigue}\n" + variants
    )
    ids = [source.id for source in Suggester(knowledge).suggest(subsystem("pipe", "ammonia")).cause_sources]
    assert ids[:2] == ["specific", "likely"]
    assert ids.index("another") <= 3
    assert ids[-1] == "seldom"


def test_a_short_list_of_equipment_and_an_uncommon_material_rank_higher(site_only, subsystem):
    knowledge = site_only(
        """
        cause_sources:
          own: {name: A, applies: {any: [{equipment: [pipe]}, {equipment: [pump, column, reactor, filter]}]}}
          shared: {name: B, applies: {equipment: [pipe, pump]}}
          alloy: {name: C, applies: {material: [stainless-steel]}}
          metal: {name: D, applies: {material: [metal]}}
        """
    )
    suggester = Suggester(knowledge)
    pipe, pump = (
        [source.id for source in suggester.suggest(subsystem(kind, "water", material="inox")).cause_sources]
        for kind in ("pipe", "pump")
    )
    assert pipe == ["own", "alloy", "shared", "metal"]
    assert pump == ["alloy", "shared", "own", "metal"]


def test_a_tie_meets_what_is_asked_of_the_contents_but_not_of_the_plant(site_only, subsystem):
    suggester = Suggester(
        site_only(
            "cause_sources: {odd: {name: Odd, applies: {material: [metal], substance: [explosive]}}}",
            """
            substances: {zed: {name: Zed, hazards: [H315], cause_sources: [odd]}}
            reactions: {salting: {name: Salting, substances: [brine, urea], cause_sources: [odd]}}
            """,
        )
    )

    def odd(*substances, material="carbon-steel", **facts):
        return found(suggester.suggest(subsystem("pipe", *substances, material=material, **facts)), "odd")

    assert "zed (the catalogue ties it" in odd("zed").because
    assert "the reaction 'Salting'" in odd("brine", "urea").because
    assert odd("water", reactions=["salting"]).certainty == "applies"
    assert odd("zed", material="plastic") is None
    assert odd("urea") is None


def test_what_is_not_known_is_said(site_only, subsystem):
    knowledge = site_only(
        "cause_sources: {typo: {name: T, applies: {substance: [flamable]}}}", "substances: {bare: {name: Bare}}"
    )
    warnings = Suggester(knowledge).suggest(subsystem("pipe", "amonia", "bare", reactions=["nope"])).warnings
    rules = ["unknown-substance", "undescribed-substance", "unknown-reaction", "unknown-word"]
    assert [warning.rule for warning in warnings] == rules
    assert warnings[0].near[0] == "ammonia"
    assert "'flammable'" in warnings[3].message


def test_site_terms_take_part_in_the_inference(site_only, subsystem):
    knowledge = site_only(
        """
        vocabulary:
          equipment: {still: {name: Pot still, is_a: [reactor], features: [heated]}}
          hazard-domain: {cancer: {name: Carcinogenicity, hazards: [H350]}}
        cause_sources:
          exposure: {name: E, applies: {equipment: [reactor], features: [heated], substance: [cancer]}}
        """
    )
    suggester = Suggester(knowledge)
    benzene, toluene = (
        subsystem("pot still", name, vocabulary=knowledge.vocabulary) for name in ("benzene", "toluene")
    )
    assert found(suggester.suggest(benzene), "exposure").certainty == "applies"
    assert found(suggester.suggest(toluene), "exposure") is None


def test_the_standing_of_entries_follows_the_study_without_reasoning_again(site_only, subsystem):
    suggester, plant = Suggester(site_only(ENTRIES)), subsystem("pipe", "water")
    suggester.suggest(plant)
    suggester.appraise = None
    edited = subsystem("pipe", "water", cause_sources={"own": {"origin": "in-pipes"}}, dismissed={"lagged": "Bare"})
    standings = {s.id: (s.standing, s.remark) for s in suggester.suggest(edited).cause_sources if s.standing != "open"}
    assert standings == {"in-pipes": ("adopted", "own"), "lagged": ("dismissed", "Bare")}


def test_an_unsaved_entry_can_be_tried_out(shipped, subsystem):
    entry = validate(TypicalCauseSource, {"name": "Draft", "applies": {"substance": ["acid"]}})
    plants = {"T-1": subsystem("storage-tank", "sulphuric-acid"), "T-2": subsystem("storage-tank", "petrol")}
    tried = try_out(shipped.knowledge, ("cause_sources", "draft"), entry, plants)
    assert (tried["T-1"].name, tried["T-2"]) == ("Draft", None)


@pytest.mark.parametrize(
    ("name", "facts", "states"),
    [
        ("ammonia", {"temperature": "-33 °C"}, {"liquid"}),
        ("propane", {"temperature": "20 °C", "pressure": "8 barg"}, {"liquid", "gas"}),
        ("propane", {"temperature": "20 °C", "pressure": "0.3 barg"}, {"gas"}),
        ("sulphur", {"temperature": "140 °C"}, {"liquid"}),
        ("water", {"temperature": "-10 °C"}, {"solid"}),
        ("petrol", {}, {"liquid"}),
        ("zorbex", {}, set()),
    ],
)
def test_the_state_follows_from_the_conditions(site_only, subsystem, name, facts, states):
    entries = {state: {"name": state, "applies": {"state": [state]}} for state in ("solid", "liquid", "gas")}
    sources = Suggester(site_only(f"cause_sources: {entries}")).suggest(subsystem("pipe", name, **facts)).cause_sources
    assert {source.id for source in sources if source.certainty == "applies"} == states
