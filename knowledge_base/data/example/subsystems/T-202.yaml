# The methanol tank. It shows an AND gate, and a trip that earns no credit because nobody tests it.

subsystems:
  T-202:
    name: Methanol tank
    fr: Bac de méthanol
    description: Fixed-roof tank of cleaning solvent. It breathes to the air, and shares its bund with T-201.
    section: solvents
    equipment: storage-tank
    material: stainless-steel
    temperature: 15 °C
    pressure: 0 barg
    volume: 50 m3
    position: [12 m, 0 m]
    radius: 2 m
    public_distance: 150 m
    components: [T-202, XV-212]
    weak_points:
      - {name: Vent open to the air, fr: Évent à l'air libre}
    contents:
      - {substance: methanol, state: liquid, quantity: 35 t, abnormal_quantity: 39 t}
      - {substance: air, state: gas}

    releases:
      overflow:
        name: Overflow from the vent
        fr: Débordement à l'évent
        examines: [overflow, gas-leak]
        category: flammable-liquid
        quantity: 2 t
      boil-over:
        name: Boil-over of T-202
        fr: Boil-over de T-202
        feared_event: solvent-boil-over
        examines: [eruption]
        impossible: Methanol mixes with water, so no layer of water can lie beneath it.
      internal-explosion:
        name: Explosion in the vapour space
        fr: Explosion du ciel gazeux
        category: flammable-liquid
        quantity: 35 t
        examines: [rupture, liquid-leak, massive-release]
        steps:
          - id: tank-fire
            name: Tank fire
            fr: Feu de bac
            type: impact
            probability: 1
            measures: [emergency-plan]
            steps:
              - id: burns
                name: People near the bund are burnt
                fr: Brûlés aux abords de la cuvette
                type: victims
                probability: 0.2
                basis: fictional

    cause_sources:
      # GAP: 0.1/yr × 0.1 × 0.1 would meet 1e-3/yr, but LSHH-212 has no test interval. See action A-2.
      overfill:
        name: Filling from a road tanker
        fr: Remplissage par camion-citerne
        origin: tank-overfilling
        type: process-opening
        effect: Level reaches the vent
        effect_fr: Le niveau atteint l'évent
        causes:
          - id: wrong-order
            event: More is ordered than the tank can take
            fr: Commande supérieure au creux du bac
            frequency: 0.1/yr
            basis: frequent-task-error
        measures: [LAH-211, LSHH-212]
        releases: {overflow: []}

      flashback:
        name: Flame entering by the vent
        fr: Retour de flamme par l'évent
        type: high-pressure
        effect: Explosion pressure
        effect_fr: Pression d'explosion
        gate: and                   # one event, and the conditions that must hold when it comes
        causes:
          - id: ignition
            event: Vapour ignites at the vent
            fr: Inflammation des vapeurs à l'évent
            causes:
              - {id: lightning, event: Lightning strikes, fr: Coup de foudre, frequency: 0.001/yr, basis: fictional}
              - id: hot-work
                event: Hot work is done on the roof in error
                fr: Travail à chaud sur le toit par erreur
                frequency: 0.01/yr
                basis: rare-task-error
          - id: flammable-vapour
            condition: The vapour space is in the flammable range
            fr: Ciel gazeux dans le domaine d'inflammabilité
            description: True except in cold weather, when the liquid is below its flash point.
            fraction: 60 %
            basis: fictional
        measures: [FA-202]
        releases: {internal-explosion: []}
    # Its hazards call for a fire and for a toxic cloud. Each needs an accident, or a reason why there is none.
    ruled_out:
      toxic-cloud: A cold pool in the bund gives off too little vapour to harm anyone beyond it.

measures:
  LAH-211:
    name: High-level alarm of T-202
    fr: Alarme de niveau haut de T-202
    type: alarm
    pfd: 0.1
    basis: alarm-pfd
    test_interval: 1 yr
    uses: [LT-211, DCS-1, panel-operator]
    effectiveness: Sounds at 85 %, which leaves 22 minutes to stop the unloading pump.
    independence: Purchasing orders from the stock book, and does not read LT-211.
  LSHH-212:
    name: High-level trip of T-202
    fr: Sécurité de niveau haut de T-202
    type: sif
    pfd: 0.1
    basis: sil-1-pfd
    uses: [LS-212, SIS-1, XV-212]
    fail_safe: [power, instrument-air]
    reliability: Added after the tank was built, and never put on the test schedule.
  FA-202:
    name: End-of-line flame arrester of T-202
    fr: Arrête-flamme de l'évent de T-202
    type: flame-arrester
    pfd: 0.01
    basis: flame-arrester-pfd
    test_interval: 6 months
    attention_points:
      - name: Can it clog or ice up?
        fr: Peut-il se boucher ou givrer ?
        type: maintenance
        description: It is cleaned at each inspection, and has a weather hood.

components:
  XV-212: {name: Inlet shut-off valve of T-202, fr: Vanne d'isolement de T-202, needs: [instrument-air]}

# Fictional figures. Wallonia accepts T-202 by distance: nothing reaches the public, or other equipment.
accidents:
  methanol-spill-fire:
    name: Short fire of overflowed methanol
    fr: Feu bref du méthanol débordé
    release: T-202/overflow
    probability: 0.05
    phenomenon: pool-fire
    reach: 12 m
    domino_reach: 2 m
    exposed: {sei: 0}
    lethal_offsite: false
    damage: {deaths: 0}
  methanol-tank-fire:
    name: Fire of the methanol tank
    fr: Feu du bac de méthanol
    release: T-202/internal-explosion
    step: tank-fire
    phenomenon: pool-fire
    reach: 15 m
    domino_reach: 4 m
    exposed: {sei: 0}
    lethal_offsite: false
    damage: {injured: 2}
