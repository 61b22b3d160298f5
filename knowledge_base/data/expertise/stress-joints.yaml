# Joints, closures and welds that fail at normal pressure, and loads from the structure itself. Model-written drafts.
format: causetree-expertise/1

cause_sources:
  gasket-blow-out:
    name: A flange or joint leaks, or its gasket blows out
    fr: Fuite d'une bride ou éjection de son joint
    type: other-stress
    description: >-
      A flange holds only while its bolts keep the gasket evenly squeezed. The wrong gasket, uneven tightening or bolts
      that relax after the first heating let a piece blow out at normal pressure. Most such failures come in the hours
      or days after the joint was opened. Old gaskets harden, and give way at a pressure surge or a change of
      temperature.
    description_fr: >-
      Une bride ne tient que si ses boulons compriment le joint uniformément. Un mauvais joint, un serrage inégal ou des
      boulons qui se détendent après la première chauffe laissent un morceau s'échapper à la pression normale. La
      plupart de ces défaillances surviennent dans les heures ou les jours qui suivent l'ouverture de l'assemblage. Les
      vieux joints durcissent, et cèdent à un à-coup de pression ou à un changement de température.
    questions:
      - Is every opened joint tagged, tightened to a stated load and tested?
      - Can a gasket or bolt of the wrong kind be taken from the store and fit?
    questions_fr:
      - Chaque assemblage ouvert est-il repéré, serré à une valeur définie et testé ?
      - Peut-on prendre au magasin un joint ou un boulon inadapté qui se monte quand même ?
    prevalence: frequent
    basis: General engineering knowledge of mechanical failures of joints, welds and structures.
    status: draft
    applies:
      any:
        - equipment: [pipe, heat-exchanger]
        - not_equipment: [warehouse, conveyor, silo, mill, sump]
    effect: Loss of tightness
    effect_fr: Perte d'étanchéité
    causes:
      - id: wrong-gasket-or-bolts
        event: Wrong or reused gasket or bolts fitted
        fr: Montage d'un joint ou de boulons inadaptés ou réutilisés
        frequency: 0.01/yr
        basis: rare-task-error
        measures: [controlled-bolting]
      - id: flange-unevenly-tightened
        event: Flange misaligned or unevenly tightened
        fr: Bride désalignée ou serrée inégalement
        frequency: 0.01/yr
        basis: rare-task-error
        measures: [controlled-bolting, leak-test]
      - id: gasket-aged
        event: Gasket creeps or hardens with age
        fr: Fluage ou durcissement du joint avec l'âge
        measures: [preventive-maintenance]
    releases:
      small-leak: []
      large-leak: []

  closure-not-fully-locked:
    name: Cover or quick-opening closure thrown off under pressure
    fr: Couvercle ou fermeture rapide éjecté sous pression
    type: other-stress
    description: >-
      Filter covers, autoclave doors, manways and pig traps are opened so often that their clamps wear and shortcuts
      creep in. A closure that is only partly engaged seals well enough to be pressurised. It then lets go all at once,
      with the whole contents behind it.
    description_fr: >-
      Couvercles de filtre, portes d'autoclave, trous d'homme et gares de racleur sont ouverts si souvent que leurs
      attaches s'usent et que des raccourcis s'installent. Une fermeture partiellement engagée est assez étanche pour
      être mise en pression. Elle lâche alors d'un coup, suivie de tout le contenu.
    questions:
      - Can pressure be applied while the closure is not fully locked?
      - Are all clamps and swing bolts present, used and inspected?
    questions_fr:
      - Peut-on mettre en pression alors que la fermeture n'est pas complètement verrouillée ?
      - Toutes les attaches et tous les boulons basculants sont-ils présents, utilisés et inspectés ?
    prevalence: occasional
    basis: General engineering knowledge of mechanical failures of joints, welds and structures.
    status: draft
    applies:
      equipment: [filter, reactor, pressure-vessel, dryer, mixer, pipeline, centrifuge]
    effect: Closure ejected
    effect_fr: Éjection de la fermeture
    causes:
      - id: closure-partly-engaged
        event: Pressurised with the closure partly engaged
        fr: Mise en pression avec une fermeture partiellement engagée
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [closure-interlock]
      - id: clamps-worn
        event: Worn or cracked clamps give way
        fr: Rupture d'attaches usées ou fissurées
        measures: [periodic-inspection]
    releases:
      large-leak: []

  fitting-wrongly-assembled:
    name: A fitting, plug, valve part or temporary repair comes apart
    fr: Un raccord, un bouchon, une pièce de vanne ou une réparation provisoire lâche
    type: other-stress
    description: >-
      Mismatched threads, a tube not pushed home, a missing shaft retainer or a part of a lower rating can hold for a
      while and then fly out. Temporary clamps and bypasses made without a calculation do the same. The hole is the full
      bore, with no weep beforehand.
    description_fr: >-
      Des filetages non appariés, un tube mal enfoncé, un arrêt d'axe manquant ou une pièce de classe inférieure peuvent
      tenir un temps puis être éjectés. Les colliers et bipasses provisoires réalisés sans calcul font de même. La
      brèche est à pleine section, sans suintement préalable.
    questions:
      - Are several thread standards or makes of fitting in use on the site?
      - Which temporary repairs are in place, and until when?
    questions_fr:
      - Plusieurs normes de filetage ou marques de raccords coexistent-elles sur le site ?
      - Quelles réparations provisoires sont en place, et jusqu'à quand ?
    prevalence: occasional
    basis: General engineering knowledge of mechanical failures of joints, welds and structures.
    status: draft
    applies:
      any:
        - equipment: [pipe, pump, compressor]
        - equipment: [pressure-vessel, cylinder, loading-station, heat-exchanger, reactor, column, filter]
    effect: Part ejected
    effect_fr: Éjection d'une pièce
    causes:
      - id: fitting-mismatched
        event: Mismatched or under-rated part fitted
        fr: Montage d'une pièce non appariée ou de classe insuffisante
        frequency: 0.01/yr
        basis: rare-task-error
        measures: [parts-verification]
      - id: valve-rebuilt-wrongly
        event: Valve or instrument reassembled wrongly
        fr: Vanne ou instrument mal remonté
        frequency: 0.01/yr
        basis: rare-task-error
        measures: [leak-test]
      - id: temporary-repair-fails
        event: Temporary repair or bypass gives way
        fr: Rupture d'une réparation ou d'un bipasse provisoire
        measures: [change-review]
    releases:
      small-leak: []
      large-leak: []

  weld-or-fabrication-defect:
    name: Failure from a weld or fabrication defect
    fr: Rupture à partir d'un défaut de soudure ou de fabrication
    type: other-stress
    description: >-
      Lack of fusion, a crack or a hard zone left by building or repair can lie hidden for years. It runs when the load
      is a little higher than before, such as the first filling to the top. Site repairs and alterations made without
      heat treatment or testing are the weakest.
    description_fr: >-
      Un manque de fusion, une fissure ou une zone dure laissés par la construction ou une réparation peuvent rester
      cachés des années. Le défaut se propage quand la charge dépasse un peu les précédentes, par exemple au premier
      remplissage complet. Les réparations et modifications faites sur site sans traitement thermique ni contrôle sont
      les plus fragiles.
    questions:
      - Which welds have been repaired or altered, and how were they examined?
      - Do the construction records exist, for second-hand equipment too?
    questions_fr:
      - Quelles soudures ont été réparées ou modifiées, et comment ont-elles été contrôlées ?
      - Le dossier de construction existe-t-il, y compris pour le matériel d'occasion ?
    prevalence: occasional
    basis: General engineering knowledge of mechanical failures of joints, welds and structures.
    status: draft
    applies:
      any:
        - equipment: [pipe, storage-tank, pressure-vessel]
        - not_equipment: [warehouse, conveyor, mill, sump]
    effect: Cracking
    effect_fr: Fissuration
    gate: and
    causes:
      - id: flaw-present
        condition: Serious flaw present
        fr: Présence d'un défaut grave
        measures: [weld-examination]
        causes:
          - id: flaw-from-construction
            condition: Flaw left from construction
            fr: Défaut d'origine
          - id: flaw-from-repair
            condition: Flaw left by a repair or alteration
            fr: Défaut laissé par une réparation ou une modification
      - id: highest-load-yet
        event: Load higher than any since the weld was made
        fr: Charge supérieure à toutes celles subies depuis le soudage
        measures: [proof-test]
    releases:
      large-leak: []
      vessel-rupture: []

  brittle-component-breakage:
    name: Breakage of a sight glass or a brittle part
    fr: Rupture d'un voyant ou d'un élément fragile
    type: other-stress
    description: >-
      Glass, cast iron and rigid plastics break without bending first. Overtightening, a heavy valve left unsupported or
      a person's weight is enough, more so once sun or chemicals have aged a plastic. A break at a low nozzle or a level
      glass drains the whole vessel.
    description_fr: >-
      Le verre, la fonte et les plastiques rigides cassent sans se déformer au préalable. Un serrage excessif, une vanne
      lourde non supportée ou le poids d'une personne suffit, surtout quand le soleil ou les produits ont vieilli un
      plastique. Une rupture sur un piquage bas ou un niveau à glace vide toute la capacité.
    questions:
      - Which brittle parts lie below the liquid level or under pressure?
      - Could they be removed, guarded or isolated automatically?
    questions_fr:
      - Quels éléments fragiles se trouvent sous le niveau du liquide ou sous pression ?
      - Pourrait-on les supprimer, les protéger ou les isoler automatiquement ?
    prevalence: occasional
    basis: General engineering knowledge of mechanical failures of joints, welds and structures.
    status: draft
    applies:
      not_equipment: [warehouse]
      any:
        - features: [sight-glass]
        - material: [plastic, cast-iron, glass-lined]
    effect: Brittle breakage
    effect_fr: Rupture fragile
    causes:
      - id: brittle-part-overtightened
        event: Part overtightened or fitted under strain
        fr: Élément trop serré ou monté sous contrainte
        frequency: 0.01/yr
        basis: rare-task-error
        measures: [controlled-bolting]
      - id: brittle-part-knocked
        event: Part knocked or stepped on
        fr: Élément heurté ou utilisé comme marchepied
      - id: brittle-part-aged
        event: Aged or scratched part cracks under normal load
        fr: Fissuration sous charge normale d'un élément vieilli ou rayé
        measures: [periodic-inspection]
    releases:
      large-leak: [remote-isolation]

  liquid-load-beyond-design:
    name: Tank or silo wall overloaded by its contents
    fr: Paroi de bac ou de silo surchargée par son contenu
    type: other-stress
    description: >-
      A wall is calculated for one density and one filling height, and in a silo for one pattern of flow. A denser
      product, a raised level or off-centre discharge overloads it. The shell then opens from the bottom, and the wave
      can overtop or break the bund.
    description_fr: >-
      Une paroi est calculée pour une densité et une hauteur de remplissage, et dans un silo pour un mode d'écoulement.
      Un produit plus dense, un niveau relevé ou une vidange excentrée la surcharge. La robe s'ouvre alors par le bas,
      et la vague peut franchir ou rompre la rétention.
    questions:
      - For what density and height was it built, and what does it hold now?
      - Has the highest allowed level been recalculated from the measured thickness?
    questions_fr:
      - Pour quelles densité et hauteur a-t-il été construit, et que contient-il aujourd'hui ?
      - Le niveau maximal admissible a-t-il été recalculé d'après l'épaisseur mesurée ?
    prevalence: rare
    basis: General engineering knowledge of mechanical failures of joints, welds and structures.
    status: draft
    applies:
      equipment: [storage-tank, silo]
    effect: Mechanical overload
    effect_fr: Surcharge mécanique
    causes:
      - id: denser-product-stored
        event: Changed to a denser product
        fr: Passage à un produit plus dense
        measures: [change-review]
      - id: filled-above-derated-level
        event: Filled above the level allowed for its condition
        fr: Remplissage au-dessus du niveau admis pour son état
        frequency: 0.01/yr
        basis: rare-task-error
        measures: [high-level-trip]
      - id: eccentric-discharge
        event: Off-centre discharge or fall of caked product
        fr: Vidange excentrée ou chute de produit pris en masse
        measures: [periodic-inspection]
    releases:
      tank-failure: []

  support-failure:
    name: Collapse of supports, legs or hangers
    fr: Effondrement de supports, de pieds ou de suspentes
    type: other-stress
    description: >-
      Supports rust unseen under fireproofing and in skirts, and are sometimes removed for a job and not put back. They
      give way when the weight is greatest, as in a water test or when a gas line fills with liquid. The fall tears off
      the connected piping.
    description_fr: >-
      Les supports rouillent sans que cela se voie sous l'ignifuge et dans les jupes, et sont parfois déposés pour des
      travaux sans être remis. Ils cèdent quand le poids est maximal, lors d'une épreuve à l'eau ou quand une ligne de
      gaz se remplit de liquide. La chute arrache les tuyauteries raccordées.
    questions:
      - Are the supports inspected under their fireproofing?
      - Can they carry the equipment full of water or of deposits?
    questions_fr:
      - Les supports sont-ils inspectés sous leur ignifuge ?
      - Peuvent-ils porter l'équipement plein d'eau ou de dépôts ?
    prevalence: occasional
    basis: General engineering knowledge of mechanical failures of joints, welds and structures.
    status: draft
    applies:
      equipment: [pipe, pressure-vessel, column, heat-exchanger, silo, reactor, scrubber, flare]
      without_features: [buried]
    effect: Mechanical overload
    effect_fr: Surcharge mécanique
    gate: and
    causes:
      - id: unusual-weight
        event: Unusual weight of water, liquid or deposits
        fr: Poids inhabituel d'eau, de liquide ou de dépôts
        measures: [load-check]
      - id: support-weak
        condition: Support weaker than designed
        fr: Support moins résistant que prévu
        causes:
          - id: support-corroded
            condition: Leg, skirt or hanger corroded
            fr: Pied, jupe ou suspente corrodé
            measures: [periodic-inspection]
          - id: support-missing
            condition: Support removed or no longer bearing
            fr: Support déposé ou ne portant plus
            measures: [operator-rounds]
    releases:
      pipe-rupture: []
      large-leak: []

  foundation-settlement:
    name: Uneven settlement or ground movement
    fr: Tassement différentiel ou mouvement de terrain
    type: other-stress
    description: >-
      Soft ground, wash-out by a leak, frost heave or a landslip leaves part of a tank floor or a pipe unsupported. The
      strain gathers at the shell-to-floor weld and at rigid connections. A small floor leak can wash out its own
      foundation and end in sudden failure.
    description_fr: >-
      Un sol compressible, un affouillement par une fuite, un soulèvement par le gel ou un glissement prive d'appui une
      partie d'un fond de bac ou d'une canalisation. La déformation se concentre à la soudure robe-fond et aux
      raccordements rigides. Une petite fuite de fond peut creuser sa propre assise et finir en rupture brutale.
    questions:
      - Are levels surveyed, and is the movement slowing down?
      - Is seepage at the foot of the tank treated as an emergency?
    questions_fr:
      - Des relevés de nivellement sont-ils faits, et le mouvement ralentit-il ?
      - Un suintement au pied du bac est-il traité comme une urgence ?
    prevalence: occasional
    basis: General engineering knowledge of mechanical failures of joints, welds and structures.
    status: draft
    applies:
      any:
        - equipment: [storage-tank]
        - equipment: [sphere, pipeline, silo]
        - equipment: [pipe, pressure-vessel, sump]
          features: [buried]
    effect: Mechanical overload
    effect_fr: Surcharge mécanique
    causes:
      - id: ground-settles
        event: Ground settles unevenly
        fr: Tassement inégal du sol
        measures: [settlement-survey]
      - id: foundation-washed-out
        event: Leak or rain washes out the foundation
        fr: Assise affouillée par une fuite ou la pluie
        measures: [operator-rounds]
      - id: ground-slips
        event: Landslip or collapse of a cavity
        fr: Glissement de terrain ou effondrement d'une cavité
    releases:
      tank-failure: []
      pipe-rupture: [piping-flexibility]
      buried-leak: []

  restrained-thermal-movement:
    name: Thermal movement that the piping cannot absorb
    fr: Dilatation que la tuyauterie ne peut pas absorber
    type: other-stress
    description: >-
      A line that cannot grow or shrink freely loads its flanges, branches and nozzles instead. Steaming out, a seized
      slide or a new rigid tie-in takes it beyond what was calculated. Bellows that are out of line or have lost their
      anchors squirm and tear wide open.
    description_fr: >-
      Une ligne qui ne peut pas s'allonger ou se rétracter librement reporte l'effort sur ses brides, ses piquages et
      ses tubulures. Un vaporisage, un patin grippé ou un nouveau raccordement rigide la porte au-delà de ce qui a été
      calculé. Un soufflet désaligné ou privé de ses points fixes flambe et se déchire en grand.
    questions:
      - Does the flexibility analysis cover steaming out and the line as it is today?
      - Are the guides, anchors and tie rods of each bellows in place?
    questions_fr:
      - Le calcul de flexibilité couvre-t-il le vaporisage et la ligne dans son état actuel ?
      - Les guides, points fixes et tirants de chaque soufflet sont-ils en place ?
    prevalence: occasional
    basis: >-
      General engineering knowledge of mechanical failures of joints, welds and structures. The bounds under which it
      applies are unverified screening values.
    status: draft
    applies:
      not_equipment: [warehouse, cylinder, conveyor, mill, silo, sump]
      any:
        - features: [expansion-joint]
        - equipment: [pipe]
          temperature: {min: 100 °C}
        - equipment: [heat-exchanger, furnace]
          temperature: {min: 100 °C}
        - equipment: [pipe, heat-exchanger]
          temperature: {max: -30 °C}
    effect: Mechanical overload
    effect_fr: Surcharge mécanique
    gate: and
    causes:
      - id: large-temperature-swing
        event: Large or fast change of temperature
        fr: Variation de température forte ou rapide
        measures: [warm-up-procedure]
      - id: movement-blocked
        condition: Movement blocked or unguided
        fr: Déplacement bloqué ou non guidé
        measures: [piping-flexibility]
        causes:
          - id: slide-seized
            condition: Slide seized or spring left pinned
            fr: Patin grippé ou boîte à ressort restée bloquée
            measures: [periodic-inspection]
          - id: piping-altered
            condition: Piping or bellows altered without calculation
            fr: Tuyauterie ou soufflet modifié sans calcul
            measures: [change-review]
    releases:
      small-leak: []
      pipe-rupture: []

  floating-roof-sinking:
    name: Floating roof tilting, jamming or sinking
    fr: Basculement, coincement ou naufrage d'un toit flottant
    type: other-stress
    description: >-
      Rain that cannot drain, flooded pontoons or a jammed guide pole put the roof under the product. The whole surface
      then evaporates, and the moving roof can strike sparks or hole the shell. Landing the roof on its legs draws air
      beneath it and strains it on refilling.
    description_fr: >-
      Une pluie qui ne s'évacue pas, des caissons noyés ou un tube de guidage coincé font passer le toit sous le
      produit. Toute la surface s'évapore alors, et le toit en mouvement peut produire des étincelles ou percer la robe.
      Poser le toit sur ses béquilles aspire de l'air dessous et le sollicite au remplissage.
    questions:
      - Are the drain and the pontoons checked before and after heavy rain?
      - How would a tilted roof be noticed, and how would foam be laid without igniting it?
    questions_fr:
      - Le drain et les caissons sont-ils contrôlés avant et après de fortes pluies ?
      - Comment repérerait-on un toit incliné, et comment appliquerait-on la mousse sans provoquer d'inflammation ?
    prevalence: frequent
    basis: General engineering knowledge of mechanical failures of joints, welds and structures.
    status: draft
    applies:
      equipment: [storage-tank]
      features: [floating-roof]
      substance: [combustible]
    effect: Loss of buoyancy
    effect_fr: Perte de flottabilité
    causes:
      - id: rain-on-blocked-drain
        event: Rain collects on the roof
        fr: Accumulation de pluie sur le toit
        gate: and
        causes:
          - id: heavy-rain-on-roof
            event: Heavy rain
            fr: Forte pluie
          - id: roof-drain-blocked
            condition: Roof drain blocked or shut
            fr: Drain de toit bouché ou fermé
            measures: [operator-rounds]
      - id: pontoons-flood
        event: Pontoons fill with product
        fr: Envahissement des caissons par le produit
        measures: [periodic-inspection]
      - id: roof-landed
        event: Roof landed or run beyond its travel
        fr: Toit posé ou entraîné au-delà de sa course
        frequency: 0.01/yr
        basis: rare-task-error
        measures: [roof-travel-alarm]
    releases:
      vent-release: []
      tank-fire: []

  instrument-failure-leak:
    name: A gauge, sensor or impulse line gives way
    fr: Rupture d'un manomètre, d'un capteur ou d'une ligne d'impulsion
    type: other-stress
    description: >-
      Bourdon tubes, diaphragms, flowmeter liners and instrument tubing are the thinnest walls that hold the process,
      and pipework inspection seldom covers them. They corrode, tire or are stepped on. The same failure falsifies the
      reading, so the control system may feed the leak.
    description_fr: >-
      Tubes de Bourdon, membranes, revêtements de débitmètre et tubes d'instrumentation sont les parois les plus minces
      du procédé, et l'inspection des tuyauteries les couvre rarement. Ils se corrodent, fatiguent ou servent de
      marchepied. La même défaillance fausse la mesure : la régulation peut alors alimenter la fuite.
    questions:
      - Are the wetted parts of each instrument specified for this fluid, and who inspects them?
      - Can the root valve be reached during a leak?
    questions_fr:
      - Les parties mouillées de chaque instrument sont-elles prévues pour ce fluide, et qui les inspecte ?
      - La vanne de pied reste-t-elle accessible pendant une fuite ?
    prevalence: occasional
    basis: General engineering knowledge of leaks from instruments and their connections.
    status: draft
    applies:
      any:
        - equipment: [pipe, pump, compressor]
        - equipment: [pressure-vessel, reactor, column, heat-exchanger, loading-station, filter, furnace]
    effect: An instrument connection is open
    effect_fr: Un piquage d'instrument est ouvert
    causes:
      - id: element-fails
        event: The sensing element corrodes or cracks
        fr: L'élément sensible se corrode ou se fissure
        measures: [resistant-material, age-replacement]
      - id: tubing-damaged
        event: Tubing is bent, rubbed through or pulled out
        fr: Un tube est plié, usé par frottement ou arraché
        measures: [small-bore-bracing]
    releases: {small-leak: [], open-connection: [restriction-orifice]}

measures:
  controlled-bolting:
    name: Joints made up by trained fitters, to a stated load, and checked
    fr: Assemblages réalisés par des monteurs formés, à un serrage défini, et contrôlés
    type: procedure

  closure-interlock:
    name: Interlock that prevents pressurising until the closure is locked
    fr: Verrouillage interdisant la mise en pression tant que la fermeture n'est pas bloquée
    type: mechanical-trip
    pfd: 0.1
    basis: mechanical-trip-pfd

  parts-verification:
    name: Check of parts against the piping specification
    fr: Vérification des pièces par rapport à la classe de tuyauterie
    type: procedure

  weld-examination:
    name: Qualified welding with non-destructive examination
    fr: Soudage qualifié avec contrôle non destructif
    type: inspection

  proof-test:
    name: Water test after construction or repair
    fr: Épreuve hydraulique après construction ou réparation
    type: inspection

  load-check:
    name: Check of the structure before any unusual load
    fr: Vérification de la structure avant toute charge inhabituelle
    type: procedure

  settlement-survey:
    name: Periodic survey of levels and ground movement
    fr: Relevé périodique du nivellement et des mouvements du sol
    type: inspection

  piping-flexibility:
    name: Piping flexible enough for the expected movement
    fr: Tuyauterie assez souple pour les déplacements prévus
    type: passive

  roof-travel-alarm:
    name: Alarm before the floating roof reaches either end of its travel
    fr: Alarme avant que le toit flottant n'atteigne une fin de course
    type: alarm
    pfd: 0.1
    basis: alarm-pfd
