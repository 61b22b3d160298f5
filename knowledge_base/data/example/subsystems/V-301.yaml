# Ammonia storage. It shows a dependence that nobody declared, and that Causetree finds from the components.

subsystems:
  V-301:
    name: Ammonia storage vessel
    fr: Réservoir d'ammoniac
    description: Horizontal vessel at ambient temperature, designed for 22 barg. The tanker's pump can exceed that.
    section: ammonia
    equipment: pressure-vessel
    material: carbon-steel
    temperature: 15 °C
    pressure: 6.3 barg
    volume: 60 m3
    components: [V-301, LT-301]
    weak_points:
      - {name: Liquid outlet nozzle, fr: Piquage de sortie du liquide}
      - {name: Small-bore instrument connections, fr: Petits piquages d'instruments}
    contents:
      - {substance: ammonia, state: liquid, quantity: 30 t, abnormal_quantity: 37 t}
      - {substance: air, state: gas, unwanted: true, comment: Left in after an inspection}

    releases:
      relief-discharge:
        name: Liquid ammonia from the relief valves
        fr: Ammoniac liquide aux soupapes
        category: toxic-gas
        quantity: 1.5 t
        steps:
          - id: plume
            name: A cold plume falls to the ground
            fr: Retombée d'un panache froid
            type: propagation
            measures: [emergency-plan]
            steps:
              - {id: exposure, name: People on site are exposed, fr: Exposition du personnel, type: impact}
      rupture: {name: Rupture of the vessel, fr: Rupture du réservoir, category: toxic-gas, quantity: 30 t}
      crack: {name: Leak from a cracked weld, fr: Fuite par une soudure fissurée, category: toxic-gas, quantity: 2 t}

    cause_sources:
      # GAP: on paper, 0.1/yr × 0.1 × 0.01 meets 1e-4/yr. But the alarm and the trip both get their signal from LT-301
      # (see `components` below), so only the better one counts. Give LY-303 a transmitter of its own and it closes.
      overfill:
        name: Filling until the vessel is full of liquid
        fr: Remplissage jusqu'au plein hydraulique
        type: high-pressure
        effect: Hydraulic overpressure
        effect_fr: Surpression hydraulique
        causes:
          - id: early-delivery
            event: A full load is delivered too early
            fr: Livraison prématurée d'une citerne complète
            frequency: 0.1/yr
            basis: frequent-task-error
        measures: [LAH-301, LSHH-303]
        releases: {relief-discharge: [], rupture: [PSV-301]}

      stress-corrosion:
        name: Stress corrosion cracking by ammonia
        fr: Corrosion sous contrainte par l'ammoniac
        type: corrosion
        lopa: false
        effect: Cracks at the welds
        effect_fr: Fissuration des soudures
        gate: and
        causes:
          - {id: oxygen, event: Air gets in, fr: Entrée d'air, measures: [air-purge-301]}
          - {id: dry, condition: The ammonia is too dry, fr: Ammoniac trop sec, measures: [water-content]}
          - {id: stress, condition: The welds hold residual stress, fr: Soudures contraintes, measures: [pwht-301]}
        releases: {crack: [inspection-301]}

measures:
  LAH-301:
    name: High-level alarm of V-301
    fr: Alarme de niveau haut de V-301
    type: alarm
    pfd: 0.1
    basis: alarm-pfd
    test_interval: 1 yr
    uses: [LI-301, panel-operator]
    effectiveness: Sounds at 85 %, which leaves 25 minutes to stop unloading.
  LSHH-303:
    name: High-level trip of V-301
    fr: Sécurité de niveau haut de V-301
    type: sif
    pfd: 0.01
    basis: sil-2-pfd
    test_interval: 1 yr
    uses: [LY-303, SIS-1, XV-301]
    fail_safe: [power, instrument-air]
    effectiveness: Shuts the filling line at 90 %.
    independence: Runs in the safety PLC, apart from the control system.
  PSV-301:
    name: Relief valves of V-301
    fr: Soupapes de V-301
    type: relief-valve
    pfd: 0.01
    basis: relief-valve-pfd
    test_interval: 3 yr
    reliability: Two valves on a changeover. Only one is in service, so they count as one.
    attention_points:
      - name: Can rain or ice block the outlet?
        fr: La pluie ou la glace peut-elle boucher l'échappement ?
        type: inspection
        description: The stacks have caps and drain holes, which are checked monthly.
  air-purge-301: {name: Air purged before the first fill, fr: Purge de l'air avant remplissage, type: procedure}
  water-content: {name: Water content checked on delivery, fr: Teneur en eau contrôlée à réception, type: procedure}
  pwht-301: {name: Welds stress-relieved, fr: Soudures détensionnées, type: passive}
  inspection-301:
    name: Crack testing of the welds of V-301
    fr: Recherche de fissures aux soudures de V-301
    type: inspection
    test_interval: 6 yr

components:
  LT-301: {name: Level transmitter of V-301, fr: Transmetteur de niveau de V-301}
  LI-301: {name: Level reading in the control system, fr: Mesure de niveau en conduite, needs: [LT-301, DCS-1]}
  LY-303: {name: Signal repeater to the safety PLC, fr: Répéteur vers l'automate de sécurité, needs: [LT-301]}
