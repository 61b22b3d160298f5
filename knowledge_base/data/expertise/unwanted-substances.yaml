# Substances that are on no inventory, and how they get in. Model-written drafts.
format: causetree-expertise/1

unwanted_substances:
  stray-water:
    name: Water
    fr: Eau
    description: >-
      Left after washing or a pressure test, or brought in by rain, damp air, a wet feed or a leaking cooler. It settles
      in low points, where it freezes, corrodes, reacts or flashes.
    description_fr: >-
      Laissée par un lavage ou une épreuve, ou apportée par la pluie, l'air humide, une charge humide ou un réfrigérant
      percé. Elle se dépose aux points bas, où elle gèle, corrode, réagit ou se vaporise.
    substance: water
    basis: General engineering knowledge of process contamination.
    status: draft

  stray-air:
    name: Air
    fr: Air
    description: >-
      Left after opening, drawn in under vacuum or carried in with powders. A service air hose can also be mistaken for
      nitrogen.
    description_fr: >-
      Resté après une ouverture, aspiré sous vide ou entraîné avec des poudres. Un flexible d'air service peut aussi
      être confondu avec l'azote.
    substance: air
    applies:
      substance: [combustible, pyrophoric, peroxide-forming, polymerising]
    basis: General engineering knowledge of process contamination.
    status: draft

  stray-lubricant:
    name: Lubricating oil and grease
    fr: Huile et graisse de lubrification
    description: >-
      Comes through shaft seals, with compressed air or on parts that were not degreased. It can ignite in oxygen,
      chlorine and other oxidisers.
    description_fr: >-
      Arrive par les garnitures, avec l'air comprimé ou sur des pièces non dégraissées. Elle peut s'enflammer dans
      l'oxygène, le chlore et d'autres comburants.
    substance: lubricant
    applies:
      any:
        - {equipment: [pump, compressor]}
        - {features: [agitated]}
        - {substance: [oxidiser]}
    basis: General engineering knowledge of process contamination.
    status: draft

  rust-and-metal-ions:
    name: Rust and dissolved metals
    fr: Rouille et métaux dissous
    description: >-
      Come from corroding pipes, drums and tools, or from a spare part of the wrong alloy. Traces catalyse decomposition
      and polymerisation.
    description_fr: >-
      Proviennent de tuyauteries, de fûts et d'outils corrodés, ou d'une pièce de rechange d'un mauvais alliage. Des
      traces catalysent décompositions et polymérisations.
    applies:
      substance: [polymerising, thermally-unstable, decomposition, oxidiser, epoxide]
    basis: General engineering knowledge of process contamination.
    status: draft

  leaked-heating-fluid:
    name: Heat-transfer oil
    fr: Huile caloporteuse
    description: >-
      Enters through a cracked coil, jacket or tube when its pressure is the higher. It brings fuel and heat into the
      process.
    description_fr: >-
      Entre par un serpentin, une double enveloppe ou un tube fissuré quand sa pression est la plus forte. Elle apporte
      au procédé du combustible et de la chaleur.
    substance: thermal-oil
    applies:
      any:
        - {equipment: [heat-exchanger, reactor, dryer]}
        - {features: [heated]}
    basis: General engineering knowledge of process contamination.
    status: draft

  leaked-coolant:
    name: Brine, glycol or refrigerant
    fr: Saumure, glycol ou frigorigène
    description: >-
      Leaks in from a cooling circuit, often while the process is stopped and depressured. It may react, corrode or boil
      off on warming.
    description_fr: >-
      Fuit depuis un circuit de refroidissement, souvent quand le procédé est arrêté et décomprimé. Ce fluide peut
      réagir, corroder ou se vaporiser au réchauffage.
    applies:
      any:
        - {equipment: [heat-exchanger, reactor]}
        - {features: [cooled]}
        - {features: [refrigerated]}
    basis: General engineering knowledge of process contamination.
    status: draft

  caustic-residue:
    name: Caustic soda from cleaning or scrubbing
    fr: Soude de nettoyage ou de lavage
    description: >-
      Left after cleaning, or carried back from a scrubber or a wash stage. It starts polymerisations, destabilises
      peroxides and nitro compounds, and cracks hot steel.
    description_fr: >-
      Laissée par un nettoyage, ou entraînée depuis un laveur ou un étage de lavage. Elle amorce des polymérisations,
      déstabilise peroxydes et dérivés nitrés, et fissure l'acier chaud.
    substance: sodium-hydroxide
    applies:
      not_equipment: [warehouse, silo, conveyor, mill]
    basis: General engineering knowledge of process contamination.
    status: draft

  descaling-acid:
    name: Descaling or pickling acid
    fr: Acide de détartrage ou de décapage
    description: >-
      Brought in for chemical cleaning, and left in dead legs or sent to a shared drain. It gives hydrogen with metals
      and toxic gas with sulphides or bleach.
    description_fr: >-
      Introduit pour un nettoyage chimique, puis laissé dans des bras morts ou envoyé à un égout commun. Il dégage de
      l'hydrogène avec les métaux et un gaz toxique avec les sulfures ou l'eau de Javel.
    substance: hydrochloric-acid
    applies:
      equipment: [heat-exchanger, boiler, reactor, scrubber, sump, pipe, storage-tank]
    basis: General engineering knowledge of process contamination.
    status: draft

  previous-product:
    name: Previous product or cleaning solvent
    fr: Produit précédent ou solvant de nettoyage
    description: >-
      Remains in heels, hoses, filters and valve cavities after a change of product. A little volatile solvent lowers
      the flash point of a whole load.
    description_fr: >-
      Subsiste dans les fonds, les flexibles, les filtres et les cavités de vanne après un changement de produit. Un peu
      de solvant volatil abaisse le point d'éclair de tout un chargement.
    applies:
      any:
        - {equipment: [reactor, mixer, loading-station, storage-tank, dryer]}
        - {features: [batch]}
    basis: General engineering knowledge of process contamination.
    status: draft

  misdelivered-product:
    name: Another product of the site or the haulier
    fr: Autre produit du site ou du transporteur
    description: >-
      Arrives through a wrong label, a similar name, a shared coupling or a wrong compartment. List everything that is
      delivered in the same kind of container.
    description_fr: >-
      Arrive à cause d'une étiquette erronée, d'un nom voisin, d'un raccord commun ou d'une erreur de compartiment.
      Listez tout ce qui est livré dans le même type de contenant.
    applies:
      equipment: [storage-tank, loading-station, warehouse, silo, reactor, mixer]
    basis: General engineering knowledge of process contamination.
    status: draft

  stray-light-ends:
    name: Light hydrocarbons
    fr: Hydrocarbures légers
    description: >-
      Slip through when a stripper is upset or an interface level is lost, or arrive dissolved in process water. They
      raise the vapour pressure and make the vapour space flammable.
    description_fr: >-
      Passent lors du dérèglement d'un stripeur ou de la perte d'un niveau d'interface, ou arrivent dissous dans l'eau
      de procédé. Ils élèvent la pression de vapeur et rendent le ciel inflammable.
    substance: butane
    applies:
      substance: [hydrocarbon, aqueous]
      equipment: [storage-tank, sump, column, pressure-vessel]
    basis: General engineering knowledge of process contamination.
    status: draft

  by-product-hydrogen:
    name: Hydrogen
    fr: Hydrogène
    description: >-
      Formed where acid, caustic or water attacks a metal, or carried over from electrolysis. It gathers at high points.
    description_fr: >-
      Se forme quand un acide, une base ou l'eau attaque un métal, ou est entraîné depuis une électrolyse. Il s'accumule
      aux points hauts.
    substance: hydrogen
    applies:
      substance: [acid, base, active-metal, alkali-metal, hydride, chlorine]
    basis: General engineering knowledge of process contamination.
    status: draft

  by-product-hydrogen-sulphide:
    name: Hydrogen sulphide
    fr: Sulfure d'hydrogène
    description: >-
      Comes out of sour oil, molten sulphur and acidified sulphides, or is made by bacteria in stagnant water. Stirring
      sludge releases it suddenly.
    description_fr: >-
      Se dégage des hydrocarbures soufrés, du soufre liquide et des sulfures acidifiés, ou est produit par des bactéries
      dans l'eau stagnante. Remuer les boues le libère brutalement.
    substance: hydrogen-sulphide
    applies:
      any:
        - {substance: [sulphur-bearing, sulphur, inorganic-sulphide, crude-oil, heavy-fuel-oil]}
        - {equipment: [sump]}
    basis: General engineering knowledge of process contamination.
    status: draft

  iron-sulphide-scale:
    name: Pyrophoric iron sulphide
    fr: Sulfure de fer pyrophorique
    description: >-
      Forms from rust and hydrogen sulphide where there is little oxygen, and collects in packing, filters and sludge.
      It glows when it dries in air.
    description_fr: >-
      Se forme à partir de rouille et de sulfure d'hydrogène en milieu pauvre en oxygène, et s'accumule dans les
      garnissages, les filtres et les boues. Il devient incandescent en séchant à l'air.
    applies:
      substance: [sulphur-bearing, hydrogen-sulphide, sulphur, crude-oil]
      not_equipment: [warehouse]
    basis: General engineering knowledge of process contamination.
    status: draft

  stray-chlorides:
    name: Chlorides
    fr: Chlorures
    description: >-
      Brought in by test water, cooling water, sea air or an impure feed. They concentrate wherever water evaporates,
      and pit or crack the metal.
    description_fr: >-
      Apportés par l'eau d'épreuve, l'eau de refroidissement, l'air marin ou une charge impure. Ils se concentrent
      partout où l'eau s'évapore, et piquent ou fissurent le métal.
    applies:
      material: [stainless-steel, aluminium]
    basis: General engineering knowledge of process contamination.
    status: draft

  formed-peroxides:
    name: Peroxides formed in storage
    fr: Peroxydes formés au stockage
    description: >-
      Form slowly in contact with air, and build up in recycled solvent and distillation residues. They can explode or
      start a polymerisation.
    description_fr: >-
      Se forment lentement au contact de l'air, et s'accumulent dans les solvants recyclés et les résidus de
      distillation. Ils peuvent exploser ou amorcer une polymérisation.
    applies:
      substance: [peroxide-forming]
    basis: General engineering knowledge of process contamination.
    status: draft

  nitrogen-trichloride:
    name: Nitrogen trichloride
    fr: Trichlorure d'azote
    description: >-
      Forms when ammonia, ammonium salts or urea reach chlorine or hypochlorite, for instance in brine or water. It
      concentrates where liquid chlorine evaporates, and is explosive.
    description_fr: >-
      Se forme quand de l'ammoniac, des sels d'ammonium ou de l'urée atteignent du chlore ou de l'hypochlorite, par
      exemple dans la saumure ou l'eau. Il se concentre là où le chlore liquide s'évapore, et il est explosif.
    applies:
      substance: [chlorine, sodium-hypochlorite]
    basis: General engineering knowledge of process contamination.
    status: draft

  by-product-oxygen:
    name: Oxygen enrichment
    fr: Enrichissement en oxygène
    description: >-
      Comes from decomposing peroxide or hypochlorite, or from air condensing on very cold surfaces. It defeats inerting
      and makes ignition much easier.
    description_fr: >-
      Provient de la décomposition d'un peroxyde ou d'un hypochlorite, ou de l'air qui se condense sur des surfaces très
      froides. Il annule l'inertage et facilite fortement l'inflammation.
    substance: oxygen
    applies:
      substance: [hydrogen-peroxide, sodium-hypochlorite, oxygen, cryogenic]
    basis: General engineering knowledge of process contamination.
    status: draft

  smouldering-gas:
    name: Carbon monoxide
    fr: Monoxyde de carbone
    description: >-
      Given off by smouldering product, stored wood pellets or a flame that lacks air. It builds up in closed spaces,
      and is both toxic and flammable.
    description_fr: >-
      Dégagé par un produit qui couve, des granulés de bois stockés ou une flamme qui manque d'air. Il s'accumule dans
      les espaces fermés, et il est à la fois toxique et inflammable.
    substance: carbon-monoxide
    applies:
      equipment: [silo, dryer, furnace, filter, warehouse]
      substance: [combustible, self-heating]
    basis: General engineering knowledge of process contamination.
    status: draft

  fermentation-gas:
    name: Fermentation gas
    fr: Gaz de fermentation
    description: >-
      Bacteria make methane and hydrogen in effluent, pulp or damp organic matter left without air. A few days of
      standstill can be enough.
    description_fr: >-
      Des bactéries produisent du méthane et de l'hydrogène dans les effluents, les pâtes ou les matières organiques
      humides privés d'air. Quelques jours d'arrêt peuvent suffire.
    substance: methane
    applies:
      equipment: [sump, storage-tank, silo]
      any:
        - {substance: [aqueous]}
        - {equipment: [sump, silo]}
    basis: General engineering knowledge of process contamination.
    status: draft

  trace-mercury:
    name: Mercury
    fr: Mercure
    description: >-
      Arrives as a trace in gas and condensate, or from a broken instrument, and collects in cold spots. It cracks
      aluminium and copper alloys, and can form explosive compounds with ammonia.
    description_fr: >-
      Arrive à l'état de traces dans le gaz et les condensats, ou provient d'un instrument cassé, et s'accumule aux
      points froids. Il fissure l'aluminium et les alliages de cuivre, et peut former des composés explosifs avec
      l'ammoniac.
    substance: mercury
    applies:
      substance: [natural-gas, naphtha, crude-oil, ammonia, ethylene]
      not_equipment: [warehouse, cylinder]
    basis: General engineering knowledge of process contamination.
    status: draft

  foreign-objects:
    name: Foreign objects
    fr: Corps étrangers
    description: >-
      Rags, tools, bolts and packaging are left after maintenance or come in with raw materials. They block outlets, jam
      valves, strike sparks and can react with oxidisers.
    description_fr: >-
      Chiffons, outils, boulons et emballages sont oubliés après des travaux ou arrivent avec les matières premières.
      Ils bouchent les sorties, coincent les vannes, produisent des étincelles et peuvent réagir avec les comburants.
    applies:
      not_equipment: [warehouse]
    basis: General engineering knowledge of process contamination.
    status: draft
