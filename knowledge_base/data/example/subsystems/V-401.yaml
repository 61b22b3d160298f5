# The LPG vessel. It shows a declared dependence, and a release with several outcomes.

subsystems:
  V-401:
    name: Propane storage vessel
    fr: Réservoir de propane
    description: Horizontal vessel above ground, designed for 17 barg. It feeds the boiler and is filled by road.
    section: lpg
    equipment: pressure-vessel
    material: carbon-steel
    temperature: 15 °C
    pressure: 6.3 barg
    volume: 80 m3
    position: [-78 m, 0 m]
    radius: 1.5 m
    public_distance: 120 m
    components: [V-401, XV-401]
    weak_points:
      - {name: Water drain, fr: Purge d'eau}
      - {name: Flanges of the liquid outlet, fr: Brides de la sortie de liquide}
    contents:
      - {substance: propane, state: liquid, quantity: 34 t, abnormal_quantity: 40 t}
      - {substance: water, state: liquid, unwanted: true, comment: Settles out of deliveries}

    releases:
      bleve:
        name: BLEVE
        target: 1e-6/yr             # stricter than the matrix, because the fireball would reach past the fence
        examines: [massive-release]
        justification: >-
          The vessel has both fireproofing and a deluge. Burying it would cost far more than the risk that it removes
          (option mound).
        steps:
          - id: fireball
            name: Fireball
            fr: Boule de feu
            type: impact
            probability: 1
            measures: [emergency-plan]
            steps:
              - {id: deaths, name: People are killed, fr: Décès, type: victims, probability: 1}
      rupture:
        name: Cold rupture of the vessel
        fr: Rupture à froid
        origin: vessel-rupture
        category: flammable-gas
        quantity: 34 t
        steps:
          - id: gasket
            name: The manway gasket blows
            fr: Le joint cède
            probability: 0.8
            basis: fictional
            steps:
              - {id: jet, name: The jet ignites, fr: Le jet s'enflamme, probability: 0.3, basis: fictional}
          - id: burst
            name: The shell tears open
            fr: La virole se déchire
            probability: 0.2
            basis: fictional
            steps:
              - {id: early, name: Ignition at once, fr: Inflammation immédiate, probability: 0.4, basis: fictional}
              - {id: late, name: Late ignition, fr: Inflammation retardée, probability: 0.4, basis: fictional}
      relief-discharge:
        name: Relief valve lifts
        fr: Rejet à la soupape
        category: flammable-gas
        quantity: 400 kg
        examines: [overflow, gas-leak]
      open-drain:
        name: Liquid propane from the drain
        fr: Propane liquide à la purge
        examines: [liquid-leak]
        origin: open-connection
        category: flammable-gas
        quantity: 3 t
        steps:
          - {id: jet-fire, name: Jet fire, fr: Feu torche, type: impact, probability: 0.1, basis: fictional}
          - id: cloud
            name: A cloud drifts along the ground
            fr: Dérive d'un nuage au sol
            type: propagation
            probability: 0.9
            basis: fictional
            measures: [zoning]
            steps:
              - id: flash-fire
                name: Flash fire
                fr: Feu de nuage
                type: impact
                probability: 0.3
                basis: fictional
                steps:
                  - {id: burns, name: People in it are burnt, fr: Brûlés dans le nuage, type: victims, probability: 1}
      eruption:
        name: Eruption of the contents
        fr: Éruption du contenu
        examines: [eruption]
        impossible: The propane is never hot enough to boil the water beneath it.

    cause_sources:
      fire:
        name: Fire around the vessel
        fr: Incendie autour du réservoir
        origin: fire-weakens-wall
        type: high-temperature
        effect: The dry wall overheats
        effect_fr: Surchauffe de la paroi non mouillée
        causes:
          - {id: tanker-fire, event: A tanker catches fire, fr: Feu de camion, frequency: 1e-3/yr, basis: fictional}
          - {id: flange-fire, event: A flange leak ignites, fr: Fuite enflammée, frequency: 5e-4/yr, basis: fictional}
        # The relief valve is not here: it holds the pressure, but a wall this hot fails below the set point.
        measures: [deluge-401, fireproofing-401]
        releases: {bleve: []}

      overfill:
        name: Filling until the vessel is full of liquid
        fr: Remplissage jusqu'au plein hydraulique
        origin: hydraulic-overfill
        type: high-pressure
        effect: Hydraulic overpressure
        effect_fr: Surpression hydraulique
        causes:
          - id: misread-gauge
            event: The driver fills past the maximum level
            fr: Le chauffeur dépasse le niveau maximal
            frequency: 0.1/yr
            basis: frequent-task-error
            fails: [driver]
        measures: [LSHH-402]
        releases: {relief-discharge: [], rupture: [PSV-401]}

      draining:
        name: Draining water from the vessel
        fr: Purge de l'eau du réservoir
        origin: water-draw-off
        type: manual-opening
        effect: Propane follows the water
        effect_fr: Le propane suit l'eau
        causes:
          - id: ice-plug
            event: The valves are worked in the wrong order, and an ice plug blows out
            fr: Manœuvre des vannes dans le mauvais ordre, puis expulsion d'un bouchon de glace
            frequency: 0.01/yr
            basis: rare-task-error
            measures: [HV-403, HV-404]      # only one of the two counts: see depends_on
        releases: {open-drain: [ASHH-405]}

measures:
  deluge-401:
    name: Water deluge on V-401
    fr: Arrosage de V-401
    type: mitigation
    pfd: 0.1
    basis: deluge-pfd
    test_interval: 3 months
    uses: [fire-water, fusible-loop-401]
  fireproofing-401:
    name: Fireproofing of V-401 and its saddles
    fr: Ignifugeage de V-401 et de ses berceaux
    type: passive
    pfd: 0.01
    basis: fictional
    effectiveness: Rated for two hours of jet fire.
    attention_points:
      - name: Does the steel corrode beneath it?
        fr: L'acier se corrode-t-il sous le revêtement ?
        type: inspection
        description: Cracks are sealed yearly, and the wall is measured from inside at each inspection.
  LSHH-402:
    name: High-level trip of V-401
    fr: Sécurité de niveau haut de V-401
    type: sif
    pfd: 0.01
    basis: sil-2-pfd
    test_interval: 1 yr
    uses: [LS-402, SIS-1, XV-402]
    fail_safe: [power, instrument-air]
  PSV-401:
    name: Relief valve of V-401
    fr: Soupape de V-401
    type: relief-valve
    pfd: 0.01
    basis: relief-valve-pfd
    test_interval: 3 yr
  HV-403:
    name: Spring-return drain valve
    fr: Vanne de purge à rappel
    type: mechanical-trip
    pfd: 0.1
    basis: mechanical-trip-pfd
    test_interval: 1 yr
  HV-404:
    name: Second operator shuts the upstream drain valve
    fr: Fermeture de la vanne amont par un second opérateur
    type: procedure
    pfd: 0.1
    basis: fictional
    depends_on: [HV-403]            # for a common cause that no shared component shows
    independence: The same flashing propane can freeze both valves open.
  ASHH-405:
    name: Gas detection shuts the foot valve of V-401
    fr: Fermeture du clapet de fond de V-401 sur détection de gaz
    type: sif
    pfd: 0.1
    basis: sil-1-pfd
    test_interval: 6 months
    uses: [AT-405, GDS-1, XV-401]
    fail_safe: [power, instrument-air]
    effectiveness: The drain is taken off downstream of the foot valve, which sits inside the vessel.

components:
  XV-401: {name: Foot valve of V-401, fr: Clapet de fond de V-401, needs: [instrument-air]}
  XV-402: {name: Inlet shut-off valve of V-401, fr: Vanne d'isolement de V-401, needs: [instrument-air]}

# Fictional figures. Wallonia accepts V-401 only on the justification of its BLEVE, which covers no other release: the
# cold rupture has to be rare enough by itself.
accidents:
  bleve-fireball:
    name: BLEVE of the propane vessel
    fr: BLEVE du réservoir de propane
    release: V-401/bleve
    step: fireball
    phenomenon: fireball
    reach: 300 m
    domino_reach: 110 m
    exposed: {sels: 4, sel: 9, sei: 80}
    damage: {deaths: 10, injured: 70}
  burst-fireball:
    name: Fireball from the burst propane vessel
    fr: Boule de feu du réservoir de propane éclaté
    release: V-401/rupture
    step: early
    phenomenon: fireball
    reach: 260 m
    domino_reach: 100 m
    exposed: {sels: 3, sel: 7, sei: 60}
    damage: {deaths: 8, injured: 50}
  propane-explosion:
    name: Explosion of a drifting propane cloud
    fr: Explosion d'un nuage de propane dérivant
    release: V-401/rupture
    step: late
    phenomenon: vce
    reach: 350 m
    domino_reach: 60 m
    exposed: {sels: 5, sel: 12, sei: 110}
    damage: {deaths: 12, injured: 90}
  gasket-jet-fire:
    name: Jet fire at the manway of V-401
    fr: Feu torche au trou d'homme de V-401
    release: V-401/rupture
    step: jet
    phenomenon: jet-fire
    reach: 45 m
    domino_reach: 30 m
    exposed: {sei: 0}
    lethal_offsite: false
    damage: {injured: 2}
  relief-jet-fire:
    name: Jet fire at the relief valve of V-401
    fr: Feu torche à la soupape de V-401
    release: V-401/relief-discharge
    probability: 0.1
    phenomenon: jet-fire
    reach: 25 m
    domino_reach: 10 m
    exposed: {sei: 0}
    lethal_offsite: false
    damage: {deaths: 0}
  drain-jet-fire:
    name: Jet fire at the drain of V-401
    fr: Feu torche à la purge de V-401
    release: V-401/open-drain
    step: jet-fire
    phenomenon: jet-fire
    reach: 35 m
    domino_reach: 20 m
    exposed: {sei: 0}
    lethal_offsite: false
    damage: {injured: 1}
  drain-flash-fire:
    name: Flash fire from the drain of V-401
    fr: Feu de nuage depuis la purge de V-401
    release: V-401/open-drain
    step: flash-fire
    phenomenon: flash-fire
    reach: 70 m
    domino_reach: 10 m
    exposed: {sei: 0}
    lethal_offsite: false
    damage: {deaths: 1, injured: 2}
