# Cold that makes the wall brittle, freezes the contents or opens joints. Model-written drafts.
format: causetree-expertise/1

cause_sources:
  auto-refrigeration:
    name: Auto-refrigeration on depressuring a liquefied gas
    fr: Autoréfrigération à la décompression d'un gaz liquéfié
    type: low-temperature
    description: >-
      A liquefied gas that loses its pressure cools towards its boiling point, and takes the wall with it. Ordinary
      steel may then be brittle. The danger is greatest when pressure is restored before the metal has warmed.
    description_fr: >-
      Un gaz liquéfié qui perd sa pression se refroidit vers son point d'ébullition et entraîne la paroi avec lui. Un
      acier ordinaire peut alors devenir fragile. Le danger est maximal lorsque la pression est rétablie avant que le
      métal se soit réchauffé.
    questions:
      - How does the boiling point at atmospheric pressure compare with the minimum design temperature?
      - What forbids repressurising while there is frost on the wall?
    questions_fr:
      - >-
        Comment le point d'ébullition à la pression atmosphérique se situe-t-il par rapport à la température minimale de
        calcul ?
      - Qu'est-ce qui interdit de remettre en pression tant que la paroi est givrée ?
    prevalence: rare
    basis: General engineering knowledge of brittle fracture and cold service.
    status: draft
    applies:
      equipment: [pressure-vessel, column, heat-exchanger, pipe, reactor, loading-station, storage-tank]
      substance: [gas]
      state: [liquid]
    effect: Wall becomes brittle
    effect_fr: Fragilisation de la paroi
    gate: and
    causes:
      - id: steel-brittle-at-boiling-point
        condition: Steel not tough at the boiling point of the contents
        fr: Acier non résilient au point d'ébullition du contenu
        measures: [cold-tough-material]
      - id: liquid-flashes-cold
        event: Liquid boils off at low pressure
        fr: Le liquide se vaporise à basse pression
        causes:
          - id: vented-with-liquid-inside
            event: Equipment is vented with liquid still inside
            fr: L'équipement est décomprimé alors qu'il contient du liquide
            frequency: 0.01/yr
            basis: rare-task-error
          - id: relief-sticks-open-cold
            event: A relief or vent valve stays open
            fr: Une soupape ou une vanne d'évent reste ouverte
          - id: liquid-into-empty-vessel
            event: Liquid is let into equipment that is not under pressure
            fr: Du liquide est admis dans un équipement sans pression
            frequency: 0.01/yr
            basis: rare-task-error
    measures: [warm-before-pressurising]
    releases: {vessel-rupture: [], pipe-rupture: []}

  cold-breakthrough:
    name: Cryogenic liquid passes a vaporiser into warm-service equipment
    fr: Un liquide cryogénique traverse un vaporiseur et atteint un équipement non prévu pour le froid
    type: low-temperature
    description: >-
      If a vaporiser loses its heat or is overdrawn, cold liquid flows on into carbon-steel pipes and receivers. They
      shatter at their normal pressure. Restoring hot flow to an exchanger that has been chilled this way can crack it
      too.
    description_fr: >-
      Si un vaporiseur perd son chauffage ou est trop sollicité, le liquide froid poursuit son chemin dans des
      tuyauteries et des réservoirs en acier au carbone. Ceux-ci éclatent à leur pression normale. Rétablir le fluide
      chaud sur un échangeur ainsi refroidi peut aussi le rompre.
    questions:
      - Where does the cold-rated material end, and what shuts the flow before that point?
      - Does the vaporiser cope with the peak demand of a site emergency, in winter?
    questions_fr:
      - Où s'arrête le matériau prévu pour le froid, et qu'est-ce qui coupe le débit avant ce point ?
      - Le vaporiseur suffit-il à la pointe de demande d'une urgence sur le site, en hiver ?
    prevalence: frequent
    basis: General engineering knowledge of brittle fracture and cold service.
    status: draft
    applies:
      equipment: [heat-exchanger, pipe, pressure-vessel, storage-tank, compressor]
      substance: [cryogenic]
      state: [liquid]
    effect: Wall becomes brittle
    effect_fr: Fragilisation de la paroi
    causes:
      - id: vaporiser-heat-lost
        event: Heating medium is lost
        fr: Le fluide de chauffage est perdu
        frequency: 0.1/yr
        basis: utility-loss
      - id: vaporiser-overdrawn
        event: Demand exceeds the capacity of the vaporiser
        fr: La demande dépasse la capacité du vaporiseur
        measures: [restriction-orifice]
      - id: vaporiser-iced-up
        event: An air-heated vaporiser ices up
        fr: Un vaporiseur atmosphérique se prend en glace
        measures: [operator-rounds]
    measures: [low-temperature-trip]
    releases: {vessel-rupture: [], pipe-rupture: []}

  gas-expansion-chilling:
    name: Chilling by gas expansion in let-down and blowdown lines
    fr: Refroidissement par détente de gaz dans les lignes de détente et de décompression
    type: low-temperature
    description: >-
      Most gases cool sharply as they drop from high pressure. The pipe after a regulator or blowdown valve can fall
      below its design temperature, shrink against its anchors and ice up, just when it bears the highest flow.
    description_fr: >-
      La plupart des gaz se refroidissent fortement en se détendant depuis une haute pression. La tuyauterie en aval
      d'un détendeur ou d'une vanne de décompression peut passer sous sa température de calcul, se contracter contre ses
      ancrages et givrer, au moment même où son débit est maximal.
    questions:
      - What is the lowest temperature downstream, starting from the coldest and highest-pressure state?
      - Can cold streams enter a header built for warm, wet ones?
    questions_fr:
      - Quelle est la plus basse température en aval, en partant de l'état le plus froid et à la plus haute pression ?
      - Des flux froids peuvent-ils entrer dans un collecteur conçu pour des flux chauds et humides ?
    prevalence: occasional
    basis: >-
      General engineering knowledge of brittle fracture and cold service. The pressure limits are unverified screening
      bounds.
    status: draft
    applies:
      any:
        - equipment: [pipe, compressor, pressure-vessel]
          substance: [natural-gas, sour-gas, methane, ethylene, carbon-dioxide]
          pressure: {min: 20 barg}
        - equipment: [flare]
          substance: [gas]
    effect: Wall becomes brittle
    effect_fr: Fragilisation de la paroi
    causes:
      - id: gas-preheat-lost
        event: Preheating before the let-down is lost
        fr: Le réchauffage avant détente est perdu
        frequency: 0.1/yr
        basis: utility-loss
        measures: [low-temperature-alarm]
      - id: blowdown-too-fast
        event: Blowdown is faster or longer than designed
        fr: La décompression est plus rapide ou plus longue que prévu
        measures: [restriction-orifice]
    measures: [cold-tough-material]
    releases: {pipe-rupture: []}

  cold-weather-brittle-fracture:
    name: Brittle fracture on filling or pressurising in the cold
    fr: Rupture fragile au remplissage ou à la mise en pression par temps froid
    type: low-temperature
    description: >-
      Old plate, thick walls and steel aged at high temperature can be brittle at ordinary winter temperatures. A small
      flaw then runs through the whole shell with no leak first. It happens at the first full load after a repair, in a
      cold pressure test or on a cold start.
    description_fr: >-
      Les tôles anciennes, les parois épaisses et l'acier vieilli à chaud peuvent être fragiles aux températures d'un
      hiver ordinaire. Un petit défaut traverse alors toute l'enveloppe sans fuite préalable. Cela survient à la
      première pleine charge après réparation, lors d'une épreuve à froid ou d'un démarrage à froid.
    questions:
      - Is the toughness of the steel known at the lowest site temperature?
      - Has it been repaired, rebuilt or given a denser product since its last full test?
    questions_fr:
      - La résilience de l'acier est-elle connue à la plus basse température du site ?
      - A-t-il été réparé, reconstruit ou affecté à un produit plus dense depuis sa dernière épreuve complète ?
    prevalence: rare
    basis: General engineering knowledge of brittle fracture and cold service.
    status: draft
    applies:
      equipment: [storage-tank, pressure-vessel, reactor, column, heat-exchanger]
      material: [carbon-steel, low-alloy-steel, cast-iron]
    effect: Wall becomes brittle
    effect_fr: Fragilisation de la paroi
    gate: and
    causes:
      - id: fully-loaded-while-cold
        event: Full load is applied to a cold wall
        fr: La pleine charge est appliquée à une paroi froide
        measures: [warm-before-pressurising]
      - id: steel-of-low-toughness
        condition: Steel of low or unknown toughness
        fr: Acier de résilience faible ou inconnue
        measures: [cold-tough-material]
      - id: flaw-in-stressed-zone
        condition: Flaw in a highly stressed zone
        fr: Défaut dans une zone très sollicitée
        measures: [crack-inspection]
    releases: {tank-failure: [], vessel-rupture: []}

  trapped-water-freezes:
    name: Trapped water freezes and splits a line
    fr: De l'eau piégée gèle et fait éclater une ligne
    type: low-temperature
    description: >-
      Water settles out of hydrocarbons into drains, dead legs and instrument lines, and splits them when it freezes.
      The ice plugs the crack, so the release comes with the thaw, when nobody expects it.
    description_fr: >-
      L'eau décante des hydrocarbures dans les purges, les bras morts et les lignes d'instrumentation, et les fait
      éclater en gelant. La glace bouche la fissure : la fuite survient au dégel, quand personne ne s'y attend.
    questions:
      - Which low points and idle lines can hold water?
      - Is there a special round when a thaw sets in?
    questions_fr:
      - Quels points bas et quelles lignes à l'arrêt peuvent contenir de l'eau ?
      - Une ronde particulière est-elle prévue au dégel ?
    prevalence: occasional
    basis: General engineering knowledge of brittle fracture and cold service.
    status: draft
    applies:
      equipment: [pipe, pump, loading-station, pressure-vessel, storage-tank, heat-exchanger, column, scrubber]
      without_features: [indoors]
      substance: [aqueous, hydrocarbon]
    effect: Wall split by ice
    effect_fr: Éclatement de la paroi par la glace
    gate: and
    causes:
      - id: water-in-low-point
        condition: Water standing in a low point
        fr: Eau stagnant dans un point bas
        measures: [dead-leg-register, winter-preparation]
      - id: wall-falls-below-freezing
        event: Wall falls below freezing
        fr: La paroi descend sous 0 °C
        causes:
          - id: frost-on-bare-line
            event: Hard frost reaches an unprotected line
            fr: Une forte gelée atteint une ligne non protégée
          - id: tracing-fails-in-frost
            event: Tracing fails during a frost
            fr: Le traçage tombe en panne pendant le gel
            measures: [heat-tracing]
    releases: {small-leak: [], large-leak: []}

  exchanger-freeze-up:
    name: Water freezes inside a chiller or vaporiser
    fr: Gel de l'eau dans un refroidisseur ou un vaporiseur
    type: low-temperature
    description: >-
      When the water or condensate stops while a liquefied gas goes on boiling on the other side, ice forms and bursts
      the tubes. Ammonia, chlorine or LPG then passes into the water circuit and comes out wherever that is vented.
    description_fr: >-
      Quand l'eau ou les condensats s'arrêtent alors qu'un gaz liquéfié continue de bouillir de l'autre côté, la glace
      se forme et fait éclater les tubes. L'ammoniac, le chlore ou le GPL passe alors dans le circuit d'eau et ressort
      là où celui-ci est mis à l'air.
    questions:
      - Is the water side drained or kept flowing when the other side is depressured?
      - Is the strength of the brine or glycol checked?
    questions_fr:
      - Le côté eau est-il vidangé ou maintenu en circulation quand l'autre côté est décomprimé ?
      - La concentration de la saumure ou du glycol est-elle contrôlée ?
    prevalence: occasional
    basis: General engineering knowledge of brittle fracture and cold service.
    status: draft
    applies:
      equipment: [heat-exchanger]
      any:
        - features: [refrigerated]
        - substance: [gas]
          state: [liquid]
    effect: Tubes or plates split by ice
    effect_fr: Éclatement de tubes ou de plaques par la glace
    causes:
      - id: chilled-water-stops
        event: Water pump stops while boiling goes on
        fr: La pompe à eau s'arrête alors que l'ébullition continue
        frequency: 0.1/yr
        basis: pump-failure
        measures: [low-flow-trip]
      - id: boiling-pressure-too-low
        event: Boiling pressure falls too low
        fr: La pression d'évaporation descend trop bas
        measures: [low-temperature-trip]
        causes:
          - id: refrigerant-boiling
            condition: Liquefied gas boiling against water
            fr: Gaz liquéfié en ébullition face à de l'eau
            measures: [pressure-control]
      - id: antifreeze-diluted
        event: Antifreeze becomes diluted
        fr: L'antigel se dilue
        measures: [water-treatment]
    releases: {tube-leak: []}

  rapid-cool-down:
    name: Too fast a cool-down opens joints and bows lines
    fr: Une mise en froid trop rapide ouvre les joints et cintre les lignes
    type: low-temperature
    description: >-
      Cold liquid running along the bottom of a warm pipe bends it off its supports. Flanges shrink before their bolts
      do, and soft seals harden, so joints leak in the first minutes of a transfer.
    description_fr: >-
      Un liquide froid qui coule au fond d'une tuyauterie tiède la cintre et la soulève de ses supports. Les brides se
      contractent avant leurs boulons et les joints souples durcissent : les assemblages fuient dans les premières
      minutes d'un transfert.
    questions:
      - Is there a limit on the cooling rate, and a way to measure it at top and bottom?
      - Are joints checked cold before the flow is raised?
    questions_fr:
      - Existe-t-il une vitesse limite de mise en froid, et un moyen de la mesurer en haut et en bas ?
      - Les assemblages sont-ils contrôlés à froid avant la montée en débit ?
    prevalence: occasional
    basis: General engineering knowledge of brittle fracture and cold service.
    status: draft
    applies:
      equipment: [pipe, loading-station, pump, storage-tank, heat-exchanger]
      any:
        - substance: [cryogenic]
          state: [liquid]
        - features: [refrigerated]
          substance: [gas]
          state: [liquid]
    effect: Uneven shrinkage
    effect_fr: Contraction inégale
    causes:
      - id: full-flow-into-warm-line
        event: Full flow is sent into warm equipment
        fr: Le plein débit est envoyé dans un équipement tiède
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [controlled-cool-down]
      - id: cold-circulation-stops
        event: Circulation that keeps the line cold stops unnoticed
        fr: La circulation de maintien en froid s'arrête sans être remarquée
        frequency: 0.1/yr
        basis: pump-failure
        measures: [low-flow-alarm]
    releases: {small-leak: [], large-leak: []}

  cold-spill-on-steel:
    name: A cryogenic leak cracks nearby carbon steel
    fr: Une fuite cryogénique fissure l'acier au carbone voisin
    type: low-temperature
    description: >-
      Outer tanks, cold-box casings and supports are usually of ordinary steel. A small leak of cryogenic liquid cracks
      them, and the loss of support or insulation then breaks the equipment that holds the main inventory.
    description_fr: >-
      Les enveloppes externes, les caissons de boîte froide et les supports sont en général en acier ordinaire. Une
      petite fuite de liquide cryogénique les fissure, et la perte de supportage ou d'isolation rompt ensuite
      l'équipement qui contient l'inventaire principal.
    questions:
      - What lies under each flange, drain and relief outlet?
      - Is a new patch of frost on the casing a reason to stop?
    questions_fr:
      - Qu'y a-t-il sous chaque bride, purge et sortie de soupape ?
      - Une nouvelle plaque de givre sur l'enveloppe est-elle un motif d'arrêt ?
    prevalence: rare
    basis: General engineering knowledge of brittle fracture and cold service.
    status: draft
    applies:
      equipment: [storage-tank, column, loading-station, pressure-vessel]
      substance: [cryogenic]
      state: [liquid]
    effect: Wall becomes brittle
    effect_fr: Fragilisation de la paroi
    causes:
      - id: cold-liquid-drips
        event: Liquid drips or overflows on to the structure
        fr: Du liquide goutte ou déborde sur la structure
        measures: [cold-spill-protection]
      - id: leak-into-insulation-space
        event: An inner line leaks into the insulation space
        fr: Une ligne interne fuit dans l'espace d'isolation
        measures: [low-temperature-alarm]
    releases: {large-leak: [], tank-failure: []}

measures:
  cold-tough-material:
    name: Material tough at the lowest temperature that can be reached
    fr: Matériau résilient à la plus basse température possible
    type: passive

  warm-before-pressurising:
    name: Minimum wall temperature before pressurising or filling
    fr: Température minimale de paroi avant mise en pression ou remplissage
    type: procedure

  winter-preparation:
    name: Winter check of tracing, drains and idle lines
    fr: Contrôle hivernal des traçages, des purges et des lignes à l'arrêt
    type: procedure

  controlled-cool-down:
    name: Cool-down at a limited rate
    fr: Mise en froid à vitesse limitée
    type: procedure
