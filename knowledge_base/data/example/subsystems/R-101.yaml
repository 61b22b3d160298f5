# The batch reactor. It shows nested gates, repeated causes, and a failure rate turned into an unavailability.

subsystems:
  R-101:
    name: Resin reactor
    fr: Réacteur de résine
    description: >-
      Jacketed reactor with a reflux condenser, designed for 6 barg and full vacuum. Toluene is charged and heated, then
      styrene and initiator are fed over four hours. The batch is cooled, and blown out with nitrogen.
    links: [PID-100 sheet 1, Relief calculation RC-101]
    section: reaction
    equipment: reactor
    material: stainless-steel
    features: [batch, agitated, heated, cooled, inerted, insulated, indoors, sight-glass]
    temperature: 110 °C
    pressure: 0.1 barg
    volume: 12 m3
    position: [70 m, 60 m]
    radius: 1.2 m
    public_distance: 180 m
    seveso_categories: [P5b]        # flammable liquid near its boiling point, in a reaction that can run away
    components: [R-101, E-101, M-101, P-105]
    weak_points:
      - {name: Agitator seal, fr: Garniture de l'agitateur}
      - {name: Sight glass on the manway, fr: Hublot du trou d'homme}
      - {name: Bottom valve, fr: Vanne de fond}
    contents:
      - {substance: toluene, state: liquid, quantity: 4 t, comment: At the start of a batch}
      - {substance: styrene, state: liquid, quantity: 200 kg, abnormal_quantity: 4 t, comment: Unreacted monomer}
      - {substance: initiator, state: liquid, quantity: 5 kg, abnormal_quantity: 60 kg}
      - {substance: resin-solution, state: liquid, quantity: 8 t, comment: At the end of a batch}
      - {substance: nitrogen, state: gas}
      - {substance: water, state: liquid, unwanted: true, comment: From a leaking condenser tube}
    reactions: [resin-polymerisation]

    releases:
      rupture:
        name: Rupture of the reactor
        fr: Rupture du réacteur
        examines: [rupture, massive-release]
        origin: vessel-rupture
        target: 1e-5/yr             # a typed target, where the matrix does not tell the whole story
        steps:
          - id: cloud
            name: Vapour fills the building
            fr: Vapeurs dans tout le bâtiment
            type: propagation
            probability: 1
            measures: [zoning]
            steps:
              - id: explosion
                name: Explosion in the building
                fr: Explosion dans le bâtiment
                type: impact
                probability: 0.5
                basis: fictional
                steps:
                  - id: collapse
                    name: The building collapses
                    fr: Effondrement du bâtiment
                    type: damage
                    probability: 1
                    branch_measures: [blast-panels]
                    measures: [emergency-plan]
                    steps:
                      - {id: deaths, name: Operators die, fr: Décès d'opérateurs, type: victims, probability: 1}
      relief-discharge:
        name: Discharge to the catch tank
        fr: Décharge vers le bac de recueil
        target: 1e-2/yr
        examines: [eruption, overflow, ingress]
      spill:
        name: Spill from the bottom valve
        fr: Épandage par le fond
        examines: [liquid-leak]
        origin: open-connection
        category: flammable-liquid
        quantity: 4 t
      vapour:
        name: Vapour from the manway
        fr: Vapeurs au trou d'homme
        examines: [gas-leak]
        category: flammable-gas
        quantity: 30 kg
      backflow:
        name: Batch in the cooling water
        fr: Milieu réactionnel dans l'eau de refroidissement
        examines: [backflow]
        impossible: The cooling water stands at a higher pressure than the reactor can reach.

    cause_sources:
      runaway:
        name: Heat of polymerisation
        fr: Chaleur de polymérisation
        origin: reactor-cooling-loss
        type: high-pressure
        effect: Overpressure
        effect_fr: Surpression
        causes:
          - id: overfeed
            event: Styrene is fed too fast
            fr: Coulée de styrène trop rapide
            causes:
              - id: feeding
                condition: Styrene is being fed
                fr: Coulée de styrène en cours
                fraction: 12 %
                basis: fictional, 250 feeds of 4 h a year
                measures: [FIC-101]
          - id: overheating
            event: The jacket runs too hot
            fr: Double enveloppe trop chaude
            causes:
              # A repeat brings the cause and its number, but not the measures written on the original.
              - {same_as: feeding, measures: [TIC-102]}
          - id: no-cooling
            event: Cooling is lost during the feed
            fr: Perte du refroidissement pendant la coulée
            gate: and
            causes:
              - id: no-flow
                event: Cooling water stops
                fr: Arrêt de l'eau de refroidissement
                causes:
                  - id: pump-stops
                    event: The cooling water pump stops
                    fr: Arrêt de la pompe d'eau de refroidissement
                    frequency: 0.1/yr
                    basis: pump-failure
                    fails: [P-105]
                  # `fails` takes away the credit of every measure that relies on what has failed.
                  - id: blackout
                    event: Site power is lost
                    fr: Perte de l'électricité du site
                    frequency: 0.1/yr
                    basis: utility-loss
                    fails: [power]
              - {same_as: feeding}
        measures: [TSHH-103]
        # One effect, two releases: the disc prevents the rupture, and causes the discharge.
        releases: {rupture: [PSE-101], relief-discharge: []}

      # GAP: stopping the feed is no help once the monomer is in, so TSHH-103 is not in this tree. See action A-1.
      accumulation:
        name: Late start of the reaction in accumulated monomer
        fr: Démarrage tardif de la réaction après accumulation de monomère
        origin: reagent-accumulation
        type: high-pressure
        effect: Overpressure
        effect_fr: Surpression
        causes:
          - id: no-initiator
            event: The initiator feed is opened late
            fr: Ouverture tardive de la coulée d'amorceur
            frequency: 0.1/yr
            basis: frequent-task-error
            fails: [field-operator]
            measures: [exotherm-check]
        releases: {rupture: [PSE-101], relief-discharge: []}

      ignition:
        name: Ignition of toluene vapour during charging
        fr: Inflammation des vapeurs de toluène au chargement
        origin: static-ignition-of-vapour
        type: high-pressure
        effect: Explosion pressure
        effect_fr: Pression d'explosion
        gate: and
        causes:
          - id: static
            event: A drum of additive is charged unearthed
            fr: Chargement d'un fût d'additif sans mise à la terre
            frequency: 0.1/yr
            basis: frequent-task-error
          # Beneath a condition, a failure rate with a restore time counts as a fraction of time: 0.1/yr × 8 h.
          - id: explosive-mixture
            condition: The vapour space holds air
            fr: Présence d'air dans le ciel gazeux
            causes:
              - {id: charging, condition: Charging lets air in, fr: Entrée d'air au chargement, measures: [purge-101]}
        releases: {rupture: []}

      open-bottom:
        name: Charging with the bottom valve open
        fr: Chargement avec la vanne de fond ouverte
        origin: drain-left-open
        type: process-opening
        effect: Toluene runs straight out
        effect_fr: Écoulement direct du toluène
        causes:
          - id: left-open
            event: The valve is left open after cleaning
            fr: Vanne restée ouverte après nettoyage
            frequency: 0.1/yr
            basis: frequent-task-error
            fails: [field-operator]
        measures: [ZSC-104, ASHH-106]
        releases: {spill: []}

      manway:
        name: Opening the manway on a hot batch
        fr: Ouverture du trou d'homme sur un lot chaud
        origin: open-manway-charging
        type: manual-opening
        effect: Hot vapour escapes
        effect_fr: Sortie de vapeurs chaudes
        causes:
          - id: too-early
            event: The manway is opened before the batch has cooled
            fr: Ouverture avant refroidissement du lot
            frequency: 0.1/yr
            basis: frequent-task-error
            measures: [manway-lock]
        releases: {vapour: []}

measures:
  FIC-101:
    name: Flow control of the styrene feed
    fr: Régulation du débit de styrène
    type: control-loop
    failure_rate: 0.1/yr
    basis: control-loop-failure
    uses: [FT-101, DCS-1, FV-101]
  TIC-102:
    name: Temperature control of R-101
    fr: Régulation de température de R-101
    type: control-loop
    failure_rate: 0.1/yr
    basis: control-loop-failure
    uses: [TT-102, DCS-1, TV-102, P-105]
  TSHH-103:
    name: High-temperature trip of R-101
    fr: Sécurité de température haute de R-101
    type: sif
    pfd: 0.01
    basis: sil-2-pfd
    test_interval: 1 yr
    uses: [TT-103, SIS-1, XV-103A, XV-103B]
    fail_safe: [power, instrument-air]
    effectiveness: Shuts the feeds and the steam at 120 °C. The monomer then present cannot lift the disc.
    independence: Its probe, thermowell and valves are separate from those of the control loops.
    reliability: Both valves are stroked at the end of every batch.
    attention_points:
      - name: Does polymer on the thermowell slow it?
        fr: Un dépôt de polymère sur le doigt de gant la ralentit-il ?
        type: inspection
        description: The thermowell is looked at during each monthly clean.
  PSE-101:
    name: Rupture disc of R-101
    fr: Disque de rupture de R-101
    type: rupture-disc
    pfd: 0.01
    basis: rupture-disc-pfd
    test_interval: 1 yr
    effectiveness: Bursts at 3 barg, into a catch tank.
    reliability: A nitrogen sweep keeps polymer off the disc, so the service is taken as clean.
    attention_points:
      - name: Is it sized for two-phase flow?
        fr: Est-il dimensionné pour un écoulement diphasique ?
        type: design-calculation
        description: Yes, for the whole monomer charge reacting at once (RC-101).
      - name: Can the discharge line bear the thrust?
        fr: La ligne de décharge supporte-t-elle la poussée ?
        type: design-specification
        description: It is anchored at both bends.
  exotherm-check:
    name: Heat release confirmed after the first tenth of the feed
    fr: Contrôle de l'exothermie après le premier dixième de la coulée
    type: procedure
    pfd: 0.1
    basis: human-action-pfd
    uses: [panel-operator, TT-102, DCS-1]
  purge-101:
    name: Nitrogen purge of R-101
    fr: Balayage à l'azote de R-101
    type: control-loop
    failure_rate: 0.1/yr
    restore_time: 8 h
    basis: regulator-failure; the restore time is fictional
    uses: [PCV-110, nitrogen-supply]
    reliability: The oxygen content is measured once a shift, and charging stops if it is high.
  ZSC-104:
    name: Charging blocked unless the bottom valve is shut
    fr: Chargement interdit si la vanne de fond est ouverte
    type: control-loop
    pfd: 0.1
    basis: control-loop-pfd
    test_interval: 1 yr
    uses: [ZS-104, DCS-1, XV-105]
    fail_safe: [power, instrument-air]
  ASHH-106:
    name: Vapour detection under R-101 stops the toluene pump
    fr: Arrêt de la pompe de toluène sur détection de vapeurs sous R-101
    type: sif
    pfd: 0.1
    basis: sil-1-pfd
    test_interval: 6 months
    uses: [AT-106, GDS-1, contactor-201]
    fail_safe: [power]
  manway-lock:
    name: Trapped-key lock on the manway
    fr: Serrure à clé prisonnière du trou d'homme
    type: mechanical-trip
    pfd: 0.1
    basis: mechanical-trip-pfd
    test_interval: 1 yr
    effectiveness: The key is freed only below 40 °C, with the vent open.
  blast-panels:
    name: Light wall panels on the reactor building
    fr: Parois soufflables du bâtiment de réaction
    type: explosion-protection

components:
  FV-101: {name: Styrene control valve, fr: Vanne de régulation du styrène, needs: [instrument-air]}
  TV-102: {name: Jacket control valve, fr: Vanne de régulation de la double enveloppe, needs: [instrument-air]}
  P-105: {name: Cooling water pump, fr: Pompe d'eau de refroidissement, needs: [power, cooling-water]}
  XV-103A: {name: Feed shut-off valve, fr: Vanne d'isolement des coulées, needs: [instrument-air]}
  XV-103B: {name: Steam shut-off valve, fr: Vanne d'isolement de la vapeur, needs: [instrument-air]}
  XV-105: {name: Toluene charging valve, fr: Vanne de chargement du toluène, needs: [instrument-air]}

# Fictional figures. Wallonia accepts R-101 by distance, though LOPA finds a gap: the one protects the public, and the
# other the operators too.
accidents:
  reactor-explosion:
    name: Explosion of the reactor building
    fr: Explosion du bâtiment de réaction
    release: R-101/rupture
    step: explosion
    phenomenon: vce
    reach: 110 m
    domino_reach: 40 m
    exposed: {sei: 0}
    lethal_offsite: false
    damage: {deaths: 3, injured: 8}
  catch-tank-flash:
    name: Flash fire at the catch tank
    fr: Feu de nuage au bac de recueil
    release: R-101/relief-discharge
    probability: 0.02
    phenomenon: flash-fire
    reach: 20 m
    domino_reach: 5 m
    exposed: {sei: 0}
    lethal_offsite: false
    damage: {deaths: 0}
  reactor-spill-fire:
    name: Pool fire under the reactor
    fr: Feu de nappe sous le réacteur
    release: R-101/spill
    probability: 0.1
    phenomenon: pool-fire
    reach: 25 m
    domino_reach: 10 m
    exposed: {sei: 0}
    lethal_offsite: false
    damage: {injured: 2}
  manway-flash:
    name: Flash fire at the manway
    fr: Feu de nuage au trou d'homme
    release: R-101/vapour
    probability: 0.02
    phenomenon: flash-fire
    reach: 6 m
    domino_reach: 2 m
    exposed: {sei: 0}
    lethal_offsite: false
    damage: {injured: 1}
