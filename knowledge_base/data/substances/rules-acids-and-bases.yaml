# Reactions of acids, of bases, and of the compounds that water splits into acids.
format: causetree-substances/1

group_reactions:
  neutralisation:
    name: A strong acid and a base neutralise each other with enough heat to boil and spatter.
    fr: Un acide fort et une base se neutralisent avec assez de chaleur pour bouillir et projeter.
    reactants: [strong-acid, oxidising-acid]
    partners: [strong-base, weak-base, amine, aromatic-amine, basic-salt]
    verdict: incompatible
    effects: [heat]
    basis: General chemistry; model-written and unverified.

  weak-acid-neutralisation:
    name: A strong base gives off heat as it neutralises even a weak acid.
    fr: Une base forte chauffe en neutralisant un acide, même faible.
    reactants: [carboxylic-acid, weak-acid, acidic-salt, phenol]
    partners: [strong-base]
    verdict: incompatible
    effects: [heat]
    basis: General chemistry; model-written and unverified.

  organic-acid-neutralisation:
    name: Ammonia and amines heat up as they form salts with concentrated weak acids.
    fr: L'ammoniac et les amines chauffent en se salifiant avec les acides faibles concentrés.
    reactants: [carboxylic-acid, weak-acid]
    partners: [weak-base, amine]
    verdict: incompatible
    effects: [heat]
    basis: General chemistry; model-written and unverified.

  mild-neutralisation:
    name: A weak acid and a weak base warm up as they form a salt.
    fr: Un acide faible et une base faible s'échauffent en formant un sel.
    reactants: [carboxylic-acid, weak-acid, acidic-salt, phenol]
    partners: [weak-base, amine, aromatic-amine, basic-salt]
    verdict: caution
    effects: [heat]
    basis: General chemistry; model-written and unverified.

  acid-dilution:
    name: Water boils and throws acid out when it meets a concentrated oxidising acid.
    fr: L'eau bout et projette l'acide au contact d'un acide oxydant concentré.
    reactants: [oxidising-acid]
    partners: [water]
    verdict: incompatible
    effects: [heat]
    basis: General chemistry; model-written and unverified.

  dilution-heat:
    name: Strong acids and bases heat up as they dissolve or are diluted.
    fr: Les acides forts et les bases fortes chauffent en se dissolvant ou en se diluant.
    reactants: [strong-acid, strong-base]
    partners: [water]
    verdict: caution
    effects: [heat]
    basis: General chemistry; model-written and unverified.

  weak-dilution-heat:
    name: It warms as it dissolves, and the solution is corrosive; a gas that dissolves leaves a vacuum.
    fr: La dissolution chauffe et la solution est corrosive ; un gaz qui se dissout laisse un vide.
    reactants: [weak-acid, weak-base, amine]
    partners: [water]
    verdict: caution
    effects: [heat]
    basis: General chemistry; model-written and unverified.

  acid-displacement:
    name: An oxidising acid drives a volatile acid out of solution, or oxidises it to its halogen.
    fr: Un acide oxydant chasse un acide volatil de sa solution, ou l'oxyde en halogène.
    reactants: [oxidising-acid]
    partners: [strong-acid]
    verdict: incompatible
    effects: [heat, gas, toxic-gas]
    basis: General chemistry; model-written and unverified.

  acid-blending:
    name: Different concentrated acids heat up when they are blended.
    fr: Des acides concentrés différents chauffent quand on les mélange.
    reactants: [strong-acid, oxidising-acid]
    partners: [oxidising-acid, weak-acid, carboxylic-acid]
    verdict: caution
    effects: [heat]
    basis: General chemistry; model-written and unverified.

  cyanide-and-acid:
    name: Any acid drives hydrogen cyanide out of a cyanide.
    fr: Tout acide libère le cyanure d'hydrogène d'un cyanure.
    reactants: [cyanide]
    partners: [strong-acid, oxidising-acid, carboxylic-acid, weak-acid, acidic-salt, anhydride, acyl-halide,
      chlorosilane]
    verdict: incompatible
    effects: [heat, gas, toxic-gas, flammable-gas]
    gases: [hydrogen-cyanide]
    basis: General chemistry; model-written and unverified.

  sulphide-and-acid:
    name: Any acid drives hydrogen sulphide out of a sulphide.
    fr: Tout acide libère le sulfure d'hydrogène d'un sulfure.
    reactants: [inorganic-sulphide]
    partners: [strong-acid, oxidising-acid, carboxylic-acid, weak-acid, acidic-salt, anhydride, acyl-halide,
      chlorosilane]
    verdict: incompatible
    effects: [heat, gas, toxic-gas, flammable-gas]
    gases: [hydrogen-sulphide]
    basis: General chemistry; model-written and unverified.

  sulphite-and-acid:
    name: Acids drive sulphur dioxide out of sulphites and thiosulphates.
    fr: Les acides libèrent le dioxyde de soufre des sulfites et des thiosulfates.
    reactants: [sulphite]
    partners: [strong-acid, oxidising-acid, carboxylic-acid, weak-acid, acidic-salt, anhydride, acyl-halide,
      chlorosilane]
    verdict: incompatible
    effects: [gas, toxic-gas]
    gases: [sulphur-dioxide]
    basis: General chemistry; model-written and unverified.

  fluoride-and-acid:
    name: Acids drive hydrogen fluoride out of fluorides.
    fr: Les acides libèrent le fluorure d'hydrogène des fluorures.
    reactants: [fluoride-salt]
    partners: [strong-acid, oxidising-acid, carboxylic-acid, weak-acid, acyl-halide, chlorosilane]
    verdict: incompatible
    effects: [gas, toxic-gas]
    gases: [hydrogen-fluoride]
    basis: General chemistry; model-written and unverified.

  carbonate-and-acid:
    name: Acids make carbonates foam, and the gas can burst a closed vessel.
    fr: Les acides font mousser les carbonates, et le gaz peut rompre un récipient fermé.
    reactants: [carbonate]
    partners: [strong-acid, oxidising-acid, carboxylic-acid, weak-acid, acidic-salt, anhydride, acyl-halide,
      chlorosilane]
    verdict: incompatible
    effects: [heat, gas]
    gases: [carbon-dioxide]
    basis: General chemistry; model-written and unverified.

  nitrite-and-acid:
    name: Acids free nitrous fumes from nitrites, and make nitrates unstable.
    fr: Les acides libèrent les vapeurs nitreuses des nitrites et rendent les nitrates instables.
    reactants: [nitrate-nitrite]
    partners: [strong-acid, oxidising-acid, carboxylic-acid, weak-acid]
    verdict: incompatible
    effects: [heat, gas, toxic-gas]
    gases: [nitrogen-dioxide]
    basis: General chemistry; model-written and unverified.

  azide-and-acid:
    name: Acids decompose azo compounds, heat hydrazines, and turn azides into explosive hydrazoic acid.
    fr: >-
      Les acides décomposent les azoïques, chauffent les hydrazines et changent les azotures en acide azothydrique
      explosif.
    reactants: [azo-hydrazine]
    partners: [strong-acid, oxidising-acid, carboxylic-acid, weak-acid]
    verdict: incompatible
    effects: [heat, gas, toxic-gas, explosive]
    basis: General chemistry; model-written and unverified.

  salt-hydrolysis:
    name: Its solution gives off some toxic gas unless it is kept alkaline.
    fr: Sa solution dégage un peu de gaz toxique si elle n'est pas maintenue alcaline.
    reactants: [cyanide, inorganic-sulphide, fluoride-salt, sulphite]
    partners: [water]
    verdict: caution
    effects: [gas, toxic-gas]
    basis: General chemistry; model-written and unverified.

  ammonium-and-base:
    name: A strong base drives ammonia or an amine out of an acidic salt that holds one.
    fr: Une base forte chasse l'ammoniac ou l'amine d'un sel acide qui en contient.
    reactants: [acidic-salt]
    partners: [strong-base]
    verdict: incompatible
    effects: [heat, gas, toxic-gas]
    gases: [ammonia]
    basis: General chemistry; model-written and unverified.

  ammonia-displacement:
    name: A strong base drives ammonia and volatile amines out of their solutions.
    fr: Une base forte chasse l'ammoniac et les amines volatiles de leurs solutions.
    reactants: [strong-base]
    partners: [weak-base, amine]
    verdict: caution
    effects: [heat, gas]
    basis: General chemistry; model-written and unverified.

  metal-and-acid:
    name: Acids dissolve active metals and give off hydrogen.
    fr: Les acides dissolvent les métaux réactifs en dégageant de l'hydrogène.
    reactants: [active-metal]
    partners: [strong-acid, oxidising-acid, carboxylic-acid, weak-acid, fluoride-salt]
    verdict: incompatible
    effects: [heat, gas, flammable-gas]
    gases: [hydrogen]
    basis: General chemistry; model-written and unverified.

  metal-and-alkali:
    name: Alkalis dissolve aluminium, zinc and silicon and give off hydrogen.
    fr: Les alcalis dissolvent l'aluminium, le zinc et le silicium en dégageant de l'hydrogène.
    reactants: [active-metal]
    partners: [strong-base]
    verdict: incompatible
    effects: [heat, gas, flammable-gas]
    gases: [hydrogen]
    basis: General chemistry; model-written and unverified.

  damp-metal:
    name: A damp or corroding metal powder slowly gives off hydrogen and heats up.
    fr: Une poudre métallique humide ou qui se corrode dégage lentement de l'hydrogène et s'échauffe.
    reactants: [active-metal]
    partners: [water, alcohol, phenol, weak-base, amine, acidic-salt, basic-salt, carbonate, cyanide,
      inorganic-sulphide, sulphite]
    verdict: caution
    effects: [heat, gas, flammable-gas]
    gases: [hydrogen]
    basis: General chemistry; model-written and unverified.

  noble-metal-and-oxidising-acid:
    name: Oxidising acids dissolve even copper, lead and mercury, with toxic fumes.
    fr: Les acides oxydants dissolvent même le cuivre, le plomb et le mercure, avec des fumées toxiques.
    reactants: [less-reactive-metal]
    partners: [oxidising-acid]
    verdict: incompatible
    effects: [heat, gas, toxic-gas]
    gases: [nitrogen-dioxide, sulphur-dioxide]
    basis: General chemistry; model-written and unverified.

  halide-hydrolysis:
    name: Water and other hydroxyl compounds split acid halides and chlorosilanes into heat and acid fumes.
    fr: >-
      L'eau et les autres composés hydroxylés scindent halogénures d'acide et chlorosilanes, avec chaleur et fumées
      acides.
    reactants: [acyl-halide, chlorosilane]
    partners: [water, alcohol, phenol, carboxylic-acid, weak-acid, oxime]
    verdict: incompatible
    effects: [heat, gas, toxic-gas]
    gases: [hydrogen-chloride]
    basis: General chemistry; model-written and unverified.

  acylation-of-bases:
    name: Acid halides, chlorosilanes and anhydrides react at once with bases and amines.
    fr: Halogénures d'acide, chlorosilanes et anhydrides réagissent aussitôt avec les bases et les amines.
    reactants: [acyl-halide, chlorosilane, anhydride]
    partners: [strong-base, weak-base, amine, aromatic-amine, basic-salt, azo-hydrazine]
    verdict: incompatible
    effects: [heat, gas]
    basis: General chemistry; model-written and unverified.

  halide-and-acid:
    name: Strong acids, and the water in them, free acid gas from acid halides and chlorosilanes.
    fr: >-
      Les acides forts, et l'eau qu'ils contiennent, libèrent un gaz acide des halogénures d'acide et des chlorosilanes.
    reactants: [acyl-halide, chlorosilane]
    partners: [strong-acid, oxidising-acid]
    verdict: incompatible
    effects: [heat, gas, toxic-gas]
    gases: [hydrogen-chloride]
    basis: General chemistry; model-written and unverified.

  halide-and-donor:
    name: Acid halides attack amides, thiols and, with traces of metal, ethers, sometimes after a delay.
    fr: >-
      Les halogénures d'acide attaquent amides, thiols et, avec des traces de métal, les éthers, parfois avec retard.
    reactants: [acyl-halide, chlorosilane]
    partners: [amide, ether, organic-sulphide]
    verdict: incompatible
    effects: [heat, gas]
    basis: General chemistry; model-written and unverified.

  anhydride-hydrolysis:
    name: An anhydride reacts with water or alcohols, slowly at first and then violently; acids speed it up.
    fr: Un anhydride réagit avec l'eau ou les alcools, d'abord lentement puis violemment ; les acides l'accélèrent.
    reactants: [anhydride]
    partners: [water, alcohol, phenol, strong-acid, oxidising-acid, weak-acid]
    verdict: incompatible
    effects: [heat]
    basis: General chemistry; model-written and unverified.

  isocyanate-and-water:
    name: Isocyanates give carbon dioxide and heat with water or organic acids, and can burst a closed vessel.
    fr: >-
      Les isocyanates dégagent dioxyde de carbone et chaleur avec l'eau ou les acides organiques, et peuvent rompre un
      récipient fermé.
    reactants: [isocyanate]
    partners: [water, carboxylic-acid]
    verdict: incompatible
    effects: [heat, gas]
    gases: [carbon-dioxide]
    basis: General chemistry; model-written and unverified.

  isocyanate-addition:
    name: Isocyanates add on to any compound with a mobile hydrogen, with much heat.
    fr: Les isocyanates s'additionnent sur tout composé à hydrogène mobile, en chauffant fortement.
    reactants: [isocyanate]
    partners: [alcohol, phenol, amine, aromatic-amine, amide, organic-sulphide, oxime, azo-hydrazine, weak-base,
      strong-acid, oxidising-acid, weak-acid, inorganic-sulphide]
    verdict: incompatible
    effects: [heat, polymerisation]
    basis: General chemistry; model-written and unverified.

  isocyanate-trimerisation:
    name: Bases and metal compounds make isocyanates polymerise.
    fr: Les bases et les composés métalliques font polymériser les isocyanates.
    reactants: [isocyanate]
    partners: [strong-base, basic-salt, carbonate, organometallic, cyanide, fluoride-salt]
    verdict: incompatible
    effects: [heat, gas, polymerisation]
    basis: General chemistry; model-written and unverified.

  acid-hydrolysis:
    name: Strong acids hydrolyse esters, amides and nitriles, and rearrange oximes, with heat.
    fr: Les acides forts hydrolysent esters, amides et nitriles, et transposent les oximes, avec chaleur.
    reactants: [strong-acid]
    partners: [ester, amide, nitrile, oxime]
    verdict: incompatible
    effects: [heat]
    basis: General chemistry; model-written and unverified.

  alkaline-hydrolysis:
    name: Strong bases hydrolyse esters, amides and nitriles; the last two give ammonia or an amine.
    fr: >-
      Les bases fortes hydrolysent esters, amides et nitriles ; ces deux derniers dégagent de l'ammoniac ou une amine.
    reactants: [strong-base]
    partners: [ester, amide, nitrile]
    verdict: incompatible
    effects: [heat, gas]
    basis: General chemistry; model-written and unverified.

  acid-and-solvent:
    name: Strong acids heat up in alcohols and ethers, and slowly turn such solvents into volatile products.
    fr: >-
      Les acides forts chauffent dans les alcools et les éthers, et changent lentement ces solvants en produits
      volatils.
    reactants: [strong-acid]
    partners: [alcohol, ether, phenol, organic-sulphide, halogenated-organic]
    verdict: caution
    effects: [heat]
    basis: General chemistry; model-written and unverified.

  base-and-alcohol:
    name: Strong bases heat up in alcohols and thiols, and can decompose glycols when hot.
    fr: Les bases fortes chauffent dans les alcools et les thiols, et peuvent décomposer les glycols à chaud.
    reactants: [strong-base]
    partners: [alcohol, organic-sulphide, inorganic-sulphide, oxime]
    verdict: caution
    effects: [heat]
    basis: General chemistry; model-written and unverified.

  base-and-halocarbon:
    name: Strong bases strip acid from halogenated solvents, which can leave gases that ignite by themselves.
    fr: >-
      Les bases fortes déshydrohalogènent les solvants halogénés, ce qui peut former des gaz spontanément inflammables.
    reactants: [strong-base]
    partners: [halogenated-organic]
    verdict: incompatible
    effects: [heat, gas, explosive]
    basis: General chemistry; model-written and unverified.

  alkylation:
    name: Alkyl halides alkylate amines and sulphides, slowly when cold and faster as the mixture warms.
    fr: >-
      Les halogénures d'alkyle alkylent amines et sulfures, lentement à froid, plus vite quand le mélange s'échauffe.
    reactants: [halogenated-organic]
    partners: [amine, aromatic-amine, weak-base, azo-hydrazine, inorganic-sulphide, cyanide, organic-sulphide]
    verdict: caution
    effects: [heat]
    basis: General chemistry; model-written and unverified.

  aryl-substitution:
    name: When hot, bases and amines displace the halogen, and the reaction can run away.
    fr: À chaud, bases et amines déplacent l'halogène, et la réaction peut s'emballer.
    reactants: [aryl-halide, fluorinated-organic]
    partners: [strong-base, amine, aromatic-amine, azo-hydrazine]
    verdict: caution
    effects: [heat]
    basis: General chemistry; model-written and unverified.

  carbonyl-condensation:
    name: Acids, bases and amines make aldehydes condense with much heat.
    fr: Acides, bases et amines font se condenser les aldéhydes en chauffant fortement.
    reactants: [aldehyde]
    partners: [strong-acid, strong-base, weak-base, amine, aromatic-amine, azo-hydrazine, cyanide]
    verdict: incompatible
    effects: [heat, polymerisation]
    basis: General chemistry; model-written and unverified.

  ketone-condensation:
    name: Acids, bases and amines make ketones condense, with some heat.
    fr: Acides, bases et amines font se condenser les cétones, avec un peu de chaleur.
    reactants: [ketone]
    partners: [strong-acid, strong-base, weak-base, amine, aromatic-amine, azo-hydrazine, cyanide]
    verdict: caution
    effects: [heat]
    basis: General chemistry; model-written and unverified.

  resin-formation:
    name: Aldehydes add on to phenols, amides, alcohols and thiols, and condense; traces of acid or base speed it up.
    fr: >-
      Les aldéhydes se fixent sur phénols, amides, alcools et thiols, et se condensent ; des traces d'acide ou de base
      l'accélèrent.
    reactants: [aldehyde]
    partners: [phenol, amide, alcohol, organic-sulphide, inorganic-sulphide, sulphite, carboxylic-acid, weak-acid,
      acidic-salt, basic-salt, carbonate, anhydride]
    verdict: caution
    effects: [heat, polymerisation]
    basis: General chemistry; model-written and unverified.

  esterification:
    name: Organic acids and alcohols slowly form esters, with little heat.
    fr: Acides organiques et alcools forment lentement des esters, avec peu de chaleur.
    reactants: [carboxylic-acid]
    partners: [alcohol]
    verdict: caution
    effects: [heat]
    basis: General chemistry; model-written and unverified.

  slow-hydrolysis:
    name: It hydrolyses slowly, faster when hot, acid or alkaline, and the products can corrode.
    fr: >-
      Le produit s'hydrolyse lentement, plus vite à chaud ou en milieu acide ou alcalin, et ce qui se forme peut
      corroder.
    reactants: [ester, amide, nitrile, halogenated-organic, oxime]
    partners: [water, weak-acid, acidic-salt, basic-salt, carbonate, weak-base, fluoride-salt]
    verdict: caution
    effects: [heat]
    basis: General chemistry; model-written and unverified.

  salt-dissolving:
    name: Some anhydrous salts and oxides heat up in water, and their solutions are acid or alkaline.
    fr: Certains sels anhydres et oxydes chauffent dans l'eau, et leurs solutions sont acides ou alcalines.
    reactants: [acidic-salt, basic-salt]
    partners: [water]
    verdict: caution
    effects: [heat]
    basis: General chemistry; model-written and unverified.

  weak-acid-gases:
    name: Hydrogen sulphide and thiols form salts with bases, and weak acids free them again.
    fr: >-
      Le sulfure d'hydrogène et les thiols se salifient avec les bases, et les acides faibles les libèrent de nouveau.
    reactants: [inorganic-sulphide, organic-sulphide]
    partners: [amine, aromatic-amine, weak-base, phenol, cyanide, fluoride-salt, weak-acid]
    verdict: caution
    effects: [heat]
    basis: General chemistry; model-written and unverified.

  acid-fluoride-and-cyanide:
    name: Acid fluorides free hydrogen cyanide from cyanides.
    fr: Les fluorures acides libèrent le cyanure d'hydrogène des cyanures.
    reactants: [cyanide]
    partners: [fluoride-salt]
    verdict: caution
    effects: [gas, toxic-gas]
    gases: [hydrogen-cyanide]
    basis: General chemistry; model-written and unverified.

  catalysed-substitution:
    name: With aluminium or iron chloride as a catalyst, halides attack aromatic rings and give off acid gas.
    fr: >-
      Avec le chlorure d'aluminium ou de fer pour catalyseur, les halogénures attaquent les noyaux aromatiques et
      dégagent un gaz acide.
    reactants: [aromatic-hydrocarbon]
    partners: [halogenated-organic, acyl-halide]
    verdict: caution
    effects: [heat, gas]
    gases: [hydrogen-chloride]
    basis: General chemistry; model-written and unverified.

  halide-and-carbonyl:
    name: >-
      Reactive halides make carbonyl compounds and nitriles condense, and react with the water of crystallisation of
      salts.
    fr: >-
      Les halogénures réactifs font se condenser composés carbonylés et nitriles, et réagissent avec l'eau de
      cristallisation des sels.
    reactants: [acyl-halide, chlorosilane]
    partners: [aldehyde, ketone, ester, nitrile, acidic-salt, isocyanate]
    verdict: caution
    effects: [heat, gas]
    basis: General chemistry; model-written and unverified.

  ether-cleavage:
    name: Lewis acids and the strongest reducers split ethers when warm, and react with the peroxides in them.
    fr: >-
      Les acides de Lewis et les réducteurs les plus forts scindent les éthers à chaud, et réagissent avec leurs
      peroxydes.
    reactants: [ether]
    partners: [acidic-salt, alkali-metal, hydride]
    verdict: caution
    effects: [heat]
    basis: General chemistry; model-written and unverified.

  aminolysis:
    name: Ammonia and amines slowly split esters.
    fr: L'ammoniac et les amines scindent lentement les esters.
    reactants: [ester]
    partners: [amine, weak-base, azo-hydrazine]
    verdict: caution
    effects: [heat]
    basis: General chemistry; model-written and unverified.

  nitro-and-base:
    name: >-
      Bases and amines turn nitro compounds into sensitive salts, and lower the temperature at which they explode.
    fr: Bases et amines changent les composés nitrés en sels sensibles, et abaissent leur température d'explosion.
    reactants: [nitro-compound]
    partners: [strong-base, weak-base, amine, azo-hydrazine]
    verdict: incompatible
    effects: [heat, gas, explosive]
    basis: General chemistry; model-written and unverified.

  nitro-contamination:
    name: Acids, salts and metals make nitro compounds decompose at a lower temperature.
    fr: Acides, sels et métaux abaissent la température de décomposition des composés nitrés.
    reactants: [nitro-compound]
    partners: [strong-acid, carboxylic-acid, weak-acid, acidic-salt, basic-salt, carbonate, aromatic-amine, cyanide,
      less-reactive-metal, acyl-halide, chlorosilane, anhydride, nitrate-nitrite]
    verdict: caution
    effects: [heat, gas]
    basis: General chemistry; model-written and unverified.
