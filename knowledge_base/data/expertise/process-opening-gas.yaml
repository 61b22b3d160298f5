# Upsets that send gas or vapour out through vents, seals, scrubbers, flares and utilities. Model-written drafts.
format: causetree-expertise/1

cause_sources:
  spurious-relief:
    name: A relief device opens early or does not close again
    fr: Un dispositif de décharge s'ouvre trop tôt ou ne se referme pas
    type: process-opening
    description: >-
      A rupture disc tires or corrodes and bursts at normal pressure, and a valve run close to its set point lifts and
      fails to reseat. There is no upset to warn anyone, and the whole contents can leave by an outlet that was assessed
      only for a short discharge.
    description_fr: >-
      Un disque de rupture se fatigue ou se corrode et éclate à la pression normale, et une soupape exploitée près de
      son tarage se lève sans se refermer. Aucun dérèglement ne prévient, et tout le contenu peut partir par une sortie
      étudiée seulement pour un rejet bref.
    questions:
      - What margin is there between operating peaks and the set pressure?
      - How would an open device be noticed, and can it be changed over safely?
    questions_fr:
      - Quelle marge sépare les pointes de service de la pression de tarage ?
      - Comment un dispositif ouvert serait-il remarqué, et peut-on basculer sur un autre en sécurité ?
    prevalence: occasional
    basis: General engineering knowledge of vents, relief outlets and abatement systems.
    status: draft
    applies:
      any:
        - equipment: [pressure-vessel]
        - equipment: [reactor]
        - equipment: [column, compressor, heat-exchanger, boiler]
        - equipment: [storage-tank, loading-station, cylinder]
          substance: [gas]
        - equipment: [pipe]
          substance: [gas]
          state: [liquid]
    effect: Gas passes through an opening
    effect_fr: Passage de gaz par une ouverture
    causes:
      - id: disc-bursts-early
        event: Rupture disc fails from fatigue, corrosion or bad fitting
        fr: Le disque de rupture cède par fatigue, corrosion ou mauvais montage
        measures: [age-replacement]
      - id: valve-does-not-reseat
        event: Relief valve lifts on a normal peak and stays open
        fr: La soupape se lève sur une pointe normale et reste ouverte
        measures: [integrity-limits]
      - id: relief-spring-breaks
        event: Spring breaks or the setting is wrong
        fr: Le ressort casse ou le tarage est erroné
        measures: [preventive-maintenance]
    measures: [relief-opening-alarm]
    releases: {relief-discharge: [safe-discharge-point]}

  liquid-seal-lost:
    name: A liquid seal is lost and gas passes
    fr: Une garde hydraulique est perdue et le gaz passe
    type: process-opening
    description: >-
      Seal pots, lutes and the cups of a gasholder hold gas back with a short column of liquid. It can dry out, leak
      away or be blown out by a brief surge, and it does not come back by itself. Gas then flows freely from a drain or
      an overflow, often at ground level.
    description_fr: >-
      Les pots de garde, les siphons et les gorges d'un gazomètre retiennent le gaz par une faible colonne de liquide.
      Celle-ci peut s'évaporer, fuir ou être chassée par une brève pointe de pression, et ne se reforme pas seule. Le
      gaz sort alors librement par une purge ou un trop-plein, souvent au ras du sol.
    questions:
      - How does the depth of the seal compare with the highest pressure peak?
      - Is the make-up visible and protected from frost?
    questions_fr:
      - Comment la hauteur de garde se compare-t-elle à la plus forte pointe de pression ?
      - L'appoint est-il visible et protégé du gel ?
    prevalence: occasional
    basis: General engineering knowledge of vents, relief outlets and abatement systems.
    status: draft
    applies:
      any:
        - equipment: [gasholder]
        - equipment: [scrubber, flare, sump]
          substance: [gas, volatile, flammable, acutely-toxic]
        - equipment: [pipe, furnace, column, compressor, filter]
          substance: [coke-oven-gas, blast-furnace-gas, biogas, syngas, carbon-monoxide, acetylene]
        - equipment: [column, reactor, pipe]
          substance: [gas]
          pressure: {max: 0.2 barg}
    effect: Gas passes through an opening
    effect_fr: Passage de gaz par une ouverture
    causes:
      - id: seal-make-up-stops
        event: Make-up water stops
        fr: L'eau d'appoint s'arrête
        frequency: 0.1/yr
        basis: utility-loss
        measures: [low-level-alarm]
      - id: surge-blows-seal
        event: A pressure surge or overfilling with gas blows the seal
        fr: Une pointe de pression ou un excès de gaz chasse la garde
        measures: [high-pressure-trip]
      - id: seal-left-empty
        event: Seal is not refilled after cleaning
        fr: La garde n'est pas remplie après un nettoyage
        frequency: 0.01/yr
        basis: rare-task-error
        measures: [pre-start-up-check]
    releases: {vent-release: []}

  scrubber-breakthrough:
    name: Gas breaks through a scrubber
    fr: Percée de gaz à travers un laveur
    type: process-opening
    description: >-
      A scrubber works only while fresh liquor circulates and the load stays within its design. Otherwise it is just a
      stack. Spent liquor can even give back what it has absorbed, as bleach gives chlorine once it turns acid.
    description_fr: >-
      Un laveur ne fonctionne que si une solution active circule et si la charge reste dans ses limites. Sinon, ce n'est
      qu'une cheminée. Une solution épuisée peut même restituer ce qu'elle a absorbé, comme l'eau de Javel rend son
      chlore dès qu'elle devient acide.
    questions:
      - For what flow and total quantity was it sized, against the worst upset upstream?
      - Does it keep working in the power cut that causes the release?
    questions_fr:
      - Pour quel débit et quelle quantité totale a-t-il été dimensionné, face au pire dérèglement amont ?
      - Continue-t-il de fonctionner pendant la coupure de courant qui provoque le rejet ?
    prevalence: frequent
    basis: General engineering knowledge of vents, relief outlets and abatement systems.
    status: draft
    applies:
      any:
        - equipment: [scrubber]
        - equipment: [reactor, column, loading-station, storage-tank, furnace]
          features: [shared-vent]
          substance: [water-soluble-gas, inhalation-toxicity]
    effect: Gas passes through an opening
    effect_fr: Passage de gaz par une ouverture
    causes:
      - id: liquor-circulation-stops
        event: Circulation pump stops
        fr: La pompe de circulation s'arrête
        frequency: 0.1/yr
        basis: pump-failure
        measures: [low-flow-trip]
      - id: liquor-exhausted
        event: Liquor is exhausted
        fr: La solution est épuisée
        measures: [scrubber-liquor-check]
        causes:
          - id: liquor-being-consumed
            condition: Reagent consumed by the gas
            fr: Réactif consommé par le gaz
            measures: [ph-control]
      - id: scrubber-overloaded
        event: An upset sends more gas than it can absorb
        fr: Un dérèglement envoie plus de gaz qu'il ne peut en absorber
    measures: [outlet-gas-trip]
    releases: {vent-release: []}

  flare-flame-out:
    name: A flare goes out and vents unburnt gas
    fr: Une torche s'éteint et rejette du gaz imbrûlé
    type: process-opening
    description: >-
      Wind, too much steam or a slug of inert gas puts out the flame, and dead pilots do not relight it. Heavy or toxic
      gas then drifts down from a stack whose height assumed that it would burn.
    description_fr: >-
      Le vent, un excès de vapeur ou une bouffée de gaz inerte éteint la flamme, et des veilleuses éteintes ne la
      rallument pas. Un gaz lourd ou toxique retombe alors d'une cheminée dont la hauteur supposait qu'il brûlerait.
    questions:
      - Does pilot gas survive the failure that sends the plant to the flare?
      - What reaches the ground if the largest discharge is not lit?
    questions_fr:
      - Le gaz des veilleuses reste-t-il disponible lors de la panne qui envoie l'unité à la torche ?
      - Qu'est-ce qui atteint le sol si le plus gros rejet n'est pas allumé ?
    prevalence: frequent
    basis: General engineering knowledge of vents, relief outlets and abatement systems.
    status: draft
    applies:
      equipment: [flare]
    effect: Gas passes through an opening
    effect_fr: Passage de gaz par une ouverture
    causes:
      - id: pilot-gas-lost
        event: Pilot gas is lost
        fr: Le gaz des veilleuses vient à manquer
        frequency: 0.1/yr
        basis: utility-loss
      - id: flame-snuffed
        event: Wind, steam or inert gas snuffs the flame
        fr: Le vent, la vapeur ou un gaz inerte étouffe la flamme
    measures: [pilot-monitoring]
    releases: {vent-release: []}

  flare-liquid-carry-over:
    name: Liquid is carried over to a flare or vent stack
    fr: Entraînement de liquide vers une torche ou une cheminée d'évent
    type: process-opening
    description: >-
      A knock-out drum that is already part full, or sized for vapour only, passes liquid on when a vessel upstream
      overfills. The flare throws burning rain, and a cold vent makes a cloud at ground level. Slugs can also break the
      header.
    description_fr: >-
      Un ballon séparateur déjà en partie plein, ou dimensionné pour la seule vapeur, laisse passer le liquide quand un
      appareil amont déborde. La torche projette une pluie enflammée, et un évent froid forme un nuage au sol. Des
      bouchons de liquide peuvent aussi rompre le collecteur.
    questions:
      - For how long can the drum take the largest liquid relief?
      - Does the pump-out start by itself, and send the liquid away from the unit in trouble?
    questions_fr:
      - Pendant combien de temps le ballon peut-il recevoir la plus forte décharge liquide ?
      - La reprise démarre-t-elle seule, et envoie-t-elle le liquide ailleurs que dans l'unité en difficulté ?
    prevalence: occasional
    basis: General engineering knowledge of vents, relief outlets and abatement systems.
    status: draft
    applies:
      any:
        - equipment: [flare]
        - equipment: [pressure-vessel, column]
          features: [shared-vent]
          substance: [hydrocarbon]
    effect: Liquid leaves the stack
    effect_fr: Sortie de liquide par la cheminée
    causes:
      - id: liquid-relieved-to-flare
        event: An overfilled vessel relieves liquid to the header
        fr: Un appareil trop plein décharge du liquide dans le collecteur
        measures: [catch-tank]
      - id: knock-out-pump-fails
        event: Pump-out of the knock-out drum fails
        fr: La pompe de reprise du ballon séparateur tombe en panne
        frequency: 0.1/yr
        basis: pump-failure
        measures: [high-level-alarm]
    releases: {overflow: []}

  backflow-into-utility:
    name: Product flows back into a utility and comes out elsewhere
    fr: Du produit reflue dans une utilité et ressort ailleurs
    type: process-opening
    description: >-
      Nitrogen, air, water and steam connections flow backwards as soon as the process is at the higher pressure. The
      product then appears at hose stations, in workshops or in the gas used to make other equipment safe.
    description_fr: >-
      Les raccordements d'azote, d'air, d'eau et de vapeur débitent à l'envers dès que le procédé est à la pression la
      plus haute. Le produit apparaît alors aux postes d'utilités, dans les ateliers ou dans le gaz qui sert à mettre
      d'autres équipements en sécurité.
    questions:
      - Which utility connections are permanent, and which hoses are left coupled?
      - Is a single, untested check valve the only barrier?
    questions_fr:
      - Quels raccordements d'utilité sont permanents, et quels flexibles restent branchés ?
      - Un clapet unique et jamais testé est-il la seule barrière ?
    prevalence: occasional
    basis: General engineering knowledge of vents, relief outlets and abatement systems.
    status: draft
    applies:
      equipment: [reactor, pressure-vessel, column, pipe, pump, compressor, loading-station]
      substance: [flammable, acutely-toxic, corrosive]
    effect: Product enters a utility network
    effect_fr: Du produit entre dans un réseau d'utilité
    gate: and
    causes:
      - id: utility-connected
        condition: Utility connected to the process
        fr: Utilité raccordée au procédé
        measures: [positive-isolation]
      - id: pressures-reverse
        event: Process pressure exceeds utility pressure
        fr: La pression du procédé dépasse celle de l'utilité
        causes:
          - id: utility-pressure-falls
            event: Utility pressure falls
            fr: La pression de l'utilité chute
            frequency: 0.1/yr
            basis: utility-loss
          - id: process-pressure-peaks
            event: Process pressure rises
            fr: La pression du procédé monte
    measures: [check-valve, backflow-preventer]
    releases: {vent-release: [], open-connection: []}

  valve-opens-on-utility-loss:
    name: A valve opens by itself on a control fault or loss of air or power
    fr: Une vanne s'ouvre seule sur défaut de commande ou perte d'air ou d'énergie
    type: process-opening
    description: >-
      Valves that fail open protect one vessel but may all open together in a general failure. Others drift as the air
      bleeds away, or jump to a default when the control system restarts. The treatment downstream is often stopped by
      the same failure.
    description_fr: >-
      Les vannes ouvertes par manque protègent un appareil, mais peuvent toutes s'ouvrir ensemble lors d'une panne
      générale. D'autres dérivent à mesure que l'air s'échappe, ou sautent à une valeur par défaut au redémarrage du
      système de conduite. Le traitement en aval est souvent arrêté par la même panne.
    questions:
      - Has a total loss of air or power been tried, and their return too?
      - Where does each fail-open valve discharge?
    questions_fr:
      - Une perte totale d'air ou de courant a-t-elle été essayée, ainsi que leur retour ?
      - Où débouche chaque vanne ouverte par manque ?
    prevalence: occasional
    basis: General engineering knowledge of vents, relief outlets and abatement systems.
    status: draft
    applies:
      equipment: [reactor, pressure-vessel, column, compressor, pipe]
    effect: An automatic valve opens to the outside
    effect_fr: Ouverture d'une vanne automatique vers l'extérieur
    causes:
      - id: air-or-power-lost
        event: Instrument air or power is lost
        fr: L'air instrument ou le courant est perdu
        frequency: 0.1/yr
        basis: utility-loss
      - id: outputs-reset
        event: A restart or download of the control system moves valves
        fr: Un redémarrage ou un chargement du système de conduite manœuvre des vannes
        measures: [change-review]
    measures: [fail-safe-positions]
    releases: {vent-release: [safe-discharge-point]}

  condenser-loss-to-vent:
    name: Vapour leaves by the vent when condensing or extraction is lost
    fr: Des vapeurs sortent par l'évent à la perte de la condensation ou de l'aspiration
    type: process-opening
    description: >-
      In equipment open to the air through its condenser, loss of cooling raises no pressure and so trips nothing. The
      whole boil-up leaves by the vent. If the extraction fan stops instead, fumes come out of every gap into the
      building.
    description_fr: >-
      Dans un appareil ouvert à l'air par son condenseur, la perte du refroidissement ne fait pas monter la pression et
      ne déclenche donc rien. Toute la vapeur produite sort par l'évent. Si c'est le ventilateur d'extraction qui
      s'arrête, les fumées sortent par tous les interstices dans le bâtiment.
    questions:
      - Does loss of coolant flow or a hot vent stop the heating?
      - Is the vent outlet near an air intake or an ignition source?
    questions_fr:
      - Un manque de réfrigérant ou un évent chaud arrête-t-il le chauffage ?
      - La sortie de l'évent est-elle proche d'une prise d'air ou d'une source d'inflammation ?
    prevalence: occasional
    basis: General engineering knowledge of vents, relief outlets and abatement systems.
    status: draft
    applies:
      any:
        - equipment: [reactor]
        - equipment: [mixer, column, dryer, evaporator]
      substance: [flammable, acutely-toxic, volatile]
    effect: Gas passes through an opening
    effect_fr: Passage de gaz par une ouverture
    causes:
      - id: vent-condenser-coolant-lost
        event: Coolant supply to the condenser is lost
        fr: Le condenseur n'est plus alimenté en réfrigérant
        frequency: 0.1/yr
        basis: utility-loss
        measures: [high-temperature-trip]
      - id: heated-with-condenser-off
        event: Heating is started with the condenser shut off
        fr: Le chauffage est lancé alors que le condenseur est isolé
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [high-temperature-trip]
      - id: extraction-fan-stops
        event: Extraction fan stops
        fr: Le ventilateur d'extraction s'arrête
        measures: [low-flow-alarm]
    releases: {vent-release: []}

  displaced-vapour-escapes:
    name: Vapour displaced by filling escapes its recovery or treatment
    fr: Les vapeurs déplacées au remplissage échappent à la récupération ou au traitement
    type: process-opening
    description: >-
      Each volume loaded pushes out the same volume of vapour, which may come from the previous cargo. If the return
      line is off, shut or flooded, it leaves by the hatches and vents of the tanker, at head height in the bay. A tank
      of fuming acid or toxic liquid breathes out in the same way at each delivery.
    description_fr: >-
      Chaque volume chargé chasse le même volume de vapeur, qui peut provenir de la cargaison précédente. Si la ligne de
      retour est débranchée, fermée ou noyée, cette vapeur sort par les dômes et les évents de la citerne, à hauteur
      d'homme dans le poste. Un bac d'acide fumant ou de liquide toxique expire de la même façon à chaque livraison.
    questions:
      - Can loading start without the vapour return, or go on when the recovery unit trips?
      - Where does condensate collect in the return line?
    questions_fr:
      - Le chargement peut-il démarrer sans retour des vapeurs, ou continuer si l'unité de récupération déclenche ?
      - Où les condensats s'accumulent-ils dans la ligne de retour ?
    prevalence: occasional
    basis: General engineering knowledge of vents, relief outlets and abatement systems.
    status: draft
    applies:
      any:
        - equipment: [loading-station]
          substance: [volatile, flammable-liquid, acutely-toxic, water-soluble-gas]
        - equipment: [storage-tank]
          without_features: [refrigerated]
          substance: [inhalation-toxicity, hydrochloric-acid, oleum, ammonia-solution]
    effect: Gas passes through an opening
    effect_fr: Passage de gaz par une ouverture
    causes:
      - id: vapour-return-not-coupled
        event: Vapour return is not coupled or not opened
        fr: Le retour des vapeurs n'est pas raccordé ou pas ouvert
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [transfer-checklist]
      - id: recovery-unit-trips
        event: Recovery unit stops on a power failure
        fr: L'unité de récupération s'arrête sur panne électrique
        frequency: 0.1/yr
        basis: utility-loss
      - id: vapour-line-flooded
        event: Condensate or a fouled flame arrester blocks the return
        fr: Des condensats ou un arrête-flammes encrassé bouchent le retour
        measures: [vent-inspection]
    releases: {vent-release: []}

  unreacted-gas-to-vent:
    name: Unreacted toxic gas leaves by the vent or stack
    fr: Un gaz toxique n'ayant pas réagi sort par l'évent ou la cheminée
    type: process-opening
    description: >-
      The reaction itself is what keeps the gas out of the vent. If the catalyst is cold at start-up, the other reactant
      has run out or the stirring stops, the feed passes straight through. Chlorinations and acid plants then emit far
      more than their tail-gas treatment was sized for.
    description_fr: >-
      C'est la réaction elle-même qui empêche le gaz d'atteindre l'évent. Si le catalyseur est froid au démarrage, si
      l'autre réactif est épuisé ou si l'agitation s'arrête, le gaz introduit traverse l'appareil. Chlorations et
      ateliers d'acide émettent alors bien plus que ce que leur traitement des gaz peut retenir.
    questions:
      - What shows that the gas is being consumed, and does it stop the feed?
      - Can the vent treatment take the whole feed, and for how long?
    questions_fr:
      - Qu'est-ce qui montre que le gaz est consommé, et cela coupe-t-il l'alimentation ?
      - Le traitement des évents peut-il absorber tout le débit, et pendant combien de temps ?
    prevalence: occasional
    basis: General engineering knowledge of gas-fed reactors and acid plants.
    status: draft
    applies:
      equipment: [reactor, furnace]
      substance: [inhalation-toxicity]
      state: [gas]
    effect: Feed gas passes unconverted
    effect_fr: Le gaz introduit passe sans être converti
    causes:
      - id: fed-too-cold
        event: Gas is fed before the reaction temperature is reached
        fr: Le gaz est introduit avant que la température de réaction soit atteinte
        measures: [low-temperature-trip]
      - id: fed-past-end-point
        event: The feed goes on after the other reactant is used up
        fr: L'alimentation continue après épuisement de l'autre réactif
        measures: [mass-balance-check]
      - id: contact-lost
        event: Stirring or circulation stops
        fr: L'agitation ou la circulation s'arrête
        measures: [agitation-trip]
    measures: [outlet-gas-trip]
    releases: {vent-release: [emergency-scrubber]}

measures:
  relief-opening-alarm:
    name: Alarm on opening of the relief device
    fr: Alarme d'ouverture du dispositif de décharge
    type: alarm

  scrubber-liquor-check:
    name: Check of the strength and reserve of the liquor
    fr: Contrôle du titre et de la réserve de la solution de lavage
    type: procedure

  outlet-gas-trip:
    name: Trip of the gas source on detection at the outlet
    fr: Coupure de la source de gaz sur détection en sortie
    type: sif
    pfd: 0.1
    basis: sil-1-pfd

  pilot-monitoring:
    name: Pilot flame monitoring with relighting
    fr: Surveillance des veilleuses avec rallumage
    type: alarm

  backflow-preventer:
    name: Break tank or backflow preventer on the utility
    fr: Bac de coupure ou disconnecteur sur l'utilité
    type: passive
