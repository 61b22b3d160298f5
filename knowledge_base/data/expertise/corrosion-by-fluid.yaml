# Loss of wall to particular fluids: acids, salts, sulphur and chlorine. Model-written drafts.
format: causetree-expertise/1

cause_sources:
  acid-dilution-attack:
    name: Attack on steel by concentrated acid that is diluted or moving fast
    fr: Attaque de l'acier par un acide concentré dilué ou en écoulement rapide
    type: corrosion
    description: >-
      Steel holds strong sulphuric acid or anhydrous hydrogen fluoride only thanks to a soft film of salt. Water, warmth
      or turbulence removes the film and the attack becomes very fast, in a band at the liquid level or a groove under
      the inlet. It also gives off hydrogen, which collects under the roof.
    description_fr: >-
      L'acier ne contient l'acide sulfurique concentré ou le fluorure d'hydrogène anhydre que grâce à un film de sel
      fragile. L'eau, la chaleur ou la turbulence enlève ce film et l'attaque devient très rapide, en bande au niveau du
      liquide ou en sillon sous l'arrivée. Elle dégage aussi de l'hydrogène, qui s'accumule sous le toit.
    questions:
      - >-
        How can water get in: moist air, rain, rinsing or weak spent acid?
      - Is the wall scanned at the usual liquid level, under the inlet and after valves?
    questions_fr:
      - >-
        Par où l'eau peut-elle entrer : air humide, pluie, rinçage ou acide usé faible ?
      - La paroi est-elle contrôlée au niveau habituel du liquide, sous l'arrivée et en aval des vannes ?
    prevalence: frequent
    basis: General engineering knowledge of corrosion by process fluids.
    status: draft
    applies:
      not_equipment: [warehouse, conveyor, silo, mill]
      material: [carbon-steel, low-alloy-steel, cast-iron, stainless-steel]
      substance: [sulphuric-acid, oleum, dilute-sulphuric-acid, mixed-acid, hydrogen-fluoride, hydrofluoric-acid]
    effect: Wall thinned from inside
    effect_fr: Amincissement de la paroi par l'intérieur
    causes:
      - id: acid-takes-up-water
        event: Acid takes up moisture or weak acid is received
        fr: L'acide absorbe de l'humidité ou de l'acide faible est réceptionné
        measures: [integrity-limits]
      - id: rinse-leaves-weak-acid
        event: Rinsing leaves weak acid behind
        fr: Un rinçage laisse de l'acide faible
        frequency: 0.01/yr
        basis: rare-task-error
        measures: [lay-up-procedure]
      - id: acid-film-scoured
        event: Turbulence or hydrogen bubbles scour the film
        fr: La turbulence ou des bulles d'hydrogène décapent le film
        measures: [velocity-limit]
    measures: [thickness-scanning]
    releases: {small-leak: [], large-leak: [], tank-failure: []}

  wet-chlorine-corrosion:
    name: Moisture in dry chlorine or another acid-forming chloride
    fr: Humidité dans le chlore sec ou un autre composé chloré acidogène
    type: corrosion
    description: >-
      Dry chlorine, hydrogen chloride, phosgene and reactive chlorides can be kept in ordinary steel, but a trace of
      water turns them into acid that pierces it in days. Moisture comes from failed drying, open connections or a
      scrubber. A pinhole grows quickly, because the leak draws water from the air.
    description_fr: >-
      Le chlore, le chlorure d'hydrogène, le phosgène et les chlorures réactifs secs se conservent dans l'acier
      ordinaire, mais une trace d'eau les change en un acide qui le perce en quelques jours. L'humidité vient d'un
      séchage défaillant, de raccords ouverts ou d'un laveur. Une piqûre s'agrandit vite, car la fuite capte l'eau de
      l'air.
    questions:
      - How is dryness proved in service, and after washing or a pressure test?
      - Are hoses and arms capped as soon as they are disconnected?
    questions_fr:
      - Comment l'absence d'humidité est-elle prouvée en service, et après un lavage ou une épreuve ?
      - Les flexibles et les bras sont-ils obturés dès leur déconnexion ?
    prevalence: frequent
    basis: General engineering knowledge of corrosion by process fluids.
    status: draft
    applies:
      not_equipment: [warehouse, conveyor, silo, mill]
      material: [metal, glass-lined, rubber-lined]
      substance: [chlorine, hydrogen-chloride, phosgene, chlorosilane, acyl-halide, halogenating-agent]
    effect: Wall thinned from inside
    effect_fr: Amincissement de la paroi par l'intérieur
    causes:
      - id: drying-fails
        event: Drying of the product or of the padding gas fails
        fr: Le séchage du produit ou du gaz de poussée est défaillant
        measures: [moisture-alarm]
      - id: not-dried-after-opening
        event: Equipment is put back in service damp
        fr: L'équipement est remis en service encore humide
        frequency: 0.01/yr
        basis: rare-task-error
        measures: [lay-up-procedure]
      - id: moisture-from-scrubber
        event: Moisture creeps back from a scrubber or a user
        fr: De l'humidité remonte d'un laveur ou d'un consommateur
        measures: [check-valve]
    releases: {small-leak: [], large-leak: []}

  overhead-acid-condensation:
    name: Hydrochloric acid at the first point of condensation
    fr: Acide chlorhydrique au premier point de condensation
    type: corrosion
    description: >-
      Chlorides in a heated feed give hydrogen chloride, which passes harmlessly as vapour and dissolves in the first
      drops of water. That first condensate is a strong acid, even when the water in the reflux drum reads neutral.
      Overhead lines, condenser inlets and cold spots thin locally.
    description_fr: >-
      Les chlorures d'une charge chauffée donnent du chlorure d'hydrogène, inoffensif en phase vapeur, qui se dissout
      dans les premières gouttes d'eau. Ce premier condensat est un acide fort, même si l'eau du ballon de reflux paraît
      neutre. Les lignes de tête, les entrées de condenseur et les points froids s'amincissent localement.
    questions:
      - Where does water first condense, at full and at reduced rate?
      - Are chloride, iron and pH of the condensate trended?
    questions_fr:
      - Où l'eau commence-t-elle à se condenser, à pleine charge et à charge réduite ?
      - Les chlorures, le fer et le pH du condensat sont-ils suivis en tendance ?
    prevalence: occasional
    basis: >-
      General engineering knowledge of corrosion by process fluids. The temperature limits are unverified screening
      bounds.
    status: draft
    applies:
      equipment: [column, heat-exchanger, pipe]
      material: [metal]
      substance: [crude-oil, naphtha, chloride-bearing, halogenated-organic]
      temperature: {min: 30 °C, max: 200 °C}
    effect: Wall thinned from inside
    effect_fr: Amincissement de la paroi par l'intérieur
    causes:
      - id: chloride-in-feed-rises
        event: Poor desalting or organic chlorides raise the acid load
        fr: Un mauvais dessalage ou des chlorures organiques augmentent la teneur en acide
        measures: [feed-assay]
      - id: dew-point-moves-upstream
        event: A cooler overhead moves the dew point upstream of the protection
        fr: Une tête plus froide déplace le point de rosée en amont de la protection
        measures: [integrity-limits]
      - id: neutraliser-stops
        event: Neutraliser or wash-water pump stops
        fr: La pompe de neutralisant ou d'eau de lavage s'arrête
        frequency: 0.1/yr
        basis: pump-failure
        measures: [low-flow-alarm]
    measures: [thickness-scanning]
    releases: {small-leak: [], pipe-rupture: []}

  flue-gas-dew-point:
    name: Acid dew-point corrosion in flue gas
    fr: Corrosion au point de rosée acide des fumées
    type: corrosion
    description: >-
      Sulphur and chlorine in a fuel form acids that condense on surfaces well above the dew point of water.
      Economisers, the coldest convection tubes and the casing behind the lining are eaten from the gas side, mainly at
      low load and during stops.
    description_fr: >-
      Le soufre et le chlore d'un combustible forment des acides qui se condensent sur des surfaces bien plus chaudes
      que le point de rosée de l'eau. Les économiseurs, les tubes de convection les plus froids et la tôle derrière le
      garnissage sont rongés côté fumées, surtout à faible charge et pendant les arrêts.
    questions:
      - What is the coldest metal temperature, against the acid dew point of the worst fuel?
      - Are deposits neutralised after water washing?
    questions_fr:
      - Quelle est la plus basse température de métal, comparée au point de rosée acide du pire combustible ?
      - Les dépôts sont-ils neutralisés après un lavage à l'eau ?
    prevalence: occasional
    basis: General engineering knowledge of corrosion by process fluids.
    status: draft
    applies:
      equipment: [furnace]
    effect: Cold-end tubes and casing thinned
    effect_fr: Amincissement des tubes et de l'enveloppe en zone froide
    gate: and
    causes:
      - id: fuel-holds-sulphur
        condition: Fuel holds sulphur or chlorine
        fr: Combustible soufré ou chloré
      - id: cold-end-too-cold
        event: Low load or cold feed takes the metal below the dew point
        fr: Une faible charge ou une alimentation froide amène le métal sous le point de rosée
        measures: [integrity-limits]
    measures: [tube-inspection]
    releases: {small-leak: []}

  carbon-dioxide-corrosion:
    name: Corrosion by wet carbon dioxide
    fr: Corrosion par le dioxyde de carbone humide
    type: corrosion
    description: >-
      Carbon dioxide dissolves in condensed or produced water and pits carbon steel, the more so at high pressure and in
      turbulent flow. It bites where gas first cools below its dew point and at low points of lines thought to be dry.
    description_fr: >-
      Le dioxyde de carbone se dissout dans l'eau condensée ou l'eau de gisement et creuse l'acier au carbone, d'autant
      plus que la pression et la turbulence sont fortes. Il agit là où le gaz passe sous son point de rosée et aux
      points bas de lignes que l'on croit sèches.
    questions:
      - Where can liquid water form or collect?
      - For what share of the time is the inhibitor really dosed?
    questions_fr:
      - Où de l'eau liquide peut-elle se former ou s'accumuler ?
      - Pendant quelle part du temps l'inhibiteur est-il réellement injecté ?
    prevalence: occasional
    basis: >-
      General engineering knowledge of corrosion by process fluids. The temperature limits are unverified screening
      bounds.
    status: draft
    applies:
      equipment: [pipe, pressure-vessel, column, heat-exchanger, compressor, scrubber]
      material: [carbon-steel, low-alloy-steel]
      substance: [carbon-dioxide, natural-gas, sour-gas, syngas, biogas, gas-condensate, crude-oil]
      temperature: {min: 0 °C, max: 180 °C}
    effect: Wall thinned from inside
    effect_fr: Amincissement de la paroi par l'intérieur
    gate: and
    causes:
      - id: water-drops-out
        event: Water condenses or is carried into the line
        fr: De l'eau se condense ou est entraînée dans la ligne
        measures: [moisture-alarm]
      - id: carbon-dioxide-in-stream
        condition: Carbon dioxide in the stream
        fr: Présence de dioxyde de carbone dans le flux
    measures: [corrosion-inhibitor, thickness-monitoring]
    releases: {small-leak: [], pipe-rupture: []}

  ammonium-salt-corrosion:
    name: Corrosion by ammonium salts and sour water
    fr: Corrosion par les sels d'ammonium et les eaux acides
    type: corrosion
    description: >-
      As a reactor effluent or an overhead cools, ammonium chloride and bisulphide come out as salts that draw moisture.
      Damp salt pits the metal beneath it, and a strong bisulphide solution cuts bends at speed. Air coolers and their
      outlet piping in hydrotreaters are the known victims.
    description_fr: >-
      Au refroidissement d'un effluent de réacteur ou d'une tête de colonne, le chlorure et le bisulfure d'ammonium se
      déposent en sels hygroscopiques. Le sel humide pique le métal qu'il recouvre, et une solution concentrée de
      bisulfure creuse les coudes à grande vitesse. Les aéroréfrigérants d'hydrotraitement et leurs lignes de sortie en
      sont les victimes connues.
    questions:
      - Does the wash water reach every parallel pass and stay partly liquid?
      - Have nitrogen or chloride in the feed, or the throughput, risen since the design?
    questions_fr:
      - L'eau de lavage atteint-elle chaque passe parallèle et reste-t-elle en partie liquide ?
      - L'azote ou les chlorures de la charge, ou le débit, ont-ils augmenté depuis la conception ?
    prevalence: occasional
    basis: >-
      General engineering knowledge of corrosion by process fluids. The temperature limits are unverified screening
      bounds.
    status: draft
    applies:
      equipment: [heat-exchanger, pipe, column, pressure-vessel]
      material: [metal]
      substance: [hydrogen-sulphide, sulphur-bearing, chloride-bearing]
      with_substance: [ammonia, hydrogen, amine]
      temperature: {max: 250 °C}
    effect: Wall thinned from inside
    effect_fr: Amincissement de la paroi par l'intérieur
    causes:
      - id: salts-deposit
        event: Salts deposit where too little water flows
        fr: Des sels se déposent là où l'eau manque
        measures: [wash-water]
      - id: sour-water-too-strong
        event: Sour water becomes too strong or too fast
        fr: L'eau acide devient trop concentrée ou trop rapide
        measures: [integrity-limits]
    measures: [thickness-scanning]
    releases: {tube-leak: [], pipe-rupture: []}

  sulphidation:
    name: Sulphidation of steel by hot sulphur-bearing oil or gas
    fr: Sulfuration de l'acier par une huile ou un gaz soufré chaud
    type: corrosion
    description: >-
      Sulphur compounds thin hot steel evenly, so that it ruptures instead of weeping. Carbon steel low in silicon
      corrodes several times faster than the fittings beside it, where readings are usually taken. The oil that escapes
      is often hot enough to ignite by itself.
    description_fr: >-
      Les composés soufrés amincissent uniformément l'acier chaud, qui rompt au lieu de suinter. L'acier au carbone
      pauvre en silicium se corrode plusieurs fois plus vite que les raccords voisins, où l'on prend d'habitude les
      mesures. L'huile libérée est souvent assez chaude pour s'enflammer d'elle-même.
    questions:
      - Has every single carbon-steel component been measured at least once?
      - If a hot line leaks, is the unit stopped before anyone strips the insulation?
    questions_fr:
      - Chaque élément en acier au carbone a-t-il été mesuré au moins une fois ?
      - Si une ligne chaude fuit, l'unité est-elle arrêtée avant tout décalorifugeage ?
    prevalence: frequent
    basis: >-
      General engineering knowledge of corrosion by process fluids. The temperature limits are unverified screening
      bounds.
    status: draft
    applies:
      equipment: [pipe, furnace, column, heat-exchanger, reactor, pump, pressure-vessel]
      material: [carbon-steel, low-alloy-steel]
      substance: [sulphur-bearing, hydrogen-sulphide, crude-oil, heavy-fuel-oil, diesel, kerosene, fuel-oil,
          hydrocarbons, sulphur]
      temperature: {min: 230 °C}
    effect: Wall thinned from inside
    effect_fr: Amincissement de la paroi par l'intérieur
    causes:
      - id: sulphur-or-heat-creeps-up
        event: Sulphur content or temperature creeps up
        fr: La teneur en soufre ou la température augmente peu à peu
        measures: [feed-assay]
      - id: low-silicon-spool
        event: A low-silicon spool thins faster than the measured points
        fr: Un tronçon pauvre en silicium s'amincit plus vite que les points mesurés
        measures: [alloy-verification]
    measures: [resistant-material, thickness-monitoring]
    releases: {pipe-rupture: [], large-leak: []}

  naphthenic-acid-corrosion:
    name: Naphthenic acid corrosion
    fr: Corrosion par les acides naphténiques
    type: corrosion
    description: >-
      Organic acids in some crudes dissolve steel where hot oil moves fast or where they condense, leaving sharp grooves
      with no scale. Transfer lines and vacuum-column side streams suffer most, and stainless grades without molybdenum
      are not immune.
    description_fr: >-
      Les acides organiques de certains bruts dissolvent l'acier là où l'huile chaude circule vite ou là où ils se
      condensent, en laissant des sillons nets sans dépôt. Les lignes de transfert et les soutirages de la colonne sous
      vide souffrent le plus, et les inox sans molybdène n'y échappent pas.
    questions:
      - Is the acid number known for each cut, and not only for the crude?
      - Who approves an opportunity crude?
    questions_fr:
      - L'indice d'acide est-il connu pour chaque coupe, et pas seulement pour le brut ?
      - Qui autorise le traitement d'un brut d'opportunité ?
    prevalence: rare
    basis: >-
      General engineering knowledge of corrosion by process fluids. The temperature limits are unverified screening
      bounds.
    status: draft
    applies:
      equipment: [pipe, furnace, column, heat-exchanger, pump]
      material: [carbon-steel, low-alloy-steel, stainless-steel]
      substance: [crude-oil, heavy-fuel-oil, vacuum-gas-oil, diesel]
      temperature: {min: 175 °C, max: 430 °C}
    effect: Wall thinned from inside
    effect_fr: Amincissement de la paroi par l'intérieur
    gate: and
    causes:
      - id: acidic-crude-run
        event: A more acidic crude is processed
        fr: Un brut plus acide est traité
        measures: [feed-assay]
      - id: hot-fast-cut
        condition: Hot cut in turbulent or condensing flow
        fr: Coupe chaude en écoulement turbulent ou en condensation
    measures: [resistant-material, thickness-scanning]
    releases: {small-leak: [], pipe-rupture: []}

  hot-oxidising-liquor-attack:
    name: Loss of passivity in nitric acid or carbamate service
    fr: Perte de passivité en service acide nitrique ou carbamate
    type: corrosion
    description: >-
      These fluids are held by a passive film that is stable only within narrow limits. Nitric acid attacks when it is
      too hot, of the wrong strength or condensing and boiling off again; carbamate attacks when its passivation air is
      lost. Behind a pierced liner, a carbon-steel shell goes very fast.
    description_fr: >-
      Ces fluides sont contenus par un film passif qui n'est stable que dans d'étroites limites. L'acide nitrique
      attaque s'il est trop chaud, hors de sa plage de titre, ou s'il se condense puis se revaporise ; le carbamate
      attaque dès que l'air de passivation manque. Derrière un chemisage percé, une virole en acier au carbone disparaît
      très vite.
    questions:
      - Which limits of strength, temperature and oxygen keep the metal passive?
      - Are the tell-tale holes behind liners open and checked?
    questions_fr:
      - Quelles limites de titre, de température et d'oxygène maintiennent le métal passif ?
      - Les trous témoins derrière les chemisages sont-ils dégagés et contrôlés ?
    prevalence: occasional
    basis: General engineering knowledge of corrosion by process fluids.
    status: draft
    applies:
      material: [stainless-steel, aluminium, titanium]
      any:
        - equipment: [reactor, column, heat-exchanger, pipe, pump, storage-tank, pressure-vessel]
          substance: [nitric-acid, fuming-nitric-acid, mixed-acid]
        - equipment: [reactor, column, heat-exchanger, pipe]
          substance: [ammonia]
          with_substance: [carbon-dioxide]
        - equipment: [reactor, column, heat-exchanger, pipe, pump, pressure-vessel]
          substance: [urea, ammonium-carbamate]
    effect: Wall thinned from inside
    effect_fr: Amincissement de la paroi par l'intérieur
    causes:
      - id: liquor-leaves-passive-range
        event: Strength or temperature leaves the passive range
        fr: Le titre ou la température sort du domaine de passivité
        measures: [integrity-limits]
      - id: passivation-air-lost
        event: Passivation air is lost
        fr: L'air de passivation vient à manquer
        measures: [low-flow-alarm]
      - id: acid-reboils-on-wall
        event: Acid condenses and boils off again at a cold spot
        fr: L'acide se condense puis se revaporise sur un point froid
        measures: [heat-tracing]
    measures: [periodic-inspection]
    releases: {small-leak: [], large-leak: []}

  chloride-pitting:
    name: Pitting and crevice corrosion of stainless steel by chlorides
    fr: Corrosion par piqûres et caverneuse de l'acier inoxydable par les chlorures
    type: corrosion
    description: >-
      Chlorides break the passive film at single spots, above all under gaskets and in still, warm or oxidising liquid.
      The pits go through a wall that looks new, at no predictable rate.
    description_fr: >-
      Les chlorures rompent le film passif en des points isolés, surtout sous les joints et dans un liquide immobile,
      chaud ou oxydant. Les piqûres traversent une paroi d'aspect neuf, à une vitesse imprévisible.
    questions:
      - Does the grade suit the highest chloride content and temperature, cleaning included?
      - Are flange faces examined when joints are opened?
    questions_fr:
      - La nuance convient-elle à la teneur en chlorures et à la température maximales, nettoyage compris ?
      - Les portées de bride sont-elles examinées à l'ouverture des joints ?
    prevalence: occasional
    basis: General engineering knowledge of corrosion by process fluids.
    status: draft
    applies:
      not_equipment: [warehouse, conveyor]
      material: [stainless-steel, aluminium]
      substance: [chloride-bearing, sodium-hypochlorite, hydrochloric-acid]
    effect: Pinholes through the wall
    effect_fr: Piqûres traversantes
    causes:
      - id: chloride-liquor-stands
        event: Chloride liquor is left standing during a stop
        fr: Une solution chlorurée stagne pendant un arrêt
        measures: [lay-up-procedure]
      - id: oxidant-joins-chloride
        event: Bleach or another oxidant enters the liquor
        fr: De l'eau de Javel ou un autre oxydant entre dans la solution
        measures: [integrity-limits]
    measures: [resistant-material, periodic-inspection]
    releases: {small-leak: []}

measures:
  corrosion-inhibitor:
    name: Inhibitor or neutraliser dosing, followed by corrosion probes
    fr: Injection d'inhibiteur ou de neutralisant, suivie par sondes de corrosion
    type: other

  moisture-alarm:
    name: High-moisture alarm with operator response
    fr: Alarme d'humidité haute avec action de l'opérateur
    type: alarm
    pfd: 0.1
    basis: alarm-pfd

  feed-assay:
    name: Analysis of each new feedstock against the limits of the materials
    fr: Analyse de chaque nouvelle charge au regard des limites des matériaux
    type: procedure
