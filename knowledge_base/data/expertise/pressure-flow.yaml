# Overpressure from what flows in or cannot flow out. Model-written drafts.
format: causetree-expertise/1

cause_sources:
  blocked-pump-discharge:
    name: Pump delivering against a closed outlet
    fr: Pompe refoulant sur un circuit fermé
    type: high-pressure
    description: >-
      When the outlet closes, everything between the pump and the closure sees the pump's highest pressure. A
      centrifugal pump stops at its shut-off head plus suction pressure; a positive-displacement pump goes on until
      something gives. Hoses, filter housings and gaskets usually give first.
    description_fr: >-
      Quand la sortie se ferme, tout ce qui se trouve entre la pompe et l'obstacle subit la pression maximale de la
      pompe. Une pompe centrifuge plafonne à sa hauteur à débit nul ajoutée à la pression d'aspiration ; une pompe
      volumétrique continue jusqu'à ce qu'un élément cède. Flexibles, corps de filtre et joints cèdent en général les
      premiers.
    questions:
      - What is the pump's highest pressure, with the densest liquid and the highest suction pressure?
      - Which part downstream has the lowest rating, and can it be cut off from the relief valve?
    questions_fr:
      - >-
        Quelle est la pression maximale de la pompe, avec le liquide le plus dense et la pression d'aspiration la plus
        haute ?
      - Quel élément en aval a la plus faible pression admissible, et peut-il être isolé de la soupape ?
    prevalence: occasional
    basis: General engineering knowledge of pressure-relief cases.
    status: draft
    applies:
      equipment: [pump, pipe, heat-exchanger, filter, loading-station]
      state: [liquid]
    effect: Overpressure
    effect_fr: Surpression
    causes:
      - id: discharge-valve-shut
        event: Pump started with a discharge valve shut
        fr: Pompe démarrée avec une vanne de refoulement fermée
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [line-up-check]
      - id: throttled-discharge
        condition: Discharge throttled by a control valve
        fr: Refoulement réglé par une vanne de régulation
        measures: [flow-control]
      - id: blind-left-in-discharge
        event: Blind left in the line after maintenance
        fr: Platine oubliée dans la ligne après des travaux
        frequency: 0.01/yr
        basis: rare-task-error
        measures: [blind-register]
    measures: [high-pressure-trip]
    releases:
      pipe-rupture: [pressure-rated-design, relief-valve]

  blocked-gas-outlet:
    name: Gas outlet closed while the supply continues
    fr: Sortie de gaz fermée alors que l'alimentation continue
    type: high-pressure
    description: >-
      A compressor, a boiler or an upstream unit keeps delivering gas after the way out has closed. Pressure climbs
      towards that of the source, within seconds if the volume is small. After a compressor stops, its suction side can
      also be overloaded as pressures equalise.
    description_fr: >-
      Un compresseur, une chaudière ou une unité amont continue de débiter du gaz alors que la sortie est fermée. La
      pression tend vers celle de la source, en quelques secondes si le volume est faible. Après l'arrêt d'un
      compresseur, l'équilibrage des pressions peut aussi surcharger son aspiration.
    questions:
      - Does the relief take the full flow of the source at today's throughput?
      - Can any valve, even briefly, separate the equipment from its relief device?
    questions_fr:
      - La décharge évacue-t-elle tout le débit de la source à la capacité actuelle ?
      - Une vanne peut-elle, même brièvement, séparer l'équipement de son organe de décharge ?
    prevalence: occasional
    basis: General engineering knowledge of pressure-relief cases.
    status: draft
    applies:
      equipment: [compressor, pressure-vessel, column, reactor, scrubber, heat-exchanger, pipe, boiler, gasholder]
      any:
        - {substance: [gas, steam]}
        - {state: [gas]}
        - {equipment: [compressor, boiler]}
    effect: Overpressure
    effect_fr: Surpression
    causes:
      - id: gas-outlet-controlled
        condition: Gas leaves through a control valve
        fr: Le gaz sort par une vanne de régulation
        measures: [pressure-control]
      - id: gas-outlet-air-loss
        event: Outlet valve closes on loss of instrument air
        fr: Fermeture de la vanne de sortie par manque d'air instrument
        frequency: 0.1/yr
        basis: utility-loss
      - id: gas-outlet-left-shut
        event: Start-up with the outlet valve shut
        fr: Démarrage avec la vanne de sortie fermée
        frequency: 0.01/yr
        basis: rare-task-error
        measures: [pre-start-up-check]
      - id: gas-consumer-trips
        event: Downstream consumer trips
        fr: Déclenchement du consommateur aval
    measures: [high-pressure-trip]
    releases:
      vessel-rupture: [relief-valve]
      relief-discharge: []

  gas-blow-by:
    name: Gas blow-by after loss of liquid level
    fr: Passage de gaz après perte du niveau liquide
    type: high-pressure
    description: >-
      A liquid level is all that separates a high-pressure vessel from the low-pressure equipment that it drains to.
      When the level is lost, gas passes through the liquid valve at many times the normal volume flow. The receiving
      drum or tank is often relieved for liquid only.
    description_fr: >-
      Seul un niveau de liquide sépare une capacité sous haute pression de l'équipement basse pression vers lequel elle
      se vide. Si ce niveau disparaît, le gaz traverse la vanne de soutirage à un débit volumique très supérieur à la
      normale. La décharge du ballon ou du bac récepteur n'est souvent calculée que pour du liquide.
    questions:
      - Which incoming liquid lines come from equipment at a higher pressure than this one can take?
      - Is the relief sized for gas through the valve that is really installed, with its bypass open?
    questions_fr:
      - >-
        Quelles arrivées de liquide proviennent d'un équipement à une pression supérieure à celle que celui-ci
        supporte ?
      - La décharge est-elle calculée pour le gaz traversant la vanne réellement installée, bipasse ouvert ?
    prevalence: occasional
    basis: >-
      General engineering knowledge of pressure-relief cases. The bounds under which it applies are unverified screening
      values.
    status: draft
    applies:
      any:
        - equipment: [pressure-vessel, column]
          substance: [hydrocarbon, gas]
        - equipment: [pressure-vessel, column]
          pressure: {min: 3 barg}
        - equipment: [storage-tank, scrubber, sump]
          substance: [gas-condensate, sour-water, naphtha, hydrocarbons, waste-oil, hydrogen]
    effect: Overpressure
    effect_fr: Surpression
    causes:
      - id: high-pressure-letdown
        condition: Liquid let down from a high-pressure vessel
        fr: Liquide soutiré d'une capacité sous haute pression
        measures: [level-control, low-level-trip]
      - id: letdown-bypass-open
        event: Bypass of the level valve left open
        fr: Bipasse de la vanne de niveau resté ouvert
        frequency: 0.01/yr
        basis: rare-task-error
        measures: [locked-valves]
      - id: manual-draining-too-long
        event: Manual draining continued after the liquid has gone
        fr: Purge manuelle poursuivie après épuisement du liquide
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [restriction-orifice]
    releases:
      vessel-rupture: [relief-valve]
      relief-discharge: []

  pressure-reduction-failure:
    name: Supply pressure passing a failed regulator
    fr: Pression du réseau transmise par un détendeur défaillant
    type: high-pressure
    description: >-
      Nitrogen, steam, fuel gas or process gas comes from a supply well above the rating of what it feeds. A regulator
      that sticks open, or a bypass around it, lets the full supply pressure through. A seat that merely leaks does the
      same, slowly, whenever nothing is consumed.
    description_fr: >-
      L'azote, la vapeur, le gaz combustible ou le gaz de procédé provient d'un réseau dont la pression dépasse
      largement celle que supporte l'équipement alimenté. Un détendeur bloqué ouvert, ou son bipasse, laisse passer
      toute la pression du réseau. Un siège simplement fuyard produit lentement le même effet dès que la consommation
      cesse.
    questions:
      - What flows through the regulator wide open at the highest supply pressure?
      - Can a utility hose or a cylinder be connected here without a regulator?
    questions_fr:
      - Quel débit traverse le détendeur grand ouvert à la pression maximale du réseau ?
      - Peut-on raccorder ici un flexible d'utilité ou une bouteille sans détendeur ?
    prevalence: occasional
    basis: General engineering knowledge of pressure-relief cases.
    status: draft
    applies:
      any:
        - {equipment: [pipe, pressure-vessel, cylinder, furnace, evaporator], substance: [gas, steam]}
        - {equipment: [storage-tank, reactor, mixer, centrifuge, filter], features: [inerted]}
    effect: Overpressure
    effect_fr: Surpression
    causes:
      - id: regulated-supply
        condition: Gas supplied from a higher pressure
        fr: Gaz fourni depuis une pression plus élevée
        measures: [pressure-regulator, slam-shut-valve]
      - id: regulator-bypassed
        event: Regulator bypass opened too far
        fr: Bipasse du détendeur trop ouvert
        frequency: 0.01/yr
        basis: rare-task-error
        measures: [restriction-orifice]
      - id: unregulated-hose
        event: Utility hose connected with no regulator
        fr: Flexible d'utilité raccordé sans détendeur
        frequency: 0.01/yr
        basis: rare-task-error
        measures: [keyed-couplings]
    releases:
      vessel-rupture: [relief-valve]
      pipe-rupture: [relief-valve]

  exchanger-tube-rupture:
    name: Tube rupture pressurising the low-pressure side
    fr: Rupture de tube mettant sous pression le côté basse pression
    type: high-pressure
    description: >-
      A broken tube joins the high-pressure fluid to a shell and piping that were built for much less. Gas bursting into
      a liquid-full shell gives a pressure spike faster than a spring valve opens. The process fluid also travels along
      the cooling-water or steam system and comes out far away.
    description_fr: >-
      Un tube rompu met le fluide haute pression en communication avec une calandre et des tuyauteries conçues pour bien
      moins. Un gaz qui fait irruption dans une calandre pleine de liquide crée un pic de pression plus rapide que
      l'ouverture d'une soupape. Le fluide de procédé suit aussi le circuit d'eau ou de vapeur et ressort loin de là.
    questions:
      - Can the high-pressure side exceed the test pressure of the low-pressure side and its piping?
      - Is the low-pressure side ever blocked in while the other stays under pressure?
    questions_fr:
      - Le côté haute pression peut-il dépasser la pression d'épreuve du côté basse pression et de ses tuyauteries ?
      - Arrive-t-il que le côté basse pression soit isolé alors que l'autre reste sous pression ?
    prevalence: frequent
    basis: General engineering knowledge of pressure-relief cases.
    status: draft
    applies:
      equipment: [heat-exchanger, boiler]
    effect: Overpressure
    effect_fr: Surpression
    causes:
      - id: thinned-tube-bursts
        event: Thinned tube bursts
        fr: Éclatement d'un tube aminci
        measures: [periodic-inspection]
      - id: tube-cut-at-baffle
        event: Vibrating tube cut through at a baffle
        fr: Tube en vibration cisaillé au droit d'une chicane
        measures: [change-review]
      - id: tube-pulls-out
        event: Tube pulls out of the tubesheet after a thermal shock
        fr: Tube arraché de la plaque tubulaire après un choc thermique
        measures: [warm-up-procedure]
    releases:
      vessel-rupture: [pressure-rated-design, rupture-disc]
      tube-leak: []

  reverse-flow-overpressure:
    name: Reverse flow from a high-pressure system
    fr: Retour de fluide depuis un circuit haute pression
    type: high-pressure
    description: >-
      When a pump or compressor stops, the system that it was feeding flows back into suction equipment of a lower
      rating. Check valves stick, leak or lose their internals unnoticed. Reverse flow can also spin the machine
      backwards until it breaks.
    description_fr: >-
      À l'arrêt d'une pompe ou d'un compresseur, le circuit alimenté reflue vers des équipements d'aspiration moins
      résistants. Les clapets se bloquent, fuient ou perdent leurs pièces internes sans que cela se voie. Le reflux peut
      aussi entraîner la machine à l'envers jusqu'à la casse.
    questions:
      - Where does the pressure class change, and what holds the pressure back there once the machine stops?
      - When were the check valves last opened or tested for leakage?
    questions_fr:
      - Où change la classe de pression, et qu'est-ce qui y retient la pression une fois la machine arrêtée ?
      - Quand les clapets ont-ils été ouverts ou testés en étanchéité pour la dernière fois ?
    prevalence: occasional
    basis: General engineering knowledge of pressure-relief cases.
    status: draft
    applies:
      equipment: [pump, compressor, pipe, pressure-vessel, loading-station]
    effect: Overpressure
    effect_fr: Surpression
    causes:
      - id: feed-machine-stops
        event: Feed pump stops against a pressurised system
        fr: Arrêt de la pompe d'alimentation face à un circuit sous pression
        frequency: 0.1/yr
        basis: pump-failure
        measures: [check-valve, reverse-flow-trip]
      - id: feed-machine-power-loss
        event: Power failure stops all feed machines
        fr: Arrêt de toutes les machines d'alimentation par coupure électrique
        frequency: 0.1/yr
        basis: utility-loss
        measures: [check-valve, reverse-flow-trip]
      - id: spare-suction-shut
        event: Spare machine left with suction shut and discharge open
        fr: Machine de secours laissée aspiration fermée et refoulement ouvert
        frequency: 0.01/yr
        basis: rare-task-error
        measures: [line-up-check]
    releases:
      vessel-rupture: [relief-valve]
      pipe-rupture: [pressure-rated-design]

  hydraulic-overfill:
    name: Closed vessel filled until it is liquid-full
    fr: Capacité fermée remplie jusqu'au plein hydraulique
    type: high-pressure
    description: >-
      Once the vapour space has gone, pressure jumps to that of the feed pump. In a tall column the liquid head adds to
      it, and the relief system receives liquid that it was not built for. Start-up is the usual moment, with the level
      above the range of a transmitter that still shows a believable value.
    description_fr: >-
      Dès que le ciel gazeux a disparu, la pression saute à celle de la pompe d'alimentation. Dans une colonne haute, la
      charge de liquide s'y ajoute et le réseau de décharge reçoit un liquide pour lequel il n'est pas conçu. Cela
      survient surtout au démarrage, quand le niveau dépasse la plage d'un transmetteur qui affiche encore une valeur
      crédible.
    questions:
      - What does the level instrument show once the liquid is above its top tapping?
      - Where does liquid go if the relief valve passes it?
    questions_fr:
      - Qu'affiche la mesure de niveau quand le liquide dépasse son piquage haut ?
      - Où va le liquide si la soupape en évacue ?
    prevalence: occasional
    basis: General engineering knowledge of pressure-relief cases.
    status: draft
    applies:
      any:
        - equipment: [pressure-vessel]
          substance: [gas]
          state: [liquid]
        - equipment: [pressure-vessel, column, reactor, loading-station]
          state: [liquid]
    effect: Overpressure
    effect_fr: Surpression
    causes:
      - id: continuous-liquid-feed
        condition: Continuous liquid feed
        fr: Alimentation continue en liquide
        measures: [level-control]
      - id: fed-with-outlet-shut
        event: Feed continued at start-up with the outlet shut
        fr: Alimentation maintenue au démarrage, soutirage fermé
        frequency: 0.01/yr
        basis: rare-task-error
        measures: [mass-balance-check]
      - id: parcel-exceeds-ullage
        event: Quantity transferred exceeds the free volume
        fr: Quantité transférée supérieure au creux disponible
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [high-level-alarm]
    measures: [high-level-trip]
    releases:
      vessel-rupture: [relief-valve]
      relief-discharge: []

  restricted-vent-on-filling:
    name: Tank filled faster than its vent can breathe out
    fr: Bac rempli plus vite que son évent ne peut expirer
    type: high-pressure
    description: >-
      An atmospheric tank takes very little overpressure, so a modest restriction in the vent is enough to split the
      roof seam or lift the floor. Flame arresters, scrubber lines and vapour returns clog with polymer, crystals, ice
      or condensate. A larger pump has the same effect on a clean vent.
    description_fr: >-
      Un bac atmosphérique ne supporte qu'une très faible surpression : une restriction modeste de l'évent suffit à
      ouvrir la liaison robe-toit ou à soulever le fond. Arrête-flammes, lignes vers le laveur et retours de vapeurs se
      bouchent par des polymères, des cristaux, de la glace ou des condensats. Une pompe plus grosse produit le même
      effet sur un évent propre.
    questions:
      - What can settle, freeze or collect in the vent path, and how often is it opened?
      - Was the vent sized for the fastest filling now possible, from a ship or a pipeline too?
    questions_fr:
      - Qu'est-ce qui peut se déposer, geler ou s'accumuler dans l'évent, et à quelle fréquence l'ouvre-t-on ?
      - >-
        L'évent est-il calculé pour le remplissage le plus rapide possible aujourd'hui, y compris par navire ou
        canalisation ?
    prevalence: occasional
    basis: General engineering knowledge of pressure-relief cases.
    status: draft
    applies:
      state: [liquid]
      any:
        - equipment: [storage-tank]
        - equipment: [mixer, scrubber, loading-station]
    effect: Overpressure
    effect_fr: Surpression
    causes:
      - id: filling-on-clogged-vent
        event: Filling with the vent clogged
        fr: Remplissage avec un évent obstrué
        gate: and
        causes:
          - id: tank-filling-starts
            event: Filling starts
            fr: Début d'un remplissage
          - id: vent-clogged
            condition: Vent or flame arrester clogged
            fr: Évent ou arrête-flammes obstrué
            measures: [vent-inspection]
      - id: vapour-return-shut
        event: Vapour return valve left shut
        fr: Vanne de retour des vapeurs restée fermée
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [line-up-check]
      - id: filling-rate-raised
        event: Filling rate raised beyond the vent's capacity
        fr: Débit de remplissage porté au-delà de la capacité de l'évent
        measures: [change-review]
    measures: [high-pressure-trip]
    releases:
      tank-failure: [emergency-vent, frangible-roof]

  pneumatic-transfer-surge:
    name: Gas surge at the end of a pressure transfer
    fr: Bouffée de gaz en fin de transfert sous pression
    type: high-pressure
    description: >-
      When a tanker is emptied with compressed air or nitrogen, all its stored gas follows the last of the product into
      the receiver. Vents and dust filters sized for the displaced volume cannot pass it. Plastic tanks split and silo
      filters are thrown off the roof.
    description_fr: >-
      Quand une citerne est vidée à l'air comprimé ou à l'azote, tout le gaz qu'elle contient suit la fin du produit
      dans le récepteur. Les évents et les filtres calculés pour le seul volume déplacé ne peuvent pas l'évacuer. Les
      cuves en plastique se fendent et les filtres de silo sont projetés du toit.
    questions:
      - What pressure can the haulier's compressor reach, and who limits it?
      - Can the vent, with its scrubber or filter, pass the final blow-through?
    questions_fr:
      - Quelle pression le compresseur du transporteur peut-il atteindre, et qui la limite ?
      - L'évent, avec son laveur ou son filtre, peut-il évacuer la chasse finale ?
    prevalence: occasional
    basis: General engineering knowledge of pressure-relief cases.
    status: draft
    applies:
      any:
        - equipment: [silo]
        - equipment: [storage-tank, loading-station]
          without_features: [refrigerated]
          substance: [corrosive, aqueous, combustible-dust]
    effect: Overpressure
    effect_fr: Surpression
    causes:
      - id: tanker-blown-through
        event: Tanker left to blow down into the receiver
        fr: Citerne laissée se décomprimer dans le récepteur
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [restriction-orifice]
      - id: padding-pressure-raised
        event: Transfer pressure raised to save time
        fr: Pression de transfert augmentée pour gagner du temps
        frequency: 0.1/yr
        basis: frequent-task-error
      - id: blown-into-blinded-filter
        event: Transfer into a receiver whose vent filter is blinded
        fr: Transfert vers un récepteur au filtre d'évent colmaté
        gate: and
        causes:
          - id: pressure-delivery
            event: Delivery by gas pressure
            fr: Livraison sous pression de gaz
          - id: vent-filter-blinded
            condition: Vent filter or scrubber line blinded
            fr: Filtre d'évent ou ligne du laveur colmaté
            measures: [vent-inspection]
    measures: [high-pressure-trip]
    releases:
      tank-failure: [pressure-vacuum-valve]
      vent-release: []

  pressure-test-burst:
    name: Burst during a pressure or leak test
    fr: Éclatement pendant une épreuve ou un essai d'étanchéité
    type: high-pressure
    description: >-
      Tests use temporary pumps, cylinders and closures, often with the normal relief removed. The test pressure can
      overshoot, or pass a closed valve into weaker equipment. With gas as the test fluid, the stored energy turns any
      failure into a blast with missiles.
    description_fr: >-
      Les essais font appel à des pompes, des bouteilles et des obturateurs provisoires, souvent alors que la soupape
      habituelle est déposée. La pression d'essai peut être dépassée, ou franchir une vanne fermée vers un équipement
      moins résistant. Si le fluide d'essai est un gaz, l'énergie emmagasinée transforme toute rupture en explosion avec
      projections.
    questions:
      - Why is gas used rather than water, and how far away are people kept?
      - Are the limits of the test blinds, or only valves?
    questions_fr:
      - Pourquoi utiliser un gaz plutôt que de l'eau, et à quelle distance le personnel est-il tenu ?
      - Les limites de l'essai sont-elles des platines ou de simples vannes ?
    prevalence: rare
    basis: General engineering knowledge of pressure-relief cases.
    status: draft
    applies:
      equipment: [pressure-vessel, pipe, heat-exchanger, reactor, column, cylinder, boiler]
    effect: Overpressure
    effect_fr: Surpression
    causes:
      - id: test-pressure-overshoot
        event: Test pressure exceeded on a wrong or isolated gauge
        fr: Pression d'essai dépassée à cause d'un manomètre faux ou isolé
        frequency: 0.01/yr
        basis: rare-task-error
        measures: [test-rig-relief]
      - id: test-leaks-to-neighbour
        event: Test fluid passes into weaker equipment
        fr: Passage du fluide d'essai dans un équipement moins résistant
        frequency: 0.01/yr
        basis: rare-task-error
        measures: [positive-isolation]
      - id: test-plug-ejected
        event: Temporary closure not rated for the test
        fr: Obturateur provisoire inadapté à la pression d'essai
        frequency: 0.01/yr
        basis: rare-task-error
        measures: [work-permit]
    releases:
      vessel-rupture: []
      pipe-rupture: []

  outlet-plugged-by-solids:
    name: Outlet plugged by deposits, ice or hydrates
    fr: Sortie bouchée par des dépôts, de la glace ou des hydrates
    type: high-pressure
    description: >-
      Polymer, salts, coke, hydrates or solidified product close an outlet while the feed goes on. The same solids often
      block the pressure tapping and the relief inlet, so the rise is neither seen nor relieved. A plug that lets go
      under pressure travels like a bullet to the next bend.
    description_fr: >-
      Polymères, sels, coke, hydrates ou produit figé ferment une sortie alors que l'alimentation continue. Les mêmes
      solides obstruent souvent la prise de pression et l'entrée de la soupape : la montée n'est alors ni vue ni
      évacuée. Un bouchon qui cède sous pression part comme un projectile jusqu'au coude suivant.
    questions:
      - Where have plugs been found, and were the relief inlet and the tappings clear then?
      - How is a plug cleared, and what pressure does that apply?
    questions_fr:
      - >-
        Où a-t-on déjà trouvé des bouchons, et l'entrée de la soupape et les prises de pression étaient-elles alors
        libres ?
      - Comment débouche-t-on, et quelle pression cela exerce-t-il ?
    prevalence: occasional
    basis: General engineering knowledge of pressure-relief cases.
    status: draft
    applies:
      any:
        - equipment: [pipe, filter, column, reactor, scrubber, heat-exchanger, pressure-vessel, furnace]
          substance: [fouling, polymerising]
        - equipment: [column, heat-exchanger, pipe]
          substance: [hydrate-forming, freezing]
          temperature: {max: 10 °C}
        - equipment: [filter, scrubber]
        - equipment: [reactor, column, dryer]
    effect: Overpressure
    effect_fr: Surpression
    causes:
      - id: deposit-closes-bore
        event: Deposits close the bore
        fr: Obstruction du passage par des dépôts
        measures: [pressure-drop-monitoring]
      - id: tracing-lost-product-sets
        event: Product sets after loss of tracing
        fr: Produit figé après la perte du traçage
        frequency: 0.1/yr
        basis: utility-loss
        measures: [low-temperature-alarm]
      - id: plug-forced
        event: Plug forced with a high-pressure source
        fr: Bouchon forcé avec une source à haute pression
        frequency: 0.01/yr
        basis: rare-task-error
        measures: [work-permit]
    releases:
      pipe-rupture: [purged-relief-inlet]
      vessel-rupture: [purged-relief-inlet]

  liquid-surge:
    name: Pressure surge when a liquid flow stops suddenly
    fr: Coup de bélier à l'arrêt brutal d'un écoulement liquide
    type: high-pressure
    description: >-
      Stopping a long column of liquid sends a pressure wave along the line, on top of the working pressure. Emergency
      valves, slamming check valves and pump trips are the usual triggers. The wave blows out gaskets, bursts hoses and
      throws pipes off their supports.
    description_fr: >-
      L'arrêt d'une longue colonne de liquide envoie dans la ligne une onde qui s'ajoute à la pression de service.
      Vannes d'urgence, clapets qui claquent et déclenchements de pompe en sont les causes habituelles. L'onde chasse
      les joints, fait éclater les flexibles et jette les tuyauteries hors de leurs supports.
    questions:
      - Has the surge been calculated for the fastest valve and the highest flow?
      - Does the pump stop before the receiving end closes, on a ship or a tanker too?
    questions_fr:
      - Le coup de bélier a-t-il été calculé pour la vanne la plus rapide et le débit le plus fort ?
      - La pompe s'arrête-t-elle avant la fermeture côté réception, y compris sur un navire ou une citerne ?
    prevalence: occasional
    basis: General engineering knowledge of pressure-relief cases.
    status: draft
    applies:
      state: [liquid]
      any:
        - equipment: [pipe]
        - equipment: [loading-station, pump]
    effect: Pressure surge
    effect_fr: Coup de bélier
    causes:
      - id: valve-slams-shut
        event: Valve closes quickly at full flow
        fr: Fermeture rapide d'une vanne à plein débit
        measures: [slow-closing-valve]
      - id: pump-trip-column-separation
        event: Pump trips and the liquid column parts and rejoins
        fr: Déclenchement de la pompe, avec séparation puis recollement de la veine liquide
        frequency: 0.1/yr
        basis: pump-failure
      - id: start-into-empty-line
        event: Pump started at full flow into an empty line
        fr: Démarrage à plein débit dans une ligne vide
        frequency: 0.01/yr
        basis: rare-task-error
        measures: [pre-start-up-check]
    releases:
      pipe-rupture: [surge-vessel]
      hose-rupture: [surge-vessel]

  site-utility-failure:
    name: General power or utility failure overloading the relief system
    fr: Panne générale d'électricité ou d'utilités saturant le réseau de décharge
    type: high-pressure
    description: >-
      One failure of power, cooling water or instrument air upsets many units together. Their relief flows meet in a
      header, flare or scrubber that may have lost its own pumps, and the back pressure cuts the capacity of every
      valve. Units added over the years are often missing from the sum.
    description_fr: >-
      Une seule panne d'électricité, d'eau de refroidissement ou d'air instrument perturbe de nombreuses unités à la
      fois. Leurs décharges se rejoignent dans un collecteur, une torche ou un laveur parfois privé de ses propres
      pompes, et la contre-pression réduit le débit de chaque soupape. Les unités ajoutées au fil des ans manquent
      souvent dans le bilan.
    questions:
      - Which devices lift together in a blackout, and when was their total last calculated?
      - Is a partial failure, which leaves the heating on, worse than a total one?
    questions_fr:
      - Quels organes s'ouvrent ensemble lors d'une panne générale, et de quand date le calcul de leur débit total ?
      - Une panne partielle, qui laisse le chauffage en marche, est-elle pire qu'une panne totale ?
    prevalence: occasional
    basis: General engineering knowledge of pressure-relief cases.
    status: draft
    applies:
      equipment: [flare, column, reactor, pressure-vessel, scrubber, compressor, furnace, dryer]
    effect: Overpressure
    effect_fr: Surpression
    causes:
      - id: site-blackout
        event: Site power failure
        fr: Coupure électrique générale
        frequency: 0.1/yr
        basis: utility-loss
        measures: [backup-power]
      - id: site-cooling-water-lost
        event: Loss of site cooling water
        fr: Perte de l'eau de refroidissement du site
        frequency: 0.1/yr
        basis: utility-loss
      - id: site-instrument-air-lost
        event: Loss of instrument air
        fr: Perte de l'air instrument
        frequency: 0.1/yr
        basis: utility-loss
        measures: [fail-safe-positions]
    releases:
      vessel-rupture: [relief-header-capacity]
      relief-discharge: []

measures:
  blind-register:
    name: Register of blinds, cleared before start-up
    fr: Registre des platines, soldé avant démarrage
    type: procedure

  keyed-couplings:
    name: Couplings that fit one product only
    fr: Raccords à détrompeur propres à chaque produit
    type: passive

  slam-shut-valve:
    name: Slam-shut valve on high downstream pressure
    fr: Vanne de sécurité à fermeture sur pression aval haute
    type: mechanical-trip
    pfd: 0.1
    basis: mechanical-trip-pfd

  warm-up-procedure:
    name: Draining and gradual warm-up
    fr: Purge des condensats et mise en température progressive
    type: procedure

  reverse-flow-trip:
    name: Shut-off on low or reversed differential pressure
    fr: Sectionnement sur pression différentielle basse ou inversée
    type: sif
    pfd: 0.1
    basis: sil-1-pfd

  mass-balance-check:
    name: Balance of what goes in and out, compared with the level
    fr: Bilan des entrées et des sorties, comparé au niveau
    type: procedure

  vent-inspection:
    name: Inspection and cleaning of vents and flame arresters
    fr: Inspection et nettoyage des évents et des arrête-flammes
    type: inspection

  frangible-roof:
    name: Roof seam that gives before the floor seam
    fr: Liaison robe-toit frangible
    type: passive

  test-rig-relief:
    name: Relief valve on the test rig
    fr: Soupape sur le dispositif d'épreuve
    type: relief-valve
    pfd: 0.01
    basis: relief-valve-pfd

  pressure-drop-monitoring:
    name: Trending of pressure drop, with cleaning at a set limit
    fr: Suivi de la perte de charge, avec nettoyage à un seuil fixé
    type: procedure

  purged-relief-inlet:
    name: Relief device with a heated or flushed inlet
    fr: Organe de décharge à entrée réchauffée ou balayée
    type: relief-valve
    description: >-
      The typical PFD of a relief device is for clean service. Here it must come from the site's own inspection
      findings.
    description_fr: >-
      La PFD type d'un organe de décharge vaut sur fluide propre. Elle doit ici provenir des constats d'inspection du
      site.

  slow-closing-valve:
    name: Valve closing time set by a surge calculation
    fr: Temps de fermeture de vanne fixé par un calcul de coup de bélier
    type: passive

  surge-vessel:
    name: Surge vessel
    fr: Ballon anti-bélier
    type: passive

  fail-safe-positions:
    name: Valves that fail to their safe position
    fr: Vannes à position de repli sûre
    type: passive

  relief-header-capacity:
    name: Relief header and disposal sized for all simultaneous flows
    fr: Collecteur de décharge et traitement dimensionnés pour tous les débits simultanés
    type: passive
