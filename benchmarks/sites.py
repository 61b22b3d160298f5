"""A seeded generator of large sites: python benchmarks/sites.py TREES FOLDER [--one-file]

Each tree has 12 causes and 10 scenarios. Ten trees make a subsystem, with its own measures and components; some
measures share a transmitter, and all instrumented ones share a power supply with others.
"""

import argparse
import random
from pathlib import Path

TREES_A_SUBSYSTEM = 10
TYPES = ["high-pressure", "vacuum", "corrosion", "high-temperature", "process-opening"]


def write_site(folder: Path, trees: int, seed: int = 1, one_file: bool = False) -> Path:
    rng = random.Random(seed)
    parts = [_subsystem(rng, number) for number in range(max(1, trees // TREES_A_SUBSYSTEM))]
    folder.mkdir(parents=True, exist_ok=True)
    text = f"format: causetree/1\nname: Generated site of {trees} trees\n"
    if one_file:
        text += "".join(f"{key}:\n" + "".join(part[key] for part in parts) for key in parts[0])
    else:
        text += "include: [part-*.yaml]\n"
        for number, part in enumerate(parts):
            body = "".join(f"{key}:\n{entries}" for key, entries in part.items())
            (folder / f"part-{number:05}.yaml").write_text(body, encoding="utf-8")
    (folder / "site.yaml").write_text(text, encoding="utf-8")
    return folder / "site.yaml"


def _subsystem(rng: random.Random, n: int) -> dict[str, str]:
    components = f"  DCS-{n}: {{needs: [UPS-{n // 10}]}}\n  SIS-{n}: {{needs: [UPS-{n // 10}]}}\n"
    measures = ""
    for k in range(4):
        tested, sensor = "test_interval: 1 yr", f"T-{n}-{rng.randrange(8)}"
        measures += (
            f"  C-{n}-{k}: {{name: Control {n}.{k}, type: control-loop, failure_rate: 0.1/yr,\n"
            f"    uses: [T-{n}-{k}, DCS-{n}]}}\n"
            f"  A-{n}-{k}: {{name: Alarm {n}.{k}, type: alarm, pfd: 0.1, {tested}, uses: [{sensor}]}}\n"
            f"  S-{n}-{k}: {{name: Trip {n}.{k}, type: sif, pfd: 0.01, {tested}, fail_safe: [UPS-{n // 10}],\n"
            f"    uses: [T-{n}-{rng.randrange(4, 16)}, SIS-{n}]}}\n"
            f"  V-{n}-{k}: {{name: Valve {n}.{k}, type: relief-valve, pfd: 0.01, {tested}}}\n"
        )
    subsystem = (
        f"  E-{n}:\n    name: Vessel {n}\n    equipment: pressure-vessel\n    material: carbon-steel\n"
        f"    temperature: 20 °C\n    contents: [{{substance: toluene, state: liquid, quantity: 5 t}}]\n"
        "    releases:\n      leak: {name: Leak, target: 1e-3/yr}\n      rupture: {name: Rupture, target: 1e-5/yr}\n"
        "    cause_sources:\n" + "".join(_tree(rng, n, t) for t in range(TREES_A_SUBSYSTEM))
    )
    return {"components": components, "measures": measures, "subsystems": subsystem}


def _tree(rng: random.Random, n: int, t: int) -> str:
    def measure(kind: str) -> str:
        return f"{kind}-{n}-{rng.randrange(4)}"

    def event(k: int, more: str = "") -> str:
        return f"{{id: c{t}-{k}, event: Failure {t}.{k}, frequency: {rng.choice(['0.1', '0.01', '1'])}/yr{more}}}"

    def condition(k: int) -> str:
        return f"{{id: c{t}-{k}, condition: Phase {t}.{k}, fraction: {rng.choice(['0.1', '0.5'])}}}"

    return f"""      s{t}:
        name: Cause source {n}.{t}
        type: {rng.choice(TYPES)}
        causes:
          - id: c{t}-0
            event: Upset {t}
            measures: [{measure("A")}]
            causes:
              - {{id: c{t}-1, condition: Feed {t}, measures: [{measure("C")}]}}
              - {event(2)}
              - {event(3, f", fails: [UPS-{n // 10}]")}
          - id: c{t}-4
            event: Loss {t}
            gate: and
            causes:
              - {event(5, f", measures: [{measure('A')}]")}
              - id: c{t}-6
                condition: Critical {t}
                causes: [{condition(7)}, {condition(8)}]
          - id: c{t}-9
            event: Error {t}
            gate: and
            causes: [{event(10)}, {condition(11)}]
        measures: [{measure("S")}]
        releases: {{leak: [], rupture: [{measure("V")}]}}
"""


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("trees", type=int)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--one-file", action="store_true")
    arguments = parser.parse_args()
    print(write_site(arguments.folder, arguments.trees, one_file=arguments.one_file))
