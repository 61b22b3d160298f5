# Pairs of groups that are known not to react at room temperature. No other rule may cover the same two groups.
format: causetree-substances/1

group_reactions:
  unreactive:
    name: An unreactive substance takes no part in reactions in plant conditions.
    fr: Une substance non réactive ne prend part à aucune réaction dans les conditions d'une usine.
    reactants: [inert]
    partners: [saturated-hydrocarbon, aromatic-hydrocarbon, aryl-halide, fluorinated-organic, unsaturated-hydrocarbon,
      terminal-alkyne, alcohol, aldehyde, ketone, ether, ester, amide, amine, aromatic-amine, phenol, carboxylic-acid,
      anhydride, nitrile, organic-sulphide, isocyanate, oxime, halogenated-organic, nitro-compound, peroxide,
      organometallic, azo-hydrazine, polymerisable, conjugated-diene, epoxide, strong-acid, oxidising-acid, weak-acid,
      strong-base, weak-base, acidic-salt, basic-salt, carbonate, nitrate-nitrite, sulphite, fluoride-salt, cyanide,
      inorganic-sulphide, acyl-halide, chlorosilane, halogenating-agent, strong-oxidiser, weak-oxidiser,
      strong-reducer, weak-reducer, phosphide-carbide, less-reactive-metal, water, air, oxygen, inert]
    verdict: no-known-reaction
    basis: General chemistry; model-written and unverified.

  plain-hydrocarbons:
    name: Saturated and aromatic hydrocarbons offer no site of attack to anything but oxidisers.
    fr: Les hydrocarbures saturés et aromatiques n'offrent de prise qu'aux oxydants.
    reactants: [saturated-hydrocarbon, aromatic-hydrocarbon]
    partners: [saturated-hydrocarbon, aromatic-hydrocarbon, aryl-halide, fluorinated-organic, unsaturated-hydrocarbon,
      ether, ester, ketone, nitrile, amide, alcohol, polymerisable, acrylate, conjugated-diene, epoxide,
      terminal-alkyne, aldehyde, amine, aromatic-amine, phenol, carboxylic-acid, anhydride, organic-sulphide,
      isocyanate, nitro-compound, oxime, water, weak-acid, weak-base, strong-acid, strong-base, acidic-salt,
      basic-salt, carbonate, sulphite, fluoride-salt, inorganic-sulphide, weak-reducer, active-metal,
      less-reactive-metal, alkali-metal, hydride, strong-reducer, phosphide-carbide, chlorosilane]
    verdict: no-known-reaction
    basis: General chemistry; model-written and unverified.

  alkanes:
    name: Alkanes only dissolve or dilute these compounds.
    fr: Les alcanes ne font que dissoudre ou diluer ces composés.
    reactants: [saturated-hydrocarbon]
    partners: [acyl-halide, azo-hydrazine, halogenated-organic, cyanide, organometallic, weak-oxidiser]
    verdict: no-known-reaction
    basis: General chemistry; model-written and unverified.

  neutral-solvents:
    name: Neutral organic compounds only mix, or stay apart, at room temperature.
    fr: Les composés organiques neutres ne font que se mélanger, ou restent séparés, à température ambiante.
    reactants: [aryl-halide, fluorinated-organic, unsaturated-hydrocarbon, halogenated-organic, ether, ester, ketone,
      nitrile, amide, alcohol]
    verdict: no-known-reaction
    basis: General chemistry; model-written and unverified.

  water-and-stable-organics:
    name: Water mixes with it, or stays apart, without reacting.
    fr: L'eau s'y mélange, ou en reste séparée, sans réagir.
    reactants: [water]
    partners: [water, aryl-halide, fluorinated-organic, unsaturated-hydrocarbon, ether, ketone, alcohol, phenol,
      nitro-compound, terminal-alkyne, aromatic-amine, organic-sulphide]
    verdict: no-known-reaction
    basis: General chemistry; model-written and unverified.

  aprotic-solvents:
    name: Solvents with no mobile hydrogen dissolve these compounds without attacking them.
    fr: Les solvants sans hydrogène mobile dissolvent ces composés sans les attaquer.
    reactants: [aryl-halide, fluorinated-organic, unsaturated-hydrocarbon, halogenated-organic, ether, ester, ketone,
      nitrile]
    partners: [carboxylic-acid, phenol, aldehyde, anhydride, epoxide, terminal-alkyne, oxime]
    verdict: no-known-reaction
    basis: General chemistry; model-written and unverified.

  monomer-solvents:
    name: A clean neutral solvent only dilutes a monomer.
    fr: Un solvant neutre et propre ne fait que diluer un monomère.
    reactants: [aryl-halide, fluorinated-organic, unsaturated-hydrocarbon, halogenated-organic, ester, ketone, nitrile,
      alcohol, amide]
    partners: [polymerisable, acrylate]
    verdict: no-known-reaction
    basis: General chemistry; model-written and unverified.

  unreactive-solvents:
    name: These solvents offer no site of attack to mild reagents when cold.
    fr: À froid, ces solvants n'offrent pas de prise aux réactifs peu actifs.
    reactants: [aryl-halide, fluorinated-organic, unsaturated-hydrocarbon, ether]
    partners: [nitro-compound, isocyanate, organic-sulphide, weak-acid, basic-salt, carbonate, sulphite, fluoride-salt,
      weak-reducer, weak-base, inorganic-sulphide]
    verdict: no-known-reaction
    basis: General chemistry; model-written and unverified.

  alcohols-and-mild-reagents:
    name: Alcohols dissolve or wet these compounds without reacting when cold.
    fr: À froid, les alcools dissolvent ou mouillent ces composés sans réagir.
    reactants: [alcohol]
    partners: [phenol, nitro-compound, conjugated-diene, terminal-alkyne, organic-sulphide, oxime, amine,
      aromatic-amine, weak-base, weak-acid, acidic-salt, basic-salt, carbonate, sulphite, fluoride-salt, weak-reducer,
      less-reactive-metal]
    verdict: no-known-reaction
    basis: General chemistry; model-written and unverified.

  ketones-and-mild-salts:
    name: Ketones need a stronger acid or base than these to condense.
    fr: Il faut aux cétones un acide ou une base plus forts que ceux-ci pour se condenser.
    reactants: [ketone]
    partners: [weak-acid, acidic-salt, basic-salt, carbonate, fluoride-salt, organic-sulphide, isocyanate]
    verdict: no-known-reaction
    basis: General chemistry; model-written and unverified.

  esters-and-weak-reducers:
    name: Weak reducers leave these compounds alone without a catalyst.
    fr: Sans catalyseur, les réducteurs faibles laissent ces composés intacts.
    reactants: [ester, amide, nitrile, halogenated-organic]
    partners: [weak-reducer, sulphite]
    verdict: no-known-reaction
    basis: General chemistry; model-written and unverified.

  base-proof-solvents:
    name: Ethers and simple olefins stand up to bases.
    fr: Les éthers et les oléfines simples résistent aux bases.
    reactants: [unsaturated-hydrocarbon, ether]
    partners: [strong-base, amine, aromatic-amine, cyanide]
    verdict: no-known-reaction
    basis: General chemistry; model-written and unverified.

  nitrogen-solvents:
    name: Nitriles dissolve amines and thiols without reacting when cold.
    fr: À froid, les nitriles dissolvent amines et thiols sans réagir.
    reactants: [nitrile]
    partners: [amine, aromatic-amine, organic-sulphide]
    verdict: no-known-reaction
    basis: General chemistry; model-written and unverified.

  strong-acids-together:
    name: Non-oxidising strong acids have nothing to give one another.
    fr: Les acides forts non oxydants n'ont rien à échanger entre eux.
    reactants: [strong-acid]
    verdict: no-known-reaction
    basis: General chemistry; model-written and unverified.

  acylating-agents-together:
    name: Dry acid halides and anhydrides have no mobile hydrogen to take from one another.
    fr: À sec, halogénures d'acide et anhydrides n'ont pas d'hydrogène mobile à s'arracher.
    reactants: [acyl-halide, anhydride]
    verdict: no-known-reaction
    basis: General chemistry; model-written and unverified.

  aldehydes-together:
    name: Without an acid or a base, aldehydes only mix.
    fr: Sans acide ni base, les aldéhydes ne font que se mélanger.
    reactants: [aldehyde]
    verdict: no-known-reaction
    basis: General chemistry; model-written and unverified.

  isocyanates-together:
    name: Dry isocyanates only mix.
    fr: À sec, les isocyanates ne font que se mélanger.
    reactants: [isocyanate]
    verdict: no-known-reaction
    basis: General chemistry; model-written and unverified.

  thiols-together:
    name: Thiols and thioethers only mix.
    fr: Thiols et thioéthers ne font que se mélanger.
    reactants: [organic-sulphide]
    verdict: no-known-reaction
    basis: General chemistry; model-written and unverified.

  noble-metals-and-salts:
    name: The less reactive metals are left alone by mild salts and stable organic compounds.
    fr: Les métaux peu réactifs résistent aux sels peu actifs et aux composés organiques stables.
    reactants: [less-reactive-metal]
    partners: [less-reactive-metal, basic-salt, carbonate, fluoride-salt, aryl-halide, fluorinated-organic, phenol]
    verdict: no-known-reaction
    basis: General chemistry; model-written and unverified.

  oxidised-salts:
    name: Nitrates and weak oxidisers find nothing to oxidise in alkaline salts, or in one another.
    fr: Nitrates et oxydants faibles ne trouvent rien à oxyder dans les sels alcalins, ni entre eux.
    reactants: [nitrate-nitrite, weak-oxidiser]
    partners: [nitrate-nitrite, weak-oxidiser, basic-salt, carbonate, fluoride-salt, strong-base]
    verdict: no-known-reaction
    basis: General chemistry; model-written and unverified.

  dissolving-in-water:
    name: Water dissolves or wets it with no dangerous reaction.
    fr: L'eau le dissout ou le mouille sans réaction dangereuse.
    reactants: [water]
    partners: [carboxylic-acid, aldehyde, carbonate, nitrate-nitrite, weak-oxidiser, weak-reducer, less-reactive-metal,
      air, oxygen]
    verdict: no-known-reaction
    basis: General chemistry; model-written and unverified.

  weak-acids-together:
    name: Weak acids have nothing to give one another.
    fr: Les acides faibles n'ont rien à échanger entre eux.
    reactants: [carboxylic-acid, weak-acid, phenol, acidic-salt]
    verdict: no-known-reaction
    basis: General chemistry; model-written and unverified.

  bases-together:
    name: Weak bases and alkaline salts have nothing to give one another.
    fr: Bases faibles et sels alcalins n'ont rien à échanger entre eux.
    reactants: [weak-base, amine, aromatic-amine, basic-salt, carbonate, sulphite]
    verdict: no-known-reaction
    basis: General chemistry; model-written and unverified.

  salts-kept-alkaline:
    name: Alkaline salts keep cyanides and sulphides from giving off gas.
    fr: Les sels alcalins empêchent cyanures et sulfures de dégager du gaz.
    reactants: [cyanide, inorganic-sulphide]
    partners: [basic-salt, carbonate, sulphite]
    verdict: no-known-reaction
    basis: General chemistry; model-written and unverified.

  cyanides-and-bases:
    name: Bases keep a cyanide salt as it is.
    fr: Les bases conservent un sel de cyanure tel quel.
    reactants: [cyanide]
    partners: [cyanide, weak-base, amine]
    verdict: no-known-reaction
    basis: General chemistry; model-written and unverified.

  sulphides-together:
    name: Sulphides have nothing to give one another.
    fr: Les sulfures n'ont rien à échanger entre eux.
    reactants: [inorganic-sulphide]
    verdict: no-known-reaction
    basis: General chemistry; model-written and unverified.

  alkaline-salts:
    name: A strong base keeps these salts as they are.
    fr: Une base forte conserve ces sels tels quels.
    reactants: [strong-base]
    partners: [strong-base, basic-salt, carbonate, cyanide, sulphite]
    verdict: no-known-reaction
    basis: General chemistry; model-written and unverified.

  mild-reducers:
    name: Neither can oxidise the other.
    fr: Aucun des deux ne peut oxyder l'autre.
    reactants: [weak-reducer]
    partners: [weak-reducer, weak-base, amine, aromatic-amine, organic-sulphide, inorganic-sulphide, sulphite, cyanide,
      phenol, carboxylic-acid, basic-salt, carbonate, strong-acid, weak-acid, acidic-salt, fluoride-salt]
    verdict: no-known-reaction
    basis: General chemistry; model-written and unverified.

  air-and-incombustible:
    name: It does not burn, and air or oxygen does not change it dangerously.
    fr: Le produit ne brûle pas, et l'air ou l'oxygène ne le modifie pas dangereusement.
    reactants: [air, oxygen]
    partners: [air, oxygen, strong-acid, oxidising-acid, weak-acid, strong-base, acidic-salt, basic-salt, carbonate,
      nitrate-nitrite, fluoride-salt, strong-oxidiser, weak-oxidiser, halogenating-agent, less-reactive-metal]
    verdict: no-known-reaction
    basis: General chemistry; model-written and unverified.

  air-and-stable:
    name: Air does not attack it at room temperature, though its label may say that it burns.
    fr: L'air ne l'attaque pas à température ambiante, même si son étiquette peut le dire inflammable.
    reactants: [air]
    partners: [weak-base, halogenated-organic, fluorinated-organic, sulphite]
    verdict: no-known-reaction
    basis: General chemistry; model-written and unverified.
