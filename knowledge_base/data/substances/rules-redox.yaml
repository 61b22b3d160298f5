# Reactions of oxidisers and of reducers.
format: causetree-substances/1

group_reactions:
  oxidising-acid-and-organic:
    name: Oxidising acids nitrate, char or ignite organic matter, often after a delay, with toxic fumes.
    fr: >-
      Les acides oxydants nitrent, carbonisent ou enflamment les matières organiques, souvent avec retard, avec des
      fumées toxiques.
    reactants: [oxidising-acid]
    partners: [saturated-hydrocarbon, aromatic-hydrocarbon, unsaturated-hydrocarbon, conjugated-diene, terminal-alkyne,
      alcohol, aldehyde, ketone, ether, ester, amide, amine, aromatic-amine, phenol, carboxylic-acid, anhydride,
      nitrile, organic-sulphide, isocyanate, epoxide, acrylate, polymerisable, oxime, halogenated-organic, aryl-halide,
      nitro-compound, organometallic]
    verdict: incompatible
    effects: [heat, gas, toxic-gas, explosive]
    basis: General chemistry; model-written and unverified.

  oxidiser-and-organic:
    name: A strong oxidiser can ignite organic matter, or form an explosive mixture with it.
    fr: Un oxydant fort peut enflammer une matière organique, ou former avec elle un mélange explosif.
    reactants: [strong-oxidiser]
    partners: [saturated-hydrocarbon, aromatic-hydrocarbon, unsaturated-hydrocarbon, conjugated-diene, terminal-alkyne,
      alcohol, aldehyde, ketone, ether, ester, amide, amine, aromatic-amine, phenol, carboxylic-acid, anhydride,
      nitrile, organic-sulphide, isocyanate, epoxide, acrylate, polymerisable, oxime, halogenated-organic, aryl-halide,
      nitro-compound, organometallic, acyl-halide, chlorosilane]
    verdict: incompatible
    effects: [heat, gas, explosive]
    basis: General chemistry; model-written and unverified.

  oxidiser-and-reducer:
    name: Oxidisers and reducers react violently, and their mixtures can explode.
    fr: Oxydants et réducteurs réagissent violemment, et leurs mélanges peuvent exploser.
    reactants: [strong-oxidiser, oxidising-acid, halogenating-agent, peroxide, nitrate-nitrite]
    partners: [alkali-metal, hydride, strong-reducer, phosphide-carbide, weak-reducer, active-metal,
      inorganic-sulphide, sulphite, cyanide, azo-hydrazine, organometallic]
    verdict: incompatible
    effects: [heat, gas, explosive]
    basis: General chemistry; model-written and unverified.

  oxidiser-and-acid:
    name: Acids decompose strong oxidisers, or are oxidised by them, with oxygen or a toxic gas.
    fr: Les acides décomposent les oxydants forts, ou sont oxydés par eux, avec de l'oxygène ou un gaz toxique.
    reactants: [strong-oxidiser]
    partners: [strong-acid, oxidising-acid, carboxylic-acid, weak-acid, acidic-salt]
    verdict: incompatible
    effects: [heat, gas, toxic-gas]
    basis: General chemistry; model-written and unverified.

  oxidiser-and-ammonia:
    name: Oxidisers turn ammonia and amines into unstable and toxic compounds.
    fr: Les oxydants changent l'ammoniac et les amines en composés instables et toxiques.
    reactants: [strong-oxidiser, halogenating-agent]
    partners: [weak-base, amine]
    verdict: incompatible
    effects: [heat, gas, toxic-gas, explosive]
    basis: General chemistry; model-written and unverified.

  oxidiser-contamination:
    name: Another oxidiser, an alkali or a metal can set a strong oxidiser decomposing.
    fr: Un autre oxydant, un alcali ou un métal peut faire se décomposer un oxydant fort.
    reactants: [strong-oxidiser]
    partners: [strong-oxidiser, weak-oxidiser, halogenating-agent, nitrate-nitrite, strong-base, basic-salt, carbonate,
      less-reactive-metal, fluoride-salt, fluorinated-organic]
    verdict: caution
    effects: [heat, gas]
    basis: General chemistry; model-written and unverified.

  wet-oxidiser:
    name: >-
      Some strong oxidisers heat up or decompose when wetted, and their solutions make cloth and wood easy to ignite.
    fr: >-
      Certains oxydants forts chauffent ou se décomposent une fois mouillés, et leurs solutions rendent tissus et bois
      très inflammables.
    reactants: [strong-oxidiser]
    partners: [water]
    verdict: caution
    effects: [heat]
    basis: General chemistry; model-written and unverified.

  halogenation:
    name: Halogenating agents attack organic compounds, with heat and acid fumes; light or metals can set it off.
    fr: >-
      Les agents d'halogénation attaquent les composés organiques, avec chaleur et fumées acides ; la lumière ou un
      métal peut l'amorcer.
    reactants: [halogenating-agent]
    partners: [saturated-hydrocarbon, aromatic-hydrocarbon, unsaturated-hydrocarbon, conjugated-diene, terminal-alkyne,
      alcohol, aldehyde, ketone, ether, ester, amide, amine, aromatic-amine, phenol, carboxylic-acid, anhydride,
      nitrile, organic-sulphide, isocyanate, epoxide, acrylate, polymerisable, oxime, halogenated-organic, aryl-halide,
      nitro-compound]
    verdict: incompatible
    effects: [heat, gas, toxic-gas]
    basis: General chemistry; model-written and unverified.

  halogen-hydrolysis:
    name: Halogenating agents react with water, alkalis and aqueous acids, giving corrosive liquors and fumes.
    fr: >-
      Les agents d'halogénation réagissent avec l'eau, les alcalis et les acides aqueux, en donnant liqueurs et fumées
      corrosives.
    reactants: [halogenating-agent]
    partners: [water, strong-base, basic-salt, carbonate, strong-acid, oxidising-acid, weak-acid]
    verdict: incompatible
    effects: [heat, gas, toxic-gas]
    basis: General chemistry; model-written and unverified.

  halogen-and-metal:
    name: Halogens attack even the less reactive metals, and can ignite them when hot or finely divided.
    fr: Les halogènes attaquent même les métaux peu réactifs, et peuvent les enflammer à chaud ou en poudre.
    reactants: [halogenating-agent]
    partners: [less-reactive-metal]
    verdict: caution
    effects: [heat]
    basis: General chemistry; model-written and unverified.

  nitrate-and-fuel:
    name: Nitrates and nitrites mixed with organic matter burn fiercely or explode once heated or shocked.
    fr: >-
      Mêlés à une matière organique, nitrates et nitrites brûlent vivement ou explosent sous l'effet de la chaleur ou
      d'un choc.
    reactants: [nitrate-nitrite]
    partners: [saturated-hydrocarbon, aromatic-hydrocarbon, unsaturated-hydrocarbon, conjugated-diene, terminal-alkyne,
      alcohol, aldehyde, ketone, ether, ester, amide, amine, aromatic-amine, phenol, carboxylic-acid, anhydride,
      nitrile, organic-sulphide, isocyanate, epoxide, acrylate, polymerisable, oxime]
    verdict: incompatible
    effects: [heat, gas, toxic-gas, explosive]
    gases: [nitrogen-dioxide]
    basis: General chemistry; model-written and unverified.

  nitrite-and-ammonium:
    name: Nitrites decompose with ammonium salts, and acidic salts make nitrates less stable.
    fr: Les nitrites se décomposent avec les sels d'ammonium, et les sels acides déstabilisent les nitrates.
    reactants: [nitrate-nitrite]
    partners: [acidic-salt, weak-base]
    verdict: caution
    effects: [heat, gas]
    basis: General chemistry; model-written and unverified.

  peroxide-decomposition:
    name: Acids, bases, amines, metals and their salts set organic peroxides decomposing, even in traces.
    fr: >-
      Acides, bases, amines, métaux et leurs sels font se décomposer les peroxydes organiques, même à l'état de traces.
    reactants: [peroxide]
    partners: [strong-acid, oxidising-acid, carboxylic-acid, weak-acid, strong-base, weak-base, amine, aromatic-amine,
      acidic-salt, basic-salt, carbonate, less-reactive-metal, strong-oxidiser, weak-oxidiser, halogenating-agent,
      nitrate-nitrite, acyl-halide, chlorosilane, anhydride, organic-sulphide]
    verdict: incompatible
    effects: [heat, gas, flammable-gas, explosive]
    basis: General chemistry; model-written and unverified.

  peroxide-and-oxidisable:
    name: Organic peroxides oxidise reactive organic compounds, and can form more sensitive peroxides with them.
    fr: >-
      Les peroxydes organiques oxydent les composés organiques réactifs, et peuvent former avec eux des peroxydes plus
      sensibles.
    reactants: [peroxide]
    partners: [aldehyde, ketone, alcohol, ether, phenol, unsaturated-hydrocarbon, terminal-alkyne, amide, nitrile,
      isocyanate, nitro-compound, oxime]
    verdict: incompatible
    effects: [heat, gas, explosive]
    basis: General chemistry; model-written and unverified.

  peroxide-dilution:
    name: A diluent that the supplier has not approved, or another peroxide, can make a peroxide less stable.
    fr: Un diluant non prévu par le fournisseur, ou un autre peroxyde, peut déstabiliser un peroxyde.
    reactants: [peroxide]
    partners: [peroxide, saturated-hydrocarbon, aromatic-hydrocarbon, aryl-halide, fluorinated-organic, ester,
      halogenated-organic, water]
    verdict: caution
    effects: [heat, gas]
    basis: General chemistry; model-written and unverified.

  weak-oxidiser-and-reducer:
    name: Even a weak oxidiser reacts violently with a strong reducer or a metal powder once started.
    fr: Même un oxydant faible réagit violemment, une fois amorcé, avec un réducteur fort ou une poudre métallique.
    reactants: [weak-oxidiser]
    partners: [alkali-metal, hydride, strong-reducer, phosphide-carbide, active-metal, azo-hydrazine, organometallic]
    verdict: incompatible
    effects: [heat, explosive]
    basis: General chemistry; model-written and unverified.

  weak-oxidation:
    name: A weak oxidiser reacts with easily oxidised matter, mostly when hot or in acid.
    fr: Un oxydant faible réagit avec les matières très oxydables, surtout à chaud ou en milieu acide.
    reactants: [weak-oxidiser]
    partners: [weak-reducer, inorganic-sulphide, sulphite, cyanide, organic-sulphide, aldehyde, alcohol, amine,
      aromatic-amine, phenol, ether, unsaturated-hydrocarbon, conjugated-diene, terminal-alkyne, oxime, strong-acid,
      oxidising-acid, acyl-halide, chlorosilane, anhydride]
    verdict: caution
    effects: [heat]
    basis: General chemistry; model-written and unverified.

  reducer-and-proton:
    name: >-
      Alkali metals and hydrides tear hydrogen out of water and any protic compound, often hot enough to ignite it.
    fr: >-
      Métaux alcalins et hydrures arrachent l'hydrogène de l'eau et de tout composé protique, souvent assez chaud pour
      s'enflammer.
    reactants: [alkali-metal, hydride]
    partners: [water, strong-acid, oxidising-acid, carboxylic-acid, weak-acid, alcohol, phenol, amine, aromatic-amine,
      amide, organic-sulphide, inorganic-sulphide, terminal-alkyne, oxime, weak-base, acidic-salt]
    verdict: incompatible
    effects: [heat, gas, flammable-gas]
    gases: [hydrogen]
    basis: General chemistry; model-written and unverified.

  phosphide-hydrolysis:
    name: Water and acids free phosphine from phosphides, acetylene from carbides and ammonia from nitrides.
    fr: >-
      L'eau et les acides libèrent la phosphine des phosphures, l'acétylène des carbures et l'ammoniac des nitrures.
    reactants: [phosphide-carbide]
    partners: [water, strong-acid, oxidising-acid, carboxylic-acid, weak-acid, alcohol, phenol, acidic-salt,
      strong-base, organic-sulphide]
    verdict: incompatible
    effects: [heat, gas, toxic-gas, flammable-gas]
    basis: General chemistry; model-written and unverified.

  strong-reducer-and-acid:
    name: Strong reducers react with acids and alkalis, giving hydrogen or a volatile hydride.
    fr: >-
      Les réducteurs forts réagissent avec les acides et les alcalis en dégageant de l'hydrogène ou un hydrure volatil.
    reactants: [strong-reducer]
    partners: [strong-acid, carboxylic-acid, weak-acid, strong-base, acidic-salt]
    verdict: incompatible
    effects: [heat, gas, flammable-gas]
    basis: General chemistry; model-written and unverified.

  strong-reducer-and-water:
    name: Some strong reducers and organometallic compounds decompose in water and other protic liquids.
    fr: Certains réducteurs forts et organométalliques se décomposent dans l'eau et les autres liquides protiques.
    reactants: [strong-reducer, organometallic]
    partners: [water, alcohol, phenol, amine, aromatic-amine, weak-base, organic-sulphide]
    verdict: caution
    effects: [heat, gas]
    basis: General chemistry; model-written and unverified.

  reduction-of-halides:
    name: Reactive metals and strong reducers strip the halogen from halogenated compounds, sometimes explosively.
    fr: Métaux réactifs et réducteurs forts arrachent l'halogène des composés halogénés, parfois de façon explosive.
    reactants: [alkali-metal, hydride, strong-reducer, phosphide-carbide, active-metal]
    partners: [halogenated-organic, aryl-halide, fluorinated-organic, acyl-halide, chlorosilane]
    verdict: incompatible
    effects: [heat, explosive]
    basis: General chemistry; model-written and unverified.

  reduction-of-organics:
    name: Strong reducers attack carbonyl compounds, nitriles and azo compounds with much heat.
    fr: Les réducteurs forts attaquent composés carbonylés, nitriles et azoïques en chauffant fortement.
    reactants: [alkali-metal, hydride, strong-reducer, phosphide-carbide]
    partners: [aldehyde, ketone, ester, amide, nitrile, anhydride, isocyanate, oxime, azo-hydrazine]
    verdict: incompatible
    effects: [heat, gas]
    basis: General chemistry; model-written and unverified.

  reduction-of-nitro:
    name: Reducers and metal powders react with nitro compounds, and make them easier to detonate.
    fr: >-
      Réducteurs et poudres métalliques réagissent avec les composés nitrés, et les rendent plus faciles à faire
      détoner.
    reactants: [nitro-compound]
    partners: [alkali-metal, hydride, strong-reducer, phosphide-carbide, active-metal, weak-reducer,
      inorganic-sulphide, sulphite, organometallic]
    verdict: incompatible
    effects: [heat, gas, explosive]
    basis: General chemistry; model-written and unverified.

  reduction-of-salts:
    name: Very strong reducers can react with salts, metals and sulphur, above all when hot or damp.
    fr: Les réducteurs très forts peuvent réagir avec sels, métaux et soufre, surtout à chaud ou humides.
    reactants: [alkali-metal, hydride, strong-reducer, phosphide-carbide]
    partners: [basic-salt, carbonate, sulphite, fluoride-salt, cyanide, less-reactive-metal, weak-reducer, strong-base]
    verdict: caution
    effects: [heat]
    basis: General chemistry; model-written and unverified.

  organometallic-and-acid:
    name: Acids break the metal-carbon bond and free a flammable gas.
    fr: Les acides rompent la liaison métal-carbone et libèrent un gaz inflammable.
    reactants: [organometallic]
    partners: [strong-acid, carboxylic-acid, weak-acid, acyl-halide, chlorosilane]
    verdict: incompatible
    effects: [heat, gas, flammable-gas]
    basis: General chemistry; model-written and unverified.

  acetylides:
    name: Acetylene and its like form explosive salts with copper, silver and mercury, and with strong bases.
    fr: >-
      L'acétylène et ses semblables forment des sels explosifs avec le cuivre, l'argent, le mercure et les bases fortes.
    reactants: [terminal-alkyne]
    partners: [less-reactive-metal, active-metal, strong-base]
    verdict: incompatible
    effects: [explosive]
    basis: General chemistry; model-written and unverified.

  metal-azides:
    name: Metals and their salts decompose hydrazines and azo compounds, and form explosive azides.
    fr: Les métaux et leurs sels décomposent hydrazines et azoïques, et forment des azotures explosifs.
    reactants: [azo-hydrazine]
    partners: [less-reactive-metal, active-metal, acidic-salt]
    verdict: incompatible
    effects: [heat, gas, explosive]
    basis: General chemistry; model-written and unverified.

  metal-corrosion:
    name: It corrodes copper, lead or mercury; ammonia can form explosive compounds with mercury and silver.
    fr: >-
      Il y a corrosion du cuivre, du plomb ou du mercure ; l'ammoniac peut former des composés explosifs avec le mercure
      et l'argent.
    reactants: [less-reactive-metal]
    partners: [strong-acid, carboxylic-acid, weak-acid, weak-base, amine, inorganic-sulphide, organic-sulphide,
      cyanide]
    verdict: caution
    basis: General chemistry; model-written and unverified.

  metal-catalysis:
    name: Finely divided metals catalyse reactions of organic compounds, and react with the more active ones.
    fr: >-
      Les métaux finement divisés catalysent des réactions des composés organiques, et réagissent avec les plus actifs.
    reactants: [active-metal, less-reactive-metal]
    partners: [unsaturated-hydrocarbon, aldehyde, ketone, ester, amide, nitrile, ether, anhydride, isocyanate,
      organic-sulphide, aromatic-amine, nitrate-nitrite, sulphite, organometallic, acyl-halide]
    verdict: caution
    effects: [heat]
    basis: General chemistry; model-written and unverified.

  metal-and-sulphur:
    name: Once heated, metal powders combine violently with sulphur; metal catalysts can ignite hydrogen in air.
    fr: >-
      Une fois chauffées, les poudres métalliques se combinent violemment au soufre ; les catalyseurs métalliques
      peuvent enflammer l'hydrogène dans l'air.
    reactants: [active-metal, less-reactive-metal]
    partners: [weak-reducer]
    verdict: caution
    effects: [heat]
    basis: General chemistry; model-written and unverified.

  carbonyl-reduction:
    name: With a catalyst, even weak reducers reduce aldehydes and ketones, with heat.
    fr: Avec un catalyseur, même un réducteur faible réduit aldéhydes et cétones, en chauffant.
    reactants: [aldehyde, ketone]
    partners: [weak-reducer]
    verdict: caution
    effects: [heat]
    basis: General chemistry; model-written and unverified.

  reducers-together:
    name: Different strong reducers and metals can displace one another, leaving products that ignite in air.
    fr: >-
      Des réducteurs forts et des métaux différents peuvent se déplacer l'un l'autre, en laissant des produits qui
      s'enflamment à l'air.
    reactants: [alkali-metal, hydride, strong-reducer, phosphide-carbide, organometallic, active-metal]
    partners: [alkali-metal, hydride, strong-reducer, phosphide-carbide, organometallic]
    verdict: caution
    effects: [heat]
    basis: General chemistry; model-written and unverified.

  burning-metal:
    name: >-
      Hot reactive metals and hydrides can burn in nitrogen, carbon dioxide or sand; only noble gases are inert to all.
    fr: >-
      À chaud, métaux réactifs et hydrures peuvent brûler dans l'azote, le dioxyde de carbone ou le sable ; seuls les
      gaz rares sont inertes envers tous.
    reactants: [alkali-metal, active-metal, hydride]
    partners: [inert]
    verdict: caution
    effects: [heat]
    basis: General chemistry; model-written and unverified.

  azo-contamination:
    name: Bases, sulphides and water can make azo and diazo compounds lose their nitrogen.
    fr: Bases, sulfures et eau peuvent faire perdre leur azote aux composés azoïques et diazoïques.
    reactants: [azo-hydrazine]
    partners: [strong-base, weak-base, amine, aromatic-amine, basic-salt, organic-sulphide, inorganic-sulphide, water]
    verdict: caution
    effects: [heat, gas]
    gases: [nitrogen]
    basis: General chemistry; model-written and unverified.

  halide-oxidation:
    name: Nitrates and halogenating agents turn reactive halides into toxic gases or unstable compounds.
    fr: Nitrates et agents d'halogénation changent les halogénures réactifs en gaz toxiques ou en composés instables.
    reactants: [acyl-halide, chlorosilane]
    partners: [nitrate-nitrite, halogenating-agent]
    verdict: caution
    effects: [heat, gas, toxic-gas]
    basis: General chemistry; model-written and unverified.

  oxygen-and-fuel:
    name: In oxygen, whatever can burn ignites far more easily and burns violently, oil and grease included.
    fr: >-
      Dans l'oxygène, tout ce qui peut brûler s'enflamme bien plus facilement et brûle violemment, huiles et graisses
      comprises.
    reactants: [oxygen]
    partners: [saturated-hydrocarbon, aromatic-hydrocarbon, unsaturated-hydrocarbon, conjugated-diene, terminal-alkyne,
      alcohol, aldehyde, ketone, ether, ester, amide, amine, aromatic-amine, phenol, carboxylic-acid, anhydride,
      nitrile, organic-sulphide, isocyanate, epoxide, acrylate, polymerisable, oxime, halogenated-organic, aryl-halide,
      nitro-compound, peroxide, organometallic, azo-hydrazine, alkali-metal, hydride, strong-reducer,
      phosphide-carbide, weak-reducer, active-metal, inorganic-sulphide, weak-base, chlorosilane]
    verdict: incompatible
    effects: [heat, explosive]
    basis: General chemistry; model-written and unverified.

  air-and-fuel:
    name: If it can burn, air lets it do so once ignited, and its gas, mist or dust can explode.
    fr: >-
      Si le produit est combustible, il brûle dans l'air une fois enflammé, et son gaz, son brouillard ou sa poussière
      peut exploser.
    reactants: [air]
    partners: [saturated-hydrocarbon, aromatic-hydrocarbon, unsaturated-hydrocarbon, conjugated-diene, terminal-alkyne,
      alcohol, aldehyde, ketone, ether, ester, amide, amine, aromatic-amine, phenol, carboxylic-acid, anhydride,
      nitrile, organic-sulphide, isocyanate, epoxide, acrylate, polymerisable, oxime, aryl-halide, nitro-compound,
      peroxide, organometallic, azo-hydrazine, weak-reducer, strong-reducer, active-metal, inorganic-sulphide]
    verdict: caution
    effects: [explosive]
    basis: General chemistry; model-written and unverified.

  air-and-reducer:
    name: Alkali metals and hydrides can ignite by themselves in air, above all when it is damp.
    fr: Métaux alcalins et hydrures peuvent s'enflammer spontanément à l'air, surtout humide.
    reactants: [air]
    partners: [alkali-metal, hydride]
    verdict: incompatible
    effects: [heat]
    basis: General chemistry; model-written and unverified.

  damp-air:
    name: The moisture and carbon dioxide of the air are enough to free some toxic or flammable gas.
    fr: L'humidité et le dioxyde de carbone de l'air suffisent à libérer un peu de gaz toxique ou inflammable.
    reactants: [air]
    partners: [acyl-halide, chlorosilane, phosphide-carbide, cyanide]
    verdict: caution
    effects: [gas, toxic-gas]
    basis: General chemistry; model-written and unverified.
