# The toluene tank: the subsystem to read and copy first.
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
    position: [0 m, 0 m]            # on the site plan; with `radius`, it gives the distances between shells
    radius: 2.5 m
    public_distance: 150 m          # to the nearest place that the public uses
    components: [T-201, PCV-201, XV-201]
    weak_points:
      - {name: Joint between floor and shell, fr: Liaison entre le fond et la robe}
    contents:
      - {substance: toluene, state: liquid, quantity: 75 t, abnormal_quantity: 87 t}
      - {substance: nitrogen, state: gas}
      - {substance: water, state: liquid, unwanted: true, comment: Arrives with deliveries and settles on the floor}

    # Suggestions that the team has set aside, each with its reason.
    dismissed:
      floating-roof-sinking: The tank has a fixed roof, with no internal floating cover.

    # The ways in which it can lose containment. The site's matrix turns category and quantity into a target.
    releases:
      overflow: {name: Overflow from the vent, fr: Débordement à l'évent, category: flammable-liquid, quantity: 3 t}
      implosion:
        name: Roof drawn in and torn
        fr: Implosion du toit
        examines: [gas-leak]
        category: flammable-liquid
        quantity: 1 t
      floor-leak:
        name: Leak through the floor
        fr: Fuite par le fond
        origin: buried-leak
        category: flammable-liquid
        quantity: 5 t
        frequency: 5e-5/yr          # fictional; stated because its tree is qualitative
        examines: [liquid-leak]     # which of the Walloon guide's feared events it stands for
        steps:
          - id: seepage
            name: Toluene reaches the water table
            fr: Le toluène atteint la nappe phréatique
            type: damage
            probability: 1
            branch_measures: [liner-201]
      # Releases with one `feared_event` are judged together, and apart from the rest of their subsystem.
      boil-over:
        name: Boil-over of T-201
        fr: Boil-over de T-201
        feared_event: solvent-boil-over
        examines: [eruption]
        impossible: Toluene is a pure, light liquid, so no hot layer can sink to the water on the floor.
      tank-failure:
        name: Failure of the tank
        fr: Ruine du bac
        category: flammable-liquid
        quantity: 75 t
        examines: [rupture, massive-release]
        # What can follow: an event tree. LOPA stops at the release, but the accidents' frequencies go on from it,
        # times each `probability` and the PFD of each measure on the way.
        steps:
          - id: pool
            name: Pool in the bund
            fr: Nappe dans la cuvette
            type: propagation
            probability: 1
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
                  - id: spread
                    name: The fire lasts, and heats the other tanks
                    fr: Le feu dure et chauffe les autres bacs
                    type: damage
                    probability: 1
          - id: run-off
            name: Toluene runs across the yard
            fr: Écoulement de toluène dans la cour
            type: propagation
            probability: 1
            branch_measures: [solvent-bund]     # on the way to this step alone
            steps:
              - {id: pollution, name: The river is polluted, fr: Pollution de la rivière, type: damage, probability: 1}

    # Read each tree from the inside out: a cause, then its measures in order, then the cause above.
    cause_sources:
      overfill:
        name: Filling from a road tanker
        fr: Remplissage par camion-citerne
        origin: tank-overfilling    # the typical entry that it answers: `suggest` shows that one as in the study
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
        origin: blanket-gas-shortfall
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
        origin: pressure-reduction-failure
        type: high-pressure
        effect: Overpressure
        effect_fr: Surpression
        causes:
          - {id: blanketing, condition: The tank is blanketed, fr: Bac sous azote, measures: [blanket-201]}
        releases: {tank-failure: [PVRV-201, EV-201]}

      floor-corrosion:
        name: Corrosion of the floor
        fr: Corrosion du fond
        origin: tank-bottom-corrosion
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
  liner-201:
    name: Liner under the floor of T-201
    fr: Membrane étanche sous le fond de T-201
    type: passive
    pfd: 0.01
    basis: fictional
  water-draw-201: {name: Monthly water draw-off, fr: Purge mensuelle de l'eau, type: procedure}
  inspection-201: {name: Floor scan of T-201, fr: Contrôle du fond de T-201, type: inspection, test_interval: 10 yr}

components:
  XV-201: {name: Inlet shut-off valve of T-201, fr: Vanne d'isolement de T-201, needs: [instrument-air]}

# Accidents are what the verdicts judge. Each follows a release, at a `step` of its event tree or with a `probability`.
# Wallonia reads `reach`, France the people `exposed` off the site, and Switzerland the `damage`. All are fictional.
# Wallonia accepts T-201 by the frequency of each phenomenon: its pollutions and its domino effect are each rare enough.
accidents:
  toluene-spill-fire:
    name: Short fire of overflowed toluene
    fr: Feu bref du toluène débordé
    release: T-201/overflow
    probability: 0.05
    phenomenon: pool-fire
    reach: 25 m
    domino_reach: 3 m
    exposed: {sei: 0}
    lethal_offsite: false
    damage: {deaths: 0}
  toluene-roof-fire:
    name: Fire at the torn roof of T-201
    fr: Feu au toit déchiré de T-201
    release: T-201/implosion
    probability: 0.02
    phenomenon: pool-fire
    reach: 15 m
    domino_reach: 4 m
    exposed: {sei: 0}
    lethal_offsite: false
    damage: {deaths: 0}
  # A domino effect: it stays on the site, but its heat touches selected equipment, so it still counts.
  bund-fire:
    name: Lasting fire in the solvent bund
    fr: Feu prolongé de la cuvette des solvants
    release: T-201/tank-failure
    step: spread
    phenomenon: pool-fire
    reach: 45 m
    domino_reach: 20 m
    exposed: {sei: 0}
    lethal_offsite: false
    damage: {injured: 3}
  # A pollution has no reach, and always counts.
  river-pollution:
    name: Toluene in the river
    fr: Toluène dans la rivière
    release: T-201/tank-failure
    step: pollution
    phenomenon: pollution
    exposed: {sei: 0}
    lethal_offsite: false
    damage: {water_volume: 3e6 m3}
  well-pollution:
    name: Toluene in the town well
    fr: Toluène dans le captage communal
    release: T-201/floor-leak
    step: seepage
    phenomenon: pollution
    exposed: {sei: 0}
    lethal_offsite: false
    damage: {groundwater: 2e4 person-months, wells: [3000 l/min]}
