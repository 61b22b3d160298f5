# Loss of wall from the process side, by where it happens. Model-written drafts.
format: causetree-expertise/1

cause_sources:
  general-internal-corrosion:
    name: Internal corrosion thins the wall until it leaks or bursts
    fr: La corrosion interne amincit la paroi jusqu'à la fuite ou la rupture
    type: corrosion
    description: >-
      The fluid, or the water and impurities that it carries, thins the wall at a rate that the design allowed for a
      limited life. Equipment kept beyond that life, or missed by the inspection plan, ends up too thin for its
      pressure. Even thinning gives no warning leak before it bursts.
    description_fr: >-
      Le fluide, ou l'eau et les impuretés qu'il transporte, amincit la paroi à une vitesse que la conception
      n'admettait que pour une durée limitée. Un équipement maintenu au-delà, ou oublié par le plan d'inspection,
      devient trop mince pour sa pression. Un amincissement uniforme ne prévient pas par une fuite avant d'éclater.
    questions:
      - What are the measured corrosion rate and remaining life of the thinnest part?
      - Which recommended replacements have been put off, and which temporary clamps remain?
    questions_fr:
      - Quelles sont la vitesse de corrosion mesurée et la durée de vie résiduelle de la partie la plus mince ?
      - Quels remplacements recommandés ont été reportés, et quels colliers provisoires sont encore en place ?
    prevalence: frequent
    basis: General engineering knowledge of internal corrosion and its inspection.
    status: draft
    applies:
      material: [metal]
      any:
        - equipment: [pipe, heat-exchanger]
        - not_equipment: [warehouse, conveyor, silo, mill]
    effect: Wall thinned from inside
    effect_fr: Amincissement de la paroi par l'intérieur
    gate: and
    causes:
      - id: fluid-corrodes-wall
        condition: Fluid or its impurities corrode the wall
        fr: Le fluide ou ses impuretés corrodent la paroi
        measures: [resistant-material]
      - id: allowance-used-up
        event: Corrosion allowance is used up
        fr: La surépaisseur de corrosion est consommée
        causes:
          - id: kept-past-design-life
            event: Equipment is kept in service past its planned life
            fr: L'équipement reste en service au-delà de la durée prévue
          - id: throughput-raised
            event: Higher throughput or temperature speeds up the attack
            fr: Une hausse de débit ou de température accélère l'attaque
            measures: [change-review]
    measures: [thickness-monitoring]
    releases: {small-leak: [], large-leak: [], pipe-rupture: []}

  aggressive-process-liquor:
    name: Process liquor more aggressive than the design assumed
    fr: Milieu plus agressif que prévu à la conception
    type: corrosion
    description: >-
      A material resists only within a range of pH, concentration, temperature and impurities. A new feed, a recycle
      that concentrates halides or a missed neutralisation can turn years of life into days. Periodic inspection is too
      slow to catch it.
    description_fr: >-
      Un matériau ne résiste que dans une plage de pH, de concentration, de température et d'impuretés. Une nouvelle
      matière première, un recyclage qui concentre les halogénures ou une neutralisation manquée peuvent ramener des
      années de tenue à quelques jours. L'inspection périodique est trop lente pour le déceler.
    questions:
      - For which composition and temperature was the material chosen, and is that still what it sees?
      - Who tells inspection about an excursion or a new product?
    questions_fr:
      - Pour quelle composition et quelle température le matériau a-t-il été choisi, et est-ce toujours ce qu'il subit ?
      - Qui informe l'inspection d'une dérive ou d'un nouveau produit ?
    prevalence: occasional
    basis: General engineering knowledge of internal corrosion and its inspection.
    status: draft
    applies:
      not_equipment: [warehouse, conveyor, silo, mill, cylinder]
      substance: [acid, strong-base, aqueous, chloride-bearing, corrosive]
      state: [liquid]
    effect: Wall thinned from inside
    effect_fr: Amincissement de la paroi par l'intérieur
    causes:
      - id: ph-leaves-range
        event: pH leaves the range that the material resists
        fr: Le pH sort de la plage de tenue du matériau
        causes:
          - id: stream-needs-neutralising
            condition: Stream needs constant neutralising
            fr: Flux à neutraliser en permanence
            measures: [ph-control]
      - id: new-feed-corrosive
        event: New feed, recipe or cleaning agent is brought in
        fr: Une nouvelle matière, recette ou solution de nettoyage est introduite
        measures: [change-review]
      - id: impurities-concentrate
        event: Recycling or evaporation concentrates corrosive impurities
        fr: Le recyclage ou l'évaporation concentre des impuretés corrosives
    measures: [integrity-limits, resistant-material]
    releases: {small-leak: [], large-leak: []}

  dead-leg-corrosion:
    name: Corrosion in dead legs and idle lines
    fr: Corrosion dans les bras morts et les lignes inutilisées
    type: corrosion
    description: >-
      Water, salts and acid settle in closed bypasses, drains, level bridles and lines to spare equipment. These corrode
      much faster than the flowing line where thickness is measured. They are still under full pressure and often cannot
      be isolated.
    description_fr: >-
      L'eau, les sels et les acides décantent dans les bipasses fermés, les purges, les bouteilles de niveau et les
      lignes des équipements de secours. Ces tronçons se corrodent bien plus vite que la ligne en débit où l'on mesure
      l'épaisseur. Ils restent sous pleine pression et sont souvent impossibles à isoler.
    questions:
      - Which branches see no flow in normal running?
      - Have disused lines been cut off, or only valved off?
    questions_fr:
      - Quelles branches sont sans débit en marche normale ?
      - Les lignes désaffectées ont-elles été déposées, ou seulement fermées par une vanne ?
    prevalence: occasional
    basis: General engineering knowledge of internal corrosion and its inspection.
    status: draft
    applies:
      material: [metal]
      any:
        - equipment: [pipe]
        - equipment: [loading-station, column, pump, flare]
    effect: Wall thinned from inside
    effect_fr: Amincissement de la paroi par l'intérieur
    gate: and
    causes:
      - id: branch-without-flow
        condition: Branch open to the process with no flow
        fr: Branche en communication avec le procédé, sans débit
        measures: [dead-leg-register]
      - id: corrosive-phase-settles
        event: Water or salts settle in the branch
        fr: De l'eau ou des sels décantent dans la branche
    measures: [thickness-scanning]
    releases: {small-leak: [], large-leak: []}

  under-deposit-corrosion:
    name: Pitting under deposits and at aeration cells
    fr: Piqûres sous dépôts et par aération différentielle
    type: corrosion
    description: >-
      Sediment or scale holds water against the metal and starves it of oxygen, so the covered patch corrodes in favour
      of the clean metal around it. A water line does the same. Deep pits form along the bottom of slow or intermittent
      lines, between the points where thickness is read.
    description_fr: >-
      Les sédiments ou le tartre retiennent l'eau contre le métal et le privent d'oxygène : la zone couverte se corrode
      au profit du métal propre voisin. Une ligne d'eau a le même effet. Des piqûres profondes se forment en génératrice
      inférieure des lignes lentes ou intermittentes, entre les points de mesure d'épaisseur.
    questions:
      - Where is the flow too slow to carry water and solids along?
      - Are low points scanned along their length, or read at single spots?
    questions_fr:
      - Où le débit est-il trop faible pour entraîner l'eau et les solides ?
      - Les points bas sont-ils contrôlés sur toute leur longueur, ou seulement par points ?
    prevalence: occasional
    basis: General engineering knowledge of internal corrosion and its inspection.
    status: draft
    applies:
      material: [metal]
      substance: [aqueous, hydrocarbon, fouling]
      any:
        - equipment: [pipe, heat-exchanger]
        - equipment: [storage-tank, pressure-vessel, column, boiler, scrubber, sump]
    effect: Wall thinned from inside
    effect_fr: Amincissement de la paroi par l'intérieur
    gate: and
    causes:
      - id: deposit-settles
        event: Sediment or scale settles on the wall
        fr: Des sédiments ou du tartre se déposent sur la paroi
        measures: [periodic-cleaning]
      - id: free-water-present
        condition: Free water present, even in traces
        fr: Présence d'eau libre, même en traces
    measures: [thickness-scanning]
    releases: {small-leak: [], large-leak: []}

  injection-point-corrosion:
    name: Corrosion downstream of an injection or mixing point
    fr: Corrosion en aval d'un point d'injection ou de mélange
    type: corrosion
    description: >-
      Wash water, inhibitor or acid that has not yet mixed is far more corrosive than the blended stream. It strikes the
      opposite wall or the next bend and cuts a narrow patch. Injections added after start-up are often unknown to
      inspection.
    description_fr: >-
      L'eau de lavage, l'inhibiteur ou l'acide pas encore mélangé est bien plus corrosif que le flux homogène. Il frappe
      la paroi opposée ou le coude suivant et y creuse une zone étroite. Les injections ajoutées après la mise en
      service sont souvent inconnues de l'inspection.
    questions:
      - Is every injection point listed, temporary ones included?
      - How close is the first bend, and has it been scanned all over?
    questions_fr:
      - Tous les points d'injection sont-ils recensés, même les provisoires ?
      - À quelle distance se trouve le premier coude, et a-t-il été contrôlé en entier ?
    prevalence: occasional
    basis: General engineering knowledge of internal corrosion and its inspection.
    status: draft
    applies:
      equipment: [column, heat-exchanger, pipe]
      material: [metal]
    effect: Wall thinned from inside
    effect_fr: Amincissement de la paroi par l'intérieur
    causes:
      - id: unmixed-jet-hits-wall
        event: Unmixed injection runs along the wall
        fr: Le produit injecté ruisselle sur la paroi sans se mélanger
        measures: [injection-quill]
      - id: injection-altered
        event: Injection is added or its rate altered
        fr: Une injection est ajoutée ou son débit modifié
        measures: [change-review]
    measures: [thickness-scanning]
    releases: {small-leak: [], pipe-rupture: []}

  microbial-corrosion:
    name: Microbial corrosion in stagnant water
    fr: Corrosion microbienne en eau stagnante
    type: corrosion
    description: >-
      Bacteria thrive in still water under fuel or left after a pressure test, and make sulphide or acid beneath their
      slime. The pits can pierce carbon steel or stainless welds within months.
    description_fr: >-
      Les bactéries prolifèrent dans l'eau immobile sous un carburant ou laissée après une épreuve, et produisent des
      sulfures ou des acides sous leur biofilm. Les piqûres peuvent percer l'acier au carbone ou les soudures
      inoxydables en quelques mois.
    questions:
      - Is drained water black, slimy or foul-smelling?
      - What water was used for the last pressure test, and how long did it stay?
    questions_fr:
      - L'eau purgée est-elle noire, visqueuse ou malodorante ?
      - Quelle eau a servi à la dernière épreuve, et combien de temps est-elle restée ?
    prevalence: rare
    basis: >-
      General engineering knowledge of internal corrosion and its inspection. The temperature limits are unverified
      screening bounds.
    status: draft
    applies:
      equipment: [storage-tank, pipe, heat-exchanger, sump, pressure-vessel]
      material: [metal]
      substance: [aqueous, fuel, crude-oil]
      temperature: {min: 0 °C, max: 110 °C}
    effect: Wall thinned from inside
    effect_fr: Amincissement de la paroi par l'intérieur
    causes:
      - id: test-water-left
        event: Untreated test water is left inside
        fr: De l'eau d'épreuve non traitée reste dans l'équipement
        measures: [lay-up-procedure]
      - id: water-layer-colonised
        event: Bacteria colonise a standing layer of water
        fr: Des bactéries colonisent une couche d'eau stagnante
        measures: [biocide-treatment]
    measures: [periodic-inspection]
    releases: {small-leak: []}

  galvanic-corrosion:
    name: Galvanic corrosion between unlike metals
    fr: Corrosion galvanique entre métaux différents
    type: corrosion
    description: >-
      Two metals joined in a conductive liquid form a cell, and the less noble one dissolves next to the joint. A small
      steel plug or nipple in a large stainless or copper-alloy part goes quickly.
    description_fr: >-
      Deux métaux reliés dans un liquide conducteur forment une pile, et le moins noble se dissout près de la jonction.
      Un petit bouchon ou mamelon en acier sur une grande pièce en inox ou en alliage de cuivre disparaît vite.
    questions:
      - Where does the metal change along the wetted path?
      - Has a part been upgraded to a nobler alloy while its neighbours were not?
    questions_fr:
      - Où le métal change-t-il le long du circuit mouillé ?
      - Une pièce a-t-elle été remplacée par un alliage plus noble sans que ses voisines le soient ?
    prevalence: rare
    basis: General engineering knowledge of internal corrosion and its inspection.
    status: draft
    applies:
      equipment: [pipe, heat-exchanger, pump, storage-tank, scrubber]
      material: [metal]
      substance: [aqueous]
    effect: Wall thinned from inside
    effect_fr: Amincissement de la paroi par l'intérieur
    gate: and
    causes:
      - id: unlike-metals-joined
        event: Unlike metals are joined
        fr: Des métaux différents sont mis en contact
        measures: [change-review, insulating-joints]
      - id: joint-in-electrolyte
        condition: Joint wetted by a conductive liquid
        fr: Jonction baignée par un liquide conducteur
    measures: [periodic-inspection]
    releases: {small-leak: []}

  wrong-material-fitted:
    name: A part of the wrong material is fitted
    fr: Montage d'une pièce dans un mauvais matériau
    type: corrosion
    description: >-
      One bend, plug, valve or weld of ordinary steel in an alloy system looks like its neighbours and corrodes many
      times faster. Readings taken on the other parts give false comfort until it fails.
    description_fr: >-
      Un seul coude, bouchon, robinet ou cordon en acier ordinaire dans un circuit allié ressemble à ses voisins et se
      corrode bien plus vite. Les mesures prises sur les autres pièces rassurent à tort jusqu'à sa rupture.
    questions:
      - Has the alloy of each part been checked in place, small fittings and welds included?
      - Can parts of the same size but different materials be swapped during an overhaul?
    questions_fr:
      - L'alliage de chaque pièce a-t-il été vérifié en place, petits raccords et soudures compris ?
      - Des pièces de même taille mais de matériaux différents peuvent-elles être interverties lors d'un arrêt ?
    prevalence: occasional
    basis: General engineering knowledge of internal corrosion and its inspection.
    status: draft
    applies:
      any:
        - equipment: [pipe]
          substance: [corrosive, hydrogen, sulphur-bearing, oxidiser]
        - not_equipment: [warehouse, conveyor, silo, mill, sump]
          substance: [corrosive, hydrogen, sulphur-bearing, oxidiser]
        - not_equipment: [warehouse, conveyor, silo, mill, sump]
          material: [low-alloy-steel, stainless-steel, nickel-alloy, titanium]
    effect: Wall thinned from inside
    effect_fr: Amincissement de la paroi par l'intérieur
    causes:
      - id: parts-swapped
        event: Look-alike parts are swapped during maintenance
        fr: Des pièces semblables sont interverties en maintenance
        frequency: 0.01/yr
        basis: rare-task-error
      - id: wrong-grade-delivered
        event: Supplier or store issues the wrong grade
        fr: Le fournisseur ou le magasin livre la mauvaise nuance
      - id: substitute-fitted
        event: A substitute is fitted for want of the right spare
        fr: Une pièce de substitution est montée faute de rechange
        measures: [change-review]
    measures: [alloy-verification]
    releases: {large-leak: [], pipe-rupture: []}

  weld-zone-corrosion:
    name: Selective corrosion of welds
    fr: Corrosion sélective des soudures
    type: corrosion
    description: >-
      A weld and the band beside it differ from the parent metal in composition and structure. They can be eaten into a
      narrow groove, or along the grain boundaries in sensitised stainless steel, while the plate stays sound. A grooved
      seam can unzip over its length.
    description_fr: >-
      Une soudure et la bande voisine diffèrent du métal de base par leur composition et leur structure. Elles peuvent
      se creuser en un sillon étroit, ou aux joints de grains dans un inox sensibilisé, alors que la tôle reste saine.
      Une soudure ainsi entaillée peut s'ouvrir sur toute sa longueur.
    questions:
      - Does inspection look at the weld roots, or only at the plate?
      - Were repairs made with the specified filler and a low-carbon or stabilised grade?
    questions_fr:
      - L'inspection examine-t-elle la racine des soudures, ou seulement la tôle ?
      - Les réparations ont-elles été faites avec le métal d'apport prescrit et une nuance bas carbone ou stabilisée ?
    prevalence: rare
    basis: General engineering knowledge of internal corrosion and its inspection.
    status: draft
    applies:
      not_equipment: [warehouse, conveyor, silo, mill]
      material: [metal]
      substance: [corrosive, acid, aqueous]
    effect: Groove along a weld
    effect_fr: Sillon le long d'une soudure
    causes:
      - id: filler-less-resistant
        event: Filler less resistant than the plate is used
        fr: Un métal d'apport moins résistant que la tôle est employé
        measures: [welding-procedure]
      - id: weld-heat-sensitises
        event: Welding heat sensitises the steel or leaves an oxide tint
        fr: La chaleur de soudage sensibilise l'acier ou laisse une coloration d'oxyde
        measures: [resistant-material]
    measures: [periodic-inspection]
    releases: {small-leak: [], large-leak: []}

  cooling-water-corrosion:
    name: Corrosion from the cooling-water or steam side
    fr: Corrosion côté eau de refroidissement ou côté vapeur
    type: corrosion
    description: >-
      Oxygen, chlorides and scale in water or condensate pit thin tubes from the utility side, most of all where the
      flow is slow and the wall hot. The first hole joins two systems that were meant to stay apart, and the mixture is
      often more corrosive than either.
    description_fr: >-
      L'oxygène, les chlorures et le tartre de l'eau ou des condensats piquent les tubes minces côté utilité, surtout là
      où le débit est faible et la paroi chaude. Le premier trou met en communication deux circuits qui devaient rester
      séparés, et le mélange est souvent plus corrosif que chacun d'eux.
    questions:
      - Which way would a leak flow, running and stopped, and what would it form?
      - How many tubes are already plugged, and is the number growing?
    questions_fr:
      - Dans quel sens irait une fuite, en marche et à l'arrêt, et que formerait-elle ?
      - Combien de tubes sont déjà bouchés, et ce nombre augmente-t-il ?
    prevalence: frequent
    basis: General engineering knowledge of internal corrosion and its inspection.
    status: draft
    applies:
      material: [metal, glass-lined, rubber-lined]
      any:
        - equipment: [heat-exchanger, boiler]
        - equipment: [reactor, pressure-vessel, compressor, mixer]
          features: [cooled]
          material: [carbon-steel, low-alloy-steel]
    effect: Tube, coil or jacket wall pierced
    effect_fr: Percement d'un tube, d'un serpentin ou d'une double enveloppe
    causes:
      - id: water-quality-drifts
        event: Water quality drifts
        fr: La qualité de l'eau dérive
        measures: [water-treatment]
      - id: water-throttled
        event: Water flow is throttled and the tubes scale up
        fr: Le débit d'eau est réduit et les tubes s'entartrent
        measures: [periodic-cleaning]
      - id: left-wet-when-idle
        event: Equipment is left wet and aerated while idle
        fr: L'équipement reste humide et aéré à l'arrêt
        measures: [lay-up-procedure]
    measures: [tube-inspection]
    releases: {tube-leak: []}

  vapour-space-corrosion:
    name: Corrosion of the roof and vapour space of a tank
    fr: Corrosion du toit et du ciel gazeux d'un réservoir
    type: corrosion
    description: >-
      Moist air breathed in condenses under the roof and takes up acid or sulphur vapours. The thin roof plates corrode
      from below while the wetted shell stays sound. Holes let vapour out and air or sparks in, and the roof may no
      longer bear a person.
    description_fr: >-
      L'air humide aspiré se condense sous le toit et absorbe les vapeurs acides ou soufrées. Les tôles minces du toit
      se corrodent par-dessous alors que la robe mouillée reste saine. Les trous laissent sortir les vapeurs et entrer
      l'air ou des étincelles, et le toit peut ne plus porter une personne.
    questions:
      - Is the roof measured before anyone walks or works on it?
      - Has the use of blanketing gas risen without a reason?
    questions_fr:
      - L'épaisseur du toit est-elle mesurée avant que l'on y marche ou y travaille ?
      - La consommation de gaz d'inertage a-t-elle augmenté sans raison ?
    prevalence: occasional
    basis: General engineering knowledge of internal corrosion and its inspection.
    status: draft
    applies:
      equipment: [storage-tank, sump]
      substance: [sulphur-bearing, acid, chloride-bearing, crude-oil, heavy-fuel-oil, sulphur]
      material: [metal]
    effect: Roof and top course holed
    effect_fr: Percement du toit et de la virole supérieure
    gate: and
    causes:
      - id: moisture-condenses-on-roof
        event: Moisture condenses under the roof
        fr: De l'humidité se condense sous le toit
      - id: acid-vapour-above-liquid
        condition: Acid or sulphur vapours above the liquid
        fr: Vapeurs acides ou soufrées au-dessus du liquide
    measures: [internal-coating, thickness-monitoring]
    releases: {vent-release: []}

measures:
  insulating-joints:
    name: Insulating kits between unlike metals
    fr: Joints isolants entre métaux différents
    type: passive

  injection-quill:
    name: Injection quill or mixer with a resistant spool downstream
    fr: Canne d'injection ou mélangeur avec manchette résistante en aval
    type: passive

  biocide-treatment:
    name: Biocide treatment with microbial counts
    fr: Traitement biocide avec suivi microbiologique
    type: procedure
