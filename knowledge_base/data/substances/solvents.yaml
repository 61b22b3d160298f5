# Alcohols, ethers, ketones, esters, halogenated solvents and other oxygenated organics.
format: causetree-substances/1

substances:
  methanol:
    name: Methanol
    fr: Méthanol
    cas: 67-56-1
    formula: CH3OH
    synonyms: [methyl alcohol, MeOH, alcool méthylique]
    hazards: [H225, H301, H311, H331, H370]
    seveso: [22]
    molar_mass: 32.0 g/mol
    boiling_point: 64 °C
    flash_point: 9 °C
    melting_point: -98 °C
    autoignition_temperature: 440 °C
    groups: [alcohol]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2. Entry
      of Directive 2012/18/EU. Model-written and unverified: groups.

  ethanol:
    name: Ethanol
    fr: Éthanol
    cas: 64-17-5
    formula: C2H5OH
    synonyms: [ethyl alcohol, bioethanol, EtOH, alcool éthylique]
    hazards: [H225]
    molar_mass: 46.1 g/mol
    boiling_point: 78 °C
    flash_point: 12 °C
    melting_point: -114 °C
    autoignition_temperature: 400 °C
    groups: [alcohol]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups.

  propanol:
    name: Propan-1-ol
    cas: 71-23-8
    synonyms: [n-propanol, 1-propanol]
    hazards: [H225, H318, H336]
    molar_mass: 60.1 g/mol
    boiling_point: 97 °C
    flash_point: 15 °C
    melting_point: -127 °C
    autoignition_temperature: 385 °C
    groups: [alcohol]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups.

  isopropanol:
    name: Isopropanol
    cas: 67-63-0
    synonyms: [propan-2-ol, 2-propanol, isopropyl alcohol, IPA, alcool isopropylique]
    hazards: [H225, H319, H336]
    molar_mass: 60.1 g/mol
    boiling_point: 82 °C
    flash_point: 12 °C
    melting_point: -89 °C
    autoignition_temperature: 399 °C
    groups: [alcohol]
    traits: [peroxide-forming]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  butanol:
    name: Butan-1-ol
    cas: 71-36-3
    synonyms: [n-butanol, 1-butanol, butyl alcohol]
    hazards: [H226, H302, H315, H318, H335, H336]
    molar_mass: 74.1 g/mol
    boiling_point: 118 °C
    flash_point: 35 °C
    melting_point: -90 °C
    autoignition_temperature: 343 °C
    groups: [alcohol]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups.

  tert-butanol:
    name: tert-Butanol
    cas: 75-65-0
    synonyms: [tert-butyl alcohol]
    hazards: [H225, H319, H332, H335]
    molar_mass: 74.1 g/mol
    boiling_point: 82 °C
    flash_point: 10 °C
    melting_point: 25 °C
    autoignition_temperature: 360 °C
    groups: [alcohol]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups.

  allyl-alcohol:
    name: Allyl alcohol
    fr: Alcool allylique
    cas: 107-18-6
    hazards: [H225, H301, H311, H315, H319, H331, H335, H400]
    molar_mass: 58.1 g/mol
    boiling_point: 97 °C
    flash_point: 21 °C
    melting_point: -129 °C
    autoignition_temperature: 378 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 11, aegl_3: 87, unit: ppm}
      - {duration: 30 min, aegl_2: 3.5, aegl_3: 27, unit: ppm}
      - {duration: 1 h, aegl_2: 1.7, aegl_3: 13, unit: ppm}
      - {duration: 4 h, aegl_2: 0.73, aegl_3: 3.1, unit: ppm}
      - {duration: 8 h, aegl_2: 0.33, aegl_3: 1.5, unit: ppm}
    groups: [alcohol, unsaturated-hydrocarbon]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified: groups.

  propargyl-alcohol:
    name: Propargyl alcohol
    fr: Alcool propargylique
    cas: 107-19-7
    hazards: [H226, H301, H311, H314, H330, H411]
    classes: [Acute Tox. 2 (inhalation)]
    molar_mass: 56.1 g/mol
    boiling_point: 113 °C
    flash_point: 33 °C
    melting_point: -50 °C
    autoignition_temperature: 346 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 20, aegl_3: 130, unit: ppm}
      - {duration: 30 min, aegl_2: 20, aegl_3: 91, unit: ppm}
      - {duration: 1 h, aegl_2: 16, aegl_3: 72, unit: ppm}
      - {duration: 4 h, aegl_2: 10, aegl_3: 29, unit: ppm}
      - {duration: 8 h, aegl_2: 6.6, aegl_3: 14, unit: ppm}
    groups: [alcohol, terminal-alkyne]
    traits: [thermally-unstable, polymerising]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified: H330, groups, traits.

  ethylene-glycol:
    name: Ethylene glycol
    fr: Éthylène glycol
    cas: 107-21-1
    synonyms: [glycol, MEG, monoethylene glycol, ethanediol]
    hazards: [H302]
    molar_mass: 62.1 g/mol
    boiling_point: 197 °C
    flash_point: 111 °C
    melting_point: -13 °C
    groups: [alcohol]
    traits: [combustible]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  glycerol:
    name: Glycerol
    fr: Glycérol
    cas: 56-81-5
    synonyms: [glycerine, glycerin]
    classes: [Not classified]
    molar_mass: 92.1 g/mol
    boiling_point: 289 °C
    flash_point: 160 °C
    melting_point: 18 °C
    groups: [alcohol]
    traits: [combustible]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: classes, groups, traits.

  butoxyethanol:
    name: 2-Butoxyethanol
    fr: 2-Butoxyéthanol
    cas: 111-76-2
    synonyms: [butyl glycol]
    hazards: [H302, H315, H319, H331]
    molar_mass: 118.2 g/mol
    boiling_point: 171 °C
    flash_point: 61 °C
    melting_point: -75 °C
    autoignition_temperature: 238 °C
    groups: [alcohol, ether]
    traits: [peroxide-forming, combustible]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  diethyl-ether:
    name: Diethyl ether
    fr: Éther diéthylique
    cas: 60-29-7
    synonyms: [ethyl ether, ether, éther éthylique]
    hazards: [H224, H302, H336, EUH019]
    molar_mass: 74.1 g/mol
    boiling_point: 34 °C
    flash_point: -45 °C
    melting_point: -116 °C
    autoignition_temperature: 175 °C
    groups: [ether]
    traits: [peroxide-forming, static-accumulating, heavy-gas]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups, traits.

  diisopropyl-ether:
    name: Diisopropyl ether
    fr: Éther diisopropylique
    cas: 108-20-3
    synonyms: [isopropyl ether, DIPE]
    hazards: [H225, H336, EUH019]
    molar_mass: 102.2 g/mol
    boiling_point: 68 °C
    flash_point: -28 °C
    melting_point: -86 °C
    autoignition_temperature: 405 °C
    groups: [ether]
    traits: [peroxide-forming, static-accumulating, heavy-gas]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups, traits.

  dimethyl-ether:
    name: Dimethyl ether
    fr: Éther diméthylique
    cas: 115-10-6
    synonyms: [DME]
    hazards: [H220]
    seveso: [18]
    molar_mass: 46.1 g/mol
    boiling_point: -25 °C
    melting_point: -140 °C
    autoignition_temperature: 240 °C
    groups: [ether]
    traits: [fuel, heavy-gas]
    basis: >-
      Properties from the chemicals package 1.5.2. Entry of Directive 2012/18/EU. Model-written and unverified: hazards,
      groups, traits.

  tetrahydrofuran:
    name: Tetrahydrofuran
    fr: Tétrahydrofurane
    cas: 109-99-9
    synonyms: [THF]
    hazards: [H225, H319, H335, H351, EUH019]
    molar_mass: 72.1 g/mol
    boiling_point: 66 °C
    flash_point: -14 °C
    melting_point: -108 °C
    autoignition_temperature: 230 °C
    groups: [ether]
    traits: [peroxide-forming]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  dioxane:
    name: 1,4-Dioxane
    cas: 123-91-1
    hazards: [H225, H319, H335, H350, EUH019, EUH066]
    molar_mass: 88.1 g/mol
    boiling_point: 101 °C
    flash_point: 11 °C
    melting_point: 12 °C
    autoignition_temperature: 375 °C
    groups: [ether]
    traits: [peroxide-forming, static-accumulating]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  mtbe:
    name: Methyl tert-butyl ether
    fr: Éther méthyl-tert-butylique
    cas: 1634-04-4
    synonyms: [tert-butyl methyl ether]
    hazards: [H225, H315]
    molar_mass: 88.1 g/mol
    boiling_point: 55 °C
    flash_point: -27 °C
    melting_point: -109 °C
    autoignition_temperature: 385 °C
    groups: [ether]
    traits: [static-accumulating, heavy-gas]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  furan:
    name: Furan
    fr: Furane
    cas: 110-00-9
    hazards: [H224, H302, H315, H332, H341, H350, H373, H412, EUH019]
    molar_mass: 68.1 g/mol
    boiling_point: 31 °C
    flash_point: -20 °C
    melting_point: -86 °C
    autoignition_temperature: 390 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 12, aegl_3: 35, unit: ppm}
      - {duration: 30 min, aegl_2: 8.5, aegl_3: 24, unit: ppm}
      - {duration: 1 h, aegl_2: 6.8, aegl_3: 19, unit: ppm}
      - {duration: 4 h, aegl_2: 1.7, aegl_3: 4.8, unit: ppm}
      - {duration: 8 h, aegl_2: 0.85, aegl_3: 2.4, unit: ppm}
    groups: [ether, unsaturated-hydrocarbon]
    traits: [peroxide-forming, heavy-gas]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified: groups, traits.

  acetone:
    name: Acetone
    fr: Acétone
    cas: 67-64-1
    synonyms: [propanone, propan-2-one]
    hazards: [H225, H319, H336, EUH066]
    molar_mass: 58.1 g/mol
    boiling_point: 56 °C
    flash_point: -20 °C
    melting_point: -95 °C
    autoignition_temperature: 539 °C
    groups: [ketone]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups.

  methyl-ethyl-ketone:
    name: Methyl ethyl ketone
    fr: Méthyléthylcétone
    cas: 78-93-3
    synonyms: [MEK, butanone, 2-butanone]
    hazards: [H225, H319, H336, EUH066]
    molar_mass: 72.1 g/mol
    boiling_point: 80 °C
    flash_point: -10 °C
    melting_point: -87 °C
    autoignition_temperature: 404 °C
    groups: [ketone]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups.

  methyl-isobutyl-ketone:
    name: Methyl isobutyl ketone
    fr: Méthylisobutylcétone
    cas: 108-10-1
    synonyms: [MIBK]
    hazards: [H225, H319, H332, H336, H351]
    molar_mass: 100.2 g/mol
    boiling_point: 116 °C
    flash_point: 16 °C
    melting_point: -84 °C
    autoignition_temperature: 475 °C
    groups: [ketone]
    traits: [peroxide-forming]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups, traits.

  cyclohexanone:
    name: Cyclohexanone
    cas: 108-94-1
    hazards: [H226, H332]
    molar_mass: 98.1 g/mol
    boiling_point: 155 °C
    flash_point: 43 °C
    melting_point: -30 °C
    autoignition_temperature: 419 °C
    groups: [ketone]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups.

  methyl-acetate:
    name: Methyl acetate
    fr: Acétate de méthyle
    cas: 79-20-9
    hazards: [H225, H319, H336, EUH066]
    molar_mass: 74.1 g/mol
    boiling_point: 57 °C
    flash_point: -10 °C
    melting_point: -98 °C
    autoignition_temperature: 505 °C
    groups: [ester]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups.

  ethyl-acetate:
    name: Ethyl acetate
    fr: Acétate d'éthyle
    cas: 141-78-6
    hazards: [H225, H319, H336, EUH066]
    molar_mass: 88.1 g/mol
    boiling_point: 77 °C
    flash_point: -4 °C
    melting_point: -84 °C
    autoignition_temperature: 470 °C
    groups: [ester]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups.

  isopropyl-acetate:
    name: Isopropyl acetate
    fr: Acétate d'isopropyle
    cas: 108-21-4
    hazards: [H225, H319, H336, EUH066]
    molar_mass: 102.1 g/mol
    boiling_point: 89 °C
    flash_point: 1 °C
    melting_point: -73 °C
    autoignition_temperature: 425 °C
    groups: [ester]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups.

  butyl-acetate:
    name: Butyl acetate
    fr: Acétate de butyle
    cas: 123-86-4
    synonyms: [n-butyl acetate]
    hazards: [H226, H336, EUH066]
    molar_mass: 116.2 g/mol
    boiling_point: 126 °C
    flash_point: 22 °C
    melting_point: -78 °C
    autoignition_temperature: 390 °C
    groups: [ester]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups.

  dimethyl-carbonate:
    name: Dimethyl carbonate
    fr: Carbonate de diméthyle
    cas: 616-38-6
    hazards: [H225]
    molar_mass: 90.1 g/mol
    boiling_point: 90 °C
    melting_point: 3 °C
    groups: [ester]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups.

  formaldehyde:
    name: Formaldehyde
    fr: Formaldéhyde
    cas: 50-00-0
    formula: HCHO
    synonyms: [methanal]
    hazards: [H220, H301, H311, H314, H317, H330, H341, H350, EUH071]
    classes: [Acute Tox. 2 (inhalation)]
    seveso: [14]
    molar_mass: 30.0 g/mol
    boiling_point: -19 °C
    melting_point: -92 °C
    autoignition_temperature: 424 °C
    groups: [aldehyde, polymerisable]
    traits: [polymerising, water-soluble-gas]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2. Entry
      of Directive 2012/18/EU. Model-written and unverified: H220, H301, H311, groups, traits.

  formalin:
    name: Formalin
    fr: Formol
    synonyms: [formaldehyde solution, solution de formaldéhyde]
    strength: [30 %, 50 %]
    solution_of: formaldehyde
    hazards: [H301, H311, H314, H317, H330, H341, H350, H370, EUH071]
    classes: [Acute Tox. 2 (inhalation)]
    boiling_point: 96 °C
    flash_point: 62 °C
    groups: [aldehyde, alcohol, water]
    traits: [combustible]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Model-written and unverified: H301, H311, H370,
      boiling point, flash point, groups, traits.

  acetaldehyde:
    name: Acetaldehyde
    fr: Acétaldéhyde
    cas: 75-07-0
    synonyms: [ethanal]
    hazards: [H224, H319, H335, H341, H350]
    molar_mass: 44.1 g/mol
    boiling_point: 21 °C
    flash_point: -38 °C
    melting_point: -124 °C
    autoignition_temperature: 155 °C
    groups: [aldehyde, polymerisable]
    traits: [polymerising, peroxide-forming, heavy-gas]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  acrolein:
    name: Acrolein
    fr: Acroléine
    cas: 107-02-8
    synonyms: [propenal, acrylaldehyde]
    hazards: [H225, H300, H311, H314, H330, H400, H410, EUH071]
    classes: [Acute Tox. 1 (inhalation), Acute Tox. 2 (oral)]
    molar_mass: 56.1 g/mol
    boiling_point: 52 °C
    flash_point: -18 °C
    melting_point: -87 °C
    autoignition_temperature: 217 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 0.44, aegl_3: 6.2, unit: ppm}
      - {duration: 30 min, aegl_2: 0.18, aegl_3: 2.5, unit: ppm}
      - {duration: 1 h, aegl_2: 0.10, aegl_3: 1.4, unit: ppm}
      - {duration: 4 h, aegl_2: 0.10, aegl_3: 0.48, unit: ppm}
      - {duration: 8 h, aegl_2: 0.10, aegl_3: 0.27, unit: ppm}
    groups: [aldehyde, acrylate, polymerisable]
    traits: [polymerising, peroxide-forming, heavy-gas]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified: groups, traits.

  crotonaldehyde:
    name: Crotonaldehyde
    fr: Crotonaldéhyde
    cas: 4170-30-3
    synonyms: [2-butenal]
    hazards: [H225, H301, H311, H315, H318, H330, H335, H341, H373, H400]
    molar_mass: 70.1 g/mol
    boiling_point: 102 °C
    flash_point: 7 °C
    melting_point: -77 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 27, aegl_3: 44, unit: ppm}
      - {duration: 30 min, aegl_2: 8.9, aegl_3: 27, unit: ppm}
      - {duration: 1 h, aegl_2: 4.4, aegl_3: 14, unit: ppm}
      - {duration: 4 h, aegl_2: 1.1, aegl_3: 2.6, unit: ppm}
      - {duration: 8 h, aegl_2: 0.56, aegl_3: 1.5, unit: ppm}
    groups: [aldehyde, polymerisable]
    traits: [polymerising, peroxide-forming]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2 (CAS
      123-73-9). Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified: groups, traits.

  furfural:
    name: Furfural
    cas: 98-01-1
    synonyms: [2-furaldehyde]
    hazards: [H226, H301, H312, H315, H319, H331, H335, H351]
    molar_mass: 96.1 g/mol
    boiling_point: 162 °C
    flash_point: 60 °C
    melting_point: -37 °C
    autoignition_temperature: 316 °C
    groups: [aldehyde, polymerisable]
    traits: [polymerising]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: H226, groups, traits.

  glutaraldehyde:
    name: Glutaraldehyde
    fr: Glutaraldéhyde
    cas: 111-30-8
    synonyms: [glutaral]
    hazards: [H301, H314, H317, H330, H334, H335, H400, H411, EUH071]
    classes: [Acute Tox. 2 (inhalation)]
    groups: [aldehyde, water]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Model-written and unverified: groups.

  phenol:
    name: Phenol
    fr: Phénol
    cas: 108-95-2
    synonyms: [carbolic acid]
    hazards: [H301, H311, H314, H331, H341, H373, H411]
    molar_mass: 94.1 g/mol
    boiling_point: 182 °C
    flash_point: 75 °C
    melting_point: 41 °C
    autoignition_temperature: 595 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 29, unit: ppm}
      - {duration: 30 min, aegl_2: 29, unit: ppm}
      - {duration: 1 h, aegl_2: 23, unit: ppm}
      - {duration: 4 h, aegl_2: 15, unit: ppm}
      - {duration: 8 h, aegl_2: 12, unit: ppm}
    groups: [phenol]
    traits: [combustible]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified: H411, groups, traits.

  cresol:
    name: Cresol
    fr: Crésol
    cas: 1319-77-3
    synonyms: [cresols, cresylic acid]
    hazards: [H301, H311, H314]
    molar_mass: 108.1 g/mol
    boiling_point: 191 °C
    flash_point: 81 °C
    melting_point: 32 °C
    groups: [phenol]
    traits: [combustible]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2 (CAS
      95-48-7). Model-written and unverified: groups, traits.

  dichloromethane:
    name: Dichloromethane
    fr: Dichlorométhane
    cas: 75-09-2
    formula: CH2Cl2
    synonyms: [methylene chloride, DCM, chlorure de méthylène]
    hazards: [H315, H319, H336, H351]
    molar_mass: 84.9 g/mol
    boiling_point: 40 °C
    melting_point: -95 °C
    groups: [halogenated-organic]
    traits: [chloride-bearing, heavy-gas]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: H315, H319, H336, groups, traits.

  chloroform:
    name: Chloroform
    fr: Chloroforme
    cas: 67-66-3
    formula: CHCl3
    synonyms: [trichloromethane]
    hazards: [H302, H315, H319, H331, H351, H361d, H372]
    molar_mass: 119.4 g/mol
    boiling_point: 61 °C
    melting_point: -63 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 120, aegl_3: 4000, unit: ppm}
      - {duration: 30 min, aegl_2: 80, aegl_3: 4000, unit: ppm}
      - {duration: 1 h, aegl_2: 64, aegl_3: 3200, unit: ppm}
      - {duration: 4 h, aegl_2: 40, aegl_3: 2000, unit: ppm}
      - {duration: 8 h, aegl_2: 29, aegl_3: 1600, unit: ppm}
    groups: [halogenated-organic]
    traits: [chloride-bearing, heavy-gas]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified: groups, traits.

  carbon-tetrachloride:
    name: Carbon tetrachloride
    fr: Tétrachlorure de carbone
    cas: 56-23-5
    formula: CCl4
    synonyms: [tetrachloromethane]
    hazards: [H301, H311, H331, H351, H372, H412, H420]
    molar_mass: 153.8 g/mol
    boiling_point: 77 °C
    melting_point: -23 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 27, aegl_3: 700, unit: ppm}
      - {duration: 30 min, aegl_2: 18, aegl_3: 450, unit: ppm}
      - {duration: 1 h, aegl_2: 13, aegl_3: 340, unit: ppm}
      - {duration: 4 h, aegl_2: 7.6, aegl_3: 200, unit: ppm}
      - {duration: 8 h, aegl_2: 5.8, aegl_3: 150, unit: ppm}
    groups: [halogenated-organic]
    traits: [chloride-bearing]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified: groups, traits.

  dichloroethane:
    name: 1,2-Dichloroethane
    fr: 1,2-Dichloroéthane
    cas: 107-06-2
    synonyms: [ethylene dichloride, EDC, DCE]
    hazards: [H225, H302, H315, H319, H331, H335, H350]
    molar_mass: 99.0 g/mol
    boiling_point: 83 °C
    flash_point: 13 °C
    melting_point: -35 °C
    autoignition_temperature: 438 °C
    groups: [halogenated-organic]
    traits: [chloride-bearing]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: H331, groups, traits.

  trichloroethylene:
    name: Trichloroethylene
    fr: Trichloréthylène
    cas: 79-01-6
    synonyms: [trichloroethene, trichloroéthylène]
    hazards: [H315, H319, H336, H341, H350, H412]
    molar_mass: 131.4 g/mol
    boiling_point: 87 °C
    melting_point: -85 °C
    groups: [halogenated-organic]
    traits: [chloride-bearing]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  tetrachloroethylene:
    name: Tetrachloroethylene
    fr: Tétrachloroéthylène
    cas: 127-18-4
    synonyms: [perchloroethylene, perchloréthylène]
    hazards: [H315, H317, H336, H351, H411]
    molar_mass: 165.8 g/mol
    boiling_point: 121 °C
    melting_point: -22 °C
    groups: [halogenated-organic]
    traits: [chloride-bearing]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups, traits.

  methyl-chloride:
    name: Methyl chloride
    fr: Chlorure de méthyle
    cas: 74-87-3
    formula: CH3Cl
    synonyms: [chloromethane]
    hazards: [H220, H351, H373]
    seveso: [18]
    molar_mass: 50.5 g/mol
    boiling_point: -24 °C
    melting_point: -97 °C
    autoignition_temperature: 625 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 1100, aegl_3: 3800, unit: ppm}
      - {duration: 30 min, aegl_2: 1100, aegl_3: 3800, unit: ppm}
      - {duration: 1 h, aegl_2: 910, aegl_3: 3000, unit: ppm}
      - {duration: 4 h, aegl_2: 570, aegl_3: 1900, unit: ppm}
      - {duration: 8 h, aegl_2: 380, aegl_3: 1300, unit: ppm}
    groups: [halogenated-organic]
    traits: [chloride-bearing, heavy-gas]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Entry of Directive 2012/18/EU. Model-written and unverified:
      groups, traits.

  ethyl-chloride:
    name: Ethyl chloride
    fr: Chlorure d'éthyle
    cas: 75-00-3
    synonyms: [chloroethane]
    hazards: [H220, H351, H412]
    seveso: [18]
    molar_mass: 64.5 g/mol
    boiling_point: 12 °C
    melting_point: -139 °C
    autoignition_temperature: 510 °C
    groups: [halogenated-organic]
    traits: [chloride-bearing, heavy-gas]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2. Entry
      of Directive 2012/18/EU. Model-written and unverified: groups, traits.

  allyl-chloride:
    name: Allyl chloride
    fr: Chlorure d'allyle
    cas: 107-05-1
    synonyms: [3-chloropropene]
    hazards: [H225, H301, H311, H315, H319, H331, H335, H341, H351, H373, H400]
    molar_mass: 76.5 g/mol
    boiling_point: 45 °C
    flash_point: -32 °C
    melting_point: -135 °C
    autoignition_temperature: 390 °C
    groups: [halogenated-organic, unsaturated-hydrocarbon, polymerisable]
    traits: [chloride-bearing, heavy-gas]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups, traits.

  benzyl-chloride:
    name: Benzyl chloride
    fr: Chlorure de benzyle
    cas: 100-44-7
    hazards: [H302, H315, H318, H331, H335, H350, H373]
    molar_mass: 126.6 g/mol
    boiling_point: 174 °C
    flash_point: 67 °C
    melting_point: -43 °C
    autoignition_temperature: 585 °C
    groups: [halogenated-organic, polymerisable]
    traits: [chloride-bearing, polymerising, combustible]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, flash point, groups, traits.

  chlorobenzene:
    name: Chlorobenzene
    fr: Chlorobenzène
    cas: 108-90-7
    synonyms: [monochlorobenzene]
    hazards: [H226, H315, H332, H411]
    molar_mass: 112.6 g/mol
    boiling_point: 132 °C
    flash_point: 28 °C
    melting_point: -45 °C
    autoignition_temperature: 593 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 430, aegl_3: 1100, unit: ppm}
      - {duration: 30 min, aegl_2: 300, aegl_3: 800, unit: ppm}
      - {duration: 1 h, aegl_2: 150, aegl_3: 400, unit: ppm}
      - {duration: 4 h, aegl_2: 150, aegl_3: 400, unit: ppm}
      - {duration: 8 h, aegl_2: 150, aegl_3: 400, unit: ppm}
    groups: [aryl-halide]
    traits: [chloride-bearing, static-accumulating]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified: groups, traits.

  dichlorobenzene:
    name: 1,2-Dichlorobenzene
    fr: 1,2-Dichlorobenzène
    cas: 95-50-1
    synonyms: [o-dichlorobenzene, ODCB]
    hazards: [H302, H315, H319, H335, H400, H410]
    molar_mass: 147.0 g/mol
    boiling_point: 180 °C
    flash_point: 66 °C
    melting_point: -17 °C
    autoignition_temperature: 647 °C
    groups: [aryl-halide]
    traits: [chloride-bearing, combustible]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  bromochloropropane:
    name: 1-Bromo-3-chloropropane
    cas: 109-70-6
    hazards: [H226, H302, H331, H335, H341, H412]
    seveso: [48]
    molar_mass: 157.4 g/mol
    boiling_point: 143 °C
    melting_point: -59 °C
    groups: [halogenated-organic]
    traits: [chloride-bearing]
    basis: >-
      Properties from the chemicals package 1.5.2. Entry of Directive 2012/18/EU. Model-written and unverified: hazards,
      groups, traits.

  carbon-disulphide:
    name: Carbon disulphide
    fr: Disulfure de carbone
    cas: 75-15-0
    formula: CS2
    synonyms: [carbon bisulphide, sulfure de carbone]
    hazards: [H225, H315, H319, H332, H361fd, H372]
    molar_mass: 76.1 g/mol
    boiling_point: 46 °C
    flash_point: -30 °C
    melting_point: -112 °C
    autoignition_temperature: 90 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 200, aegl_3: 600, unit: ppm}
      - {duration: 30 min, aegl_2: 200, aegl_3: 600, unit: ppm}
      - {duration: 1 h, aegl_2: 160, aegl_3: 480, unit: ppm}
      - {duration: 4 h, aegl_2: 100, aegl_3: 300, unit: ppm}
      - {duration: 8 h, aegl_2: 50, aegl_3: 150, unit: ppm}
    groups: [organic-sulphide]
    traits: [sulphur-bearing, static-accumulating, heavy-gas]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified: H332, groups, traits.

  dimethyl-sulphoxide:
    name: Dimethyl sulphoxide
    fr: Diméthylsulfoxyde
    cas: 67-68-5
    synonyms: [DMSO]
    classes: [Not classified]
    molar_mass: 78.1 g/mol
    boiling_point: 192 °C
    melting_point: 18 °C
    groups: [organic-sulphide, weak-oxidiser]
    traits: [thermally-unstable, combustible]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: classes, groups, traits.

  dimethylformamide:
    name: Dimethylformamide
    fr: Diméthylformamide
    cas: 68-12-2
    synonyms: [DMF, "N,N-dimethylformamide"]
    hazards: [H226, H312, H319, H332, H360D]
    molar_mass: 73.1 g/mol
    boiling_point: 153 °C
    flash_point: 58 °C
    melting_point: -61 °C
    autoignition_temperature: 440 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 110, aegl_3: 970, unit: ppm}
      - {duration: 30 min, aegl_2: 110, aegl_3: 670, unit: ppm}
      - {duration: 1 h, aegl_2: 91, aegl_3: 530, unit: ppm}
      - {duration: 4 h, aegl_2: 57, aegl_3: 280, unit: ppm}
      - {duration: 8 h, aegl_2: 38, aegl_3: 140, unit: ppm}
    groups: [amide]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified: H226, groups.

  dimethylacetamide:
    name: Dimethylacetamide
    fr: Diméthylacétamide
    cas: 127-19-5
    synonyms: [DMAc, "N,N-dimethylacetamide"]
    hazards: [H312, H332, H360D]
    molar_mass: 87.1 g/mol
    boiling_point: 166 °C
    flash_point: 70 °C
    melting_point: -20 °C
    groups: [amide]
    traits: [combustible]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  methylpyrrolidone:
    name: N-Methylpyrrolidone
    fr: N-Méthylpyrrolidone
    cas: 872-50-4
    synonyms: [NMP, N-methyl-2-pyrrolidone]
    hazards: [H315, H319, H335, H360D]
    molar_mass: 99.1 g/mol
    boiling_point: 204 °C
    melting_point: -24 °C
    groups: [amide]
    traits: [combustible]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  acetonitrile:
    name: Acetonitrile
    fr: Acétonitrile
    cas: 75-05-8
    synonyms: [methyl cyanide]
    hazards: [H225, H302, H312, H319, H332]
    molar_mass: 41.1 g/mol
    boiling_point: 82 °C
    flash_point: 2 °C
    melting_point: -46 °C
    autoignition_temperature: 523 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 80, aegl_3: 240, unit: ppm}
      - {duration: 30 min, aegl_2: 80, aegl_3: 240, unit: ppm}
      - {duration: 1 h, aegl_2: 50, aegl_3: 150, unit: ppm}
      - {duration: 4 h, aegl_2: 21, aegl_3: 64, unit: ppm}
      - {duration: 8 h, aegl_2: 14, aegl_3: 42, unit: ppm}
    groups: [nitrile]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified: groups.
