# Toxic gases and the volatile liquids that behave like them.
format: causetree-substances/1

substances:
  chlorine:
    name: Chlorine
    fr: Chlore
    cas: 7782-50-5
    formula: Cl2
    synonyms: [liquid chlorine, chlorine gas, dichlore, chlore liquide]
    hazards: [H270, H315, H319, H331, H335, H400]
    seveso: [10]
    molar_mass: 70.9 g/mol
    boiling_point: -34 °C
    melting_point: -101 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 2.8, aegl_3: 50, unit: ppm}
      - {duration: 30 min, aegl_2: 2.8, aegl_3: 28, unit: ppm}
      - {duration: 1 h, aegl_2: 2.0, aegl_3: 20, unit: ppm}
      - {duration: 4 h, aegl_2: 1.0, aegl_3: 10, unit: ppm}
      - {duration: 8 h, aegl_2: 0.71, aegl_3: 7.1, unit: ppm}
    groups: [strong-oxidiser, halogenating-agent]
    traits: [chloride-bearing, corrosive, hydrate-forming, heavy-gas]
    cause_sources: [wet-chlorine-corrosion, metal-fire-in-chlorine, unstable-by-product-build-up]
    release_steps: [toxic-gas-cloud]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Entry of Directive 2012/18/EU. Model-written and unverified:
      groups, traits.

  bromine:
    name: Bromine
    fr: Brome
    cas: 7726-95-6
    formula: Br2
    synonyms: [dibrome]
    hazards: [H314, H330, H400]
    seveso: [9]
    molar_mass: 159.8 g/mol
    boiling_point: 59 °C
    melting_point: -7 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 0.55, aegl_3: 19, unit: ppm}
      - {duration: 30 min, aegl_2: 0.33, aegl_3: 12, unit: ppm}
      - {duration: 1 h, aegl_2: 0.24, aegl_3: 8.5, unit: ppm}
      - {duration: 4 h, aegl_2: 0.13, aegl_3: 4.5, unit: ppm}
      - {duration: 8 h, aegl_2: 0.095, aegl_3: 3.3, unit: ppm}
    groups: [strong-oxidiser, halogenating-agent]
    traits: [heavy-gas]
    release_steps: [toxic-liquid-pool]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Entry of Directive 2012/18/EU. Model-written and unverified:
      groups, traits.

  fluorine:
    name: Fluorine
    fr: Fluor
    cas: 7782-41-4
    formula: F2
    synonyms: [difluor]
    hazards: [H270, H314, H330]
    seveso: [13]
    molar_mass: 38.0 g/mol
    boiling_point: -188 °C
    melting_point: -220 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 20, aegl_3: 36, unit: ppm}
      - {duration: 30 min, aegl_2: 11, aegl_3: 19, unit: ppm}
      - {duration: 1 h, aegl_2: 5.0, aegl_3: 13, unit: ppm}
      - {duration: 4 h, aegl_2: 2.3, aegl_3: 5.7, unit: ppm}
      - {duration: 8 h, aegl_2: 2.3, aegl_3: 5.7, unit: ppm}
    groups: [strong-oxidiser, halogenating-agent]
    traits: [water-reactive, heavy-gas]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Entry of Directive 2012/18/EU. Model-written and unverified:
      groups, traits.

  chlorine-trifluoride:
    name: Chlorine trifluoride
    fr: Trifluorure de chlore
    cas: 7790-91-2
    formula: ClF3
    hazards: [H270, H314, H330, H400, EUH014]
    molar_mass: 92.4 g/mol
    boiling_point: 12 °C
    melting_point: -76 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 8.1, aegl_3: 84, unit: ppm}
      - {duration: 30 min, aegl_2: 3.5, aegl_3: 36, unit: ppm}
      - {duration: 1 h, aegl_2: 2.0, aegl_3: 21, unit: ppm}
      - {duration: 4 h, aegl_2: 0.70, aegl_3: 7.3, unit: ppm}
      - {duration: 8 h, aegl_2: 0.41, aegl_3: 7.3, unit: ppm}
    groups: [strong-oxidiser, halogenating-agent]
    traits: [chloride-bearing, heavy-gas]
    basis: >-
      Properties from the chemicals package 1.5.2. Thresholds from US EPA AEGL (2018), at second hand. Model-written and
      unverified: hazards, groups, traits.

  chlorine-dioxide:
    name: Chlorine dioxide
    fr: Dioxyde de chlore
    cas: 10049-04-4
    formula: ClO2
    synonyms: [bioxyde de chlore]
    hazards: [H270, H314, H330, H400]
    molar_mass: 67.5 g/mol
    boiling_point: 11 °C
    melting_point: -59 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 1.4, aegl_3: 3.0, unit: ppm}
      - {duration: 30 min, aegl_2: 1.4, aegl_3: 3.0, unit: ppm}
      - {duration: 1 h, aegl_2: 1.1, aegl_3: 2.4, unit: ppm}
      - {duration: 4 h, aegl_2: 0.69, aegl_3: 1.5, unit: ppm}
      - {duration: 8 h, aegl_2: 0.45, aegl_3: 0.98, unit: ppm}
    groups: [strong-oxidiser]
    traits: [chloride-bearing, thermally-unstable, water-soluble-gas, explosive, heavy-gas]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified: groups, traits.

  ozone:
    name: Ozone
    cas: 10028-15-6
    formula: O3
    hazards: [H270, H314, H330, H400, H410]
    molar_mass: 48.0 g/mol
    boiling_point: -111 °C
    melting_point: -193 °C
    groups: [strong-oxidiser]
    traits: [thermally-unstable, heavy-gas]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups, traits.

  hydrogen-chloride:
    name: Hydrogen chloride
    fr: Chlorure d'hydrogène
    cas: 7647-01-0
    formula: HCl
    synonyms: [anhydrous hydrogen chloride, gaz chlorhydrique, acide chlorhydrique anhydre]
    hazards: [H314, H331]
    seveso: [16]
    molar_mass: 36.5 g/mol
    boiling_point: -85 °C
    melting_point: -114 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 100, aegl_3: 620, unit: ppm}
      - {duration: 30 min, aegl_2: 43, aegl_3: 210, unit: ppm}
      - {duration: 1 h, aegl_2: 22, aegl_3: 100, unit: ppm}
      - {duration: 4 h, aegl_2: 11, aegl_3: 26, unit: ppm}
      - {duration: 8 h, aegl_2: 11, aegl_3: 26, unit: ppm}
    groups: [strong-acid]
    traits: [chloride-bearing, water-soluble-gas, heavy-gas]
    cause_sources: [soluble-gas-absorption]
    release_steps: [toxic-gas-cloud]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Entry of Directive 2012/18/EU. Model-written and unverified:
      melting point, groups, traits.

  hydrogen-fluoride:
    name: Hydrogen fluoride
    fr: Fluorure d'hydrogène
    cas: 7664-39-3
    formula: HF
    synonyms: [anhydrous hydrogen fluoride, anhydrous hydrofluoric acid, AHF, acide fluorhydrique anhydre]
    hazards: [H300, H310, H314, H330]
    classes: [Acute Tox. 2 (inhalation) *, Acute Tox. 1 (dermal), Acute Tox. 2 (oral) *]
    molar_mass: 20.0 g/mol
    boiling_point: 20 °C
    melting_point: -84 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 95, aegl_3: 170, unit: ppm}
      - {duration: 30 min, aegl_2: 34, aegl_3: 62, unit: ppm}
      - {duration: 1 h, aegl_2: 24, aegl_3: 44, unit: ppm}
      - {duration: 4 h, aegl_2: 12, aegl_3: 22, unit: ppm}
      - {duration: 8 h, aegl_2: 12, aegl_3: 22, unit: ppm}
    groups: [strong-acid, fluoride-salt]
    traits: [water-soluble-gas, heavy-gas, gas, water-reactive]
    cause_sources: [acid-dilution-attack]
    release_steps: [toxic-gas-cloud, corrosive-spray]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified: groups, traits.

  hydrogen-bromide:
    name: Hydrogen bromide
    fr: Bromure d'hydrogène
    cas: 10035-10-6
    formula: HBr
    hazards: [H314, H331, H335]
    molar_mass: 80.9 g/mol
    boiling_point: -66 °C
    melting_point: -86 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 250, aegl_3: 740, unit: ppm}
      - {duration: 30 min, aegl_2: 83, aegl_3: 250, unit: ppm}
      - {duration: 1 h, aegl_2: 40, aegl_3: 120, unit: ppm}
      - {duration: 4 h, aegl_2: 10, aegl_3: 31, unit: ppm}
      - {duration: 8 h, aegl_2: 5.0, aegl_3: 15, unit: ppm}
    groups: [strong-acid]
    traits: [water-soluble-gas, heavy-gas]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified: H331, groups, traits.

  hydrogen-sulphide:
    name: Hydrogen sulphide
    fr: Sulfure d'hydrogène
    cas: 7783-06-4
    formula: H2S
    synonyms: [sulphuretted hydrogen, hydrogène sulfuré]
    hazards: [H220, H330, H400]
    classes: [Acute Tox. 2 (inhalation)]
    seveso: [37]
    molar_mass: 34.1 g/mol
    boiling_point: -60 °C
    melting_point: -85 °C
    autoignition_temperature: 260 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 41, aegl_3: 76, unit: ppm}
      - {duration: 30 min, aegl_2: 32, aegl_3: 59, unit: ppm}
      - {duration: 1 h, aegl_2: 27, aegl_3: 50, unit: ppm}
      - {duration: 4 h, aegl_2: 20, aegl_3: 37, unit: ppm}
      - {duration: 8 h, aegl_2: 17, aegl_3: 31, unit: ppm}
    groups: [inorganic-sulphide]
    traits: [sulphur-bearing, heavy-gas, hydrate-forming]
    cause_sources: [wet-sulphide-cracking, sulphidation, pyrophoric-deposit-ignition]
    release_steps: [toxic-gas-cloud]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Entry of Directive 2012/18/EU. Model-written and unverified:
      groups, traits.

  hydrogen-cyanide:
    name: Hydrogen cyanide
    fr: Cyanure d'hydrogène
    cas: 74-90-8
    formula: HCN
    synonyms: [hydrocyanic acid, prussic acid, acide cyanhydrique]
    hazards: [H224, H300, H310, H330, H400, H410]
    molar_mass: 27.0 g/mol
    boiling_point: 26 °C
    flash_point: -20 °C
    melting_point: -13 °C
    autoignition_temperature: 538 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 17, aegl_3: 27, unit: ppm}
      - {duration: 30 min, aegl_2: 10, aegl_3: 21, unit: ppm}
      - {duration: 1 h, aegl_2: 7.1, aegl_3: 15, unit: ppm}
      - {duration: 4 h, aegl_2: 3.5, aegl_3: 8.6, unit: ppm}
      - {duration: 8 h, aegl_2: 2.5, aegl_3: 6.6, unit: ppm}
    groups: [cyanide, weak-acid, polymerisable]
    traits: [polymerising]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified: H300, H310, groups, traits.

  hydrogen-selenide:
    name: Hydrogen selenide
    fr: Séléniure d'hydrogène
    cas: 7783-07-5
    formula: H2Se
    hazards: [H220, H330, H400, H410]
    seveso: [18]
    molar_mass: 81.0 g/mol
    boiling_point: -41 °C
    melting_point: -66 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 0.22, aegl_3: 0.67, unit: ppm}
      - {duration: 30 min, aegl_2: 0.15, aegl_3: 0.44, unit: ppm}
      - {duration: 1 h, aegl_2: 0.11, aegl_3: 0.33, unit: ppm}
      - {duration: 4 h, aegl_2: 0.064, aegl_3: 0.19, unit: ppm}
      - {duration: 8 h, aegl_2: 0.048, aegl_3: 0.14, unit: ppm}
    groups: [inorganic-sulphide, strong-reducer]
    traits: [heavy-gas]
    basis: >-
      Properties from the chemicals package 1.5.2. Thresholds from US EPA AEGL (2018), at second hand. Entry of
      Directive 2012/18/EU. Model-written and unverified: hazards, groups, traits.

  cyanogen:
    name: Cyanogen
    fr: Cyanogène
    cas: 460-19-5
    synonyms: [oxalonitrile]
    hazards: [H220, H330, H400, H410]
    classes: [Acute Tox. 2 (inhalation)]
    seveso: [18]
    molar_mass: 52.0 g/mol
    boiling_point: -21 °C
    melting_point: -28 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 50, aegl_3: 150, unit: ppm}
      - {duration: 30 min, aegl_2: 17, aegl_3: 50, unit: ppm}
      - {duration: 1 h, aegl_2: 8.3, aegl_3: 25, unit: ppm}
      - {duration: 4 h, aegl_2: 4.3, aegl_3: 13, unit: ppm}
      - {duration: 8 h, aegl_2: 4.3, aegl_3: 13, unit: ppm}
    groups: [cyanide, nitrile]
    traits: [heavy-gas]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Entry of Directive 2012/18/EU. Model-written and unverified:
      H330, groups, traits.

  cyanogen-chloride:
    name: Cyanogen chloride
    fr: Chlorure de cyanogène
    cas: 506-77-4
    formula: ClCN
    hazards: [H314, H330, H400, H410]
    molar_mass: 61.5 g/mol
    boiling_point: 13 °C
    melting_point: -7 °C
    groups: [cyanide, acyl-halide, polymerisable]
    traits: [polymerising, chloride-bearing, heavy-gas]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups, traits.

  carbon-monoxide:
    name: Carbon monoxide
    fr: Monoxyde de carbone
    cas: 630-08-0
    formula: CO
    synonyms: [oxyde de carbone]
    hazards: [H220, H331, H360D, H372]
    molar_mass: 28.0 g/mol
    boiling_point: -192 °C
    melting_point: -205 °C
    autoignition_temperature: 607 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 420, aegl_3: 1700, unit: ppm}
      - {duration: 30 min, aegl_2: 150, aegl_3: 600, unit: ppm}
      - {duration: 1 h, aegl_2: 83, aegl_3: 330, unit: ppm}
      - {duration: 4 h, aegl_2: 33, aegl_3: 150, unit: ppm}
      - {duration: 8 h, aegl_2: 27, aegl_3: 130, unit: ppm}
    groups: [weak-reducer]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified: groups.

  carbonyl-sulphide:
    name: Carbonyl sulphide
    fr: Oxysulfure de carbone
    cas: 463-58-1
    formula: COS
    hazards: [H220, H331]
    seveso: [18]
    molar_mass: 60.1 g/mol
    boiling_point: -50 °C
    melting_point: -139 °C
    autoignition_temperature: 209 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 69, aegl_3: 190, unit: ppm}
      - {duration: 30 min, aegl_2: 69, aegl_3: 190, unit: ppm}
      - {duration: 1 h, aegl_2: 55, aegl_3: 150, unit: ppm}
      - {duration: 4 h, aegl_2: 34, aegl_3: 95, unit: ppm}
      - {duration: 8 h, aegl_2: 23, aegl_3: 48, unit: ppm}
    groups: [organic-sulphide]
    traits: [sulphur-bearing, heavy-gas]
    basis: >-
      Properties from the chemicals package 1.5.2. Thresholds from US EPA AEGL (2018), at second hand. Entry of
      Directive 2012/18/EU. Model-written and unverified: hazards, groups, traits.

  phosgene:
    name: Phosgene
    fr: Phosgène
    cas: 75-44-5
    formula: COCl2
    synonyms: [carbonyl chloride, carbonyl dichloride, dichlorure de carbonyle]
    hazards: [H314, H330]
    seveso: [27]
    molar_mass: 98.9 g/mol
    boiling_point: 8 °C
    melting_point: -118 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 0.60, aegl_3: 3.6, unit: ppm}
      - {duration: 30 min, aegl_2: 0.60, aegl_3: 1.5, unit: ppm}
      - {duration: 1 h, aegl_2: 0.30, aegl_3: 0.75, unit: ppm}
      - {duration: 4 h, aegl_2: 0.080, aegl_3: 0.20, unit: ppm}
      - {duration: 8 h, aegl_2: 0.040, aegl_3: 0.090, unit: ppm}
    groups: [acyl-halide]
    traits: [chloride-bearing, heavy-gas]
    release_steps: [toxic-gas-cloud]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Entry of Directive 2012/18/EU. Model-written and unverified:
      groups, traits.

  sulphur-dioxide:
    name: Sulphur dioxide
    fr: Dioxyde de soufre
    cas: 7446-09-5
    formula: SO2
    synonyms: [anhydride sulfureux]
    hazards: [H314, H331, H370]
    molar_mass: 64.1 g/mol
    boiling_point: -10 °C
    melting_point: -72 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 0.75, aegl_3: 30, unit: ppm}
      - {duration: 30 min, aegl_2: 0.75, aegl_3: 30, unit: ppm}
      - {duration: 1 h, aegl_2: 0.75, aegl_3: 30, unit: ppm}
      - {duration: 4 h, aegl_2: 0.75, aegl_3: 19, unit: ppm}
      - {duration: 8 h, aegl_2: 0.75, aegl_3: 9.6, unit: ppm}
    groups: [weak-acid]
    traits: [sulphur-bearing, water-soluble-gas, heavy-gas]
    release_steps: [toxic-gas-cloud]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified: groups, traits.

  nitrogen-dioxide:
    name: Nitrogen dioxide
    fr: Dioxyde d'azote
    cas: 10102-44-0
    formula: NO2
    synonyms: [dinitrogen tetroxide, N2O4, nitrogen oxides, NOx, nitrous fumes, oxydes d'azote, vapeurs nitreuses,
      peroxyde d'azote, nitrous gases, oxides of nitrogen]
    hazards: [H270, H314, H330]
    molar_mass: 46.0 g/mol
    boiling_point: 21 °C
    melting_point: -9 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 20, aegl_3: 34, unit: ppm}
      - {duration: 30 min, aegl_2: 15, aegl_3: 25, unit: ppm}
      - {duration: 1 h, aegl_2: 12, aegl_3: 20, unit: ppm}
      - {duration: 4 h, aegl_2: 8.2, aegl_3: 14, unit: ppm}
      - {duration: 8 h, aegl_2: 6.7, aegl_3: 11, unit: ppm}
    groups: [strong-oxidiser, oxidising-acid]
    traits: [heavy-gas, water-soluble-gas, gas]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified: groups, traits.

  nitric-oxide:
    name: Nitric oxide
    fr: Monoxyde d'azote
    cas: 10102-43-9
    formula: "NO"
    synonyms: [nitrogen monoxide]
    hazards: [H270, H314, H330]
    molar_mass: 30.0 g/mol
    boiling_point: -152 °C
    melting_point: -164 °C
    groups: [strong-oxidiser]
    traits: [thermally-unstable]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups, traits.

  nitrous-oxide:
    name: Nitrous oxide
    fr: Protoxyde d'azote
    cas: 10024-97-2
    formula: N2O
    synonyms: [dinitrogen monoxide]
    hazards: [H270, H336]
    molar_mass: 44.0 g/mol
    boiling_point: -88 °C
    melting_point: -91 °C
    groups: [weak-oxidiser]
    traits: [thermally-unstable, asphyxiant, heavy-gas]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups, traits.

  nitrogen-trifluoride:
    name: Nitrogen trifluoride
    fr: Trifluorure d'azote
    cas: 7783-54-2
    formula: NF3
    hazards: [H270, H332, H373]
    molar_mass: 71.0 g/mol
    boiling_point: -129 °C
    melting_point: -207 °C
    groups: [strong-oxidiser]
    traits: [heavy-gas]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups, traits.

  nitrogen-trichloride:
    name: Nitrogen trichloride
    fr: Trichlorure d'azote
    cas: 10025-85-1
    formula: NCl3
    synonyms: [trichloramine]
    hazards: [H200, H330]
    molar_mass: 120.4 g/mol
    boiling_point: 71 °C
    melting_point: -40 °C
    groups: [strong-oxidiser, halogenating-agent]
    traits: [thermally-unstable, chloride-bearing]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups, traits.

  arsine:
    name: Arsine
    cas: 7784-42-1
    formula: AsH3
    synonyms: [arsenic trihydride, hydrogène arsénié]
    hazards: [H220, H330, H373, H400, H410]
    seveso: [28]
    molar_mass: 77.9 g/mol
    boiling_point: -62 °C
    melting_point: -116 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 0.30, aegl_3: 0.91, unit: ppm}
      - {duration: 30 min, aegl_2: 0.21, aegl_3: 0.63, unit: ppm}
      - {duration: 1 h, aegl_2: 0.17, aegl_3: 0.50, unit: ppm}
      - {duration: 4 h, aegl_2: 0.040, aegl_3: 0.13, unit: ppm}
      - {duration: 8 h, aegl_2: 0.020, aegl_3: 0.060, unit: ppm}
    groups: [strong-reducer]
    traits: [heavy-gas]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Entry of Directive 2012/18/EU. Model-written and unverified:
      groups, traits.

  phosphine:
    name: Phosphine
    cas: 7803-51-2
    formula: PH3
    synonyms: [phosphorus trihydride, hydrogène phosphoré]
    hazards: [H220, H314, H330, H400]
    classes: [Acute Tox. 1 (inhalation)]
    seveso: [29]
    molar_mass: 34.0 g/mol
    boiling_point: -88 °C
    melting_point: -134 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 4.0, aegl_3: 7.2, unit: ppm}
      - {duration: 30 min, aegl_2: 4.0, aegl_3: 7.2, unit: ppm}
      - {duration: 1 h, aegl_2: 2.0, aegl_3: 3.6, unit: ppm}
      - {duration: 4 h, aegl_2: 0.50, aegl_3: 0.90, unit: ppm}
      - {duration: 8 h, aegl_2: 0.25, aegl_3: 0.45, unit: ppm}
    groups: [strong-reducer]
    traits: [pyrophoric]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Entry of Directive 2012/18/EU. Model-written and unverified:
      groups, traits.

  diborane:
    name: Diborane
    cas: 19287-45-7
    formula: B2H6
    hazards: [H220, H330]
    molar_mass: 27.7 g/mol
    boiling_point: -92 °C
    melting_point: -165 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 2.0, aegl_3: 7.3, unit: ppm}
      - {duration: 30 min, aegl_2: 2.0, aegl_3: 7.3, unit: ppm}
      - {duration: 1 h, aegl_2: 1.0, aegl_3: 3.7, unit: ppm}
      - {duration: 4 h, aegl_2: 0.25, aegl_3: 0.92, unit: ppm}
      - {duration: 8 h, aegl_2: 0.13, aegl_3: 0.46, unit: ppm}
    groups: [hydride, strong-reducer]
    traits: [pyrophoric, thermally-unstable, water-reactive]
    basis: >-
      Properties from the chemicals package 1.5.2. Thresholds from US EPA AEGL (2018), at second hand. Model-written and
      unverified: hazards, groups, traits.

  silane:
    name: Silane
    cas: 7803-62-5
    formula: SiH4
    synonyms: [monosilane]
    hazards: [H220, H232]
    molar_mass: 32.1 g/mol
    boiling_point: -112 °C
    melting_point: -185 °C
    groups: [hydride]
    traits: [pyrophoric]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups, traits.

  boron-trifluoride:
    name: Boron trifluoride
    fr: Trifluorure de bore
    cas: 7637-07-2
    formula: BF3
    hazards: [H314, H330, EUH014]
    classes: [Acute Tox. 2 (inhalation) *]
    seveso: [36]
    molar_mass: 67.8 g/mol
    boiling_point: -100 °C
    melting_point: -127 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 37, aegl_3: 110, unit: mg/m3}
      - {duration: 30 min, aegl_2: 37, aegl_3: 110, unit: mg/m3}
      - {duration: 1 h, aegl_2: 29, aegl_3: 88, unit: mg/m3}
      - {duration: 4 h, aegl_2: 18, aegl_3: 55, unit: mg/m3}
      - {duration: 8 h, aegl_2: 9.3, aegl_3: 28, unit: mg/m3}
    groups: [strong-acid, fluoride-salt]
    traits: [water-soluble-gas, heavy-gas]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Entry of Directive 2012/18/EU. Model-written and unverified:
      groups, traits.

  silicon-tetrafluoride:
    name: Silicon tetrafluoride
    fr: Tétrafluorure de silicium
    cas: 7783-61-1
    formula: SiF4
    hazards: [H314, H330]
    molar_mass: 104.1 g/mol
    boiling_point: -86 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 6.3, aegl_3: 19, unit: ppm}
      - {duration: 30 min, aegl_2: 4.3, aegl_3: 13, unit: ppm}
      - {duration: 1 h, aegl_2: 3.3, aegl_3: 10, unit: ppm}
      - {duration: 4 h, aegl_2: 0.87, aegl_3: 2.6, unit: ppm}
      - {duration: 8 h, aegl_2: 0.43, aegl_3: 1.3, unit: ppm}
    groups: [strong-acid, fluoride-salt]
    traits: [water-soluble-gas, water-reactive, heavy-gas]
    basis: >-
      Properties from the chemicals package 1.5.2. Thresholds from US EPA AEGL (2018), at second hand. Model-written and
      unverified: hazards, groups, traits.

  sulphuryl-fluoride:
    name: Sulphuryl fluoride
    fr: Fluorure de sulfuryle
    cas: 2699-79-8
    formula: SO2F2
    hazards: [H331, H373, H400]
    molar_mass: 102.1 g/mol
    boiling_point: -55 °C
    melting_point: -136 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 27, aegl_3: 81, unit: ppm}
      - {duration: 30 min, aegl_2: 27, aegl_3: 81, unit: ppm}
      - {duration: 1 h, aegl_2: 21, aegl_3: 64, unit: ppm}
      - {duration: 4 h, aegl_2: 13, aegl_3: 40, unit: ppm}
      - {duration: 8 h, aegl_2: 6.7, aegl_3: 20, unit: ppm}
    groups: [acyl-halide]
    traits: [heavy-gas]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified: groups, traits.

  uranium-hexafluoride:
    name: Uranium hexafluoride
    fr: Hexafluorure d'uranium
    cas: 7783-81-5
    formula: UF6
    hazards: [H300, H314, H330, H373, H411, EUH014, EUH029]
    molar_mass: 352.0 g/mol
    boiling_point: 56 °C
    melting_point: 65 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 28, aegl_3: 216, unit: mg/m3}
      - {duration: 30 min, aegl_2: 19, aegl_3: 72, unit: mg/m3}
      - {duration: 1 h, aegl_2: 9.6, aegl_3: 36, unit: mg/m3}
      - {duration: 4 h, aegl_2: 2.4, aegl_3: 9.0, unit: mg/m3}
      - {duration: 8 h, aegl_2: 1.2, aegl_3: 4.5, unit: mg/m3}
    groups: [halogenating-agent, fluoride-salt, strong-oxidiser]
    traits: [heavy-gas]
    basis: >-
      Properties from the chemicals package 1.5.2. Thresholds from US EPA AEGL (2018), at second hand. Model-written and
      unverified: hazards, groups, traits.

  methyl-bromide:
    name: Methyl bromide
    fr: Bromure de méthyle
    cas: 74-83-9
    formula: CH3Br
    synonyms: [bromomethane]
    hazards: [H301, H315, H319, H331, H335, H341, H373, H400, H420]
    molar_mass: 94.9 g/mol
    boiling_point: 3 °C
    melting_point: -94 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 940, aegl_3: 3300, unit: ppm}
      - {duration: 30 min, aegl_2: 380, aegl_3: 1300, unit: ppm}
      - {duration: 1 h, aegl_2: 210, aegl_3: 740, unit: ppm}
      - {duration: 4 h, aegl_2: 67, aegl_3: 230, unit: ppm}
      - {duration: 8 h, aegl_2: 67, aegl_3: 130, unit: ppm}
    groups: [halogenated-organic]
    traits: [combustible, heavy-gas]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified: groups, traits.

  methyl-iodide:
    name: Methyl iodide
    fr: Iodure de méthyle
    cas: 74-88-4
    formula: CH3I
    synonyms: [iodomethane]
    hazards: [H301, H312, H315, H331, H335, H351]
    molar_mass: 141.9 g/mol
    boiling_point: 42 °C
    melting_point: -66 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 200, aegl_3: 670, unit: ppm}
      - {duration: 30 min, aegl_2: 120, aegl_3: 400, unit: ppm}
      - {duration: 1 h, aegl_2: 82, aegl_3: 290, unit: ppm}
      - {duration: 4 h, aegl_2: 41, aegl_3: 150, unit: ppm}
      - {duration: 8 h, aegl_2: 29, aegl_3: 98, unit: ppm}
    groups: [halogenated-organic]
    traits: [heavy-gas]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified: groups, traits.

  methyl-mercaptan:
    name: Methyl mercaptan
    fr: Méthylmercaptan
    cas: 74-93-1
    formula: CH3SH
    synonyms: [methanethiol]
    hazards: [H220, H331, H400, H410]
    seveso: [18]
    molar_mass: 48.1 g/mol
    boiling_point: 6 °C
    melting_point: -122 °C
    autoignition_temperature: 340 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 40, aegl_3: 120, unit: ppm}
      - {duration: 30 min, aegl_2: 29, aegl_3: 86, unit: ppm}
      - {duration: 1 h, aegl_2: 23, aegl_3: 68, unit: ppm}
      - {duration: 4 h, aegl_2: 14, aegl_3: 43, unit: ppm}
      - {duration: 8 h, aegl_2: 7.3, aegl_3: 22, unit: ppm}
    groups: [organic-sulphide]
    traits: [sulphur-bearing, heavy-gas]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Entry of Directive 2012/18/EU. Model-written and unverified:
      groups, traits.

  ethyl-mercaptan:
    name: Ethyl mercaptan
    fr: Éthylmercaptan
    cas: 75-08-1
    synonyms: [ethanethiol]
    hazards: [H224, H302, H331, H400, H410]
    molar_mass: 62.1 g/mol
    boiling_point: 35 °C
    flash_point: -48 °C
    melting_point: -148 °C
    autoignition_temperature: 295 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 150, aegl_3: 450, unit: ppm}
      - {duration: 30 min, aegl_2: 150, aegl_3: 450, unit: ppm}
      - {duration: 1 h, aegl_2: 120, aegl_3: 360, unit: ppm}
      - {duration: 4 h, aegl_2: 77, aegl_3: 230, unit: ppm}
      - {duration: 8 h, aegl_2: 37, aegl_3: 110, unit: ppm}
    groups: [organic-sulphide]
    traits: [sulphur-bearing, heavy-gas]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified: groups, traits.

  dimethyl-disulphide:
    name: Dimethyl disulphide
    fr: Disulfure de diméthyle
    cas: 624-92-0
    synonyms: [DMDS]
    hazards: [H225, H301, H317, H319, H331, H336, H370, H400, H410]
    molar_mass: 94.2 g/mol
    boiling_point: 110 °C
    melting_point: -85 °C
    groups: [organic-sulphide]
    traits: [sulphur-bearing]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  tetrahydrothiophene:
    name: Tetrahydrothiophene
    fr: Tétrahydrothiophène
    cas: 110-01-0
    synonyms: [THT]
    hazards: [H225, H302, H312, H315, H319, H332, H412]
    molar_mass: 88.2 g/mol
    boiling_point: 121 °C
    flash_point: 13 °C
    melting_point: -96 °C
    autoignition_temperature: 200 °C
    groups: [organic-sulphide]
    traits: [sulphur-bearing]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  chloropicrin:
    name: Chloropicrin
    fr: Chloropicrine
    cas: 76-06-2
    synonyms: [trichloronitromethane]
    hazards: [H302, H315, H319, H330, H335]
    molar_mass: 164.4 g/mol
    boiling_point: 112 °C
    melting_point: -67 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 0.15, aegl_3: 2.0, unit: ppm}
      - {duration: 30 min, aegl_2: 0.15, aegl_3: 2.0, unit: ppm}
      - {duration: 1 h, aegl_2: 0.15, aegl_3: 1.4, unit: ppm}
      - {duration: 4 h, aegl_2: 0.15, aegl_3: 0.79, unit: ppm}
      - {duration: 8 h, aegl_2: 0.15, aegl_3: 0.58, unit: ppm}
    groups: [nitro-compound, halogenated-organic]
    traits: [thermally-unstable, chloride-bearing]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified: groups, traits.

  nickel-carbonyl:
    name: Nickel carbonyl
    fr: Nickel tétracarbonyle
    cas: 13463-39-3
    formula: Ni(CO)4
    synonyms: [nickel tetracarbonyl]
    hazards: [H225, H330, H351, H360D, H400, H410]
    molar_mass: 170.7 g/mol
    boiling_point: 43 °C
    flash_point: -20 °C
    melting_point: -19 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 0.10, aegl_3: 0.46, unit: ppm}
      - {duration: 30 min, aegl_2: 0.072, aegl_3: 0.32, unit: ppm}
      - {duration: 1 h, aegl_2: 0.036, aegl_3: 0.16, unit: ppm}
      - {duration: 4 h, aegl_2: 0.0090, aegl_3: 0.040, unit: ppm}
      - {duration: 8 h, aegl_2: 0.0045, aegl_3: 0.020, unit: ppm}
    groups: [organometallic]
    traits: [thermally-unstable, heavy-gas]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified: groups, traits.

  iron-pentacarbonyl:
    name: Iron pentacarbonyl
    fr: Fer pentacarbonyle
    cas: 13463-40-6
    formula: Fe(CO)5
    hazards: [H225, H300, H310, H330]
    molar_mass: 195.9 g/mol
    boiling_point: 103 °C
    flash_point: -15 °C
    melting_point: -20 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 0.077, aegl_3: 0.23, unit: ppm}
      - {duration: 30 min, aegl_2: 0.077, aegl_3: 0.23, unit: ppm}
      - {duration: 1 h, aegl_2: 0.060, aegl_3: 0.18, unit: ppm}
      - {duration: 4 h, aegl_2: 0.037, aegl_3: 0.11, unit: ppm}
      - {duration: 8 h, aegl_2: 0.025, aegl_3: 0.075, unit: ppm}
    groups: [organometallic]
    traits: [pyrophoric]
    basis: >-
      Properties from the chemicals package 1.5.2. Thresholds from US EPA AEGL (2018), at second hand. Model-written and
      unverified: hazards, groups, traits.
