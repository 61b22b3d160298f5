# Metals, and the solids whose dust can explode.
format: causetree-substances/1

substances:
  aluminium-powder:
    name: Aluminium powder
    fr: Poudre d'aluminium
    cas: 7429-90-5
    formula: Al
    synonyms: [aluminium, aluminium dust, poussière d'aluminium]
    hazards: [H228, H261]
    classes: [Flam. Sol. 1, Water-react. 2]
    molar_mass: 27.0 g/mol
    melting_point: 660 °C
    groups: [active-metal]
    traits: [combustible-dust, abrasive]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  magnesium:
    name: Magnesium
    fr: Magnésium
    cas: 7439-95-4
    formula: Mg
    synonyms: [magnesium powder, magnesium dust, poudre de magnésium]
    hazards: [H250, H260]
    classes: [Pyr. Sol. 1]
    molar_mass: 24.3 g/mol
    melting_point: 650 °C
    groups: [active-metal, strong-reducer]
    traits: [combustible-dust]
    basis: >-
      Taken as pyrophoric powder. Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the
      chemicals package 1.5.2. Model-written and unverified: groups, traits.

  zinc-powder:
    name: Zinc powder
    fr: Poudre de zinc
    cas: 7440-66-6
    formula: Zn
    synonyms: [zinc, zinc dust, poussière de zinc]
    hazards: [H250, H260, H400, H410]
    classes: [Pyr. Sol. 1]
    molar_mass: 65.4 g/mol
    melting_point: 420 °C
    groups: [active-metal]
    traits: [combustible-dust]
    basis: >-
      Taken as pyrophoric powder. Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the
      chemicals package 1.5.2. Model-written and unverified: groups, traits.

  titanium-powder:
    name: Titanium powder
    fr: Poudre de titane
    cas: 7440-32-6
    formula: Ti
    synonyms: [titanium, titanium dust, titane]
    hazards: [H228, H250]
    classes: [Pyr. Sol. 1]
    molar_mass: 47.9 g/mol
    melting_point: 1670 °C
    groups: [active-metal]
    traits: [combustible-dust]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, classes, groups, traits.

  zirconium-powder:
    name: Zirconium powder
    fr: Poudre de zirconium
    cas: 7440-67-7
    formula: Zr
    synonyms: [zirconium]
    hazards: [H250, H260]
    classes: [Pyr. Sol. 1]
    molar_mass: 91.2 g/mol
    melting_point: 1854 °C
    groups: [active-metal]
    traits: [combustible-dust]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  iron-powder:
    name: Iron powder
    fr: Poudre de fer
    cas: 7439-89-6
    formula: Fe
    synonyms: [iron, iron dust, fer]
    hazards: [H228, H251]
    molar_mass: 55.8 g/mol
    melting_point: 1538 °C
    groups: [active-metal]
    traits: [combustible-dust, abrasive]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups, traits.

  silicon-powder:
    name: Silicon powder
    fr: Poudre de silicium
    cas: 7440-21-3
    formula: Si
    synonyms: [silicon, silicium]
    hazards: [H228]
    molar_mass: 28.1 g/mol
    melting_point: 1414 °C
    groups: [active-metal]
    traits: [combustible-dust, abrasive]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups, traits.

  copper:
    name: Copper
    fr: Cuivre
    cas: 7440-50-8
    formula: Cu
    synonyms: [brass, laiton]
    hazards: [H400, H411]
    molar_mass: 63.5 g/mol
    melting_point: 1085 °C
    groups: [less-reactive-metal]
    basis: >-
      Taken as powder or granules. Properties from the chemicals package 1.5.2. Model-written and unverified: hazards,
      groups.

  lead:
    name: Lead
    fr: Plomb
    cas: 7439-92-1
    formula: Pb
    hazards: [H360FD, H362, H400, H410]
    molar_mass: 207.2 g/mol
    melting_point: 327 °C
    groups: [less-reactive-metal]
    basis: >-
      Taken as powder. Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals
      package 1.5.2. Model-written and unverified: groups.

  silver:
    name: Silver
    fr: Argent
    cas: 7440-22-4
    formula: Ag
    hazards: [H400, H410]
    molar_mass: 107.9 g/mol
    melting_point: 962 °C
    groups: [less-reactive-metal]
    basis: >-
      Taken as powder. Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups.

  molten-metal:
    name: Molten metal
    fr: Métal en fusion
    synonyms: [molten steel, molten iron, molten aluminium, hot metal, acier liquide, fonte liquide, aluminium liquide,
      molten slag, molten zinc]
    generic: true
    groups: [active-metal]
    traits: [water-reactive, freezing]
    cause_sources: [water-on-molten-material]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  sulphur:
    name: Sulphur
    fr: Soufre
    cas: 7704-34-9
    formula: S8
    synonyms: [molten sulphur, liquid sulphur, soufre liquide]
    hazards: [H228, H315]
    classes: [Flam. Sol. 2]
    boiling_point: 445 °C
    melting_point: 115 °C
    autoignition_temperature: 232 °C
    groups: [weak-reducer]
    traits: [sulphur-bearing, combustible-dust, static-accumulating, fouling, combustible]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Model-written and unverified: H228, boiling point,
      melting point, autoignition temperature, groups, traits.

  flour:
    name: Flour
    fr: Farine
    synonyms: [wheat flour]
    classes: [Not classified]
    groups: [alcohol]
    traits: [combustible-dust, combustible]
    basis: >-
      Model-written and unverified: classes, groups, traits.

  starch:
    name: Starch
    fr: Amidon
    cas: 9005-25-8
    synonyms: [corn starch, fécule]
    classes: [Not classified]
    groups: [alcohol]
    traits: [combustible-dust, static-accumulating, combustible]
    basis: >-
      Model-written and unverified: classes, groups, traits.

  sugar:
    name: Sugar
    fr: Sucre
    cas: 57-50-1
    synonyms: [sucrose, sugar dust, saccharose]
    classes: [Not classified]
    molar_mass: 342.3 g/mol
    melting_point: 186 °C
    groups: [alcohol]
    traits: [combustible-dust, combustible]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: classes, groups, traits.

  grain:
    name: Grain
    fr: Céréales
    synonyms: [grain dust, wheat, maize, barley, cereals, malt, blé, maïs, orge]
    generic: true
    groups: [alcohol]
    traits: [combustible-dust, self-heating, abrasive, combustible]
    cause_sources: [bulk-self-heating, dust-ignited-by-friction]
    release_steps: [dust-explosion]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  wood-dust:
    name: Wood dust
    fr: Poussière de bois
    synonyms: [wood, sawdust, wood chips, wood pellets, biomass, bois, sciure, granulés de bois, biomasse]
    generic: true
    groups: [alcohol]
    traits: [combustible-dust, self-heating, fuel, combustible]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  cellulose:
    name: Cellulose
    cas: 9004-34-6
    synonyms: [paper, cotton, rags, papier, coton, chiffons]
    classes: [Not classified]
    groups: [alcohol]
    traits: [combustible-dust, combustible]
    basis: >-
      Model-written and unverified: classes, groups, traits.

  milk-powder:
    name: Milk powder
    fr: Lait en poudre
    synonyms: [poudre de lait]
    classes: [Not classified]
    groups: [alcohol, ester]
    traits: [combustible-dust, self-heating, combustible]
    basis: >-
      Model-written and unverified: classes, groups, traits.

  oilseed-meal:
    name: Oilseed meal
    fr: Tourteau
    synonyms: [soya meal, fishmeal, animal feed, tourteaux]
    generic: true
    groups: [alcohol, ester]
    traits: [combustible-dust, self-heating, combustible]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  polyethylene:
    name: Polyethylene
    fr: Polyéthylène
    cas: 9002-88-4
    synonyms: [polythene, polyethylene powder, HDPE, LDPE]
    classes: [Not classified]
    groups: [saturated-hydrocarbon]
    traits: [combustible-dust, static-accumulating, fouling, combustible]
    basis: >-
      Model-written and unverified: classes, groups, traits.

  polypropylene:
    name: Polypropylene
    fr: Polypropylène
    cas: 9003-07-0
    synonyms: [polypropylene powder]
    classes: [Not classified]
    groups: [saturated-hydrocarbon]
    traits: [combustible-dust, static-accumulating, fouling, combustible]
    basis: >-
      Model-written and unverified: classes, groups, traits.

  polystyrene:
    name: Polystyrene
    fr: Polystyrène
    cas: 9003-53-6
    classes: [Not classified]
    groups: [aromatic-hydrocarbon]
    traits: [combustible-dust, static-accumulating, combustible]
    basis: >-
      Model-written and unverified: classes, groups, traits.

  pvc:
    name: Polyvinyl chloride
    fr: Polychlorure de vinyle
    cas: 9002-86-2
    classes: [Not classified]
    groups: [halogenated-organic]
    traits: [chloride-bearing, static-accumulating, fouling, combustible]
    basis: >-
      Model-written and unverified: classes, groups, traits.

  rubber:
    name: Rubber
    fr: Caoutchouc
    synonyms: [tyres, rubber crumb, pneus]
    generic: true
    groups: [unsaturated-hydrocarbon]
    traits: [combustible-dust, self-heating, combustible]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  carbon-black:
    name: Carbon black
    fr: Noir de carbone
    cas: 1333-86-4
    synonyms: [soot, suie]
    classes: [Not classified]
    groups: [weak-reducer]
    traits: [combustible-dust, combustible, self-heating]
    basis: >-
      Model-written and unverified: classes, groups, traits.
