# Heat and gas from substances that should never have met. Model-written drafts.
format: causetree-expertise/1

cause_sources:
  delivery-into-wrong-tank:
    name: Delivery unloaded into a tank of an incompatible product
    fr: Livraison dépotée dans une cuve de produit incompatible
    type: high-pressure
    description: >-
      Identical couplings side by side, a driver left alone or a wrong label put tonnes of one chemical into another.
      Heat and gas come at once, and go on after the transfer is stopped. The tank's vent and scrubber are sized for
      breathing only.
    description_fr: >-
      Des raccords identiques côte à côte, un chauffeur laissé seul ou une étiquette erronée envoient des tonnes d'un
      produit dans un autre. Chaleur et gaz se dégagent aussitôt et persistent après l'arrêt du transfert. L'évent et le
      laveur de la cuve ne sont calculés que pour la respiration.
    questions:
      - Which other products delivered to the site fit this coupling?
      - Who identifies the load, by what test, and who unlocks the connection?
    questions_fr:
      - Quels autres produits livrés sur le site s'adaptent à ce raccord ?
      - Qui identifie le chargement, par quel test, et qui déverrouille le raccord ?
    prevalence: frequent
    basis: General engineering knowledge of chemical incompatibility.
    status: draft
    applies:
      equipment: [storage-tank, loading-station]
      any:
        - substance: [acid, strong-base, water-reactive, acidic-salt, basic-salt, amine]
        - substance: [oxidiser, corrosive]
          with_substance: [aqueous]
        - reaction: [heat, gas, toxic-gas]
    effect: Overpressure by heat and gas of reaction
    effect_fr: Surpression due à la chaleur et aux gaz de réaction
    causes:
      - id: hose-on-wrong-inlet
        event: Hose connected to the wrong inlet
        fr: Flexible branché sur la mauvaise bouche
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [keyed-couplings, locked-fill-point]
      - id: load-not-as-labelled
        event: Load is not what its papers say
        fr: Chargement non conforme à ses documents
        measures: [delivery-check]
      - id: manifold-to-wrong-tank
        event: Manifold lined up to the wrong tank
        fr: Collecteur ligné vers la mauvaise cuve
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [line-up-check]
    measures: [remote-isolation]
    releases:
      toxic-gas-evolution: []
      tank-failure: []

  reaction-with-heel:
    name: Reaction with a heel, residue or cleaning agent left in the equipment
    fr: Réaction avec un fond, un résidu ou un produit de nettoyage resté dans l'équipement
    type: high-pressure
    description: >-
      Multi-purpose vessels, tankers, hoses and reused containers keep a heel of the last product or of the wash liquid.
      The next filling reacts with it, or is catalysed by it. The container is often closed and moved before the
      pressure shows.
    description_fr: >-
      Cuves polyvalentes, citernes, flexibles et emballages réutilisés gardent un fond du produit précédent ou du
      liquide de lavage. Le remplissage suivant réagit avec ce fond, ou est catalysé par lui. Le récipient est souvent
      fermé et déplacé avant que la pression ne se manifeste.
    questions:
      - How is the previous content known, and who checks that it is compatible?
      - Which parts do not drain, and does the cleaning agent itself react with the product?
    questions_fr:
      - Comment connaît-on le contenu précédent, et qui vérifie sa compatibilité ?
      - Quelles parties ne se vidangent pas, et le produit de nettoyage réagit-il lui-même avec le produit ?
    prevalence: occasional
    basis: General engineering knowledge of chemical incompatibility.
    status: draft
    applies:
      any:
        - equipment: [reactor]
        - equipment: [mixer, loading-station]
        - equipment: [storage-tank]
          substance: [acid, strong-base, oxidiser, water-reactive]
        - equipment: [cylinder, pressure-vessel, filter, dryer, warehouse, pump, column, heat-exchanger]
          substance: [acid, strong-base, oxidiser, water-reactive]
        - equipment: [storage-tank]
          reaction: [heat, gas, toxic-gas]
    effect: Overpressure by heat and gas of reaction
    effect_fr: Surpression due à la chaleur et aux gaz de réaction
    gate: and
    causes:
      - id: heel-remains
        event: Heel remains at filling
        fr: Présence d'un fond au remplissage
        measures: [cleanliness-check]
        causes:
          - id: cleaning-skipped
            event: Cleaning skipped or cut short
            fr: Nettoyage omis ou écourté
            frequency: 0.1/yr
            basis: frequent-task-error
          - id: used-container-taken
            event: Used container taken for a clean one
            fr: Emballage usagé pris pour un propre
            frequency: 0.1/yr
            basis: frequent-task-error
            measures: [dedicated-equipment]
      - id: next-product-incompatible
        condition: Next product reacts with the heel
        fr: Le produit suivant réagit avec le fond
    releases:
      vessel-rupture: []
      toxic-gas-evolution: []

  incompatible-waste-mixing:
    name: Reaction between mixed wastes, effluents or vent gases
    fr: Réaction entre déchets, effluents ou gaz d'évent mélangés
    type: high-pressure
    description: >-
      Waste tanks, drums and drains bring together streams whose composition nobody fully knows. Acids, oxidisers,
      metals, monomers and unquenched reagents react there, sometimes after hours. Such equipment seldom has cooling,
      temperature measurement or a large vent. Vent streams do the same in a shared header or scrubber.
    description_fr: >-
      Cuves à déchets, fûts et égouts réunissent des flux dont personne ne connaît toute la composition. Acides,
      comburants, métaux, monomères et réactifs non détruits y réagissent, parfois après des heures. Ces équipements ont
      rarement un refroidissement, une mesure de température ou un évent de grande taille. Les gaz d'évent font de même
      dans un collecteur ou un laveur commun.
    questions:
      - Is each new lot mixed with a sample of the actual contents first, and watched long enough?
      - Which drains, bunds and vent lines join up here?
    questions_fr:
      - Chaque nouveau lot est-il d'abord mélangé à un échantillon du contenu réel, et observé assez longtemps ?
      - Quels égouts, rétentions et lignes d'évent se rejoignent ici ?
    prevalence: occasional
    basis: General engineering knowledge of chemical incompatibility.
    status: draft
    applies:
      any:
        - equipment: [sump]
        - equipment: [storage-tank, mixer, warehouse, pressure-vessel, scrubber, reactor]
          reaction: [heat, gas, toxic-gas, flammable-gas]
        - equipment: [storage-tank, mixer, scrubber]
          substance: [acid, strong-base, oxidiser, halogenated-organic]
        - equipment: [storage-tank, mixer, reactor, loading-station, warehouse]
          substance: [hazardous-waste, waste-solvent, waste-oil, waste-water, sludge]
        - equipment: [scrubber]
    effect: Overpressure by heat and gas of reaction
    effect_fr: Surpression due à la chaleur et aux gaz de réaction
    causes:
      - id: waste-misdescribed
        event: Waste differs from its description
        fr: Déchet différent de sa description
        measures: [compatibility-test]
      - id: waste-to-wrong-receiver
        event: Waste poured into the wrong tank, drum or drain
        fr: Déchet versé dans la mauvaise cuve, le mauvais fût ou le mauvais égout
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [segregated-drains]
      - id: live-reagent-discarded
        event: Failed batch discarded while still reactive
        fr: Lot raté éliminé alors qu'il est encore réactif
        frequency: 0.01/yr
        basis: rare-task-error
        measures: [compatibility-test]
    releases:
      tank-failure: []
      toxic-gas-evolution: []

  water-into-water-reactive:
    name: Water reaching a water-reactive substance
    fr: Arrivée d'eau sur une substance hydroréactive
    type: high-pressure
    description: >-
      Acid chlorides, chlorosilanes, isocyanates, oleum, carbides and reactive metals give heat and toxic or flammable
      gas with water. Where the two do not mix, the reaction starts slowly at the interface and then takes off. Washing,
      rain and fire water are more common sources than the process itself.
    description_fr: >-
      Chlorures d'acide, chlorosilanes, isocyanates, oléum, carbures et métaux réactifs dégagent avec l'eau de la
      chaleur et un gaz toxique ou inflammable. Quand les deux ne sont pas miscibles, la réaction débute lentement à
      l'interface puis s'emballe. Le lavage, la pluie et l'eau d'extinction sont des sources plus courantes que le
      procédé lui-même.
    questions:
      - "By which routes can water get here: hoses, roof, scrubber, nitrogen, sprinklers?"
      - How are residues destroyed before the equipment is washed?
    questions_fr:
      - "Par où l'eau peut-elle arriver ici : flexibles, toiture, laveur, azote, sprinkleurs ?"
      - Comment les résidus sont-ils détruits avant le lavage de l'équipement ?
    prevalence: frequent
    basis: General engineering knowledge of chemical incompatibility.
    status: draft
    applies:
      substance: [water-reactive, isocyanate, acyl-halide, chlorosilane, anhydride, alkali-metal, phosphide-carbide,
        hydride]
      not_equipment: [warehouse]
    effect: Overpressure by heat and gas of reaction
    effect_fr: Surpression due à la chaleur et aux gaz de réaction
    causes:
      - id: wash-water-enters
        event: Wash water reaches the product or its residue
        fr: Eau de lavage atteignant le produit ou ses résidus
        frequency: 0.01/yr
        basis: rare-task-error
        measures: [positive-isolation]
      - id: filled-while-wet
        event: Equipment filled while still wet
        fr: Équipement rempli encore humide
        frequency: 0.01/yr
        basis: rare-task-error
        measures: [cleanliness-check]
      - id: rain-reaches-product
        event: Rain or fire water reaches the product
        fr: Pluie ou eau d'extinction atteignant le produit
        measures: [dry-storage]
      - id: scrubber-water-sucked-back
        event: Water drawn back from a scrubber or a seal pot
        fr: Retour d'eau depuis un laveur ou une garde hydraulique
        measures: [siphon-break]
    releases:
      vessel-rupture: [runaway-relief]
      toxic-gas-evolution: []

  heat-of-dilution-eruption:
    name: Eruption on diluting or neutralising a strong acid or base
    fr: Ébullition brutale à la dilution ou à la neutralisation d'un acide ou d'une base forte
    type: high-pressure
    description: >-
      Concentrated acid or caustic gives enough heat with water to boil it. The dense liquid or solid can lie unmixed on
      the bottom, and erupts when it is stirred. Plastic tanks soften at temperatures that are easily reached in this
      way.
    description_fr: >-
      Un acide concentré ou de la soude dégage avec l'eau assez de chaleur pour la faire bouillir. Le liquide dense ou
      le solide peut rester au fond sans se mélanger, puis jaillir dès qu'on agite. Les cuves en plastique ramollissent
      à des températures facilement atteintes de cette façon.
    questions:
      - What temperature does the worst ratio give, and does the tank stand it?
      - What makes sure that the water is in and stirred first?
    questions_fr:
      - Quelle température donne la proportion la plus défavorable, et la cuve la supporte-t-elle ?
      - Qu'est-ce qui garantit que l'eau est introduite et agitée en premier ?
    prevalence: occasional
    basis: General engineering knowledge of chemical incompatibility.
    status: draft
    applies:
      equipment: [storage-tank, mixer, reactor, sump, scrubber]
      substance: [sulphuric-acid, strong-acid, oxidising-acid, strong-base]
    effect: Sudden boiling
    effect_fr: Ébullition brutale
    causes:
      - id: water-onto-concentrate
        event: Water run onto the concentrate
        fr: Eau versée sur le produit concentré
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [recipe-sequence]
      - id: concentrate-added-unstirred
        event: Concentrate added with no stirring
        fr: Produit concentré ajouté sans agitation
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [agitation-trip]
      - id: in-line-dilution
        condition: Continuous dilution or neutralisation
        fr: Dilution ou neutralisation en continu
        measures: [ratio-control, high-temperature-trip]
    releases:
      overflow: []
      tank-failure: []

  slow-gas-evolution:
    name: Slow gas evolution in a closed container or line
    fr: Lent dégagement de gaz dans un récipient ou une ligne fermés
    type: high-pressure
    description: >-
      Some products give off gas all the time: oxygen from peroxide and bleach, carbon monoxide from formic acid, carbon
      dioxide from damp isocyanate, hydrogen from acid on steel. With no vent, the pressure climbs for weeks or years.
      Drums bulge, old cylinders burst and closed ball valves split.
    description_fr: >-
      Certains produits dégagent du gaz en permanence : oxygène pour le peroxyde et l'eau de Javel, monoxyde de carbone
      pour l'acide formique, dioxyde de carbone pour un isocyanate humide, hydrogène pour un acide sur l'acier. Sans
      évent, la pression monte pendant des semaines ou des années. Les fûts gonflent, les vieilles bouteilles éclatent
      et les vannes à boisseau fermées se fendent.
    questions:
      - Is every space that can hold this product vented, valve cavities included?
      - What is done with a bulging drum or a forgotten cylinder?
    questions_fr:
      - Tout volume pouvant contenir ce produit a-t-il un évent, cavités de vanne comprises ?
      - Que fait-on d'un fût gonflé ou d'une bouteille oubliée ?
    prevalence: occasional
    basis: General engineering knowledge of chemical incompatibility.
    status: draft
    applies:
      equipment: [warehouse, cylinder, pipe, storage-tank, loading-station]
      substance: [hydrogen-peroxide, sodium-hypochlorite, hydrogen-fluoride, isocyanate, formic-acid, strong-acid,
        water-reactive, thermally-unstable]
    effect: Overpressure
    effect_fr: Surpression
    causes:
      - id: unvented-cap-fitted
        event: Container closed with an unvented cap
        fr: Récipient fermé par un bouchon sans évent
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [stock-condition-check]
      - id: gassing-liquid-shut-in
        event: Product left between closed valves
        fr: Produit laissé entre deux vannes fermées
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [thermal-relief-valve]
      - id: container-forgotten
        event: Container kept far beyond its date
        fr: Récipient conservé bien au-delà de sa date limite
        measures: [stock-condition-check]
    releases:
      vessel-rupture: []
      small-leak: []

  backflow-into-reactant-supply:
    name: Process fluid flowing back into a reactant supply
    fr: Retour de fluide de procédé dans l'alimentation d'un réactif
    type: high-pressure
    description: >-
      When the supply pressure drops below that of the user, reaction mass travels back up the feed line. It meets the
      whole stock of reactant in a vessel with no cooling. Shared nitrogen and vent headers carry it between vessels in
      the same way, and a check valve lets through enough to start a reaction.
    description_fr: >-
      Quand la pression d'alimentation tombe sous celle de l'utilisateur, le milieu réactionnel remonte la ligne. Il
      rencontre tout le stock de réactif dans une capacité non refroidie. Les collecteurs communs d'azote et d'évents le
      transportent de même d'un appareil à l'autre, et un clapet en laisse passer assez pour amorcer une réaction.
    questions:
      - When can the user's pressure exceed that of the supply?
      - Is there a small break tank between the stock and the reactor?
    questions_fr:
      - Quand la pression de l'utilisateur peut-elle dépasser celle de l'alimentation ?
      - Existe-t-il une petite capacité tampon entre le stock et le réacteur ?
    prevalence: rare
    basis: General engineering knowledge of chemical incompatibility.
    status: draft
    applies:
      equipment: [pressure-vessel, cylinder, storage-tank, reactor, pipe]
      any:
        - substance: [chlorine, ethylene-oxide, epoxide, ammonia, hydrogen-chloride, phosgene, hydrogen-peroxide,
            isocyanate]
        - {reaction: [heat, gas, polymerisation]}
    effect: Overpressure by runaway reaction
    effect_fr: Surpression par emballement de réaction
    causes:
      - id: reactant-pump-stops
        event: Feed pump stops with the line open
        fr: Arrêt de la pompe d'alimentation, ligne ouverte
        frequency: 0.1/yr
        basis: pump-failure
        measures: [check-valve, reverse-flow-trip]
      - id: supply-container-runs-empty
        event: Supply container emptied while still connected
        fr: Récipient d'alimentation vidé alors qu'il reste raccordé
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [siphon-break, reverse-flow-trip]
      - id: shared-nitrogen-fails
        event: Shared nitrogen header loses pressure
        fr: Chute de pression du collecteur d'azote commun
        frequency: 0.1/yr
        basis: utility-loss
        measures: [check-valve]
    releases:
      vessel-rupture: [runaway-relief]
      toxic-gas-evolution: []

  chlorine-from-acidified-hypochlorite:
    name: Chlorine given off when hypochlorite meets acid
    fr: Dégagement de chlore au contact d'hypochlorite et d'acide
    type: high-pressure
    description: >-
      Hypochlorite and related bleaching agents release chlorine as soon as the pH falls. Acidic salts such as ferric
      chloride and aluminium coagulants do it as well as acids. Apart from deliveries, the two meet in shared bunds and
      drains, at dosing points with no water flow, and in a chlorine scrubber whose caustic is spent.
    description_fr: >-
      L'hypochlorite et les agents de blanchiment voisins libèrent du chlore dès que le pH baisse. Les sels acides,
      comme le chlorure ferrique et les coagulants à l'aluminium, ont le même effet que les acides. Hors livraisons, les
      deux se rencontrent dans les rétentions et égouts communs, aux points d'injection sans débit d'eau et dans un
      laveur de chlore dont la soude est épuisée.
    questions:
      - Which acids or acidic salts share a room, a bund, a drain or a dosing line with it?
      - Do both dosing pumps stop when the carrier flow stops?
    questions_fr:
      - Quels acides ou sels acides partagent avec lui un local, une rétention, un égout ou une ligne de dosage ?
      - Les deux pompes doseuses s'arrêtent-elles quand le débit d'eau s'arrête ?
    prevalence: frequent
    basis: General engineering knowledge of chemical incompatibility.
    status: draft
    applies:
      any:
        - substance: [sodium-hypochlorite, dilute-sodium-hypochlorite, bleach, calcium-hypochlorite, pool-chemicals,
            trichloroisocyanuric-acid, sodium-dichloroisocyanurate]
        - equipment: [scrubber, mixer, sump]
          substance: [chlorine]
        - equipment: [storage-tank, loading-station, warehouse]
          substance: [chlorine]
          with_substance: [acid]
    effect: Evolution of toxic gas
    effect_fr: Dégagement de gaz toxique
    causes:
      - id: acid-into-day-tank
        event: Day tank or container topped up with the wrong product
        fr: Appoint d'un bac journalier ou d'un bidon avec le mauvais produit
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [keyed-couplings]
      - id: dosing-without-carrier
        event: Circulation stops while both products are dosed
        fr: Arrêt de la circulation pendant le dosage des deux produits
        frequency: 0.1/yr
        basis: pump-failure
        measures: [low-flow-trip]
      - id: leaks-meet-in-bund
        event: Leak or rinse water meets acid in a bund or drain
        fr: Fuite ou eau de rinçage rencontrant un acide dans une rétention ou un égout
        measures: [segregated-drains]
      - id: bleach-kept-alkaline
        condition: Liquor kept alkaline while it absorbs chlorine or acid
        fr: Solution maintenue alcaline pendant l'absorption de chlore ou d'acide
        measures: [ph-control]
    releases:
      toxic-gas-evolution: []

  acidified-sulphide-or-cyanide:
    name: Toxic gas from acid on sulphides, cyanides, sulphites or nitrites
    fr: Gaz toxique dégagé par un acide sur des sulfures, cyanures, sulfites ou nitrites
    type: high-pressure
    description: >-
      These salts hold their gas only while they stay alkaline. Acid releases hydrogen sulphide, hydrogen cyanide,
      sulphur dioxide or nitrogen oxides within seconds, often from an open pit or bath with people beside it. Sludge,
      spent caustic and sulphide scale are sources that no inventory lists.
    description_fr: >-
      Ces sels ne retiennent leur gaz que tant qu'ils restent en milieu alcalin. Un acide libère en quelques secondes du
      sulfure d'hydrogène, du cyanure d'hydrogène, du dioxyde de soufre ou des oxydes d'azote, souvent depuis une fosse
      ou un bain ouvert près du personnel. Boues, soudes usées et dépôts de sulfures sont des sources qu'aucun
      inventaire ne mentionne.
    questions:
      - Where can acid streams and these salts meet, drains and sludge included?
      - Is the deposit analysed before any acid cleaning?
    questions_fr:
      - Où les flux acides et ces sels peuvent-ils se rencontrer, égouts et boues compris ?
      - Le dépôt est-il analysé avant tout nettoyage à l'acide ?
    prevalence: frequent
    basis: General engineering knowledge of chemical incompatibility.
    status: draft
    applies:
      not_equipment: [pipe, compressor, furnace, flare, cylinder]
      any:
        - substance: [cyanide, sulphite, sodium-sulphide, sodium-hydrosulphide, sour-water, iron-sulphide, sulphides,
            pulping-liquor]
        - substance: [nitrate-nitrite, inorganic-sulphide]
          with_substance: [acid]
        - equipment: [storage-tank, mixer, reactor, loading-station]
          substance: [hydrogen-sulphide]
        - equipment: [sump, scrubber]
          substance: [hydrogen-sulphide, sulphur-bearing, acid]
    effect: Evolution of toxic gas
    effect_fr: Dégagement de gaz toxique
    causes:
      - id: acid-dosed-to-liquor
        condition: Acid dosed to adjust the pH
        fr: Acide dosé pour ajuster le pH
        measures: [ph-control]
      - id: acid-to-alkaline-drain
        event: Acid sent to the wrong bath, tank or drain
        fr: Acide envoyé dans le mauvais bain, la mauvaise cuve ou le mauvais égout
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [segregated-drains]
      - id: scale-cleaned-with-acid
        event: Sulphide scale or sludge cleaned with acid
        fr: Dépôt ou boue sulfurés nettoyés à l'acide
        frequency: 0.01/yr
        basis: rare-task-error
        measures: [compatibility-test]
    releases:
      toxic-gas-evolution: [emergency-scrubber]

  nitric-acid-on-organics:
    name: Nitric acid attacking organic matter or metals
    fr: Attaque de matières organiques ou de métaux par l'acide nitrique
    type: high-pressure
    description: >-
      Nitric acid oxidises solvents, oil, wood and many metals, giving heat and brown nitrogen oxides. The reaction
      catalyses itself, so a mixture that looks quiet can erupt hours later. Spent acids with dissolved organics do the
      same in storage, and some of the products are explosive.
    description_fr: >-
      L'acide nitrique oxyde les solvants, l'huile, le bois et de nombreux métaux, avec dégagement de chaleur et de
      vapeurs rousses d'oxydes d'azote. La réaction est autocatalytique : un mélange d'apparence calme peut entrer en
      éruption des heures plus tard. Les acides résiduaires chargés en organiques font de même au stockage, et certains
      produits formés sont explosifs.
    questions:
      - Can the acid meet solvent, oil or another cleaning product anywhere?
      - How much organic matter does the spent acid hold, and how long is it kept?
    questions_fr:
      - L'acide peut-il rencontrer quelque part un solvant, de l'huile ou un autre produit de nettoyage ?
      - Quelle quantité de matières organiques l'acide résiduaire contient-il, et combien de temps est-il conservé ?
    prevalence: frequent
    basis: General engineering knowledge of chemical incompatibility.
    status: draft
    applies:
      any:
        - not_equipment: [furnace, flare, compressor, silo, mill, conveyor]
          substance: [nitric-acid, fuming-nitric-acid, mixed-acid]
        - equipment: [storage-tank, mixer, sump, warehouse, loading-station]
          substance: [nitrogen-dioxide]
    effect: Overpressure by heat and gas of reaction
    effect_fr: Surpression due à la chaleur et aux gaz de réaction
    causes:
      - id: nitric-into-solvent-residue
        event: Acid put into equipment that holds organic residue
        fr: Acide introduit dans un équipement contenant un résidu organique
        frequency: 0.01/yr
        basis: rare-task-error
        measures: [cleanliness-check]
      - id: organics-in-spent-acid
        event: Organic phase carried over into the spent acid
        fr: Phase organique entraînée dans l'acide résiduaire
        measures: [charge-analysis]
      - id: nitric-meets-wrong-metal
        event: Acid reaches ordinary steel, copper or metal fines
        fr: Acide au contact d'acier ordinaire, de cuivre ou de fines métalliques
        frequency: 0.01/yr
        basis: rare-task-error
        measures: [resistant-material]
    releases:
      vessel-rupture: [runaway-relief]
      toxic-gas-evolution: []

  service-fluid-leak-reaction:
    name: Coolant or heating fluid leaking into a reactive process
    fr: Fuite de fluide caloporteur dans un procédé réactif
    type: high-pressure
    description: >-
      Only a thin wall separates the process from water, glycol, oil or molten salt in a coil, jacket or condenser. A
      pinhole feeds one into the other unseen, and the products often corrode the hole wider. During a stop the leak
      collects as a layer, which reacts at restart.
    description_fr: >-
      Seule une paroi mince sépare le procédé de l'eau, du glycol, de l'huile ou du sel fondu d'un serpentin, d'une
      double enveloppe ou d'un condenseur. Une piqûre fait passer l'un dans l'autre sans que cela se voie, et les
      produits formés agrandissent souvent le trou. Pendant un arrêt, la fuite s'accumule en une couche qui réagit au
      redémarrage.
    questions:
      - Does the service fluid react with the process, and could an inert one be used?
      - Which way would it leak, running and stopped, and what would show it?
    questions_fr:
      - Le caloporteur réagit-il avec le procédé, et pourrait-on en choisir un inerte ?
      - Dans quel sens irait la fuite, en marche et à l'arrêt, et qu'est-ce qui la révélerait ?
    prevalence: occasional
    basis: General engineering knowledge of chemical incompatibility.
    status: draft
    applies:
      not_equipment: [warehouse, cylinder, silo, conveyor, flare]
      substance: [water-reactive, oxidiser, sulphuric-acid, epoxide, isocyanate, acyl-halide, chlorosilane, chlorine]
      any:
        - equipment: [reactor, heat-exchanger]
        - features: [cooled]
        - features: [heated]
    effect: Overpressure by heat and gas of reaction
    effect_fr: Surpression due à la chaleur et aux gaz de réaction
    causes:
      - id: coil-perforates
        event: Coil, jacket or tube perforates
        fr: Percement du serpentin, de la double enveloppe ou d'un tube
        measures: [periodic-inspection]
      - id: seal-fluid-enters
        event: Barrier fluid enters through a failed seal
        fr: Entrée de liquide de barrage par une garniture défaillante
        frequency: 0.01/yr
        basis: seal-failure
    measures: [compatible-service-fluid]
    releases:
      vessel-rupture: [runaway-relief]
      toxic-gas-evolution: []

measures:
  locked-fill-point:
    name: Fill point locked, and opened by site staff for the identified product
    fr: Bouche de dépotage cadenassée, ouverte par le personnel du site pour le produit identifié
    type: procedure

  compatibility-test:
    name: Small-scale mixing test before the operation
    fr: Essai de mélange à petite échelle avant l'opération
    type: procedure

  segregated-drains:
    name: Separate bunds, drains and receivers for incompatible products
    fr: Rétentions, égouts et récepteurs distincts pour les produits incompatibles
    type: passive

  dry-storage:
    name: Raised, weatherproof location with no water pipes
    fr: Emplacement surélevé, à l'abri des intempéries et sans canalisation d'eau
    type: passive

  compatible-service-fluid:
    name: Service fluid that does not react with the process
    fr: Fluide auxiliaire ne réagissant pas avec le procédé
    type: passive
