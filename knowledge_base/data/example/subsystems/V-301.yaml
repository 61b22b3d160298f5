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
    volume: 50 m3
    position: [-40 m, 86 m]
    radius: 1.3 m
    public_distance: 200 m
    boundary_distance: 80 m         # beyond the fence lies a haulier's yard, and then the first houses
    components: [V-301, LT-301]
    weak_points:
      - {name: Liquid outlet nozzle, fr: Piquage de sortie du liquide}
      - {name: Small-bore instrument connections, fr: Petits piquages d'instruments}
    contents:
      - {substance: ammonia, state: liquid, quantity: 26 t, abnormal_quantity: 31 t}
      - {substance: air, state: gas, unwanted: true, comment: Left in after an inspection}

    releases:
      relief-discharge:
        name: Liquid ammonia from the relief valves
        fr: Ammoniac liquide aux soupapes
        category: toxic-gas
        quantity: 1.5 t
        examines: [overflow]
        steps:
          - id: plume
            name: A cold plume falls to the ground
            fr: Retombée d'un panache froid
            type: propagation
            probability: 0.5
            basis: fictional
            measures: [emergency-plan]
            steps:
              - {id: exposure, name: Neighbours are exposed, fr: Exposition des voisins, type: impact, probability: 1}
      rupture:
        name: Rupture of the vessel
        fr: Rupture du réservoir
        examines: [rupture, massive-release]
        origin: vessel-rupture
        category: toxic-gas
        quantity: 31 t
        steps:
          - {id: gasket, name: The manway gasket blows, fr: Le joint cède, probability: 0.8, basis: fictional}
          - {id: burst, name: The shell tears open, fr: La virole se déchire, probability: 0.2, basis: fictional}
      crack:
        name: Leak from a cracked weld
        fr: Fuite par une soudure fissurée
        origin: small-leak
        category: toxic-gas
        quantity: 2 t
        frequency: 1e-5/yr          # fictional; stated because its tree is qualitative
        examines: [liquid-leak, gas-leak]
      eruption:
        name: Eruption of the contents
        fr: Éruption du contenu
        examines: [eruption]
        impossible: The ammonia is one liquid at the temperature of the air, and nothing reacts with it.

    cause_sources:
      # GAP: on paper, 0.1/yr × 0.1 × 0.01 meets 1e-4/yr. But the alarm and the trip both get their signal from LT-301
      # (see `components` below), so only the better one counts. Give LY-303 a transmitter of its own and it closes.
      overfill:
        name: Filling until the vessel is full of liquid
        fr: Remplissage jusqu'au plein hydraulique
        origin: hydraulic-overfill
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
        origin: ammonia-stress-cracking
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
    ruled_out:
      fire: In the open air, ammonia is diluted below its flammable range before it meets an ignition source.
      pollution: The yard drains to a closed basin, which is emptied only after analysis.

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

# Fictional figures. All but the last take their frequency from the overfill tree, and so from the shared transmitter.
# With a second one, they come ten times less often, and three verdicts move:
#   Wallonia      V-301 goes from unacceptable to accepted, by the frequency of the toxic cloud
#   Switzerland   the curves of deaths and injured go from unacceptable to intermediate
#   France        relief-plume goes from MMR rank 2 to rank 1
accidents:
  # It passes the fence, so France counts the people in the yard. It stops short of the public, so Wallonia drops it.
  relief-plume:
    name: Plume from the relief valves of V-301
    fr: Panache des soupapes de V-301
    release: V-301/relief-discharge
    step: plume
    phenomenon: toxic-cloud
    reach: 160 m
    release_duration: 5 min
    exposed: {sels: 0, sel: 0, sei: 12}
    lethal_offsite: false
    damage: {injured: 6}
  gasket-plume:
    name: Plume from the manway of V-301
    fr: Panache au trou d'homme de V-301
    release: V-301/rupture
    step: gasket
    phenomenon: toxic-cloud
    reach: 140 m
    release_duration: 30 min
    exposed: {sels: 0, sel: 0, sei: 8}
    lethal_offsite: false
    damage: {injured: 5}
  vessel-cloud:
    name: Cloud from the burst ammonia vessel
    fr: Nuage du réservoir d'ammoniac éclaté
    release: V-301/rupture
    step: burst
    phenomenon: toxic-cloud
    reach: 1200 m
    release_duration: 10 min
    exposed: {sels: 15, sel: 60, sei: 900}
    damage: {deaths: 30, injured: 300}
  crack-plume:
    name: Plume from a cracked weld of V-301
    fr: Panache d'une fissure de V-301
    release: V-301/crack
    probability: 1
    phenomenon: toxic-cloud
    reach: 60 m
    release_duration: 2 h
    exposed: {sei: 0}
    lethal_offsite: false
    damage: {injured: 2}
