# Pure hydrocarbons and the common monomers.
format: causetree-substances/1

substances:
  ethylene:
    name: Ethylene
    fr: Éthylène
    cas: 74-85-1
    formula: C2H4
    synonyms: [ethene, éthène]
    hazards: [H220, H336]
    seveso: [18]
    molar_mass: 28.1 g/mol
    boiling_point: -104 °C
    melting_point: -169 °C
    autoignition_temperature: 440 °C
    groups: [unsaturated-hydrocarbon, polymerisable]
    traits: [asphyxiant, hydrate-forming, thermally-unstable]
    cause_sources: [gas-decomposition-flame, auto-refrigeration]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2. Entry
      of Directive 2012/18/EU. Model-written and unverified: groups, traits.

  propylene:
    name: Propylene
    fr: Propylène
    cas: 115-07-1
    synonyms: [propene, propène]
    hazards: [H220]
    seveso: [18]
    molar_mass: 42.1 g/mol
    boiling_point: -48 °C
    melting_point: -185 °C
    autoignition_temperature: 455 °C
    groups: [unsaturated-hydrocarbon]
    traits: [asphyxiant, hydrate-forming, static-accumulating, heavy-gas]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2. Entry
      of Directive 2012/18/EU. Model-written and unverified: groups, traits.

  butene:
    name: But-1-ene
    fr: But-1-ène
    cas: 106-98-9
    synonyms: [butylene, butenes, 1-butene]
    hazards: [H220]
    seveso: [18]
    molar_mass: 56.1 g/mol
    boiling_point: -6 °C
    melting_point: -185 °C
    autoignition_temperature: 345 °C
    groups: [unsaturated-hydrocarbon]
    traits: [asphyxiant, static-accumulating, heavy-gas]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2. Entry
      of Directive 2012/18/EU. Model-written and unverified: groups, traits.

  isobutene:
    name: Isobutene
    fr: Isobutène
    cas: 115-11-7
    synonyms: [isobutylene, 2-methylpropene]
    hazards: [H220]
    seveso: [18]
    molar_mass: 56.1 g/mol
    boiling_point: -7 °C
    melting_point: -140 °C
    autoignition_temperature: 483 °C
    groups: [unsaturated-hydrocarbon, polymerisable]
    traits: [asphyxiant, static-accumulating, heavy-gas]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2. Entry
      of Directive 2012/18/EU. Model-written and unverified: groups, traits.

  butadiene:
    name: 1,3-Butadiene
    fr: 1,3-Butadiène
    cas: 106-99-0
    synonyms: ["buta-1,3-diene"]
    hazards: [H220, H340, H350]
    seveso: [18]
    molar_mass: 54.1 g/mol
    boiling_point: -4 °C
    melting_point: -111 °C
    autoignition_temperature: 420 °C
    groups: [conjugated-diene, polymerisable]
    traits: [polymerising, peroxide-forming, fouling, static-accumulating, thermally-unstable, heavy-gas]
    cause_sources: [popcorn-polymer-growth, peroxide-build-up]
    release_steps: [liquefied-flammable-gas-release]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2. Entry
      of Directive 2012/18/EU. Model-written and unverified: groups, traits.

  isoprene:
    name: Isoprene
    fr: Isoprène
    cas: 78-79-5
    synonyms: ["2-methyl-1,3-butadiene"]
    hazards: [H224, H341, H350, H412]
    molar_mass: 68.1 g/mol
    boiling_point: 34 °C
    flash_point: -54 °C
    melting_point: -146 °C
    autoignition_temperature: 220 °C
    groups: [conjugated-diene, polymerisable]
    traits: [polymerising, peroxide-forming, heavy-gas, static-accumulating]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups, traits.

  acetylene:
    name: Acetylene
    fr: Acétylène
    cas: 74-86-2
    formula: C2H2
    synonyms: [ethyne]
    hazards: [H220, H230]
    seveso: [19]
    molar_mass: 26.0 g/mol
    boiling_point: -84 °C
    autoignition_temperature: 305 °C
    groups: [terminal-alkyne, unsaturated-hydrocarbon]
    traits: [thermally-unstable, fuel]
    cause_sources: [gas-decomposition-flame]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2. Entry
      of Directive 2012/18/EU. Model-written and unverified: H230, boiling point, groups, traits.

  propyne:
    name: Propyne
    cas: 74-99-7
    synonyms: [methylacetylene]
    hazards: [H220, H231, H335]
    seveso: [18]
    molar_mass: 40.1 g/mol
    boiling_point: -23 °C
    melting_point: -103 °C
    autoignition_temperature: 340 °C
    groups: [terminal-alkyne, unsaturated-hydrocarbon]
    traits: [thermally-unstable, heavy-gas]
    basis: >-
      Properties from the chemicals package 1.5.2. Entry of Directive 2012/18/EU. Model-written and unverified: hazards,
      groups, traits.

  pentane:
    name: Pentane
    cas: 109-66-0
    synonyms: [n-pentane]
    hazards: [H225, H304, H336, H411, EUH066]
    molar_mass: 72.1 g/mol
    boiling_point: 36 °C
    flash_point: -40 °C
    melting_point: -130 °C
    autoignition_temperature: 243 °C
    groups: [saturated-hydrocarbon]
    traits: [heavy-gas, static-accumulating]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  isopentane:
    name: Isopentane
    cas: 78-78-4
    synonyms: [2-methylbutane]
    hazards: [H224, H304, H336, H411]
    molar_mass: 72.1 g/mol
    boiling_point: 28 °C
    flash_point: -56 °C
    melting_point: -160 °C
    autoignition_temperature: 420 °C
    groups: [saturated-hydrocarbon]
    traits: [heavy-gas, static-accumulating]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups, traits.

  cyclopentane:
    name: Cyclopentane
    cas: 287-92-3
    hazards: [H225, H412]
    molar_mass: 70.1 g/mol
    boiling_point: 49 °C
    flash_point: -37 °C
    melting_point: -94 °C
    autoignition_temperature: 320 °C
    groups: [saturated-hydrocarbon]
    traits: [heavy-gas, static-accumulating]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups, traits.

  hexane:
    name: Hexane
    cas: 110-54-3
    synonyms: [n-hexane]
    hazards: [H225, H304, H315, H336, H361f, H372, H411]
    molar_mass: 86.2 g/mol
    boiling_point: 69 °C
    flash_point: -22 °C
    melting_point: -95 °C
    autoignition_temperature: 225 °C
    groups: [saturated-hydrocarbon]
    traits: [heavy-gas, static-accumulating]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  heptane:
    name: Heptane
    cas: 142-82-5
    synonyms: [n-heptane]
    hazards: [H225, H304, H315, H336, H400, H410]
    molar_mass: 100.2 g/mol
    boiling_point: 98 °C
    flash_point: -7 °C
    melting_point: -91 °C
    autoignition_temperature: 204 °C
    groups: [saturated-hydrocarbon]
    traits: [static-accumulating]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  octane:
    name: Octane
    cas: 111-65-9
    synonyms: [n-octane]
    hazards: [H225, H304, H315, H336, H400, H410]
    molar_mass: 114.2 g/mol
    boiling_point: 126 °C
    flash_point: 13 °C
    melting_point: -57 °C
    autoignition_temperature: 206 °C
    groups: [saturated-hydrocarbon]
    traits: [static-accumulating]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups, traits.

  cyclohexane:
    name: Cyclohexane
    cas: 110-82-7
    hazards: [H225, H304, H315, H336, H400, H410]
    molar_mass: 84.2 g/mol
    boiling_point: 81 °C
    flash_point: -17 °C
    melting_point: 7 °C
    autoignition_temperature: 244 °C
    groups: [saturated-hydrocarbon]
    traits: [static-accumulating]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  methylcyclohexane:
    name: Methylcyclohexane
    fr: Méthylcyclohexane
    cas: 108-87-2
    hazards: [H225, H304, H315, H336, H411]
    molar_mass: 98.2 g/mol
    boiling_point: 101 °C
    flash_point: -4 °C
    melting_point: -127 °C
    autoignition_temperature: 250 °C
    groups: [saturated-hydrocarbon]
    traits: [static-accumulating]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  benzene:
    name: Benzene
    fr: Benzène
    cas: 71-43-2
    formula: C6H6
    synonyms: [benzol]
    hazards: [H225, H304, H315, H319, H340, H350, H372]
    molar_mass: 78.1 g/mol
    boiling_point: 80 °C
    flash_point: -11 °C
    melting_point: 6 °C
    autoignition_temperature: 498 °C
    groups: [aromatic-hydrocarbon]
    traits: [static-accumulating]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  toluene:
    name: Toluene
    fr: Toluène
    cas: 108-88-3
    synonyms: [methylbenzene, toluol]
    hazards: [H225, H304, H315, H336, H361d, H373]
    molar_mass: 92.1 g/mol
    boiling_point: 111 °C
    flash_point: 4 °C
    melting_point: -94 °C
    autoignition_temperature: 530 °C
    groups: [aromatic-hydrocarbon]
    traits: [static-accumulating]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  xylene:
    name: Xylene
    fr: Xylène
    cas: 1330-20-7
    synonyms: [xylenes, dimethylbenzene, o-xylene, m-xylene, p-xylene, paraxylene, orthoxylene]
    hazards: [H226, H312, H315, H332]
    molar_mass: 106.2 g/mol
    boiling_point: 138 °C
    flash_point: 25 °C
    groups: [aromatic-hydrocarbon]
    traits: [static-accumulating]
    basis: >-
      Taken as p-xylene for its properties. Hazards from CLP Annex VI (ATP 23), a partial classification. Properties
      from the chemicals package 1.5.2 (CAS 106-42-3). Model-written and unverified: groups, traits.

  ethylbenzene:
    name: Ethylbenzene
    fr: Éthylbenzène
    cas: 100-41-4
    hazards: [H225, H304, H332, H373]
    molar_mass: 106.2 g/mol
    boiling_point: 136 °C
    flash_point: 15 °C
    melting_point: -95 °C
    autoignition_temperature: 431 °C
    groups: [aromatic-hydrocarbon]
    traits: [static-accumulating]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  cumene:
    name: Cumene
    fr: Cumène
    cas: 98-82-8
    synonyms: [isopropylbenzene]
    hazards: [H226, H304, H335, H350, H411]
    molar_mass: 120.2 g/mol
    boiling_point: 152 °C
    flash_point: 31 °C
    melting_point: -96 °C
    autoignition_temperature: 424 °C
    groups: [aromatic-hydrocarbon]
    traits: [peroxide-forming, static-accumulating]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  naphthalene:
    name: Naphthalene
    fr: Naphtalène
    cas: 91-20-3
    synonyms: [naphtaline]
    hazards: [H228, H302, H351, H400, H410]
    molar_mass: 128.2 g/mol
    boiling_point: 218 °C
    flash_point: 77 °C
    melting_point: 80 °C
    autoignition_temperature: 540 °C
    groups: [aromatic-hydrocarbon]
    traits: [combustible-dust, fouling, static-accumulating]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: H228, groups, traits.

  dicyclopentadiene:
    name: Dicyclopentadiene
    fr: Dicyclopentadiène
    cas: 77-73-6
    synonyms: [DCPD]
    hazards: [H225, H302, H315, H319, H330, H335, H411]
    classes: [Acute Tox. 2 (inhalation)]
    molar_mass: 132.2 g/mol
    boiling_point: 170 °C
    melting_point: 32 °C
    autoignition_temperature: 455 °C
    groups: [unsaturated-hydrocarbon, polymerisable]
    traits: [polymerising, peroxide-forming, thermally-unstable, static-accumulating]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: H330, groups, traits.

  turpentine:
    name: Turpentine
    fr: Essence de térébenthine
    cas: 8006-64-2
    synonyms: [térébenthine]
    hazards: [H226, H302, H304, H312, H315, H317, H319, H332, H411]
    boiling_point: 150 °C
    flash_point: 35 °C
    groups: [unsaturated-hydrocarbon]
    traits: [static-accumulating, peroxide-forming]
    basis: >-
      Model-written and unverified: hazards, boiling point, flash point, groups, traits.

  styrene:
    name: Styrene
    fr: Styrène
    cas: 100-42-5
    synonyms: [styrene monomer, vinylbenzene]
    hazards: [H226, H315, H319, H332, H361d, H372]
    molar_mass: 104.1 g/mol
    boiling_point: 145 °C
    flash_point: 30 °C
    melting_point: -31 °C
    autoignition_temperature: 490 °C
    groups: [aromatic-hydrocarbon, unsaturated-hydrocarbon, polymerisable]
    traits: [polymerising, peroxide-forming, fouling, static-accumulating]
    cause_sources: [inhibitor-loss-polymerisation]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  vinyl-chloride:
    name: Vinyl chloride
    fr: Chlorure de vinyle
    cas: 75-01-4
    synonyms: [VCM, chloroethylene, chloroethene, vinyl chloride monomer, CVM, chlorure de vinyle monomère]
    hazards: [H220, H350]
    seveso: [18]
    molar_mass: 62.5 g/mol
    boiling_point: -14 °C
    melting_point: -154 °C
    autoignition_temperature: 415 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 2800, unit: ppm}
      - {duration: 30 min, aegl_2: 1600, unit: ppm}
      - {duration: 1 h, aegl_2: 1200, unit: ppm}
      - {duration: 4 h, aegl_2: 820, unit: ppm}
      - {duration: 8 h, aegl_2: 820, unit: ppm}
    groups: [halogenated-organic, polymerisable]
    traits: [polymerising, peroxide-forming, chloride-bearing, heavy-gas]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Entry of Directive 2012/18/EU. Model-written and unverified:
      groups, traits.

  vinylidene-chloride:
    name: Vinylidene chloride
    fr: Chlorure de vinylidène
    cas: 75-35-4
    synonyms: ["1,1-dichloroethylene"]
    hazards: [H224, H301, H332, H351, H372]
    molar_mass: 96.9 g/mol
    boiling_point: 32 °C
    flash_point: -19 °C
    melting_point: -122 °C
    autoignition_temperature: 530 °C
    groups: [halogenated-organic, polymerisable]
    traits: [polymerising, peroxide-forming, chloride-bearing, heavy-gas]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups, traits.

  chloroprene:
    name: Chloroprene
    fr: Chloroprène
    cas: 126-99-8
    synonyms: ["2-chloro-1,3-butadiene"]
    hazards: [H225, H302, H315, H319, H332, H335, H350, H373]
    molar_mass: 88.5 g/mol
    boiling_point: 59 °C
    flash_point: -29 °C
    melting_point: -130 °C
    autoignition_temperature: 320 °C
    groups: [halogenated-organic, conjugated-diene, polymerisable]
    traits: [polymerising, peroxide-forming, chloride-bearing]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups, traits.

  tetrafluoroethylene:
    name: Tetrafluoroethylene
    fr: Tétrafluoroéthylène
    cas: 116-14-3
    formula: C2F4
    synonyms: [TFE]
    hazards: [H220, H231, H350, H371]
    seveso: [18]
    molar_mass: 100.0 g/mol
    boiling_point: -76 °C
    melting_point: -137 °C
    autoignition_temperature: 255 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 69, aegl_3: 420, unit: ppm}
      - {duration: 30 min, aegl_2: 69, aegl_3: 420, unit: ppm}
      - {duration: 1 h, aegl_2: 55, aegl_3: 330, unit: ppm}
      - {duration: 4 h, aegl_2: 34, aegl_3: 210, unit: ppm}
      - {duration: 8 h, aegl_2: 23, aegl_3: 100, unit: ppm}
    groups: [fluorinated-organic, polymerisable]
    traits: [polymerising, peroxide-forming, thermally-unstable, heavy-gas]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Entry of Directive 2012/18/EU. Model-written and unverified:
      H220, H231, H371, groups, traits.

  vinyl-acetate:
    name: Vinyl acetate
    fr: Acétate de vinyle
    cas: 108-05-4
    synonyms: [VAM, vinyl acetate monomer]
    hazards: [H225, H332, H335, H351]
    molar_mass: 86.1 g/mol
    boiling_point: 73 °C
    flash_point: -7 °C
    melting_point: -97 °C
    autoignition_temperature: 385 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 46, aegl_3: 230, unit: ppm}
      - {duration: 30 min, aegl_2: 46, aegl_3: 230, unit: ppm}
      - {duration: 1 h, aegl_2: 36, aegl_3: 180, unit: ppm}
      - {duration: 4 h, aegl_2: 23, aegl_3: 110, unit: ppm}
      - {duration: 8 h, aegl_2: 15, aegl_3: 75, unit: ppm}
    groups: [ester, polymerisable]
    traits: [polymerising, peroxide-forming]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified: groups, traits.

  acrylonitrile:
    name: Acrylonitrile
    cas: 107-13-1
    synonyms: [vinyl cyanide]
    hazards: [H225, H301, H311, H315, H317, H318, H331, H335, H350, H411]
    molar_mass: 53.1 g/mol
    boiling_point: 77 °C
    flash_point: -5 °C
    melting_point: -84 °C
    autoignition_temperature: 480 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 8.6, aegl_3: 130, unit: ppm}
      - {duration: 30 min, aegl_2: 3.2, aegl_3: 50, unit: ppm}
      - {duration: 1 h, aegl_2: 1.7, aegl_3: 28, unit: ppm}
      - {duration: 4 h, aegl_2: 0.48, aegl_3: 9.7, unit: ppm}
      - {duration: 8 h, aegl_2: 0.26, aegl_3: 5.2, unit: ppm}
    groups: [nitrile, polymerisable]
    traits: [polymerising]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified: groups, traits.

  acrylic-acid:
    name: Acrylic acid
    fr: Acide acrylique
    cas: 79-10-7
    synonyms: [propenoic acid]
    hazards: [H226, H302, H312, H314, H332, H400]
    molar_mass: 72.1 g/mol
    boiling_point: 142 °C
    flash_point: 55 °C
    melting_point: 13 °C
    autoignition_temperature: 406 °C
    groups: [carboxylic-acid, acrylate, polymerisable]
    traits: [polymerising]
    cause_sources: [inhibitor-loss-polymerisation]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  methacrylic-acid:
    name: Methacrylic acid
    fr: Acide méthacrylique
    cas: 79-41-4
    hazards: [H302, H311, H314, H332, H335]
    molar_mass: 86.1 g/mol
    boiling_point: 160 °C
    flash_point: 77 °C
    melting_point: 16 °C
    groups: [carboxylic-acid, acrylate, polymerisable]
    traits: [polymerising, combustible]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups, traits.

  methyl-acrylate:
    name: Methyl acrylate
    fr: Acrylate de méthyle
    cas: 96-33-3
    hazards: [H225, H302, H312, H315, H317, H319, H331, H335]
    seveso: [46]
    molar_mass: 86.1 g/mol
    boiling_point: 80 °C
    flash_point: -3 °C
    melting_point: -75 °C
    autoignition_temperature: 455 °C
    groups: [ester, acrylate, polymerisable]
    traits: [polymerising]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2. Entry
      of Directive 2012/18/EU. Model-written and unverified: groups, traits.

  ethyl-acrylate:
    name: Ethyl acrylate
    fr: Acrylate d'éthyle
    cas: 140-88-5
    hazards: [H225, H302, H312, H315, H317, H319, H331, H335]
    molar_mass: 100.1 g/mol
    boiling_point: 99 °C
    flash_point: 9 °C
    melting_point: -71 °C
    autoignition_temperature: 350 °C
    groups: [ester, acrylate, polymerisable]
    traits: [polymerising]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  butyl-acrylate:
    name: Butyl acrylate
    fr: Acrylate de butyle
    cas: 141-32-2
    synonyms: [n-butyl acrylate]
    hazards: [H226, H315, H317, H319, H335]
    molar_mass: 128.2 g/mol
    boiling_point: 147 °C
    flash_point: 38 °C
    melting_point: -64 °C
    autoignition_temperature: 268 °C
    groups: [ester, acrylate, polymerisable]
    traits: [polymerising]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  tert-butyl-acrylate:
    name: tert-Butyl acrylate
    fr: Acrylate de tert-butyle
    cas: 1663-39-4
    hazards: [H225, H302, H312, H315, H317, H332, H335, H411]
    seveso: [43]
    molar_mass: 128.2 g/mol
    boiling_point: 120 °C
    melting_point: -69 °C
    groups: [ester, acrylate, polymerisable]
    traits: [polymerising]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2. Entry
      of Directive 2012/18/EU. Model-written and unverified: groups, traits.

  methyl-methacrylate:
    name: Methyl methacrylate
    fr: Méthacrylate de méthyle
    cas: 80-62-6
    synonyms: [MMA]
    hazards: [H225, H315, H317, H335]
    molar_mass: 100.1 g/mol
    boiling_point: 101 °C
    flash_point: 10 °C
    melting_point: -48 °C
    autoignition_temperature: 430 °C
    groups: [ester, acrylate, polymerisable]
    traits: [polymerising]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  acrylamide:
    name: Acrylamide
    cas: 79-06-1
    hazards: [H301, H312, H315, H317, H319, H332, H340, H350, H361f, H372]
    molar_mass: 71.1 g/mol
    melting_point: 84 °C
    groups: [amide, acrylate, polymerisable]
    traits: [polymerising, combustible-dust, combustible]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups, traits.

  ethylene-oxide:
    name: Ethylene oxide
    fr: Oxyde d'éthylène
    cas: 75-21-8
    synonyms: [oxirane, EO]
    hazards: [H220, H230, H301, H314, H318, H331, H335, H336, H340, H350, H360Fd, H372]
    seveso: [20]
    molar_mass: 44.1 g/mol
    boiling_point: 11 °C
    melting_point: -111 °C
    autoignition_temperature: 429 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 80, aegl_3: 360, unit: ppm}
      - {duration: 30 min, aegl_2: 80, aegl_3: 360, unit: ppm}
      - {duration: 1 h, aegl_2: 45, aegl_3: 200, unit: ppm}
      - {duration: 4 h, aegl_2: 14, aegl_3: 63, unit: ppm}
      - {duration: 8 h, aegl_2: 7.9, aegl_3: 35, unit: ppm}
    groups: [epoxide, polymerisable]
    traits: [polymerising, thermally-unstable, water-soluble-gas, heavy-gas]
    cause_sources: [gas-decomposition-flame, contaminant-started-polymerisation]
    release_steps: [toxic-gas-cloud]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Entry of Directive 2012/18/EU. Model-written and unverified:
      H230, groups, traits.

  propylene-oxide:
    name: Propylene oxide
    fr: Oxyde de propylène
    cas: 75-56-9
    synonyms: ["1,2-epoxypropane", methyloxirane]
    hazards: [H224, H302, H311, H319, H331, H335, H340, H350]
    seveso: [21]
    molar_mass: 58.1 g/mol
    boiling_point: 34 °C
    flash_point: -37 °C
    melting_point: -112 °C
    autoignition_temperature: 430 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 440, aegl_3: 1300, unit: ppm}
      - {duration: 30 min, aegl_2: 440, aegl_3: 1300, unit: ppm}
      - {duration: 1 h, aegl_2: 290, aegl_3: 870, unit: ppm}
      - {duration: 4 h, aegl_2: 130, aegl_3: 390, unit: ppm}
      - {duration: 8 h, aegl_2: 86, aegl_3: 260, unit: ppm}
    groups: [epoxide, polymerisable]
    traits: [polymerising, heavy-gas]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Entry of Directive 2012/18/EU. Model-written and unverified:
      groups, traits.

  epichlorohydrin:
    name: Epichlorohydrin
    fr: Épichlorhydrine
    cas: 106-89-8
    synonyms: ["1-chloro-2,3-epoxypropane"]
    hazards: [H226, H301, H311, H314, H317, H331, H350]
    molar_mass: 92.5 g/mol
    boiling_point: 118 °C
    flash_point: 28 °C
    melting_point: -57 °C
    autoignition_temperature: 385 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 53, aegl_3: 570, unit: ppm}
      - {duration: 30 min, aegl_2: 53, aegl_3: 160, unit: ppm}
      - {duration: 1 h, aegl_2: 24, aegl_3: 72, unit: ppm}
      - {duration: 4 h, aegl_2: 14, aegl_3: 44, unit: ppm}
      - {duration: 8 h, aegl_2: 6.7, aegl_3: 20, unit: ppm}
    groups: [epoxide, halogenated-organic, polymerisable]
    traits: [polymerising, chloride-bearing]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified: groups, traits.

  ethyleneimine:
    name: Ethyleneimine
    fr: Éthylèneimine
    cas: 151-56-4
    synonyms: [aziridine]
    hazards: [H225, H300, H310, H314, H330, H340, H350, H411]
    classes: [Acute Tox. 1 (dermal)]
    seveso: [12]
    molar_mass: 43.1 g/mol
    boiling_point: 54 °C
    flash_point: -11 °C
    melting_point: -78 °C
    autoignition_temperature: 320 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 33, aegl_3: 51, unit: ppm}
      - {duration: 30 min, aegl_2: 9.8, aegl_3: 19, unit: ppm}
      - {duration: 1 h, aegl_2: 4.6, aegl_3: 9.9, unit: ppm}
      - {duration: 4 h, aegl_2: 1.0, aegl_3: 2.8, unit: ppm}
      - {duration: 8 h, aegl_2: 0.47, aegl_3: 1.5, unit: ppm}
    groups: [epoxide, amine, polymerisable]
    traits: [polymerising]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Entry of Directive 2012/18/EU. Model-written and unverified:
      groups, traits.

  caprolactam:
    name: Caprolactam
    fr: Caprolactame
    cas: 105-60-2
    hazards: [H302, H315, H319, H332, H335]
    molar_mass: 113.2 g/mol
    boiling_point: 271 °C
    flash_point: 139 °C
    melting_point: 69 °C
    groups: [amide]
    traits: [combustible-dust, combustible]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups, traits.

  diketene:
    name: Diketene
    fr: Dicétène
    cas: 674-82-8
    hazards: [H226, H330]
    classes: [Acute Tox. 2 (inhalation)]
    molar_mass: 84.1 g/mol
    boiling_point: 127 °C
    flash_point: 33 °C
    melting_point: -6 °C
    autoignition_temperature: 262 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 1.8, aegl_3: 5.5, unit: ppm}
      - {duration: 30 min, aegl_2: 1.3, aegl_3: 3.8, unit: ppm}
      - {duration: 1 h, aegl_2: 1.0, aegl_3: 3.0, unit: ppm}
      - {duration: 4 h, aegl_2: 0.25, aegl_3: 0.75, unit: ppm}
      - {duration: 8 h, aegl_2: 0.13, aegl_3: 0.38, unit: ppm}
    groups: [anhydride, polymerisable]
    traits: [polymerising, thermally-unstable]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified: H330, groups, traits.
