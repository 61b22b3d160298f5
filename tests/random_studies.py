"""Seeded random studies, as the plain values of a file."""

import random
from itertools import count

from ontology.model.study import Study
from ontology.model.validation import validate

COMPONENTS = [f"C{n}" for n in range(14)]
NUMBERS = ["0.5", "0.2", "0.1", "0.1", "0.05", "0.01", "0.001"]


def sound_study(seed):
    """One subsystem whose trees obey every rule, with dependences of each kind."""
    rng = random.Random(seed)
    ids, events, conditions = count(), [], []
    pfds, rates, outages = ([f"{kind}{n}" for n in range(size)] for kind, size in (("P", 7), ("R", 2), ("U", 3)))

    def some(items, most):
        return rng.sample(items, rng.randint(0, min(most, len(items))))

    def cause(kind, **keys):
        id = f"c{next(ids)}"
        (events if kind == "event" else conditions).append(id)
        return {
            "id": id,
            kind: f"Cause {id}",
            "suggested": rng.random() < 0.03,
            "fails": some(COMPONENTS, 1) if rng.random() < 0.4 else [],
            **keys,
        }

    def condition(depth):
        measures = [rng.choice(outages)] if rng.random() < 0.3 else []
        if conditions and rng.random() < 0.15:
            return {"same_as": rng.choice(conditions), "measures": measures}
        if depth and rng.random() < 0.4:
            below = [condition(depth - 1) for _ in range(2)]
            return cause("condition", gate=rng.choice(["and", "or"]), causes=below, measures=measures)
        return cause("condition", fraction=rng.choice(NUMBERS), measures=measures)

    def event(depth):
        measures, dice = some(pfds, 3), rng.random()
        if dice < 0.1:
            return cause("condition", measures=[rng.choice(rates), *measures], fraction="1")
        if dice < 0.2:
            measures.insert(rng.randint(0, len(measures)), rng.choice(rates))
        if events and rng.random() < 0.1:
            return {"same_as": rng.choice(events), "measures": measures}
        if not depth or rng.random() < 0.35:
            return cause("event", frequency=rng.choice(NUMBERS), measures=measures)
        return cause("event", **inputs(depth - 1), measures=measures)

    def inputs(depth):
        if rng.random() < 0.5:
            return {"gate": "and", "causes": [event(depth), *(condition(1) for _ in range(rng.randint(1, 2)))]}
        return {"causes": [event(depth) for _ in range(rng.randint(1, 3))]}

    sources = {
        f"s{n}": {
            "name": f"Source {n}",
            **inputs(2),
            "measures": some(pfds, 2),
            "releases": {release: some(pfds, 2) for release in rng.sample(["leak", "burst"], rng.randint(1, 2))},
        }
        for n in range(2)
    }
    measures = {}
    for id in pfds + rates + outages:
        number = {"P": "pfd", "R": "failure_rate", "U": "unavailability"}[id[0]]
        others = [other for other in pfds + rates + outages if other < id] + [f"S/{c}" for c in events + conditions]
        named = rng.sample([*others, "S/s0", "S/s1"], 2)
        measures[id] = {
            "name": f"Measure {id}",
            "type": rng.choice(["sif", "sif", "procedure"]),
            number: None if id[0] == "P" and rng.random() < 0.08 else rng.choice(NUMBERS),
            "test_interval": "1 yr" if rng.random() < 0.85 else None,
            "suggested": rng.random() < 0.06,
            "uses": some(COMPONENTS, 2),
            "fail_safe": some(COMPONENTS, 1),
            "depends_on": named[:1] if rng.random() < 0.25 else [],
            "independent_of": {named[1]: "Shown apart"} if rng.random() < 0.3 else {},
        }
    return {
        "format": "causetree/1",
        "name": f"Random {seed}",
        "components": {tag: {"needs": some(COMPONENTS, 1)} for tag in rng.sample(COMPONENTS, 5)},
        "measures": measures,
        "subsystems": {
            "S": {"releases": {"leak": {"target": "1e-3"}, "burst": {"target": "1e-5"}}, "cause_sources": sources}
        },
    }


def causes_of(plain):
    pending = list(plain["subsystems"]["S"]["cause_sources"].values())
    for node in pending:
        pending += node.get("causes", [])
        yield from node.get("causes", [])


def broken_study(seed):
    """A sound study after a few slips of the kinds that the rules catch."""
    rng, plain = random.Random(seed), sound_study(seed)
    causes, subsystem = list(causes_of(plain)), plain["subsystems"]["S"]
    stated = [cause for cause in causes if "id" in cause]
    sources, measures = list(subsystem["cause_sources"].values()), plain["measures"]
    slips = [
        lambda: rng.choice(stated + sources).update(gate=rng.choice(["and", "or"])),
        lambda: rng.choice(stated).update(frequency=None, fraction=None),
        lambda: rng.choice(stated).update(
            {rng.choice(["frequency", "fraction"]): rng.choice(["0", "2", "-1", "1e-20"])}
        ),
        lambda: rng.choice(causes)["measures"].append(rng.choice([*measures, "nothing"])),
        lambda: (
            rng.choice(stated).setdefault("causes", []).append({"same_as": rng.choice([*stated, {"id": "x"}])["id"]})
        ),
        lambda: rng.choice(sources).update(releases=rng.choice([{}, {"nowhere": []}])),
        lambda: rng.choice(sources).update(lopa=False),
        lambda: subsystem["releases"]["leak"].update(
            rng.choice([{"target": None}, {"type": "impact"}, {"measures": ["P1"]}])
        ),
        lambda: measures["P0"].update(pfd=rng.choice(["0", "10", "0.01"]), type="alarm", name="Measure P1"),
        lambda: measures["P1"].update(depends_on=["P2", "S/ghost"], independent_of={"P2": "Apart"}),
        lambda: measures["R0"].update(restore_time=rng.choice(["8 h", "5000 yr"])),
    ]
    for slip in rng.sample(slips, 3):
        slip()
    return plain


def typed(plain):
    return validate(Study, plain)
