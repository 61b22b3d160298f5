# Fires that start in stored goods, bulk solids and deposits. Model-written drafts.
format: causetree-expertise/1

cause_sources:
  storage-electrical-fire:
    name: An electrical fault or a vehicle sets a store on fire
    fr: Incendie d'un stockage par un défaut électrique ou un engin
    type: high-temperature
    description: >-
      Lamps, heaters, switchboards, chargers and lift trucks stand close to pallets and wrapping. A fault, often outside
      working hours, lights the packaging, and even goods that do not burn are released. Aerosols and plastic containers
      of liquid spread the fire within minutes.
    description_fr: >-
      Luminaires, aérothermes, armoires, chargeurs et chariots côtoient palettes et films d'emballage. Un défaut,
      souvent hors des heures de travail, enflamme les emballages, et même les produits incombustibles sont libérés. Les
      aérosols et les récipients de liquide en plastique propagent le feu en quelques minutes.
    questions:
      - What stays powered at night, and how close is it to the goods?
      - Was the extinguishing system designed for what is stored today?
    questions_fr:
      - Qu'est-ce qui reste sous tension la nuit, et à quelle distance des produits ?
      - L'extinction a-t-elle été conçue pour ce qui est stocké aujourd'hui ?
    prevalence: frequent
    basis: General engineering knowledge of fires in stores and bulk solids.
    status: draft
    applies:
      equipment: [warehouse]
    effect: Fire destroys the packaging or the enclosure
    effect_fr: Destruction des emballages ou de l'enceinte par le feu
    causes:
      - id: wiring-or-lamp-fault
        event: Wiring, a lamp or a heater overheats
        fr: Un câble, un luminaire ou un chauffage surchauffe
        measures: [electrical-inspection]
      - id: truck-or-charger-burns
        event: A lift truck or its charger catches fire
        fr: Un chariot ou son chargeur prend feu
        measures: [charging-room]
    measures: [fire-detection]
    releases: {storage-fire: [sprinklers]}

  hot-work-ignites-goods:
    name: Hot work ignites stored goods or residues
    fr: Un travail par point chaud enflamme des produits stockés ou des résidus
    type: high-temperature
    description: >-
      Sparks from cutting, grinding or roofing travel far and lodge in packaging, dust, belts or plastic internals. They
      can smoulder for hours and flare up after everyone has left.
    description_fr: >-
      Les étincelles de découpe, de meulage ou de travaux de toiture portent loin et se logent dans les emballages, la
      poussière, les bandes ou les internes en plastique. Elles peuvent couver des heures et s'embraser après le départ
      de tous.
    questions:
      - What lies below and behind the place of work?
      - Who goes back to check after the job, and for how long?
    questions_fr:
      - Que trouve-t-on sous le lieu des travaux et derrière lui ?
      - Qui revient contrôler après les travaux, et pendant combien de temps ?
    prevalence: frequent
    basis: General engineering knowledge of fires in stores and bulk solids.
    status: draft
    applies:
      any:
        - equipment: [warehouse, silo, conveyor]
        - equipment: [dryer, filter, scrubber, mill, sump, mixer]
          substance: [combustible, combustible-dust]
          state: [solid]
        - equipment: [scrubber]
          material: [plastic, rubber-lined]
    effect: Fire destroys the packaging or the enclosure
    effect_fr: Destruction des emballages ou de l'enceinte par le feu
    gate: and
    causes:
      - id: sparks-not-contained
        event: Sparks or a flame escape from the job
        fr: Des étincelles ou une flamme s'échappent du chantier
        measures: [hot-work-permit]
      - id: combustibles-within-reach
        condition: Combustible goods or residues within reach
        fr: Produits ou résidus combustibles à portée
        measures: [housekeeping]
    measures: [fire-detection]
    releases: {storage-fire: [sprinklers]}

  arson-or-outside-fire:
    name: Arson or a fire outside spreads to the store
    fr: Un incendie volontaire ou extérieur gagne le stockage
    type: high-temperature
    description: >-
      Idle pallets, skips and parked lorries against a wall are easy to light, by intent or with a cigarette. The fire
      enters by the eaves or a door and attacks from a side that the protection was not designed for.
    description_fr: >-
      Les palettes vides, les bennes et les camions garés contre un mur s'enflamment facilement, par malveillance ou par
      un mégot. Le feu entre par la toiture ou une porte et attaque d'un côté pour lequel la protection n'a pas été
      conçue.
    questions:
      - What can burn near the walls or the fence?
      - Who would notice an intruder or a yard fire at the weekend?
    questions_fr:
      - Qu'est-ce qui peut brûler près des murs ou de la clôture ?
      - Qui remarquerait un intrus ou un feu dans la cour le week-end ?
    prevalence: frequent
    basis: General engineering knowledge of fires in stores and bulk solids.
    status: draft
    applies:
      equipment: [warehouse]
    effect: Fire destroys the packaging or the enclosure
    effect_fr: Destruction des emballages ou de l'enceinte par le feu
    causes:
      - id: intruder-sets-fire
        event: Someone sets a fire
        fr: Quelqu'un met le feu
        measures: [site-security]
      - id: fire-against-store-wall
        event: Pallets, a skip or a lorry burn in the yard
        fr: Des palettes, une benne ou un camion brûlent dans la cour
        measures: [housekeeping]
      - id: fire-crosses-fence
        event: Fire comes from a neighbour or from vegetation
        fr: Le feu vient d'un voisin ou de la végétation
    measures: [safety-distance, fire-wall]
    releases: {storage-fire: []}

  incompatible-goods-meet:
    name: Incompatible goods leak and react in a store
    fr: Des produits incompatibles fuient et réagissent dans un stockage
    type: high-temperature
    description: >-
      A leaking package drips on the goods below or drains to a shared sump. If the two react, the heat opens more
      packages and starts a fire, or a toxic gas fills the building. Receiving and dispatch areas, where everything
      stands together, often escape the storage plan.
    description_fr: >-
      Un colis qui fuit goutte sur les produits du dessous ou s'écoule vers une rétention commune. Si les deux
      réagissent, la chaleur ouvre d'autres colis et allume un incendie, ou un gaz toxique envahit le bâtiment. Les
      zones de réception et d'expédition, où tout se côtoie, échappent souvent au plan de stockage.
    questions:
      - Which goods share a rack or a spill tray?
      - Are acids kept from bases, bleach and cyanides, even when they bear the same hazard label?
    questions_fr:
      - Quels produits partagent un rayonnage ou une rétention ?
      - >-
        Les acides sont-ils séparés des bases, de l'eau de Javel et des cyanures, même s'ils portent le même
        pictogramme ?
    prevalence: occasional
    basis: General engineering knowledge of fires in stores and bulk solids.
    status: draft
    applies:
      any:
        - equipment: [warehouse]
        - equipment: [warehouse]
          reaction: [heat, toxic-gas, flammable-gas, explosive]
        - equipment: [warehouse]
          substance: [acid, base, cyanide, strong-reducer, oxidiser]
    effect: Fire destroys the packaging or the enclosure
    effect_fr: Destruction des emballages ou de l'enceinte par le feu
    gate: and
    causes:
      - id: package-leaks
        event: A package leaks or is torn
        fr: Un colis fuit ou se déchire
        measures: [packaging-check]
      - id: incompatible-goods-adjacent
        condition: Incompatible goods within reach of the spill
        fr: Produits incompatibles à portée de l'épandage
        measures: [segregated-storage]
    releases: {storage-fire: [sprinklers], toxic-gas-evolution: []}

  fertiliser-heap-decomposition:
    name: A hot spot starts decomposition in stored nitrate or another solid oxidiser
    fr: Un point chaud amorce la décomposition d'un nitrate ou d'un autre comburant solide stocké
    type: high-temperature
    description: >-
      Some compound fertilisers and pool chemicals go on decomposing from one buried hot spot, with no flame and with
      heavy toxic fumes. Smothering does nothing, and only plenty of water at the seat stops it. Ammonium nitrate that
      melts into drains or mixes with debris can detonate.
    description_fr: >-
      Certains engrais composés et produits pour piscines continuent de se décomposer à partir d'un seul point chaud
      enfoui, sans flamme et avec d'épaisses fumées toxiques. L'étouffement est sans effet : seule beaucoup d'eau au
      foyer l'arrête. Le nitrate d'ammonium qui fond dans des caniveaux ou se mêle à des débris peut détoner.
    questions:
      - Has each grade been tested for self-sustaining decomposition?
      - Is there timber, fuel, a lamp or a vehicle in or near the heap?
    questions_fr:
      - Chaque qualité a-t-elle été testée pour la décomposition auto-entretenue ?
      - Y a-t-il du bois, du carburant, une lampe ou un engin dans le tas ou à proximité ?
    prevalence: frequent
    basis: General engineering knowledge of fires in stores and bulk solids.
    status: draft
    applies:
      equipment: [warehouse, silo, conveyor, dryer]
      substance: [oxidiser, ammonium-nitrate, nitrate-nitrite]
      state: [solid]
    effect: Decomposition spreads without air
    effect_fr: Propagation d'une décomposition sans apport d'air
    causes:
      - id: hot-spot-in-heap
        event: A lamp, cable or hot bearing is buried in the product
        fr: Une lampe, un câble ou un palier chaud est enfoui dans le produit
        measures: [electrical-inspection]
      - id: hot-product-to-heap
        event: Hot lumps or welding slag are carried to the heap
        fr: Des mottes chaudes ou des scories de soudage arrivent sur le tas
        measures: [cool-before-packing, hot-work-permit]
      - id: combustibles-burn-by-heap
        event: A loader, pallets or the structure burn against the product
        fr: Un chargeur, des palettes ou la structure brûlent contre le produit
        measures: [segregated-storage]
    measures: [nitrous-fume-detection]
    releases: {storage-fire: [], toxic-gas-evolution: [], mass-explosion: []}

  stabilised-goods-dry-out:
    name: Wetted or stabilised goods dry out or age, and ignite by themselves
    fr: Des produits mouillés ou stabilisés sèchent ou vieillissent et s'enflamment d'eux-mêmes
    type: high-temperature
    description: >-
      Nitrocellulose, propellants and some peroxides are safe to keep only while they hold their wetting agent or
      stabiliser. A torn liner or years of storage takes it away, and a spell of hot weather then sets them off. Nothing
      shows from outside the package.
    description_fr: >-
      La nitrocellulose, les poudres et certains peroxydes ne se conservent sans danger que tant qu'ils gardent leur
      agent mouillant ou leur stabilisant. Une sache déchirée ou des années de stockage les en privent, et une période
      de forte chaleur suffit alors à les enflammer. Rien ne se voit de l'extérieur du colis.
    questions:
      - Are opened, returned or expired packages traced and tested?
      - How hot does the store or freight container get in summer?
    questions_fr:
      - Les colis entamés, retournés ou périmés sont-ils suivis et analysés ?
      - Quelle température le magasin ou le conteneur atteint-il en été ?
    prevalence: occasional
    basis: General engineering knowledge of fires in stores and bulk solids.
    status: draft
    applies:
      equipment: [warehouse, silo, dryer]
      any:
        - substance: [explosive, nitrocellulose, self-reactive, organic-peroxide]
        - substance: [thermally-unstable]
          state: [solid]
    effect: Spontaneous ignition
    effect_fr: Inflammation spontanée
    gate: and
    causes:
      - id: goods-lose-protection
        event: Goods lose what keeps them stable
        fr: Les produits perdent ce qui les stabilise
        causes:
          - id: wetting-agent-evaporates
            event: Wetting agent evaporates from a badly closed package
            fr: L'agent mouillant s'évapore d'un colis mal fermé
            measures: [packaging-check]
          - id: stabiliser-runs-out
            event: Stabiliser runs out in old stock
            fr: Le stabilisant s'épuise dans un stock ancien
            measures: [stock-condition-check, stock-rotation]
      - id: store-is-warm
        condition: Store warm enough for the goods to self-heat
        fr: Magasin assez chaud pour que les produits s'auto-échauffent
        measures: [shaded-storage]
    releases: {storage-fire: [], mass-explosion: []}

  water-reaches-reactive-goods:
    name: Water or air reaches reactive goods in a store
    fr: De l'eau ou de l'air atteint des produits réactifs stockés
    type: high-temperature
    description: >-
      Metal powders, dross, carbides and hydrides heat up when damp and give off gas that may ignite or poison.
      Pyrophoric goods need only a breached package. Sprinklers and hoses then feed the fire.
    description_fr: >-
      Les poudres métalliques, crasses, carbures et hydrures s'échauffent à l'humidité et dégagent un gaz qui peut
      s'enflammer ou intoxiquer. Pour les produits pyrophoriques, un emballage percé suffit. Les sprinkleurs et les
      lances alimentent alors le feu.
    questions:
      - >-
        Where could water come from: roof, pipes, floor washing, sprinklers or flood?
      - Does the fire brigade know where not to use water?
    questions_fr:
      - >-
        D'où l'eau pourrait-elle venir : toiture, canalisations, lavage des sols, sprinkleurs ou inondation ?
      - Les pompiers savent-ils où ne pas employer d'eau ?
    prevalence: frequent
    basis: General engineering knowledge of fires in stores and bulk solids.
    status: draft
    applies:
      equipment: [warehouse, silo]
      substance: [water-reactive, pyrophoric, alkali-metal, phosphide-carbide, hydride, active-metal, sodium-dithionite]
    effect: Fire destroys the packaging or the enclosure
    effect_fr: Destruction des emballages ou de l'enceinte par le feu
    causes:
      - id: water-enters-store
        event: Rain or a burst pipe wets the goods
        fr: La pluie ou une canalisation rompue mouille les produits
        measures: [dry-storage]
      - id: sealed-package-breached
        event: A sealed package is breached or badly closed
        fr: Un emballage étanche est percé ou mal refermé
        measures: [packaging-check]
    measures: [fire-detection]
    releases: {storage-fire: [], toxic-gas-evolution: []}

  waste-and-battery-fire:
    name: Waste or damaged batteries ignite in storage
    fr: Inflammation de déchets ou de batteries endommagées en stockage
    type: high-temperature
    description: >-
      Waste is seldom exactly what its label says. Oily rags, reactive residues and crushed lithium cells heat up hours
      after they were moved or shredded. Burning cells set off their neighbours and can reignite days later.
    description_fr: >-
      Un déchet est rarement tout à fait ce qu'indique son étiquette. Chiffons gras, résidus réactifs et piles au
      lithium écrasées s'échauffent des heures après leur manutention ou leur broyage. Les cellules en feu entraînent
      leurs voisines et peuvent se rallumer des jours plus tard.
    questions:
      - Are waste, returns or batteries kept here, even for a short time?
      - Is the last delivery of the day checked for heat before closing?
    questions_fr:
      - Des déchets, des retours ou des batteries séjournent-ils ici, même brièvement ?
      - La dernière livraison du jour fait-elle l'objet d'un contrôle de température avant la fermeture ?
    prevalence: occasional
    basis: General engineering knowledge of fires in stores and bulk solids.
    status: draft
    applies:
      equipment: [warehouse]
    effect: Fire destroys the packaging or the enclosure
    effect_fr: Destruction des emballages ou de l'enceinte par le feu
    causes:
      - id: misdescribed-waste
        event: Reactive or self-heating waste is accepted unrecognised
        fr: Un déchet réactif ou auto-échauffant est accepté sans être reconnu
        measures: [waste-acceptance]
      - id: battery-runs-away
        event: A damaged battery goes into thermal runaway
        fr: Une batterie endommagée part en emballement thermique
        measures: [quarantine-area]
    measures: [fire-detection]
    releases: {storage-fire: [sprinklers]}

  bulk-self-heating:
    name: Self-heating of a bulk solid
    fr: Auto-échauffement d'un solide en vrac
    type: high-temperature
    description: >-
      Slow oxidation or fermentation makes heat that a large heap cannot shed. Product put away warm or damp, or left
      too long, begins to smoulder and fills the space above with carbon monoxide. Opening or emptying the silo can turn
      this into an explosion.
    description_fr: >-
      Une oxydation lente ou une fermentation dégage une chaleur qu'un grand tas ne peut pas évacuer. Un produit rentré
      chaud ou humide, ou resté trop longtemps, se met à couver et remplit le ciel de monoxyde de carbone. Ouvrir ou
      vidanger le silo peut alors provoquer une explosion.
    questions:
      - What temperature is safe for this size of heap or bag, as opposed to a laboratory sample?
      - Is there a plan to inert and empty a smouldering silo?
    questions_fr:
      - Quelle température est sûre pour cette taille de tas ou de sac, et non pour un échantillon de laboratoire ?
      - Existe-t-il un plan pour inerter et vider un silo où le feu couve ?
    prevalence: frequent
    basis: General engineering knowledge of fires in stores and bulk solids.
    status: draft
    applies:
      equipment: [silo, warehouse, dryer, filter]
      any:
        - substance: [self-heating, combustible-dust]
        - substance: [combustible]
          state: [solid]
    effect: Smouldering fire inside the bulk
    effect_fr: Feu couvant au cœur de la masse
    causes:
      - id: stored-warm-or-damp
        event: Product is stored too warm or too damp
        fr: Le produit est stocké trop chaud ou trop humide
        measures: [cool-before-packing]
      - id: bulk-left-too-long
        event: Product stays too long or lodges in a dead zone
        fr: Le produit séjourne trop longtemps ou stagne dans une zone morte
        measures: [stock-rotation]
    measures: [carbon-monoxide-detection]
    releases: {storage-fire: [], dust-explosion: [explosion-panels]}

  smouldering-deposits:
    name: Deposits smoulder in dryers, ducts and filters
    fr: Feu couvant de dépôts dans les sécheurs, les gaines et les filtres
    type: high-temperature
    description: >-
      A layer left on a hot surface or in hot air ignites at a temperature that the moving product stands easily.
      Activated carbon loaded with solvent does the same when the flow stops. Glowing lumps then travel to filters and
      bins downstream.
    description_fr: >-
      Une couche restée sur une surface chaude ou dans l'air chaud s'enflamme à une température que le produit en
      mouvement supporte sans peine. Le charbon actif chargé de solvant fait de même à l'arrêt du débit. Des fragments
      incandescents gagnent ensuite les filtres et les trémies en aval.
    questions:
      - Where does product build up, and how thick is it at cleaning?
      - Does the heating stop when the feed or the fan stops?
    questions_fr:
      - Où le produit s'accumule-t-il, et sur quelle épaisseur au moment du nettoyage ?
      - Le chauffage s'arrête-t-il avec l'alimentation ou le ventilateur ?
    prevalence: frequent
    basis: General engineering knowledge of fires in stores and bulk solids.
    status: draft
    applies:
      any:
        - equipment: [dryer]
        - equipment: [filter, mill, scrubber, silo, furnace]
          substance: [combustible, combustible-dust, self-heating, thermally-unstable]
          state: [solid]
    effect: Fire inside the equipment
    effect_fr: Feu à l'intérieur de l'équipement
    causes:
      - id: layer-builds-up
        event: A layer builds up in a hot place
        fr: Une couche s'accumule dans une zone chaude
        measures: [periodic-cleaning]
      - id: stopped-while-hot
        event: Equipment stops full and hot on a power failure
        fr: L'équipement s'arrête plein et chaud sur panne électrique
        frequency: 0.1/yr
        basis: utility-loss
      - id: drying-air-too-hot
        event: Air or jacket becomes too hot
        fr: La température de l'air ou de la double enveloppe monte trop
        measures: [high-temperature-trip]
        causes:
          - id: product-being-heated
            condition: Product being heated
            fr: Produit en cours de chauffage
            measures: [temperature-control]
    measures: [carbon-monoxide-detection]
    releases: {storage-fire: [], dust-explosion: [explosion-panels]}

  conveyor-friction-fire:
    name: Friction sets a conveyor or mill on fire
    fr: Incendie d'un transporteur ou d'un broyeur par frottement
    type: high-temperature
    description: >-
      A slipping belt, a seized idler or a piece of metal caught in the machine heats the belt or the product until it
      burns. Galleries act as chimneys, and a running belt carries the fire into the store.
    description_fr: >-
      Une bande qui patine, un rouleau grippé ou une pièce métallique coincée échauffe la bande ou le produit jusqu'à
      l'inflammation. Les galeries font cheminée, et une bande en marche porte le feu jusqu'au stockage.
    questions:
      - Do slip, misalignment and blockage each stop the drive?
      - Is the belt flame-retardant, and is spillage cleared from the rollers?
    questions_fr:
      - Le patinage, le déport et le bourrage arrêtent-ils chacun l'entraînement ?
      - La bande est-elle difficilement inflammable, et les rouleaux sont-ils dégagés des chutes de produit ?
    prevalence: occasional
    basis: General engineering knowledge of fires in stores and bulk solids.
    status: draft
    applies:
      any:
        - equipment: [conveyor, mill]
        - equipment: [warehouse, silo, dryer]
          state: [solid]
          substance: [combustible, oxidiser]
    effect: Fire inside the equipment
    effect_fr: Feu à l'intérieur de l'équipement
    causes:
      - id: belt-slips
        event: Belt slips or rubs on its frame
        fr: La bande patine ou frotte sur le bâti
        measures: [friction-monitoring]
      - id: idler-seizes
        event: A bearing seizes under spilt product
        fr: Un palier grippe sous du produit répandu
        measures: [preventive-maintenance, housekeeping]
      - id: tramp-metal-rubs
        event: A piece of metal jams in the machine
        fr: Une pièce métallique se coince dans la machine
        measures: [foreign-body-removal]
    measures: [fire-detection]
    releases: {storage-fire: []}

  pyrophoric-deposits-on-opening:
    name: Pyrophoric deposits ignite when equipment is opened
    fr: Inflammation de dépôts pyrophoriques à l'ouverture d'un équipement
    type: high-temperature
    description: >-
      Iron sulphide, spent catalyst and some polymers glow as soon as they dry in air. In a column they can set the thin
      metal packing alight, and the fire softens the shell until it buckles. It usually starts hours after the manways
      were opened.
    description_fr: >-
      Le sulfure de fer, les catalyseurs usés et certains polymères rougeoient dès qu'ils sèchent à l'air. Dans une
      colonne, ils peuvent enflammer le garnissage métallique mince, et le feu ramollit la virole jusqu'au flambage.
      Cela commence en général des heures après l'ouverture des trous d'homme.
    questions:
      - How are deposits kept wet until they have left the site?
      - Are temperature and carbon monoxide still watched once the unit is shut down?
    questions_fr:
      - Comment les dépôts sont-ils maintenus humides jusqu'à leur évacuation du site ?
      - La température et le monoxyde de carbone restent-ils surveillés une fois l'unité arrêtée ?
    prevalence: occasional
    basis: General engineering knowledge of fires in stores and bulk solids.
    status: draft
    applies:
      equipment: [column, pressure-vessel, heat-exchanger, filter, reactor, storage-tank, scrubber]
      substance: [hydrogen-sulphide, sulphur-bearing, crude-oil, pyrophoric, butadiene]
    effect: Fire inside the equipment
    effect_fr: Feu à l'intérieur de l'équipement
    gate: and
    causes:
      - id: pyrophoric-scale-present
        condition: Pyrophoric scale or residue inside
        fr: Dépôt ou résidu pyrophorique à l'intérieur
        measures: [periodic-cleaning]
      - id: deposits-dry-in-air
        event: Deposits dry out in a draught of air
        fr: Les dépôts sèchent dans un courant d'air
        measures: [deposit-wetting]
    measures: [carbon-monoxide-detection]
    releases: {storage-fire: [], internal-explosion: []}

measures:
  charging-room:
    name: Battery charging and vehicle parking in a separate fire compartment
    fr: Charge des batteries et stationnement des engins dans un compartiment coupe-feu distinct
    type: passive

  sprinklers:
    name: Automatic extinguishing suited to the goods and their stacking
    fr: Extinction automatique adaptée aux produits et à leur mode de stockage
    type: mitigation

  waste-acceptance:
    name: Identification and testing of waste on arrival
    fr: Identification et contrôle des déchets à la réception
    type: procedure

  quarantine-area:
    name: Isolated place for damaged or doubtful goods
    fr: Zone isolée pour les produits endommagés ou douteux
    type: passive

  nitrous-fume-detection:
    name: Detection of decomposition fumes
    fr: Détection des fumées de décomposition
    type: alarm
