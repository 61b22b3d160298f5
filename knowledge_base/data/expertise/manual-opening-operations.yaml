# Releases during routine work that opens the equipment. Model-written drafts.
format: causetree-expertise/1

cause_sources:
  drain-left-open:
    name: A drain, vent or bottom valve is left open or opened by mistake
    fr: Une vanne de purge, d'évent ou de fond reste ouverte ou est ouverte par erreur
    type: manual-opening
    description: >-
      Small valves are opened to drain, wash or vent, and one is forgotten before the next filling. A quarter-turn
      handle can also be knocked or shaken open. If the outlet leads to a gully, tonnes can go before anyone notices.
    description_fr: >-
      On ouvre de petites vannes pour vidanger, laver ou purger, et l'une d'elles est oubliée avant le remplissage
      suivant. Une poignée quart de tour peut aussi s'ouvrir sous un choc ou par vibration. Si la sortie mène à un
      caniveau, des tonnes peuvent partir avant que l'on s'en aperçoive.
    questions:
      - Does every open end have a second closure?
      - Does someone walk the line in the first minutes of filling?
    questions_fr:
      - Chaque extrémité libre a-t-elle une seconde obturation ?
      - Quelqu'un parcourt-il la ligne dans les premières minutes du remplissage ?
    prevalence: frequent
    basis: General engineering knowledge of manual operations in process plant.
    status: draft
    applies:
      not_equipment: [warehouse, conveyor, silo, mill]
    effect: Equipment is open while it holds product
    effect_fr: Équipement ouvert alors qu'il contient du produit
    causes:
      - id: drain-not-shut
        event: Valve is not shut after draining or washing
        fr: La vanne n'est pas refermée après une vidange ou un lavage
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [line-up-check]
      - id: handle-knocked-open
        event: A handle is knocked or shaken open
        fr: Une poignée s'ouvre sous un choc ou par vibration
    measures: [capped-outlets]
    releases: {open-connection: []}

  sampling-release:
    name: Release during sampling or hand gauging
    fr: Fuite lors d'une prise d'échantillon ou d'un jaugeage manuel
    type: manual-opening
    description: >-
      Sampling opens the process on purpose, often and at arm's length. A valve that gives nothing is opened further and
      then clears at once. If the sampler is splashed or overcome, nobody is left to shut it.
    description_fr: >-
      Prélever un échantillon, c'est ouvrir le procédé exprès, souvent et à bout de bras. Une vanne qui ne donne rien
      est ouverte davantage, puis se débouche d'un coup. Si l'opérateur est aspergé ou intoxiqué, il ne reste personne
      pour la fermer.
    questions:
      - Does the flow stop if the sampler lets go?
      - Is each sample still needed, and taken at the coolest point with the lowest pressure?
    questions_fr:
      - L'écoulement s'arrête-t-il si l'opérateur lâche la vanne ?
      - Chaque échantillon est-il encore utile, et prélevé au point le plus froid et à la plus basse pression ?
    prevalence: occasional
    basis: General engineering knowledge of manual operations in process plant.
    status: draft
    applies:
      equipment: [reactor, storage-tank, pressure-vessel, column, pipe, loading-station, mixer]
      substance: [flammable, acutely-toxic, corrosive]
    effect: Equipment is open while it holds product
    effect_fr: Équipement ouvert alors qu'il contient du produit
    causes:
      - id: sample-valve-clears
        event: A plugged sample valve clears when wide open
        fr: Une vanne d'échantillonnage bouchée se dégage grande ouverte
        measures: [closed-sampler]
      - id: sample-valve-left-running
        event: Valve is left running to flush the line
        fr: La vanne est laissée ouverte pour rincer la ligne
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [self-closing-valve]
      - id: hatch-opened-under-pressure
        event: A gauge hatch is opened under pressure
        fr: Un orifice de jaugeage est ouvert sous pression
        measures: [prove-empty]
    releases: {open-connection: []}

  water-draw-off:
    name: Product follows the water during a manual draw-off
    fr: Le produit suit l'eau lors d'une purge manuelle
    type: manual-opening
    description: >-
      Draining water takes long, so the operator leaves and product follows. With a liquefied gas, flashing freezes the
      valve open or plugs it with ice that then blows out, and the cloud keeps everyone from the handle.
    description_fr: >-
      Purger l'eau prend du temps : l'opérateur s'éloigne et le produit suit. Avec un gaz liquéfié, la détente givre la
      vanne en position ouverte ou la bouche d'une glace qui part ensuite d'un coup, et le nuage interdit d'approcher de
      la poignée.
    questions:
      - Is the draw-off ever left unattended?
      - Are there two valves well apart, with the outlet led away from under the vessel?
    questions_fr:
      - La purge est-elle parfois laissée sans surveillance ?
      - Y a-t-il deux vannes bien espacées, avec une sortie déportée hors du dessous du réservoir ?
    prevalence: frequent
    basis: General engineering knowledge of manual operations in process plant.
    status: draft
    applies:
      equipment: [storage-tank, pressure-vessel]
      substance: [hydrocarbon, fuel, lpg]
      not_equipment: [gasholder]
    effect: Equipment is open while it holds product
    effect_fr: Équipement ouvert alors qu'il contient du produit
    causes:
      - id: draw-off-unattended
        event: Operator leaves the draw-off running
        fr: L'opérateur laisse couler la purge
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [self-closing-valve]
      - id: draw-off-valve-jams
        event: Valve freezes or jams open
        fr: La vanne givre ou se bloque ouverte
        measures: [remote-isolation]
    releases: {open-connection: []}

  coupling-and-uncoupling:
    name: A hose or arm is badly coupled, or uncoupled while full
    fr: Un flexible ou un bras est mal raccordé, ou débranché plein
    type: manual-opening
    description: >-
      Each transfer makes and breaks a joint by hand, often shared between a driver and an operator who each think the
      other has checked. A half-engaged coupling blows off when the pump starts. One undone too early empties the hose,
      or the tanker, over the person holding it.
    description_fr: >-
      Chaque transfert suppose de faire et de défaire un raccord à la main, souvent entre un chauffeur et un opérateur
      qui croient chacun que l'autre a vérifié. Un raccord à demi engagé saute au démarrage de la pompe. Défait trop
      tôt, il vide le flexible, voire la citerne, sur celui qui le tient.
    questions:
      - How is the hose emptied and shown to be free of pressure?
      - Are adaptors or home-made fittings in use?
    questions_fr:
      - Comment le flexible est-il vidé, et comment voit-on qu'il n'est plus sous pression ?
      - Utilise-t-on des adaptateurs ou des raccords de fortune ?
    prevalence: frequent
    basis: General engineering knowledge of manual operations in process plant.
    status: draft
    applies:
      any:
        - equipment: [loading-station, cylinder]
        - features: [flexible-hose]
    effect: Equipment is open while it holds product
    effect_fr: Équipement ouvert alors qu'il contient du produit
    causes:
      - id: coupling-not-locked
        event: Coupling is not fully locked or lacks its gasket
        fr: Le raccord est mal verrouillé ou sans joint
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [leak-test]
      - id: uncoupled-under-pressure
        event: Coupling is undone before isolating and draining
        fr: Le raccord est défait avant isolement et vidange
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [dry-break-coupling]
      - id: cap-off-with-valve-passing
        event: Cap is removed from an outlet whose valve is open or passing
        fr: Le bouchon est retiré d'une sortie dont la vanne est ouverte ou fuit
        measures: [prove-empty]
    measures: [transfer-checklist]
    releases: {open-connection: [], hose-rupture: []}

  closure-opened-under-pressure:
    name: A filter or quick-opening closure is opened under pressure
    fr: Ouverture sous pression d'un filtre ou d'une fermeture rapide
    type: manual-opening
    description: >-
      Filters, strainers and pig traps are opened so often that it is not treated as maintenance. A little pressure on a
      wide lid is enough to throw it, and a cake can hide pressure from the gauge. On twin filters, the live side gets
      opened.
    description_fr: >-
      Les filtres, les crépines et les gares de racleur s'ouvrent si souvent que l'on n'y voit plus une intervention.
      Une faible pression sur un large couvercle suffit à le projeter, et un gâteau peut masquer la pression au
      manomètre. Sur un filtre double, il arrive que l'on ouvre le côté en service.
    questions:
      - Can the lid be released before the vent is open?
      - Is it plain which side is in service?
    questions_fr:
      - Le couvercle peut-il être libéré avant l'ouverture de l'évent ?
      - Voit-on clairement quel côté est en service ?
    prevalence: frequent
    basis: General engineering knowledge of manual operations in process plant.
    status: draft
    applies:
      any:
        - equipment: [filter, centrifuge, pipeline]
        - equipment: [pressure-vessel, dryer, pump]
          features: [batch]
    effect: Equipment is open while it holds product
    effect_fr: Équipement ouvert alors qu'il contient du produit
    causes:
      - id: lid-opened-unvented
        event: Lid is released before venting, or on the live side
        fr: Le couvercle est libéré avant décompression, ou du côté en service
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [opening-interlock]
      - id: cake-hides-pressure
        event: Cake or a stuck pig hides pressure from the vent
        fr: Un gâteau ou un racleur coincé masque la pression à l'évent
        measures: [first-break-precautions]
      - id: changeover-valve-passes
        event: Changeover valve passes while the lid is off
        fr: La vanne d'inversion fuit alors que le couvercle est retiré
        measures: [double-block-and-bleed]
    releases: {open-connection: []}

  open-manway-charging:
    name: Vapour or contents come out of a manway opened for charging
    fr: Sortie de vapeurs ou de produit par un trou d'homme ouvert pour le chargement
    type: manual-opening
    description: >-
      With the manway open, the vessel has no containment and loses its inert blanket. Powder tipped into hot or
      gas-laden liquid makes it boil up, and a reaction that starts early drives vapour into the room where the operator
      stands.
    description_fr: >-
      Trou d'homme ouvert, l'appareil ne confine plus rien et perd son inertage. Une poudre versée dans un liquide chaud
      ou chargé de gaz le fait bouillir, et une réaction qui démarre trop tôt chasse les vapeurs dans le local où se
      tient l'opérateur.
    questions:
      - Can solids go in first, or through a closed device?
      - Are heating and feeds locked out while the manway is open?
    questions_fr:
      - Les solides peuvent-ils être chargés en premier, ou par un dispositif fermé ?
      - Le chauffage et les alimentations sont-ils verrouillés tant que le trou d'homme est ouvert ?
    prevalence: occasional
    basis: General engineering knowledge of manual operations in process plant.
    status: draft
    applies:
      features: [batch]
      any:
        - equipment: [reactor]
        - equipment: [mixer]
    effect: Equipment is open while it holds product
    effect_fr: Équipement ouvert alors qu'il contient du produit
    gate: and
    causes:
      - id: manway-open
        condition: Manway open
        fr: Trou d'homme ouvert
        measures: [closed-charging]
      - id: contents-surge
        event: Contents boil up or give off gas
        fr: Le contenu entre en ébullition ou dégage du gaz
        causes:
          - id: charged-too-hot
            event: Solid is added too fast or to liquid that is too hot
            fr: Le solide est ajouté trop vite ou dans un liquide trop chaud
            frequency: 0.1/yr
            basis: frequent-task-error
          - id: feed-starts-while-open
            event: A feed or the heating starts
            fr: Une alimentation ou le chauffage démarre
            measures: [energy-lock-out]
    measures: [local-extraction]
    releases: {open-connection: [], toxic-gas-evolution: []}

  decanting-from-containers:
    name: Spill while a drum or bulk container is opened or decanted
    fr: Épandage à l'ouverture ou au transvasement d'un fût ou d'un GRV
    type: manual-opening
    description: >-
      Filling a can from a drum is slow enough to walk away from. A bulk container has a low valve that empties it
      whole, and a drum warmed by the sun sprays when its bung is undone. This work is often done in the store, among
      the rest of the stock.
    description_fr: >-
      Remplir un bidon à partir d'un fût est assez lent pour que l'on s'éloigne. Un GRV a une vanne basse qui le vide en
      entier, et un fût chauffé au soleil gicle quand on dévisse sa bonde. Ce travail se fait souvent dans le magasin,
      au milieu du reste du stock.
    questions:
      - Is decanting done in a separate, ventilated place over a spill tray?
      - What is done with a drum that bulges?
    questions_fr:
      - Le transvasement se fait-il dans un local distinct et ventilé, au-dessus d'une rétention ?
      - Que fait-on d'un fût qui gonfle ?
    prevalence: occasional
    basis: General engineering knowledge of manual operations in process plant.
    status: draft
    applies:
      any:
        - equipment: [warehouse]
        - equipment: [mixer, loading-station]
      state: [liquid]
    effect: Container is open
    effect_fr: Récipient ouvert
    causes:
      - id: tap-left-open
        event: A tap is left running or badly shut
        fr: Un robinet est laissé ouvert ou mal fermé
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [self-closing-valve]
      - id: open-drum-tips
        event: An open drum tips or its hose jumps out
        fr: Un fût ouvert bascule ou son flexible s'échappe
        measures: [handling-attachments]
      - id: swollen-drum-opened
        event: A drum under pressure is opened
        fr: Un fût sous pression est ouvert
        measures: [packaging-check]
    releases: {open-connection: [], small-leak: []}

measures:
  capped-outlets:
    name: Caps, plugs or blind flanges on all open ends
    fr: Bouchons ou brides pleines sur toutes les extrémités libres
    type: passive

  opening-interlock:
    name: Interlock that keeps the closure shut under pressure
    fr: Verrouillage interdisant l'ouverture sous pression
    type: mechanical-trip
    pfd: 0.1
    basis: mechanical-trip-pfd

  local-extraction:
    name: Local extraction at the opening
    fr: Aspiration locale à l'ouverture
    type: other

  self-closing-valve:
    name: Spring-closing valve in series with a block valve
    fr: Vanne à rappel par ressort en série avec une vanne de sectionnement
    type: passive

  closed-sampler:
    name: Closed sampler of fixed volume
    fr: Échantillonneur fermé à volume fixe
    type: passive

  dry-break-coupling:
    name: Dry-break coupling
    fr: Raccord sec auto-obturant
    type: passive

  closed-charging:
    name: Closed charging through a lock or a dip pipe
    fr: Chargement en circuit fermé par sas ou tube plongeur
    type: passive
