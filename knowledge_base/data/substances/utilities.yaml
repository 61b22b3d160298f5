# Utilities, inert gases and the substances that can get in almost anywhere.
format: causetree-substances/1

frequent: [water, air, lubricant, nitrogen, oxygen]

substances:
  water:
    name: Water
    fr: Eau
    cas: 7732-18-5
    formula: H2O
    synonyms: [cooling water, process water, fire water, hot water, rainwater, demineralised water, boiler feed water,
      moisture, eau de refroidissement, eau de pluie, eau déminéralisée, eau chaude, humidité]
    classes: [Not classified]
    molar_mass: 18.0 g/mol
    boiling_point: 100 °C
    melting_point: 0 °C
    groups: [water]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: classes, groups.

  steam:
    name: Steam
    fr: Vapeur d'eau
    synonyms: [water vapour, water vapor, vapeur]
    classes: [Not classified]
    molar_mass: 18.0 g/mol
    boiling_point: 100 °C
    melting_point: 0 °C
    groups: [water]
    cause_sources: [condensate-hammer]
    basis: >-
      Properties from the chemicals package 1.5.2 (CAS 7732-18-5). Model-written and unverified: classes, groups.

  air:
    name: Air
    synonyms: [compressed air, instrument air, air comprimé, air instrument]
    classes: [Not classified]
    groups: [air]
    traits: [gas]
    basis: >-
      Model-written and unverified: classes, groups, traits.

  nitrogen:
    name: Nitrogen
    fr: Azote
    cas: 7727-37-9
    formula: N2
    synonyms: [liquid nitrogen, azote liquide, diazote]
    hazards: [H280]
    molar_mass: 28.0 g/mol
    boiling_point: -196 °C
    melting_point: -210 °C
    groups: [inert]
    traits: [asphyxiant]
    release_steps: [indoor-asphyxiation]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups, traits.

  oxygen:
    name: Oxygen
    fr: Oxygène
    cas: 7782-44-7
    formula: O2
    synonyms: [liquid oxygen, LOX, oxygène liquide, dioxygène]
    hazards: [H270]
    seveso: [25]
    molar_mass: 32.0 g/mol
    boiling_point: -183 °C
    melting_point: -219 °C
    groups: [oxygen]
    cause_sources: [oxygen-compression-ignition]
    release_steps: [oxygen-enrichment]
    basis: >-
      Hazards from CLP Annex VI (ATP 23), a partial classification. Properties from the chemicals package 1.5.2. Entry
      of Directive 2012/18/EU. Model-written and unverified: groups.

  lubricant:
    name: Lubricant
    fr: Lubrifiant
    synonyms: [lubricating oil, lube oil, grease, hydraulic oil, mineral oil, base oil, huile de graissage,
      huile lubrifiante, graisse, huile hydraulique, huile minérale]
    generic: true
    groups: [saturated-hydrocarbon]
    traits: [combustible]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  thermal-oil:
    name: Thermal oil
    fr: Huile thermique
    synonyms: [heat-transfer oil, heat-transfer fluid, hot oil, fluide caloporteur, huile caloporteuse]
    generic: true
    groups: [saturated-hydrocarbon, aromatic-hydrocarbon]
    traits: [fouling, combustible]
    cause_sources: [lagging-fire, water-into-hot-oil]
    release_steps: [hot-oil-release]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  transformer-oil:
    name: Transformer oil
    fr: Huile de transformateur
    synonyms: [insulating oil, huile diélectrique]
    generic: true
    hazards: [H304]
    groups: [saturated-hydrocarbon]
    traits: [combustible]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  argon:
    name: Argon
    cas: 7440-37-1
    formula: Ar
    hazards: [H280]
    molar_mass: 39.9 g/mol
    boiling_point: -186 °C
    melting_point: -189 °C
    groups: [inert]
    traits: [asphyxiant, heavy-gas]
    release_steps: [indoor-asphyxiation]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups, traits.

  helium:
    name: Helium
    fr: Hélium
    cas: 7440-59-7
    formula: He
    hazards: [H280]
    molar_mass: 4.00 g/mol
    boiling_point: -269 °C
    melting_point: -272 °C
    groups: [inert]
    traits: [asphyxiant]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups, traits.

  carbon-dioxide:
    name: Carbon dioxide
    fr: Dioxyde de carbone
    cas: 124-38-9
    formula: CO2
    synonyms: [dry ice, carbonic acid gas, gaz carbonique, anhydride carbonique]
    hazards: [H280]
    molar_mass: 44.0 g/mol
    boiling_point: -78 °C
    groups: [inert]
    traits: [asphyxiant, hydrate-forming, heavy-gas]
    cause_sources: [carbon-dioxide-corrosion]
    release_steps: [indoor-asphyxiation]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, boiling point, groups, traits.

  sulphur-hexafluoride:
    name: Sulphur hexafluoride
    fr: Hexafluorure de soufre
    cas: 2551-62-4
    formula: SF6
    hazards: [H280]
    molar_mass: 146.1 g/mol
    boiling_point: -64 °C
    groups: [inert]
    traits: [asphyxiant, heavy-gas]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, boiling point, groups, traits.

  tetrafluoroethane:
    name: 1,1,1,2-Tetrafluoroethane
    fr: 1,1,1,2-Tétrafluoroéthane
    cas: 811-97-2
    synonyms: [R134a, HFC-134a]
    hazards: [H280]
    molar_mass: 102.0 g/mol
    boiling_point: -26 °C
    melting_point: -101 °C
    toxic_thresholds:
      - {duration: 10 min, aegl_2: 13000, aegl_3: 27000, unit: ppm}
      - {duration: 30 min, aegl_2: 13000, aegl_3: 27000, unit: ppm}
      - {duration: 1 h, aegl_2: 13000, aegl_3: 27000, unit: ppm}
      - {duration: 4 h, aegl_2: 13000, aegl_3: 27000, unit: ppm}
      - {duration: 8 h, aegl_2: 13000, aegl_3: 27000, unit: ppm}
    groups: [fluorinated-organic]
    traits: [asphyxiant, heavy-gas]
    basis: >-
      Properties from the chemicals package 1.5.2. Thresholds from US EPA AEGL (2018), at second hand. Model-written and
      unverified: hazards, groups, traits.

  chlorodifluoromethane:
    name: Chlorodifluoromethane
    fr: Chlorodifluorométhane
    cas: 75-45-6
    synonyms: [R22, HCFC-22]
    hazards: [H280, H420]
    molar_mass: 86.5 g/mol
    boiling_point: -41 °C
    melting_point: -152 °C
    groups: [fluorinated-organic, halogenated-organic]
    traits: [asphyxiant, heavy-gas]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: hazards, groups, traits.

  brine:
    name: Brine
    fr: Saumure
    synonyms: [seawater, salt water, sodium chloride solution, eau de mer, eau salée]
    classes: [Not classified]
    groups: [water]
    traits: [chloride-bearing]
    basis: >-
      Model-written and unverified: classes, groups, traits.

  sodium-chloride:
    name: Sodium chloride
    fr: Chlorure de sodium
    cas: 7647-14-5
    formula: NaCl
    synonyms: [common salt, sel gemme]
    classes: [Not classified]
    molar_mass: 58.4 g/mol
    melting_point: 804 °C
    groups: [inert]
    traits: [chloride-bearing, abrasive]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: classes, groups, traits.

  sand:
    name: Sand
    fr: Sable
    synonyms: [silica, silice]
    generic: true
    groups: [inert]
    traits: [abrasive]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  rust:
    name: Rust
    fr: Rouille
    cas: 1309-37-1
    formula: Fe2O3
    synonyms: [iron oxide, oxyde de fer]
    classes: [Not classified]
    molar_mass: 159.7 g/mol
    melting_point: 1539 °C
    groups: [weak-oxidiser]
    traits: [abrasive]
    basis: >-
      Properties from the chemicals package 1.5.2. Model-written and unverified: classes, groups, traits.
