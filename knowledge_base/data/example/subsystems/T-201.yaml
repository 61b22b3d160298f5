# The toluene tank: the simplest subsystem, and the one to copy first.
# An included file has the same keys as the main one. Its ids are shared by the whole study.

subsystems:
  T-201:
    name: Toluene tank
    fr: Bac de toluène
    description: Fixed-roof tank under a nitrogen blanket, filled from road tankers about once a week.
    section: solvents
    # Suggestions are drawn from the equipment, material, features, conditions and contents.
    equipment: storage-tank
    material: carbon-steel
    features: [inerted]
    temperature: 15 °C
    pressure: 10 mbarg
    volume: 100 m3
    components: [T-201, PCV-201, XV-201]
    weak_points:
      - {name: Joint between floor and shell, fr: Liaison entre le fond et la robe}
    contents:
      - {substance: toluene, state: liquid, quantity: 75 t, abnormal_quantity: 87 t}
      - {substance: nitrogen, state: gas}
      - {substance: water, state: liquid, unwanted: true, comment: Arrives with deliveries and settles on the floor}

    # The ways in which it can lose containment. The site's matrix turns category and quantity into a target.
    releases:
      overflow: {name: Overflow from the vent, fr: Débordement à l'évent, category: flammable-liquid, quantity: 3 t}
      implosion: {name: Roof drawn in and torn, fr: Implosion du toit, category: flammable-liquid, quantity: 1 t}
      floor-leak: {name: Leak through the floor, fr: Fuite par le fond, category: flammable-liquid, quantity: 5 t}
      tank-failure:
        name: Failure of the tank
        fr: Ruine du bac
        category: flammable-liquid
        quantity: 75 t
        # What can follow. These measures limit the damage; LOPA stops at the release and does not count them.
        steps:
          - id: pool
            name: Pool in the bund
            fr: Nappe dans la cuvette
            type: propagation
            measures: [zoning]      # between this step and all those beneath it
            steps:
              - id: bund-fire
                name: Bund fire
                fr: Feu de cuvette
                type: impact
                probability: 0.1
                basis: fictional
                measures: [bund-foam]
                steps:
                  - {id: spread, name: Methanol tank damaged by heat, fr: Bac de méthanol endommagé, type: damage}
          - id: run-off
            name: Toluene runs across the yard
            fr: Écoulement de toluène dans la cour
            type: propagation
            branch_measures: [solvent-bund]     # on the way to this step alone
            steps:
              - {id: pollution, name: Soil polluted, fr: Pollution du sol, type: damage}

    # Read each tree from the inside out: a cause, then its measures in order, then the cause above.
    cause_sources:
      overfill:
        name: Filling from a road tanker
        fr: Remplissage par camion-citerne
        type: process-opening
        effect: Level reaches the vent
        effect_fr: Le niveau atteint l'évent
        causes:
          # A measure with a failure rate replaces the number before it: what goes on is 0.1/yr, not 50/yr.
          - id: delivery
            event: A tanker is unloaded
            fr: Dépotage d'un camion-citerne
            frequency: 50/yr
            basis: fictional
            measures: [ullage-201]
        measures: [LSHH-202]        # between the cause source and its effect
        releases: {overflow: []}    # the list holds the measures between the effect and that release

      pump-out:
        name: Liquid drawn off with no gas to replace it
        fr: Soutirage sans appoint de gaz
        type: vacuum
        effect: Vacuum
        effect_fr: Dépression
        causes:                     # any one of these is enough
          # A control is a measure, so the tree starts from the condition that it holds in check.
          - {id: emptying, condition: Toluene is pumped out, fr: Soutirage de toluène, measures: [blanket-201]}
          - id: no-nitrogen
            event: The nitrogen supply is lost
            fr: Perte de l'azote
            frequency: 0.1/yr
            basis: utility-loss
            fails: [nitrogen-supply]
        releases: {implosion: [PVRV-201]}

      nitrogen:
        name: Nitrogen supply at 6 barg
        fr: Alimentation en azote à 6 barg
        type: high-pressure
        effect: Overpressure
        effect_fr: Surpression
        causes:
          - {id: blanketing, condition: The tank is blanketed, fr: Bac sous azote, measures: [blanket-201]}
        releases: {tank-failure: [PVRV-201, EV-201]}

      floor-corrosion:
        name: Corrosion of the floor
        fr: Corrosion du fond
        type: corrosion
        lopa: false                 # a qualitative tree: no numbers and no scenarios
        effect: Floor plates thinned
        effect_fr: Amincissement des tôles de fond
        causes:
          - {id: water-inside, condition: Water lies on the floor, fr: Eau en fond de bac, measures: [water-draw-201]}
          - {id: wet-foundation, condition: Rain seeps under the floor, fr: Infiltration de pluie sous le fond}
        releases: {floor-leak: [inspection-201]}

measures:
  ullage-201:
    name: Free volume of T-201 checked before unloading
    fr: Contrôle du creux de T-201 avant dépotage
    type: procedure
    failure_rate: 0.1/yr
    basis: frequent-task-error
    uses: [LT-201, DCS-1, panel-operator]
  LSHH-202:
    name: High-level trip of T-201
    fr: Sécurité de niveau haut de T-201
    type: sif
    pfd: 0.01
    basis: sil-2-pfd
    test_interval: 1 yr             # without a test, a PFD gets no credit
    uses: [LS-202, SIS-1, XV-201]
    fail_safe: [power, instrument-air]      # losing either shuts the valve, so sharing them is no dependence
    effectiveness: Shuts the inlet at 95 % in 10 s; the last 5 % takes ten minutes to fill.
    independence: Its level switch is separate from the gauge that the operator reads.
  blanket-201:
    name: Nitrogen blanket regulator of T-201
    fr: Détendeur d'inertage de T-201
    type: control-loop
    failure_rate: 0.1/yr
    basis: regulator-failure
    uses: [PCV-201, nitrogen-supply]
  PVRV-201:
    name: Pressure-vacuum valve of T-201
    fr: Soupape de respiration de T-201
    type: vent
    pfd: 0.01
    basis: relief-valve-pfd
    test_interval: 1 yr
    effectiveness: Sized for the regulator wide open, and for pumping out during a cold shower.
  EV-201:
    name: Emergency vent of T-201
    fr: Évent de secours de T-201
    type: vent
    pfd: 0.01
    basis: relief-valve-pfd
    test_interval: 1 yr
    independence: A weighted lid on its own manway.
  water-draw-201: {name: Monthly water draw-off, fr: Purge mensuelle de l'eau, type: procedure}
  inspection-201: {name: Floor scan of T-201, fr: Contrôle du fond de T-201, type: inspection, test_interval: 10 yr}

components:
  XV-201: {name: Inlet shut-off valve of T-201, fr: Vanne d'isolement de T-201, needs: [instrument-air]}
