# Reactions that start a polymerisation, or open a strained ring.
format: causetree-substances/1

group_reactions:
  radical-initiation:
    name: Peroxides, azo compounds and oxidisers start a polymerisation that can run away.
    fr: Peroxydes, azoïques et oxydants amorcent une polymérisation qui peut s'emballer.
    reactants: [polymerisable, acrylate, conjugated-diene, epoxide]
    partners: [peroxide, azo-hydrazine, strong-oxidiser, weak-oxidiser]
    verdict: incompatible
    effects: [heat, polymerisation]
    basis: General chemistry; model-written and unverified.

  ionic-initiation:
    name: Strong acids, bases, reactive halides and reducers start a polymerisation that can run away.
    fr: >-
      Acides forts, bases fortes, halogénures réactifs et réducteurs amorcent une polymérisation qui peut s'emballer.
    reactants: [polymerisable, acrylate, conjugated-diene, epoxide]
    partners: [strong-acid, oxidising-acid, strong-base, acyl-halide, chlorosilane, halogenating-agent, alkali-metal,
      hydride, strong-reducer, phosphide-carbide, organometallic]
    verdict: incompatible
    effects: [heat, polymerisation]
    basis: General chemistry; model-written and unverified.

  ring-opening:
    name: Water, alcohols, amines, acids and many salts open the epoxide ring; the heat then speeds the reaction up.
    fr: >-
      Eau, alcools, amines, acides et bien des sels ouvrent le cycle époxyde ; la chaleur accélère ensuite la réaction.
    reactants: [epoxide]
    partners: [water, alcohol, phenol, carboxylic-acid, weak-acid, amine, aromatic-amine, weak-base, amide,
      organic-sulphide, inorganic-sulphide, cyanide, anhydride, acidic-salt, basic-salt, carbonate, active-metal,
      isocyanate]
    verdict: incompatible
    effects: [heat, polymerisation]
    basis: General chemistry; model-written and unverified.

  amine-addition:
    name: Ammonia, amines and thiols add on to activated monomers, and the heat can start them polymerising.
    fr: >-
      Ammoniac, amines et thiols s'additionnent sur les monomères activés, et la chaleur peut les faire polymériser.
    reactants: [acrylate, polymerisable]
    partners: [amine, weak-base, aromatic-amine, organic-sulphide, cyanide]
    verdict: incompatible
    effects: [heat, polymerisation]
    basis: General chemistry; model-written and unverified.

  monomer-contamination:
    name: A contaminant or another monomer can use up the inhibitor, or start a polymerisation.
    fr: Une impureté ou un autre monomère peut consommer l'inhibiteur, ou amorcer une polymérisation.
    reactants: [polymerisable, acrylate, conjugated-diene, epoxide]
    partners: [polymerisable, acrylate, conjugated-diene, epoxide, acidic-salt, basic-salt, carbonate, nitrate-nitrite,
      sulphite, fluoride-salt, cyanide, inorganic-sulphide, carboxylic-acid, weak-acid, active-metal,
      less-reactive-metal, weak-reducer, aldehyde, anhydride, isocyanate, nitro-compound]
    verdict: caution
    effects: [heat, polymerisation]
    basis: General chemistry; model-written and unverified.

  inhibitor-starved:
    name: The usual inhibitors of acrylic monomers need dissolved oxygen, which an inert gas strips out.
    fr: Les inhibiteurs usuels des monomères acryliques ont besoin d'oxygène dissous, qu'un gaz inerte élimine.
    reactants: [acrylate]
    partners: [inert]
    verdict: caution
    effects: [heat, polymerisation]
    basis: General chemistry; model-written and unverified.

  inhibitor-washed-out:
    name: Water can wash the inhibitor out of a monomer, and the peroxides in an old ether can use it up.
    fr: L'eau peut extraire l'inhibiteur d'un monomère, et les peroxydes d'un éther vieilli peuvent le consommer.
    reactants: [polymerisable, acrylate, conjugated-diene]
    partners: [water, ether]
    verdict: caution
    effects: [heat, polymerisation]
    basis: General chemistry; model-written and unverified.

  olefin-and-acid:
    name: Strong acids add on to double and triple bonds, or polymerise them.
    fr: Les acides forts s'additionnent sur les doubles et triples liaisons, ou les font polymériser.
    reactants: [unsaturated-hydrocarbon, terminal-alkyne]
    partners: [strong-acid]
    verdict: incompatible
    effects: [heat, polymerisation]
    basis: General chemistry; model-written and unverified.

  olefin-and-catalyst:
    name: Metal alkyls, reactive halides, azo compounds and dienes can make unsaturated compounds combine.
    fr: Alkylmétaux, halogénures réactifs, azoïques et diènes peuvent faire se combiner les composés insaturés.
    reactants: [unsaturated-hydrocarbon, terminal-alkyne]
    partners: [alkali-metal, hydride, strong-reducer, phosphide-carbide, organometallic, acyl-halide, chlorosilane,
      azo-hydrazine, conjugated-diene]
    verdict: caution
    effects: [heat, polymerisation]
    basis: General chemistry; model-written and unverified.
