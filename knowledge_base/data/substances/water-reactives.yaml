# Water-reactive, pyrophoric and self-heating substances.
format: causetree-substances/1

substances:
  sodium:
    name: Sodium
    cas: 7440-23-5
    formula: Na
    synonyms: [sodium metal, sodium métallique]
    hazards: [H260, H314, EUH014]
    molar_mass: 23.0 g/mol
    boiling_point: 883 °C
    melting_point: 98 °C
    groups: [alkali-metal, strong-reducer]
    traits: [combustible]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  potassium:
    name: Potassium
    cas: 7440-09-7
    formula: K
    synonyms: [potassium metal]
    hazards: [H260, H314, EUH014]
    molar_mass: 39.1 g/mol
    boiling_point: 759 °C
    melting_point: 64 °C
    groups: [alkali-metal, strong-reducer]
    traits: [combustible, peroxide-forming]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups, traits.

  lithium:
    name: Lithium
    cas: 7439-93-2
    formula: Li
    synonyms: [lithium metal]
    hazards: [H260, H314, EUH014]
    molar_mass: 6.94 g/mol
    boiling_point: 1342 °C
    melting_point: 180 °C
    groups: [alkali-metal, strong-reducer]
    traits: [combustible]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  calcium-carbide:
    name: Calcium carbide
    fr: Carbure de calcium
    cas: 75-20-7
    formula: CaC2
    hazards: [H260, H315, H318, H335]
    melting_point: 2300 °C
    groups: [phosphide-carbide]
    traits: [abrasive]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups, traits.

  aluminium-phosphide:
    name: Aluminium phosphide
    fr: Phosphure d'aluminium
    cas: 20859-73-8
    hazards: [H260, H300, H311, H330, H400, EUH029, EUH032]
    classes: [Acute Tox. 1 (inhalation), Acute Tox. 2 (oral)]
    molar_mass: 58.0 g/mol
    melting_point: 2550 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 4.0, aegl_3: 7.2, unit: ppm}
      - {duration: 30 min, aegl_2: 4.0, aegl_3: 7.2, unit: ppm}
      - {duration: 1 h, aegl_2: 2.0, aegl_3: 3.6, unit: ppm}
      - {duration: 4 h, aegl_2: 0.50, aegl_3: 0.90, unit: ppm}
      - {duration: 8 h, aegl_2: 0.25, aegl_3: 0.45, unit: ppm}
    groups: [phosphide-carbide]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified: groups.

  magnesium-phosphide:
    name: Magnesium phosphide
    fr: Phosphure de magnésium
    cas: 12057-74-8
    hazards: [H260, H300, H311, H330, H400, EUH029, EUH032]
    classes: [Acute Tox. 1 (inhalation), Acute Tox. 2 (oral)]
    molar_mass: 134.9 g/mol
    melting_point: 750 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 2.0, aegl_3: 3.6, unit: ppm}
      - {duration: 30 min, aegl_2: 2.0, aegl_3: 3.6, unit: ppm}
      - {duration: 1 h, aegl_2: 1.0, aegl_3: 1.8, unit: ppm}
      - {duration: 4 h, aegl_2: 0.25, aegl_3: 0.45, unit: ppm}
      - {duration: 8 h, aegl_2: 0.13, aegl_3: 0.23, unit: ppm}
    groups: [phosphide-carbide]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified: groups.

  zinc-phosphide:
    name: Zinc phosphide
    fr: Phosphure de zinc
    cas: 1314-84-7
    hazards: [H260, H300, H400, H410, EUH029, EUH032]
    classes: [Acute Tox. 2 (oral) *]
    melting_point: 1160 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 2.0, aegl_3: 3.6, unit: ppm}
      - {duration: 30 min, aegl_2: 2.0, aegl_3: 3.6, unit: ppm}
      - {duration: 1 h, aegl_2: 1.0, aegl_3: 1.8, unit: ppm}
      - {duration: 4 h, aegl_2: 0.25, aegl_3: 0.45, unit: ppm}
      - {duration: 8 h, aegl_2: 0.13, aegl_3: 0.23, unit: ppm}
    groups: [phosphide-carbide]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified: groups.

  sodium-hydride:
    name: Sodium hydride
    fr: Hydrure de sodium
    cas: 7646-69-7
    formula: NaH
    hazards: [H228, H260, H314]
    molar_mass: 24.0 g/mol
    groups: [hydride, strong-base]
    traits: [pyrophoric]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups, traits.

  sodium-borohydride:
    name: Sodium borohydride
    fr: Borohydrure de sodium
    cas: 16940-66-2
    formula: NaBH4
    hazards: [H260, H301, H314, H360FD, EUH014]
    molar_mass: 37.8 g/mol
    groups: [hydride]
    traits: [combustible-dust]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups, traits.

  lithium-aluminium-hydride:
    name: Lithium aluminium hydride
    fr: Hydrure de lithium et d'aluminium
    cas: 16853-85-3
    formula: LiAlH4
    hazards: [H260, H314]
    molar_mass: 38.0 g/mol
    groups: [hydride, strong-reducer]
    traits: [thermally-unstable, combustible-dust]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups, traits.

  triethylaluminium:
    name: Triethylaluminium
    fr: Triéthylaluminium
    cas: 97-93-8
    synonyms: [TEAL, aluminium alkyl, aluminium alkyls, alkylaluminium]
    hazards: [H250, H260, H314, EUH014]
    classes: [Pyr. Liq. 1]
    molar_mass: 114.2 g/mol
    boiling_point: 193 °C
    melting_point: -48 °C
    groups: [hydride]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, classes, groups.

  butyllithium:
    name: Butyllithium
    cas: 109-72-8
    synonyms: [n-butyllithium, BuLi]
    hazards: [H225, H250, H260, H304, H314, H336, H411, EUH014]
    classes: [Pyr. Liq. 1]
    groups: [hydride, strong-base]
    basis: >-
      Taken as in hexane. Model-written and unverified: hazards, classes, groups.

  grignard-reagent:
    name: Grignard reagent
    fr: Réactif de Grignard
    synonyms: [organomagnésien]
    generic: true
    hazards: [H225, H260, H314, EUH014]
    groups: [hydride, ether]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  white-phosphorus:
    name: White phosphorus
    fr: Phosphore blanc
    cas: 12185-10-3
    formula: P4
    synonyms: [yellow phosphorus, phosphore jaune]
    hazards: [H250, H300, H314, H330, H400]
    classes: [Pyr. Sol. 1, Acute Tox. 2 (inhalation) *, Acute Tox. 2 (oral) *]
    boiling_point: 280 °C
    melting_point: 44 °C
    autoignition_temperature: 30 °C
    groups: [strong-reducer]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Model-written and unverified: boiling point, melting
      point, autoignition temperature, groups.

  red-phosphorus:
    name: Red phosphorus
    fr: Phosphore rouge
    cas: 7723-14-0
    hazards: [H228, H412]
    classes: [Flam. Sol. 1]
    groups: [strong-reducer]
    traits: [combustible-dust]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Model-written and unverified: groups, traits.

  phosphorus-trichloride:
    name: Phosphorus trichloride
    fr: Trichlorure de phosphore
    cas: 7719-12-2
    formula: PCl3
    hazards: [H300, H314, H330, H373, EUH014, EUH029]
    classes: [Acute Tox. 2 (inhalation) *, Acute Tox. 2 (oral) *]
    molar_mass: 137.3 g/mol
    boiling_point: 76 °C
    melting_point: -94 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 2.5, aegl_3: 7.0, unit: ppm}
      - {duration: 30 min, aegl_2: 2.5, aegl_3: 7.0, unit: ppm}
      - {duration: 1 h, aegl_2: 2.0, aegl_3: 5.6, unit: ppm}
      - {duration: 4 h, aegl_2: 1.3, aegl_3: 3.5, unit: ppm}
      - {duration: 8 h, aegl_2: 0.83, aegl_3: 1.8, unit: ppm}
    groups: [acyl-halide, halogenating-agent, weak-reducer]
    traits: [chloride-bearing, heavy-gas]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified: groups, traits.

  phosphorus-oxychloride:
    name: Phosphorus oxychloride
    fr: Oxychlorure de phosphore
    cas: 10025-87-3
    formula: POCl3
    synonyms: [phosphoryl chloride, phosphoryl trichloride]
    hazards: [H302, H314, H330, H372, EUH014, EUH029]
    classes: [Acute Tox. 2 (inhalation) *]
    molar_mass: 153.3 g/mol
    boiling_point: 106 °C
    melting_point: 1 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_3: 1.1, unit: ppm}
      - {duration: 30 min, aegl_3: 1.1, unit: ppm}
      - {duration: 1 h, aegl_3: 0.85, unit: ppm}
      - {duration: 4 h, aegl_3: 0.54, unit: ppm}
      - {duration: 8 h, aegl_3: 0.27, unit: ppm}
    groups: [acyl-halide, halogenating-agent]
    traits: [chloride-bearing]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified: groups, traits.

  phosphorus-pentachloride:
    name: Phosphorus pentachloride
    fr: Pentachlorure de phosphore
    cas: 10026-13-8
    formula: PCl5
    hazards: [H302, H314, H330, H373, EUH014, EUH029]
    classes: [Acute Tox. 2 (inhalation)]
    molar_mass: 208.2 g/mol
    melting_point: 148 °C
    groups: [acyl-halide, halogenating-agent]
    traits: [chloride-bearing]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, classes, groups, traits.

  phosphorus-pentasulphide:
    name: Phosphorus pentasulphide
    fr: Pentasulfure de phosphore
    cas: 1314-80-3
    formula: P2S5
    hazards: [H228, H260, H302, H332, H400, EUH029]
    molar_mass: 222.3 g/mol
    melting_point: 285 °C
    groups: [inorganic-sulphide, anhydride]
    traits: [sulphur-bearing, combustible-dust]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups, traits.

  phosphorus-pentoxide:
    name: Phosphorus pentoxide
    fr: Pentoxyde de phosphore
    cas: 1314-56-3
    formula: P2O5
    synonyms: [anhydride phosphorique]
    hazards: [H314, EUH014]
    molar_mass: 141.9 g/mol
    groups: [anhydride, strong-acid]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups.

  thionyl-chloride:
    name: Thionyl chloride
    fr: Chlorure de thionyle
    cas: 7719-09-7
    formula: SOCl2
    hazards: [H302, H314, H331, EUH014, EUH029]
    molar_mass: 119.0 g/mol
    boiling_point: 76 °C
    melting_point: -104 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 4.3, aegl_3: 25, unit: ppm}
      - {duration: 30 min, aegl_2: 3.0, aegl_3: 17, unit: ppm}
      - {duration: 1 h, aegl_2: 2.4, aegl_3: 14, unit: ppm}
      - {duration: 4 h, aegl_2: 0.59, aegl_3: 3.4, unit: ppm}
      - {duration: 8 h, aegl_2: 0.30, aegl_3: 1.7, unit: ppm}
    groups: [acyl-halide, halogenating-agent]
    traits: [chloride-bearing, sulphur-bearing, heavy-gas]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified: H331, groups, traits.

  sulphuryl-chloride:
    name: Sulphuryl chloride
    fr: Chlorure de sulfuryle
    cas: 7791-25-5
    formula: SO2Cl2
    hazards: [H314, H330, H335, EUH014]
    classes: [Acute Tox. 2 (inhalation)]
    molar_mass: 135.0 g/mol
    boiling_point: 69 °C
    melting_point: -54 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 4.7, aegl_3: 14, unit: ppm}
      - {duration: 30 min, aegl_2: 4.7, aegl_3: 14, unit: ppm}
      - {duration: 1 h, aegl_2: 3.7, aegl_3: 11, unit: ppm}
      - {duration: 4 h, aegl_2: 2.3, aegl_3: 7.0, unit: ppm}
      - {duration: 8 h, aegl_2: 1.2, aegl_3: 3.5, unit: ppm}
    groups: [acyl-halide, halogenating-agent]
    traits: [chloride-bearing, heavy-gas]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified: H330, groups, traits.

  sulphur-dichloride:
    name: Sulphur dichloride
    fr: Dichlorure de soufre
    cas: 10545-99-0
    formula: SCl2
    hazards: [H314, H335, H400, EUH014]
    seveso: [30]
    molar_mass: 103.0 g/mol
    boiling_point: 60 °C
    melting_point: -122 °C
    groups: [acyl-halide, halogenating-agent]
    traits: [chloride-bearing, sulphur-bearing]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2. Entry
      of Directive 2012/18/EU. Model-written and unverified: groups, traits.

  disulphur-dichloride:
    name: Disulphur dichloride
    fr: Dichlorure de disoufre
    cas: 10025-67-9
    formula: S2Cl2
    synonyms: [sulphur monochloride]
    hazards: [H301, H314, H332, H400, EUH014, EUH029]
    molar_mass: 135.0 g/mol
    boiling_point: 137 °C
    flash_point: 118 °C
    melting_point: -77 °C
    groups: [acyl-halide, halogenating-agent]
    traits: [chloride-bearing, sulphur-bearing, combustible]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  acetyl-chloride:
    name: Acetyl chloride
    fr: Chlorure d'acétyle
    cas: 75-36-5
    hazards: [H225, H314, EUH014]
    molar_mass: 78.5 g/mol
    boiling_point: 51 °C
    flash_point: -4 °C
    melting_point: -112 °C
    autoignition_temperature: 390 °C
    groups: [acyl-halide]
    traits: [chloride-bearing, heavy-gas]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups, traits.

  benzoyl-chloride:
    name: Benzoyl chloride
    fr: Chlorure de benzoyle
    cas: 98-88-4
    hazards: [H302, H312, H314, H317, H331]
    molar_mass: 140.6 g/mol
    boiling_point: 201 °C
    melting_point: -1 °C
    groups: [acyl-halide]
    traits: [chloride-bearing, water-reactive, combustible]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: H331, groups, traits.

  chloroacetyl-chloride:
    name: Chloroacetyl chloride
    fr: Chlorure de chloroacétyle
    cas: 79-04-9
    hazards: [H301, H311, H314, H331, H372, H400, EUH014, EUH029]
    molar_mass: 112.9 g/mol
    boiling_point: 106 °C
    melting_point: -22 °C
    groups: [acyl-halide, halogenated-organic]
    traits: [chloride-bearing]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups, traits.

  methyl-chloroformate:
    name: Methyl chloroformate
    fr: Chloroformiate de méthyle
    cas: 79-22-1
    hazards: [H225, H302, H312, H314, H330]
    molar_mass: 94.5 g/mol
    boiling_point: 70 °C
    flash_point: 10 °C
    melting_point: -61 °C
    autoignition_temperature: 475 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 4.0, aegl_3: 12, unit: ppm}
      - {duration: 30 min, aegl_2: 2.8, aegl_3: 8.5, unit: ppm}
      - {duration: 1 h, aegl_2: 2.2, aegl_3: 6.7, unit: ppm}
      - {duration: 4 h, aegl_2: 1.4, aegl_3: 4.2, unit: ppm}
      - {duration: 8 h, aegl_2: 0.70, aegl_3: 2.1, unit: ppm}
    groups: [acyl-halide]
    traits: [chloride-bearing, thermally-unstable, water-reactive]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified: groups, traits.

  ethyl-chloroformate:
    name: Ethyl chloroformate
    fr: Chloroformiate d'éthyle
    cas: 541-41-3
    hazards: [H225, H302, H314, H330]
    molar_mass: 108.5 g/mol
    boiling_point: 91 °C
    melting_point: -81 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 2.9, aegl_3: 8.8, unit: ppm}
      - {duration: 30 min, aegl_2: 2.0, aegl_3: 6.1, unit: ppm}
      - {duration: 1 h, aegl_2: 1.6, aegl_3: 4.8, unit: ppm}
      - {duration: 4 h, aegl_2: 0.40, aegl_3: 1.2, unit: ppm}
      - {duration: 8 h, aegl_2: 0.20, aegl_3: 0.60, unit: ppm}
    groups: [acyl-halide]
    traits: [chloride-bearing, thermally-unstable, water-reactive]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified: groups, traits.

  titanium-tetrachloride:
    name: Titanium tetrachloride
    fr: Tétrachlorure de titane
    cas: 7550-45-0
    formula: TiCl4
    hazards: [H314, H330, EUH014]
    classes: [Acute Tox. 2 (inhalation)]
    molar_mass: 189.7 g/mol
    boiling_point: 136 °C
    melting_point: -24 °C
    groups: [acyl-halide, strong-acid]
    traits: [chloride-bearing, fouling]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: H330, groups, traits.

  aluminium-chloride:
    name: Anhydrous aluminium chloride
    fr: Chlorure d'aluminium anhydre
    cas: 7446-70-0
    formula: AlCl3
    synonyms: [chlorure d'aluminium]
    hazards: [H314, EUH014]
    molar_mass: 133.3 g/mol
    melting_point: 193 °C
    groups: [acyl-halide, strong-acid]
    traits: [chloride-bearing]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: EUH014, groups, traits.

  silicon-tetrachloride:
    name: Silicon tetrachloride
    fr: Tétrachlorure de silicium
    cas: 10026-04-7
    formula: SiCl4
    synonyms: [tetrachlorosilane]
    hazards: [H301, H314, H331, H335, EUH014]
    molar_mass: 169.9 g/mol
    boiling_point: 58 °C
    melting_point: -70 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 25, aegl_3: 160, unit: ppm}
      - {duration: 30 min, aegl_2: 11, aegl_3: 53, unit: ppm}
      - {duration: 1 h, aegl_2: 5.5, aegl_3: 25, unit: ppm}
      - {duration: 4 h, aegl_2: 2.8, aegl_3: 6.5, unit: ppm}
      - {duration: 8 h, aegl_2: 2.8, aegl_3: 6.5, unit: ppm}
    groups: [chlorosilane]
    traits: [chloride-bearing, heavy-gas]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified: H301, H314, H331, groups,
      traits.

  trichlorosilane:
    name: Trichlorosilane
    cas: 10025-78-2
    formula: SiHCl3
    hazards: [H224, H260, H302, H314, H318, H331, EUH014, EUH029, EUH071]
    molar_mass: 135.5 g/mol
    boiling_point: 33 °C
    melting_point: -127 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 33, aegl_3: 210, unit: ppm}
      - {duration: 30 min, aegl_2: 14, aegl_3: 70, unit: ppm}
      - {duration: 1 h, aegl_2: 7.3, aegl_3: 33, unit: ppm}
      - {duration: 4 h, aegl_2: 3.7, aegl_3: 8.7, unit: ppm}
      - {duration: 8 h, aegl_2: 3.7, aegl_3: 8.7, unit: ppm}
    groups: [chlorosilane, strong-reducer]
    traits: [chloride-bearing, heavy-gas, static-accumulating]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified: groups, traits.

  dichlorosilane:
    name: Dichlorosilane
    cas: 4109-96-0
    formula: SiH2Cl2
    hazards: [H220, H314, H330, EUH014]
    classes: [Acute Tox. 2 (inhalation)]
    seveso: [18]
    molar_mass: 101.0 g/mol
    boiling_point: 8 °C
    melting_point: -122 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 50, aegl_3: 310, unit: ppm}
      - {duration: 30 min, aegl_2: 22, aegl_3: 110, unit: ppm}
      - {duration: 1 h, aegl_2: 11, aegl_3: 50, unit: ppm}
      - {duration: 4 h, aegl_2: 5.5, aegl_3: 13, unit: ppm}
      - {duration: 8 h, aegl_2: 5.5, aegl_3: 13, unit: ppm}
    groups: [chlorosilane, strong-reducer]
    traits: [chloride-bearing, heavy-gas]
    basis: >-
      Properties from the chemicals package 1.5.2. Thresholds from US EPA AEGL (2018), at second hand. Entry of
      Directive 2012/18/EU. Model-written and unverified: hazards, classes, groups, traits.

  dimethyldichlorosilane:
    name: Dimethyldichlorosilane
    fr: Diméthyldichlorosilane
    cas: 75-78-5
    synonyms: [dichlorodimethylsilane]
    hazards: [H225, H314, H331, H335, EUH014]
    molar_mass: 129.1 g/mol
    boiling_point: 70 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 50, aegl_3: 310, unit: ppm}
      - {duration: 30 min, aegl_2: 22, aegl_3: 110, unit: ppm}
      - {duration: 1 h, aegl_2: 11, aegl_3: 50, unit: ppm}
      - {duration: 4 h, aegl_2: 5.5, aegl_3: 13, unit: ppm}
      - {duration: 8 h, aegl_2: 5.5, aegl_3: 13, unit: ppm}
    groups: [chlorosilane]
    traits: [chloride-bearing, static-accumulating]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified: H314, H331, EUH014, groups,
      traits.

  methyltrichlorosilane:
    name: Methyltrichlorosilane
    fr: Méthyltrichlorosilane
    cas: 75-79-6
    hazards: [H225, H314, H331, H335, EUH014]
    molar_mass: 149.5 g/mol
    boiling_point: 66 °C
    melting_point: -84 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 33, aegl_3: 210, unit: ppm}
      - {duration: 30 min, aegl_2: 14, aegl_3: 70, unit: ppm}
      - {duration: 1 h, aegl_2: 7.3, aegl_3: 33, unit: ppm}
      - {duration: 4 h, aegl_2: 3.7, aegl_3: 8.7, unit: ppm}
      - {duration: 8 h, aegl_2: 3.7, aegl_3: 8.7, unit: ppm}
    groups: [chlorosilane]
    traits: [chloride-bearing, static-accumulating]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified: H314, H331, groups, traits.

  trimethylchlorosilane:
    name: Trimethylchlorosilane
    fr: Triméthylchlorosilane
    cas: 75-77-4
    synonyms: [chlorotrimethylsilane]
    hazards: [H225, H301, H312, H314, H331, EUH014]
    molar_mass: 108.6 g/mol
    boiling_point: 58 °C
    melting_point: -58 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 100, aegl_3: 620, unit: ppm}
      - {duration: 30 min, aegl_2: 43, aegl_3: 210, unit: ppm}
      - {duration: 1 h, aegl_2: 22, aegl_3: 100, unit: ppm}
      - {duration: 4 h, aegl_2: 11, aegl_3: 26, unit: ppm}
      - {duration: 8 h, aegl_2: 11, aegl_3: 26, unit: ppm}
    groups: [chlorosilane]
    traits: [chloride-bearing, static-accumulating]
    basis: >-
      Properties from the chemicals package 1.5.2. Thresholds from US EPA AEGL (2018), at second hand. Model-written and
      unverified: hazards, groups, traits.

  sodium-dithionite:
    name: Sodium dithionite
    fr: Dithionite de sodium
    cas: 7775-14-6
    formula: Na2S2O4
    synonyms: [sodium hydrosulphite, hydrosulfite de sodium]
    hazards: [H251, H302, EUH031]
    molar_mass: 174.1 g/mol
    groups: [sulphite, strong-reducer]
    traits: [sulphur-bearing, thermally-unstable, water-reactive]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups, traits.

  iron-sulphide:
    name: Iron sulphide
    fr: Sulfure de fer
    cas: 1317-37-9
    formula: FeS
    synonyms: [pyrophoric iron, pyrophoric iron sulphide, fer pyrophorique]
    hazards: [H250, EUH031]
    classes: [Pyr. Sol. 1]
    molar_mass: 87.9 g/mol
    melting_point: 1188 °C
    groups: [inorganic-sulphide]
    traits: [sulphur-bearing, fouling]
    basis: >-
      Taken as as a fine corrosion scale. Properties from the chemicals package 1.5.2. Model-written and unverified:
      hazards, classes, groups, traits.

  raney-nickel:
    name: Raney nickel
    fr: Nickel de Raney
    synonyms: [sponge nickel]
    hazards: [H250, H317, H351, H372, H412]
    classes: [Pyr. Sol. 1]
    groups: [active-metal, strong-reducer]
    basis: >-
      Taken as once dry. Model-written and unverified: hazards, classes, groups.

  palladium-on-carbon:
    name: Palladium on carbon
    fr: Palladium sur charbon
    synonyms: [Pd/C, hydrogenation catalyst, catalyseur d'hydrogénation]
    generic: true
    hazards: [H228]
    groups: [less-reactive-metal, weak-reducer]
    traits: [pyrophoric, combustible-dust]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  activated-carbon:
    name: Activated carbon
    fr: Charbon actif
    cas: 7440-44-0
    synonyms: [activated charcoal, charcoal, charbon de bois]
    hazards: [H252]
    groups: [weak-reducer]
    traits: [combustible-dust, combustible]
    basis: >-
      Model-written and unverified: hazards, groups, traits.
