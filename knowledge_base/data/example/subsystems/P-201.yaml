# The toluene pump. It shows a cause source that carries its own frequency.

subsystems:
  P-201:
    name: Toluene transfer pump
    fr: Pompe de transfert de toluène
    description: Centrifugal pump that sends toluene from T-201 to the reactor.
    section: solvents
    equipment: pump
    material: stainless-steel
    temperature: 15 °C
    pressure: 4 barg
    position: [0 m, -14 m]
    public_distance: 150 m
    flow: 8 t/h                     # it holds little, but ten minutes of this flow select it in Wallonia
    seveso_categories: [P5c]        # this pressure adds no major hazard
    components: [P-201]
    weak_points:
      - {name: Single mechanical seal, fr: Garniture mécanique simple}
    contents:
      - {substance: toluene, state: liquid, quantity: 30 kg}

    releases:
      # The quantity is what escapes before the pump is isolated, not what it holds.
      seal-leak: {name: Leak at the seal, fr: Fuite à la garniture, category: flammable-liquid, quantity: 100 kg}
      casing-rupture:
        name: Rupture of the casing
        fr: Rupture du corps
        category: flammable-liquid
        quantity: 1 t
        examines: [rupture, liquid-leak, massive-release]
      gas-or-overflow:
        name: Gas leak, overflow or eruption
        fr: Fuite de gaz, débordement ou éruption
        examines: [gas-leak, overflow, eruption]
        impossible: The pump is closed and full of cold liquid, with no vapour space.

    cause_sources:
      seal-wear:
        name: Wear of the seal faces
        fr: Usure des faces de la garniture
        origin: shaft-seal-wear
        type: erosion
        effect: The seal opens
        effect_fr: Ouverture de la garniture
        # With a number here, the causes beneath only document it, and need none.
        frequency: 0.01/yr
        basis: seal-failure
        causes:
          - {id: dry-running, event: The pump runs dry, fr: Marche à sec}
          - {id: bearing, event: A bearing fails, fr: Défaillance d'un roulement}
        releases: {seal-leak: []}

      dead-head:
        name: Running between closed valves
        fr: Marche entre vannes fermées
        origin: pump-running-blocked-in
        type: high-pressure
        effect: The trapped liquid heats and boils
        effect_fr: Échauffement et ébullition du liquide enfermé
        causes:
          - id: left-isolated
            event: The pump is started while still isolated after maintenance
            fr: Démarrage de la pompe restée isolée après entretien
            frequency: 0.01/yr
            basis: rare-task-error
        measures: [TSH-205]
        releases: {casing-rupture: []}

measures:
  TSH-205:
    name: Casing temperature trip of P-201
    fr: Sécurité de température du corps de P-201
    type: sif
    pfd: 0.1
    basis: sil-1-pfd
    test_interval: 1 yr
    uses: [TT-205, SIS-1, contactor-201]
    fail_safe: [power]
    effectiveness: Stops the motor at 60 °C, well below the boiling point of toluene.

# Fictional figures. Wallonia accepts P-201 by distance.
accidents:
  seal-fire:
    name: Fire at the seal of P-201
    fr: Feu à la garniture de P-201
    release: P-201/seal-leak
    probability: 0.02
    phenomenon: pool-fire
    reach: 8 m
    domino_reach: 3 m
    exposed: {sei: 0}
    lethal_offsite: false
    damage: {deaths: 0}
  pump-fire:
    name: Fire in the pump bay
    fr: Feu de l'aire de pompage
    release: P-201/casing-rupture
    probability: 0.1
    phenomenon: pool-fire
    reach: 18 m
    domino_reach: 7 m
    exposed: {sei: 0}
    lethal_offsite: false
    damage: {deaths: 0}
