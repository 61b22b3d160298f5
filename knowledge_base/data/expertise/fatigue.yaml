# Cracks from vibration and from cycles of pressure or temperature. Model-written drafts.
format: causetree-expertise/1

cause_sources:
  small-bore-vibration:
    name: Vibration breaks a small-bore connection
    fr: Rupture d'un petit piquage par vibration
    type: fatigue
    description: >-
      A valve or gauge on a thin branch swings like a weight on a stalk. The weld toe or the first thread cracks,
      sometimes within hours of a change in running, and the branch breaks off at full bore.
    description_fr: >-
      Une vanne ou un manomètre au bout d'un piquage mince oscille comme une masse sur une tige. Le pied de soudure ou
      le premier filet se fissure, parfois quelques heures après un changement de régime, et le piquage se rompt net.
    questions:
      - Which branches near machines or let-down valves are long, heavy or threaded?
      - Are braces tied to the parent pipe, and put back after work?
    questions_fr:
      - Quels piquages proches de machines ou de vannes de détente sont longs, lourds ou filetés ?
      - Les renforts sont-ils fixés à la tuyauterie porteuse, et remis en place après travaux ?
    prevalence: occasional
    basis: General engineering knowledge of fatigue of piping, vessels and machines.
    status: draft
    applies:
      any:
        - equipment: [pump]
        - equipment: [compressor]
        - equipment: [pipe]
        - equipment: [centrifuge, heat-exchanger]
    effect: Fatigue crack grows
    effect_fr: Propagation d'une fissure de fatigue
    gate: and
    causes:
      - id: branch-unbraced
        condition: Overhung branch with no brace
        fr: Piquage en porte-à-faux sans renfort
        measures: [small-bore-bracing]
      - id: parent-pipe-vibrates
        event: Parent pipe starts to vibrate
        fr: La tuyauterie porteuse se met à vibrer
        causes:
          - id: machine-runs-rough
            event: Machine runs rough or at a new speed
            fr: La machine vibre ou tourne à une nouvelle vitesse
            measures: [vibration-survey]
          - id: clamp-works-loose
            event: A clamp works loose or is left off
            fr: Un collier se desserre ou n'est pas remonté
            measures: [support-survey]
    releases: {small-leak: [], large-leak: []}

  pulsation-fatigue:
    name: Pulsation from a reciprocating machine cracks piping and studs
    fr: Les pulsations d'une machine alternative fissurent tuyauteries et goujons
    type: fatigue
    description: >-
      Each stroke of a piston or diaphragm machine loads its piping, bottles and cover studs. If the pulses meet a
      resonance, or a stud has lost its preload, a crack grows fast. A valve cover or a main line can come off whole.
    description_fr: >-
      Chaque course d'une machine à piston ou à membrane sollicite ses tuyauteries, ses bouteilles et ses goujons de
      couvercle. Si les pulsations rencontrent une résonance, ou si un goujon a perdu sa précharge, une fissure
      progresse vite. Un couvercle de clapet ou une ligne principale peut se détacher en entier.
    questions:
      - Does the pulsation study cover today's gas, speeds and machines in parallel?
      - Has a broken stud or clamp ever been replaced without asking why?
    questions_fr:
      - L'étude des pulsations couvre-t-elle le gaz, les vitesses et les marches en parallèle d'aujourd'hui ?
      - Un goujon ou un collier cassé a-t-il déjà été remplacé sans en chercher la cause ?
    prevalence: occasional
    basis: General engineering knowledge of fatigue of piping, vessels and machines.
    status: draft
    applies:
      any:
        - equipment: [compressor]
        - equipment: [pump]
    effect: Fatigue crack grows
    effect_fr: Propagation d'une fissure de fatigue
    causes:
      - id: pulses-meet-resonance
        event: A new speed or fluid brings the piping into resonance
        fr: Une nouvelle vitesse ou un nouveau fluide met la tuyauterie en résonance
        measures: [change-review, vibration-survey]
      - id: pulses-undamped
        event: Pulses reach the piping undamped
        fr: Les pulsations atteignent la tuyauterie sans amortissement
        measures: [pulsation-dampers]
      - id: stud-loses-preload
        event: A cover stud loses its preload
        fr: Un goujon de couvercle perd sa précharge
        measures: [controlled-bolting]
    releases: {large-leak: [], pipe-rupture: []}

  flow-induced-vibration:
    name: Flow-induced vibration of lines and thermowells
    fr: Vibration des lignes et des doigts de gant induite par l'écoulement
    type: fatigue
    description: >-
      Fast gas, two-phase flow and the noise of a large pressure drop shake piping with no machine nearby. Vortices do
      the same to thermowells and probes. Relief lines can crack at their branches within the minutes of a single
      discharge.
    description_fr: >-
      Un gaz rapide, un écoulement diphasique ou le bruit d'une forte détente fait vibrer une tuyauterie loin de toute
      machine. Les tourbillons font de même aux doigts de gant et aux sondes. Les lignes de décharge peuvent se fissurer
      aux branchements pendant les quelques minutes d'un seul rejet.
    questions:
      - Which lines visibly move or howl, and at what rates?
      - Were thermowells and branches checked again when the capacity was raised?
    questions_fr:
      - Quelles lignes bougent visiblement ou sifflent, et à quels débits ?
      - Les doigts de gant et les branchements ont-ils été revérifiés lors de l'augmentation de capacité ?
    prevalence: rare
    basis: General engineering knowledge of fatigue of piping, vessels and machines.
    status: draft
    applies:
      equipment: [pipe, flare]
    effect: Fatigue crack grows
    effect_fr: Propagation d'une fissure de fatigue
    causes:
      - id: flow-excites-line
        event: A higher or two-phase flow excites the line
        fr: Un débit accru ou diphasique excite la ligne
        measures: [vibration-survey]
      - id: thermowell-resonates
        event: A thermowell resonates in the flow
        fr: Un doigt de gant entre en résonance dans l'écoulement
        measures: [change-review]
      - id: valve-noise-cracks-branch
        event: A chattering or very noisy valve shakes its branches
        fr: Une vanne qui bat ou très bruyante secoue ses piquages
        measures: [small-bore-bracing]
    releases: {small-leak: [], pipe-rupture: []}

  tube-bundle-vibration:
    name: Vibration of exchanger tubes
    fr: Vibration des tubes d'un échangeur
    type: fatigue
    description: >-
      Above a critical cross-flow, tubes whirl, strike each other and saw into the baffles. They crack at the tubesheet
      or in the U-bends, and may break clean through instead of weeping.
    description_fr: >-
      Au-delà d'une vitesse transversale critique, les tubes oscillent, s'entrechoquent et se cisaillent dans les
      chicanes. Ils se fissurent à la plaque tubulaire ou dans les épingles, et peuvent se rompre net au lieu de
      suinter.
    questions:
      - Can the shell-side flow exceed design, as when a parallel exchanger is out?
      - Are failed tubes grouped near the inlet or in the longest spans?
    questions_fr:
      - Le débit côté calandre peut-il dépasser le calcul, par exemple quand un échangeur en parallèle est isolé ?
      - Les tubes défaillants sont-ils groupés près de l'entrée ou dans les plus longues portées ?
    prevalence: occasional
    basis: General engineering knowledge of fatigue of piping, vessels and machines.
    status: draft
    applies:
      equipment: [heat-exchanger]
    effect: Fatigue crack grows
    effect_fr: Propagation d'une fissure de fatigue
    causes:
      - id: shell-flow-above-design
        event: Shell-side flow is raised above design
        fr: Le débit côté calandre est porté au-delà du calcul
        measures: [integrity-limits]
      - id: baffles-corrode
        event: Baffles corrode and no longer hold the tubes
        fr: Les chicanes se corrodent et ne tiennent plus les tubes
        measures: [periodic-inspection]
    measures: [tube-inspection]
    releases: {tube-leak: []}

  pressure-cycling:
    name: Fatigue from repeated pressurising or filling
    fr: Fatigue par mises en pression ou remplissages répétés
    type: fatigue
    description: >-
      Adsorbers, autoclaves, buffer vessels and batch pipelines see thousands of pressure swings. Cracks start at
      nozzles, door lugs, dents and seams that are out of round. A long, shallow crack can burst before it leaks.
    description_fr: >-
      Les adsorbeurs, autoclaves, capacités tampons et canalisations exploitées par lots subissent des milliers de
      variations de pression. Les fissures naissent aux piquages, aux taquets de porte, aux enfoncements et aux soudures
      mal cintrées. Une fissure longue et peu profonde peut éclater avant de fuir.
    questions:
      - For how many cycles was it designed, and how many has it seen?
      - Is the inspection interval shorter than the time a crack needs to become critical?
    questions_fr:
      - Pour combien de cycles a-t-il été conçu, et combien en a-t-il subi ?
      - L'intervalle d'inspection est-il plus court que le temps qu'il faut à une fissure pour devenir critique ?
    prevalence: occasional
    basis: >-
      General engineering knowledge of fatigue of piping, vessels and machines. The pressure limits are unverified
      screening bounds.
    status: draft
    applies:
      any:
        - equipment: [pipeline, cylinder]
        - equipment: [pressure-vessel, reactor, filter, storage-tank, pipe, dryer]
          features: [cyclic-service]
        - equipment: [filter]
          features: [batch]
          pressure: {min: 3 barg}
    effect: Fatigue crack grows
    effect_fr: Propagation d'une fissure de fatigue
    causes:
      - id: design-cycles-exceeded
        event: Design number of cycles is exceeded
        fr: Le nombre de cycles de calcul est dépassé
        measures: [cycle-counting]
      - id: notch-shortens-life
        event: A dent, a peaked seam or an added weld starts an early crack
        fr: Un enfoncement, un défaut de forme ou une soudure ajoutée amorce une fissure précoce
    measures: [crack-inspection]
    releases: {small-leak: [], vessel-rupture: [], pipe-rupture: []}

  thermal-fatigue:
    name: Thermal fatigue at mixing points and in hot-cold cycles
    fr: Fatigue thermique aux points de mélange et lors des cycles chaud-froid
    type: fatigue
    description: >-
      A wall that is heated and cooled in turn strains against itself. Tees where hot and cold streams meet, quench
      nozzles, welds between unlike steels and brazed plate exchangers craze and then crack through.
    description_fr: >-
      Une paroi tour à tour chauffée et refroidie se contraint elle-même. Les tés où se rencontrent flux chaud et flux
      froid, les piquages de trempe, les soudures entre aciers différents et les échangeurs à plaques brasées se
      faïencent puis se fissurent de part en part.
    questions:
      - Where do streams of very different temperatures meet, bypasses included?
      - How many trips and fast restarts has the equipment been through?
    questions_fr:
      - Où des flux de températures très différentes se rencontrent-ils, bipasses compris ?
      - Combien de déclenchements et de redémarrages rapides l'équipement a-t-il subis ?
    prevalence: occasional
    basis: >-
      General engineering knowledge of fatigue of piping, vessels and machines. The temperature limits are unverified
      screening bounds.
    status: draft
    applies:
      equipment: [pipe, heat-exchanger, reactor, furnace, pressure-vessel, dryer]
      any:
        - temperature: {min: 150 °C}
        - features: [cyclic-service]
        - substance: [cryogenic]
          state: [liquid]
    effect: Fatigue crack grows
    effect_fr: Propagation d'une fissure de fatigue
    causes:
      - id: hot-and-cold-alternate
        event: Hot and cold streams wash the wall in turn
        fr: Des flux chaud et froid balaient la paroi tour à tour
        measures: [thermal-sleeve]
      - id: frequent-fast-restarts
        event: Trips and fast restarts follow one another
        fr: Les déclenchements et les redémarrages rapides se succèdent
        measures: [cycle-counting]
    measures: [crack-inspection]
    releases: {small-leak: [], pipe-rupture: []}

  bellows-fatigue:
    name: Fatigue of an expansion bellows
    fr: Fatigue d'un compensateur à soufflet
    type: fatigue
    description: >-
      A bellows is far thinner than its pipe and is made for a set movement and number of cycles. Used to take up
      misalignment, clogged with solids or left without its guides, it cracks or squirms and opens at full bore.
    description_fr: >-
      Un soufflet est bien plus mince que sa tuyauterie et n'est fait que pour un déplacement et un nombre de cycles
      donnés. Employé pour rattraper un désalignement, encrassé de solides ou privé de ses guides, il se fissure ou
      flambe et s'ouvre en pleine section.
    questions:
      - Could a pipe loop replace it?
      - Are anchors, guides and tie rods as on the drawing?
    questions_fr:
      - Une lyre pourrait-elle le remplacer ?
      - Les ancrages, les guides et les tirants sont-ils conformes au plan ?
    prevalence: occasional
    basis: General engineering knowledge of fatigue of piping, vessels and machines.
    status: draft
    applies:
      not_equipment: [warehouse, cylinder, sump, silo]
      features: [expansion-joint]
    effect: Fatigue crack grows
    effect_fr: Propagation d'une fissure de fatigue
    causes:
      - id: bellows-fitted-offset
        event: Bellows is fitted stretched or out of line
        fr: Le soufflet est monté étiré ou désaxé
        frequency: 0.01/yr
        basis: rare-task-error
        measures: [pre-start-up-check]
      - id: bellows-guide-fails
        event: An anchor or guide gives way
        fr: Un ancrage ou un guide cède
        measures: [support-survey]
      - id: bellows-life-spent
        event: Bellows outlives its rated cycles
        fr: Le soufflet dépasse son nombre de cycles admissible
        measures: [age-replacement]
    releases: {small-leak: [], pipe-rupture: []}

  loading-arm-fatigue:
    name: Fatigue of loading-arm swivels and couplers
    fr: Fatigue des joints tournants et des raccords d'un bras de chargement
    type: fatigue
    description: >-
      An arm is bent, pressurised and depressurised at every transfer, and follows the vehicle as it settles or the ship
      as it moves. Swivel races, threads and clamp jaws wear and crack until the joint parts under pressure.
    description_fr: >-
      Un bras est manœuvré, pressurisé et décomprimé à chaque transfert, et suit le véhicule qui s'affaisse ou le navire
      qui bouge. Les chemins de billes, les filets et les mâchoires s'usent et se fissurent jusqu'à ce que l'assemblage
      se sépare sous pression.
    questions:
      - Are threads gauged and swivels stripped at set intervals?
      - Is the arm balanced, or does its weight hang on the coupling?
    questions_fr:
      - Les filets sont-ils contrôlés au calibre et les joints tournants démontés à intervalles fixes ?
      - Le bras est-il équilibré, ou son poids pend-il au raccord ?
    prevalence: occasional
    basis: General engineering knowledge of fatigue of piping, vessels and machines.
    status: draft
    applies:
      equipment: [loading-station]
    effect: Fatigue crack grows
    effect_fr: Propagation d'une fissure de fatigue
    causes:
      - id: swivel-cracks
        event: A swivel wears and cracks
        fr: Un joint tournant s'use et se fissure
        measures: [preventive-maintenance]
      - id: coupler-threads-worn
        event: Threads or jaws wear until they no longer hold
        fr: Les filets ou les mâchoires s'usent jusqu'à ne plus tenir
        measures: [hose-check-before-use]
    releases: {hose-rupture: [], seal-leak: []}

measures:
  small-bore-bracing:
    name: Short, braced small-bore connections
    fr: Petits piquages courts et renforcés par goussets
    type: passive

  vibration-survey:
    name: Vibration survey of piping in all running modes
    fr: Mesure des vibrations des tuyauteries dans tous les régimes
    type: inspection

  pulsation-dampers:
    name: Pulsation dampers, kept charged and drained
    fr: Amortisseurs de pulsations, maintenus gonflés et purgés
    type: passive

  thermal-sleeve:
    name: Thermal sleeve at the mixing point
    fr: Manchette thermique au point de mélange
    type: passive
