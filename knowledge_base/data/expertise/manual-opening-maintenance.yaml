# Releases while equipment is opened for maintenance, or just after. Model-written drafts.
format: causetree-expertise/1

cause_sources:
  wrong-equipment-opened:
    name: The wrong line or equipment is opened or cut
    fr: Ouverture ou découpe de la mauvaise ligne ou du mauvais équipement
    type: manual-opening
    description: >-
      One line has been made safe, and the crew unbolts or cuts its live neighbour. Twin equipment, crowded racks, old
      marks and a job resumed by another crew all invite the mistake.
    description_fr: >-
      Une ligne a été mise en sécurité, et l'équipe déboulonne ou découpe sa voisine en service. Les équipements
      jumeaux, les racks encombrés, les anciens repères et un travail repris par une autre équipe favorisent l'erreur.
    questions:
      - Does an operator show the exact joint and stay for the first opening?
      - Do labels in the field agree with the drawings?
    questions_fr:
      - Un exploitant montre-t-il le joint exact et assiste-t-il à la première ouverture ?
      - Les repères sur le terrain concordent-ils avec les plans ?
    prevalence: occasional
    basis: General engineering knowledge of isolation and maintenance practice.
    status: draft
    applies:
      any:
        - equipment: [pipe]
        - equipment: [pump, reactor]
        - not_equipment: [warehouse, conveyor, silo, mill, cylinder]
    effect: Equipment is open while it holds product
    effect_fr: Équipement ouvert alors qu'il contient du produit
    causes:
      - id: crew-picks-wrong-joint
        event: Crew goes to the wrong joint
        fr: L'équipe se trompe de joint
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [joint-tagging]
      - id: drawing-misleads
        event: An outdated drawing leads to the wrong line being isolated
        fr: Un plan périmé conduit à isoler la mauvaise ligne
        measures: [work-permit]
    measures: [first-break-precautions]
    releases: {open-connection: []}

  opened-before-emptied:
    name: Equipment is opened while it still holds product or pressure
    fr: Ouverture d'un équipement contenant encore du produit ou de la pression
    type: manual-opening
    description: >-
      A drain that gives nothing may be blocked, and a gauge at zero may be isolated. Liquid stays in low points, behind
      check valves and in valve cavities, and comes out on the fitter when the joint is broken.
    description_fr: >-
      Une purge qui ne donne rien peut être bouchée, et un manomètre à zéro peut être isolé. Du liquide reste dans les
      points bas, derrière les clapets et dans les corps de vanne, et jaillit sur le mécanicien à l'ouverture du joint.
    questions:
      - Can every section be drained and vented, and how is a bleed proved clear?
      - How long may pass between preparation and opening?
    questions_fr:
      - Chaque tronçon peut-il être vidangé et décomprimé, et comment prouve-t-on qu'une purge n'est pas bouchée ?
      - Quel délai peut s'écouler entre la mise à disposition et l'ouverture ?
    prevalence: frequent
    basis: General engineering knowledge of isolation and maintenance practice.
    status: draft
    applies:
      any:
        - equipment: [pipe, pump]
        - not_equipment: [warehouse, conveyor, silo, mill]
    effect: Equipment is open while it holds product
    effect_fr: Équipement ouvert alors qu'il contient du produit
    causes:
      - id: draining-skipped
        event: Draining or rinsing is skipped or cut short
        fr: La vidange ou le rinçage est omis ou écourté
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [work-permit]
      - id: blocked-bleed-misleads
        event: A blocked bleed is taken for an empty line
        fr: Une purge bouchée fait croire à une ligne vide
        measures: [prove-empty]
      - id: pocket-stays-full
        event: Liquid stays in a pocket with no drain
        fr: Du liquide reste dans une poche sans purge
    measures: [first-break-precautions]
    releases: {open-connection: []}

  isolation-fails-during-work:
    name: An isolation valve passes or is opened during work
    fr: Une vanne d'isolement fuit ou est ouverte pendant les travaux
    type: manual-opening
    description: >-
      Work goes on behind a single shut valve, which leaks, is knocked open or is moved by its actuator. Product can
      also arrive by a path that nobody listed, such as a drain, flare or purge line. The whole upstream inventory then
      has an open end.
    description_fr: >-
      Les travaux se font derrière une seule vanne fermée, qui fuit, est ouverte par un choc ou est manœuvrée par son
      actionneur. Le produit peut aussi arriver par un chemin que personne n'a recensé, comme une ligne de purge, de
      torche ou de balayage. Tout l'inventaire amont débouche alors à l'air libre.
    questions:
      - For which fluids and durations is a single valve accepted?
      - What do actuated valves do if air or power is cut or restored?
    questions_fr:
      - Pour quels fluides et quelles durées une vanne seule est-elle admise ?
      - Que font les vannes motorisées si l'air ou le courant est coupé ou rétabli ?
    prevalence: occasional
    basis: General engineering knowledge of isolation and maintenance practice.
    status: draft
    applies:
      any:
        - equipment: [pipe]
        - equipment: [pump, pressure-vessel, heat-exchanger, reactor]
        - not_equipment: [warehouse, conveyor, silo, mill, cylinder]
    effect: Equipment is open while it holds product
    effect_fr: Équipement ouvert alors qu'il contient du produit
    causes:
      - id: shut-valve-passes
        event: A shut valve passes
        fr: Une vanne fermée fuit
        measures: [double-block-and-bleed]
      - id: valve-opened-on-job
        event: A valve is opened by hand or by the control system
        fr: Une vanne est ouverte à la main ou par le système de conduite
        measures: [energy-lock-out]
      - id: connection-overlooked
        event: A connection is left out of the isolation plan
        fr: Une liaison est oubliée dans le plan de consignation
        frequency: 0.01/yr
        basis: rare-task-error
    measures: [positive-isolation]
    releases: {open-connection: []}

  blind-fitting:
    name: Release while a blind is fitted or pulled
    fr: Fuite à la pose ou à la dépose d'une platine
    type: manual-opening
    description: >-
      Fitting a blind is itself an opening made behind valves alone. By the time it is pulled, a passing valve may have
      filled the space behind it. On flare and fuel-gas headers, another unit can discharge while the joint is open.
    description_fr: >-
      Poser une platine est déjà une ouverture faite derrière de simples vannes. Au moment de la déposer, une vanne
      fuyarde peut avoir rempli l'espace qui la précède. Sur un collecteur de torche ou de gaz combustible, une autre
      unité peut décharger pendant que le joint est ouvert.
    questions:
      - Is there a bleed between the valve and the blind?
      - Are blinds ever moved on a live header?
    questions_fr:
      - Y a-t-il une purge entre la vanne et la platine ?
      - Arrive-t-il de manœuvrer des platines sur un collecteur en service ?
    prevalence: occasional
    basis: General engineering knowledge of isolation and maintenance practice.
    status: draft
    applies:
      any:
        - equipment: [pipe]
        - equipment: [flare, column, furnace, compressor, heat-exchanger, reactor, pressure-vessel]
    effect: Equipment is open while it holds product
    effect_fr: Équipement ouvert alors qu'il contient du produit
    causes:
      - id: pressure-behind-blind
        event: Pressure has built up behind the blind
        fr: La pression est montée derrière la platine
        measures: [prove-empty]
      - id: blind-pulled-too-early
        event: A blind is pulled out of sequence
        fr: Une platine est déposée dans le mauvais ordre
        frequency: 0.01/yr
        basis: rare-task-error
        measures: [blind-register]
      - id: header-discharges-on-job
        event: Another unit discharges into the open header
        fr: Une autre unité décharge dans le collecteur ouvert
        measures: [work-permit]
    measures: [first-break-precautions]
    releases: {open-connection: []}

  clearing-a-blockage:
    name: A blockage gives way while it is being cleared
    fr: Un bouchon cède pendant le débouchage
    type: manual-opening
    description: >-
      Polymer, crystals, ice or hydrate can hold back full pressure and make a line seem dead. Rodding, heating or
      dismantling frees the plug all at once, often through a valve that can no longer be shut. Such jobs tend to be
      improvised to keep the plant running.
    description_fr: >-
      Un polymère, des cristaux, de la glace ou un hydrate peuvent retenir toute la pression et faire croire à une ligne
      morte. Le tringlage, le chauffage ou le démontage libère le bouchon d'un coup, souvent à travers une vanne que
      l'on ne peut plus fermer. Ces interventions sont volontiers improvisées pour ne pas arrêter l'unité.
    questions:
      - Where do blockages recur, and how are they really cleared?
      - What is behind the plug, and what would stop it?
    questions_fr:
      - Où les bouchages reviennent-ils, et comment les traite-t-on réellement ?
      - Qu'y a-t-il derrière le bouchon, et qu'est-ce qui l'arrêterait ?
    prevalence: occasional
    basis: General engineering knowledge of isolation and maintenance practice.
    status: draft
    applies:
      not_equipment: [warehouse, cylinder]
      any:
        - substance: [fouling, polymerising]
        - equipment: [pipe, reactor]
        - equipment: [filter, dryer, silo, centrifuge, mixer, pump, pressure-vessel, heat-exchanger, loading-station,
            column]
    effect: Equipment is open while it holds product
    effect_fr: Équipement ouvert alors qu'il contient du produit
    gate: and
    causes:
      - id: pressure-behind-plug
        condition: Pressure or a head of product behind the plug
        fr: Pression ou charge de produit derrière le bouchon
        measures: [positive-isolation]
      - id: plug-freed-in-the-open
        event: Plug is freed with the line open
        fr: Le bouchon est libéré alors que la ligne est ouverte
        causes:
          - id: drain-rodded-open
            event: An open drain is rodded or thawed
            fr: Une purge ouverte est tringlée ou dégelée
            measures: [unblocking-procedure]
          - id: blocked-spool-removed
            event: A blocked section is dismantled
            fr: Un tronçon bouché est démonté
            measures: [work-permit]
    releases: {open-connection: []}

  pressure-part-unbolted:
    name: A pressure-retaining part of a valve or instrument is undone by mistake
    fr: Démontage par erreur d'une pièce sous pression d'une vanne ou d'un instrument
    type: manual-opening
    description: >-
      On some valves the bolts of the actuator bracket also hold the cover. A thermowell can be unscrewed with its
      sensor, and a nipple with its plug. The job was thought not to open the process, so nothing was isolated.
    description_fr: >-
      Sur certaines vannes, les boulons du support d'actionneur tiennent aussi le couvercle. Un doigt de gant peut se
      dévisser avec sa sonde, et un mamelon avec son bouchon. L'intervention n'étant pas censée ouvrir le procédé, rien
      n'a été isolé.
    questions:
      - Which valves here have bolts that hold both actuator and cover, and are they marked?
      - What do operators do when a valve is stuck?
    questions_fr:
      - Quelles vannes ont ici des boulons tenant à la fois l'actionneur et le couvercle, et sont-elles repérées ?
      - Que font les opérateurs quand une vanne est grippée ?
    prevalence: occasional
    basis: General engineering knowledge of isolation and maintenance practice.
    status: draft
    applies:
      any:
        - equipment: [pipe, pump]
        - equipment: [pressure-vessel, column, reactor, loading-station, compressor, heat-exchanger]
    effect: Equipment is open while it holds product
    effect_fr: Équipement ouvert alors qu'il contient du produit
    causes:
      - id: cover-bolts-removed
        event: Cover bolts are removed with the actuator or gearbox
        fr: Les boulons du couvercle sont retirés avec l'actionneur ou le réducteur
        frequency: 0.01/yr
        basis: rare-task-error
      - id: fitting-unscrewed
        event: A thermowell or nipple is unscrewed under pressure
        fr: Un doigt de gant ou un mamelon est dévissé sous pression
        frequency: 0.01/yr
        basis: rare-task-error
      - id: stuck-valve-forced
        event: A stuck valve is forced and breaks
        fr: Une vanne grippée est forcée et casse
        measures: [preventive-maintenance]
    measures: [work-permit]
    releases: {open-connection: []}

  restart-with-open-end:
    name: Product is let into equipment that maintenance has not closed
    fr: Remise en produit d'un équipement non refermé après maintenance
    type: manual-opening
    description: >-
      A relief valve is still at the workshop, a flange is hand-tight or an instrument has not been put back. The next
      shift does not know and starts up. The opening is often out of sight, so the flow goes on until someone sees or
      smells it.
    description_fr: >-
      Une soupape est encore à l'atelier, une bride n'est serrée qu'à la main ou un instrument n'a pas été remonté. Le
      poste suivant l'ignore et démarre. L'ouverture est souvent hors de vue, et l'écoulement dure jusqu'à ce que
      quelqu'un le voie ou le sente.
    questions:
      - How does the control room know of every open or suspended permit on this equipment?
      - Is tightness proved with a harmless fluid first?
    questions_fr:
      - Comment la salle de contrôle connaît-elle tous les permis ouverts ou suspendus sur cet équipement ?
      - L'étanchéité est-elle d'abord prouvée avec un fluide sans danger ?
    prevalence: occasional
    basis: General engineering knowledge of isolation and maintenance practice.
    status: draft
    applies:
      any:
        - equipment: [pipe]
        - equipment: [pump, pressure-vessel, reactor]
        - not_equipment: [warehouse, conveyor, silo, mill, cylinder]
    effect: Equipment is open while it holds product
    effect_fr: Équipement ouvert alors qu'il contient du produit
    causes:
      - id: started-with-work-open
        event: Equipment is started with work unfinished
        fr: L'équipement est démarré alors que les travaux ne sont pas finis
        frequency: 0.01/yr
        basis: rare-task-error
        measures: [shift-handover, energy-lock-out]
      - id: plug-not-refitted
        event: A plug, cover or instrument is not refitted
        fr: Un bouchon, un couvercle ou un instrument n'est pas remonté
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [pre-start-up-check]
    measures: [leak-test]
    releases: {open-connection: []}

  residues-disturbed-on-cleaning:
    name: Sludge or residue gives off toxic or flammable gas during cleaning or entry
    fr: Des boues ou résidus dégagent un gaz toxique ou inflammable lors d'un nettoyage ou d'une entrée
    type: manual-opening
    description: >-
      An emptied vessel can pass its gas test and still hold product in sludge, scale and hollow parts. Stirring,
      heating or acid cleaning sets it free with the manways open and people inside or close by.
    description_fr: >-
      Une capacité vidée peut donner une mesure de gaz correcte et contenir encore du produit dans les boues, les dépôts
      et les parties creuses. Le brassage, le chauffage ou un nettoyage acide le libère alors que les trous d'homme sont
      ouverts et que des personnes sont dedans ou à côté.
    questions:
      - Is the gas test continuous while residues are moved?
      - Has the cleaning agent been tried on a sample of the deposit?
    questions_fr:
      - La mesure de gaz est-elle continue pendant que les résidus sont remués ?
      - Le produit de nettoyage a-t-il été essayé sur un échantillon du dépôt ?
    prevalence: occasional
    basis: General engineering knowledge of isolation and maintenance practice.
    status: draft
    applies:
      substance: [acutely-toxic, flammable, sulphur-bearing, asphyxiant, fouling]
      any:
        - equipment: [storage-tank, sump]
        - equipment: [reactor, pressure-vessel, scrubber, column, loading-station, mixer, filter]
    effect: Gas comes off in open equipment
    effect_fr: Dégagement de gaz dans un équipement ouvert
    causes:
      - id: sludge-stirred
        event: Sludge is stirred or heated
        fr: Les boues sont remuées ou chauffées
        measures: [entry-permit]
      - id: cleaner-reacts-with-scale
        event: Cleaning agent reacts with the deposit
        fr: Le produit de nettoyage réagit avec le dépôt
        measures: [change-review]
    releases: {toxic-gas-evolution: [], vent-release: []}

measures:
  joint-tagging:
    name: Tagging of the exact joint, shown on site by the operator
    fr: Repérage du joint exact, montré sur place par l'exploitant
    type: procedure

  shift-handover:
    name: Written shift handover that covers open work
    fr: Relève de poste écrite couvrant les travaux en cours
    type: procedure

  unblocking-procedure:
    name: Agreed method for clearing blockages
    fr: Méthode de débouchage définie à l'avance
    type: procedure
