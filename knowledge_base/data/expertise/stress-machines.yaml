# Rotating machines that break their own casing, and slugs of liquid. Model-written drafts.
format: causetree-expertise/1

cause_sources:
  bearing-failure-wrecks-seal:
    name: Bearing failure wrecking the shaft seal
    fr: Défaillance de palier détruisant la garniture d'arbre
    type: other-stress
    description: >-
      A collapsed bearing lets the shaft whip, which destroys the seal and can break the small pipes on the casing. The
      leak is far larger than that of a worn seal, and the hot bearing is there to ignite it. A double seal fails with
      the same movement.
    description_fr: >-
      Un palier détruit laisse l'arbre battre, ce qui ruine la garniture et peut rompre les petites tuyauteries du
      corps. La fuite est bien plus forte que celle d'une garniture usée, et le palier chaud est là pour l'enflammer.
      Une garniture double cède sous le même mouvement.
    questions:
      - How is a failing bearing noticed between two rounds?
      - Can the machine be stopped and isolated from a place that a fire would not reach?
    questions_fr:
      - Comment repère-t-on un palier qui se dégrade entre deux rondes ?
      - Peut-on arrêter et isoler la machine depuis un endroit qu'un feu n'atteindrait pas ?
    prevalence: frequent
    basis: General engineering knowledge of machine failures and dynamic loads.
    status: draft
    applies:
      equipment: [pump, compressor, centrifuge]
    effect: Shaft displacement
    effect_fr: Déplacement de l'arbre
    causes:
      - id: lubrication-lost
        event: Lubricant lost or contaminated
        fr: Lubrifiant perdu ou pollué
        measures: [operator-rounds]
      - id: machine-misaligned
        event: Machine misaligned after maintenance
        fr: Machine mal lignée après des travaux
        frequency: 0.01/yr
        basis: rare-task-error
        measures: [pre-start-up-check]
      - id: rotor-out-of-balance
        event: Rotor damaged or out of balance
        fr: Rotor endommagé ou déséquilibré
        measures: [preventive-maintenance]
    measures: [vibration-trip]
    releases:
      seal-leak: []
      large-leak: [remote-isolation]

  rotor-burst:
    name: Rotor bursting from overspeed or imbalance
    fr: Éclatement d'un rotor par survitesse ou balourd
    type: other-stress
    description: >-
      A turbine drive that loses its load runs away within seconds, and a centrifuge with an uneven cake shakes itself
      apart. The fragments go through the casing and cut lines some way off. Trip valves that are never exercised stick
      open.
    description_fr: >-
      Une turbine d'entraînement qui perd sa charge s'emballe en quelques secondes, et une centrifugeuse au gâteau mal
      réparti se disloque. Les fragments traversent l'enveloppe et sectionnent des lignes à distance. Les vannes de
      déclenchement que l'on ne manœuvre jamais restent bloquées ouvertes.
    questions:
      - Is the overspeed trip tested right through to its valve?
      - What lies in the plane of the rotor?
    questions_fr:
      - La sécurité de survitesse est-elle testée jusqu'à sa vanne ?
      - Que trouve-t-on dans le plan du rotor ?
    prevalence: rare
    basis: General engineering knowledge of machine failures and dynamic loads.
    status: draft
    applies:
      equipment: [compressor, centrifuge]
    effect: Casing pierced
    effect_fr: Perforation de l'enveloppe
    causes:
      - id: speed-governed
        condition: Speed held by a governor or drive
        fr: Vitesse tenue par un régulateur ou un variateur
        measures: [speed-control, overspeed-trip]
      - id: coupling-breaks
        event: Coupling breaks and sheds the load
        fr: Rupture d'accouplement supprimant la charge
        measures: [overspeed-trip]
      - id: uneven-load-spun
        event: Uneven cake or deposit spun at full speed
        fr: Gâteau ou dépôt mal réparti entraîné à pleine vitesse
        measures: [vibration-trip]
      - id: rotor-cracked
        event: Cracked or corroded rotor lets go
        fr: Rupture d'un rotor fissuré ou corrodé
        measures: [periodic-inspection]
    releases:
      large-leak: []

  liquid-into-compressor:
    name: Liquid slug entering a compressor
    fr: Coup de liquide dans un compresseur
    type: other-stress
    description: >-
      Liquid does not compress, so a slug breaks cylinder heads, rods or blades in one stroke. It comes from an overfull
      suction drum, or condenses in the line during a stop. Refrigeration plant is exposed at sudden changes of load.
    description_fr: >-
      Un liquide ne se comprime pas : un bouchon brise culasses, tiges ou aubes en un seul coup. Il provient d'un ballon
      d'aspiration trop plein, ou se condense dans la ligne pendant un arrêt. Les installations frigorifiques y sont
      exposées lors des variations brusques de charge.
    questions:
      - Are there low points between the suction drum and the machine?
      - Would the level trip see foam, or a slug that fills the drum in seconds?
    questions_fr:
      - Existe-t-il des points bas entre le ballon d'aspiration et la machine ?
      - La sécurité de niveau verrait-elle de la mousse, ou un bouchon remplissant le ballon en quelques secondes ?
    prevalence: frequent
    basis: General engineering knowledge of machine failures and dynamic loads.
    status: draft
    applies:
      equipment: [compressor]
    effect: Mechanical shock
    effect_fr: Choc mécanique
    causes:
      - id: suction-drum-collects
        condition: Liquid collects in the suction drum
        fr: Du liquide s'accumule dans le ballon d'aspiration
        measures: [level-control, suction-level-trip]
      - id: started-without-draining
        event: Started without draining the suction line
        fr: Démarrage sans purge de la ligne d'aspiration
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [pre-start-up-check]
      - id: upstream-carry-over
        event: Foaming or surge upstream carries liquid over
        fr: Entraînement de liquide par moussage ou à-coup en amont
    releases:
      large-leak: [remote-isolation]

  condensate-hammer:
    name: Hammer from a driven slug or collapsing vapour
    fr: Choc dû à un bouchon de liquide propulsé ou à une implosion de vapeur
    type: other-stress
    description: >-
      Vapour let into a line that holds cold liquid drives it along as a slug, or condenses so fast that the liquid
      slams into the void. The blow breaks valves and end caps and throws lines off their racks. Steam mains, hot-gas
      defrosting of ammonia coils and wet flare headers are the usual places.
    description_fr: >-
      La vapeur admise dans une ligne contenant du liquide froid le propulse en bouchon, ou se condense si vite que le
      liquide se précipite dans le vide. Le choc brise vannes et fonds et jette les lignes hors de leur rack. Réseaux de
      vapeur, dégivrages à gaz chaud des batteries d'ammoniac et collecteurs de torche mal drainés en sont les lieux
      habituels.
    questions:
      - Where can liquid lie, and how is it proved gone before the valve is opened?
      - Has banging been heard, or have supports moved?
    questions_fr:
      - Où du liquide peut-il stagner, et comment prouve-t-on son absence avant d'ouvrir la vanne ?
      - A-t-on entendu des coups, ou des supports ont-ils bougé ?
    prevalence: occasional
    basis: General engineering knowledge of machine failures and dynamic loads.
    status: draft
    applies:
      equipment: [pipe, heat-exchanger, boiler, flare]
      any:
        - {substance: [steam, ammonia]}
        - {equipment: [boiler, flare]}
    effect: Hydraulic shock
    effect_fr: Choc hydraulique
    gate: and
    causes:
      - id: vapour-admitted-fast
        event: Vapour admitted suddenly
        fr: Admission brutale de vapeur
        causes:
          - id: cold-line-opened-fast
            event: Valve opened quickly onto a cold line
            fr: Ouverture rapide d'une vanne sur une ligne froide
            frequency: 0.1/yr
            basis: frequent-task-error
            measures: [warm-up-procedure]
          - id: sequence-restarts-midway
            event: Valves reopen out of sequence after a power cut
            fr: Réouverture des vannes hors séquence après une coupure électrique
            frequency: 0.1/yr
            basis: utility-loss
            measures: [slow-pressurisation]
      - id: liquid-lying-in-line
        condition: Liquid lying in the line
        fr: Liquide stagnant dans la ligne
        measures: [water-draining]
    releases:
      pipe-rupture: []

measures:
  speed-control:
    name: Speed control
    fr: Régulation de vitesse
    type: control-loop
    failure_rate: 0.1/yr
    basis: control-loop-failure

  overspeed-trip:
    name: Overspeed trip
    fr: Déclencheur de survitesse
    type: mechanical-trip
    pfd: 0.1
    basis: mechanical-trip-pfd

  suction-level-trip:
    name: Compressor trip on high level in the suction drum
    fr: Arrêt du compresseur sur niveau haut du ballon d'aspiration
    type: sif
    pfd: 0.1
    basis: sil-1-pfd
