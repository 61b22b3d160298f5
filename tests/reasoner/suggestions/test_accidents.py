"""Real accidents of the European Commission's eMARS: is the mechanism among the first 40 suggestions?"""

import json

# Model-labelled: the entries whose description states what happened, by eMARS number.
MECHANISMS = {
    15: {"sulphidation"},
    72: {"reaction-with-heel"},
    331: {"air-drawn-into-process"},
    351: {"tank-overfilling"},
    437: {"dosing-too-fast"},
    440: {"blind-fitting"},
    466: {"oxidiser-mixed-with-combustible"},
    585: {"static-ignition-of-vapour", "powder-static-ignition"},
    630: {"gasket-blow-out", "closure-not-fully-locked"},
    694: {"fired-tube-starved"},
    769: {"wrong-equipment-opened"},
    783: {"bearing-failure-wrecks-seal"},
    838: {"liquid-seal-lost"},
    844: {"smouldering-deposits"},
    902: {"oxygen-compression-ignition"},
    918: {"soil-side-corrosion"},
    940: {"aggressive-process-liquor", "general-internal-corrosion"},
    950: {"tank-overfilling"},
    1014: {"under-deposit-corrosion"},
    1062: {"general-internal-corrosion"},
    1138: {"lightning-strike"},
    1142: {"sulphidation"},
    1190: {"reagent-accumulation"},
    1295: {"stabilised-goods-dry-out", "self-accelerating-decomposition"},
    1305: {"hot-work-ignites-vapour-space"},
}


def test_the_mechanism_of_85_percent_of_the_accidents_is_in_the_first_40(shared, shipped, subsystem):
    accidents = json.loads((shared / "data" / "accidents.json").read_text(encoding="utf-8"))
    labelled = [accident for accident in accidents if accident["emars"] in MECHANISMS]
    plants = [
        subsystem(one["equipment"], *one["substances"], material=one["material"], features=one["features"])
        for one in labelled
    ]
    ranks = {}
    for accident, appraisal in zip(labelled, shipped.appraise(plants), strict=True):
        ids = [source.id for source in shipped.answer(appraisal).cause_sources]
        found = (ids.index(id) + 1 for id in MECHANISMS[accident["emars"]] if id in ids)
        ranks[accident["emars"]] = min(found, default=None)
    foreseen = [rank for rank in ranks.values() if rank and rank <= 40]
    print(f"{len(foreseen)} of {len(ranks)} in the first 40; ranks: {ranks}")
    assert len(ranks) == len(MECHANISMS)
    assert len(foreseen) >= 0.85 * len(ranks)
