# Oxidisers, peroxides and fertilisers.
format: causetree-substances/1

substances:
  hydrogen-peroxide:
    name: Hydrogen peroxide
    fr: Peroxyde d'hydrogène
    cas: 7722-84-1
    formula: H2O2
    synonyms: [eau oxygénée]
    strength: [50 %, 100 %]
    hazards: [H271, H302, H314, H332]
    classes: [Ox. Liq. 1]
    boiling_point: 108 °C
    groups: [strong-oxidiser, water]
    traits: [thermally-unstable]
    cause_sources: [catalysed-decomposition]
    basis: >-
      Taken as the strongest grades. Hazards from CLP Annex VI (ATP 23), a partial classification. Model-written and
      unverified: boiling point, groups, traits.

  dilute-hydrogen-peroxide:
    name: Hydrogen peroxide under 50 %
    fr: Peroxyde d'hydrogène à moins de 50 %
    strength: [8 %, 49.9 %]
    solution_of: hydrogen-peroxide
    hazards: [H302, H315, H318, H332, H335]
    boiling_point: 100 °C
    groups: [strong-oxidiser, water]
    traits: [thermally-unstable]
    cause_sources: [catalysed-decomposition]
    basis: "Model-written and unverified: hazards, boiling point, groups, traits."

  sodium-hypochlorite:
    name: Sodium hypochlorite
    fr: Hypochlorite de sodium
    cas: 7681-52-9
    formula: NaOCl
    synonyms: [NaClO, sodium hypochlorite solution, hypochlorite de soude, extrait de Javel]
    strength: [5 %, 16 %]
    hazards: [H290, H314, H318, H400, H410, EUH031]
    boiling_point: 100 °C
    groups: [strong-oxidiser, basic-salt, water]
    traits: [chloride-bearing, thermally-unstable]
    cause_sources: [chlorine-from-acidified-hypochlorite, slow-gas-evolution]
    release_steps: [toxic-gas-evolution, water-pollution]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Model-written and unverified: H290, boiling point,
      groups, traits.

  dilute-sodium-hypochlorite:
    name: Sodium hypochlorite under 5 % active chlorine
    fr: Hypochlorite de sodium à moins de 5 % de chlore actif
    strength: [0 %, 4.9 %]
    solution_of: sodium-hypochlorite
    hazards: [H315, H318, H400, EUH206]
    seveso: [41]
    boiling_point: 100 °C
    groups: [strong-oxidiser, basic-salt, water]
    traits: [chloride-bearing]
    basis: >-
      Entry of Directive 2012/18/EU. Model-written and unverified: hazards, boiling point, groups, traits.

  calcium-hypochlorite:
    name: Calcium hypochlorite
    fr: Hypochlorite de calcium
    cas: 7778-54-3
    formula: Ca(ClO)2
    synonyms: [bleaching powder, chlorure de chaux]
    hazards: [H272, H302, H314, H400, EUH031]
    classes: [Ox. Sol. 2]
    molar_mass: 143.0 g/mol
    groups: [strong-oxidiser, basic-salt]
    traits: [chloride-bearing, thermally-unstable]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  trichloroisocyanuric-acid:
    name: Trichloroisocyanuric acid
    fr: Acide trichloroisocyanurique
    cas: 87-90-1
    synonyms: [TCCA, symclosene, ATCC]
    hazards: [H272, H302, H319, H335, H400, H410, EUH031]
    classes: [Ox. Sol. 2]
    molar_mass: 232.4 g/mol
    groups: [strong-oxidiser, halogenating-agent]
    traits: [chloride-bearing, thermally-unstable, water-reactive]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  sodium-dichloroisocyanurate:
    name: Sodium dichloroisocyanurate
    fr: Dichloroisocyanurate de sodium
    cas: 2893-78-9
    synonyms: [troclosene sodium, DCCNa]
    hazards: [H272, H302, H319, H335, H400, H410, EUH031]
    classes: [Ox. Sol. 2]
    groups: [strong-oxidiser, halogenating-agent]
    traits: [chloride-bearing, thermally-unstable, water-reactive]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Model-written and unverified: groups, traits.

  sodium-chlorite:
    name: Sodium chlorite
    fr: Chlorite de sodium
    cas: 7758-19-2
    formula: NaClO2
    synonyms: [chlorite de soude]
    hazards: [H271, H301, H310, H314, H373, H400, H412, EUH032]
    classes: [Ox. Sol. 1, Acute Tox. 2 (dermal)]
    molar_mass: 90.4 g/mol
    groups: [strong-oxidiser, basic-salt]
    traits: [chloride-bearing, thermally-unstable]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, classes, groups, traits.

  sodium-chlorate:
    name: Sodium chlorate
    fr: Chlorate de sodium
    cas: 7775-09-9
    formula: NaClO3
    synonyms: [chlorate de soude]
    hazards: [H271, H301]
    classes: [Ox. Sol. 1]
    molar_mass: 106.4 g/mol
    melting_point: 248 °C
    groups: [strong-oxidiser]
    traits: [chloride-bearing, thermally-unstable]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  potassium-chlorate:
    name: Potassium chlorate
    fr: Chlorate de potassium
    cas: 3811-04-9
    formula: KClO3
    hazards: [H271, H301]
    classes: [Ox. Sol. 1]
    molar_mass: 122.5 g/mol
    melting_point: 357 °C
    groups: [strong-oxidiser]
    traits: [thermally-unstable]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  potassium-perchlorate:
    name: Potassium perchlorate
    fr: Perchlorate de potassium
    cas: 7778-74-7
    formula: KClO4
    hazards: [H271, H302]
    classes: [Ox. Sol. 1]
    molar_mass: 138.5 g/mol
    melting_point: 525 °C
    groups: [strong-oxidiser]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups.

  ammonium-perchlorate:
    name: Ammonium perchlorate
    fr: Perchlorate d'ammonium
    cas: 7790-98-9
    formula: NH4ClO4
    hazards: [H201, H271]
    classes: [Ox. Sol. 1]
    molar_mass: 117.5 g/mol
    groups: [strong-oxidiser, acidic-salt]
    traits: [thermally-unstable]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  potassium-permanganate:
    name: Potassium permanganate
    fr: Permanganate de potassium
    cas: 7722-64-7
    formula: KMnO4
    hazards: [H272, H302, H361d, H400, H410]
    classes: [Ox. Sol. 2]
    molar_mass: 158.0 g/mol
    groups: [strong-oxidiser]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups.

  chromium-trioxide:
    name: Chromium trioxide
    fr: Trioxyde de chrome
    cas: 1333-82-0
    formula: CrO3
    synonyms: [chromic acid, acide chromique]
    hazards: [H271, H301, H311, H314, H317, H330, H334, H340, H350, H361f, H372, H400, H410]
    classes: [Ox. Sol. 1, Acute Tox. 2 (inhalation) *]
    molar_mass: 100.0 g/mol
    melting_point: 197 °C
    groups: [strong-oxidiser, oxidising-acid]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups.

  sodium-dichromate:
    name: Sodium dichromate
    fr: Dichromate de sodium
    cas: 10588-01-9
    formula: Na2Cr2O7
    synonyms: [bichromate de sodium]
    hazards: [H272, H301, H312, H314, H317, H330, H334, H340, H350, H360FD, H372, H400, H410]
    classes: [Ox. Sol. 2, Acute Tox. 2 (inhalation)]
    molar_mass: 262.0 g/mol
    melting_point: 357 °C
    groups: [strong-oxidiser, acidic-salt]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, classes, groups.

  ammonium-persulphate:
    name: Ammonium persulphate
    fr: Persulfate d'ammonium
    cas: 7727-54-0
    hazards: [H272, H302, H315, H317, H319, H334, H335]
    classes: [Ox. Sol. 3]
    molar_mass: 228.2 g/mol
    groups: [strong-oxidiser, acidic-salt]
    traits: [thermally-unstable]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  sodium-persulphate:
    name: Sodium persulphate
    fr: Persulfate de sodium
    cas: 7775-27-1
    hazards: [H272, H302, H315, H317, H319, H334, H335]
    molar_mass: 238.1 g/mol
    groups: [strong-oxidiser]
    traits: [thermally-unstable]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups, traits.

  sodium-percarbonate:
    name: Sodium percarbonate
    fr: Percarbonate de sodium
    cas: 15630-89-4
    hazards: [H272, H302, H318]
    groups: [strong-oxidiser, carbonate]
    traits: [thermally-unstable]
    basis: >-
      Model-written and unverified: hazards, groups, traits.

  sodium-nitrite:
    name: Sodium nitrite
    fr: Nitrite de sodium
    cas: 7632-00-0
    formula: NaNO2
    hazards: [H272, H301, H400]
    classes: [Ox. Sol. 3]
    molar_mass: 69.0 g/mol
    melting_point: 284 °C
    groups: [nitrate-nitrite]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups.

  sodium-nitrate:
    name: Sodium nitrate
    fr: Nitrate de sodium
    cas: 7631-99-4
    formula: NaNO3
    synonyms: [nitrate de soude]
    hazards: [H272, H319]
    molar_mass: 85.0 g/mol
    melting_point: 306 °C
    groups: [nitrate-nitrite]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups.

  potassium-nitrate:
    name: Potassium nitrate
    fr: Nitrate de potassium
    cas: 7757-79-1
    formula: KNO3
    synonyms: [saltpetre, salpêtre]
    hazards: [H272]
    molar_mass: 101.1 g/mol
    melting_point: 334 °C
    groups: [nitrate-nitrite]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups.

  potassium-nitrate-prills:
    name: Potassium nitrate fertiliser, prilled or granular
    fr: Engrais au nitrate de potassium, en granulés
    hazards: [H272]
    seveso: [5]
    groups: [nitrate-nitrite]
    basis: >-
      Entry of Directive 2012/18/EU. Model-written and unverified: hazards, groups.

  potassium-nitrate-crystals:
    name: Potassium nitrate fertiliser, crystalline
    fr: Engrais au nitrate de potassium, cristallin
    hazards: [H272]
    seveso: [6]
    groups: [nitrate-nitrite]
    basis: >-
      Entry of Directive 2012/18/EU. Model-written and unverified: hazards, groups.

  ammonium-nitrate:
    name: Ammonium nitrate
    fr: Nitrate d'ammonium
    cas: 6484-52-2
    formula: NH4NO3
    synonyms: [technical ammonium nitrate, nitrate d'ammonium technique]
    hazards: [H272, H319]
    classes: [Ox. Sol. 3]
    seveso: [3]
    molar_mass: 80.0 g/mol
    melting_point: 170 °C
    decomposition_temperature: 170 °C
    groups: [nitrate-nitrite, acidic-salt]
    traits: [thermally-unstable]
    cause_sources: [nitrate-detonation]
    release_steps: [mass-explosion]
    basis: >-
      Taken as technical grade. Properties from the chemicals package 1.5.2. Entry of Directive 2012/18/EU.
      Model-written and unverified: hazards, classes, decomposition temperature, groups, traits.

  ammonium-nitrate-solution:
    name: Hot ammonium nitrate solution
    fr: Solution chaude de nitrate d'ammonium
    synonyms: [NASC]
    hazards: [H272, H319]
    seveso: [3]
    groups: [nitrate-nitrite, acidic-salt, water]
    traits: [thermally-unstable, freezing]
    cause_sources: [nitrate-detonation, nitrate-alcohol-cracking]
    release_steps: [mass-explosion]
    basis: >-
      Taken as above 80 %. Entry of Directive 2012/18/EU. Model-written and unverified: hazards, groups, traits.

  ammonium-nitrate-fertiliser:
    name: Ammonium nitrate fertiliser
    fr: Engrais au nitrate d'ammonium
    synonyms: [ammonitrate, ammonitrates]
    hazards: [H272, H319]
    classes: [Ox. Sol. 3]
    seveso: [2]
    decomposition_temperature: 170 °C
    groups: [nitrate-nitrite, acidic-salt]
    traits: [thermally-unstable]
    cause_sources: [nitrate-detonation]
    release_steps: [mass-explosion]
    basis: >-
      Entry of Directive 2012/18/EU. Model-written and unverified: hazards, classes, decomposition temperature, groups,
      traits.

  off-spec-ammonium-nitrate:
    name: Off-specification ammonium nitrate
    fr: Nitrate d'ammonium hors spécifications
    synonyms: [nitrate d'ammonium déclassé]
    hazards: [H272, H319]
    seveso: [4]
    groups: [nitrate-nitrite, acidic-salt]
    traits: [thermally-unstable, explosive]
    basis: >-
      Entry of Directive 2012/18/EU. Model-written and unverified: hazards, groups, traits.

  npk-fertiliser:
    name: NPK fertiliser
    fr: Engrais NPK
    synonyms: [NPK, compound fertiliser, engrais composé]
    hazards: [H319]
    seveso: [1]
    groups: [nitrate-nitrite, acidic-salt]
    traits: [thermally-unstable, chloride-bearing, oxidiser]
    cause_sources: [fertiliser-heap-decomposition]
    release_steps: [toxic-gas-evolution]
    basis: >-
      Taken as a grade capable of self-sustaining decomposition. Entry of Directive 2012/18/EU. Model-written and
      unverified: hazards, groups, traits.

  urea:
    name: Urea
    fr: Urée
    cas: 57-13-6
    synonyms: [carbamide]
    classes: [Not classified]
    molar_mass: 60.1 g/mol
    melting_point: 133 °C
    groups: [amide]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: classes, groups.

  ammonium-sulphate:
    name: Ammonium sulphate
    fr: Sulfate d'ammonium
    cas: 7783-20-2
    classes: [Not classified]
    molar_mass: 132.1 g/mol
    groups: [acidic-salt]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: classes, groups.

  peracetic-acid:
    name: Peracetic acid
    fr: Acide peracétique
    cas: 79-21-0
    synonyms: [peroxyacetic acid]
    hazards: [H226, H242, H301, H310, H314, H330, H400, H410, EUH071]
    classes: [Org. Perox. D, Acute Tox. 2 (inhalation), Acute Tox. 2 (dermal)]
    molar_mass: 76.1 g/mol
    boiling_point: 110 °C
    melting_point: 0 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 1.6, aegl_3: 60, unit: mg/m3}
      - {duration: 30 min, aegl_2: 1.6, aegl_3: 30, unit: mg/m3}
      - {duration: 1 h, aegl_2: 1.6, aegl_3: 15, unit: mg/m3}
      - {duration: 4 h, aegl_2: 1.6, aegl_3: 6.3, unit: mg/m3}
      - {duration: 8 h, aegl_2: 1.6, aegl_3: 4.1, unit: mg/m3}
    groups: [peroxide, strong-oxidiser, carboxylic-acid]
    traits: [thermally-unstable]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Thresholds from US EPA AEGL (2018), at second hand. Model-written and unverified: H226, groups, traits.

  dibenzoyl-peroxide:
    name: Dibenzoyl peroxide
    fr: Peroxyde de dibenzoyle
    cas: 94-36-0
    synonyms: [benzoyl peroxide, peroxyde de benzoyle, BPO]
    hazards: [H241, H317, H319, H400, H410]
    classes: [Org. Perox. B]
    molar_mass: 242.2 g/mol
    melting_point: 105 °C
    groups: [peroxide]
    traits: [thermally-unstable, combustible-dust, combustible]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, classes, groups, traits.

  methyl-ethyl-ketone-peroxide:
    name: Methyl ethyl ketone peroxide
    fr: Peroxyde de méthyléthylcétone
    cas: 1338-23-4
    synonyms: [MEKP, butanone peroxide]
    hazards: [H242, H302, H314, H332]
    classes: [Org. Perox. D]
    decomposition_temperature: 60 °C
    groups: [peroxide]
    traits: [thermally-unstable, combustible]
    basis: >-
      Model-written and unverified: hazards, classes, decomposition temperature, groups, traits.

  cumene-hydroperoxide:
    name: Cumene hydroperoxide
    fr: Hydroperoxyde de cumène
    cas: 80-15-9
    synonyms: [cumyl hydroperoxide]
    hazards: [H242, H302, H312, H314, H331, H373, H411]
    classes: [Org. Perox. E]
    molar_mass: 152.2 g/mol
    melting_point: -9 °C
    groups: [peroxide]
    traits: [thermally-unstable, combustible]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, classes, groups, traits.

  tert-butyl-hydroperoxide:
    name: tert-Butyl hydroperoxide
    fr: Hydroperoxyde de tert-butyle
    cas: 75-91-2
    synonyms: [TBHP]
    hazards: [H226, H242, H302, H311, H314, H317, H330, H341, H411]
    classes: [Org. Perox. C, Acute Tox. 2 (inhalation)]
    molar_mass: 90.1 g/mol
    melting_point: -6 °C
    groups: [peroxide]
    traits: [thermally-unstable]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: H226, H242, H302, H311, H314, H317, H330, H411, groups, traits.

  di-tert-butyl-peroxide:
    name: Di-tert-butyl peroxide
    fr: Peroxyde de di-tert-butyle
    cas: 110-05-4
    synonyms: [DTBP]
    hazards: [H225, H242, H341]
    classes: [Org. Perox. E]
    molar_mass: 146.2 g/mol
    boiling_point: 110 °C
    flash_point: 4 °C
    melting_point: -40 °C
    autoignition_temperature: 170 °C
    decomposition_temperature: 80 °C
    groups: [peroxide]
    traits: [thermally-unstable, static-accumulating]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, classes, decomposition
      temperature, groups, traits.

  dicumyl-peroxide:
    name: Dicumyl peroxide
    fr: Peroxyde de dicumyle
    cas: 80-43-3
    hazards: [H242, H315, H319, H360D, H411]
    classes: [Org. Perox. F]
    molar_mass: 270.4 g/mol
    melting_point: 40 °C
    groups: [peroxide]
    traits: [thermally-unstable, combustible-dust, combustible]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, classes, groups, traits.
