# Cracking and embrittlement by the fluid, and attack on linings, plastics and seals. Model-written drafts.
format: causetree-expertise/1

cause_sources:
  wet-sulphide-cracking:
    name: Cracking and blistering in wet hydrogen sulphide
    fr: Fissuration et cloquage en milieu sulfure d'hydrogène humide
    type: corrosion
    description: >-
      Corrosion in sour water drives hydrogen into steel. Hard welds crack, sometimes within hours, and plate with
      inclusions blisters and splits in steps. A repair weld without heat treatment can make a whole column or LPG
      vessel part in two.
    description_fr: >-
      La corrosion en eau chargée de sulfures fait pénétrer de l'hydrogène dans l'acier. Les soudures dures se
      fissurent, parfois en quelques heures, et les tôles riches en inclusions cloquent et se fissurent en gradins. Une
      réparation soudée sans traitement thermique peut faire rompre en deux une colonne ou un réservoir de GPL.
    questions:
      - Are the hardness and heat treatment of every repair weld on record?
      - Can sour product reach equipment built for sweet service?
    questions_fr:
      - La dureté et le traitement thermique de chaque réparation soudée sont-ils documentés ?
      - Un produit chargé en sulfures peut-il atteindre un équipement conçu pour un service non acide ?
    prevalence: occasional
    basis: >-
      General engineering knowledge of environmental cracking and embrittlement. The temperature limits are unverified
      screening bounds.
    status: draft
    applies:
      equipment: [pipe, pressure-vessel, column, heat-exchanger, compressor, scrubber]
      material: [carbon-steel, low-alloy-steel]
      substance: [hydrogen-sulphide, sulphur-bearing, lpg, crude-oil]
      temperature: {max: 150 °C}
    effect: Cracks grow through the wall
    effect_fr: Propagation de fissures dans la paroi
    gate: and
    causes:
      - id: steel-prone-to-sour-cracking
        condition: Hard weld or plate with many inclusions
        fr: Soudure dure ou tôle riche en inclusions
        measures: [stress-relief]
      - id: steel-charged-with-hydrogen
        event: Wet sulphide charges the steel with hydrogen
        fr: Le sulfure humide charge l'acier en hydrogène
        causes:
          - id: sweetening-upset
            event: Upstream treatment lets hydrogen sulphide through
            fr: Le traitement amont laisse passer du sulfure d'hydrogène
            measures: [integrity-limits]
          - id: sour-water-collects
            event: Sour water or cyanide builds up
            fr: De l'eau acide ou des cyanures s'accumulent
            measures: [wash-water]
    measures: [crack-inspection]
    releases: {small-leak: [], vessel-rupture: []}

  high-temperature-hydrogen-attack:
    name: High-temperature hydrogen attack
    fr: Attaque par l'hydrogène à chaud
    type: corrosion
    description: >-
      Hot hydrogen under pressure reacts with the carbides in steel and forms methane, which opens fissures inside the
      wall. The damage builds up over years with no thinning and is very hard to find. Welds that were not heat treated
      have failed at conditions once thought safe.
    description_fr: >-
      L'hydrogène chaud sous pression réagit avec les carbures de l'acier et forme du méthane, qui ouvre des fissures au
      sein de la paroi. Le dommage s'accumule pendant des années sans amincissement et se détecte très mal. Des soudures
      non traitées thermiquement ont rompu dans des conditions autrefois jugées sûres.
    questions:
      - What margin do the measured wall temperature and hydrogen pressure leave to the current limit for this steel?
      - Does fouling or end of run push heat towards parts made of a lower grade?
    questions_fr:
      - >-
        Quelle marge la température de paroi et la pression d'hydrogène mesurées laissent-elles par rapport à la limite
        actuelle de cet acier ?
      - L'encrassement ou la fin de cycle reporte-t-il la chaleur vers des parties de nuance inférieure ?
    prevalence: occasional
    basis: >-
      General engineering knowledge of environmental cracking and embrittlement. The temperature and pressure limits are
      unverified screening bounds.
    status: draft
    applies:
      equipment: [reactor, heat-exchanger, pipe, furnace, pressure-vessel, column]
      material: [carbon-steel, low-alloy-steel]
      substance: [hydrogen, syngas]
      temperature: {min: 175 °C}
      pressure: {min: 2 barg}
    effect: Steel fissured from within
    effect_fr: Fissuration interne de l'acier
    causes:
      - id: wall-hotter-than-assumed
        event: Wall runs hotter than the choice of steel assumed
        fr: La paroi est plus chaude que ne le supposait le choix de l'acier
        measures: [integrity-limits]
      - id: old-steel-limit
        event: Steel chosen to an outdated limit stays in service
        fr: Un acier choisi selon une limite périmée reste en service
        measures: [resistant-material]
    measures: [periodic-inspection]
    releases: {vessel-rupture: [], pipe-rupture: []}

  hydrogen-embrittlement:
    name: Embrittlement by hydrogen gas under pressure
    fr: Fragilisation par l'hydrogène gazeux sous pression
    type: corrosion
    description: >-
      Near ambient temperature, hydrogen lowers the toughness of strong steels and makes fatigue cracks grow much
      faster. Storage vessels that are filled and emptied daily, hard welds, springs and gauge tubes are at risk.
    description_fr: >-
      Vers la température ambiante, l'hydrogène abaisse la ténacité des aciers à haute résistance et accélère fortement
      les fissures de fatigue. Les réservoirs remplis et vidés chaque jour, les soudures dures, les ressorts et les
      tubes de manomètre sont menacés.
    questions:
      - Is every wetted part, instruments included, specified for hydrogen?
      - Was the fatigue life worked out with crack growth in hydrogen?
    questions_fr:
      - Chaque pièce en contact, instruments compris, est-elle spécifiée pour l'hydrogène ?
      - La durée de vie en fatigue a-t-elle été calculée avec la propagation sous hydrogène ?
    prevalence: occasional
    basis: >-
      General engineering knowledge of environmental cracking and embrittlement. The temperature and pressure limits are
      unverified screening bounds.
    status: draft
    applies:
      equipment: [cylinder, pressure-vessel, compressor, pipe, loading-station]
      material: [metal]
      substance: [hydrogen, syngas]
      temperature: {max: 175 °C}
      pressure: {min: 10 barg}
    effect: Cracks grow through the wall
    effect_fr: Propagation de fissures dans la paroi
    causes:
      - id: strong-steel-in-hydrogen
        event: A high-strength part is put into hydrogen service
        fr: Une pièce à haute résistance est mise en service hydrogène
        measures: [parts-verification]
      - id: flaw-grows-in-hydrogen
        event: Filling cycles grow a flaw at a weld
        fr: Les cycles de remplissage font croître un défaut de soudure
        measures: [cycle-counting]
    measures: [crack-inspection]
    releases: {small-leak: [], vessel-rupture: []}

  chloride-stress-cracking:
    name: Chloride stress-corrosion cracking from the process side
    fr: Corrosion sous contrainte par les chlorures côté procédé
    type: corrosion
    description: >-
      Austenitic stainless steel cracks when it is warm, under tension and wetted by chlorides. Traces are enough where
      boiling or drying concentrates them, as at tube ends, in bellows and at a liquid level on a heated wall.
    description_fr: >-
      L'acier inoxydable austénitique se fissure lorsqu'il est chaud, tendu et mouillé par des chlorures. Des traces
      suffisent là où l'ébullition ou le séchage les concentre : extrémités de tubes, soufflets, niveau du liquide sur
      une paroi chauffée.
    questions:
      - Where can chlorides concentrate on a hot surface?
      - Is chloride limited in wash water and test water too?
    questions_fr:
      - Où les chlorures peuvent-ils se concentrer sur une surface chaude ?
      - Les chlorures sont-ils aussi limités dans les eaux de lavage et d'épreuve ?
    prevalence: occasional
    basis: >-
      General engineering knowledge of environmental cracking and embrittlement. The temperature limits are unverified
      screening bounds.
    status: draft
    applies:
      not_equipment: [warehouse, conveyor, silo, mill]
      material: [stainless-steel]
      substance: [chloride-bearing, aqueous, halogenated-organic]
      temperature: {min: 40 °C}
    effect: Cracks grow through the wall
    effect_fr: Propagation de fissures dans la paroi
    gate: and
    causes:
      - id: chlorides-concentrate
        event: Chlorides enter and concentrate on the wall
        fr: Des chlorures entrent et se concentrent sur la paroi
        measures: [integrity-limits]
      - id: warm-stressed-austenitic
        condition: Warm austenitic steel with welding or forming stress
        fr: Acier austénitique chaud sous contraintes de soudage ou de formage
        measures: [resistant-material]
    measures: [crack-inspection]
    releases: {small-leak: [], large-leak: []}

  alkaline-stress-cracking:
    name: Stress-corrosion cracking by caustic or amine solutions
    fr: Corrosion sous contrainte par la soude ou les amines
    type: corrosion
    description: >-
      Alkaline solutions crack steel along welds that still hold their welding stress. Caustic needs warmth, which
      tracing, a heating coil or steaming out can supply to a cold system. Some gas-treating amines crack steel even at
      ambient temperature.
    description_fr: >-
      Les solutions alcalines fissurent l'acier le long des soudures non détensionnées. La soude demande de la chaleur,
      qu'un traçage, un serpentin ou un nettoyage à la vapeur peut apporter à un circuit froid. Certaines amines de
      traitement de gaz fissurent l'acier même à température ambiante.
    questions:
      - Were all welds stress relieved, including attachments and repairs?
      - Is the equipment washed with water before it is steamed out?
    questions_fr:
      - Toutes les soudures ont-elles été détensionnées, attaches et réparations comprises ?
      - L'équipement est-il lavé à l'eau avant son passage à la vapeur ?
    prevalence: occasional
    basis: General engineering knowledge of environmental cracking and embrittlement.
    status: draft
    applies:
      not_equipment: [warehouse, conveyor, silo, mill]
      material: [carbon-steel, low-alloy-steel, stainless-steel]
      substance: [caustic, strong-base, amine]
    effect: Cracks grow through the wall
    effect_fr: Propagation de fissures dans la paroi
    gate: and
    causes:
      - id: welds-as-welded
        condition: Welds not stress relieved
        fr: Soudures non détensionnées
        measures: [stress-relief]
      - id: alkali-in-cracking-range
        event: Solution reaches the range in which it cracks steel
        fr: La solution atteint le domaine de fissuration de l'acier
        causes:
          - id: tracing-overheats-alkali
            event: Tracing or steaming heats the solution
            fr: Le traçage ou la vapeur échauffe la solution
            measures: [integrity-limits]
          - id: alkali-carried-over
            event: Solution is carried into equipment not built for it
            fr: La solution est entraînée dans un équipement non prévu pour elle
    measures: [crack-inspection]
    releases: {small-leak: [], vessel-rupture: []}

  ammonia-stress-cracking:
    name: Stress-corrosion cracking by ammonia
    fr: Corrosion sous contrainte par l'ammoniac
    type: corrosion
    description: >-
      Liquid ammonia with a trace of oxygen and too little water cracks steel at welds, the more so the stronger the
      steel. Refrigerated tanks crack more slowly but are not immune. Brass cracks in moist ammonia of any strength.
    description_fr: >-
      L'ammoniac liquide contenant une trace d'oxygène et trop peu d'eau fissure l'acier aux soudures, d'autant plus que
      l'acier est résistant. Les réservoirs réfrigérés se fissurent plus lentement, sans y échapper. Le laiton se
      fissure dans l'ammoniac humide, quelle qu'en soit la teneur.
    questions:
      - How is air removed before ammonia goes back in?
      - Are water and oxygen analysed, and have the inner welds been checked for cracks?
    questions_fr:
      - Comment l'air est-il éliminé avant la remise sous ammoniac ?
      - >-
        L'eau et l'oxygène sont-ils analysés, et les soudures internes ont-elles fait l'objet d'une recherche de
        fissures ?
    prevalence: frequent
    basis: General engineering knowledge of environmental cracking and embrittlement.
    status: draft
    applies:
      equipment: [storage-tank, pressure-vessel, pipe, heat-exchanger, cylinder, loading-station]
      material: [carbon-steel, low-alloy-steel, copper-alloy]
      substance: [ammonia]
    effect: Cracks grow through the wall
    effect_fr: Propagation de fissures dans la paroi
    causes:
      - id: oxygen-cracks-welds
        event: Oxygen in dry ammonia cracks the welds
        fr: L'oxygène dans l'ammoniac sec fissure les soudures
        gate: and
        causes:
          - id: air-left-in-ammonia
            event: Air enters at recommissioning or during transfers
            fr: De l'air entre à la remise en service ou lors des transferts
            measures: [inert-purge]
          - id: ammonia-welds-stressed
            condition: Strong steel with welds not stress relieved
            fr: Acier résistant à soudures non détensionnées
            measures: [stress-relief]
      - id: brass-fitted-on-ammonia
        event: A brass fitting is installed
        fr: Un raccord en laiton est monté
        measures: [parts-verification]
    measures: [crack-inspection]
    releases: {small-leak: [], vessel-rupture: []}

  nitrate-alcohol-cracking:
    name: Stress-corrosion cracking of carbon steel by nitrates or fuel alcohol
    fr: Corrosion sous contrainte de l'acier au carbone par les nitrates ou l'alcool carburant
    type: corrosion
    description: >-
      Warm nitrate solutions and aerated, nearly dry ethanol or methanol hardly corrode carbon steel, yet crack it where
      it is highly stressed. Cracks follow the welds of tank floors, roof fittings and piping, often after a change of
      duty.
    description_fr: >-
      Les solutions chaudes de nitrates et l'éthanol ou le méthanol aéré et presque sec corrodent à peine l'acier au
      carbone, mais le fissurent là où il est fortement contraint. Les fissures suivent les soudures des fonds de bac,
      des accessoires de toit et des tuyauteries, souvent après un changement d'affectation.
    questions:
      - Was this equipment built for this product, or converted to it?
      - Does inspection look for cracks, and not only for thinning?
    questions_fr:
      - Cet équipement a-t-il été construit pour ce produit, ou reconverti ?
      - L'inspection recherche-t-elle des fissures, et pas seulement des pertes d'épaisseur ?
    prevalence: rare
    basis: General engineering knowledge of environmental cracking and embrittlement.
    status: draft
    applies:
      equipment: [storage-tank, pipe, reactor, pressure-vessel, heat-exchanger]
      material: [carbon-steel, low-alloy-steel]
      substance: [nitrate-nitrite, ammonium-nitrate, ethanol, methanol]
    effect: Cracks grow through the wall
    effect_fr: Propagation de fissures dans la paroi
    gate: and
    causes:
      - id: put-to-cracking-duty
        event: Bare steel is put to nitrate or alcohol duty
        fr: De l'acier nu est affecté à un nitrate ou à un alcool
        measures: [change-review, internal-coating]
      - id: welds-highly-stressed
        condition: Welds under residual or flexing stress
        fr: Soudures sous contraintes résiduelles ou de flexion
        measures: [stress-relief]
    measures: [crack-inspection]
    releases: {small-leak: [], large-leak: []}

  polythionic-acid-cracking:
    name: Polythionic acid cracking during a shutdown
    fr: Fissuration par les acides polythioniques pendant un arrêt
    type: corrosion
    description: >-
      When hot sulphur service is opened, air and moisture turn the sulphide scale into acids. These crack stainless
      steel that long heating has sensitised, within hours. The leak appears at the restart.
    description_fr: >-
      À l'ouverture d'un équipement en service soufré chaud, l'air et l'humidité changent la couche de sulfures en
      acides. Ceux-ci fissurent en quelques heures l'inox sensibilisé par un long séjour à chaud. La fuite apparaît au
      redémarrage.
    questions:
      - Is the steel kept dry, under nitrogen or washed with alkali at every opening, unplanned ones included?
      - Are the grade and its welds stabilised?
    questions_fr:
      - L'acier est-il maintenu au sec, sous azote ou lavé en milieu alcalin à chaque ouverture, même imprévue ?
      - La nuance et ses soudures sont-elles stabilisées ?
    prevalence: rare
    basis: >-
      General engineering knowledge of environmental cracking and embrittlement. The temperature limits are unverified
      screening bounds.
    status: draft
    applies:
      equipment: [furnace, reactor, heat-exchanger, pipe]
      material: [stainless-steel, nickel-alloy]
      substance: [sulphur-bearing, hydrogen-sulphide, crude-oil, heavy-fuel-oil, diesel]
      temperature: {min: 350 °C}
    effect: Cracks grow through the wall
    effect_fr: Propagation de fissures dans la paroi
    gate: and
    causes:
      - id: sulphide-scale-aired
        event: Moist air reaches the sulphide scale
        fr: De l'air humide atteint la couche de sulfures
        measures: [lay-up-procedure]
      - id: steel-sensitised
        condition: Steel sensitised by service or welding
        fr: Acier sensibilisé par le service ou le soudage
        measures: [resistant-material]
    measures: [leak-test]
    releases: {small-leak: [], large-leak: []}

  liquid-metal-embrittlement:
    name: Embrittlement by mercury or molten zinc
    fr: Fragilisation par le mercure ou le zinc fondu
    type: corrosion
    description: >-
      A liquid metal can run along the grain boundaries of a stressed solid one and split it in moments. Mercury from
      natural gas collects in aluminium cold boxes and acts when they warm up. Zinc from galvanised parts or paint does
      the same to hot stainless steel.
    description_fr: >-
      Un métal liquide peut s'infiltrer aux joints de grains d'un métal sous contrainte et le fendre en quelques
      instants. Le mercure du gaz naturel s'accumule dans les boîtes froides en aluminium et agit à leur réchauffage. Le
      zinc de pièces galvanisées ou de peintures fait de même sur l'inox chaud.
    questions:
      - Is mercury measured in the feed and after the guard bed?
      - Can galvanised parts touch hot stainless steel or drip on it?
    questions_fr:
      - Le mercure est-il mesuré dans la charge et après le lit de garde ?
      - Des pièces galvanisées peuvent-elles toucher de l'inox chaud ou couler dessus ?
    prevalence: rare
    basis: >-
      General engineering knowledge of environmental cracking and embrittlement. The temperature limits are unverified
      screening bounds.
    status: draft
    applies:
      not_equipment: [warehouse, conveyor, silo, mill]
      any:
        - material: [aluminium, copper-alloy]
          substance: [mercury, natural-gas, ethylene, lpg, naphtha]
        - material: [stainless-steel]
          temperature: {min: 400 °C}
    effect: Cracks grow through the wall
    effect_fr: Propagation de fissures dans la paroi
    causes:
      - id: mercury-reaches-aluminium
        event: Mercury reaches aluminium or brass
        fr: Du mercure atteint de l'aluminium ou du laiton
        measures: [mercury-guard-bed]
      - id: zinc-melts-on-stainless
        event: Zinc melts on stainless steel
        fr: Du zinc fond sur de l'acier inoxydable
        measures: [parts-verification]
    releases: {large-leak: [], vessel-rupture: []}

  lining-failure:
    name: A breached lining exposes the steel behind it
    fr: Un revêtement percé expose l'acier qu'il protège
    type: corrosion
    description: >-
      Glass, rubber and polymer linings are all that stands between an acid and a shell that it dissolves. A chip,
      blister or open seam lets it through, and the shell can be pierced in days. Thickness readings from outside rarely
      fall on the spot.
    description_fr: >-
      L'émail, l'ébonite ou le polymère est le seul rempart entre un acide et une enveloppe qu'il dissout. Un éclat, une
      cloque ou un joint décollé le laisse passer, et l'enveloppe peut être percée en quelques jours. Les mesures
      d'épaisseur faites de l'extérieur tombent rarement au bon endroit.
    questions:
      - When was the lining last tested, and is it tested after each entry?
      - Can it meet fluorides, hot alkali, solvent traces or a thermal shock?
    questions_fr:
      - >-
        Quand le revêtement a-t-il été contrôlé pour la dernière fois, et l'est-il après chaque intervention à
        l'intérieur ?
      - Peut-il subir des fluorures, une base chaude, des traces de solvant ou un choc thermique ?
    prevalence: frequent
    basis: General engineering knowledge of linings, plastics and seals in chemical service.
    status: draft
    applies:
      not_equipment: [warehouse, conveyor, silo, mill, cylinder]
      any:
        - material: [glass-lined, rubber-lined]
        - equipment: [storage-tank, reactor, pipe, scrubber]
          material: [carbon-steel, concrete]
          substance: [acid]
          state: [liquid]
        - equipment: [reactor]
          material: [carbon-steel]
          substance: [urea, ammonium-carbamate]
    effect: Shell eaten behind the lining
    effect_fr: Attaque de l'enveloppe derrière le revêtement
    causes:
      - id: lining-chipped
        event: A tool, a hard solid or a thermal shock breaks the lining
        fr: Un outil, un solide dur ou un choc thermique casse le revêtement
      - id: lining-attacked
        event: An impurity swells or dissolves the lining
        fr: Une impureté fait gonfler ou dissout le revêtement
        measures: [integrity-limits]
      - id: lining-ages
        event: Lining hardens and lifts with age
        fr: Le revêtement durcit et se décolle avec l'âge
        measures: [age-replacement]
    measures: [lining-inspection]
    releases: {small-leak: [], large-leak: []}

  plastic-ageing:
    name: Ageing and chemical cracking of plastic or glass-fibre equipment
    fr: Vieillissement et fissuration chimique des équipements en plastique ou en stratifié
    type: corrosion
    description: >-
      Sunlight, oxidisers and solvents make thermoplastics brittle, and acid that reaches the fibres of a laminate
      cracks them under load. Nothing gets thinner, so the tank looks sound until it splits at the base or at a nozzle.
    description_fr: >-
      Le soleil, les oxydants et les solvants fragilisent les thermoplastiques, et un acide qui atteint les fibres d'un
      stratifié les rompt sous charge. Rien ne s'amincit : le réservoir paraît sain jusqu'à ce qu'il se fende à la base
      ou à un piquage.
    questions:
      - For what life, density and temperature was it designed, and how old is it?
      - Is it inspected by someone who knows plastics?
    questions_fr:
      - Pour quelles durée de vie, masse volumique et température a-t-il été conçu, et quel âge a-t-il ?
      - Est-il inspecté par une personne compétente en plastiques ?
    prevalence: frequent
    basis: General engineering knowledge of linings, plastics and seals in chemical service.
    status: draft
    applies:
      equipment: [storage-tank, pipe, scrubber, pump, mixer, filter, sump, reactor, loading-station]
      material: [plastic]
    effect: Wall becomes brittle or creeps
    effect_fr: Fragilisation ou fluage de la paroi
    causes:
      - id: plastic-past-its-life
        event: Sunlight and contents embrittle the plastic
        fr: Le soleil et le contenu fragilisent le plastique
        measures: [age-replacement]
      - id: resin-barrier-cracked
        event: Inner resin layer cracks and bares the fibres
        fr: La couche interne de résine se fissure et dénude les fibres
        measures: [lining-inspection]
      - id: plastic-given-new-duty
        event: A hotter, denser or solvent-bearing product is put in
        fr: Un produit plus chaud, plus dense ou chargé en solvant est introduit
        measures: [change-review]
    releases: {small-leak: [], tank-failure: []}

  elastomer-attack:
    name: Seals and diaphragms swollen or hardened by the fluid
    fr: Gonflement ou durcissement des joints et membranes par le fluide
    type: corrosion
    description: >-
      O-rings, valve seats and diaphragms look alike but resist different fluids. The wrong compound swells, hardens or
      dissolves, and one soaked in high-pressure gas tears when the pressure drops. A new blend or cleaning solvent can
      set off leaks all over a plant.
    description_fr: >-
      Les joints toriques, sièges et membranes se ressemblent mais ne résistent pas aux mêmes fluides. Un élastomère
      inadapté gonfle, durcit ou se dissout, et celui qui s'est imprégné de gaz sous haute pression se déchire à la
      décompression. Un nouveau mélange ou solvant de nettoyage peut provoquer des fuites dans toute une unité.
    questions:
      - Is the compound of each soft part specified and identified in the store?
      - Where does the fluid go if a diaphragm splits?
    questions_fr:
      - L'élastomère de chaque pièce souple est-il spécifié et identifié au magasin ?
      - Où va le fluide si une membrane se déchire ?
    prevalence: occasional
    basis: General engineering knowledge of linings, plastics and seals in chemical service.
    status: draft
    applies:
      equipment: [pump, compressor, loading-station, filter, pipe, cylinder, gasholder]
    effect: Soft parts no longer seal
    effect_fr: Perte d'étanchéité des pièces souples
    causes:
      - id: wrong-elastomer-fitted
        event: Seal of the wrong compound is fitted
        fr: Un joint en élastomère inadapté est monté
        frequency: 0.01/yr
        basis: rare-task-error
        measures: [parts-verification]
      - id: blend-attacks-seals
        event: A new blend or additive attacks the seals
        fr: Un nouveau mélange ou additif attaque les joints
        measures: [change-review]
      - id: seal-perishes
        event: Seal hardens with age or tears on depressuring
        fr: Le joint durcit avec l'âge ou se déchire à la décompression
        measures: [age-replacement]
    releases: {seal-leak: [], small-leak: []}

measures:
  stress-relief:
    name: Stress relief and hardness control of welds, repairs included
    fr: Détensionnement et contrôle de dureté des soudures, réparations comprises
    type: passive

  lining-inspection:
    name: Spark test or close inspection of the lining
    fr: Contrôle diélectrique ou examen rapproché du revêtement
    type: inspection

  mercury-guard-bed:
    name: Mercury guard bed with outlet analysis
    fr: Lit de démercurisation avec analyse en sortie
    type: other
