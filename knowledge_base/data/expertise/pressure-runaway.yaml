# Loss of control of an intended reaction. Model-written drafts.
format: causetree-expertise/1

cause_sources:
  reagent-accumulation:
    name: Runaway of reagent that has accumulated unreacted
    fr: Emballement d'un réactif accumulé sans avoir réagi
    type: high-pressure
    description: >-
      Dosing controls the heat only while the reagent reacts as it arrives. If the batch is too cold, or the reaction
      has not started, reagent builds up and then reacts all at once, often when someone adds heat to get it going.
      Stopping the feed then changes nothing.
    description_fr: >-
      La coulée ne maîtrise la chaleur que si le réactif est consommé à mesure qu'il arrive. Si le milieu est trop froid
      ou si la réaction n'a pas démarré, le réactif s'accumule puis réagit d'un coup, souvent quand on chauffe pour
      amorcer. Arrêter la coulée ne change alors plus rien.
    questions:
      - How is the start of the reaction proved, and how much may be dosed before that?
      - What temperature and pressure would the largest possible accumulation give with no cooling?
    questions_fr:
      - Comment prouve-t-on le démarrage de la réaction, et quelle quantité peut-on couler avant ?
      - Quelles température et pression donnerait l'accumulation maximale possible sans refroidissement ?
    prevalence: frequent
    basis: General engineering knowledge of chemical reaction hazards.
    status: draft
    applies:
      equipment: [reactor]
    effect: Overpressure by runaway reaction
    effect_fr: Surpression par emballement de réaction
    causes:
      - id: dosing-needs-warmth
        condition: Dosing that needs a minimum temperature
        fr: Coulée exigeant une température minimale
        measures: [temperature-control, low-temperature-trip]
      - id: initiator-left-out
        event: Catalyst or initiator left out
        fr: Catalyseur ou amorceur oublié
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [reaction-start-check]
      - id: reaction-poisoned
        event: Water or an impurity delays the start
        fr: Démarrage retardé par de l'eau ou une impureté
        measures: [charge-analysis, reaction-start-check]
    measures: [reaction-quench]
    releases:
      vessel-rupture: [runaway-relief]
      relief-discharge: []

  dosing-too-fast:
    name: Reagent dosed faster than the cooling can follow
    fr: Coulée de réactif plus rapide que le refroidissement
    type: high-pressure
    description: >-
      The heat of a fast reaction follows the feed rate. A valve that fails open, a wrong set point or a feed tank that
      empties by gravity releases more heat than the jacket and condenser remove. The batch boils over or reaches the
      temperature of a second reaction.
    description_fr: >-
      La chaleur d'une réaction rapide suit le débit d'alimentation. Une vanne bloquée ouverte, une consigne erronée ou
      un jaugeur qui se vide par gravité dégage plus de chaleur que la double enveloppe et le condenseur n'en évacuent.
      Le milieu déborde en bouillant ou atteint la température d'une réaction secondaire.
    questions:
      - What is the highest feed rate that is physically possible, and can the cooling take it?
      - Does the trip close a valve other than the control valve?
    questions_fr:
      - Quel est le débit de coulée maximal physiquement possible, et le refroidissement peut-il l'absorber ?
      - La sécurité ferme-t-elle une autre vanne que celle de régulation ?
    prevalence: frequent
    basis: General engineering knowledge of chemical reaction hazards.
    status: draft
    applies:
      any:
        - {equipment: [reactor]}
        - {equipment: [mixer, storage-tank, sump], reaction: [heat, gas]}
    effect: Overpressure by runaway reaction
    effect_fr: Surpression par emballement de réaction
    causes:
      - id: reagent-being-dosed
        condition: Reagent being dosed
        fr: Coulée du réactif en cours
        measures: [flow-control, restriction-orifice, high-temperature-trip]
      - id: wrong-dosing-rate
        event: Wrong dosing rate entered
        fr: Saisie d'un débit de coulée erroné
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [restriction-orifice, high-temperature-trip]
      - id: dosing-valve-bypassed
        event: Reagent run in by hand through the bypass
        fr: Réactif introduit à la main par le bipasse
        frequency: 0.01/yr
        basis: rare-task-error
        measures: [locked-valves]
    measures: [reaction-quench]
    releases:
      vessel-rupture: [runaway-relief]
      relief-discharge: []

  wrong-reactor-charge:
    name: Wrong substance, amount or order of charging
    fr: Erreur de produit, de quantité ou d'ordre de chargement
    type: high-pressure
    description: >-
      A double charge, a missing solvent, a look-alike drum or two steps swapped make a mixture that nobody has tested.
      It may give more heat, give gas, or lack the mass that normally absorbs the heat. Shift changes, reworked batches
      and recipes scaled up without a study are the usual settings.
    description_fr: >-
      Une double charge, un solvant oublié, un fût confondu avec un autre ou deux étapes inversées créent un mélange que
      personne n'a étudié. Il peut dégager plus de chaleur, produire du gaz ou manquer de la masse qui absorbe
      normalement la chaleur. Relèves de poste, retraitements de lots et recettes extrapolées sans étude en sont le
      cadre habituel.
    questions:
      - Which single charging error has the worst result, and has it been tested?
      - Which other materials look alike or are kept beside these?
    questions_fr:
      - Quelle erreur de chargement unique a les pires conséquences, et a-t-elle été testée ?
      - Quels autres produits se ressemblent ou sont rangés à côté de ceux-ci ?
    prevalence: frequent
    basis: General engineering knowledge of chemical reaction hazards.
    status: draft
    applies:
      any:
        - equipment: [reactor]
        - equipment: [mixer]
    effect: Overpressure by runaway reaction
    effect_fr: Surpression par emballement de réaction
    causes:
      - id: look-alike-charged
        event: Wrong material charged
        fr: Chargement d'un mauvais produit
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [charge-verification]
      - id: charged-twice
        event: Reactant charged twice, or solvent left out
        fr: Réactif chargé deux fois, ou solvant oublié
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [charge-verification]
      - id: steps-swapped
        event: Materials charged in the wrong order
        fr: Produits chargés dans le mauvais ordre
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [recipe-sequence]
      - id: recipe-changed-untested
        event: Batch size or concentration raised without a study
        fr: Taille de lot ou concentration augmentée sans étude
        measures: [change-review, reaction-hazard-testing]
    measures: [reaction-quench]
    releases:
      vessel-rupture: [runaway-relief]
      relief-discharge: []

  agitation-loss-and-restart:
    name: Unmixed layers reacting when the agitator restarts
    fr: Réaction de couches non mélangées à la reprise de l'agitation
    type: high-pressure
    description: >-
      Without stirring, the feed lies as a separate layer and the thermometer shows nothing wrong. Restarting the
      agitator, or the first bubbles of boiling, mixes the whole stock in seconds. A motor that turns proves nothing if
      the shaft or the impeller has come off.
    description_fr: >-
      Sans agitation, le réactif forme une couche séparée et la sonde de température ne montre rien d'anormal. La remise
      en route de l'agitateur, ou les premières bulles d'ébullition, mélange tout ce stock en quelques secondes. Un
      moteur qui tourne ne prouve rien si l'arbre ou le mobile s'est détaché.
    questions:
      - Is stirring detected by power or torque, and does its loss stop the feed?
      - What must the operator do on finding the agitator stopped?
    questions_fr:
      - L'agitation est-elle détectée par la puissance ou le couple, et sa perte arrête-t-elle la coulée ?
      - Que doit faire l'opérateur qui trouve l'agitateur arrêté ?
    prevalence: frequent
    basis: General engineering knowledge of chemical reaction hazards.
    status: draft
    applies:
      any:
        - {equipment: [reactor]}
        - {equipment: [mixer, storage-tank], features: [agitated], reaction: [heat, gas]}
    effect: Overpressure by runaway reaction
    effect_fr: Surpression par emballement de réaction
    gate: and
    causes:
      - id: stirring-lost
        event: No stirring
        fr: Absence d'agitation
        measures: [agitation-trip]
        causes:
          - id: agitator-power-lost
            event: Agitator loses power
            fr: Perte d'alimentation de l'agitateur
            frequency: 0.1/yr
            basis: utility-loss
          - id: agitator-not-started
            event: Agitator not started
            fr: Agitateur non démarré
            frequency: 0.1/yr
            basis: frequent-task-error
          - id: impeller-detached
            event: Shaft or impeller breaks
            fr: Rupture de l'arbre ou du mobile
            measures: [preventive-maintenance]
      - id: feed-under-way
        condition: Feed under way
        fr: Coulée en cours
    measures: [agitator-restart-rule]
    releases:
      vessel-rupture: [runaway-relief]
      relief-discharge: []

  reactor-cooling-loss:
    name: Runaway after loss of reactor cooling
    fr: Emballement après perte du refroidissement du réacteur
    type: high-pressure
    description: >-
      Heat release grows exponentially with temperature, while cooling grows only in proportion. When coolant stops, or
      a fouled wall or a viscous batch passes less heat, the reaction speeds itself up. Batches with everything charged
      at the start, as in many polymerisations and resins, have no feed to stop.
    description_fr: >-
      Le dégagement de chaleur croît exponentiellement avec la température, alors que le refroidissement ne croît que
      proportionnellement. Si le fluide de refroidissement manque, ou si une paroi encrassée ou un milieu visqueux
      transmet moins de chaleur, la réaction s'auto-accélère. Quand tout est chargé au départ, comme pour beaucoup de
      polymérisations et de résines, il n'y a aucune coulée à arrêter.
    questions:
      - If cooling fails at the worst moment, what temperature is reached, and how soon?
      - Does the emergency cooling or quench work without power and without stirring?
    questions_fr:
      - Si le refroidissement manque au pire moment, quelle température atteint-on, et en combien de temps ?
      - Le refroidissement de secours ou le noyage fonctionne-t-il sans électricité et sans agitation ?
    prevalence: frequent
    basis: General engineering knowledge of chemical reaction hazards.
    status: draft
    applies:
      equipment: [reactor]
    effect: Overpressure by runaway reaction
    effect_fr: Surpression par emballement de réaction
    gate: and
    causes:
      - id: cooling-falls-short
        event: Cooling falls short
        fr: Refroidissement insuffisant
        causes:
          - id: reactor-coolant-lost
            event: Coolant supply lost
            fr: Perte du fluide de refroidissement
            frequency: 0.1/yr
            basis: utility-loss
            measures: [emergency-cooling]
          - id: jacket-under-control
            condition: Heat removed through the jacket or coil
            fr: Chaleur évacuée par la double enveloppe ou le serpentin
            measures: [temperature-control]
          - id: late-switch-to-cooling
            event: Switch from heating to cooling made too late
            fr: Passage trop tardif du chauffage au refroidissement
            frequency: 0.1/yr
            basis: frequent-task-error
          - id: heat-transfer-falls
            event: Fouling or viscosity cuts heat transfer
            fr: Échange thermique réduit par l'encrassement ou la viscosité
      - id: exothermic-phase
        condition: Reaction in its exothermic phase
        fr: Réaction dans sa phase exothermique
    measures: [reaction-quench]
    releases:
      vessel-rupture: [runaway-relief]
      relief-discharge: []

  catalyst-excess:
    name: Reaction driven too fast by its catalyst or initiator
    fr: Réaction trop accélérée par son catalyseur ou son amorceur
    type: high-pressure
    description: >-
      A small error in catalyst changes the rate of the whole charge. Too much, a fresher or different grade, or a
      settled slug that arrives at once gives heat beyond the cooling capacity. Catalyst left in a line can also start
      the next batch before the plant is ready.
    description_fr: >-
      Une petite erreur sur le catalyseur modifie la vitesse de réaction de toute la charge. Un excès, une qualité plus
      fraîche ou différente, ou un paquet décanté qui arrive d'un coup dégage plus de chaleur que le refroidissement
      n'en évacue. Du catalyseur resté dans une ligne peut aussi amorcer le lot suivant trop tôt.
    questions:
      - Does the size of the charging pot limit how much can be added?
      - Is the activity of a new lot or supplier tested before use?
    questions_fr:
      - Le volume du pot de chargement limite-t-il la quantité introduite ?
      - L'activité d'un nouveau lot ou d'un nouveau fournisseur est-elle testée avant emploi ?
    prevalence: occasional
    basis: General engineering knowledge of chemical reaction hazards.
    status: draft
    applies:
      equipment: [reactor]
      any:
        - {features: [catalyst]}
        - {substance: [polymerising, organic-peroxide, hydrogen, epoxide]}
    effect: Overpressure by runaway reaction
    effect_fr: Surpression par emballement de réaction
    causes:
      - id: catalyst-overweighed
        event: Too much catalyst weighed out
        fr: Pesée excessive de catalyseur
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [limited-charge-pot]
      - id: catalyst-topped-up
        event: More catalyst added to a sluggish batch
        fr: Ajout de catalyseur à un lot qui tarde à réagir
        frequency: 0.01/yr
        basis: rare-task-error
        measures: [limited-charge-pot]
      - id: catalyst-more-active
        event: More active lot or grade used
        fr: Emploi d'un lot ou d'une qualité plus active
        measures: [charge-analysis]
    measures: [reaction-quench]
    releases:
      vessel-rupture: [runaway-relief]
      relief-discharge: []

  secondary-decomposition:
    name: Decomposition of an overheated reaction mass
    fr: Décomposition d'une masse réactionnelle surchauffée
    type: high-pressure
    description: >-
      Above a certain temperature, many reaction masses decompose with far more heat and gas than the intended reaction.
      The heating medium alone may reach that temperature, above all on the wall over the liquid. Mixtures often
      decompose well below the temperature found for their pure components.
    description_fr: >-
      Au-delà d'une certaine température, beaucoup de masses réactionnelles se décomposent en dégageant bien plus de
      chaleur et de gaz que la réaction voulue. Le fluide chauffant peut suffire à atteindre cette température, surtout
      sur la paroi au-dessus du liquide. Les mélanges se décomposent souvent bien en dessous de la température mesurée
      pour leurs constituants purs.
    questions:
      - From what temperature does the real mixture decompose under adiabatic conditions?
      - Can the heating medium get hotter than that, for example with superheated steam?
    questions_fr:
      - À partir de quelle température le mélange réel se décompose-t-il en conditions adiabatiques ?
      - Le fluide chauffant peut-il dépasser cette température, par exemple avec de la vapeur surchauffée ?
    prevalence: frequent
    basis: General engineering knowledge of chemical reaction hazards.
    status: draft
    applies:
      equipment: [reactor, mixer, evaporator]
      any:
        - {equipment: [reactor]}
        - {substance: [thermally-unstable, decomposition, nitro-compound]}
    effect: Overpressure by decomposition
    effect_fr: Surpression par décomposition
    causes:
      - id: batch-being-heated
        condition: Batch being heated
        fr: Lot en cours de chauffage
        measures: [temperature-control, high-temperature-trip]
      - id: probe-uncovered
        event: Heating with the temperature probe above the liquid
        fr: Chauffage avec la sonde de température hors du liquide
        frequency: 0.01/yr
        basis: rare-task-error
        measures: [low-level-trip]
      - id: onset-lowered
        event: Impurity or wrong pH lowers the onset temperature
        fr: Température de décomposition abaissée par une impureté ou un pH incorrect
        measures: [reaction-hazard-testing]
    measures: [limited-heating-medium]
    releases:
      vessel-rupture: [runaway-relief]
      relief-discharge: []

  prolonged-hot-hold:
    name: Self-heating of a batch or product held hot for too long
    fr: Auto-échauffement d'un lot ou d'un produit maintenu trop longtemps à chaud
    type: high-pressure
    description: >-
      A temperature that is safe for the usual few hours may not be safe for a weekend. Slow or autocatalytic
      decomposition uses up its induction time while a large unstirred mass loses almost no heat. The runaway comes when
      the plant is thought to be at rest and nobody is watching. Product left standing in a traced line or a heated tank
      does the same.
    description_fr: >-
      Une température sans danger pendant les quelques heures habituelles peut ne plus l'être pendant un week-end. Une
      décomposition lente ou autocatalytique épuise son temps d'induction alors qu'une grande masse non agitée ne perd
      presque pas de chaleur. L'emballement survient quand on croit l'installation au repos et que personne ne la
      surveille. Il en va de même d'un produit qui stagne dans une ligne tracée ou un bac chauffé.
    questions:
      - At which steps may the batch be stopped, at what temperature and for how long?
      - Who receives the temperature alarm when the unit is shut down?
    questions_fr:
      - À quelles étapes peut-on arrêter le lot, à quelle température et pour combien de temps ?
      - Qui reçoit l'alarme de température quand l'atelier est à l'arrêt ?
    prevalence: frequent
    basis: General engineering knowledge of chemical reaction hazards.
    status: draft
    applies:
      any:
        - equipment: [reactor]
        - equipment: [storage-tank, pressure-vessel, mixer, column, heat-exchanger, dryer, filter]
          substance: [thermally-unstable, decomposition]
        - equipment: [pipe, pump]
          features: [heated]
          substance: [thermally-unstable, decomposition]
    effect: Overpressure by decomposition
    effect_fr: Surpression par décomposition
    causes:
      - id: batch-stranded
        event: Batch held up by a breakdown downstream
        fr: Lot bloqué par une panne en aval
        measures: [hold-time-limit]
      - id: batch-left-uncooled
        event: Batch left uncooled over a shutdown
        fr: Lot laissé sans refroidissement pendant un arrêt
        frequency: 0.01/yr
        basis: rare-task-error
        measures: [hold-time-limit]
      - id: heating-valve-passes
        event: Closed heating valve lets steam through
        fr: Vanne de chauffe fermée laissant passer la vapeur
        measures: [preventive-maintenance]
    measures: [high-temperature-alarm]
    releases:
      vessel-rupture: [runaway-relief]
      relief-discharge: []

  catalyst-bed-excursion:
    name: Temperature runaway in a catalyst or adsorbent bed
    fr: Emballement thermique dans un lit de catalyseur ou d'adsorbant
    type: high-pressure
    description: >-
      A fixed bed is cooled by the flow through it. With low flow, channelling or a more reactive feed, a hot spot
      starts cracking, methanation or decomposition and feeds itself. Pressure rises while the wall weakens, and the
      thermocouples may miss the spot.
    description_fr: >-
      Un lit fixe est refroidi par le débit qui le traverse. En cas de débit faible, de passages préférentiels ou de
      charge plus réactive, un point chaud amorce craquage, méthanation ou décomposition et s'auto-entretient. La
      pression monte pendant que la paroi s'affaiblit, et les thermocouples peuvent manquer ce point.
    questions:
      - Is depressuring automatic, or must an operator decide on readings that look false?
      - What happens when reactive gas is left standing on a fresh or hot bed?
    questions_fr:
      - La décompression est-elle automatique, ou un opérateur doit-il décider sur des mesures qui semblent fausses ?
      - Que se passe-t-il si du gaz réactif stagne sur un lit neuf ou chaud ?
    prevalence: occasional
    basis: General engineering knowledge of chemical reaction hazards.
    status: draft
    applies:
      any:
        - equipment: [reactor]
          features: [catalyst]
        - equipment: [pressure-vessel, filter]
          features: [catalyst]
        - equipment: [reactor]
          substance: [hydrogen, unsaturated-hydrocarbon, carbon-monoxide]
        - equipment: [pressure-vessel, filter, scrubber]
          substance: [activated-carbon]
    effect: Overpressure by runaway reaction
    effect_fr: Surpression par emballement de réaction
    causes:
      - id: bed-quench-in-use
        condition: Bed temperature held by quench or preheat
        fr: Température du lit tenue par la trempe ou le préchauffage
        measures: [temperature-control]
      - id: recycle-flow-lost
        event: Recycle compressor loses power
        fr: Perte d'alimentation du compresseur de recyclage
        frequency: 0.1/yr
        basis: utility-loss
        measures: [low-flow-trip]
      - id: reactive-feed-slug
        event: Feed richer in reactive components
        fr: Charge plus riche en composés réactifs
        measures: [charge-analysis]
      - id: bed-channelling
        event: Flow channels through a fouled or badly loaded bed
        fr: Passages préférentiels dans un lit encrassé ou mal chargé
        measures: [pressure-drop-monitoring]
    measures: [emergency-depressuring]
    releases:
      vessel-rupture: []
      pipe-rupture: []

  reaction-gas-exceeds-vent:
    name: Reaction gas or foam beyond the capacity of the vent
    fr: Gaz de réaction ou mousse dépassant la capacité de l'évent
    type: high-pressure
    description: >-
      Neutralisations, chlorinations, metal dissolution and the quenching of excess reagent give off gas even with
      little heat. Solids tipped into a hot or saturated liquid can release it all at once. Foam then fills the vent
      line, and the contents leave by the manway or break the glassware.
    description_fr: >-
      Neutralisations, chlorations, attaques de métaux et destructions d'excès de réactif dégagent du gaz même avec peu
      de chaleur. Un solide versé dans un liquide chaud ou saturé peut tout libérer d'un coup. La mousse envahit alors
      la ligne d'évent, et le contenu sort par le trou d'homme ou brise la verrerie.
    questions:
      - What is the peak gas rate, and can the vent and the scrubber take it?
      - Is anything added through an open manway while gas can be given off?
    questions_fr:
      - Quel est le débit de gaz de pointe, et l'évent et le laveur peuvent-ils l'absorber ?
      - Ajoute-t-on quelque chose par un trou d'homme ouvert alors que du gaz peut se dégager ?
    prevalence: occasional
    basis: General engineering knowledge of chemical reaction hazards.
    status: draft
    applies:
      any:
        - equipment: [reactor]
        - equipment: [storage-tank, mixer, reactor, sump, scrubber]
          reaction: [gas, toxic-gas, flammable-gas]
        - equipment: [reactor, mixer, scrubber]
          substance: [foaming, water-reactive]
    effect: Overpressure
    effect_fr: Surpression
    causes:
      - id: solid-added-at-once
        event: Solid or quench added all at once
        fr: Solide ou agent de neutralisation ajouté en une fois
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [limited-charge-pot]
      - id: gassing-feed
        condition: Feed that gives off gas
        fr: Coulée dégageant du gaz
        measures: [flow-control, high-pressure-trip]
      - id: reactor-vent-shut
        event: Reaction started with the vent shut
        fr: Réaction lancée avec l'évent fermé
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [recipe-sequence]
    releases:
      vessel-rupture: [runaway-relief]
      vent-release: []

  impurity-side-reaction:
    name: An impurity or off-specification material starts a side reaction
    fr: Une impureté ou une matière hors spécification amorce une réaction parasite
    type: high-pressure
    description: >-
      The recipe is followed, but a material is not what was tested. A new supplier, recycled solvent, moisture or
      dissolved metal brings a catalyst or a reactant that nobody listed. Traces can lower the onset of decomposition
      into the working range, or give gas where none is expected.
    description_fr: >-
      La recette est respectée, mais une matière n'est pas celle qui a été testée. Un nouveau fournisseur, un solvant
      recyclé, de l'humidité ou un métal dissous apporte un catalyseur ou un réactif imprévu. Des traces peuvent ramener
      le début de décomposition dans la plage de travail, ou dégager un gaz inattendu.
    questions:
      - Which impurities is the mixture sensitive to, and are they analysed before use?
      - Were the thermal tests made on plant material, recycled streams included?
    questions_fr:
      - À quelles impuretés le mélange est-il sensible, et sont-elles analysées avant emploi ?
      - Les essais thermiques ont-ils porté sur les matières de l'atelier, recyclages compris ?
    prevalence: occasional
    basis: General engineering knowledge of reaction hazards.
    status: draft
    applies:
      any:
        - equipment: [reactor]
        - equipment: [mixer, column, dryer, evaporator]
    effect: Unexpected heat and gas
    effect_fr: Dégagement imprévu de chaleur et de gaz
    causes:
      - id: supply-changed
        event: The source or grade of a material changes
        fr: L'origine ou la qualité d'une matière change
        measures: [change-review]
      - id: recycle-builds-up
        event: An impurity builds up in a recycled stream
        fr: Une impureté s'accumule dans un recyclage
        measures: [charge-analysis]
      - id: metal-picked-up
        event: The mixture picks up rust or dissolved metal
        fr: Le mélange se charge en rouille ou en métal dissous
        measures: [resistant-material]
    measures: [reaction-quench]
    releases: {relief-discharge: [], vessel-rupture: [runaway-relief]}

measures:
  reaction-start-check:
    name: Proof that the reaction has started before dosing goes on
    fr: Preuve du démarrage de la réaction avant de poursuivre la coulée
    type: procedure

  reaction-quench:
    name: Emergency quench, dump or injection of a reaction stopper
    fr: Noyage, vide-vite ou injection d'un inhibiteur en urgence
    type: other
    description: Its effect must be shown by test, with the agitator stopped too.
    description_fr: Son efficacité doit être démontrée par des essais, y compris agitateur arrêté.

  runaway-relief:
    name: Emergency relief sized from runaway tests, for two-phase flow
    fr: Décharge d'urgence dimensionnée par essais d'emballement, en diphasique
    type: rupture-disc
    description: >-
      A device sized for fire or blocked outlet earns no credit here, and some decompositions cannot be vented at all.
      Give it a PFD only once the sizing and the cleanliness of the inlet are shown.
    description_fr: >-
      Un organe calculé pour l'incendie ou une sortie fermée ne compte pas ici, et certaines décompositions ne peuvent
      pas être évacuées. Ne lui attribuez une PFD qu'une fois démontrés le dimensionnement et la propreté de l'entrée.

  charge-verification:
    name: Identity and weight of each charge checked by scan or by a second person
    fr: Identité et masse de chaque charge vérifiées par lecture de code ou par une seconde personne
    type: procedure

  recipe-sequence:
    name: Automatic sequence that holds each step until its conditions are met
    fr: Séquence automatique bloquant chaque étape tant que ses conditions ne sont pas réunies
    type: other

  reaction-hazard-testing:
    name: Calorimetry of the real mixture and its likely deviations
    fr: Calorimétrie du mélange réel et de ses dérives probables
    type: procedure

  agitation-trip:
    name: Feed trip on low agitator power
    fr: Coupure de la coulée sur puissance d'agitation basse
    type: sif
    pfd: 0.1
    basis: sil-1-pfd

  agitator-restart-rule:
    name: No restart of the agitator without a technical decision
    fr: Interdiction de relancer l'agitateur sans avis technique
    type: procedure

  emergency-cooling:
    name: Emergency cooling from an independent source
    fr: Refroidissement de secours par une source indépendante
    type: other

  limited-charge-pot:
    name: Charging pot that holds no more than the safe amount
    fr: Pot de chargement ne contenant que la quantité sûre
    type: passive

  limited-heating-medium:
    name: Heating medium that cannot reach the decomposition temperature
    fr: Fluide chauffant ne pouvant pas atteindre la température de décomposition
    type: passive

  hold-time-limit:
    name: Limit on time at temperature, with a safe holding state
    fr: Durée maximale de maintien en température, avec un état de repli sûr
    type: procedure
