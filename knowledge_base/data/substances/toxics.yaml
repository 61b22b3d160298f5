# Toxic liquids and solids: isocyanates, cyanides, metals and their compounds, pesticides and named carcinogens.
format: causetree-substances/1

substances:
  methyl-isocyanate:
    name: Methyl isocyanate
    fr: Isocyanate de méthyle
    cas: 624-83-9
    synonyms: [MIC]
    hazards: [H225, H301, H311, H315, H317, H318, H330, H334, H335, H361d]
    seveso: [24]
    molar_mass: 57.1 g/mol
    boiling_point: 38 °C
    flash_point: -35 °C
    autoignition_temperature: 517 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 0.40, aegl_3: 1.2, unit: ppm}
      - {duration: 30 min, aegl_2: 0.13, aegl_3: 0.40, unit: ppm}
      - {duration: 1 h, aegl_2: 0.067, aegl_3: 0.20, unit: ppm}
      - {duration: 4 h, aegl_2: 0.017, aegl_3: 0.05, unit: ppm}
      - {duration: 8 h, aegl_2: 0.0080, aegl_3: 0.025, unit: ppm}
    groups: [isocyanate, polymerisable]
    traits: [polymerising, water-reactive, heavy-gas]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Entry of Directive 2012/18/EU. Model-written and unverified:
      groups, traits.

  toluene-diisocyanate:
    name: Toluene diisocyanate
    fr: Diisocyanate de toluène
    cas: 584-84-9
    synonyms: [TDI, "2,4-toluene diisocyanate", "2,6-toluene diisocyanate", 91-08-7, 26471-62-5,
      diisocyanate de toluylène]
    hazards: [H315, H317, H319, H330, H334, H335, H351, H412]
    seveso: [26]
    molar_mass: 174.2 g/mol
    boiling_point: 251 °C
    flash_point: 127 °C
    melting_point: 20 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 0.24, aegl_3: 0.65, unit: ppm}
      - {duration: 30 min, aegl_2: 0.17, aegl_3: 0.65, unit: ppm}
      - {duration: 1 h, aegl_2: 0.083, aegl_3: 0.51, unit: ppm}
      - {duration: 4 h, aegl_2: 0.021, aegl_3: 0.32, unit: ppm}
      - {duration: 8 h, aegl_2: 0.021, aegl_3: 0.16, unit: ppm}
    groups: [isocyanate]
    traits: [water-reactive, polymerising, combustible]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Entry of Directive 2012/18/EU. Model-written and unverified:
      groups, traits.

  mdi:
    name: Methylene diphenyl diisocyanate
    fr: Diisocyanate de diphénylméthane
    cas: 101-68-8
    synonyms: [diphenylmethane diisocyanate]
    hazards: [H315, H317, H319, H332, H334, H335, H351, H373]
    molar_mass: 250.3 g/mol
    melting_point: 38 °C
    groups: [isocyanate]
    traits: [water-reactive, polymerising, combustible]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  hexamethylene-diisocyanate:
    name: Hexamethylene diisocyanate
    fr: Diisocyanate d'hexaméthylène
    cas: 822-06-0
    synonyms: [HDI]
    hazards: [H302, H314, H317, H330, H334, H335]
    molar_mass: 168.2 g/mol
    boiling_point: 255 °C
    flash_point: 140 °C
    melting_point: -67 °C
    groups: [isocyanate]
    traits: [water-reactive, combustible]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, boiling point, groups, traits.

  sodium-cyanide:
    name: Sodium cyanide
    fr: Cyanure de sodium
    cas: 143-33-9
    formula: NaCN
    hazards: [H290, H300, H310, H330, H400, H410, EUH032]
    molar_mass: 49.0 g/mol
    melting_point: 562 °C
    groups: [cyanide, basic-salt]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups.

  potassium-cyanide:
    name: Potassium cyanide
    fr: Cyanure de potassium
    cas: 151-50-8
    formula: KCN
    hazards: [H290, H300, H310, H330, H400, H410, EUH032]
    molar_mass: 65.1 g/mol
    melting_point: 622 °C
    groups: [cyanide, basic-salt]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups.

  acetone-cyanohydrin:
    name: Acetone cyanohydrin
    fr: Cyanhydrine d'acétone
    cas: 75-86-5
    hazards: [H300, H310, H330, H400, H410]
    classes: [Acute Tox. 1 (dermal)]
    molar_mass: 85.1 g/mol
    flash_point: 74 °C
    melting_point: -19 °C
    autoignition_temperature: 543 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 17, aegl_3: 27, unit: ppm}
      - {duration: 30 min, aegl_2: 10, aegl_3: 21, unit: ppm}
      - {duration: 1 h, aegl_2: 7.1, aegl_3: 15, unit: ppm}
      - {duration: 4 h, aegl_2: 3.5, aegl_3: 8.6, unit: ppm}
      - {duration: 8 h, aegl_2: 2.5, aegl_3: 6.6, unit: ppm}
    groups: [cyanide, nitrile, alcohol]
    traits: [thermally-unstable, combustible]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified: groups, traits.

  methylbutenenitrile:
    name: 2-Methyl-3-butenenitrile
    fr: 2-Méthyl-3-butènenitrile
    cas: 16529-56-9
    hazards: [H225, H301, H311, H331]
    seveso: [44]
    molar_mass: 81.1 g/mol
    boiling_point: 126 °C
    groups: [nitrile, unsaturated-hydrocarbon]
    basis: >-
      Properties from the chemicals package 1.5.2. Entry of Directive 2012/18/EU. Model-written and unverified: hazards,
      groups.

  hydrazine:
    name: Hydrazine
    cas: 302-01-2
    formula: N2H4
    synonyms: [hydrazine hydrate, hydrate d'hydrazine]
    hazards: [H226, H301, H311, H314, H317, H330, H350, H400, H410]
    classes: [Acute Tox. 2 (inhalation)]
    seveso: [33]
    molar_mass: 32.0 g/mol
    boiling_point: 114 °C
    flash_point: 38 °C
    melting_point: 2 °C
    autoignition_temperature: 23 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 23, aegl_3: 64, unit: ppm}
      - {duration: 30 min, aegl_2: 16, aegl_3: 45, unit: ppm}
      - {duration: 1 h, aegl_2: 13, aegl_3: 35, unit: ppm}
      - {duration: 4 h, aegl_2: 3.1, aegl_3: 8.9, unit: ppm}
      - {duration: 8 h, aegl_2: 1.6, aegl_3: 4.4, unit: ppm}
    groups: [azo-hydrazine, strong-reducer, weak-base]
    traits: [thermally-unstable]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Entry of Directive 2012/18/EU. Model-written and unverified:
      H330, groups, traits.

  methylhydrazine:
    name: Methylhydrazine
    fr: Méthylhydrazine
    cas: 60-34-4
    synonyms: [monomethylhydrazine, MMH]
    hazards: [H225, H300, H310, H314, H330, H350, H411]
    molar_mass: 46.1 g/mol
    boiling_point: 83 °C
    flash_point: 23 °C
    melting_point: -52 °C
    autoignition_temperature: 194 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 5.3, aegl_3: 16, unit: ppm}
      - {duration: 30 min, aegl_2: 1.8, aegl_3: 5.5, unit: ppm}
      - {duration: 1 h, aegl_2: 0.90, aegl_3: 2.7, unit: ppm}
      - {duration: 4 h, aegl_2: 0.23, aegl_3: 0.68, unit: ppm}
      - {duration: 8 h, aegl_2: 0.11, aegl_3: 0.34, unit: ppm}
    groups: [azo-hydrazine, strong-reducer, weak-base]
    traits: [thermally-unstable]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified: H225, H300, H310, H314, H330,
      H411, groups, traits.

  unsymmetrical-dimethylhydrazine:
    name: 1,1-Dimethylhydrazine
    fr: 1,1-Diméthylhydrazine
    cas: 57-14-7
    synonyms: [UDMH]
    hazards: [H225, H301, H314, H331, H350, H411]
    molar_mass: 60.1 g/mol
    boiling_point: 62 °C
    flash_point: -18 °C
    melting_point: -58 °C
    autoignition_temperature: 240 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 18, aegl_3: 65, unit: ppm}
      - {duration: 30 min, aegl_2: 6.0, aegl_3: 22, unit: ppm}
      - {duration: 1 h, aegl_2: 3.0, aegl_3: 11, unit: ppm}
      - {duration: 4 h, aegl_2: 0.75, aegl_3: 2.7, unit: ppm}
      - {duration: 8 h, aegl_2: 0.38, aegl_3: 1.4, unit: ppm}
    groups: [azo-hydrazine, strong-reducer, weak-base]
    traits: [thermally-unstable]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified: groups, traits.

  symmetrical-dimethylhydrazine:
    name: 1,2-Dimethylhydrazine
    fr: 1,2-Diméthylhydrazine
    cas: 540-73-8
    hazards: [H225, H301, H311, H331, H350, H411]
    seveso: [33]
    molar_mass: 60.1 g/mol
    boiling_point: 82 °C
    melting_point: -9 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 18, aegl_3: 65, unit: ppm}
      - {duration: 30 min, aegl_2: 6.0, aegl_3: 22, unit: ppm}
      - {duration: 1 h, aegl_2: 3.0, aegl_3: 11, unit: ppm}
      - {duration: 4 h, aegl_2: 0.75, aegl_3: 2.7, unit: ppm}
      - {duration: 8 h, aegl_2: 0.38, aegl_3: 1.4, unit: ppm}
    groups: [azo-hydrazine, strong-reducer, weak-base]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Entry of Directive 2012/18/EU. Model-written and unverified:
      H225, groups.

  dimethyl-sulphate:
    name: Dimethyl sulphate
    fr: Sulfate de diméthyle
    cas: 77-78-1
    hazards: [H301, H314, H317, H330, H341, H350]
    seveso: [33]
    molar_mass: 126.1 g/mol
    boiling_point: 186 °C
    flash_point: 83 °C
    melting_point: -29 °C
    autoignition_temperature: 449 °C
    groups: [ester, anhydride]
    traits: [combustible]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2. Entry
      of Directive 2012/18/EU. Model-written and unverified: groups, traits.

  diethyl-sulphate:
    name: Diethyl sulphate
    fr: Sulfate de diéthyle
    cas: 64-67-5
    hazards: [H302, H311, H314, H332, H340, H350]
    seveso: [33]
    molar_mass: 154.2 g/mol
    boiling_point: 208 °C
    flash_point: 104 °C
    melting_point: -24 °C
    autoignition_temperature: 360 °C
    groups: [ester, anhydride]
    traits: [combustible]
    basis: >-
      Properties from the chemicals package 1.5.2. Entry of Directive 2012/18/EU. Model-written and unverified: hazards,
      groups, traits.

  benzotrichloride:
    name: Benzotrichloride
    fr: Benzotrichlorure
    cas: 98-07-7
    synonyms: [trichlorotoluene]
    hazards: [H302, H315, H318, H331, H335, H350]
    seveso: [33]
    molar_mass: 195.5 g/mol
    boiling_point: 221 °C
    melting_point: -5 °C
    groups: [halogenated-organic, acyl-halide]
    traits: [chloride-bearing, combustible]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2. Entry
      of Directive 2012/18/EU. Model-written and unverified: groups, traits.

  bis-chloromethyl-ether:
    name: Bis(chloromethyl) ether
    fr: Oxyde de bis(chlorométhyle)
    cas: 542-88-1
    synonyms: [BCME]
    hazards: [H225, H302, H311, H330, H350]
    seveso: [33]
    molar_mass: 115.0 g/mol
    boiling_point: 104 °C
    flash_point: 19 °C
    melting_point: -41 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 0.055, aegl_3: 0.23, unit: ppm}
      - {duration: 30 min, aegl_2: 0.055, aegl_3: 0.23, unit: ppm}
      - {duration: 1 h, aegl_2: 0.044, aegl_3: 0.18, unit: ppm}
      - {duration: 4 h, aegl_2: 0.028, aegl_3: 0.11, unit: ppm}
      - {duration: 8 h, aegl_2: 0.020, aegl_3: 0.075, unit: ppm}
    groups: [halogenated-organic, ether]
    traits: [chloride-bearing]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Entry of Directive 2012/18/EU. Model-written and unverified:
      groups, traits.

  chloromethyl-methyl-ether:
    name: Chloromethyl methyl ether
    fr: Oxyde de chlorométhyle et de méthyle
    cas: 107-30-2
    synonyms: [CMME]
    hazards: [H225, H302, H312, H330, H350]
    classes: [Acute Tox. 2 (inhalation)]
    seveso: [33]
    molar_mass: 80.5 g/mol
    boiling_point: 59 °C
    flash_point: -8 °C
    melting_point: -103 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 0.60, aegl_3: 2.6, unit: ppm}
      - {duration: 30 min, aegl_2: 0.60, aegl_3: 2.6, unit: ppm}
      - {duration: 1 h, aegl_2: 0.47, aegl_3: 2.0, unit: ppm}
      - {duration: 4 h, aegl_2: 0.30, aegl_3: 1.3, unit: ppm}
      - {duration: 8 h, aegl_2: 0.22, aegl_3: 0.93, unit: ppm}
    groups: [halogenated-organic, ether]
    traits: [chloride-bearing]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Entry of Directive 2012/18/EU. Model-written and unverified:
      H330, groups, traits.

  dibromoethane:
    name: 1,2-Dibromoethane
    fr: 1,2-Dibromoéthane
    cas: 106-93-4
    synonyms: [ethylene dibromide]
    hazards: [H301, H311, H315, H319, H331, H335, H350, H411]
    seveso: [33]
    molar_mass: 187.9 g/mol
    boiling_point: 131 °C
    melting_point: 10 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 73, aegl_3: 170, unit: ppm}
      - {duration: 30 min, aegl_2: 37, aegl_3: 76, unit: ppm}
      - {duration: 1 h, aegl_2: 24, aegl_3: 46, unit: ppm}
      - {duration: 4 h, aegl_2: 10, aegl_3: 17, unit: ppm}
      - {duration: 8 h, aegl_2: 6.5, aegl_3: 10, unit: ppm}
    groups: [halogenated-organic]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Entry of Directive 2012/18/EU. Model-written and unverified:
      groups.

  dibromochloropropane:
    name: 1,2-Dibromo-3-chloropropane
    cas: 96-12-8
    synonyms: [DBCP]
    hazards: [H301, H340, H350, H360F, H373, H412]
    seveso: [33]
    molar_mass: 236.3 g/mol
    boiling_point: 200 °C
    flash_point: 77 °C
    melting_point: 6 °C
    groups: [halogenated-organic]
    traits: [chloride-bearing, combustible]
    basis: >-
      Properties from the chemicals package 1.5.2. Entry of Directive 2012/18/EU. Model-written and unverified: hazards,
      groups, traits.

  dimethylcarbamoyl-chloride:
    name: Dimethylcarbamoyl chloride
    fr: Chlorure de diméthylcarbamoyle
    cas: 79-44-7
    hazards: [H302, H315, H319, H331, H335, H350]
    seveso: [33]
    molar_mass: 107.5 g/mol
    boiling_point: 154 °C
    flash_point: 68 °C
    melting_point: -33 °C
    groups: [acyl-halide]
    traits: [chloride-bearing, combustible]
    basis: >-
      Properties from the chemicals package 1.5.2. Entry of Directive 2012/18/EU. Model-written and unverified: hazards,
      groups, traits.

  dimethylnitrosamine:
    name: Dimethylnitrosamine
    fr: Diméthylnitrosamine
    cas: 62-75-9
    synonyms: [NDMA, N-nitrosodimethylamine]
    hazards: [H301, H330, H350, H372, H411]
    seveso: [33]
    molar_mass: 74.1 g/mol
    boiling_point: 146 °C
    groups: [nitro-compound]
    traits: [combustible]
    basis: >-
      Properties from the chemicals package 1.5.2. Entry of Directive 2012/18/EU. Model-written and unverified: hazards,
      groups, traits.

  hexamethylphosphoramide:
    name: Hexamethylphosphoric triamide
    fr: Triamide hexaméthylphosphorique
    cas: 680-31-9
    synonyms: [HMPA]
    hazards: [H340, H350]
    seveso: [33]
    molar_mass: 179.2 g/mol
    boiling_point: 235 °C
    flash_point: 104 °C
    melting_point: 7 °C
    groups: [amide]
    traits: [combustible]
    basis: >-
      Properties from the chemicals package 1.5.2. Entry of Directive 2012/18/EU. Model-written and unverified: hazards,
      groups, traits.

  aminobiphenyl:
    name: 4-Aminobiphenyl
    fr: 4-Aminobiphényle
    cas: 92-67-1
    hazards: [H302, H350]
    seveso: [33]
    molar_mass: 169.2 g/mol
    melting_point: 54 °C
    groups: [aromatic-amine]
    traits: [combustible]
    basis: >-
      Properties from the chemicals package 1.5.2. Entry of Directive 2012/18/EU. Model-written and unverified: hazards,
      groups, traits.

  benzidine:
    name: Benzidine
    cas: 92-87-5
    hazards: [H302, H350, H400, H410]
    seveso: [33]
    molar_mass: 184.2 g/mol
    melting_point: 124 °C
    groups: [aromatic-amine]
    traits: [combustible]
    basis: >-
      Properties from the chemicals package 1.5.2. Entry of Directive 2012/18/EU. Model-written and unverified: hazards,
      groups, traits.

  naphthylamine:
    name: 2-Naphthylamine
    fr: 2-Naphtylamine
    cas: 91-59-8
    hazards: [H302, H350, H411]
    seveso: [33]
    molar_mass: 143.2 g/mol
    melting_point: 112 °C
    groups: [aromatic-amine]
    traits: [combustible]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2. Entry
      of Directive 2012/18/EU. Model-written and unverified: groups, traits.

  nitrobiphenyl:
    name: 4-Nitrobiphenyl
    fr: 4-Nitrodiphényle
    cas: 92-93-3
    synonyms: [4-nitrodiphenyl]
    hazards: [H350, H411]
    seveso: [33]
    molar_mass: 199.2 g/mol
    melting_point: 114 °C
    groups: [nitro-compound]
    traits: [combustible]
    basis: >-
      Properties from the chemicals package 1.5.2. Entry of Directive 2012/18/EU. Model-written and unverified: hazards,
      groups, traits.

  propanesultone:
    name: 1,3-Propanesultone
    cas: 1120-71-4
    hazards: [H302, H312, H350]
    seveso: [33]
    molar_mass: 122.1 g/mol
    melting_point: 32 °C
    groups: [ester]
    traits: [combustible]
    basis: >-
      Properties from the chemicals package 1.5.2. Entry of Directive 2012/18/EU. Model-written and unverified: hazards,
      groups, traits.

  moca:
    name: 4,4'-Methylenebis(2-chloroaniline)
    fr: 4,4'-Méthylènebis(2-chloroaniline)
    cas: 101-14-4
    synonyms: [MbOCA]
    hazards: [H302, H350, H400, H410]
    seveso: [23]
    molar_mass: 267.2 g/mol
    melting_point: 110 °C
    groups: [aromatic-amine, aryl-halide]
    traits: [combustible-dust, combustible]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2. Entry
      of Directive 2012/18/EU. Model-written and unverified: groups, traits.

  dioxin:
    name: Dioxin (2,3,7,8-TCDD)
    fr: Dioxine (2,3,7,8-TCDD)
    cas: 1746-01-6
    synonyms: [TCDD, dioxins, dioxine, dioxines]
    hazards: [H300, H310, H330, H350, H400, H410]
    seveso: [32]
    molar_mass: 322.0 g/mol
    melting_point: 305 °C
    groups: [aryl-halide, ether]
    traits: [combustible]
    basis: >-
      Properties from the chemicals package 1.5.2. Entry of Directive 2012/18/EU. Model-written and unverified: hazards,
      groups, traits.

  arsenic-trioxide:
    name: Arsenic trioxide
    fr: Trioxyde d'arsenic
    cas: 1327-53-3
    formula: As2O3
    synonyms: [arsenious acid, anhydride arsénieux]
    hazards: [H300, H314, H350, H400, H410]
    classes: [Acute Tox. 2 (oral) *]
    seveso: [8]
    molar_mass: 197.8 g/mol
    melting_point: 274 °C
    groups: [weak-acid, weak-reducer]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2. Entry
      of Directive 2012/18/EU. Model-written and unverified: groups.

  arsenic-pentoxide:
    name: Arsenic pentoxide
    fr: Pentoxyde d'arsenic
    cas: 1303-28-2
    formula: As2O5
    synonyms: [arsenic acid, acide arsénique]
    hazards: [H301, H331, H350, H400, H410]
    seveso: [7]
    molar_mass: 229.8 g/mol
    melting_point: 730 °C
    groups: [weak-acid, weak-oxidiser]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2. Entry
      of Directive 2012/18/EU. Model-written and unverified: groups.

  nickel-oxide:
    name: Nickel oxide powder
    fr: Oxyde de nickel en poudre
    cas: 1313-99-1
    formula: NiO
    synonyms: [nickel monoxide, monoxyde de nickel, oxyde de nickel]
    hazards: [H317, H350i, H372, H413]
    seveso: [11]
    molar_mass: 74.7 g/mol
    melting_point: 1957 °C
    groups: [weak-oxidiser]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2. Entry
      of Directive 2012/18/EU. Model-written and unverified: groups.

  nickel-sulphide:
    name: Nickel sulphide powder
    fr: Sulfure de nickel en poudre
    cas: 16812-54-7
    formula: NiS
    synonyms: [sulfure de nickel]
    hazards: [H317, H341, H350i, H372, H400, H410]
    seveso: [11]
    molar_mass: 90.8 g/mol
    melting_point: 976 °C
    groups: [inorganic-sulphide]
    traits: [sulphur-bearing]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2. Entry
      of Directive 2012/18/EU. Model-written and unverified: groups, traits.

  tetraethyl-lead:
    name: Tetraethyl lead
    fr: Plomb tétraéthyle
    cas: 78-00-2
    synonyms: [lead alkyls, plombs alkyles]
    hazards: [H300, H310, H330, H360Df, H373, H400, H410]
    seveso: [17]
    molar_mass: 323.4 g/mol
    boiling_point: 183 °C
    flash_point: 93 °C
    groups: [organometallic]
    traits: [thermally-unstable, combustible]
    basis: >-
      Properties from the chemicals package 1.5.2. Entry of Directive 2012/18/EU. Model-written and unverified: hazards,
      groups, traits.

  tetramethyl-lead:
    name: Tetramethyl lead
    fr: Plomb tétraméthyle
    cas: 75-74-1
    hazards: [H226, H300, H310, H330, H360Df, H373, H400, H410]
    seveso: [17]
    molar_mass: 267.3 g/mol
    boiling_point: 110 °C
    flash_point: 38 °C
    melting_point: -30 °C
    groups: [organometallic]
    traits: [thermally-unstable]
    basis: >-
      Properties from the chemicals package 1.5.2. Entry of Directive 2012/18/EU. Model-written and unverified: hazards,
      groups, traits.

  mercury:
    name: Mercury
    fr: Mercure
    cas: 7439-97-6
    formula: Hg
    synonyms: [quicksilver]
    hazards: [H330, H360D, H372, H400, H410]
    classes: [Acute Tox. 2 (inhalation) *]
    molar_mass: 200.6 g/mol
    boiling_point: 357 °C
    melting_point: -39 °C
    groups: [less-reactive-metal]
    cause_sources: [liquid-metal-embrittlement]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups.

  copper-sulphate:
    name: Copper sulphate
    fr: Sulfate de cuivre
    cas: 7758-98-7
    formula: CuSO4
    hazards: [H302, H318, H400, H410]
    molar_mass: 159.6 g/mol
    groups: [acidic-salt, weak-oxidiser]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups.

  zinc-oxide:
    name: Zinc oxide
    fr: Oxyde de zinc
    cas: 1314-13-2
    formula: ZnO
    hazards: [H400, H410]
    molar_mass: 81.4 g/mol
    melting_point: 1974 °C
    groups: [basic-salt]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups.

  nitrobenzene:
    name: Nitrobenzene
    fr: Nitrobenzène
    cas: 98-95-3
    hazards: [H301, H311, H331, H351, H360F, H372, H412]
    molar_mass: 123.1 g/mol
    boiling_point: 211 °C
    flash_point: 88 °C
    melting_point: 6 °C
    autoignition_temperature: 481 °C
    groups: [nitro-compound]
    traits: [thermally-unstable, combustible]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  chloronitrobenzene:
    name: 4-Chloronitrobenzene
    fr: 4-Chloronitrobenzène
    cas: 100-00-5
    synonyms: [p-chloronitrobenzene, 1-chloro-4-nitrobenzene]
    hazards: [H301, H311, H331, H341, H351, H373, H411]
    molar_mass: 157.6 g/mol
    boiling_point: 238 °C
    flash_point: 127 °C
    melting_point: 84 °C
    groups: [nitro-compound, aryl-halide]
    traits: [thermally-unstable, chloride-bearing, combustible]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  nitroanisole:
    name: 2-Nitroanisole
    cas: 91-23-6
    synonyms: [o-nitroanisole]
    hazards: [H302, H350]
    molar_mass: 153.1 g/mol
    boiling_point: 272 °C
    melting_point: 10 °C
    groups: [nitro-compound, ether]
    traits: [thermally-unstable, combustible]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  nitroaniline:
    name: 4-Nitroaniline
    cas: 100-01-6
    synonyms: [p-nitroaniline]
    hazards: [H301, H311, H331, H373, H412]
    molar_mass: 138.1 g/mol
    melting_point: 148 °C
    groups: [nitro-compound, aromatic-amine]
    traits: [thermally-unstable, combustible-dust, combustible]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  chloroethanol:
    name: 2-Chloroethanol
    fr: 2-Chloroéthanol
    cas: 107-07-3
    synonyms: [ethylene chlorohydrin]
    hazards: [H226, H300, H310, H330]
    classes: [Acute Tox. 2 (inhalation) *, Acute Tox. 1 (dermal), Acute Tox. 2 (oral) *]
    molar_mass: 80.5 g/mol
    boiling_point: 126 °C
    flash_point: 55 °C
    melting_point: -67 °C
    autoignition_temperature: 425 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 2.1, aegl_3: 6.4, unit: ppm}
      - {duration: 30 min, aegl_2: 1.5, aegl_3: 4.4, unit: ppm}
      - {duration: 1 h, aegl_2: 1.2, aegl_3: 3.5, unit: ppm}
      - {duration: 4 h, aegl_2: 0.47, aegl_3: 1.4, unit: ppm}
      - {duration: 8 h, aegl_2: 0.23, aegl_3: 0.7, unit: ppm}
    groups: [halogenated-organic, alcohol]
    traits: [chloride-bearing]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified: H226, groups, traits.

  dazomet:
    name: Dazomet
    cas: 533-74-4
    hazards: [H302, H319, H400, H410]
    seveso: [45]
    molar_mass: 162.3 g/mol
    melting_point: 106 °C
    groups: [organic-sulphide, amine]
    traits: [thermally-unstable, sulphur-bearing, combustible]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2. Entry
      of Directive 2012/18/EU. Model-written and unverified: groups, traits.

  methyl-parathion:
    name: Parathion-methyl
    fr: Parathion-méthyl
    cas: 298-00-0
    hazards: [H226, H300, H311, H330, H373, H400, H410]
    classes: [Acute Tox. 2 (inhalation) *, Acute Tox. 2 (oral) *]
    molar_mass: 263.2 g/mol
    melting_point: 36 °C
    groups: [ester, nitro-compound]
    traits: [thermally-unstable, sulphur-bearing]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  chlorpyrifos:
    name: Chlorpyrifos
    fr: Chlorpyriphos
    cas: 2921-88-2
    hazards: [H301, H400, H410]
    molar_mass: 350.6 g/mol
    melting_point: 42 °C
    groups: [ester, aryl-halide]
    traits: [thermally-unstable, sulphur-bearing, combustible]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  dimethoate:
    name: Dimethoate
    fr: Diméthoate
    cas: 60-51-5
    hazards: [H302, H312]
    molar_mass: 229.3 g/mol
    melting_point: 52 °C
    groups: [ester, amide, organic-sulphide]
    traits: [thermally-unstable, sulphur-bearing, combustible]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  aldicarb:
    name: Aldicarb
    fr: Aldicarbe
    cas: 116-06-3
    hazards: [H300, H311, H330, H400, H410]
    classes: [Acute Tox. 2 (inhalation) *, Acute Tox. 2 (oral) *]
    molar_mass: 190.3 g/mol
    melting_point: 99 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 0.16, aegl_3: 0.47, unit: mg/m3}
      - {duration: 30 min, aegl_2: 0.11, aegl_3: 0.32, unit: mg/m3}
      - {duration: 1 h, aegl_2: 0.087, aegl_3: 0.26, unit: mg/m3}
      - {duration: 4 h, aegl_2: 0.053, aegl_3: 0.16, unit: mg/m3}
      - {duration: 8 h, aegl_2: 0.027, aegl_3: 0.081, unit: mg/m3}
    groups: [amide, oxime, organic-sulphide]
    traits: [thermally-unstable, combustible]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified: groups, traits.

  methomyl:
    name: Methomyl
    fr: Méthomyl
    cas: 16752-77-5
    hazards: [H300, H400, H410]
    classes: [Acute Tox. 2 (oral) *]
    molar_mass: 162.2 g/mol
    melting_point: 78 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 7, aegl_3: 21, unit: mg/m3}
      - {duration: 30 min, aegl_2: 7, aegl_3: 21, unit: mg/m3}
      - {duration: 1 h, aegl_2: 5.7, aegl_3: 17, unit: mg/m3}
      - {duration: 4 h, aegl_2: 3.3, aegl_3: 10, unit: mg/m3}
      - {duration: 8 h, aegl_2: 1.7, aegl_3: 5.2, unit: mg/m3}
    groups: [amide, oxime, organic-sulphide]
    traits: [thermally-unstable, combustible]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified: groups, traits.

  carbofuran:
    name: Carbofuran
    fr: Carbofurane
    cas: 1563-66-2
    hazards: [H300, H330, H400, H410]
    classes: [Acute Tox. 2 (inhalation) *, Acute Tox. 2 (oral) *]
    molar_mass: 221.3 g/mol
    melting_point: 151 °C
    groups: [amide, ester]
    traits: [combustible]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  thiram:
    name: Thiram
    fr: Thirame
    cas: 137-26-8
    hazards: [H302, H315, H317, H319, H332, H373, H400, H410]
    molar_mass: 240.4 g/mol
    melting_point: 156 °C
    groups: [organic-sulphide, amide]
    traits: [combustible-dust, sulphur-bearing, combustible]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  mancozeb:
    name: Mancozeb
    fr: Mancozèbe
    cas: 8018-01-7
    hazards: [H317, H351, H360D, H373, H400, H410]
    groups: [organic-sulphide]
    traits: [combustible-dust, self-heating, sulphur-bearing, thermally-unstable, combustible]
    basis: >-
      Model-written and unverified: hazards, groups, traits.
