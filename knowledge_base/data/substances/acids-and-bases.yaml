# Acids, bases, amines and their salts.
format: causetree-substances/1

substances:
  sulphuric-acid:
    name: Sulphuric acid
    fr: Acide sulfurique
    cas: 7664-93-9
    formula: H2SO4
    synonyms: [concentrated sulphuric acid, acide sulfurique concentré, vitriol]
    strength: [70 %, 100 %]
    hazards: [H290, H314]
    molar_mass: 98.1 g/mol
    boiling_point: 337 °C
    melting_point: 4 °C
    groups: [oxidising-acid]
    traits: [corrosive]
    cause_sources: [acid-dilution-attack, hydrogen-from-metal-attack, heat-of-dilution-eruption]
    release_steps: [corrosive-spray]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: H290, groups, traits.

  dilute-sulphuric-acid:
    name: Dilute sulphuric acid
    fr: Acide sulfurique dilué
    synonyms: [battery acid]
    strength: [0 %, 60 %]
    solution_of: sulphuric-acid
    hazards: [H290, H314]
    boiling_point: 100 °C
    groups: [strong-acid, water]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Model-written and unverified: H290, boiling point,
      groups.

  oleum:
    name: Oleum
    fr: Oléum
    cas: 8014-95-7
    synonyms: [fuming sulphuric acid, acide sulfurique fumant]
    strength: [0 %, 100 %]
    hazards: [H314, H335, EUH014]
    groups: [oxidising-acid, anhydride]
    traits: [freezing]
    cause_sources: [water-into-water-reactive]
    release_steps: [water-reactive-spill]
    basis: >-
      Model-written and unverified: hazards, groups, traits.

  sulphur-trioxide:
    name: Sulphur trioxide
    fr: Trioxyde de soufre
    cas: 7446-11-9
    formula: SO3
    synonyms: [sulphuric anhydride, anhydride sulfurique]
    hazards: [H314, H330, H335, EUH014]
    classes: [Acute Tox. 2 (inhalation)]
    seveso: [31]
    molar_mass: 80.1 g/mol
    boiling_point: 44 °C
    melting_point: 17 °C
    groups: [oxidising-acid, anhydride]
    traits: [heavy-gas]
    basis: >-
      Properties from the chemicals package 1.5.2. Entry of Directive 2012/18/EU. Model-written and unverified: hazards,
      classes, melting point, groups, traits.

  chlorosulphonic-acid:
    name: Chlorosulphonic acid
    fr: Acide chlorosulfonique
    cas: 7790-94-5
    synonyms: [chlorosulphuric acid, chlorhydrine sulfurique]
    hazards: [H314, H330, H335, EUH014]
    classes: [Acute Tox. 2 (inhalation)]
    molar_mass: 116.5 g/mol
    boiling_point: 152 °C
    melting_point: -80 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 4.4, aegl_3: 45, unit: mg/m3}
      - {duration: 30 min, aegl_2: 4.4, aegl_3: 31, unit: mg/m3}
      - {duration: 1 h, aegl_2: 4.4, aegl_3: 25, unit: mg/m3}
      - {duration: 4 h, aegl_2: 4.4, aegl_3: 6.1, unit: mg/m3}
      - {duration: 8 h, aegl_2: 4.4, aegl_3: 6.1, unit: mg/m3}
    groups: [oxidising-acid, acyl-halide]
    traits: [chloride-bearing]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified: H330, groups, traits.

  nitric-acid:
    name: Nitric acid
    fr: Acide nitrique
    cas: 7697-37-2
    formula: HNO3
    strength: [27 %, 70 %]
    hazards: [H272, H290, H314, H331, EUH071]
    classes: [Ox. Liq. 3]
    boiling_point: 120 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 43, aegl_3: 170, unit: ppm}
      - {duration: 30 min, aegl_2: 30, aegl_3: 120, unit: ppm}
      - {duration: 1 h, aegl_2: 24, aegl_3: 92, unit: ppm}
      - {duration: 4 h, aegl_2: 6.0, aegl_3: 23, unit: ppm}
      - {duration: 8 h, aegl_2: 3.0, aegl_3: 11, unit: ppm}
    groups: [oxidising-acid, water]
    cause_sources: [nitric-acid-on-organics]
    release_steps: [corrosive-spray, toxic-gas-evolution]
    basis: >-
      Taken as up to 70 %. Hazards from CLP Annex VI (ATP 23), a partial classification. Thresholds of the vapour from
      US EPA AEGL (2018), at second hand. Model-written and unverified: H290, boiling point, groups.

  fuming-nitric-acid:
    name: Fuming nitric acid
    fr: Acide nitrique fumant
    synonyms: [concentrated nitric acid, acide nitrique concentré]
    strength: [70.1 %, 100 %]
    solution_of: nitric-acid
    hazards: [H272, H290, H314, H330, EUH071]
    classes: [Ox. Liq. 2, Acute Tox. 1 (inhalation)]
    molar_mass: 63.0 g/mol
    boiling_point: 83 °C
    melting_point: -42 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 43, aegl_3: 170, unit: ppm}
      - {duration: 30 min, aegl_2: 30, aegl_3: 120, unit: ppm}
      - {duration: 1 h, aegl_2: 24, aegl_3: 92, unit: ppm}
      - {duration: 4 h, aegl_2: 6.0, aegl_3: 23, unit: ppm}
      - {duration: 8 h, aegl_2: 3.0, aegl_3: 11, unit: ppm}
    groups: [oxidising-acid, strong-oxidiser]
    basis: >-
      Taken as above 70 %. Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals
      package 1.5.2 (CAS 7697-37-2). Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified:
      H290, groups.

  mixed-acid:
    name: Nitrating acid
    fr: Mélange sulfonitrique
    synonyms: [sulphonitric acid]
    hazards: [H272, H290, H314, H330]
    groups: [oxidising-acid, strong-oxidiser]
    basis: >-
      Model-written and unverified: hazards, groups.

  perchloric-acid:
    name: Perchloric acid
    fr: Acide perchlorique
    cas: 7601-90-3
    formula: HClO4
    hazards: [H271, H290, H302, H314]
    groups: [oxidising-acid, strong-oxidiser, water]
    traits: [thermally-unstable]
    basis: >-
      Model-written and unverified: hazards, groups, traits.

  hydrochloric-acid:
    name: Hydrochloric acid
    fr: Acide chlorhydrique
    synonyms: [muriatic acid, esprit de sel]
    strength: [0 %, 37 %]
    solution_of: hydrogen-chloride
    hazards: [H290, H314, H335]
    boiling_point: 50 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 100, aegl_3: 620, unit: ppm}
      - {duration: 30 min, aegl_2: 43, aegl_3: 210, unit: ppm}
      - {duration: 1 h, aegl_2: 22, aegl_3: 100, unit: ppm}
      - {duration: 4 h, aegl_2: 11, aegl_3: 26, unit: ppm}
      - {duration: 8 h, aegl_2: 11, aegl_3: 26, unit: ppm}
    groups: [strong-acid, water]
    traits: [chloride-bearing]
    cause_sources: [lining-failure]
    release_steps: [corrosive-spray]
    basis: >-
      Taken as about 37 %. Thresholds of the vapour from US EPA AEGL (2018), at second hand. Model-written and
      unverified: hazards, boiling point, groups, traits.

  hydrofluoric-acid:
    name: Hydrofluoric acid
    fr: Acide fluorhydrique
    strength: [10 %, 70 %]
    solution_of: hydrogen-fluoride
    hazards: [H300, H310, H314, H330]
    classes: [Acute Tox. 2 (inhalation) *, Acute Tox. 1 (dermal), Acute Tox. 2 (oral) *]
    boiling_point: 66 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 95, aegl_3: 170, unit: ppm}
      - {duration: 30 min, aegl_2: 34, aegl_3: 62, unit: ppm}
      - {duration: 1 h, aegl_2: 24, aegl_3: 44, unit: ppm}
      - {duration: 4 h, aegl_2: 12, aegl_3: 22, unit: ppm}
      - {duration: 8 h, aegl_2: 12, aegl_3: 22, unit: ppm}
    groups: [weak-acid, fluoride-salt, water]
    basis: >-
      Taken as up to 70 %. Hazards from CLP Annex VI (ATP 23), a partial classification. Thresholds of the vapour from
      US EPA AEGL (2018), at second hand. Model-written and unverified: boiling point, groups.

  hydrobromic-acid:
    name: Hydrobromic acid
    fr: Acide bromhydrique
    strength: [0 %, 48 %]
    solution_of: hydrogen-bromide
    hazards: [H290, H314, H335]
    boiling_point: 120 °C
    groups: [strong-acid, water]
    basis: >-
      Model-written and unverified: hazards, boiling point, groups.

  phosphoric-acid:
    name: Phosphoric acid
    fr: Acide phosphorique
    cas: 7664-38-2
    formula: H3PO4
    synonyms: [orthophosphoric acid]
    strength: [0 %, 85 %]
    hazards: [H290, H314]
    boiling_point: 135 °C
    groups: [weak-acid, water]
    traits: [freezing]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Model-written and unverified: H290, boiling point,
      groups, traits.

  fluorosilicic-acid:
    name: Fluorosilicic acid
    fr: Acide fluorosilicique
    cas: 16961-83-4
    formula: H2SiF6
    synonyms: [hexafluorosilicic acid]
    hazards: [H311, H314]
    groups: [strong-acid, fluoride-salt, water]
    basis: >-
      Model-written and unverified: hazards, groups.

  sulphamic-acid:
    name: Sulphamic acid
    fr: Acide sulfamique
    cas: 5329-14-6
    hazards: [H315, H319, H412]
    molar_mass: 97.1 g/mol
    melting_point: 205 °C
    groups: [strong-acid]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups.

  formic-acid:
    name: Formic acid
    fr: Acide formique
    cas: 64-18-6
    formula: HCOOH
    synonyms: [methanoic acid]
    hazards: [H226, H290, H302, H314, H318, H331, EUH071]
    molar_mass: 46.0 g/mol
    boiling_point: 101 °C
    flash_point: 42 °C
    melting_point: 8 °C
    autoignition_temperature: 525 °C
    groups: [carboxylic-acid, weak-reducer]
    traits: [thermally-unstable]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  acetic-acid:
    name: Acetic acid
    fr: Acide acétique
    cas: 64-19-7
    formula: CH3COOH
    synonyms: [glacial acetic acid, ethanoic acid]
    hazards: [H226, H314]
    molar_mass: 60.1 g/mol
    boiling_point: 118 °C
    flash_point: 39 °C
    melting_point: 17 °C
    autoignition_temperature: 510 °C
    groups: [carboxylic-acid]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups.

  chloroacetic-acid:
    name: Chloroacetic acid
    fr: Acide chloroacétique
    cas: 79-11-8
    synonyms: [monochloroacetic acid]
    hazards: [H301, H311, H314, H331, H400]
    molar_mass: 94.5 g/mol
    boiling_point: 189 °C
    melting_point: 62 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 12, unit: ppm}
      - {duration: 30 min, aegl_2: 8.3, unit: ppm}
      - {duration: 1 h, aegl_2: 6.6, unit: ppm}
      - {duration: 4 h, aegl_2: 1.7, unit: ppm}
      - {duration: 8 h, aegl_2: 0.83, unit: ppm}
    groups: [carboxylic-acid, halogenated-organic]
    traits: [chloride-bearing, combustible]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified: groups, traits.

  citric-acid:
    name: Citric acid
    fr: Acide citrique
    cas: 77-92-9
    hazards: [H319, H335]
    molar_mass: 192.1 g/mol
    melting_point: 153 °C
    groups: [carboxylic-acid]
    traits: [combustible-dust, combustible]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups, traits.

  adipic-acid:
    name: Adipic acid
    fr: Acide adipique
    cas: 124-04-9
    hazards: [H319]
    molar_mass: 146.1 g/mol
    melting_point: 153 °C
    groups: [carboxylic-acid]
    traits: [combustible-dust, static-accumulating, combustible]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  terephthalic-acid:
    name: Terephthalic acid
    fr: Acide téréphtalique
    cas: 100-21-0
    synonyms: [PTA]
    classes: [Not classified]
    molar_mass: 166.1 g/mol
    groups: [carboxylic-acid]
    traits: [combustible-dust, static-accumulating, combustible]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: classes, groups, traits.

  acetic-anhydride:
    name: Acetic anhydride
    fr: Anhydride acétique
    cas: 108-24-7
    hazards: [H226, H302, H314, H330]
    classes: [Acute Tox. 2 (inhalation)]
    molar_mass: 102.1 g/mol
    boiling_point: 140 °C
    flash_point: 49 °C
    melting_point: -73 °C
    autoignition_temperature: 316 °C
    groups: [anhydride]
    traits: [water-reactive]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: H330, groups, traits.

  maleic-anhydride:
    name: Maleic anhydride
    fr: Anhydride maléique
    cas: 108-31-6
    hazards: [H302, H314, H317, H318, H334, H372, EUH071]
    molar_mass: 98.1 g/mol
    boiling_point: 202 °C
    flash_point: 103 °C
    melting_point: 53 °C
    groups: [anhydride, polymerisable]
    traits: [combustible-dust, combustible]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  phthalic-anhydride:
    name: Phthalic anhydride
    fr: Anhydride phtalique
    cas: 85-44-9
    hazards: [H302, H315, H317, H318, H334, H335]
    molar_mass: 148.1 g/mol
    boiling_point: 285 °C
    flash_point: 152 °C
    melting_point: 131 °C
    groups: [anhydride]
    traits: [combustible-dust, fouling, combustible]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  sodium-hydroxide:
    name: Sodium hydroxide
    fr: Hydroxyde de sodium
    cas: 1310-73-2
    formula: NaOH
    synonyms: [caustic soda, caustic, lye, sodium hydroxide solution, soude, soude caustique, lessive de soude]
    strength: [0 %, 50 %]
    hazards: [H290, H314]
    boiling_point: 140 °C
    melting_point: 12 °C
    groups: [strong-base, water]
    traits: [caustic]
    cause_sources: [alkaline-stress-cracking]
    release_steps: [corrosive-spray]
    basis: >-
      Taken as 50 %. Hazards from CLP Annex VI (ATP 23), a partial classification. Model-written and unverified: H290,
      boiling point, melting point, groups, traits.

  solid-sodium-hydroxide:
    name: Solid sodium hydroxide
    fr: Hydroxyde de sodium solide
    synonyms: [caustic soda flakes, caustic soda pearls, soude en paillettes]
    hazards: [H290, H314]
    molar_mass: 40.0 g/mol
    melting_point: 323 °C
    groups: [strong-base]
    traits: [caustic]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2 (CAS
      1310-73-2). Model-written and unverified: H290, groups, traits.

  potassium-hydroxide:
    name: Potassium hydroxide
    fr: Hydroxyde de potassium
    cas: 1310-58-3
    formula: KOH
    synonyms: [caustic potash, potasse caustique, lessive de potasse]
    strength: [0 %, 50 %]
    hazards: [H290, H302, H314]
    boiling_point: 130 °C
    groups: [strong-base, water]
    traits: [caustic]
    basis: >-
      Taken as about 45 %. Hazards from CLP Annex VI (ATP 23), a partial classification. Model-written and unverified:
      H290, boiling point, groups, traits.

  calcium-oxide:
    name: Quicklime
    fr: Chaux vive
    cas: 1305-78-8
    formula: CaO
    synonyms: [oxyde de calcium]
    hazards: [H315, H318, H335]
    molar_mass: 56.1 g/mol
    melting_point: 2613 °C
    groups: [strong-base]
    traits: [abrasive, water-reactive]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups, traits.

  calcium-hydroxide:
    name: Slaked lime
    fr: Chaux éteinte
    cas: 1305-62-0
    formula: Ca(OH)2
    synonyms: [hydrated lime, milk of lime, hydroxyde de calcium, lait de chaux]
    hazards: [H315, H318, H335]
    molar_mass: 74.1 g/mol
    groups: [strong-base]
    traits: [fouling, abrasive]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups, traits.

  sodium-methoxide:
    name: Sodium methoxide
    fr: Méthylate de sodium
    cas: 124-41-4
    synonyms: [sodium methylate, sodium methanolate]
    hazards: [H228, H251, H314, EUH014]
    molar_mass: 54.0 g/mol
    groups: [strong-base]
    traits: [caustic, combustible-dust, combustible]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: H228, groups, traits.

  sodium-carbonate:
    name: Sodium carbonate
    fr: Carbonate de sodium
    cas: 497-19-8
    formula: Na2CO3
    synonyms: [soda ash, carbonate de soude]
    hazards: [H319]
    molar_mass: 106.0 g/mol
    melting_point: 856 °C
    groups: [carbonate, basic-salt]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups.

  sodium-bicarbonate:
    name: Sodium bicarbonate
    fr: Bicarbonate de sodium
    cas: 144-55-8
    formula: NaHCO3
    synonyms: [sodium hydrogen carbonate, bicarbonate de soude]
    classes: [Not classified]
    molar_mass: 84.0 g/mol
    groups: [carbonate]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: classes, groups.

  calcium-carbonate:
    name: Calcium carbonate
    fr: Carbonate de calcium
    cas: 471-34-1
    formula: CaCO3
    synonyms: [limestone, chalk, calcaire, craie]
    classes: [Not classified]
    molar_mass: 100.1 g/mol
    groups: [carbonate]
    traits: [abrasive]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: classes, groups, traits.

  ammonia:
    name: Ammonia
    fr: Ammoniac
    cas: 7664-41-7
    formula: NH3
    synonyms: [anhydrous ammonia, liquid ammonia, R717, ammoniac anhydre]
    hazards: [H221, H314, H331, H400, H411]
    classes: [Flam. Gas 2]
    seveso: [35]
    molar_mass: 17.0 g/mol
    boiling_point: -33 °C
    melting_point: -78 °C
    autoignition_temperature: 630 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 220, aegl_3: 2700, unit: ppm}
      - {duration: 30 min, aegl_2: 220, aegl_3: 1600, unit: ppm}
      - {duration: 1 h, aegl_2: 160, aegl_3: 1100, unit: ppm}
      - {duration: 4 h, aegl_2: 110, aegl_3: 550, unit: ppm}
      - {duration: 8 h, aegl_2: 110, aegl_3: 390, unit: ppm}
    groups: [weak-base]
    traits: [water-soluble-gas]
    cause_sources: [ammonia-stress-cracking, soluble-gas-absorption]
    release_steps: [toxic-gas-cloud]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Entry of Directive 2012/18/EU. Model-written and unverified:
      H411, groups, traits.

  ammonia-solution:
    name: Ammonia solution
    fr: Ammoniaque
    cas: 1336-21-6
    formula: NH4OH
    synonyms: [aqueous ammonia, ammonium hydroxide, ammonia water, eau ammoniacale, alcali]
    strength: [0 %, 25 %]
    solution_of: ammonia
    hazards: [H314, H335, H400]
    boiling_point: 38 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 220, aegl_3: 2700, unit: ppm}
      - {duration: 30 min, aegl_2: 220, aegl_3: 1600, unit: ppm}
      - {duration: 1 h, aegl_2: 160, aegl_3: 1100, unit: ppm}
      - {duration: 4 h, aegl_2: 110, aegl_3: 550, unit: ppm}
      - {duration: 8 h, aegl_2: 110, aegl_3: 390, unit: ppm}
    groups: [weak-base, water]
    basis: >-
      Taken as 25 %. Hazards from CLP Annex VI (ATP 23), a partial classification. Thresholds of the vapour from US EPA
      AEGL (2018), at second hand. Model-written and unverified: H335, boiling point, groups.

  methylamine:
    name: Methylamine
    fr: Méthylamine
    cas: 74-89-5
    synonyms: [monomethylamine]
    hazards: [H220, H315, H318, H331, H335]
    seveso: [18]
    molar_mass: 31.1 g/mol
    boiling_point: -6 °C
    melting_point: -93 °C
    autoignition_temperature: 430 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 160, aegl_3: 910, unit: ppm}
      - {duration: 30 min, aegl_2: 92, aegl_3: 510, unit: ppm}
      - {duration: 1 h, aegl_2: 64, aegl_3: 350, unit: ppm}
      - {duration: 4 h, aegl_2: 31, aegl_3: 170, unit: ppm}
      - {duration: 8 h, aegl_2: 21, aegl_3: 110, unit: ppm}
    groups: [amine]
    traits: [water-soluble-gas]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Entry of Directive 2012/18/EU. Model-written and unverified:
      H331, groups, traits.

  dimethylamine:
    name: Dimethylamine
    fr: Diméthylamine
    cas: 124-40-3
    hazards: [H220, H315, H318, H332, H335]
    seveso: [18]
    molar_mass: 45.1 g/mol
    boiling_point: 7 °C
    melting_point: -92 °C
    autoignition_temperature: 400 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 130, aegl_3: 480, unit: ppm}
      - {duration: 30 min, aegl_2: 85, aegl_3: 320, unit: ppm}
      - {duration: 1 h, aegl_2: 66, aegl_3: 250, unit: ppm}
      - {duration: 4 h, aegl_2: 40, aegl_3: 150, unit: ppm}
      - {duration: 8 h, aegl_2: 32, aegl_3: 120, unit: ppm}
    groups: [amine]
    traits: [water-soluble-gas, heavy-gas]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Entry of Directive 2012/18/EU. Model-written and unverified:
      groups, traits.

  trimethylamine:
    name: Trimethylamine
    fr: Triméthylamine
    cas: 75-50-3
    hazards: [H220, H315, H318, H332, H335]
    seveso: [18]
    molar_mass: 59.1 g/mol
    boiling_point: 3 °C
    melting_point: -117 °C
    autoignition_temperature: 190 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 240, aegl_3: 750, unit: ppm}
      - {duration: 30 min, aegl_2: 150, aegl_3: 490, unit: ppm}
      - {duration: 1 h, aegl_2: 120, aegl_3: 380, unit: ppm}
      - {duration: 4 h, aegl_2: 67, aegl_3: 220, unit: ppm}
      - {duration: 8 h, aegl_2: 51, aegl_3: 170, unit: ppm}
    groups: [amine]
    traits: [water-soluble-gas, heavy-gas]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Entry of Directive 2012/18/EU. Model-written and unverified:
      groups, traits.

  ethylamine:
    name: Ethylamine
    fr: Éthylamine
    cas: 75-04-7
    synonyms: [monoethylamine]
    hazards: [H220, H319, H332, H335]
    seveso: [18]
    molar_mass: 45.1 g/mol
    boiling_point: 17 °C
    melting_point: -81 °C
    autoignition_temperature: 385 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 150, aegl_3: 810, unit: ppm}
      - {duration: 30 min, aegl_2: 76, aegl_3: 420, unit: ppm}
      - {duration: 1 h, aegl_2: 49, aegl_3: 270, unit: ppm}
      - {duration: 4 h, aegl_2: 22, aegl_3: 120, unit: ppm}
      - {duration: 8 h, aegl_2: 14, aegl_3: 76, unit: ppm}
    groups: [amine]
    traits: [water-soluble-gas, heavy-gas]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Entry of Directive 2012/18/EU. Model-written and unverified:
      H332, groups, traits.

  propylamine:
    name: Propylamine
    cas: 107-10-8
    synonyms: [n-propylamine]
    hazards: [H225, H290, H302, H311, H314, H331]
    seveso: [42]
    molar_mass: 59.1 g/mol
    boiling_point: 47 °C
    flash_point: -37 °C
    melting_point: -83 °C
    autoignition_temperature: 318 °C
    groups: [amine]
    basis: >-
      Properties from the chemicals package 1.5.2. Entry of Directive 2012/18/EU. Model-written and unverified: hazards,
      groups.

  triethylamine:
    name: Triethylamine
    fr: Triéthylamine
    cas: 121-44-8
    hazards: [H225, H301, H311, H314, H331]
    molar_mass: 101.2 g/mol
    boiling_point: 89 °C
    flash_point: -8 °C
    melting_point: -115 °C
    autoignition_temperature: 215 °C
    groups: [amine]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups.

  allylamine:
    name: Allylamine
    cas: 107-11-9
    hazards: [H225, H301, H311, H331, H411]
    molar_mass: 57.1 g/mol
    boiling_point: 54 °C
    flash_point: -29 °C
    melting_point: -88 °C
    autoignition_temperature: 374 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 3.3, aegl_3: 150, unit: ppm}
      - {duration: 30 min, aegl_2: 3.3, aegl_3: 40, unit: ppm}
      - {duration: 1 h, aegl_2: 3.3, aegl_3: 18, unit: ppm}
      - {duration: 4 h, aegl_2: 1.8, aegl_3: 3.5, unit: ppm}
      - {duration: 8 h, aegl_2: 1.2, aegl_3: 2.3, unit: ppm}
    groups: [amine, unsaturated-hydrocarbon]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified: groups.

  ethylenediamine:
    name: Ethylenediamine
    fr: Éthylènediamine
    cas: 107-15-3
    synonyms: ["1,2-diaminoethane"]
    hazards: [H226, H302, H312, H314, H317, H334]
    molar_mass: 60.1 g/mol
    boiling_point: 117 °C
    flash_point: 33 °C
    melting_point: 10 °C
    autoignition_temperature: 385 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 12, aegl_3: 25, unit: ppm}
      - {duration: 30 min, aegl_2: 12, aegl_3: 25, unit: ppm}
      - {duration: 1 h, aegl_2: 9.7, aegl_3: 20, unit: ppm}
      - {duration: 4 h, aegl_2: 6.1, aegl_3: 13, unit: ppm}
      - {duration: 8 h, aegl_2: 4.8, aegl_3: 10, unit: ppm}
    groups: [amine]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified: groups.

  ethanolamine:
    name: Ethanolamine
    fr: Éthanolamine
    cas: 141-43-5
    synonyms: [monoethanolamine, MEA]
    hazards: [H302, H312, H314, H332, H335]
    molar_mass: 61.1 g/mol
    boiling_point: 170 °C
    flash_point: 85 °C
    melting_point: 10 °C
    autoignition_temperature: 410 °C
    groups: [amine, alcohol]
    traits: [foaming, combustible]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups, traits.

  diethanolamine:
    name: Diethanolamine
    fr: Diéthanolamine
    cas: 111-42-2
    synonyms: [DEA]
    hazards: [H302, H315, H318, H373]
    molar_mass: 105.1 g/mol
    boiling_point: 268 °C
    flash_point: 174 °C
    melting_point: 28 °C
    autoignition_temperature: 662 °C
    groups: [amine, alcohol]
    traits: [foaming, combustible]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups, traits.

  methyldiethanolamine:
    name: Methyldiethanolamine
    fr: Méthyldiéthanolamine
    cas: 105-59-9
    synonyms: [MDEA]
    hazards: [H319]
    molar_mass: 119.2 g/mol
    boiling_point: 245 °C
    flash_point: 128 °C
    melting_point: -21 °C
    autoignition_temperature: 305 °C
    groups: [amine, alcohol]
    traits: [foaming, combustible]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  morpholine:
    name: Morpholine
    cas: 110-91-8
    hazards: [H226, H302, H311, H314, H331]
    molar_mass: 87.1 g/mol
    boiling_point: 128 °C
    flash_point: 33 °C
    melting_point: -5 °C
    autoignition_temperature: 275 °C
    groups: [amine, ether]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: H311, H331, groups.

  piperidine:
    name: Piperidine
    fr: Pipéridine
    cas: 110-89-4
    hazards: [H225, H311, H314, H331]
    seveso: [38]
    molar_mass: 85.1 g/mol
    boiling_point: 106 °C
    melting_point: -9 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 50, aegl_3: 370, unit: ppm}
      - {duration: 30 min, aegl_2: 50, aegl_3: 180, unit: ppm}
      - {duration: 1 h, aegl_2: 33, aegl_3: 110, unit: ppm}
      - {duration: 4 h, aegl_2: 13, aegl_3: 45, unit: ppm}
      - {duration: 8 h, aegl_2: 8.3, aegl_3: 28, unit: ppm}
    groups: [amine]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Entry of Directive 2012/18/EU. Model-written and unverified:
      groups.

  pyridine:
    name: Pyridine
    cas: 110-86-1
    hazards: [H225, H302, H312, H332]
    molar_mass: 79.1 g/mol
    boiling_point: 115 °C
    flash_point: 18 °C
    melting_point: -42 °C
    autoignition_temperature: 482 °C
    groups: [amine]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups.

  methylpyridine:
    name: 3-Methylpyridine
    fr: 3-Méthylpyridine
    cas: 108-99-6
    synonyms: [3-picoline]
    hazards: [H226, H302, H311, H314, H331]
    seveso: [47]
    molar_mass: 93.1 g/mol
    boiling_point: 144 °C
    flash_point: 43 °C
    melting_point: -18 °C
    autoignition_temperature: 537 °C
    groups: [amine]
    basis: >-
      Properties from the chemicals package 1.5.2. Entry of Directive 2012/18/EU. Model-written and unverified: hazards,
      groups.

  pentamethyldiethylenetriamine:
    name: Bis(2-dimethylaminoethyl)(methyl)amine
    fr: Bis(2-diméthylaminoéthyl)(méthyl)amine
    cas: 3030-47-5
    synonyms: [PMDETA]
    hazards: [H302, H311, H314, H331]
    seveso: [39]
    molar_mass: 173.3 g/mol
    boiling_point: 198 °C
    groups: [amine]
    traits: [combustible]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2. Entry
      of Directive 2012/18/EU. Model-written and unverified: H331, groups, traits.

  ethylhexyloxypropylamine:
    name: 3-(2-Ethylhexyloxy)propylamine
    fr: 3-(2-Éthylhexyloxy)propylamine
    cas: 5397-31-9
    hazards: [H302, H311, H314, H411]
    seveso: [40]
    molar_mass: 187.3 g/mol
    groups: [amine, ether]
    traits: [combustible]
    basis: >-
      Properties from the chemicals package 1.5.2. Entry of Directive 2012/18/EU. Model-written and unverified: hazards,
      groups, traits.

  aniline:
    name: Aniline
    cas: 62-53-3
    synonyms: [aminobenzene]
    hazards: [H301, H311, H317, H318, H331, H341, H351, H372, H400, H410]
    molar_mass: 93.1 g/mol
    boiling_point: 184 °C
    flash_point: 75 °C
    melting_point: -6 °C
    autoignition_temperature: 615 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 72, aegl_3: 120, unit: ppm}
      - {duration: 30 min, aegl_2: 24, aegl_3: 40, unit: ppm}
      - {duration: 1 h, aegl_2: 12, aegl_3: 20, unit: ppm}
      - {duration: 4 h, aegl_2: 3.0, aegl_3: 5.0, unit: ppm}
      - {duration: 8 h, aegl_2: 1.5, aegl_3: 2.5, unit: ppm}
    groups: [aromatic-amine]
    traits: [combustible]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified: H410, groups, traits.

  toluidine:
    name: o-Toluidine
    cas: 95-53-4
    synonyms: [2-aminotoluene]
    hazards: [H301, H319, H331, H350, H400]
    molar_mass: 107.2 g/mol
    boiling_point: 200 °C
    flash_point: 85 °C
    melting_point: -20 °C
    groups: [aromatic-amine]
    traits: [combustible]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  ferric-chloride:
    name: Iron(III) chloride
    fr: Chlorure ferrique
    cas: 7705-08-0
    formula: FeCl3
    synonyms: [ferric chloride solution, perchlorure de fer]
    strength: [0 %, 45 %]
    hazards: [H290, H302, H315, H318]
    groups: [acidic-salt, weak-oxidiser, water]
    traits: [chloride-bearing]
    basis: >-
      Model-written and unverified: hazards, groups, traits.

  ferrous-sulphate:
    name: Iron(II) sulphate
    fr: Sulfate ferreux
    cas: 7782-63-0
    formula: FeSO4
    hazards: [H302, H315, H319]
    molar_mass: 278.0 g/mol
    groups: [acidic-salt, weak-reducer]
    basis: >-
      Taken as the heptahydrate. Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the
      chemicals package 1.5.2. Model-written and unverified: groups.

  aluminium-sulphate:
    name: Aluminium sulphate
    fr: Sulfate d'aluminium
    cas: 10043-01-3
    synonyms: [alum, sulfate d'alumine]
    hazards: [H290, H318]
    molar_mass: 342.2 g/mol
    groups: [acidic-salt]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups.

  polyaluminium-chloride:
    name: Polyaluminium chloride
    fr: Polychlorure d'aluminium
    cas: 1327-41-9
    hazards: [H290, H318]
    groups: [acidic-salt, water]
    traits: [chloride-bearing]
    basis: >-
      Model-written and unverified: hazards, groups, traits.

  ammonium-chloride:
    name: Ammonium chloride
    fr: Chlorure d'ammonium
    cas: 12125-02-9
    formula: NH4Cl
    hazards: [H302, H319]
    molar_mass: 53.5 g/mol
    groups: [acidic-salt]
    traits: [chloride-bearing, fouling]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups, traits.

  sodium-bisulphite:
    name: Sodium bisulphite
    fr: Bisulfite de sodium
    cas: 7631-90-5
    formula: NaHSO3
    synonyms: [sodium hydrogen sulphite, sodium metabisulphite, bisulfite de soude]
    strength: [0 %, 40 %]
    hazards: [H302, EUH031]
    groups: [sulphite, acidic-salt, water]
    traits: [sulphur-bearing]
    basis: >-
      Model-written and unverified: hazards, groups, traits.

  sodium-sulphide:
    name: Sodium sulphide
    fr: Sulfure de sodium
    cas: 1313-82-2
    formula: Na2S
    hazards: [H301, H311, H314, H400, EUH031]
    molar_mass: 78.0 g/mol
    melting_point: 1172 °C
    groups: [inorganic-sulphide, strong-base]
    traits: [sulphur-bearing, caustic]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups, traits.

  sodium-hydrosulphide:
    name: Sodium hydrosulphide
    fr: Hydrogénosulfure de sodium
    cas: 16721-80-5
    formula: NaHS
    synonyms: [sodium hydrogen sulphide, NaSH, sulfhydrate de sodium]
    hazards: [H290, H301, H314, H400, EUH031]
    groups: [inorganic-sulphide, basic-salt, water]
    traits: [sulphur-bearing, caustic]
    basis: >-
      Model-written and unverified: hazards, groups, traits.

  sour-water:
    name: Sour water
    fr: Eau acide de raffinerie
    generic: true
    hazards: [H331, H400]
    groups: [inorganic-sulphide, weak-base, water]
    traits: [sulphur-bearing, chloride-bearing]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  potassium-fluoride:
    name: Potassium fluoride
    fr: Fluorure de potassium
    cas: 7789-23-3
    formula: KF
    hazards: [H301, H311, H331]
    molar_mass: 58.1 g/mol
    melting_point: 858 °C
    groups: [fluoride-salt]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups.
