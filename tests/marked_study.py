"""A study that uses every chapter of the report, with a marker in each text and each id that the model has."""

import yaml

from ontology.model.layout import ListOf, MapOf, Nested, Scalar, keys_of
from ontology.model.study import Study

# Every id starts with Z9, which the marker replaces.
SKELETON = """
format: causetree/1
target_matrix: {Z9category: [{up_to: 7771 kg, target: 3.77e-5/yr}]}
installations: {Z9unit: {analyses: [{}], attention_points: [{}]}}
sections: {Z9section: {in: Z9unit}}
substances:
  Z9product: {hazards: [H225, H331], boiling_point: 77.7 °C, hazard_domains: {fire-explosion: {}}}
reactions: {Z9reaction: {substances: [Z9product], partners: [water], gases: [Z9gas]}}
components: {Z9plc: {needs: [Z9power]}, Z9power: {utility: true}}
measures:
  Z9alarm: {type: alarm, pfd: 0.177, test_interval: 77 months, uses: [Z9plc], attention_points: [{}]}
  Z9trip: {type: sif, pfd: 0.0177, test_interval: 1 yr, uses: [Z9plc], independent_of: {Z9valve: Z9why}}
  Z9valve: {type: relief-valve, pfd: 0.01, uses: [Z9plc], fail_safe: [Z9power]}
  Z9bund: {type: passive, pfd: 0.01, depends_on: [Z9alarm]}
subsystems:
  Z9tank:
    section: Z9section
    equipment: storage-tank
    position: [7770 m, 3770 m]
    public_distance: 177 m
    components: [Z9pump]
    weak_points: [{}]
    reactions: [Z9reaction]
    dismissed: {Z9entry: Z9reason}
    contents:
      - {substance: Z9product, state: liquid, quantity: 7773 t}
      - {substance: chlorine, state: gas, quantity: 377 kg}
      - {substance: Z9unknown, state: solid, quantity: 1 kg}
    releases:
      Z9rupture: {category: Z9category, quantity: 777 kg, steps: [{probability: 1, measures: [Z9bund]}]}
      Z9other: {}
    cause_sources:
      Z9source:
        type: high-pressure
        gate: and
        causes:
          - {id: Z9event, event: Z9, frequency: 0.77/yr, fails: [Z9pump]}
          - {id: Z9state, condition: Z9, fraction: 0.77}
        measures: [Z9alarm, Z9trip]
        releases: {Z9rupture: [Z9valve]}
      Z9broken: {causes: [{same_as: Z9nothing, measures: [Z9absent]}], releases: {Z9other: []}}
regimes: {wallonia: {power: [Z9power], blackout: {runaway: {met: true}}}, switzerland: {kind: route, segments: [Z9km]}}
accidents:
  Z9cloud:
    release: Z9tank/Z9rupture
    phenomenon: toxic-cloud
    probability: 0.77
    reach: 777 m
    segment: Z9km
    damage: {deaths: 77}
    exposed: {sels: 7, sel: 77, sei: 777}
options: {Z9option: {investment: 777 kEUR, regime: france, after: {Z9cloud: {frequency: 1e-7/yr}}}}
actions: {Z9action: {}}
reviews: [{date: 2017-07-17}]
"""

# These must name a file, a step or a code, or exclude another key.
NOT_FREE = {"format", "include", "substance_files", "expertise_files", "shapes", "cas", "hazards", "classes"}
NOT_FREE |= {"step", "event", "condition", "partners"}


def marked_study(marker):
    """The study as YAML, and the record classes in which every free text now holds the marker."""
    visited = set()

    def renamed(value):
        if isinstance(value, dict):
            return {renamed(key): renamed(item) for key, item in value.items()}
        if isinstance(value, list):
            return [renamed(item) for item in value]
        return value.replace("Z9", marker) if isinstance(value, str) else value

    def fill(value, holds):
        if isinstance(holds, Nested):
            visited.add(holds.record)
            for name, key in keys_of(holds.record).items():
                if name not in value and name not in NOT_FREE and is_text(key.holds):
                    value[name] = f"{marker} {name} {len(visited)}"
                elif value.get(name) is not None:
                    fill(value[name], key.holds)
        elif isinstance(holds, ListOf | MapOf) and not isinstance(value, str):
            for item in value.values() if isinstance(value, dict) else value:
                fill(item, holds.item)

    study = renamed(yaml.safe_load(SKELETON))
    fill(study, Nested(Study))
    return yaml.safe_dump(study, allow_unicode=True, sort_keys=False), visited


def is_text(holds):
    if isinstance(holds, ListOf):
        return is_text(holds.item)
    return isinstance(holds, Scalar) and holds.type is str and not holds.choices and holds.marker is None


def records_with_text(holds=None, seen=None):
    """Every record class of the format that has a free text."""
    holds, seen = holds or Nested(Study), set() if seen is None else seen
    if isinstance(holds, ListOf | MapOf):
        yield from records_with_text(holds.item, seen)
    elif isinstance(holds, Nested) and holds.record not in seen:
        seen.add(holds.record)
        keys = keys_of(holds.record).values()
        if any(is_text(key.holds) and key.name not in NOT_FREE for key in keys):
            yield holds.record
        for key in keys:
            yield from records_with_text(key.holds, seen)
