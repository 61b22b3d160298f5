# Explosives, pyrotechnics and self-reactive substances.
format: causetree-substances/1

substances:
  tnt:
    name: Trinitrotoluene
    fr: Trinitrotoluène
    cas: 118-96-7
    synonyms: ["2,4,6-trinitrotoluene", tolite]
    hazards: [H201, H301, H311, H331, H373, H411]
    molar_mass: 227.1 g/mol
    melting_point: 80 °C
    groups: [nitro-compound]
    traits: [thermally-unstable, combustible]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  nitroglycerine:
    name: Nitroglycerine
    fr: Nitroglycérine
    cas: 55-63-0
    synonyms: [nitroglycerin, glycerol trinitrate]
    hazards: [H200, H300, H310, H330, H373, H411]
    classes: [Acute Tox. 2 (inhalation) *, Acute Tox. 1 (dermal), Acute Tox. 2 (oral) *]
    molar_mass: 227.1 g/mol
    melting_point: 14 °C
    groups: [nitro-compound]
    traits: [thermally-unstable, combustible]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  petn:
    name: Pentaerythritol tetranitrate
    fr: Pentrite
    cas: 78-11-5
    synonyms: [penthrite]
    hazards: [H200]
    molar_mass: 316.1 g/mol
    melting_point: 140 °C
    groups: [nitro-compound]
    traits: [thermally-unstable, combustible]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  rdx:
    name: Cyclonite
    fr: Hexogène
    cas: 121-82-4
    hazards: [H201, H301, H370, H373]
    molar_mass: 222.1 g/mol
    melting_point: 205 °C
    groups: [nitro-compound]
    traits: [thermally-unstable, combustible]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups, traits.

  hmx:
    name: Octogen
    fr: Octogène
    cas: 2691-41-0
    hazards: [H201, H302, H311]
    molar_mass: 296.2 g/mol
    melting_point: 278 °C
    groups: [nitro-compound]
    traits: [thermally-unstable, combustible]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups, traits.

  tetryl:
    name: Tetryl
    fr: Tétryl
    cas: 479-45-8
    hazards: [H201, H301, H311, H331, H373]
    molar_mass: 287.1 g/mol
    melting_point: 132 °C
    groups: [nitro-compound]
    traits: [thermally-unstable, combustible]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  picric-acid:
    name: Picric acid
    fr: Acide picrique
    cas: 88-89-1
    synonyms: ["2,4,6-trinitrophenol"]
    hazards: [H201, H301, H311, H331]
    molar_mass: 229.1 g/mol
    melting_point: 122 °C
    groups: [nitro-compound, phenol, weak-acid]
    traits: [thermally-unstable, combustible]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups, traits.

  nitrocellulose:
    name: Nitrocellulose
    cas: 9004-70-0
    synonyms: [cellulose nitrate, guncotton, nitrate de cellulose, coton-poudre]
    hazards: [H201]
    groups: [nitro-compound]
    traits: [thermally-unstable, combustible-dust, static-accumulating, self-heating, combustible]
    cause_sources: [stabilised-goods-dry-out]
    release_steps: [storage-fire]
    basis: >-
      Taken as dry. Model-written and unverified: hazards, groups, traits.

  lead-azide:
    name: Lead azide
    fr: Azoture de plomb
    cas: 13424-46-9
    hazards: [H200, H302, H332, H360Df, H373, H400, H410]
    groups: [azo-hydrazine]
    traits: [thermally-unstable, static-accumulating]
    basis: >-
      Model-written and unverified: hazards, groups, traits.

  mercury-fulminate:
    name: Mercury fulminate
    fr: Fulminate de mercure
    cas: 628-86-4
    hazards: [H200, H301, H311, H331, H373, H400, H410]
    molar_mass: 284.6 g/mol
    groups: [nitro-compound]
    traits: [thermally-unstable, static-accumulating, combustible]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  black-powder:
    name: Black powder
    fr: Poudre noire
    synonyms: [gunpowder]
    hazards: [H201]
    groups: [nitrate-nitrite, weak-reducer]
    traits: [thermally-unstable, combustible-dust, static-accumulating, sulphur-bearing]
    basis: >-
      Model-written and unverified: hazards, groups, traits.

  propellant:
    name: Propellant
    fr: Propergol
    synonyms: [smokeless powder, solid propellant, poudre propulsive, poudre sans fumée]
    generic: true
    hazards: [H201]
    groups: [nitro-compound]
    traits: [thermally-unstable, static-accumulating, combustible]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  anfo:
    name: ANFO
    fr: Nitrate-fioul
    synonyms: [ammonium nitrate fuel oil]
    hazards: [H201]
    groups: [nitrate-nitrite, acidic-salt]
    traits: [thermally-unstable, combustible]
    basis: >-
      Model-written and unverified: hazards, groups, traits.

  emulsion-explosive:
    name: Emulsion explosive
    fr: Émulsion explosive
    generic: true
    hazards: [H201]
    groups: [nitrate-nitrite, acidic-salt]
    traits: [thermally-unstable, combustible]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  dynamite:
    name: Dynamite
    generic: true
    hazards: [H201]
    groups: [nitro-compound, nitrate-nitrite]
    traits: [thermally-unstable, combustible]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  fireworks:
    name: Fireworks
    fr: Artifices de divertissement
    synonyms: [firework, pyrotechnics, pyrotechnic articles, feux d'artifice, artifices]
    generic: true
    hazards: [H201]
    groups: [strong-oxidiser, active-metal]
    traits: [thermally-unstable, static-accumulating]
    cause_sources: [energetic-material-initiation]
    release_steps: [mass-explosion]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  pyrotechnic-composition:
    name: Pyrotechnic composition
    fr: Composition pyrotechnique
    synonyms: [flash powder, pyrotechnic mixture]
    generic: true
    hazards: [H201]
    groups: [strong-oxidiser, active-metal]
    traits: [thermally-unstable, static-accumulating, combustible-dust]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  dinitrotoluene:
    name: Dinitrotoluene
    fr: Dinitrotoluène
    cas: 25321-14-6
    synonyms: [DNT, "2,4-dinitrotoluene"]
    hazards: [H301, H311, H331, H341, H350, H361f, H373, H400, H410]
    molar_mass: 182.1 g/mol
    melting_point: 69 °C
    groups: [nitro-compound]
    traits: [thermally-unstable, combustible]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2 (CAS
      121-14-2). Model-written and unverified: groups, traits.

  nitrotoluene:
    name: 2-Nitrotoluene
    fr: 2-Nitrotoluène
    cas: 88-72-2
    synonyms: [mononitrotoluene, o-nitrotoluene]
    hazards: [H302, H340, H350, H361f, H411]
    molar_mass: 137.1 g/mol
    boiling_point: 221 °C
    flash_point: 106 °C
    melting_point: -7 °C
    groups: [nitro-compound]
    traits: [thermally-unstable, combustible]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups, traits.

  dinitrophenol:
    name: 2,4-Dinitrophenol
    fr: 2,4-Dinitrophénol
    cas: 51-28-5
    hazards: [H300, H311, H331, H372, H400]
    classes: [Acute Tox. 2 (oral)]
    molar_mass: 184.1 g/mol
    melting_point: 108 °C
    groups: [nitro-compound, phenol]
    traits: [thermally-unstable, explosive, combustible]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: groups, traits.

  nitromethane:
    name: Nitromethane
    fr: Nitrométhane
    cas: 75-52-5
    hazards: [H226, H302, H332, H351]
    molar_mass: 61.0 g/mol
    boiling_point: 101 °C
    flash_point: 35 °C
    melting_point: -29 °C
    autoignition_temperature: 414 °C
    groups: [nitro-compound]
    traits: [thermally-unstable, explosive]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups, traits.

  ethylhexyl-nitrate:
    name: 2-Ethylhexyl nitrate
    fr: Nitrate de 2-éthylhexyle
    cas: 27247-96-7
    synonyms: [cetane improver]
    hazards: [H302, H312, H332, H411, EUH044]
    molar_mass: 175.2 g/mol
    groups: [nitro-compound]
    traits: [thermally-unstable, combustible]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups, traits.

  hydroxylamine:
    name: Hydroxylamine
    cas: 7803-49-8
    formula: NH2OH
    hazards: [H200, H290, H302, H312, H315, H317, H318, H335, H351, H373, H400]
    molar_mass: 33.0 g/mol
    melting_point: 33 °C
    groups: [strong-reducer, weak-base]
    traits: [thermally-unstable]
    basis: >-
      Taken as above 55 %. Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals
      package 1.5.2. Model-written and unverified: groups, traits.

  sodium-azide:
    name: Sodium azide
    fr: Azoture de sodium
    cas: 26628-22-8
    formula: NaN3
    hazards: [H300, H310, H330, H373, H400, H410, EUH032]
    molar_mass: 65.0 g/mol
    groups: [azo-hydrazine]
    traits: [thermally-unstable]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups, traits.

  azobisisobutyronitrile:
    name: Azobisisobutyronitrile
    cas: 78-67-1
    synonyms: [AIBN, AZDN]
    hazards: [H242, H302, H332, H412]
    classes: [Self-react. C]
    molar_mass: 164.2 g/mol
    decomposition_temperature: 50 °C
    groups: [azo-hydrazine, nitrile]
    traits: [thermally-unstable, combustible-dust, combustible]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2.
      Model-written and unverified: decomposition temperature, groups, traits.

  azodicarbonamide:
    name: Azodicarbonamide
    cas: 123-77-3
    synonyms: [ADCA]
    hazards: [H242, H334]
    molar_mass: 116.1 g/mol
    groups: [azo-hydrazine, amide]
    traits: [thermally-unstable, combustible-dust, combustible]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups, traits.

  butanone-oxime:
    name: Butanone oxime
    fr: Butanone-oxime
    cas: 96-29-7
    synonyms: [methyl ethyl ketoxime, MEKO]
    hazards: [H301, H312, H315, H317, H318, H336, H350, H370, H373]
    molar_mass: 87.1 g/mol
    boiling_point: 152 °C
    melting_point: -29 °C
    groups: [oxime]
    traits: [thermally-unstable, combustible]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups, traits.

  cyclohexanone-oxime:
    name: Cyclohexanone oxime
    fr: Cyclohexanone-oxime
    cas: 100-64-1
    hazards: [H228, H302, H319, H373]
    molar_mass: 113.2 g/mol
    melting_point: 90 °C
    groups: [oxime]
    traits: [thermally-unstable]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups, traits.
