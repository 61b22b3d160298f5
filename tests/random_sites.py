"""Seeded small sites that every regime can judge, and the slips that a hurried engineer makes in them."""

import copy
import re

EVENTS = ["rupture", "liquid-leak", "gas-leak", "overflow", "eruption", "massive-release"]
TAGS = ["LT-101", "PT-102", "XV-203", "DCS-10", "SIS-20", "FT-305", "power"]
HELD = {"methanol": ["toxic-cloud", "pool-fire"], "propane": ["vce"], "diesel": ["pool-fire", "pollution"]}
FIGURES = {"pfd", "failure_rate", "unavailability", "test_interval", "frequency", "fraction", "probability", "target"}
FIGURES |= {"quantity", "temperature", "position", "public_distance", "reach", "domino_reach"}
FIGURES |= {"sels", "sel", "sei", "deaths", "water_area"}


def random_site(rng):
    """Each figure is given once, since nothing can tell that the second of two was ever there."""

    def power(least, most):
        return f"1e-{rng.randint(least, most)}"

    def measure(type, key="pfd", number=None):
        stated = {"type": type, key: number or power(1, 2), "uses": rng.sample(TAGS, rng.choice([0, 1, 1, 1, 2]))}
        return stated | ({"test_interval": "1 yr"} if rng.random() < 0.9 else {})

    measures = {
        "LIC-110": measure("control-loop", "failure_rate", "0.1"),
        "LAH-120": measure("alarm"),
        "LSH-130": measure("sif"),
        "PSH-140": measure("sif", number=power(2, 3)),
        "PSV-150": measure("relief-valve"),
        "TSH-160": measure("sif", "unavailability", power(1, 3)),
        "ESD-170": measure("sif"),
    }
    layers = ["LAH-120", "LSH-130", "PSH-140", "PSV-150"]

    def cause_source(release):
        cause = {"event": "Upset", "frequency": power(1, 3), "fails": rng.sample([*TAGS, *layers], rng.randint(0, 1))}
        if rng.random() < 0.25:
            cause = {"condition": "Filling", "measures": ["LIC-110"]}
        beside = [{"condition": "Hot", "fraction": "0.1"}, {"condition": "Unguarded", "measures": ["TSH-160"]}]
        causes = [cause, *rng.sample(beside, rng.choice([0, 0, 1]))]
        guards = rng.sample(layers, rng.randint(1, 3))
        return {"type": "high-pressure", "gate": "and", "causes": causes, "releases": {release: guards}}

    is_route, accidents, subsystems = rng.random() < 0.3, {}, {}

    def accident(release, phenomenon):
        people = rng.choice([0, 0, 1, 20])
        stated = {"release": release, "phenomenon": phenomenon, "lethal_offsite": False}
        stated |= rng.choice([{"probability": power(0, 2)}, {"step": "spreads"}])
        stated["exposed"] = {"sels": 0, "sel": people, "sei": people * 5}
        if phenomenon == "pollution":
            stated["damage"] = {"water_area": f"{rng.choice([0.1, 5])} km2"}
        else:
            stated |= {
                "reach": f"{300 if people else 20} m",
                "domino_reach": f"{rng.choice([0, 30]) if people else 0} m",
            }
            stated["damage"] = {"deaths": people, "injured": 0}
        return stated | ({"segment": rng.choice(["km-10.1", "km-10.2", "Bridge 10"])} if is_route else {})

    for number in range(rng.randint(1, 2)):
        key, substance = f"T-{number}", rng.choice(list(HELD))
        subsystem = subsystems[key] = {
            "temperature": "20 °C",
            "position": [f"{rng.choice([25, 200]) * number} m", "0 m"],
            "public_distance": "100 m",
            "compartment": rng.choice(["Hall 10", "Hall 10", "Yard"]),
            "contents": [{"substance": substance, "state": "liquid", "quantity": f"{rng.choice([0.6, 60, 3000])} t"}],
            "releases": {},
            "cause_sources": {},
        }
        for at, phenomenon in enumerate(HELD[substance]):
            step = {"id": "spreads", "probability": "0.1", "branch_measures": ["ESD-170"]}
            release = subsystem["releases"][f"r{at}"] = {"target": power(3, 5), "examines": EVENTS, "steps": [step]}
            if rng.random() < 0.25:
                release["frequency"] = power(4, 7)
            else:
                subsystem["cause_sources"][f"s{at}"] = cause_source(f"r{at}")
            if rng.random() < 0.95:
                accidents[f"a{number}{at}"] = accident(f"{key}/r{at}", phenomenon)
    topics = ("runaway", "safety-systems", "communications", "safe-state", "transfers", "restart")
    return {
        "format": "causetree/1",
        "components": {
            "power": {"utility": True},
            **{tag: {"needs": [rng.choice(TAGS[3:])]} for tag in rng.sample(TAGS[:5], 2)},
        },
        "measures": measures,
        "subsystems": subsystems,
        "accidents": accidents,
        "regimes": {
            "switzerland": {"kind": "route" if is_route else "establishment"},
            "wallonia": {"blackout": {topic: {"met": True, "basis": "Batteries"} for topic in topics}},
        },
    }


def slipped(site, rng):
    """A copy of the site with one slip, the kind of slip, and the word by which a warning would name it."""
    site = copy.deepcopy(site)
    slip = rng.choice([no_accident, no_figure, no_figure, respelt, respelt, suggested, dependent])
    return site, slip.__name__, slip(site, rng)


def no_accident(site, rng):
    return site["accidents"].pop(rng.choice(list(site["accidents"])))["release"] if site["accidents"] else "nothing"


def no_figure(site, rng):
    name, holder, key = rng.choice([entry for entry in entries(site) if entry[2] in FIGURES])
    del holder[key]
    return name


def respelt(site, rng):
    places = [(holder, key) for _, holder, key in entries(site) if key in ("compartment", "segment")]
    lists = [holder[key] for _, holder, key in entries(site) if key in ("uses", "needs", "fails")]
    holder, key = rng.choice([*places, *((tags, at) for tags in lists for at in range(len(tags)))])
    old = holder[key]
    holder[key] = rng.choice(
        [
            old.swapcase(),
            re.sub("[- ]", rng.choice(["", " ", "_", ".", " - ", "/", "\u2013", "\u00a0"]), old),
            old.replace(".", rng.choice([",", "-", "", " "])),
            old.replace("0", "O", 1),
            re.sub(r"(?=\d)", "0", old, count=1),
            old + rng.choice([".", "\u200b", "'"]),
        ]
    )
    return holder[key]


def suggested(site, rng):
    id = rng.choice(list(site["measures"]))
    site["measures"][id]["suggested"] = True
    return id


def dependent(site, rng):
    """A first `uses` is left out: it says that a loop is apart from the others, which is no dependence."""
    id, other = rng.sample(list(site["measures"]), 2)
    if site["measures"][id]["uses"] and rng.random() < 0.5:
        site["measures"][id]["uses"].append(rng.choice([*TAGS, other]))
    else:
        site["measures"][id]["depends_on"] = [other]
    return id


def entries(value, name="", depth=0):
    """Each key at any depth: the id of the measure, subsystem or accident that it is in, its mapping, and itself."""
    for key, inner in value.items() if isinstance(value, dict) else enumerate(value):
        if isinstance(value, dict):
            yield name, value, key
        if isinstance(inner, dict | list):
            yield from entries(inner, key if depth == 1 else name, depth + 1)
