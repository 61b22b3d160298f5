# Fuels, petroleum products and fuel gases. Annex VI leaves their flammability out, so it is added here.
format: causetree-substances/1

substances:
  hydrogen:
    name: Hydrogen
    fr: Hydrogène
    cas: 1333-74-0
    formula: H2
    synonyms: [liquid hydrogen, dihydrogène, hydrogène liquide]
    hazards: [H220]
    seveso: [15]
    molar_mass: 2.02 g/mol
    boiling_point: -253 °C
    melting_point: -259 °C
    autoignition_temperature: 560 °C
    groups: [weak-reducer]
    traits: [fuel]
    cause_sources: [hydrogen-embrittlement, high-temperature-hydrogen-attack]
    release_steps: [flammable-gas-jet]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2. Entry
      of Directive 2012/18/EU. Model-written and unverified: groups, traits.

  methane:
    name: Methane
    fr: Méthane
    cas: 74-82-8
    formula: CH4
    synonyms: [biomethane, biométhane]
    hazards: [H220]
    seveso: [18]
    molar_mass: 16.0 g/mol
    boiling_point: -161 °C
    melting_point: -182 °C
    autoignition_temperature: 600 °C
    groups: [saturated-hydrocarbon]
    traits: [fuel, asphyxiant, hydrate-forming]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2. Entry
      of Directive 2012/18/EU. Model-written and unverified: groups, traits.

  natural-gas:
    name: Natural gas
    fr: Gaz naturel
    cas: 8006-14-2
    synonyms: [CNG, mains gas, GNV, gaz de ville]
    hazards: [H220]
    seveso: [18]
    boiling_point: -162 °C
    autoignition_temperature: 540 °C
    groups: [saturated-hydrocarbon]
    traits: [fuel, asphyxiant, hydrate-forming]
    release_steps: [flammable-gas-jet]
    basis: >-
      Entry of Directive 2012/18/EU. Model-written and unverified: hazards, boiling point, autoignition temperature,
      groups, traits.

  lng:
    name: Liquefied natural gas
    fr: Gaz naturel liquéfié
    synonyms: [GNL]
    hazards: [H220, H281]
    seveso: [18]
    boiling_point: -162 °C
    autoignition_temperature: 540 °C
    groups: [saturated-hydrocarbon]
    traits: [fuel, asphyxiant, heavy-gas]
    cause_sources: [stratified-tank-rollover, cold-spill-on-steel]
    release_steps: [cryogenic-spill]
    basis: >-
      Entry of Directive 2012/18/EU. Model-written and unverified: hazards, boiling point, autoignition temperature,
      groups, traits.

  ethane:
    name: Ethane
    fr: Éthane
    cas: 74-84-0
    formula: C2H6
    hazards: [H220]
    seveso: [18]
    molar_mass: 30.1 g/mol
    boiling_point: -89 °C
    melting_point: -183 °C
    autoignition_temperature: 515 °C
    groups: [saturated-hydrocarbon]
    traits: [fuel, asphyxiant, hydrate-forming]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2. Entry
      of Directive 2012/18/EU. Model-written and unverified: groups, traits.

  propane:
    name: Propane
    cas: 74-98-6
    formula: C3H8
    synonyms: [R290]
    hazards: [H220]
    seveso: [18]
    molar_mass: 44.1 g/mol
    boiling_point: -42 °C
    melting_point: -188 °C
    autoignition_temperature: 450 °C
    groups: [saturated-hydrocarbon]
    traits: [fuel, asphyxiant, hydrate-forming, static-accumulating, heavy-gas]
    cause_sources: [auto-refrigeration]
    release_steps: [liquefied-flammable-gas-release, bleve]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2. Entry
      of Directive 2012/18/EU. Model-written and unverified: groups, traits.

  butane:
    name: Butane
    cas: 106-97-8
    formula: C4H10
    synonyms: [n-butane]
    hazards: [H220]
    seveso: [18]
    molar_mass: 58.1 g/mol
    boiling_point: 0 °C
    melting_point: -138 °C
    autoignition_temperature: 372 °C
    groups: [saturated-hydrocarbon]
    traits: [fuel, asphyxiant, static-accumulating, heavy-gas]
    cause_sources: [liquefied-gas-below-boiling-point]
    release_steps: [liquefied-flammable-gas-release, bleve]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2. Entry
      of Directive 2012/18/EU. Model-written and unverified: groups, traits.

  isobutane:
    name: Isobutane
    cas: 75-28-5
    synonyms: [2-methylpropane, R600a]
    hazards: [H220]
    seveso: [18]
    molar_mass: 58.1 g/mol
    boiling_point: -12 °C
    autoignition_temperature: 460 °C
    groups: [saturated-hydrocarbon]
    traits: [fuel, asphyxiant, hydrate-forming, static-accumulating, heavy-gas]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2. Entry
      of Directive 2012/18/EU. Model-written and unverified: groups, traits.

  lpg:
    name: Liquefied petroleum gas
    fr: Gaz de pétrole liquéfié
    cas: 68476-85-7
    synonyms: [GPL, autogas, liquid petroleum gas, gaz de pétrole liquéfiés]
    hazards: [H220, H340, H350]
    seveso: [18]
    boiling_point: -42 °C
    autoignition_temperature: 365 °C
    groups: [saturated-hydrocarbon]
    traits: [fuel, asphyxiant, hydrate-forming, static-accumulating, heavy-gas]
    cause_sources: [auto-refrigeration, water-draw-off]
    release_steps: [liquefied-flammable-gas-release, bleve]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Entry of Directive 2012/18/EU. Model-written and
      unverified: boiling point, autoignition temperature, groups, traits.

  petrol:
    name: Petrol
    fr: Essence
    cas: 86290-81-5
    synonyms: [gasoline, motor spirit, unleaded petrol, avgas, supercarburant, essence sans plomb]
    hazards: [H224, H304, H315, H336, H340, H350, H361, H411]
    seveso: [34]
    boiling_point: 30 °C
    flash_point: -40 °C
    autoignition_temperature: 250 °C
    groups: [saturated-hydrocarbon, aromatic-hydrocarbon, unsaturated-hydrocarbon]
    traits: [fuel, static-accumulating, heavy-gas]
    cause_sources: [static-ignition-of-vapour]
    release_steps: [flammable-pool, tank-fire]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Entry of Directive 2012/18/EU. Model-written and
      unverified: H224, H315, H336, H361, H411, boiling point, flash point, autoignition temperature, groups, traits.

  naphtha:
    name: Naphtha
    fr: Naphta
    cas: 8030-30-6
    synonyms: [light naphtha, heavy naphtha, reformate, alkylate, virgin naphtha, isomerate]
    hazards: [H224, H304, H315, H336, H340, H350, H361, H411]
    seveso: [34]
    boiling_point: 30 °C
    flash_point: -20 °C
    autoignition_temperature: 230 °C
    groups: [saturated-hydrocarbon, aromatic-hydrocarbon]
    traits: [fuel, static-accumulating, heavy-gas, sulphur-bearing]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Entry of Directive 2012/18/EU. Model-written and
      unverified: H224, H315, H336, H361, H411, boiling point, flash point, autoignition temperature, groups, traits.

  pyrolysis-gasoline:
    name: Pyrolysis gasoline
    fr: Essence de pyrolyse
    synonyms: [pygas]
    hazards: [H225, H304, H315, H340, H350, H372, H411]
    seveso: [34]
    boiling_point: 40 °C
    flash_point: -20 °C
    groups: [aromatic-hydrocarbon, unsaturated-hydrocarbon, conjugated-diene]
    traits: [static-accumulating, heavy-gas, fouling]
    basis: >-
      Entry of Directive 2012/18/EU. Model-written and unverified: hazards, boiling point, flash point, groups, traits.

  kerosene:
    name: Kerosene
    fr: Kérosène
    cas: 8008-20-6
    synonyms: [kerosine, jet fuel, Jet A-1, aviation fuel, carburéacteur, pétrole lampant]
    hazards: [H226, H304, H315, H336, H411]
    seveso: [34]
    boiling_point: 150 °C
    flash_point: 38 °C
    autoignition_temperature: 210 °C
    groups: [saturated-hydrocarbon, aromatic-hydrocarbon]
    traits: [fuel, static-accumulating]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Entry of Directive 2012/18/EU. Model-written and
      unverified: H226, H315, H336, H411, boiling point, flash point, autoignition temperature, groups, traits.

  diesel:
    name: Diesel
    fr: Gazole
    cas: 68334-30-5
    synonyms: [diesel fuel, diesel oil, gas oil, heating oil, light fuel oil, fioul domestique, mazout, GNR]
    hazards: [H226, H304, H315, H332, H351, H373, H411]
    seveso: [34]
    boiling_point: 160 °C
    flash_point: 56 °C
    autoignition_temperature: 225 °C
    groups: [saturated-hydrocarbon, aromatic-hydrocarbon]
    traits: [fuel, static-accumulating]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Entry of Directive 2012/18/EU. Model-written and
      unverified: H226, H304, H315, H332, H373, H411, boiling point, flash point, autoignition temperature, groups,
      traits.

  heavy-fuel-oil:
    name: Heavy fuel oil
    fr: Fioul lourd
    cas: 68476-33-5
    synonyms: [HFO, bunker fuel, residual fuel oil, fuel lourd]
    hazards: [H332, H350, H361d, H373, H400, H410]
    seveso: [34]
    boiling_point: 200 °C
    flash_point: 65 °C
    autoignition_temperature: 250 °C
    groups: [saturated-hydrocarbon, aromatic-hydrocarbon]
    traits: [fuel, boil-over-prone, sulphur-bearing, fouling, freezing, combustible]
    cause_sources: [water-into-hot-oil]
    release_steps: [boil-over, water-pollution]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Entry of Directive 2012/18/EU. Model-written and
      unverified: H332, H361d, H373, H400, H410, boiling point, flash point, autoignition temperature, groups, traits.

  vacuum-gas-oil:
    name: Vacuum gas oil
    fr: Gazole sous vide
    cas: 64741-57-7
    synonyms: [VGO, heavy gas oil, distillat sous vide]
    hazards: [H332, H350, H361d, H373, H400, H410]
    seveso: [34]
    boiling_point: 250 °C
    groups: [saturated-hydrocarbon, aromatic-hydrocarbon]
    traits: [sulphur-bearing, fouling, boil-over-prone, freezing, combustible]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Entry of Directive 2012/18/EU. Model-written and
      unverified: H332, H361d, H373, H400, H410, boiling point, groups, traits.

  crude-oil:
    name: Crude oil
    fr: Pétrole brut
    cas: 8002-05-9
    synonyms: [crude, petroleum, pétrole, brut]
    hazards: [H224, H304, H319, H336, H350, H373, H411]
    boiling_point: 30 °C
    flash_point: -20 °C
    autoignition_temperature: 230 °C
    groups: [saturated-hydrocarbon, aromatic-hydrocarbon]
    traits: [fuel, boil-over-prone, sulphur-bearing, chloride-bearing, fouling, static-accumulating, heavy-gas]
    cause_sources: [pyrophoric-deposit-ignition]
    release_steps: [tank-fire, boil-over]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Model-written and unverified: H224, H304, H319,
      H336, H373, H411, boiling point, flash point, autoignition temperature, groups, traits.

  gas-condensate:
    name: Natural gas condensate
    fr: Condensat de gaz naturel
    cas: 64741-47-5
    synonyms: [natural gas liquids, NGL, natural gasoline]
    hazards: [H224, H304, H315, H336, H340, H350, H411]
    boiling_point: 25 °C
    flash_point: -40 °C
    groups: [saturated-hydrocarbon, aromatic-hydrocarbon]
    traits: [static-accumulating, heavy-gas, hydrate-forming]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Model-written and unverified: H224, H315, H336,
      H411, boiling point, flash point, groups, traits.

  bitumen:
    name: Bitumen
    fr: Bitume
    cas: 8052-42-4
    synonyms: [asphalt, vacuum residue, asphalte, résidu sous vide]
    classes: [Not classified]
    flash_point: 220 °C
    groups: [saturated-hydrocarbon, aromatic-hydrocarbon]
    traits: [boil-over-prone, sulphur-bearing, fouling, freezing, self-heating, combustible]
    cause_sources: [water-into-hot-oil]
    release_steps: [hot-oil-release]
    basis: >-
      Model-written and unverified: classes, flash point, groups, traits.

  coal-tar:
    name: Coal tar
    fr: Goudron de houille
    cas: 65996-89-6
    synonyms: [tar, goudron]
    hazards: [H317, H340, H350, H360FD, H411]
    groups: [aromatic-hydrocarbon, phenol]
    traits: [boil-over-prone, fouling, combustible]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Model-written and unverified: H317, H340, H360FD,
      H411, groups, traits.

  white-spirit:
    name: White spirit
    fr: White-spirit
    cas: 64742-82-1
    synonyms: [mineral spirits, Stoddard solvent]
    hazards: [H226, H304, H336, H340, H350, H372, H411]
    boiling_point: 140 °C
    flash_point: 38 °C
    autoignition_temperature: 230 °C
    groups: [saturated-hydrocarbon, aromatic-hydrocarbon]
    traits: [static-accumulating]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Model-written and unverified: H226, H336, H411,
      boiling point, flash point, autoignition temperature, groups, traits.

  biodiesel:
    name: Biodiesel
    fr: Biogazole
    cas: 67762-38-3
    synonyms: [FAME, fatty acid methyl esters, EMAG, EMHV]
    classes: [Not classified]
    flash_point: 101 °C
    groups: [ester, unsaturated-hydrocarbon]
    traits: [fuel, combustible]
    basis: >-
      Model-written and unverified: classes, flash point, groups, traits.

  vegetable-oil:
    name: Vegetable oil
    fr: Huile végétale
    synonyms: [rapeseed oil, linseed oil, sunflower oil, palm oil, huile de colza, huile de lin]
    generic: true
    groups: [ester, unsaturated-hydrocarbon]
    traits: [self-heating, boil-over-prone, combustible]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  coal:
    name: Coal
    fr: Charbon
    synonyms: [coal dust, pulverised coal, lignite, houille, poussière de charbon]
    generic: true
    groups: [weak-reducer]
    traits: [fuel, combustible-dust, self-heating, abrasive, sulphur-bearing, combustible]
    cause_sources: [bulk-self-heating]
    release_steps: [dust-explosion]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  coke:
    name: Coke
    synonyms: [petroleum coke, petcoke, coke de pétrole]
    generic: true
    groups: [weak-reducer]
    traits: [fuel, combustible-dust, abrasive, sulphur-bearing, combustible]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  coke-oven-gas:
    name: Coke-oven gas
    fr: Gaz de cokerie
    cas: 65996-81-8
    synonyms: [coke gas, gaz de four à coke]
    hazards: [H220, H331, H340, H350, H360D, H372]
    groups: [weak-reducer, saturated-hydrocarbon]
    traits: [fuel, gas, sulphur-bearing, fouling]
    basis: >-
      Model-written and unverified: hazards, groups, traits.

  blast-furnace-gas:
    name: Blast-furnace gas
    fr: Gaz de haut fourneau
    cas: 65996-68-1
    synonyms: [converter gas, steelworks gas, gaz sidérurgique, gaz d'aciérie]
    hazards: [H220, H331, H360D, H372]
    groups: [weak-reducer]
    traits: [fuel, gas, asphyxiant]
    basis: >-
      Model-written and unverified: hazards, groups, traits.
