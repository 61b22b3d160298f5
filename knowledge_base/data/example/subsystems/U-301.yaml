# Ammonia unloading. It shows one cause source that leads to a small release and a large one, each with its own target.

subsystems:
  U-301:
    name: Ammonia unloading station
    fr: Poste de dépotage d'ammoniac
    description: A road tanker is pumped into V-301 through a DN 50 hose, about 20 times a year.
    section: ammonia
    equipment: loading-station
    material: carbon-steel
    features: [flexible-hose]
    temperature: 15 °C
    pressure: 9 barg
    position: [-26 m, 88 m]
    public_distance: 200 m
    boundary_distance: 80 m
    flow: 20 t/h
    components: [hose-301, XV-301, XV-302]
    weak_points:
      - {name: Liquid hose, fr: Flexible de liquide}
      - {name: Hose coupling, fr: Raccord du flexible}
    contents:
      - {substance: ammonia, state: liquid, quantity: 16 t, comment: One tanker; present only during a delivery}

    releases:
      hose-contents: {name: Contents of the hose, fr: Contenu du flexible, category: toxic-gas, quantity: 15 kg}
      pipe-rupture:
        name: Rupture of the filling line
        fr: Rupture de la ligne
        examines: [rupture, gas-leak]
        category: toxic-gas
        quantity: 60 kg
      tanker-empties:
        name: The tanker empties through the broken hose
        fr: Vidange de la citerne par le flexible rompu
        origin: hose-rupture
        category: toxic-gas
        quantity: 16 t
        examines: [liquid-leak, massive-release]
        steps:
          - id: cloud
            name: Dense cloud of ammonia
            fr: Nuage dense d'ammoniac
            type: propagation
            probability: 1
            steps:
              - id: on-site
                name: People at the station are exposed
                fr: Exposition du personnel au poste
                type: impact
                probability: 1
                measures: [escape-masks]
                steps:
                  - id: injuries
                    name: Burns to lungs and eyes
                    fr: Brûlures des poumons et des yeux
                    type: damage
                    probability: 0.5
                    basis: fictional
              - id: off-site
                name: The cloud reaches the nearest houses
                fr: Le nuage atteint les premières habitations
                type: impact
                probability: 0.2
                basis: fictional share of the time that the air is stable enough to carry it so far
                branch_measures: [water-curtain]
                measures: [emergency-plan]
                steps:
                  - {id: residents, name: People are poisoned, fr: Intoxications, type: victims, probability: 1}
      overflow:
        name: Overflow or eruption
        fr: Débordement ou éruption
        examines: [overflow, eruption]
        impossible: The station only empties tankers, and holds nothing of its own.

    cause_sources:
      # GAP: every measure counts, and they are still not enough for the large release. See action A-3.
      hose-failure:
        name: Flexing and ageing of the hose
        fr: Flexions et vieillissement du flexible
        origin: hose-wear
        type: fatigue
        effect: The hose bursts
        effect_fr: Éclatement du flexible
        causes:
          - id: worn-hose
            event: The hose is weakened
            fr: Flexible affaibli
            frequency: 0.1/yr
            basis: hose-failure
            fails: [hose-301]
            measures: [hose-test]
        releases: {hose-contents: [], tanker-empties: [XFV-301, ASHH-305]}

      drive-away:
        name: The tanker moves while connected
        fr: Déplacement du camion encore raccordé
        origin: drive-away-while-connected
        type: other-stress
        effect: The hose is pulled
        effect_fr: Traction sur le flexible
        causes:
          - id: early-start
            event: The driver sets off too soon
            fr: Départ prématuré du chauffeur
            frequency: 0.1/yr
            basis: frequent-task-error
            fails: [driver]
            measures: [brake-interlock]
        measures: [breakaway-301]
        releases: {hose-contents: [], tanker-empties: [XFV-301, ASHH-305]}

      uncoupling:
        name: Uncoupling a hose that still holds liquid
        fr: Désaccouplement d'un flexible encore plein
        origin: coupling-and-uncoupling
        type: manual-opening
        effect: Liquid sprays from the coupling
        effect_fr: Projection de liquide au raccord
        causes:
          - id: not-vented
            event: The hose is not vented to the scrubber
            fr: Flexible non purgé vers le laveur
            frequency: 0.1/yr
            basis: frequent-task-error
            fails: [driver]
            measures: [gauge-check]
        releases: {hose-contents: []}

      trapped-liquid:
        name: Expansion of liquid trapped in the filling line
        fr: Dilatation du liquide enfermé dans la ligne
        origin: trapped-liquid-expansion
        type: high-pressure
        effect: Overpressure
        effect_fr: Surpression
        causes:
          - id: blocked-in
            event: The line is shut in full, and warms up
            fr: Ligne isolée pleine, qui se réchauffe
            frequency: 0.1/yr
            basis: frequent-task-error
        releases: {pipe-rupture: [TRV-302]}
    ruled_out:
      fire: In the open air, ammonia is diluted below its flammable range before it meets an ignition source.
      pollution: The yard drains to a closed basin, which is emptied only after analysis.

measures:
  hose-test:
    name: Hose inspected and leak-tested before each delivery
    fr: Examen et test d'étanchéité du flexible avant chaque dépotage
    type: procedure
    pfd: 0.1
    basis: human-action-pfd
    uses: [field-operator]
  gauge-check:
    name: Operator confirms zero pressure before uncoupling
    fr: Contrôle de la pression nulle par l'opérateur avant désaccouplement
    type: procedure
    pfd: 0.1
    basis: human-action-pfd
    uses: [field-operator, PI-302]
  brake-interlock:
    name: Brakes held on while the tanker's valve cabinet is open
    fr: Freins bloqués tant que le coffre des vannes est ouvert
    type: mechanical-trip
    pfd: 0.1
    basis: mechanical-trip-pfd
    test_interval: 1 yr
  breakaway-301:
    name: Self-sealing breakaway coupling
    fr: Raccord cassant auto-obturant
    type: mechanical-trip
    pfd: 0.1
    basis: mechanical-trip-pfd
    test_interval: 1 yr
  XFV-301:
    name: Excess-flow valve of the tanker
    fr: Limiteur de débit de la citerne
    type: mechanical-trip
    pfd: 0.1
    basis: mechanical-trip-pfd
    test_interval: 1 yr
    effectiveness: Shuts on a full-bore break. A smaller leak does not close it.
    attention_points:
      - name: Who tests a valve that belongs to the haulier?
        fr: Qui teste un organe qui appartient au transporteur ?
        type: organisation
        description: The contract requires a yearly certificate, which is checked at the gate.
  ASHH-305:
    name: Ammonia detection isolates both ends of the hose
    fr: Isolement des deux extrémités du flexible sur détection d'ammoniac
    type: sif
    pfd: 0.1
    basis: sil-1-pfd
    test_interval: 6 months
    uses: [AT-305, GDS-1, XV-301, XV-302]
    fail_safe: [power, instrument-air]
  TRV-302:
    name: Thermal relief valve of the filling line
    fr: Soupape d'expansion thermique de la ligne
    type: relief-valve
    pfd: 0.01
    basis: relief-valve-pfd
    test_interval: 3 yr
    effectiveness: Discharges into V-301.
  water-curtain:
    name: Water curtain around the station
    fr: Rideau d'eau autour du poste
    type: mitigation
    pfd: 0.1
    basis: fictional
    test_interval: 3 months
    uses: [fire-water]
  escape-masks:
    name: Masks worn during unloading
    fr: Port du masque pendant le dépotage
    type: mitigation
    uses: [driver, field-operator]

components:
  XV-301: {name: Shut-off valve on the filling line, fr: Vanne d'isolement de la ligne, needs: [instrument-air]}
  XV-302: {name: Foot valve of the tanker, fr: Clapet de fond de la citerne, needs: [instrument-air]}

# Fictional figures. Wallonia accepts U-301 only on a justification. In low wind, tanker-near-cloud would reach the
# houses too, and nothing justifies that.
accidents:
  hose-puff:
    name: Puff of ammonia from the hose
    fr: Bouffée d'ammoniac au flexible
    release: U-301/hose-contents
    probability: 1
    phenomenon: toxic-cloud
    reach: 25 m
    release_duration: 3 min
    exposed: {sei: 0}
    lethal_offsite: false
    damage: {deaths: 0}
  line-puff:
    name: Puff of ammonia from the filling line
    fr: Bouffée d'ammoniac à la ligne
    release: U-301/pipe-rupture
    probability: 1
    phenomenon: toxic-cloud
    reach: 50 m
    release_duration: 3 min
    exposed: {sei: 0}
    lethal_offsite: false
    damage: {injured: 1}
  tanker-near-cloud:
    name: Tanker cloud that stops short of the houses
    fr: Nuage de la citerne, en deçà des habitations
    release: U-301/tanker-empties
    step: on-site
    phenomenon: toxic-cloud
    reach: 170 m
    release_duration: 45 min
    exposed: {sels: 0, sel: 0, sei: 6}
    lethal_offsite: false
    damage: {injured: 8}
  tanker-far-cloud:
    name: Tanker cloud over the houses
    fr: Nuage de la citerne sur les habitations
    release: U-301/tanker-empties
    step: off-site
    phenomenon: toxic-cloud
    reach: 600 m
    release_duration: 45 min
    # A written reason lets Wallonia accept a frequency over its limit. Written here, it covers this accident alone.
    justification: >-
      Four independent measures stand between a worn hose and the houses, and every delivery is attended.
      A loading arm is being studied (action A-3).
    exposed: {sels: 2, sel: 8, sei: 150}
    damage: {deaths: 4, injured: 60}
