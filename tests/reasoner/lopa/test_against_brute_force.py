"""LOPA against a second, deliberately naive reading of the method that works on plain values and tries every subset."""

import random
from collections import Counter
from fractions import Fraction
from itertools import combinations
from math import prod

import pytest

from knowledge_base.files.rulebooks import rulebook_of
from reasoner.checker import Checker
from reasoner.lopa.scenarios import work_tree
from reasoner.lopa.structure import build_forest
from tests.random_studies import causes_of, sound_study, typed


class BruteForce:
    def __init__(self, plain):
        self.plain, self.measures = plain, plain["measures"]
        self.causes = {cause["id"]: cause for cause in causes_of(plain) if "id" in cause}

    def real(self, cause):
        return self.causes[cause["same_as"]] if "same_as" in cause else cause

    def family(self, cause):
        cause = self.real(cause)
        return [cause, *(kin for below in cause.get("causes", []) for kin in self.family(below))]

    def closure(self, tags, avoiding=()):
        reached = set(tags) - set(avoiding)
        for _ in self.plain["components"]:
            reached |= {n for t in reached for n in self.plain["components"].get(t, {"needs": []})["needs"]}
            reached -= set(avoiding)
        return reached

    def relied(self, id):
        return self.closure(self.measures[id]["uses"], self.measures[id]["fail_safe"])

    def on_measure(self, one, other):
        first, second = self.measures[one], self.measures[other]
        if one == other or other in first["depends_on"] or one in second["depends_on"]:
            return True
        waived = other in first["independent_of"] or one in second["independent_of"]
        return not waived and bool(self.relied(one) & self.relied(other))

    def on_cause(self, id, cause):
        name, measure = f"S/{cause.get('id')}", self.measures[id]
        inferred = name not in measure["independent_of"] and self.relied(id) & self.closure(cause.get("fails", []))
        return name in measure["depends_on"] or bool(inferred)

    def paths(self, written):
        cause, after = self.real(written), [("measure", id) for id in written["measures"]]
        if "condition" in cause or "frequency" in cause:
            return [[("cause", cause), *after]]
        below = cause["causes"][:1] if cause.get("gate") == "and" else cause["causes"]
        beside = [("enabling", other) for other in cause["causes"][1:] if cause.get("gate") == "and"]
        return [[*path, *beside, ("cause", cause), *after] for one in below for path in self.paths(one)]

    def origin(self, path):
        """The frequency that the path starts from, and the failure-rate measures that it rests on."""
        rates = [i for i, (kind, id) in enumerate(path) if kind == "measure" and id[0] == "R"]
        if not rates:
            return Fraction(path[0][1]["frequency"]), set()
        rate = path[rates[-1]][1]
        defeats = [
            self.origin(path[: i + 1])
            for i, (kind, cause) in enumerate(path[: rates[-1]])
            if kind == "cause" and "event" in cause and self.on_cause(rate, cause)
        ]
        frequency = Fraction(self.measures[rate]["failure_rate"]) + max((f for f, _ in defeats), default=0)
        return frequency, {rate}.union(*(used for _, used in defeats))

    def scenario(self, path):
        frequency, rates = self.origin(path)
        cut = max((i for i, (kind, id) in enumerate(path) if kind == "measure" and id[0] == "R"), default=0)
        events = [cause for kind, cause in path if kind == "cause" and "condition" not in cause]
        causes = [cause for kind, cause in path if kind == "cause"]
        causes += [kin for kind, cause in path if kind == "enabling" for kin in self.family(cause)]

        def tied(id):
            return any(self.on_cause(id, c) for c in causes) or any(self.on_measure(id, rate) for rate in rates)

        def usable(measure):
            return not measure["suggested"] and (measure["test_interval"] or measure["type"] != "sif")

        standing = dict.fromkeys(id for kind, id in path[cut:] if kind == "measure" and id[0] == "P")
        eligible = [id for id in standing if self.measures[id]["pfd"] and usable(self.measures[id])]
        rivals = [id for id in standing if id in eligible or not self.measures[id]["pfd"]]
        free = [id for id in eligible if not tied(id)]
        subsets = [subset for size in range(len(free) + 1) for subset in combinations(free, size)]
        credited = min(
            (s for s in subsets if not any(self.on_measure(a, b) for a, b in combinations(s, 2))),
            key=lambda s: (prod(Fraction(self.measures[id]["pfd"]) for id in s), [free.index(id) for id in s]),
        )
        met = {path[0][1].get("id")} | {k["id"] for kind, c in path[:cut] if kind == "enabling" for k in self.family(c)}
        failed, earlier = {tag for event in events for tag in event.get("fails", [])}, []

        def fraction(written):
            cause = self.real(written)
            if written["measures"]:
                met.update(kin["id"] for kin in self.family(cause))
                id = written["measures"][-1]
                lost = (
                    not usable(self.measures[id]) or tied(id) or any(self.on_measure(id, o) for o in rivals + earlier)
                )
                earlier.append(id)
                return 1 if lost else Fraction(self.measures[id]["unavailability"])
            together = self.closure(cause["fails"]) & self.closure(failed)
            if cause["id"] in met or together or any(self.on_cause(rate, cause) for rate in rates):
                value = 1
            elif "fraction" in cause:
                value = Fraction(cause["fraction"])
            else:
                inputs = [fraction(below) for below in cause["causes"]]
                value = prod(inputs) if cause["gate"] == "and" else min(1, sum(inputs))
            met.update(kin["id"] for kin in self.family(cause))
            return value

        frequency *= prod(fraction(cause) for kind, cause in path[cut:] if kind == "enabling")
        return frequency * prod(Fraction(self.measures[id]["pfd"]) for id in credited), credited

    def scenarios(self):
        found, seen = {}, Counter()
        for key, source in self.plain["subsystems"]["S"]["cause_sources"].items():
            for path in self.paths({"id": key, **source}):
                for release, measures in source["releases"].items():
                    id = f"S/{key}/{path[0][1]['id']}/{release}"
                    seen[id] += 1
                    found[id + (f"#{seen[id]}" if seen[id] > 1 else "")] = self.scenario(
                        [*path, *(("measure", measure) for measure in measures)]
                    )
        return found


def calculated(plain):
    """The calculation alone, which a dependence that is both declared and waived does not stop."""
    values = Checker(rulebook_of()).check(typed(plain)).values
    trees = build_forest("S", values.study.subsystems["S"], values).trees.values()
    return {found.id: found for tree in trees for found, _ in work_tree(values, tree)}


@pytest.mark.parametrize("batch", range(6))
def test_frequencies_and_credit_equal_brute_force(batch):
    for seed in range(batch * 40, batch * 40 + 40):
        plain = sound_study(seed)
        ours = {id: (found.frequency, found.credited) for id, found in calculated(plain).items()}
        assert ours == BruteForce(plain).scenarios(), seed


@pytest.mark.parametrize("batch", range(4))
def test_declaring_a_dependence_never_lowers_a_frequency(batch):
    raised = 0
    for seed in range(batch * 25, batch * 25 + 25):
        rng, plain = random.Random(seed), sound_study(seed)
        others = [*plain["measures"], *(f"S/{cause['id']}" for cause in causes_of(plain) if "id" in cause)]
        before = calculated(plain)
        for _ in range(5):
            plain["measures"][rng.choice(list(plain["measures"]))]["depends_on"].append(rng.choice(others))
            after = calculated(plain)
            assert all(after[id].frequency >= before[id].frequency for id in before), seed
            raised += any(after[id].frequency > before[id].frequency for id in before)
            before = after
    assert raised > 10


def test_met_means_at_or_under_the_target_and_reviewed():
    verdicts = Counter()
    for seed in range(60):
        result = Checker(rulebook_of()).check(typed(sound_study(seed)))
        assert not [finding for finding in result.findings if finding.severity == "error"], seed
        for found in result.scenarios:
            expected = "gap" if found.frequency > found.target else "incomplete" if found.unconfirmed else "met"
            assert found.verdict == expected
            verdicts[expected] += 1
    assert len(verdicts) == 3
