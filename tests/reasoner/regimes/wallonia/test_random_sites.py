"""On seeded sites: selection equals a plain repetition of the rule, and blanking data never gives a wrong answer."""

import copy
import math
import random

import pytest

from ontology.model.study import Study
from ontology.model.validation import validate
from tests.judging import verdict_on

BLANKABLE = {"boiling_point", "lc50", "hazards", "temperature", "position", "public_distance", "contents"} | {
    "state",
    "quantity",
    "frequency",
    "probability",
}


def random_site(chance):
    substances = {
        code: {
            "hazards": [code],
            "boiling_point": f"{chance.randint(low, 150)} °C",
            "lc50": f"{chance.randint(1, 20)}e-1 mg/l",
        }
        for code, low in (("H331", -60), ("H220", -60), ("H225", 36), ("H226", 36), ("H411", 50))
    }
    subsystems, accidents = {}, {}
    for key in "ABCDEFGH":
        content = {
            "substance": chance.choice(list(substances)),
            "state": chance.choice(["liquid", "liquid", "gas"]),
            "quantity": f"{int(10 ** chance.uniform(1.5, 4.3))} kg",
        }
        subsystems[key] = {
            "position": [f"{chance.randint(0, 120)} m" for _ in "xy"],
            "radius": f"{chance.randint(0, 5)} m",
            "temperature": f"{chance.randint(-40, 120)} °C",
            "public_distance": "100 m",
            "contents": [content],
            "releases": {id: {"frequency": f"{chance.randint(2, 30)}e-7"} for id in "ab"},
        }
        for id in "ab":
            accidents[key + id] = {
                "release": f"{key}/{id}",
                "phenomenon": chance.choice(["vce", "fireball"]),
                "probability": chance.choice(["0.1", "0.5", "1"]),
                "reach": f"{chance.randint(20, 108)} m",
            } | ({"domino_reach": f"{chance.randint(5, 30)}.01 m"} if chance.random() < 0.25 else {})
    return {"format": "causetree/1", "substances": substances, "subsystems": subsystems, "accidents": accidents}


def blanked(value, chance):
    if isinstance(value, list):
        return [blanked(item, chance) for item in value]
    if isinstance(value, dict):
        return {k: blanked(v, chance) for k, v in value.items() if k not in BLANKABLE or chance.random() > 0.06}
    return value


def verdicts(plain):
    study = validate(Study, copy.deepcopy(plain))
    return study, verdict_on(study, "wallonia"), verdict_on(study, "seveso")


@pytest.mark.parametrize("seed", range(40))
def test_selection_equals_the_rule_repeated_until_nothing_changes(seed):
    study, result, _ = verdicts(random_site(random.Random(seed)))
    selected = set()
    for line in result.selection * len(result.selection):
        here = study.subsystems[line.id]
        others = [study.subsystems[key] for key in selected - {line.id}]
        gap = min((math.dist(here.position, o.position) - here.radius - o.radius for o in others), default=math.inf)
        s3 = min(1, max(0.1, (0.02 * gap) ** 3)) if here.contents[0].substance.startswith("H22") else 1
        accidents = [study.accidents[line.id + id] for id in "ab"]
        harms = any(each.reach >= 100 or (each.domino_reach and each.domino_reach >= gap) for each in accidents)
        if here.contents[0].quantity > s3 * line.mb or harms:
            selected.add(line.id)
    assert [line.selected for line in result.selection] == [key in selected for key in study.subsystems]


@pytest.mark.parametrize("seed", range(100))
def test_blanking_data_gives_the_same_answer_or_names_what_is_missing(seed):
    chance = random.Random(seed)
    site = random_site(chance)
    (_, whole, tier), (_, partial, partial_tier) = verdicts(site), verdicts(blanked(site, chance))
    assert partial_tier.tier == tier.tier or (partial_tier.tier == "incomplete" and partial_tier.missing)
    for truth, line in zip(whole.selection, partial.selection, strict=True):
        assert line.verdict == truth.verdict or (line.verdict == "incomplete" and line.missing)
        assert not any("summed with" in need for need in line.missing)
        assert line.threshold is None or line.threshold >= truth.threshold
    colours = {event.id: event.light.colour for event in whole.feared_events}
    for event in partial.feared_events:
        assert event.light.colour == colours[event.id] or (event.verdict == "incomplete" and event.missing)
