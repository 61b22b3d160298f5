# Substances that polymerise, decompose or explode by themselves. Model-written drafts.
format: causetree-expertise/1

cause_sources:
  inhibitor-loss-polymerisation:
    name: Polymerisation of a monomer that has lost its inhibitor
    fr: Polymérisation d'un monomère privé de son inhibiteur
    type: high-pressure
    description: >-
      Inhibitor is used up with time, faster when warm, and is left behind by distillation or freezing. Common
      inhibitors also need dissolved oxygen, so pure nitrogen can defeat them. Polymerisation then heats the unstirred
      mass until it boils, while polymer blocks the vents.
    description_fr: >-
      L'inhibiteur se consomme avec le temps, d'autant plus vite qu'il fait chaud, et il ne suit pas le monomère qui
      distille ou qui gèle. Les inhibiteurs courants ont aussi besoin d'oxygène dissous : l'azote pur peut donc les
      rendre inopérants. La polymérisation chauffe alors la masse non agitée jusqu'à l'ébullition, tandis que le
      polymère bouche les évents.
    questions:
      - How often are inhibitor and polymer content measured, during shutdowns too?
      - Would the temperature probes see a warm layer at the top?
      - Does this inhibitor need oxygen?
    questions_fr:
      - À quelle fréquence mesure-t-on les teneurs en inhibiteur et en polymère, y compris pendant les arrêts ?
      - Les sondes de température verraient-elles une couche chaude en surface ?
      - Cet inhibiteur a-t-il besoin d'oxygène ?
    prevalence: frequent
    basis: General engineering knowledge of unstable and polymerising substances.
    status: draft
    applies:
      substance: [polymerising]
      not_equipment: [furnace, flare, conveyor, mill, silo]
    effect: Runaway polymerisation
    effect_fr: Emballement de polymérisation
    causes:
      - id: monomer-stored-too-long
        event: Monomer kept beyond the life of its inhibitor
        fr: Monomère conservé au-delà de la durée d'action de son inhibiteur
        measures: [inhibitor-monitoring]
      - id: monomer-cooling-lost
        event: Cooling or circulation of the monomer stops
        fr: Arrêt du refroidissement ou de la circulation du monomère
        frequency: 0.1/yr
        basis: utility-loss
      - id: inhibitor-dosing-stops
        event: Inhibitor dosing pump stops
        fr: Arrêt de la pompe doseuse d'inhibiteur
        frequency: 0.1/yr
        basis: pump-failure
        measures: [low-flow-alarm]
      - id: monomer-thawed-with-steam
        event: Frozen monomer thawed with strong heat
        fr: Monomère gelé réchauffé trop fortement
        frequency: 0.01/yr
        basis: rare-task-error
        measures: [limited-heating-medium]
    measures: [high-temperature-alarm, reaction-quench]
    releases:
      tank-failure: [runaway-relief]
      vent-release: []

  contaminant-started-polymerisation:
    name: Polymerisation started by a contaminant
    fr: Polymérisation amorcée par un contaminant
    type: high-pressure
    description: >-
      Traces of base, acid, amine, peroxide or rust start some monomers whatever their inhibitor content. Epoxides,
      aldehydes, acrylics, isocyanates and hydrogen cyanide are the most sensitive. The reaction may creep for hours, in
      a tank or a wagon already on its way, before it runs away.
    description_fr: >-
      Des traces de base, d'acide, d'amine, de peroxyde ou de rouille amorcent certains monomères quelle que soit leur
      teneur en inhibiteur. Époxydes, aldéhydes, acryliques, isocyanates et cyanure d'hydrogène sont les plus sensibles.
      La réaction peut couver des heures, dans un bac ou un wagon déjà parti, avant de s'emballer.
    questions:
      - Which substances start this monomer, and which of them share a line, vent or nitrogen supply with it?
      - How is equipment proved clean and dry after washing?
    questions_fr:
      - >-
        Quelles substances amorcent ce monomère, et lesquelles partagent avec lui une ligne, un évent ou un réseau
        d'azote ?
      - Comment prouve-t-on que l'équipement est propre et sec après lavage ?
    prevalence: occasional
    basis: General engineering knowledge of unstable and polymerising substances.
    status: draft
    applies:
      substance: [polymerising, epoxide, isocyanate]
      equipment: [storage-tank, pressure-vessel, reactor, column, loading-station, cylinder, pipe, mixer]
    effect: Runaway polymerisation
    effect_fr: Emballement de polymérisation
    causes:
      - id: cleaning-agent-left
        event: Cleaning agent or rust left after maintenance
        fr: Produit de nettoyage ou rouille laissé après des travaux
        frequency: 0.01/yr
        basis: rare-task-error
        measures: [cleanliness-check]
      - id: scrubber-liquor-drawn-back
        event: Scrubber liquor drawn back through the vent
        fr: Solution de lavage aspirée par l'évent
        measures: [siphon-break]
      - id: monomer-delivered-contaminated
        event: Contaminated monomer delivered
        fr: Livraison d'un monomère contaminé
        measures: [delivery-check]
    measures: [reaction-quench]
    releases:
      vessel-rupture: [runaway-relief]
      relief-discharge: []

  popcorn-polymer-growth:
    name: Popcorn polymer splitting stagnant equipment
    fr: Polymère pop-corn faisant éclater un équipement sans circulation
    type: high-pressure
    description: >-
      In concentrated dienes, oxygen and rust seed a hard polymer that grows by feeding on the monomer around it. It
      swells with enough force to split pipes and exchanger shells, and no pressure gauge shows it. Dead legs, idle
      spares and relief inlets, which inhibitor does not reach, are where it grows.
    description_fr: >-
      Dans les diènes concentrés, l'oxygène et la rouille font germer un polymère dur qui croît en consommant le
      monomère environnant. Il gonfle avec assez de force pour fendre tuyauteries et calandres, sans qu'aucun manomètre
      ne le montre. Il se développe dans les bras morts, les équipements de secours à l'arrêt et les entrées de soupape,
      où l'inhibiteur n'arrive pas.
    questions:
      - Which dead legs exist, including those made for a few weeks by a pump out of service?
      - Is all seed polymer removed and the steel passivated before restart?
    questions_fr:
      - Quels bras morts existent, y compris ceux que crée pour quelques semaines une pompe hors service ?
      - Tous les germes de polymère sont-ils retirés et l'acier passivé avant le redémarrage ?
    prevalence: occasional
    basis: General engineering knowledge of unstable and polymerising substances.
    status: draft
    applies:
      substance: [conjugated-diene, butadiene]
      equipment: [pipe, column, heat-exchanger, pressure-vessel, pump]
    effect: Swelling from within
    effect_fr: Gonflement interne
    gate: and
    causes:
      - id: popcorn-seeded
        event: Seeds form or remain
        fr: Formation ou persistance de germes
        causes:
          - id: oxygen-left-in-diene
            event: Air left in after opening
            fr: Air resté après une ouverture
            frequency: 0.01/yr
            basis: rare-task-error
            measures: [inert-purge]
          - id: old-popcorn-left
            event: Old polymer left after cleaning
            fr: Ancien polymère laissé après nettoyage
            frequency: 0.01/yr
            basis: rare-task-error
            measures: [cleanliness-check]
      - id: diene-stagnant
        condition: Monomer stagnant in a dead leg
        fr: Monomère stagnant dans un bras mort
        measures: [stagnant-line-flushing]
    releases:
      pipe-rupture: []

  distillation-residue-decomposition:
    name: Decomposition of a concentrated distillation residue
    fr: Décomposition d'un résidu de distillation concentré
    type: high-pressure
    description: >-
      Distillation concentrates whatever is heavy and unstable, and keeps it against the hottest surface. Nitro
      compounds, peroxides, salts and tars that are harmless when dilute can then decompose violently. Losing vacuum
      raises the boiling point, and old sludge can explode when it is heated for cleaning.
    description_fr: >-
      La distillation concentre tout ce qui est lourd et instable, et le maintient contre la surface la plus chaude.
      Dérivés nitrés, peroxydes, sels et goudrons, inoffensifs dilués, peuvent alors se décomposer violemment. La perte
      du vide élève le point d'ébullition, et de vieilles boues peuvent exploser quand on les chauffe pour nettoyer.
    questions:
      - Has the real residue been tested, at its most concentrated and after ageing?
      - What builds up, and where, during total reflux or with the purge closed?
    questions_fr:
      - Le résidu réel a-t-il été testé, à sa concentration maximale et après vieillissement ?
      - Qu'est-ce qui s'accumule, et où, en reflux total ou purge fermée ?
    prevalence: frequent
    basis: General engineering knowledge of unstable and polymerising substances.
    status: draft
    applies:
      any:
        - equipment: [column, evaporator]
        - equipment: [reactor]
          features: [heated]
          substance: [thermally-unstable, decomposition, nitro-compound]
    effect: Overpressure by decomposition
    effect_fr: Surpression par décomposition
    causes:
      - id: distilled-too-far
        event: Distillation taken too far
        fr: Distillation poussée trop loin
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [low-level-trip]
      - id: still-vacuum-lost
        event: Vacuum lost with the heating on
        fr: Perte du vide avec le chauffage en marche
        frequency: 0.1/yr
        basis: pump-failure
        measures: [high-temperature-trip]
      - id: unstable-impurity-fed
        event: Feed carries an unusual unstable impurity
        fr: Charge contenant une impureté instable inhabituelle
        measures: [charge-analysis]
      - id: sludge-heated
        event: Old sludge heated to soften it
        fr: Vieilles boues chauffées pour les ramollir
        frequency: 0.01/yr
        basis: rare-task-error
        measures: [reaction-hazard-testing]
    measures: [reaction-quench]
    releases:
      vessel-rupture: [runaway-relief]
      internal-explosion: []

  peroxide-build-up:
    name: Explosion of peroxides formed in contact with air
    fr: Explosion de peroxydes formés au contact de l'air
    type: high-pressure
    description: >-
      Ethers, dienes and some other solvents slowly take up oxygen and form peroxides. These concentrate on evaporation,
      or separate as crystals or a heavy layer. Heat, friction or the opening of an old container then sets them off.
    description_fr: >-
      Les éthers, les diènes et certains autres solvants fixent lentement l'oxygène et forment des peroxydes. Ceux-ci se
      concentrent par évaporation, ou se séparent en cristaux ou en couche dense. La chaleur, un frottement ou
      l'ouverture d'un vieux récipient les fait alors exploser.
    questions:
      - Are peroxides measured before any distillation, in recycled solvent too?
      - Where is the oldest stock, and is it still stabilised?
    questions_fr:
      - Dose-t-on les peroxydes avant toute distillation, y compris dans le solvant recyclé ?
      - Où se trouve le stock le plus ancien, et est-il encore stabilisé ?
    prevalence: occasional
    basis: General engineering knowledge of unstable and polymerising substances.
    status: draft
    applies:
      substance: [peroxide-forming]
      not_equipment: [furnace, flare, conveyor, mill, silo]
    effect: Explosion overpressure
    effect_fr: Surpression d'explosion
    gate: and
    causes:
      - id: peroxides-present
        condition: Peroxides have built up
        fr: Des peroxydes se sont accumulés
        measures: [peroxide-testing]
        causes:
          - id: long-contact-with-air
            condition: Long storage in contact with air
            fr: Stockage prolongé au contact de l'air
          - id: stabiliser-removed
            condition: Recycled solvent without stabiliser
            fr: Solvant recyclé sans stabilisant
      - id: peroxides-set-off
        event: Peroxides heated or disturbed
        fr: Peroxydes chauffés ou sollicités
        causes:
          - id: solvent-boiled-down
            event: Solvent boiled down to a small volume
            fr: Solvant concentré à faible volume
          - id: old-deposit-disturbed
            event: Old container or deposit disturbed
            fr: Manipulation d'un vieux récipient ou d'un dépôt
    releases:
      internal-explosion: []

  catalysed-decomposition:
    name: Decomposition of a peroxide or oxidiser catalysed by contamination
    fr: Décomposition d'un peroxyde ou d'un comburant catalysée par une contamination
    type: high-pressure
    description: >-
      Rust, metal salts, alkali or dirt make hydrogen peroxide, organic peroxides and chlorinated oxidisers decompose at
      room temperature. The heat speeds the reaction up, and the gas soon exceeds any normal vent. A small amount
      returned to the stock, or one wrong fitting, is enough.
    description_fr: >-
      La rouille, les sels métalliques, les bases ou les salissures décomposent à température ambiante le peroxyde
      d'hydrogène, les peroxydes organiques et les comburants chlorés. La chaleur accélère la réaction, et le gaz
      dépasse vite la capacité d'un évent ordinaire. Il suffit d'un peu de produit remis dans le stock, ou d'un seul
      raccord inadapté.
    questions:
      - Are all wetted parts, hoses and tools kept for this product alone?
      - How would a slow rise in temperature be seen, and how is the product then diluted or dumped?
    questions_fr:
      - Toutes les pièces en contact, les flexibles et les outils sont-ils réservés à ce seul produit ?
      - Comment verrait-on une lente montée en température, et comment le produit serait-il alors dilué ou évacué ?
    prevalence: frequent
    basis: General engineering knowledge of unstable and polymerising substances.
    status: draft
    applies:
      not_equipment: [furnace, flare, compressor]
      any:
        - {substance: [hydrogen-peroxide, organic-peroxide, sodium-hypochlorite, dilute-sodium-hypochlorite, bleach,
            self-reactive]}
        - {substance: [oxidiser], state: [solid]}
    effect: Overpressure by decomposition
    effect_fr: Surpression par décomposition
    causes:
      - id: product-returned-to-stock
        event: Used or spilt product returned to the stock
        fr: Produit utilisé ou répandu remis dans le stock
        frequency: 0.01/yr
        basis: rare-task-error
      - id: dirty-transfer-equipment
        event: Dirty hose, pump or container used
        fr: Emploi d'un flexible, d'une pompe ou d'un récipient souillé
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [dedicated-equipment]
      - id: catalytic-metal-fitted
        event: Part of the wrong metal, or not passivated, fitted
        fr: Montage d'une pièce d'un métal inadapté ou non passivée
        frequency: 0.01/yr
        basis: rare-task-error
        measures: [cleanliness-check]
    measures: [reaction-quench]
    releases:
      tank-failure: [runaway-relief]
      vent-release: []

  self-accelerating-decomposition:
    name: Unstable product kept above its self-accelerating decomposition temperature
    fr: Produit instable conservé au-dessus de sa température de décomposition auto-accélérée
    type: high-pressure
    description: >-
      Organic peroxides and self-reactive substances always give off a little heat. Above a temperature that falls as
      the package or the stack gets larger, that heat no longer escapes. Containers burst hours or days later, and the
      vapours often ignite.
    description_fr: >-
      Les peroxydes organiques et les matières autoréactives dégagent toujours un peu de chaleur. Au-delà d'une
      température d'autant plus basse que l'emballage ou la pile est grand, cette chaleur ne s'évacue plus. Les
      récipients éclatent des heures ou des jours plus tard, et les vapeurs s'enflamment souvent.
    questions:
      - What is the control temperature for this size of package or tank?
      - Where does the stock go if cooling is lost for several days?
    questions_fr:
      - Quelle est la température de régulation pour cette taille d'emballage ou de cuve ?
      - Où va le stock si le froid manque pendant plusieurs jours ?
    prevalence: frequent
    basis: General engineering knowledge of unstable and polymerising substances.
    status: draft
    applies:
      any:
        - equipment: [warehouse, storage-tank, loading-station, silo, pressure-vessel, mixer, pipe, pump, dryer, filter,
            cylinder]
          substance: [organic-peroxide, self-reactive]
        - equipment: [warehouse, storage-tank, loading-station, silo, pressure-vessel, mixer, pipe, pump, dryer, filter,
            cylinder]
          substance: [thermally-unstable]
          temperature: {min: 30 °C}
    effect: Overpressure by decomposition
    effect_fr: Surpression par décomposition
    causes:
      - id: cold-store-fails
        event: Cold store loses power
        fr: Perte d'alimentation de la chambre froide
        frequency: 0.1/yr
        basis: utility-loss
        measures: [backup-power, high-temperature-alarm]
      - id: left-in-the-warm
        event: Product left in the sun or beside a heater
        fr: Produit laissé au soleil ou près d'un chauffage
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [operator-rounds]
      - id: packed-while-hot
        event: Product packed or stored while still hot
        fr: Produit emballé ou stocké encore chaud
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [cool-before-packing]
      - id: drums-being-melted
        condition: Product kept molten or warmed in a hot box
        fr: Produit maintenu fondu ou réchauffé en étuve
        measures: [temperature-control, high-temperature-trip]
    releases:
      vessel-rupture: []
      storage-fire: []

  nitrate-detonation:
    name: Detonation of heated, confined or contaminated ammonium nitrate
    fr: Détonation de nitrate d'ammonium chauffé, confiné ou contaminé
    type: high-pressure
    description: >-
      Clean, cool ammonium nitrate is hard to set off. Chlorides, organic matter, some metals and acidity sensitise it,
      and it can detonate when it is then heated in a confined place. Melt running into a drain during a fire, heaps of
      rejects and hot solution standing in a pump or pipe are the known settings.
    description_fr: >-
      Le nitrate d'ammonium propre et froid est difficile à amorcer. Les chlorures, les matières organiques, certains
      métaux et l'acidité le sensibilisent, et il peut alors détoner s'il est chauffé en milieu confiné. Produit fondu
      coulant dans un caniveau lors d'un incendie, tas de rebuts et solution chaude stagnant dans une pompe ou une
      tuyauterie sont les situations connues.
    questions:
      - What can burn in or near the store, counting the building and the vehicles?
      - Where do sweepings and off-specification product go, and how soon are they made inert?
    questions_fr:
      - Qu'est-ce qui peut brûler dans le magasin ou à proximité, bâtiment et engins compris ?
      - Où vont les balayures et les produits hors spécification, et dans quel délai sont-ils inertés ?
    prevalence: occasional
    basis: General engineering knowledge of unstable and polymerising substances.
    status: draft
    applies:
      substance: [ammonium-nitrate, off-spec-ammonium-nitrate, fertiliser]
    effect: Detonation
    effect_fr: Détonation
    gate: and
    causes:
      - id: nitrate-strongly-heated
        event: Nitrate strongly heated
        fr: Nitrate fortement chauffé
        causes:
          - id: fire-reaches-nitrate
            event: Fire in a vehicle, conveyor or stored goods
            fr: Incendie d'un engin, d'un convoyeur ou de marchandises
            measures: [segregated-storage, fire-detection]
          - id: hot-work-on-nitrate
            event: Hot work on a part that holds nitrate
            fr: Travail par point chaud sur une pièce contenant du nitrate
            frequency: 0.01/yr
            basis: rare-task-error
            measures: [hot-work-permit]
          - id: nitrate-solution-stagnates
            event: Hot solution left standing with the heating on
            fr: Solution chaude laissée stagnante avec le chauffage en marche
            frequency: 0.01/yr
            basis: rare-task-error
            measures: [high-temperature-trip]
      - id: nitrate-sensitised
        condition: Nitrate contaminated, acidic or confined
        fr: Nitrate contaminé, acide ou confiné
        measures: [reject-handling]
    releases:
      mass-explosion: []

  energetic-material-initiation:
    name: Explosive or pyrotechnic material set off by friction, impact or a spark
    fr: Amorçage d'une matière explosive ou pyrotechnique par frottement, choc ou étincelle
    type: high-pressure
    description: >-
      Mixing, pressing, scraping, dropping or dismantling can put enough energy into a small spot to start the whole
      quantity. Material that has dried out, aged or crept into threads is more sensitive than its data sheet says. The
      explosion then passes to any stock within reach.
    description_fr: >-
      Mélanger, comprimer, gratter, laisser tomber ou démonter peut concentrer en un point assez d'énergie pour amorcer
      toute la quantité présente. Une matière desséchée, vieillie ou infiltrée dans des filetages est plus sensible que
      ne l'indique sa fiche. L'explosion se transmet ensuite à tout stock à sa portée.
    questions:
      - How sensitive is the material in its worst state, dry or as waste?
      - Are the quantities and the people present within the limits set for each room?
    questions_fr:
      - Quelle est la sensibilité de la matière dans son état le plus défavorable, sèche ou à l'état de déchet ?
      - Les quantités et les personnes présentes respectent-elles les limites fixées pour chaque local ?
    prevalence: frequent
    basis: General engineering knowledge of unstable and polymerising substances.
    status: draft
    applies:
      any:
        - {substance: [explosive, nitrocellulose]}
        - {substance: [oxidiser], state: [solid], with_substance: [combustible], equipment: [mixer, mill, dryer]}
    effect: Explosion overpressure
    effect_fr: Surpression d'explosion
    causes:
      - id: grit-in-composition
        event: Foreign body or metal contact in a machine
        fr: Corps étranger ou contact métallique dans une machine
        measures: [foreign-body-removal]
      - id: energetic-item-dropped
        event: Material dropped, dragged or scraped
        fr: Matière échappée, traînée ou grattée
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [soft-tools]
      - id: spark-to-composition
        event: Static discharge from a person or a container
        fr: Décharge électrostatique d'une personne ou d'un récipient
        measures: [earthing-bonding]
      - id: desensitiser-lost
        event: Material handled after its wetting agent has evaporated
        fr: Matière manipulée après évaporation de son agent mouillant
        measures: [stock-condition-check]
    releases:
      mass-explosion: [quantity-limits, safety-distance]
      storage-fire: []

  gas-decomposition-flame:
    name: Explosive decomposition of acetylene, ethylene oxide or compressed ethylene
    fr: Décomposition explosive d'acétylène, d'oxyde d'éthylène ou d'éthylène comprimé
    type: high-pressure
    description: >-
      Some gases carry a flame with no air at all. A hot spot, sudden compression or a flashback starts the
      decomposition, which multiplies the pressure and can become a detonation in a pipe. A heated acetylene cylinder
      may burst long after the fire is out.
    description_fr: >-
      Certains gaz propagent une flamme sans aucun apport d'air. Un point chaud, une compression brutale ou un retour de
      flamme amorce la décomposition, qui multiplie la pression et peut devenir une détonation dans une tuyauterie. Une
      bouteille d'acétylène chauffée peut éclater longtemps après l'extinction du feu.
    questions:
      - At what pressure and dilution does the gas stop being able to decompose?
      - "Where can a hot spot arise: a dry pump, rust, a leak into insulation?"
    questions_fr:
      - À quelle pression et à quelle dilution le gaz cesse-t-il de pouvoir se décomposer ?
      - "Où un point chaud peut-il apparaître : pompe à sec, rouille, fuite dans un calorifuge ?"
    prevalence: occasional
    basis: >-
      General engineering knowledge of unstable and polymerising substances. The bounds under which it applies are
      unverified screening values.
    status: draft
    applies:
      any:
        - {substance: [acetylene, ethylene-oxide, terminal-alkyne]}
        - {substance: [ethylene], pressure: {min: 40 barg}}
    effect: Explosion overpressure
    effect_fr: Surpression d'explosion
    gate: and
    causes:
      - id: decomposition-started
        event: Local heating of the gas
        fr: Échauffement local du gaz
        causes:
          - id: machine-hot-spot
            event: Pump or compressor overheats
            fr: Surchauffe d'une pompe ou d'un compresseur
            measures: [high-temperature-trip]
          - id: gas-compressed-suddenly
            event: Valve opened quickly onto a closed section
            fr: Ouverture rapide d'une vanne sur un tronçon fermé
            frequency: 0.1/yr
            basis: frequent-task-error
            measures: [slow-pressurisation]
          - id: flame-heats-wall
            event: Small fire or hot work heats the wall
            fr: Paroi chauffée par un petit feu ou un travail par point chaud
            measures: [hot-work-permit]
      - id: gas-decomposable
        condition: Gas in its decomposable range
        fr: Gaz dans son domaine de décomposition
    releases:
      internal-explosion: [pressure-rated-design]
      pipe-rupture: []

  unstable-by-product-build-up:
    name: Build-up of an explosive trace by-product
    fr: Accumulation d'un sous-produit explosif présent à l'état de traces
    type: high-pressure
    description: >-
      Traces that pass unnoticed collect where liquid evaporates or gas cools: nitrogen trichloride in chlorine,
      acetylides and azides on copper, nitrite and nitrate salts in vent lines, hydrocarbons in liquid oxygen. Months of
      build-up explode on warming, draining or a knock. A change in raw material often starts it.
    description_fr: >-
      Des traces qui passent inaperçues s'accumulent là où un liquide s'évapore ou un gaz se refroidit : trichlorure
      d'azote dans le chlore, acétylures et azotures sur le cuivre, nitrites et nitrates dans les évents, hydrocarbures
      dans l'oxygène liquide. Des mois d'accumulation explosent lors d'un réchauffage, d'une vidange ou d'un choc. Un
      changement de matière première en est souvent l'origine.
    questions:
      - Which unstable compounds can the impurities form, and where would they collect?
      - Is that place purged and analysed, and is it ever boiled dry?
    questions_fr:
      - Quels composés instables les impuretés peuvent-elles former, et où s'accumuleraient-ils ?
      - Cet endroit est-il purgé et analysé, et lui arrive-t-il d'être évaporé à sec ?
    prevalence: rare
    basis: General engineering knowledge of unstable and polymerising substances.
    status: draft
    applies:
      any:
        - equipment: [heat-exchanger, column]
        - equipment: [scrubber]
        - equipment: [pressure-vessel, pipe, filter, reactor, sump, compressor, storage-tank]
      substance: [chlorine, sodium-hypochlorite, acetylene, nitric-acid, nitrate-nitrite, azo-hydrazine, nitro-compound,
        oxygen, nitrogen-dioxide, nitric-oxide]
    effect: Explosion overpressure
    effect_fr: Surpression d'explosion
    gate: and
    causes:
      - id: by-product-collected
        condition: Unstable by-product has collected
        fr: Un sous-produit instable s'est accumulé
        causes:
          - id: precursor-in-feed
            condition: Precursor present in the feed
            fr: Précurseur présent dans la charge
            measures: [charge-analysis]
          - id: heavy-purge-too-small
            condition: Purge of heavy ends too small or closed
            fr: Purge des lourds insuffisante ou fermée
            measures: [stagnant-line-flushing]
      - id: by-product-set-off
        event: Deposit warmed or disturbed
        fr: Dépôt réchauffé ou sollicité
        causes:
          - id: heel-evaporated
            event: Heel evaporated at shutdown
            fr: Évaporation du fond lors d'un arrêt
            frequency: 0.01/yr
            basis: rare-task-error
          - id: deposit-struck
            event: Deposit struck or scraped during maintenance
            fr: Dépôt heurté ou gratté pendant des travaux
            measures: [work-permit]
    releases:
      internal-explosion: []

  powder-decomposition-in-drying:
    name: Decomposition of a powder during drying, milling or blending
    fr: Décomposition d'une poudre au séchage, au broyage ou au mélange
    type: high-pressure
    description: >-
      A bed of powder insulates itself, so it decomposes at a lower temperature than a small laboratory sample. Some
      powders, once started by a rubbing blade, deflagrate through their whole mass without air. Vacuum and nitrogen do
      not stop this, and the gas bursts a closed machine.
    description_fr: >-
      Un lit de poudre s'isole lui-même et se décompose donc à une température plus basse qu'un petit échantillon de
      laboratoire. Certaines poudres, une fois amorcées par une pale qui frotte, déflagrent dans toute leur masse sans
      air. Ni le vide ni l'azote n'arrêtent ce phénomène, et les gaz font éclater une machine fermée.
    questions:
      - Was the safe temperature found for this bulk, this duration and a badly washed cake?
      - Has the powder been tested for deflagration and for sensitivity to impact?
    questions_fr:
      - La température sûre a-t-elle été établie pour ce volume, cette durée et un gâteau mal lavé ?
      - La poudre a-t-elle été testée en déflagration et en sensibilité au choc ?
    prevalence: frequent
    basis: General engineering knowledge of unstable and polymerising substances.
    status: draft
    applies:
      any:
        - equipment: [dryer]
        - equipment: [mill, mixer, conveyor]
          substance: [thermally-unstable, decomposition, oxidiser]
          state: [solid]
    effect: Overpressure by decomposition
    effect_fr: Surpression par décomposition
    causes:
      - id: powder-being-heated
        condition: Powder being heated
        fr: Poudre en cours de chauffage
        measures: [temperature-control, high-temperature-trip]
      - id: powder-left-in-hot-machine
        event: Powder left in the hot machine during a stop
        fr: Poudre laissée dans la machine chaude pendant un arrêt
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [hold-time-limit]
      - id: blade-rubs-in-powder
        event: Blade or foreign body rubs in the powder
        fr: Frottement d'une pale ou d'un corps étranger dans la poudre
        measures: [foreign-body-removal]
      - id: impure-cake-dried
        event: Impure or badly washed product loaded
        fr: Chargement d'un produit impur ou mal lavé
        measures: [charge-analysis]
    releases:
      vessel-rupture: [runaway-relief]
      vent-release: []

measures:
  inhibitor-monitoring:
    name: Regular analysis of inhibitor, oxygen and polymer content
    fr: Analyse régulière des teneurs en inhibiteur, en oxygène et en polymère
    type: procedure

  cleanliness-check:
    name: Check that equipment is clean, dry and compatible before filling
    fr: Vérification de la propreté, de la siccité et de la compatibilité avant remplissage
    type: procedure

  siphon-break:
    name: Siphon break or catch pot
    fr: Casse-siphon ou pot de garde
    type: passive

  stagnant-line-flushing:
    name: Regular flushing of places where product stagnates
    fr: Rinçage régulier des zones où le produit stagne
    type: procedure

  peroxide-testing:
    name: Peroxide test and limit on storage time
    fr: Test de peroxydes et durée de stockage limitée
    type: procedure

  dedicated-equipment:
    name: Lines, hoses and pumps kept for one product
    fr: Lignes, flexibles et pompes réservés à un seul produit
    type: passive

  cool-before-packing:
    name: Temperature check before packing or storing
    fr: Contrôle de la température avant emballage ou stockage
    type: procedure

  segregated-storage:
    name: Storage apart from combustible and incompatible goods
    fr: Stockage séparé des matières combustibles et incompatibles
    type: passive

  reject-handling:
    name: Rejects and sweepings kept apart and promptly made inert
    fr: Rebuts et balayures isolés et rapidement inertés
    type: procedure

  foreign-body-removal:
    name: Screen and magnet ahead of the machine
    fr: Tamis et aimant en amont de la machine
    type: passive

  soft-tools:
    name: Wet cleaning, soft tools and set handling methods
    fr: Nettoyage humide, outils non agressifs et gestes prescrits
    type: procedure

  stock-condition-check:
    name: Check of the age, packaging and stability of the stock
    fr: Contrôle de l'âge, de l'emballage et de la stabilité du stock
    type: inspection

  quantity-limits:
    name: Limit on the quantity in each room or cell
    fr: Quantité limitée dans chaque local ou cellule
    type: procedure

  slow-pressurisation:
    name: Slow pressurisation through a small bypass
    fr: Mise en pression lente par un petit bipasse
    type: procedure
