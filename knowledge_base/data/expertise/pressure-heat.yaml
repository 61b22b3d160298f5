# Overpressure from heat, expansion and sudden boiling. Model-written drafts.
format: causetree-expertise/1

cause_sources:
  external-fire-boil-up:
    name: Contents boiled by an external fire
    fr: Ébullition du contenu sous l'effet d'un incendie extérieur
    type: high-pressure
    description: >-
      A fire around the equipment boils or expands its contents faster than any process heat source. Relief holds the
      pressure, but does not protect the dry wall above the liquid, which softens and can tear below the set pressure.
      With a liquefied gas or a superheated liquid, that tear is a BLEVE.
    description_fr: >-
      Un feu autour de l'équipement fait bouillir ou dilate son contenu plus vite que toute source de chaleur du
      procédé. La décharge limite la pression, mais ne protège pas la paroi sèche au-dessus du liquide, qui s'affaiblit
      et peut se déchirer sous la pression de tarage. Avec un gaz liquéfié ou un liquide surchauffé, cette déchirure est
      un BLEVE.
    questions:
      - What can burn under or beside this equipment, and does the ground slope away from it?
      - Is the relief sized for fire, and how long does the dry wall last without cooling?
    questions_fr:
      - Qu'est-ce qui peut brûler sous cet équipement ou à côté, et la pente du sol en éloigne-t-elle les liquides ?
      - >-
        La décharge est-elle calculée pour l'incendie, et combien de temps la paroi sèche tient-elle sans
        refroidissement ?
    prevalence: occasional
    basis: General engineering knowledge of overpressure by heating and vaporisation.
    status: draft
    applies:
      equipment: [storage-tank, pressure-vessel, reactor, column, heat-exchanger, cylinder, loading-station, filter,
          warehouse]
    effect: Overpressure
    effect_fr: Surpression
    causes:
      - id: spill-burns-beneath
        event: Pool fire under the equipment
        fr: Feu de nappe sous l'équipement
        measures: [sloped-drainage]
        gate: and
        causes:
          - id: flammable-spill-nearby
            event: Spill of flammable liquid nearby
            fr: Épandage de liquide inflammable à proximité
          - id: spill-finds-ignition
            condition: Ignition source within reach of the spill
            fr: Source d'inflammation à portée de la nappe
            measures: [ex-rated-equipment]
      - id: neighbouring-fire
        event: Fire in a neighbouring tank, building or vehicle
        fr: Incendie d'un bac, d'un bâtiment ou d'un véhicule voisin
        measures: [safety-distance]
      - id: yard-fire
        event: Fire in pallets, waste or vegetation
        fr: Feu de palettes, de déchets ou de végétation
        measures: [operator-rounds]
    releases:
      vessel-rupture: [relief-valve]
      bleve: [fireproofing, deluge]
      relief-discharge: []

  loss-of-condensation:
    name: Loss of reflux or condenser cooling
    fr: Perte du reflux ou du refroidissement du condenseur
    type: high-pressure
    description: >-
      Vapour goes on rising from the reboiler or the jacket but is no longer condensed. Pressure builds within minutes,
      and a vented system sends the whole boil-up to atmosphere. A condenser flooded with liquid or blanketed with inert
      gas fails as surely as one without water.
    description_fr: >-
      La vapeur continue de monter du rebouilleur ou de la double enveloppe, mais n'est plus condensée. La pression
      s'élève en quelques minutes et un système à l'évent rejette tout le débit vaporisé. Un condenseur noyé ou envahi
      d'incondensables est aussi inopérant qu'un condenseur sans eau.
    questions:
      - Does the heating stop by itself when the cooling or the reflux is lost?
      - Where does the uncondensed vapour go?
    questions_fr:
      - Le chauffage s'arrête-t-il de lui-même en cas de perte du refroidissement ou du reflux ?
      - Où va la vapeur non condensée ?
    prevalence: frequent
    basis: General engineering knowledge of overpressure by heating and vaporisation.
    status: draft
    applies:
      any:
        - equipment: [column, evaporator]
        - equipment: [reactor, heat-exchanger]
          features: [cooled]
          substance: [volatile, flammable-liquid]
          pressure: {min: 0.5 barg}
    effect: Overpressure
    effect_fr: Surpression
    causes:
      - id: condenser-coolant-lost
        event: Cooling water or fans lost
        fr: Perte de l'eau de refroidissement ou des ventilateurs
        frequency: 0.1/yr
        basis: utility-loss
      - id: reflux-pump-stops
        event: Reflux pump stops
        fr: Arrêt de la pompe de reflux
        frequency: 0.1/yr
        basis: pump-failure
      - id: condenser-not-lined-up
        event: Heating started with the condenser's coolant shut
        fr: Chauffage lancé avec le refroidissement du condenseur fermé
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [pre-start-up-check]
      - id: inerts-vented
        condition: Non-condensable gas bled from the condenser
        fr: Incondensables purgés du condenseur
        measures: [pressure-control]
    measures: [high-pressure-trip]
    releases:
      vessel-rupture: [relief-valve]
      relief-discharge: []

  excess-heat-input:
    name: Heating that boils more than the outlet can take
    fr: Chauffage vaporisant plus que la sortie ne peut évacuer
    type: high-pressure
    description: >-
      A heating valve that fails open, or heat applied to equipment that is shut in, takes the contents to their vapour
      pressure at the temperature of the heating medium. A clean exchanger transfers much more than its design duty.
      Standby exchangers are exposed, since their block valves often cut them off from the relief valve.
    description_fr: >-
      Une vanne de chauffe bloquée ouverte, ou un chauffage appliqué à un équipement isolé, porte le contenu à sa
      pression de vapeur à la température du fluide chauffant. Un échangeur propre transmet bien plus que sa puissance
      nominale. Les échangeurs de secours sont exposés, car leurs vannes les séparent souvent de la soupape.
    questions:
      - What is the vapour pressure of the contents at the hottest that the heating medium can be?
      - Can the hot side be opened while the cold side is shut in, away from its relief valve?
    questions_fr:
      - Quelle est la pression de vapeur du contenu à la température maximale du fluide chauffant ?
      - Peut-on ouvrir le côté chaud alors que le côté froid est isolé de sa soupape ?
    prevalence: occasional
    basis: General engineering knowledge of overpressure by heating and vaporisation.
    status: draft
    applies:
      any:
        - equipment: [column, heat-exchanger, boiler]
        - equipment: [storage-tank]
          features: [heated]
        - equipment: [reactor, pressure-vessel, mixer, dryer]
          features: [heated]
    effect: Overpressure
    effect_fr: Surpression
    causes:
      - id: heating-in-service
        condition: Heating in service
        fr: Chauffage en service
        measures: [temperature-control]
      - id: hot-side-opened-first
        event: Hot side opened with the cold side shut in
        fr: Côté chaud ouvert alors que le côté froid est isolé
        frequency: 0.01/yr
        basis: rare-task-error
        measures: [locked-valves]
      - id: light-feed-to-heater
        event: Feed much more volatile than usual
        fr: Charge beaucoup plus volatile que d'habitude
        measures: [charge-analysis]
    measures: [high-pressure-trip]
    releases:
      vessel-rupture: [relief-valve]
      relief-discharge: []

  trapped-liquid-expansion:
    name: Thermal expansion of trapped liquid
    fr: Dilatation thermique d'un liquide emprisonné
    type: high-pressure
    description: >-
      Liquid shut in with no gas space gains several bar for each degree that it warms. Sun, tracing or simply the
      return of a cold liquid to ambient temperature is enough to blow a gasket or crack a valve body. The first leak is
      small, but the line then stays open when the transfer restarts.
    description_fr: >-
      Un liquide enfermé sans ciel gazeux gagne plusieurs bars par degré d'échauffement. Le soleil, un traçage ou le
      simple retour d'un liquide froid à la température ambiante suffit à chasser un joint ou à fendre un corps de
      vanne. La première fuite est faible, mais la ligne reste ouverte à la reprise du transfert.
    questions:
      - Which sections can be shut in full, counting check valves, emergency valves and ball cavities?
      - Does each have a thermal relief that stays in service during maintenance?
    questions_fr:
      - >-
        Quels tronçons peuvent être isolés pleins, en comptant clapets, vannes d'urgence et cavités des vannes à
        boisseau ?
      - Chacun a-t-il une soupape d'expansion qui reste en service pendant les travaux ?
    prevalence: occasional
    basis: General engineering knowledge of overpressure by heating and vaporisation.
    status: draft
    applies:
      state: [liquid]
      any:
        - equipment: [pipe]
        - equipment: [loading-station, heat-exchanger, pump, filter]
    effect: Overpressure
    effect_fr: Surpression
    gate: and
    causes:
      - id: liquid-shut-in
        event: Liquid shut in between two closures
        fr: Liquide enfermé entre deux obturations
        causes:
          - id: shut-in-after-transfer
            event: Both ends closed after a transfer without draining
            fr: Deux extrémités fermées après un transfert, sans vidange
            frequency: 0.1/yr
            basis: frequent-task-error
          - id: shut-in-by-trip
            event: Emergency valves close at both ends
            fr: Fermeture des vannes d'urgence aux deux extrémités
      - id: trapped-liquid-warmed
        condition: Sun, tracing or ambient air warms the section
        fr: Tronçon réchauffé par le soleil, le traçage ou l'air ambiant
    releases:
      small-leak: [thermal-relief-valve]
      pipe-rupture: [thermal-relief-valve]

  loss-of-refrigeration:
    name: Boil-off after loss of refrigeration or a warm delivery
    fr: Ébullition après perte de réfrigération ou arrivée de produit chaud
    type: high-pressure
    description: >-
      A gas stored cold stays at low pressure only while its boil-off is removed. Pressure rises over hours when the
      compressors stop, and much faster when a vacuum jacket fails or warm product is pumped in. Ice can block the vents
      just when they are needed.
    description_fr: >-
      Un gaz stocké froid ne reste à basse pression que si ses évaporations sont reprises. La pression monte en quelques
      heures à l'arrêt des compresseurs, et bien plus vite si une double paroi perd son vide ou si du produit chaud est
      introduit. La glace peut boucher les évents au moment où ils sont nécessaires.
    questions:
      - How long is there between the loss of refrigeration and the opening of the relief?
      - What keeps a warm delivery out of the cold tank?
    questions_fr:
      - Combien de temps s'écoule entre la perte de la réfrigération et l'ouverture de la décharge ?
      - Qu'est-ce qui empêche une livraison chaude d'entrer dans le réservoir froid ?
    prevalence: frequent
    basis: General engineering knowledge of overpressure by heating and vaporisation.
    status: draft
    applies:
      equipment: [storage-tank, pressure-vessel, cylinder, loading-station]
      any:
        - features: [refrigerated]
          substance: [gas]
        - substance: [cryogenic]
          state: [liquid]
    effect: Overpressure
    effect_fr: Surpression
    causes:
      - id: boil-off-compressors-stop
        event: Boil-off compressors lose power
        fr: Perte d'alimentation des compresseurs de reprise
        frequency: 0.1/yr
        basis: utility-loss
        measures: [backup-power, high-pressure-alarm]
      - id: cold-insulation-lost
        event: Vacuum jacket or cold insulation fails
        fr: Défaillance de l'isolation sous vide ou du calorifuge froid
        measures: [operator-rounds]
      - id: warm-product-received
        event: Warm product sent into the cold tank
        fr: Envoi de produit chaud dans le réservoir froid
        frequency: 0.01/yr
        basis: rare-task-error
        measures: [high-temperature-trip]
    releases:
      tank-failure: [relief-valve]
      relief-discharge: []

  water-into-hot-oil:
    name: Water flashing in hot oil or bitumen
    fr: Vaporisation brutale d'eau dans une huile chaude ou du bitume
    type: high-pressure
    description: >-
      Water that meets a liquid above its boiling point turns to steam at once and takes over a thousand times its
      volume. The contents froth over, trays are torn out or the roof lifts. The water comes from a tank bottom, a low
      point left wet after washing, or a leaking steam coil.
    description_fr: >-
      L'eau qui rencontre un liquide plus chaud que son point d'ébullition se vaporise d'un coup et occupe plus de mille
      fois son volume. Le contenu déborde en moussant, les plateaux sont arrachés ou le toit se soulève. Cette eau
      provient d'un fond de bac, d'un point bas resté humide après lavage ou d'un serpentin de vapeur percé.
    questions:
      - Where can water lie before hot product arrives?
      - Does the temperature ever pass through 100 °C with water on the bottom?
    questions_fr:
      - Où de l'eau peut-elle stagner avant l'arrivée du produit chaud ?
      - La température franchit-elle parfois 100 °C avec de l'eau au fond ?
    prevalence: occasional
    basis: >-
      General engineering knowledge of overpressure by heating and vaporisation. The bounds under which it applies are
      unverified screening values.
    status: draft
    applies:
      equipment: [storage-tank, column, pressure-vessel, reactor, loading-station, mixer]
      temperature: {min: 90 °C}
      substance: [hydrocarbon, fuel, thermal-oil, vegetable-oil, resin, sulphur]
      state: [liquid]
    effect: Overpressure
    effect_fr: Surpression
    causes:
      - id: hot-product-on-wet-heel
        event: Hot product sent onto a wet heel
        fr: Produit chaud envoyé sur un fond humide
        frequency: 0.01/yr
        basis: rare-task-error
        measures: [water-draining]
      - id: water-pocket-lined-up
        event: Line or spare pump holding water put into service
        fr: Mise en service d'une ligne ou d'une pompe de secours contenant de l'eau
        frequency: 0.01/yr
        basis: rare-task-error
        measures: [warm-up-procedure]
      - id: steam-coil-leaks-into-oil
        event: Steam coil leaks into the oil
        fr: Fuite du serpentin de vapeur dans l'huile
        measures: [periodic-inspection]
    releases:
      tank-failure: [frangible-roof]
      overflow: []

  volatile-liquid-to-atmospheric-tank:
    name: Volatile or hot stream flashing in an atmospheric tank
    fr: Détente d'un flux volatil ou chaud dans un bac atmosphérique
    type: high-pressure
    description: >-
      A stream that is too light or too hot boils as it enters a tank meant for stable liquid. The vapour far exceeds
      the breathing capacity, and spreads as a heavy cloud or tips a floating roof. Slop and rundown tanks receive such
      streams during upsets upstream.
    description_fr: >-
      Un flux trop léger ou trop chaud bout en entrant dans un bac prévu pour un liquide stabilisé. Les vapeurs
      dépassent de loin la capacité de respiration et s'étalent en nuage lourd ou font basculer un toit flottant. Les
      bacs de slops et de coulage reçoivent de tels flux lors des dérèglements en amont.
    questions:
      - Which upset upstream can send light ends or hot product here?
      - Who tells the tank farm that a rundown is off specification?
    questions_fr:
      - Quel dérèglement en amont peut envoyer ici des légers ou du produit chaud ?
      - Qui prévient le parc de stockage qu'un coulage est hors spécification ?
    prevalence: occasional
    basis: General engineering knowledge of overpressure by heating and vaporisation.
    status: draft
    applies:
      equipment: [storage-tank, sump]
      substance: [flammable-liquid, hydrocarbon]
    effect: Overpressure
    effect_fr: Surpression
    causes:
      - id: rundown-stabilised
        condition: Rundown stripped of its light ends upstream
        fr: Coulage débarrassé de ses légers en amont
        measures: [temperature-control]
      - id: rundown-cooler-lost
        event: Rundown cooler loses its coolant
        fr: Perte de refroidissement du réfrigérant de coulage
        frequency: 0.1/yr
        basis: utility-loss
        measures: [high-temperature-trip]
      - id: light-product-misrouted
        event: Light product routed to the wrong tank
        fr: Produit léger dirigé vers le mauvais bac
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [line-up-check]
    releases:
      tank-failure: [emergency-vent]
      vent-release: []

  stratified-tank-rollover:
    name: Rollover of stratified liquefied gas
    fr: Basculement de couches dans un gaz liquéfié stratifié
    type: high-pressure
    description: >-
      Two layers of different density can lie unmixed in a refrigerated tank while the lower one stores heat. When their
      densities meet, they turn over and release that heat as a burst of vapour. Boil-off lower than usual in the days
      before is a warning.
    description_fr: >-
      Deux couches de densités différentes peuvent coexister sans se mélanger dans un réservoir réfrigéré, la couche
      inférieure accumulant de la chaleur. Quand leurs densités se rejoignent, elles basculent et libèrent cette chaleur
      en une bouffée de vapeur. Une évaporation plus faible que d'habitude les jours précédents est un signe d'alerte.
    questions:
      - Is the filling point chosen from the densities of cargo and heel?
      - Are temperature and density measured over the height of the tank?
    questions_fr:
      - Le point de remplissage est-il choisi d'après les densités de la cargaison et du talon ?
      - La température et la densité sont-elles mesurées sur toute la hauteur du réservoir ?
    prevalence: rare
    basis: >-
      General engineering knowledge of overpressure by heating and vaporisation. The bounds under which it applies are
      unverified screening values.
    status: draft
    applies:
      equipment: [storage-tank]
      substance: [natural-gas, methane, lpg, propane, ammonia, ethylene]
      state: [liquid]
      temperature: {max: -20 °C}
    effect: Overpressure
    effect_fr: Surpression
    gate: and
    causes:
      - id: layers-form
        event: Stable layers form
        fr: Formation de couches stables
        measures: [density-profile]
        causes:
          - id: cargo-at-wrong-inlet
            event: Cargo of another density filled through the wrong inlet
            fr: Cargaison de densité différente introduite par la mauvaise entrée
            frequency: 0.01/yr
            basis: rare-task-error
          - id: nitrogen-weathering
            event: Nitrogen-rich liquid stratifies as it ages
            fr: Stratification spontanée d'un liquide riche en azote
      - id: tank-left-unmixed
        condition: Tank left without circulation
        fr: Réservoir laissé sans recirculation
    releases:
      tank-failure: [relief-valve]
      relief-discharge: []

  pump-running-blocked-in:
    name: Pump bursting after running with no flow
    fr: Éclatement d'une pompe tournant à débit nul
    type: high-pressure
    description: >-
      A centrifugal pump that runs with no flow puts its power into the few litres in its casing. With both sides closed
      or plugged, the liquid superheats until the casing bursts. A liquid that can decompose, such as a nitrate solution
      or a peroxide, may explode well before that.
    description_fr: >-
      Une pompe centrifuge qui tourne à débit nul dissipe sa puissance dans les quelques litres de son corps. Si les
      deux côtés sont fermés ou bouchés, le liquide se surchauffe jusqu'à l'éclatement. Un liquide décomposable, comme
      une solution de nitrate ou un peroxyde, peut exploser bien avant.
    questions:
      - Can the pump start remotely or automatically with its valves shut?
      - How fast does the casing heat up with no flow, and at what temperature does the liquid decompose?
    questions_fr:
      - La pompe peut-elle démarrer à distance ou automatiquement avec ses vannes fermées ?
      - À quelle vitesse le corps chauffe-t-il à débit nul, et à quelle température le liquide se décompose-t-il ?
    prevalence: occasional
    basis: General engineering knowledge of overpressure by heating and vaporisation.
    status: draft
    applies:
      equipment: [pump]
    effect: Overpressure
    effect_fr: Surpression
    causes:
      - id: isolated-pump-started
        event: Isolated pump started
        fr: Démarrage d'une pompe isolée
        frequency: 0.01/yr
        basis: rare-task-error
        measures: [line-up-check]
      - id: pump-left-running
        event: Pump left running after the transfer is closed
        fr: Pompe laissée en marche après la fermeture du transfert
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [minimum-flow-line]
      - id: pump-lines-plug
        event: Solids plug suction and discharge
        fr: Aspiration et refoulement bouchés par des solides
    measures: [low-flow-trip]
    releases:
      vessel-rupture: []
      seal-leak: []

  overfilled-container-warming:
    name: Overfilled cylinder or drum bursting as it warms
    fr: Éclatement d'une bouteille ou d'un fût trop rempli qui se réchauffe
    type: high-pressure
    description: >-
      A container filled cold or beyond its limit becomes liquid-full as it warms, and then bursts with a few degrees
      more. It may fail days later, in the sun or in a heated room. Many containers for toxic gases have no relief
      device.
    description_fr: >-
      Un récipient rempli à froid ou au-delà de sa limite atteint le plein hydraulique en se réchauffant, puis éclate
      pour quelques degrés de plus. La rupture peut survenir des jours plus tard, au soleil ou dans un local chauffé.
      Beaucoup de récipients de gaz toxiques n'ont aucun organe de décharge.
    questions:
      - Is every container weighed again on a second scale?
      - Are containers ever heated to speed up emptying, and with what?
    questions_fr:
      - Chaque récipient est-il repesé sur une seconde balance ?
      - Arrive-t-il de chauffer les récipients pour accélérer leur vidange, et avec quoi ?
    prevalence: occasional
    basis: General engineering knowledge of overpressure by heating and vaporisation.
    status: draft
    applies:
      equipment: [cylinder, warehouse, loading-station]
      substance: [gas, volatile]
    effect: Overpressure
    effect_fr: Surpression
    gate: and
    causes:
      - id: container-overfilled
        event: Container holds too much
        fr: Récipient trop rempli
        causes:
          - id: wrong-tare
            event: Wrong tare or filling weight used
            fr: Erreur de tare ou de masse de remplissage
            frequency: 0.1/yr
            basis: frequent-task-error
            measures: [check-weighing]
          - id: liquid-migrates-to-container
            event: Liquid flows in from a warmer container on the manifold
            fr: Migration de liquide depuis un récipient plus chaud de la rampe
            measures: [check-valve]
      - id: container-warmed
        condition: Container in the sun or near a heat source
        fr: Récipient au soleil ou près d'une source de chaleur
        measures: [shaded-storage]
    releases:
      vessel-rupture: []

  water-on-molten-material:
    name: Steam explosion of water with molten metal, slag or salt
    fr: Explosion de vapeur entre l'eau et un métal, un laitier ou un sel fondu
    type: high-pressure
    description: >-
      Water trapped under a melt flashes so fast that it acts like an explosive and throws the melt across the building.
      It comes from wet or hollow charge, a leaking cooling panel or a damp pit. Recovery boilers suffer the same when a
      tube leaks onto the smelt bed.
    description_fr: >-
      L'eau emprisonnée sous un bain en fusion se vaporise si vite qu'elle agit comme un explosif et projette le bain
      dans tout le bâtiment. Elle provient d'une charge humide ou creuse, d'un panneau de refroidissement percé ou d'une
      fosse mouillée. Les chaudières de récupération subissent le même phénomène quand un tube fuit sur le salin.
    questions:
      - Does this furnace hold a melt, and how would a small leak of cooling water be noticed?
      - How are charge, tools and pits kept dry?
    questions_fr:
      - Ce four contient-il un bain fondu, et comment une petite fuite d'eau de refroidissement serait-elle repérée ?
      - Comment la charge, les outils et les fosses sont-ils maintenus secs ?
    prevalence: occasional
    basis: >-
      General engineering knowledge of overpressure by heating and vaporisation. The bounds under which it applies are
      unverified screening values.
    status: draft
    applies:
      any:
        - equipment: [furnace]
          substance: [molten-metal, pulping-liquor]
        - equipment: [furnace]
          state: [solid]
          temperature: {min: 300 °C}
    effect: Steam explosion
    effect_fr: Explosion de vapeur
    causes:
      - id: wet-charge
        event: Wet or closed pieces charged
        fr: Enfournement de pièces humides ou de corps creux
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [dry-charge-check]
      - id: cooling-element-leaks
        event: Cooling element or tube leaks into the melt
        fr: Fuite d'un élément refroidi ou d'un tube dans le bain
        measures: [cooling-water-balance]
      - id: melt-breaks-out
        event: Melt breaks out into a wet pit
        fr: Percée du bain dans une fosse humide
        measures: [periodic-inspection]
    releases:
      vessel-rupture: []

  furnace-charge-surge:
    name: A furnace or kiln charge gives a sudden surge of gas
    fr: La charge d'un four dégage brusquement du gaz
    type: high-pressure
    description: >-
      A closed drum, a slug of volatile waste or a hanging burden that falls gives more gas in seconds than the draught
      can remove. Flame and toxic fumes blow out of doors, seals and bleeders. What did not burn for lack of air can
      explode further on, in the ducts or the dust filter.
    description_fr: >-
      Un fût fermé, un paquet de déchets volatils ou la chute d'une charge accrochée dégage en quelques secondes plus de
      gaz que le tirage n'en évacue. Flammes et fumées toxiques sortent par les portes, les joints et les soupapes. Ce
      qui n'a pas brûlé faute d'air peut exploser plus loin, dans les gaines ou le dépoussiéreur.
    questions:
      - What limits the size and heat content of one charge?
      - Where do flame and gas come out when the draught is lost, and who stands there?
    questions_fr:
      - Qu'est-ce qui limite la taille et le pouvoir calorifique d'une charge ?
      - Par où sortent flammes et gaz quand le tirage est perdu, et qui s'y trouve ?
    prevalence: occasional
    basis: General engineering knowledge of incinerators, kilns and smelting furnaces.
    status: draft
    applies:
      equipment: [furnace]
      not_equipment: [boiler]
      any:
        - substance: [hazardous-waste, waste-solvent, waste-oil, molten-metal, blast-furnace-gas, carbon-monoxide,
            coke-oven-gas]
        - state: [solid]
    effect: The furnace goes above atmospheric pressure
    effect_fr: Le four passe en surpression
    causes:
      - id: charge-too-lively
        event: A closed, volatile or reactive item is charged
        fr: Un élément fermé, volatil ou réactif est enfourné
        measures: [waste-acceptance]
      - id: burden-falls
        event: A crust or a hanging burden collapses
        fr: Une croûte ou une charge accrochée s'effondre
        measures: [pressure-drop-monitoring]
    releases: {vent-release: [], firebox-explosion: [explosion-panels]}

measures:
  sloped-drainage:
    name: Ground sloped to carry spills away to a remote basin
    fr: Sol en pente vers une rétention déportée
    type: passive

  charge-analysis:
    name: Analysis of the material before it is used
    fr: Analyse du produit avant sa mise en œuvre
    type: procedure

  water-draining:
    name: Draining of water from bottoms and low points
    fr: Purge de l'eau des fonds et des points bas
    type: procedure

  density-profile:
    name: Temperature and density profile, with mixing when layers appear
    fr: Profil de température et de densité, avec brassage dès l'apparition de couches
    type: procedure

  minimum-flow-line:
    name: Minimum-flow return that cannot be shut
    fr: Ligne de débit minimal non isolable
    type: passive

  check-weighing:
    name: Check weighing on a second scale
    fr: Pesée de contrôle sur une seconde balance
    type: procedure

  shaded-storage:
    name: Storage in the shade, away from heat
    fr: Stockage à l'ombre, loin de la chaleur
    type: passive

  dry-charge-check:
    name: Sorting and drying of the charge and tools
    fr: Tri et séchage de la charge et des outils
    type: procedure

  cooling-water-balance:
    name: Alarm on a difference between water in and out
    fr: Alarme sur écart entre les débits d'eau entrant et sortant
    type: alarm
