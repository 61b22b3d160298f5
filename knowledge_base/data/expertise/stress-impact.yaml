# Blows and pulls from vehicles, lifting, digging, neighbours and intruders. Model-written drafts.
format: causetree-expertise/1

cause_sources:
  vehicle-impact:
    name: Vehicle striking equipment or piping
    fr: Collision d'un véhicule avec un équipement ou une tuyauterie
    type: other-stress
    description: >-
      Lorries reversing, tippers and cranes with raised booms, and shunted wagons hit what stands beside or above their
      way. Small branches and pipe bridges suffer most. The vehicle's engine is then an ignition source at the point of
      the leak.
    description_fr: >-
      Camions en marche arrière, bennes et grues à flèche levée et wagons en manœuvre heurtent ce qui borde ou surplombe
      leur trajet. Les petits piquages et les ponts de tuyauteries sont les plus touchés. Le moteur du véhicule
      constitue ensuite une source d'inflammation à l'endroit même de la fuite.
    questions:
      - What can be reached from a road or track, on temporary routes for works too?
      - Would the barriers stop the heaviest vehicle?
    questions_fr:
      - Que peut-on atteindre depuis une route ou une voie, y compris par les itinéraires provisoires de chantier ?
      - Les protections arrêteraient-elles le véhicule le plus lourd ?
    prevalence: occasional
    basis: General engineering knowledge of impact and handling accidents.
    status: draft
    applies:
      without_features: [buried]
      any:
        - equipment: [pipe, loading-station]
        - equipment: [storage-tank, pressure-vessel, pump, cylinder]
    effect: Impact damage
    effect_fr: Dommage par choc
    causes:
      - id: vehicle-leaves-path
        event: Vehicle skids or reverses into the equipment
        fr: Véhicule dérapant ou reculant dans l'équipement
        measures: [site-traffic-rules]
      - id: high-load-hits-bridge
        event: Raised boom or high load hits a pipe bridge
        fr: Flèche levée ou chargement haut heurtant un pont de tuyauteries
        measures: [site-traffic-rules]
      - id: wagon-runs-on
        event: Wagon overruns or derails
        fr: Wagon en dérive ou déraillant
        measures: [vehicle-immobilisation]
    measures: [impact-barriers]
    releases:
      pipe-rupture: []
      large-leak: []

  drive-away-while-connected:
    name: Tanker, wagon or ship moving while connected
    fr: Déplacement d'une citerne, d'un wagon ou d'un navire encore raccordé
    type: other-stress
    description: >-
      A vehicle that drives or rolls off, or a ship that ranges on its moorings, pulls the hose or arm until something
      breaks. The fixed pipework and its shut-off valve may be torn away with it. Product then escapes from both sides.
    description_fr: >-
      Un véhicule qui part ou qui roule, ou un navire qui se déplace sur ses amarres, tire sur le flexible ou le bras
      jusqu'à la rupture. La tuyauterie fixe et sa vanne d'isolement peuvent être arrachées en même temps. Le produit
      s'échappe alors des deux côtés.
    questions:
      - What physically prevents departure while the hose is connected?
      - Is the weakest point a coupling that closes both ends?
    questions_fr:
      - Qu'est-ce qui empêche physiquement le départ tant que le flexible est raccordé ?
      - Le point le plus faible est-il un raccord qui obture les deux extrémités ?
    prevalence: frequent
    basis: General engineering knowledge of impact and handling accidents.
    status: draft
    applies:
      any:
        - equipment: [loading-station]
        - equipment: [pressure-vessel, pipe, pump, cylinder]
          features: [flexible-hose]
    effect: Pulling on the connection
    effect_fr: Traction sur le raccordement
    causes:
      - id: driver-leaves-connected
        event: Driver leaves before disconnecting
        fr: Départ du chauffeur avant le débranchement
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [vehicle-immobilisation]
      - id: tanker-rolls
        event: Unbraked tanker rolls, or a wagon is shunted
        fr: Citerne non freinée qui roule, ou wagon tamponné
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [vehicle-immobilisation]
      - id: ship-drifts
        event: Ship moved by wind, tide or passing traffic
        fr: Navire déplacé par le vent, la marée ou un autre bateau
        measures: [mooring-watch]
    releases:
      hose-rupture: [breakaway-coupling]
      pipe-rupture: [remote-isolation]

  dropped-load:
    name: Load or crane falling on live equipment
    fr: Chute d'une charge ou d'une grue sur un équipement en service
    type: other-stress
    description: >-
      Maintenance lifts pass heavy loads over plant that is still full. A sling that parts, a crane that tips on soft
      ground or falling scaffolding shears nozzles and lines. One fall can open several systems at once.
    description_fr: >-
      Les levages de maintenance font passer de lourdes charges au-dessus d'installations encore pleines. Une élingue
      qui casse, une grue qui bascule sur un sol mou ou un échafaudage qui tombe cisaille piquages et lignes. Une seule
      chute peut ouvrir plusieurs circuits à la fois.
    questions:
      - Can the lift follow another path, or the equipment beneath be emptied first?
      - What lies within the falling radius of the boom?
    questions_fr:
      - Le levage peut-il suivre un autre trajet, ou l'équipement survolé être vidé au préalable ?
      - Que trouve-t-on dans le rayon de chute de la flèche ?
    prevalence: rare
    basis: General engineering knowledge of impact and handling accidents.
    status: draft
    applies:
      without_features: [buried]
      any:
        - equipment: [pipe]
        - equipment: [storage-tank, pressure-vessel, reactor, column, heat-exchanger, compressor, cylinder, warehouse]
    effect: Impact damage
    effect_fr: Dommage par choc
    gate: and
    causes:
      - id: load-falls
        event: Load or crane falls
        fr: Chute de la charge ou de la grue
        measures: [lifting-plan]
        causes:
          - id: rigging-fails
            event: Wrong or worn rigging lets go
            fr: Rupture d'un élingage inadapté ou usé
            frequency: 0.01/yr
            basis: rare-task-error
          - id: crane-overturns
            event: Crane overturns
            fr: Renversement de la grue
      - id: live-plant-below
        condition: Equipment beneath holds product
        fr: L'équipement survolé contient du produit
    releases:
      pipe-rupture: []
      large-leak: []

  excavation-damage:
    name: Buried line struck during digging or drilling
    fr: Canalisation enterrée heurtée lors d'un terrassement ou d'un forage
    type: other-stress
    description: >-
      Excavators, drills and drainage ploughs hit lines that are unknown to the crew or are not where the drawing shows
      them. The line may be holed at once. A gouged dent that nobody reports can also burst months later.
    description_fr: >-
      Pelleteuses, foreuses et sous-soleuses heurtent des canalisations que l'équipe ignore ou qui ne sont pas là où le
      plan les situe. La canalisation peut être percée sur le coup. Un enfoncement griffé que personne ne signale peut
      aussi éclater des mois plus tard.
    questions:
      - How does someone who plans to dig learn that the line is there?
      - Is the line located and exposed by hand before machines come near?
    questions_fr:
      - Comment celui qui prévoit de creuser apprend-il la présence de la canalisation ?
      - La canalisation est-elle localisée et dégagée à la main avant l'approche des engins ?
    prevalence: frequent
    basis: General engineering knowledge of impact and handling accidents.
    status: draft
    applies:
      any:
        - equipment: [pipeline]
        - equipment: [pipe]
          features: [buried]
        - equipment: [storage-tank, pressure-vessel, sump]
          features: [buried]
    effect: Impact damage
    effect_fr: Dommage par choc
    causes:
      - id: undeclared-digging
        event: Digging with no notice given
        fr: Terrassement non déclaré
        measures: [route-patrol]
      - id: line-not-where-drawn
        event: Line is not where it was marked
        fr: Canalisation située ailleurs qu'à l'endroit marqué
        measures: [excavation-permit]
      - id: heavy-plant-crosses
        event: Heavy plant crosses a shallow line
        fr: Passage d'un engin lourd sur une canalisation peu profonde
        measures: [excavation-permit]
    measures: [protective-slab]
    releases:
      pipe-rupture: []
      buried-leak: []

  container-handling-damage:
    name: Drum, IBC or cylinder pierced or dropped in handling
    fr: Fût, GRV ou bouteille percé ou renversé en manutention
    type: other-stress
    description: >-
      Forks pierce containers, loads slide off broken pallets, and a falling cylinder can lose its valve. The quantity
      is limited, but the driver is beside it and the truck can ignite it. A slow leak may only start once the pallet is
      back among other goods.
    description_fr: >-
      Les fourches percent les récipients, les charges glissent des palettes cassées et une bouteille qui tombe peut
      perdre son robinet. La quantité est limitée, mais le cariste est à côté et le chariot peut l'enflammer. Une fuite
      lente peut ne débuter qu'une fois la palette rangée parmi d'autres marchandises.
    questions:
      - Are the attachments made for these containers, and are valve caps always on?
      - Where does a spill run from each place where containers are handled?
    questions_fr:
      - Les accessoires de préhension sont-ils adaptés à ces récipients, et les chapeaux de robinet toujours en place ?
      - Où s'écoule un épandage depuis chaque zone de manutention ?
    prevalence: frequent
    basis: General engineering knowledge of impact and handling accidents.
    status: draft
    applies:
      any:
        - equipment: [warehouse, cylinder]
        - equipment: [loading-station]
          state: [solid]
        - equipment: [loading-station]
          features: [indoors]
    effect: Impact damage
    effect_fr: Dommage par choc
    causes:
      - id: fork-pierces-container
        event: Fork pierces a container
        fr: Récipient percé par une fourche
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [handling-attachments]
      - id: container-falls
        event: Unsecured container falls
        fr: Chute d'un récipient non arrimé
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [handling-attachments]
      - id: pallet-breaks
        event: Damaged pallet breaks under its load
        fr: Rupture d'une palette abîmée sous sa charge
        measures: [stock-condition-check]
    releases:
      small-leak: []
      storage-fire: [ex-rated-equipment]

  rack-or-stack-collapse:
    name: Collapse of a rack or a stack
    fr: Effondrement d'un palettier ou d'une pile
    type: other-stress
    description: >-
      One bent upright or one overloaded beam can bring down a whole row, and the next with it. Many containers break
      together, and products that were stored apart mix on the floor. Stacks fall when the bottom layer softens or
      creeps.
    description_fr: >-
      Un seul montant tordu ou une seule lisse surchargée peut entraîner toute une rangée, puis la suivante. De nombreux
      récipients se brisent ensemble, et des produits stockés séparément se mélangent au sol. Les piles s'écroulent
      quand la couche du bas ramollit ou flue.
    questions:
      - Is every knock reported, and the bay emptied until it is repaired?
      - Which incompatible goods would meet if a row fell?
    questions_fr:
      - Chaque choc est-il signalé, et la travée vidée jusqu'à sa réparation ?
      - Quels produits incompatibles se rencontreraient si une rangée tombait ?
    prevalence: occasional
    basis: General engineering knowledge of impact and handling accidents.
    status: draft
    applies:
      equipment: [warehouse]
    effect: Collapse
    effect_fr: Effondrement
    causes:
      - id: upright-struck
        event: Truck strikes an upright
        fr: Montant heurté par un chariot
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [impact-barriers]
      - id: rack-overloaded
        event: Rack overloaded or stack built too high
        fr: Palettier surchargé ou pile trop haute
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [load-check]
      - id: damaged-rack-gives-way
        event: Damaged or corroded rack gives way
        fr: Rupture d'un palettier endommagé ou corrodé
        measures: [periodic-inspection]
    releases:
      large-leak: []
      storage-fire: [segregated-storage]

  blast-or-missile-from-neighbour:
    name: Blast or fragments from a neighbouring accident
    fr: Souffle ou projectiles d'un accident voisin
    type: other-stress
    description: >-
      An explosion nearby crushes tanks, shifts pipe racks and throws fragments over hundreds of metres. It may come
      from another unit, another company or a transport route. The same blow often takes out the fire water, power and
      isolation that would limit the second release.
    description_fr: >-
      Une explosion proche écrase les bacs, déplace les racks et projette des fragments à des centaines de mètres. Elle
      peut provenir d'une autre unité, d'une autre entreprise ou d'une voie de transport. Le même choc détruit souvent
      l'eau incendie, l'électricité et les isolements qui limiteraient le second rejet.
    questions:
      - Which accidents, on the site or off it, have effects that reach this equipment?
      - Do its isolation valves close if their cables are cut?
    questions_fr:
      - Quels accidents, internes ou externes au site, ont des effets qui atteignent cet équipement ?
      - Ses vannes d'isolement se ferment-elles si leurs câbles sont coupés ?
    prevalence: rare
    basis: General engineering knowledge of impact and handling accidents.
    status: draft
    applies:
      without_features: [buried]
    effect: Impact damage
    effect_fr: Dommage par choc
    causes:
      - id: nearby-cloud-explodes
        event: Vapour cloud explodes nearby
        fr: Explosion d'un nuage de vapeurs à proximité
      - id: nearby-vessel-bursts
        event: Nearby vessel, cylinder or machine bursts
        fr: Éclatement d'une capacité, d'une bouteille ou d'une machine voisine
      - id: transport-accident-nearby
        event: Explosion on a road, railway, waterway or pipeline
        fr: Explosion sur une route, une voie ferrée, une voie d'eau ou une canalisation
    measures: [safety-distance]
    releases:
      large-leak: []
      pipe-rupture: []

  malicious-act:
    name: Sabotage, arson or theft
    fr: Sabotage, incendie volontaire ou vol
    type: other-stress
    description: >-
      Intruders and insiders damage plant on purpose, or cause a leak while stealing product or metal. Unattended
      depots, idle plant and goods stacked along the fence are the most exposed. A deliberate act can defeat several
      measures together, so frequencies and PFDs do not describe it.
    description_fr: >-
      Des intrus ou des personnes du site endommagent volontairement les installations, ou provoquent une fuite en
      volant du produit ou du métal. Dépôts sans personnel, unités à l'arrêt et marchandises empilées le long de la
      clôture sont les plus exposés. Un acte délibéré peut neutraliser plusieurs mesures à la fois : fréquences et PFD
      ne le décrivent donc pas.
    questions:
      - How soon would an intrusion or a loss of product be noticed at night?
      - Has this equipment been covered by the site's security assessment?
    questions_fr:
      - En combien de temps une intrusion ou une perte de produit serait-elle remarquée la nuit ?
      - Cet équipement a-t-il été traité dans l'analyse de sûreté du site ?
    prevalence: rare
    basis: General engineering knowledge of impact and handling accidents.
    status: draft
    applies:
      any:
        - equipment: [storage-tank]
        - equipment: [warehouse]
        - equipment: [pipeline, loading-station, pressure-vessel, cylinder]
    effect: Deliberate damage
    effect_fr: Dégradation volontaire
    lopa: false
    causes:
      - id: deliberate-damage
        event: Equipment damaged, opened or set on fire on purpose
        fr: Équipement volontairement endommagé, ouvert ou incendié
        measures: [site-security]
      - id: damage-during-theft
        event: Damage during theft of product or metal
        fr: Dégradation lors d'un vol de produit ou de métal
        measures: [site-security, operator-rounds]
      - id: controls-tampered-with
        event: Control system tampered with
        fr: Manipulation malveillante du système de conduite
        measures: [control-system-security]
    releases:
      large-leak: []
      storage-fire: []

  tanker-overturns:
    name: A tanker or wagon overturns, derails or is struck
    fr: Une citerne ou un wagon se renverse, déraille ou est heurté
    type: other-stress
    description: >-
      Full vehicles are shunted and parked on the site before and after the transfer. A wagon runs away or derails on
      poor track, a trailer's legs sink, or a tank container drops from its lifter. Low speed is enough to shear the
      bottom valve or drive a buffer through the shell, often away from the bay's containment.
    description_fr: >-
      Des véhicules pleins sont manœuvrés et garés sur le site avant et après le transfert. Un wagon dérive ou déraille
      sur une mauvaise voie, les béquilles d'une remorque s'enfoncent, ou un conteneur-citerne tombe de son engin. Une
      faible vitesse suffit à arracher la vanne de fond ou à percer la citerne d'un coup de tampon, souvent hors de la
      rétention du poste.
    questions:
      - Where do full vehicles move and wait, and where would a spill there drain to?
      - What keeps other wagons and lorries from running into them?
    questions_fr:
      - Où les véhicules pleins circulent-ils et attendent-ils, et où s'écoulerait une fuite ?
      - Qu'est-ce qui empêche d'autres wagons ou camions de les heurter ?
    prevalence: occasional
    basis: General engineering knowledge of road and rail movements within sites.
    status: draft
    applies:
      equipment: [loading-station]
    effect: The tank or its valves are torn open
    effect_fr: La citerne ou ses vannes sont arrachées
    causes:
      - id: vehicles-collide
        event: Vehicles collide while shunting or reversing
        fr: Des véhicules se heurtent lors d'une manœuvre
        measures: [site-traffic-rules]
      - id: wagon-runs-away
        event: A parked wagon runs away
        fr: Un wagon garé part en dérive
        measures: [vehicle-immobilisation]
      - id: ground-gives-way
        event: The track or the ground gives way
        fr: La voie ou le sol cède
        measures: [periodic-inspection]
    releases: {large-leak: []}

measures:
  site-traffic-rules:
    name: Traffic plan with speed limits and guided manoeuvres
    fr: Plan de circulation avec vitesse limitée et manœuvres guidées
    type: procedure

  vehicle-immobilisation:
    name: Chocks, barrier, derailer or brake interlock during transfer
    fr: Cales, barrière, taquet dérailleur ou asservissement des freins pendant le transfert
    type: other

  mooring-watch:
    name: Mooring watch, with weather limits for transfer
    fr: Surveillance de l'amarrage, avec limites météorologiques de transfert
    type: procedure

  lifting-plan:
    name: Lifting plan with checked gear and ground
    fr: Plan de levage avec vérification des accessoires et du sol
    type: procedure

  route-patrol:
    name: Marking and patrol of the route
    fr: Balisage et surveillance du tracé
    type: inspection

  excavation-permit:
    name: Excavation permit, with the line located and exposed by hand
    fr: Permis de fouille, avec localisation et dégagement manuel de la canalisation
    type: procedure

  protective-slab:
    name: Depth of cover, protective slab and warning mesh
    fr: Hauteur de recouvrement, dalle de protection et grillage avertisseur
    type: passive

  handling-attachments:
    name: Clamps, cages and valve guards made for the containers
    fr: Pinces, paniers et chapeaux de robinet adaptés aux récipients
    type: other

  site-security:
    name: Fence, access control and intruder detection
    fr: Clôture, contrôle d'accès et détection d'intrusion
    type: other

  control-system-security:
    name: Separate control network with restricted access
    fr: Réseau de conduite cloisonné, à accès restreint
    type: other
