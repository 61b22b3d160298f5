# The ammonia scrubber. It shows an unavailability, an OR of conditions, and a justified waiver.

subsystems:
  C-302:
    name: Ammonia vent scrubber
    fr: Laveur des évents d'ammoniac
    description: Packed column that washes the gas from hoses and lines with dilute sulphuric acid.
    section: ammonia
    equipment: scrubber
    material: plastic
    features: [continuous, shared-vent]
    temperature: 25 °C
    pressure: 0 barg
    volume: 4 m3
    position: [-36 m, 98 m]
    radius: 0.5 m
    public_distance: 200 m
    components: [C-302, P-302]
    weak_points:
      - {name: Stack open to the air, fr: Cheminée à l'air libre}
    contents:
      - {substance: water, state: liquid, quantity: 1.5 t}
      - {substance: sulphuric-acid, state: liquid, quantity: 150 kg, comment: Diluted in the water}
      - {substance: ammonia, state: gas, quantity: 1 kg, abnormal_quantity: 15 kg}

    releases:
      vent-release:
        name: Ammonia from the stack
        fr: Ammoniac à la cheminée
        examines: [rupture, gas-leak, massive-release]
        category: toxic-gas
        quantity: 15 kg
      liquid-ammonia:
        name: Escape of liquid ammonia
        fr: Sortie d'ammoniac liquide
        examines: [liquid-leak, overflow, eruption]
        impossible: Only gas comes to the scrubber, and its acid binds what dissolves.

    cause_sources:
      no-washing:
        name: Venting to a scrubber that is not running
        fr: Purge vers un laveur à l'arrêt
        origin: scrubber-breakthrough
        type: process-opening
        effect: Gas passes unwashed
        effect_fr: Passage de gaz non lavé
        gate: and
        causes:
          - {id: venting, event: A hose is vented, fr: Purge d'un flexible, frequency: 20/yr, basis: fictional}
          # Conditions under an OR add up: 0.002 + 0.002 of the time.
          - id: dry-packing
            condition: No liquor flows over the packing
            fr: Garnissage non arrosé
            causes:
              - {id: on-line, condition: The scrubber is on line, fr: Laveur en service, measures: [circulation-302]}
              - id: liquor-change
                condition: The liquor is being changed
                fr: Renouvellement de la solution en cours
                fraction: 0.002
                basis: fictional
        measures: [FSL-304]
        releases: {vent-release: []}

      spent-liquor:
        name: Exhaustion of the acid
        fr: Épuisement de l'acide
        origin: scrubber-breakthrough
        type: process-opening
        effect: Ammonia breaks through
        effect_fr: Percée d'ammoniac
        causes:
          - {id: absorbing, condition: Ammonia uses up the acid, fr: L'ammoniac consomme l'acide, measures: [AIC-306]}
        measures: [AAH-307]
        releases: {vent-release: []}
    ruled_out:
      fire: In the open air, ammonia is diluted below its flammable range before it meets an ignition source.

measures:
  circulation-302:
    name: Circulation of the scrubbing liquor
    fr: Circulation de la solution de lavage
    type: other
    unavailability: 0.002
    basis: fictional
    uses: [P-302]
  FSL-304:
    name: Low liquor flow shuts the vent line
    fr: Fermeture de la ligne de purge sur débit bas de solution
    type: sif
    pfd: 0.1
    basis: sil-1-pfd
    test_interval: 1 yr
    uses: [FT-304, SIS-1, XV-304]
    fail_safe: [power, instrument-air]
  AIC-306:
    name: pH control of the scrubbing liquor
    fr: Régulation du pH de la solution de lavage
    type: control-loop
    failure_rate: 0.1/yr
    basis: control-loop-failure
    uses: [AT-306, DCS-1, P-306]
  AAH-307:
    name: Ammonia alarm at the stack
    fr: Alarme d'ammoniac à la cheminée
    type: alarm
    pfd: 0.1
    basis: alarm-pfd
    self_testing: true              # counts in place of a test interval
    uses: [AT-307, GDS-1, field-operator]
    effectiveness: The reading climbs for over 20 minutes before the liquor stops absorbing.
    reliability: The detector checks itself daily with a gas generator, and reports its own faults.
    # Both need power, so Causetree would call them dependent. A waiver must give its reason, which reports print.
    independent_of:
      AIC-306: They share only the site power. When that is lost, XV-304 shuts and no ammonia reaches the scrubber.

components:
  P-302: {name: Circulation pump, fr: Pompe de circulation, needs: [power]}
  P-306: {name: Acid dosing pump, fr: Pompe doseuse d'acide, needs: [power]}
  XV-304: {name: Shut-off valve on the vent line, fr: Vanne d'isolement des purges, needs: [instrument-air]}

# Fictional figures. Wallonia accepts C-302 by distance. The puff harms nobody off the site, but it is so frequent that
# the French grid puts it in MMR rank 1.
accidents:
  stack-puff:
    name: Puff of ammonia from the stack
    fr: Bouffée d'ammoniac à la cheminée
    release: C-302/vent-release
    probability: 1
    phenomenon: toxic-cloud
    reach: 15 m
    release_duration: 10 min
    exposed: {sei: 0}
    lethal_offsite: false
    damage: {deaths: 0}
