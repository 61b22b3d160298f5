format: causetree/1
name: NAME

# A first tree to replace with your own. Its numbers are CCPS generic values,
# and its target is only an example: a site sets its own.

measures:                         # one entry for one real measure
  LIC-1: {name: Level control, type: control-loop, failure_rate: 0.1/yr, uses: [LT-1, LV-1]}
  LSH-1: {name: High-level trip, type: sif, pfd: 0.01, test_interval: 1 yr, uses: [LS-2, XV-2]}

subsystems:
  T-1:
    name: Example tank
    equipment: storage-tank
    material: carbon-steel
    temperature: 20 °C
    contents: [{substance: toluene, state: liquid, quantity: 20 t}]
    releases:
      spill: {name: Spill into the bund, target: 1e-3/yr}
    cause_sources:
      overfilling:
        name: Overfilling
        type: process-opening
        effect: Overflow through the vent
        causes:                   # several causes are an OR, unless `gate: and`
          - {id: feed, condition: The tank is being fed, measures: [LIC-1]}
        measures: [LSH-1]         # between the cause source and its effect
        releases: {spill: []}     # between the effect and each release
