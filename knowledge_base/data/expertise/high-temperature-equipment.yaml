# Walls weakened by heat from the process, from friction or from a fire nearby. Model-written drafts.
format: causetree-expertise/1

cause_sources:
  creep-rupture:
    name: Creep of parts that run hot for years
    fr: Fluage des pièces maintenues à chaud pendant des années
    type: high-temperature
    description: >-
      Hot metal under stress stretches slowly and in the end cracks, while oxidation and carburisation eat into its
      margin. A small, lasting excess of temperature takes a large share of its life. Furnace tubes, outlet headers and
      seam-welded bends are the usual places.
    description_fr: >-
      Un métal chaud sous contrainte s'allonge lentement et finit par se fissurer, tandis que l'oxydation et la
      carburation entament sa marge. Un excès de température faible mais durable consomme une grande part de sa durée de
      vie. Les tubes de four, les collecteurs de sortie et les coudes soudés en long sont les endroits habituels.
    questions:
      - How many hours has it run, at what metal temperature, against its design life?
      - Are swelling and sagging measured at each shutdown?
    questions_fr:
      - Combien d'heures a-t-il fonctionné, à quelle température de métal, par rapport à sa durée de calcul ?
      - Le gonflement et la flèche sont-ils mesurés à chaque arrêt ?
    prevalence: occasional
    basis: >-
      General engineering knowledge of overheating of process equipment. The temperature limits are unverified screening
      bounds.
    status: draft
    applies:
      any:
        - equipment: [furnace]
        - equipment: [pipe, reactor, heat-exchanger, pressure-vessel]
          material: [metal]
          temperature: {min: 350 °C}
    effect: Wall loses its strength
    effect_fr: Perte de résistance de la paroi
    causes:
      - id: run-above-design-temperature
        event: Plant is pushed above its design metal temperature
        fr: L'unité est poussée au-delà de la température de calcul du métal
        measures: [integrity-limits]
      - id: creep-life-spent
        event: Part is kept beyond its creep life
        fr: La pièce reste en service au-delà de sa durée de vie en fluage
      - id: hanger-adds-stress
        event: A seized hanger adds stress to a hot line
        fr: Un support à ressort bloqué ajoute des contraintes à une ligne chaude
        measures: [support-survey]
    measures: [creep-assessment]
    releases: {small-leak: [], pipe-rupture: []}

  fired-tube-starved:
    name: Fired tubes overheat on loss of flow or water level
    fr: Surchauffe des tubes d'un four ou d'une chaudière par manque de débit ou d'eau
    type: high-temperature
    description: >-
      Only the fluid inside keeps a fired tube cool. If one pass stops or a boiler runs low while firing goes on, the
      tube bulges and splits within minutes. The outlet temperature may even fall and call for more fuel.
    description_fr: >-
      Seul le fluide intérieur refroidit un tube exposé au feu. Si une passe s'arrête ou si une chaudière manque d'eau
      alors que la chauffe continue, le tube gonfle et éclate en quelques minutes. La température de sortie peut même
      baisser et appeler davantage de combustible.
    questions:
      - Does low flow in any single pass cut the fuel, during start-up too?
      - What would flow back into the firebox from downstream after a split?
    questions_fr:
      - Un débit bas dans une seule passe coupe-t-il le combustible, même au démarrage ?
      - Qu'est-ce qui refluerait de l'aval dans le foyer après un éclatement ?
    prevalence: frequent
    basis: General engineering knowledge of overheating of process equipment.
    status: draft
    applies:
      equipment: [furnace]
    effect: Wall loses its strength
    effect_fr: Perte de résistance de la paroi
    causes:
      - id: furnace-feed-pump-stops
        event: Feed or feedwater pump stops
        fr: La pompe de charge ou d'eau alimentaire s'arrête
        frequency: 0.1/yr
        basis: pump-failure
      - id: one-pass-starved
        event: One pass is starved
        fr: Une passe n'est plus alimentée
        causes:
          - id: flow-split-between-passes
            condition: Flow shared between parallel passes
            fr: Débit réparti entre des passes parallèles
            measures: [flow-control]
      - id: fired-before-flow
        event: Burners are lit before flow is established
        fr: Les brûleurs sont allumés avant l'établissement du débit
        frequency: 0.01/yr
        basis: rare-task-error
    measures: [low-flow-trip]
    releases: {pipe-rupture: []}

  flame-impingement-and-coking:
    name: Local tube overheating by flame impingement or coke
    fr: Surchauffe locale d'un tube par léchage de flamme ou cokage
    type: high-temperature
    description: >-
      A flame that touches a tube, or a layer of coke or scale inside it, raises the metal temperature over a small
      patch. The heat lays down more coke, which makes it hotter still. Flow and outlet temperature look normal until
      the tube opens.
    description_fr: >-
      Une flamme qui lèche un tube, ou une couche de coke ou de tartre à l'intérieur, élève la température du métal sur
      une petite zone. La chaleur dépose davantage de coke, ce qui l'échauffe encore. Le débit et la température de
      sortie semblent normaux jusqu'à l'ouverture du tube.
    questions:
      - Can all tubes be seen, and what is done when one glows?
      - What decides when to decoke or descale?
    questions_fr:
      - Tous les tubes sont-ils visibles, et que fait-on lorsque l'un d'eux rougit ?
      - Sur quel critère décide-t-on un décokage ou un détartrage ?
    prevalence: frequent
    basis: General engineering knowledge of overheating of process equipment.
    status: draft
    applies:
      equipment: [furnace]
    effect: Wall loses its strength
    effect_fr: Perte de résistance de la paroi
    causes:
      - id: flame-touches-tube
        event: A fouled or misaligned burner throws its flame on a tube
        fr: Un brûleur encrassé ou désaxé envoie sa flamme sur un tube
        measures: [burner-checks]
      - id: coke-insulates-tube
        event: Coke or scale builds up inside a tube
        fr: Du coke ou du tartre s'accumule dans un tube
        measures: [periodic-cleaning]
      - id: few-burners-overfired
        event: The remaining burners are overfired when others are out
        fr: Les brûleurs restants sont poussés quand d'autres sont à l'arrêt
        measures: [integrity-limits]
    measures: [thermography]
    releases: {small-leak: [], pipe-rupture: []}

  refractory-failure:
    name: Loss of refractory exposes the shell
    fr: La perte du réfractaire expose l'enveloppe
    type: high-temperature
    description: >-
      A lined shell is designed to stay far cooler than the gas or melt that it holds. When the lining cracks, falls or
      wears through, a hot spot grows and the shell bulges or burns through. Insulating the outside makes it worse and
      hides it.
    description_fr: >-
      Une enveloppe garnie est conçue pour rester bien plus froide que le gaz ou le bain qu'elle contient. Quand le
      garnissage se fissure, tombe ou s'use, un point chaud se développe et l'enveloppe gonfle ou perce. Calorifuger
      l'extérieur aggrave le phénomène et le masque.
    questions:
      - How would a hot spot anywhere on the shell be noticed?
      - At what shell temperature is the plant stopped instead of cooled with lances?
    questions_fr:
      - Comment un point chaud serait-il repéré, où qu'il soit sur l'enveloppe ?
      - À quelle température d'enveloppe arrête-t-on l'unité au lieu de refroidir à la lance ?
    prevalence: occasional
    basis: General engineering knowledge of overheating of process equipment.
    status: draft
    applies:
      any:
        - equipment: [furnace]
        - equipment: [reactor, pipe, pressure-vessel, heat-exchanger, dryer]
          features: [refractory-lined]
    effect: Wall loses its strength
    effect_fr: Perte de résistance de la paroi
    causes:
      - id: refractory-spalls
        event: Fast heating or water makes the lining spall
        fr: Une chauffe rapide ou de l'eau fait éclater le garnissage
        measures: [refractory-dry-out]
      - id: refractory-wears
        event: Anchors fail or the lining wears through
        fr: Les ancrages cèdent ou le garnissage s'use
        measures: [periodic-inspection]
    measures: [thermography]
    releases: {large-leak: [], vessel-rupture: []}

  burn-through-by-arc:
    name: An electric arc burns through the wall
    fr: Un arc électrique perce la paroi
    type: high-temperature
    description: >-
      A faulty cable, a fallen power line or a stray welding return can strike an arc on a thin wall. Welding on a live
      line that has thinned or lost its flow does the same. The arc makes the hole and lights what comes out.
    description_fr: >-
      Un câble défectueux, une ligne électrique tombée ou un retour de soudage mal placé peut amorcer un arc sur une
      paroi mince. Souder sur une ligne en service amincie ou privée de débit a le même effet. L'arc fait le trou et
      enflamme ce qui en sort.
    questions:
      - Where do power cables or electric tracing touch or cross the line?
      - Are thickness and flow proved before any welding in service?
    questions_fr:
      - Où des câbles de puissance ou un traçage électrique touchent-ils ou croisent-ils la ligne ?
      - L'épaisseur et le débit sont-ils vérifiés avant tout soudage en service ?
    prevalence: rare
    basis: General engineering knowledge of overheating of process equipment.
    status: draft
    applies:
      equipment: [pipe, cylinder, loading-station]
      substance: [flammable]
    effect: Wall melts locally
    effect_fr: Fusion locale de la paroi
    causes:
      - id: cable-arcs-to-wall
        event: A cable or electric tracing arcs to the wall
        fr: Un câble ou un traçage électrique amorce un arc sur la paroi
        measures: [electrical-inspection]
      - id: live-weld-burns-through
        event: Welding in service melts through the wall
        fr: Un soudage en service traverse la paroi
        measures: [welding-procedure, hot-work-permit]
    releases: {small-leak: []}

  hot-stream-breakthrough:
    name: A hot stream reaches equipment not rated for it
    fr: Un flux chaud atteint un équipement non prévu pour sa température
    type: high-temperature
    description: >-
      Downstream of a cooler or quench, the design temperature often drops sharply. If cooling is lost or bypassed,
      plastics soften, linings lift and joints open. Steam or hot condensate sent into a plastic tank or line has the
      same result.
    description_fr: >-
      En aval d'un refroidisseur ou d'une trempe, la température de calcul chute souvent nettement. Si le
      refroidissement est perdu ou bipassé, les plastiques ramollissent, les revêtements se décollent et les joints
      s'ouvrent. De la vapeur ou des condensats chauds envoyés dans une cuve ou une ligne en plastique ont le même
      effet.
    questions:
      - What temperature arrives with no cooling at all, and what is the weakest part rated for?
      - Does the hot stream stop by itself on a power failure?
    questions_fr:
      - Quelle température arrive sans aucun refroidissement, et que supporte la pièce la plus faible ?
      - Le flux chaud s'arrête-t-il de lui-même en cas de panne électrique ?
    prevalence: occasional
    basis: General engineering knowledge of overheating of process equipment.
    status: draft
    applies:
      any:
        - equipment: [heat-exchanger, scrubber, compressor]
        - equipment: [pipe, storage-tank, filter, sump, mixer]
          material: [plastic, rubber-lined]
    effect: Wall loses its strength
    effect_fr: Perte de résistance de la paroi
    causes:
      - id: cooling-or-quench-lost
        event: Cooling water, fans or quench are lost
        fr: L'eau de refroidissement, les ventilateurs ou la trempe sont perdus
        frequency: 0.1/yr
        basis: utility-loss
      - id: cooler-bypassed
        event: Cooler is left bypassed
        fr: Le refroidisseur reste bipassé
        frequency: 0.01/yr
        basis: rare-task-error
      - id: outlet-temperature-drifts
        event: Outlet temperature of the cooler rises
        fr: La température de sortie du refroidisseur monte
        causes:
          - id: hot-stream-being-cooled
            condition: Hot stream being cooled
            fr: Flux chaud en cours de refroidissement
            measures: [temperature-control]
    measures: [high-temperature-trip]
    releases: {large-leak: []}

  pump-dry-running:
    name: A pump runs dry and overheats
    fr: Une pompe tourne à sec et s'échauffe
    type: high-temperature
    description: >-
      The pumped liquid cools and lubricates the seal faces, or the inner bearings of a sealless pump. Without it they
      are ruined in minutes, and the next liquid to arrive escapes over parts hot enough to ignite or decompose it.
    description_fr: >-
      Le liquide pompé refroidit et lubrifie les faces de la garniture, ou les paliers internes d'une pompe sans
      garniture. Sans lui, ils sont détruits en quelques minutes, et le liquide qui arrive ensuite s'échappe sur des
      pièces assez chaudes pour l'enflammer ou le décomposer.
    questions:
      - What stops the pump when its source is empty?
      - Can it be started remotely or automatically with its suction shut?
    questions_fr:
      - Qu'est-ce qui arrête la pompe quand sa source est vide ?
      - Peut-elle démarrer à distance ou automatiquement, aspiration fermée ?
    prevalence: frequent
    basis: General engineering knowledge of overheating of process equipment.
    status: draft
    applies:
      equipment: [pump]
    effect: Seal or containment shell destroyed by heat
    effect_fr: Destruction de la garniture ou de la cloche par échauffement
    causes:
      - id: pump-left-on-empty
        event: Pump is left running at the end of a transfer
        fr: La pompe reste en marche en fin de transfert
        frequency: 0.1/yr
        basis: frequent-task-error
      - id: suction-shut-or-blocked
        event: Suction is shut or its strainer blocks
        fr: L'aspiration est fermée ou son filtre se colmate
      - id: suction-vessel-empties
        event: Suction vessel empties
        fr: Le ballon d'aspiration se vide
        causes:
          - id: drawing-from-vessel
            condition: Continuous draw from a vessel
            fr: Soutirage continu d'un ballon
            measures: [level-control]
    measures: [dry-run-trip]
    releases: {seal-leak: [], large-leak: []}

  compressor-discharge-overheating:
    name: A compressor overheats its own discharge
    fr: Un compresseur surchauffe son propre refoulement
    type: high-temperature
    description: >-
      Gas that passes back through a broken valve or an uncooled recycle is compressed again and again, and gets hotter
      each time. A starved suction raises the pressure ratio with the same result. Packings, diaphragms and gaskets fail
      at a pressure that looks normal.
    description_fr: >-
      Le gaz qui repasse par un clapet cassé ou un recyclage non refroidi est comprimé encore et encore, et s'échauffe à
      chaque passage. Une aspiration étranglée augmente le taux de compression avec le même résultat. Les garnitures,
      les membranes et les joints cèdent à une pression d'apparence normale.
    questions:
      - Is the temperature measured at each cylinder or stage, and with little flow too?
      - How long may the machine run on full recycle, or on nitrogen?
    questions_fr:
      - La température est-elle mesurée à chaque cylindre ou étage, même à faible débit ?
      - Combien de temps la machine peut-elle tourner en recyclage total, ou à l'azote ?
    prevalence: occasional
    basis: General engineering knowledge of overheating of process equipment.
    status: draft
    applies:
      equipment: [compressor]
    effect: Wall loses its strength
    effect_fr: Perte de résistance de la paroi
    causes:
      - id: compressor-valve-breaks
        event: A cylinder valve breaks or leaks
        fr: Un clapet de cylindre casse ou fuit
        measures: [preventive-maintenance]
      - id: long-run-on-recycle
        event: Machine is left on uncooled recycle
        fr: La machine reste en recyclage non refroidi
      - id: pressure-ratio-rises
        event: Suction pressure falls
        fr: La pression d'aspiration chute
        causes:
          - id: suction-pressure-held
            condition: Suction pressure held by a control valve
            fr: Pression d'aspiration tenue par une vanne de régulation
            measures: [pressure-control]
    measures: [high-temperature-trip]
    releases: {seal-leak: [], large-leak: []}

  uncovered-heater:
    name: An immersion heater runs uncovered
    fr: Un thermoplongeur chauffe hors du liquide
    type: high-temperature
    description: >-
      When the level drops, an electric element or a fire tube is no longer cooled, while the thermostat reads air and
      calls for more heat. It melts and lights a plastic tank, or ignites the vapour over oil or bitumen. Treatment
      baths warmed by a timer in an empty workshop are a common case.
    description_fr: >-
      Quand le niveau baisse, une résistance ou un tube de chauffe n'est plus refroidi, tandis que le thermostat mesure
      l'air et demande davantage de chaleur. L'élément fait fondre et enflamme une cuve en plastique, ou allume les
      vapeurs d'une huile ou d'un bitume. Les bains de traitement chauffés par horloge dans un atelier désert en sont un
      cas courant.
    questions:
      - Does an independent low-level switch cut the heater, and can deposits jam it?
      - Can the heating start with nobody present?
    questions_fr:
      - Un détecteur indépendant de niveau bas coupe-t-il le chauffage, et des dépôts peuvent-ils le bloquer ?
      - Le chauffage peut-il démarrer en l'absence de personnel ?
    prevalence: occasional
    basis: General engineering knowledge of overheating of process equipment.
    status: draft
    applies:
      equipment: [storage-tank, mixer, sump, reactor, evaporator]
      features: [heated]
      not_equipment: [gasholder]
    effect: Heater glows against the wall or in the vapour
    effect_fr: Élément chauffant porté au rouge contre la paroi ou dans les vapeurs
    causes:
      - id: drained-with-heater-on
        event: Tank is drained with the heater on or on its timer
        fr: La cuve est vidée alors que le chauffage est en marche ou programmé
        frequency: 0.1/yr
        basis: frequent-task-error
      - id: bath-level-sinks
        event: Level sinks by evaporation or a leak
        fr: Le niveau baisse par évaporation ou par une fuite
        causes:
          - id: bath-needs-make-up
            condition: Heated liquid needs make-up
            fr: Liquide chauffé nécessitant un appoint
            measures: [level-control]
    measures: [low-level-trip]
    releases: {tank-fire: [], large-leak: []}

  metal-fire-in-chlorine:
    name: Steel or titanium burns in chlorine
    fr: Combustion de l'acier ou du titane dans le chlore
    type: high-temperature
    description: >-
      Steel catches fire in chlorine at a temperature that welding, faulty tracing or a hot compressor can reach, and
      lower still when it is oily or finely divided. Titanium, which resists wet chlorine, ignites in dry chlorine
      without any heating.
    description_fr: >-
      L'acier prend feu dans le chlore à une température qu'un soudage, un traçage défectueux ou un compresseur chaud
      peut atteindre, et plus bas encore s'il est gras ou divisé. Le titane, qui résiste au chlore humide, s'enflamme
      dans le chlore sec sans aucun chauffage.
    questions:
      - What is the hottest that any heater, tracing or compressor can make the wall?
      - Can a titanium part ever see dry chlorine?
    questions_fr:
      - Quelle température maximale un réchauffeur, un traçage ou un compresseur peut-il donner à la paroi ?
      - Une pièce en titane peut-elle se trouver dans du chlore sec ?
    prevalence: occasional
    basis: General engineering knowledge of overheating of process equipment.
    status: draft
    applies:
      not_equipment: [warehouse, conveyor, silo, mill, sump, scrubber]
      substance: [chlorine]
      material: [metal]
    effect: Wall burns through
    effect_fr: Percement de la paroi par combustion
    causes:
      - id: chlorine-overheated
        event: Heater or compressor overheats the chlorine
        fr: Un réchauffeur ou un compresseur surchauffe le chlore
        measures: [high-temperature-trip]
      - id: welding-on-chlorine-line
        event: Hot work is done on a line that still holds chlorine
        fr: Un travail par point chaud a lieu sur une ligne contenant encore du chlore
        frequency: 0.01/yr
        basis: rare-task-error
        measures: [hot-work-permit]
      - id: oil-reacts-with-chlorine
        event: Oil or solvent residue reacts and heats the wall
        fr: Un résidu d'huile ou de solvant réagit et échauffe la paroi
        measures: [oxygen-cleaning]
      - id: titanium-in-dry-chlorine
        event: Titanium meets dry chlorine
        fr: Du titane rencontre du chlore sec
        measures: [alloy-verification]
    releases: {large-leak: [], pipe-rupture: []}

  fire-weakens-wall:
    name: A pool or jet fire weakens the unwetted wall
    fr: Un feu de nappe ou un jet enflammé affaiblit la paroi non mouillée
    type: high-temperature
    description: >-
      Steel with no liquid behind it softens in flames and tears below the set pressure of the relief valve. A jet flame
      can do so in a few minutes. With a liquefied gas or a superheated liquid inside, the result is a BLEVE.
    description_fr: >-
      L'acier qui n'est pas refroidi par un liquide ramollit dans les flammes et se déchire sous la pression de tarage
      de la soupape. Un jet enflammé y parvient en quelques minutes. Avec un gaz liquéfié ou un liquide surchauffé à
      l'intérieur, il en résulte un BLEVE.
    questions:
      - Which flanges, drains or vents could aim a flame at the shell or its legs?
      - How long does the wall last, against the time to cool or depressure it?
    questions_fr:
      - Quelles brides, purges ou évents pourraient diriger une flamme sur l'enveloppe ou ses pieds ?
      - Combien de temps la paroi tient-elle, par rapport au délai pour la refroidir ou la décomprimer ?
    prevalence: occasional
    basis: General engineering knowledge of overheating of process equipment.
    status: draft
    applies:
      any:
        - equipment: [pressure-vessel]
          substance: [flammable-gas]
          with_substance: [hydrocarbon]
        - equipment: [pressure-vessel, cylinder, column, reactor, pipe, heat-exchanger, loading-station]
          substance: [combustible]
        - equipment: [pressure-vessel, cylinder, column, reactor, pipe, heat-exchanger, loading-station]
          substance: [gas]
          state: [liquid]
    effect: Wall loses its strength
    effect_fr: Perte de résistance de la paroi
    causes:
      - id: pool-burns-beneath
        event: A spill burns beneath the equipment
        fr: Un épandage brûle sous l'équipement
        measures: [sloped-drainage, deluge]
      - id: jet-flame-strikes
        event: A jet flame from a nearby leak strikes the wall
        fr: Le jet enflammé d'une fuite voisine frappe la paroi
        measures: [remote-isolation]
      - id: vehicle-or-store-burns
        event: A vehicle or stored goods burn alongside
        fr: Un véhicule ou des marchandises brûlent à proximité
        measures: [safety-distance]
    measures: [fireproofing, emergency-depressuring]
    releases: {bleve: [], pipe-rupture: []}

  lagging-fire:
    name: Oil-soaked insulation ignites by itself
    fr: Auto-inflammation d'un calorifuge imbibé d'huile
    type: high-temperature
    description: >-
      Oil spread through porous insulation oxidises and heats up far below its normal ignition temperature. It often
      bursts into flame when the cladding is opened and air gets in. The fire then opens nearby joints or ignites the
      vapour in a tank.
    description_fr: >-
      Une huile répandue dans un isolant poreux s'oxyde et s'échauffe bien en dessous de sa température normale
      d'inflammation. Elle s'embrase souvent à l'ouverture de la jaquette, quand l'air entre. Le feu ouvre alors les
      assemblages voisins ou enflamme le ciel d'un réservoir.
    questions:
      - Is stained insulation replaced after each leak or overflow?
      - Is closed-cell insulation used around flanges and sample points?
    questions_fr:
      - Le calorifuge souillé est-il remplacé après chaque fuite ou débordement ?
      - Un isolant à cellules fermées est-il posé autour des brides et des prises d'échantillon ?
    prevalence: occasional
    basis: >-
      General engineering knowledge of overheating of process equipment. The temperature limits are unverified screening
      bounds.
    status: draft
    applies:
      not_equipment: [warehouse, silo, conveyor, sump]
      features: [insulated]
      substance: [combustible]
      state: [liquid]
      temperature: {min: 80 °C}
    effect: Fire against the wall and its joints
    effect_fr: Feu au contact de la paroi et de ses assemblages
    gate: and
    causes:
      - id: oil-soaks-lagging
        event: A weep or spill soaks the insulation
        fr: Un suintement ou un épandage imbibe le calorifuge
        measures: [closed-cell-insulation, operator-rounds]
      - id: lagging-hot-enough
        condition: Surface hot enough for the oil to self-heat
        fr: Surface assez chaude pour que l'huile s'auto-échauffe
    measures: [fire-detection]
    releases: {small-leak: [], large-leak: []}

measures:
  thermography:
    name: Infrared survey
    fr: Contrôle par thermographie infrarouge
    type: inspection

  creep-assessment:
    name: Creep measurements and remaining-life assessment
    fr: Mesures de fluage et évaluation de la durée de vie résiduelle
    type: inspection

  burner-checks:
    name: Check of flame shape and burner condition each shift
    fr: Contrôle de la forme des flammes et de l'état des brûleurs à chaque poste
    type: procedure

  refractory-dry-out:
    name: Controlled dry-out and heating rate of the refractory
    fr: Séchage et montée en température maîtrisés du réfractaire
    type: procedure

  dry-run-trip:
    name: Pump trip on loss of liquid or low power
    fr: Arrêt de la pompe sur manque de liquide ou sous-puissance
    type: sif
    pfd: 0.1
    basis: sil-1-pfd

  oxygen-cleaning:
    name: Degreasing and inspection for oxygen or chlorine service
    fr: Dégraissage et contrôle pour service oxygène ou chlore
    type: procedure

  closed-cell-insulation:
    name: Non-absorbent insulation where leaks are likely
    fr: Isolant non absorbant aux endroits exposés aux fuites
    type: passive
