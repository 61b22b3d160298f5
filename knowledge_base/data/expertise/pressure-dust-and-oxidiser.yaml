# Explosions of dust and mist, and of fuel with an oxidiser other than plain air. Model-written drafts.
format: causetree-expertise/1

cause_sources:
  dust-ignited-by-friction:
    name: Dust cloud ignited by friction or a foreign body
    fr: Nuage de poussières enflammé par un frottement ou un corps étranger
    type: high-pressure
    description: >-
      Mills, elevators, dryers and filters hold an explosive cloud in normal running. Tramp metal, a slipping belt or a
      failed bearing ignites it, and the flame follows the ducts to the next vessel. Dust lying in the building then
      feeds a second and larger explosion.
    description_fr: >-
      Broyeurs, élévateurs, sécheurs et filtres contiennent un nuage explosif en marche normale. Un morceau de métal,
      une sangle qui patine ou un palier défaillant l'enflamme, et la flamme suit les gaines jusqu'à l'appareil suivant.
      Les poussières déposées dans le bâtiment alimentent alors une seconde explosion, plus forte.
    questions:
      - Has the finest fraction of this dust been tested?
      - What stops the flame from reaching connected equipment, and how much dust lies in the room?
    questions_fr:
      - La fraction la plus fine de cette poussière a-t-elle été testée ?
      - >-
        Qu'est-ce qui empêche la flamme d'atteindre les équipements raccordés, et combien de poussière est déposée dans
        le local ?
    prevalence: frequent
    basis: General engineering knowledge of explosions of dusts, mists and oxidiser mixtures.
    status: draft
    applies:
      equipment: [mill, conveyor, mixer, dryer, filter, silo]
      any:
        - {substance: [combustible-dust, flammable-solid]}
        - {substance: [combustible], state: [solid]}
    effect: Dust explosion
    effect_fr: Explosion de poussières
    gate: and
    causes:
      - id: mechanical-ignition
        event: Sparks or a hot surface
        fr: Étincelles ou surface chaude
        causes:
          - id: tramp-metal
            event: Metal or stone enters the machine
            fr: Entrée de métal ou de pierre dans la machine
            measures: [foreign-body-removal]
          - id: belt-or-bearing-rubs
            event: Belt, rotor or bearing rubs
            fr: Frottement d'une sangle, d'un rotor ou d'un palier
            measures: [friction-monitoring]
          - id: hot-work-on-dusty-plant
            event: Hot work on dusty equipment
            fr: Travail par point chaud sur un équipement empoussiéré
            frequency: 0.01/yr
            basis: rare-task-error
            measures: [hot-work-permit]
      - id: dust-cloud-in-machine
        condition: Explosive dust cloud present
        fr: Présence d'un nuage de poussières explosif
    releases:
      dust-explosion: [explosion-panels, explosion-isolation]

  powder-static-ignition:
    name: Ignition by static while powder is poured or conveyed
    fr: Inflammation électrostatique lors du versement ou du transport d'une poudre
    type: high-pressure
    description: >-
      Flowing powder charges itself, its bag and any part or person that is not earthed. The discharge can ignite a
      sensitive dust, and ignites solvent vapour easily. Tipping powder through an open manway into solvent also carries
      air in, with the operator standing in the path of the flame.
    description_fr: >-
      Une poudre qui s'écoule se charge, et charge son sac ainsi que toute pièce ou personne non reliée à la terre. La
      décharge peut enflammer une poussière sensible, et enflamme facilement des vapeurs de solvant. Verser une poudre
      dans un solvant par un trou d'homme ouvert y entraîne aussi de l'air, l'opérateur se tenant sur le trajet de la
      flamme.
    questions:
      - What is the minimum ignition energy, with any solvent that is present?
      - Are bags, liners, hoses and filter cages of the right type and earthed?
    questions_fr:
      - Quelle est l'énergie minimale d'inflammation, compte tenu du solvant éventuellement présent ?
      - Sacs, saches, flexibles et mannequins de filtre sont-ils du bon type et reliés à la terre ?
    prevalence: frequent
    basis: General engineering knowledge of explosions of dusts, mists and oxidiser mixtures.
    status: draft
    applies:
      any:
        - equipment: [silo, filter, mixer, reactor, dryer, conveyor, mill, loading-station]
          substance: [combustible-dust, flammable-solid]
        - {equipment: [reactor, mixer, filter], state: [solid], with_substance: [flammable-liquid]}
        - {equipment: [dryer, centrifuge], substance: [flammable-liquid]}
    effect: Explosion overpressure
    effect_fr: Surpression d'explosion
    gate: and
    causes:
      - id: powder-discharge
        event: Electrostatic discharge
        fr: Décharge électrostatique
        causes:
          - id: insulating-bag-emptied
            event: Insulating or unearthed bag emptied
            fr: Vidange d'un sac isolant ou non relié à la terre
            frequency: 0.1/yr
            basis: frequent-task-error
            measures: [earth-proving-interlock]
          - id: bond-left-off
            event: Metal part left unbonded after maintenance
            fr: Pièce métallique non reliée à la terre après des travaux
            frequency: 0.01/yr
            basis: rare-task-error
            measures: [earthing-bonding]
          - id: heap-discharge
            event: Discharge across a heap of insulating powder
            fr: Décharge de cône sur un tas de poudre isolante
      - id: cloud-or-vapour-in-air
        condition: Dust cloud or solvent vapour in air
        fr: Nuage de poussières ou vapeurs de solvant dans l'air
        measures: [closed-inert-charging]
    releases:
      dust-explosion: []
      internal-explosion: []

  smouldering-nest-explosion:
    name: Explosion from a smouldering nest in a silo, dryer or filter
    fr: Explosion due à un foyer couvant dans un silo, un sécheur ou un filtre
    type: high-pressure
    description: >-
      A smouldering lump can live for days in bulk material and fills the space above with carbon monoxide. It explodes
      when it is uncovered or given air, or when it is conveyed into a dust cloud. Opening hatches, emptying and water
      jets during the response are common triggers.
    description_fr: >-
      Un amas qui couve peut subsister des jours dans un produit en vrac et remplit le ciel de monoxyde de carbone.
      L'explosion survient quand il est découvert ou aéré, ou quand il est transporté dans un nuage de poussières.
      Ouvrir les trappes, vidanger et arroser au jet pendant l'intervention en sont des déclencheurs courants.
    questions:
      - Is carbon monoxide measured, and can inert gas be put in from below?
      - Does the emergency plan say what must not be opened?
    questions_fr:
      - Le monoxyde de carbone est-il mesuré, et peut-on injecter un gaz inerte par le bas ?
      - Le plan d'urgence précise-t-il ce qu'il ne faut pas ouvrir ?
    prevalence: occasional
    basis: General engineering knowledge of explosions of dusts, mists and oxidiser mixtures.
    status: draft
    applies:
      equipment: [mill, conveyor, mixer, dryer, filter, silo]
      substance: [combustible-dust, self-heating, flammable-solid]
    effect: Dust explosion
    effect_fr: Explosion de poussières
    gate: and
    causes:
      - id: nest-forms
        event: Smouldering starts
        fr: Début de combustion lente
        measures: [carbon-monoxide-detection]
        causes:
          - id: embers-carried-in
            event: Embers carried in from a dryer or mill
            fr: Particules incandescentes venues d'un sécheur ou d'un broyeur
          - id: damp-product-stored
            event: Product stored too damp or too hot
            fr: Produit stocké trop humide ou trop chaud
            frequency: 0.1/yr
            basis: frequent-task-error
            measures: [cool-before-packing]
      - id: nest-meets-air-and-dust
        condition: Emptying or opening brings air and raises dust
        fr: La vidange ou l'ouverture apporte de l'air et soulève des poussières
        measures: [inert-purge]
    releases:
      dust-explosion: [explosion-panels]
      storage-fire: []

  oil-mist-explosion:
    name: Explosion of oil mist or oily deposits in a compressor
    fr: Explosion de brouillard d'huile ou de dépôts huileux dans un compresseur
    type: high-pressure
    description: >-
      Oil mist burns far below the flash point of the oil. A hot bearing makes mist in a crankcase and ignites it, and
      gas leaking past the packing adds fuel. In air compressors, oily carbon in the hot discharge line ignites by
      itself and can set off the oil film downstream.
    description_fr: >-
      Un brouillard d'huile brûle bien en dessous du point d'éclair de l'huile. Un palier chaud produit du brouillard
      dans un carter et l'enflamme, et le gaz qui fuit aux garnitures ajoute du combustible. Dans les compresseurs
      d'air, la calamine huileuse du refoulement s'enflamme spontanément et peut faire exploser le film d'huile en aval.
    questions:
      - Is the crankcase purged or fitted with explosion relief?
      - On an air machine, when was the discharge line last cleaned inside?
    questions_fr:
      - Le carter est-il balayé ou muni de clapets d'explosion ?
      - Sur une machine à air, de quand date le dernier nettoyage intérieur du refoulement ?
    prevalence: rare
    basis: General engineering knowledge of explosions of dusts, mists and oxidiser mixtures.
    status: draft
    applies:
      equipment: [compressor]
    effect: Explosion overpressure
    effect_fr: Surpression d'explosion
    gate: and
    causes:
      - id: compressor-hot-spot
        event: Hot spot in the machine
        fr: Point chaud dans la machine
        causes:
          - id: crankcase-bearing-overheats
            event: Bearing or crosshead overheats
            fr: Surchauffe d'un palier ou d'une crosse
            measures: [friction-monitoring]
          - id: intercooling-lost
            event: Cooling of the compressor lost
            fr: Perte du refroidissement du compresseur
            frequency: 0.1/yr
            basis: utility-loss
            measures: [high-temperature-trip]
      - id: oil-and-air-together
        condition: Oil mist or deposits in contact with air
        fr: Brouillard ou dépôts d'huile au contact de l'air
        measures: [preventive-maintenance]
    releases:
      internal-explosion: []

  oxygen-compression-ignition:
    name: Ignition in oxygen by sudden compression or particle impact
    fr: Inflammation dans l'oxygène par compression brutale ou impact de particules
    type: high-pressure
    description: >-
      Opening a valve quickly heats the oxygen at the next dead end enough to light grease or a polymer seat. Particles
      at high speed and rubbing parts do the same. The fire passes to the metal itself, which burns through in an
      instant.
    description_fr: >-
      L'ouverture rapide d'une vanne échauffe assez l'oxygène au fond du tronçon suivant pour enflammer de la graisse ou
      un siège en polymère. Des particules à grande vitesse et des pièces qui frottent ont le même effet. Le feu gagne
      le métal lui-même, qui est percé en un instant.
    questions:
      - Are all parts and lubricants approved for oxygen at this pressure, and kept clean until fitted?
      - Which valves are opened by hand with a large pressure difference across them?
    questions_fr:
      - >-
        Toutes les pièces et tous les lubrifiants sont-ils agréés pour l'oxygène à cette pression, et gardés propres
        jusqu'au montage ?
      - Quelles vannes ouvre-t-on à la main sous une forte différence de pression ?
    prevalence: frequent
    basis: General engineering knowledge of explosions of dusts, mists and oxidiser mixtures.
    status: draft
    applies:
      substance: [oxygen, nitrous-oxide, fluorine, nitrogen-trifluoride, chlorine-trifluoride]
      equipment: [pipe, compressor, pump, cylinder, loading-station, filter, pressure-vessel, evaporator, storage-tank]
    effect: Internal fire
    effect_fr: Combustion interne
    gate: and
    causes:
      - id: oxygen-local-heating
        event: Local heating
        fr: Échauffement local
        causes:
          - id: oxygen-valve-opened-fast
            event: Valve opened quickly
            fr: Ouverture rapide d'une vanne
            frequency: 0.1/yr
            basis: frequent-task-error
            measures: [slow-pressurisation]
          - id: particle-strikes-in-oxygen
            event: Particle impact or rubbing
            fr: Impact de particule ou frottement
            measures: [foreign-body-removal]
      - id: kindling-in-oxygen
        condition: Grease, dirt or unsuitable material present
        fr: Présence de graisse, de salissures ou d'un matériau inadapté
        measures: [cleanliness-check]
    releases:
      pipe-rupture: [resistant-material]
      internal-explosion: []

  oxidant-fuel-ratio-excursion:
    name: Fuel and oxidant feeds entering the explosive range
    fr: Entrée des alimentations en combustible et en comburant dans le domaine d'explosivité
    type: high-pressure
    description: >-
      Oxidations and chlorinations run just outside the explosive range, or count on the reaction to use up the oxidant.
      If the ratio drifts or the reaction dies, oxidant gathers with the vapour in the head space and the off-gas line.
      Peroxide that decomposes gives oxygen in the same way, whatever the nitrogen blanket.
    description_fr: >-
      Les oxydations et les chlorations fonctionnent juste en dehors du domaine d'explosivité, ou comptent sur la
      réaction pour consommer le comburant. Si le rapport dérive ou si la réaction s'éteint, le comburant s'accumule
      avec les vapeurs dans le ciel et la ligne d'effluents gazeux. Un peroxyde qui se décompose libère de même de
      l'oxygène, malgré la couverture d'azote.
    questions:
      - Are the explosive limits known at this pressure and temperature, with this oxidant?
      - Is the oxidant the last in and the first out in every start and stop?
    questions_fr:
      - Les limites d'explosivité sont-elles connues à cette pression et à cette température, avec ce comburant ?
      - Le comburant est-il le dernier introduit et le premier coupé à chaque démarrage et à chaque arrêt ?
    prevalence: occasional
    basis: General engineering knowledge of explosions of dusts, mists and oxidiser mixtures.
    status: draft
    applies:
      substance: [oxygen, air, chlorine, hydrogen-peroxide, oxidiser]
      with_substance: [combustible, ammonia]
      any:
        - equipment: [reactor]
        - equipment: [mixer, column, scrubber, pressure-vessel, pipe, compressor, heat-exchanger, furnace]
    effect: Explosion overpressure
    effect_fr: Surpression d'explosion
    causes:
      - id: oxidant-being-fed
        condition: Oxidant and fuel fed together
        fr: Comburant et combustible introduits ensemble
        measures: [ratio-control]
      - id: oxidation-dies-out
        event: Reaction stops while the oxidant flows on
        fr: Arrêt de la réaction alors que le comburant continue d'arriver
        measures: [low-temperature-trip]
      - id: diluent-lost
        event: Diluent gas or steam lost
        fr: Perte du gaz ou de la vapeur de dilution
        frequency: 0.1/yr
        basis: utility-loss
        measures: [low-flow-trip]
    measures: [oxidant-trip]
    releases:
      internal-explosion: [pressure-rated-design]

  electrolysis-gas-crossover:
    name: Hydrogen mixing with chlorine or oxygen
    fr: Mélange d'hydrogène avec du chlore ou de l'oxygène
    type: high-pressure
    description: >-
      A damaged membrane or an upset in pressure balance lets the two gases of an electrolyser mix, and the mixture
      travels on to compression and storage. Condensing or absorbing the chlorine concentrates the hydrogen in what
      remains. Almost anything ignites these mixtures, even light in the case of chlorine.
    description_fr: >-
      Une membrane endommagée ou un déséquilibre de pression laisse les deux gaz d'un électrolyseur se mélanger, et le
      mélange poursuit vers la compression et le stockage. Condenser ou absorber le chlore concentre l'hydrogène dans le
      gaz restant. Presque tout enflamme ces mélanges, même la lumière dans le cas du chlore.
    questions:
      - Does this gas come from electrolysis, and is its purity measured continuously?
      - How does the crossover change at low load, at start-up and in the tail gas?
    questions_fr:
      - Ce gaz provient-il d'une électrolyse, et sa pureté est-elle mesurée en continu ?
      - Comment le mélange évolue-t-il à faible charge, au démarrage et dans les gaz résiduaires ?
    prevalence: occasional
    basis: General engineering knowledge of explosions of dusts, mists and oxidiser mixtures.
    status: draft
    applies:
      not_equipment: [warehouse, furnace, flare]
      any:
        - substance: [hydrogen]
          with_substance: [chlorine, oxygen]
        - substance: [chlorine]
          equipment: [heat-exchanger, scrubber, compressor]
        - substance: [hydrogen]
          equipment: [gasholder, compressor, pressure-vessel]
    effect: Explosion overpressure
    effect_fr: Surpression d'explosion
    causes:
      - id: membrane-fails
        event: Membrane or diaphragm fails
        fr: Défaillance d'une membrane ou d'un diaphragme
        measures: [preventive-maintenance]
      - id: cell-pressures-balanced
        condition: Pressures on the two sides kept in balance
        fr: Pressions maintenues en équilibre entre les deux compartiments
        measures: [pressure-control]
      - id: run-below-minimum-load
        event: Cells run below their minimum load
        fr: Cellules exploitées sous leur charge minimale
        frequency: 0.01/yr
        basis: rare-task-error
    measures: [gas-purity-trip]
    releases:
      internal-explosion: []

  oxidiser-mixed-with-combustible:
    name: Explosive mixture of an oxidiser with combustible matter
    fr: Mélange explosif d'un comburant avec des matières combustibles
    type: high-pressure
    description: >-
      Chlorates, nitrates, permanganates and pool chemicals make fierce or explosive mixtures with wood, oil, sulphur
      and sweepings. A torn bag or a leak onto a pallet is enough, and friction or a little moisture can start it. The
      fire needs no air and cannot be smothered.
    description_fr: >-
      Chlorates, nitrates, permanganates et produits pour piscines forment des mélanges violents ou explosifs avec le
      bois, l'huile, le soufre et les balayures. Un sac déchiré ou une fuite sur une palette suffit, et un frottement ou
      un peu d'humidité peut amorcer la réaction. Le feu n'a pas besoin d'air et ne peut pas être étouffé.
    questions:
      - What is stored above, below and beside the oxidiser, in transit areas too?
      - Where do spills and damaged packages go?
    questions_fr:
      - Que stocke-t-on au-dessus, au-dessous et à côté du comburant, y compris dans les zones de transit ?
      - Où vont les produits répandus et les emballages abîmés ?
    prevalence: frequent
    basis: General engineering knowledge of explosions of dusts, mists and oxidiser mixtures.
    status: draft
    applies:
      any:
        - {substance: [oxidiser], equipment: [warehouse, mixer, silo, conveyor, mill]}
        - {substance: [oxidiser], state: [solid], equipment: [loading-station, dryer]}
    effect: Violent combustion or explosion
    effect_fr: Combustion violente ou explosion
    causes:
      - id: oxidiser-spilt-on-fuel
        event: Spill onto pallets, oil or other goods
        fr: Épandage sur des palettes, de l'huile ou d'autres marchandises
        measures: [segregated-storage]
      - id: oxidiser-swept-into-waste
        event: Sweepings put in with other waste
        fr: Balayures jetées avec d'autres déchets
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [reject-handling]
      - id: oxidiser-in-dirty-machine
        event: Machine or container not cleaned of the previous product
        fr: Machine ou récipient non nettoyé du produit précédent
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [dedicated-equipment]
    releases:
      storage-fire: []
      mass-explosion: [quantity-limits]

measures:
  friction-monitoring:
    name: Stop on bearing temperature, slip or misalignment
    fr: Arrêt sur température de palier, patinage ou déport
    type: other

  explosion-isolation:
    name: Explosion isolation between connected equipment
    fr: Découplage d'explosion entre équipements raccordés
    type: explosion-protection

  closed-inert-charging:
    name: Closed powder transfer under inert gas
    fr: Transfert de poudre en circuit fermé sous gaz inerte
    type: other

  carbon-monoxide-detection:
    name: Carbon monoxide and temperature monitoring of the bulk
    fr: Surveillance du monoxyde de carbone et de la température du produit en vrac
    type: alarm

  oxidant-trip:
    name: Oxidant shut-off on high concentration in the gas
    fr: Coupure du comburant sur concentration haute dans le gaz
    type: sif
    pfd: 0.1
    basis: sil-1-pfd

  gas-purity-trip:
    name: Shutdown and purge on low gas purity
    fr: Arrêt et balayage sur pureté insuffisante du gaz
    type: sif
    pfd: 0.1
    basis: sil-1-pfd
