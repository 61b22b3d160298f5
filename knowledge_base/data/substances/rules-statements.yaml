# What the hazard statements and stated traits of a substance say about its reactions, whatever its groups.
format: causetree-substances/1

group_reactions:
  labelled-flammable-gas-with-water:
    name: Its label says that it gives off a flammable gas with water.
    fr: Son étiquette indique un dégagement de gaz inflammable avec l'eau.
    reactants: [H260, H261]
    partners: [water, strong-acid, carboxylic-acid, weak-acid]
    verdict: incompatible
    effects: [heat, gas, flammable-gas]
    basis: The meaning of the hazard statement in CLP; model-written.

  labelled-violent-with-water:
    name: Its label says that it reacts violently with water.
    fr: Son étiquette indique une réaction violente avec l'eau.
    reactants: [EUH014]
    partners: [water]
    verdict: incompatible
    effects: [heat]
    basis: The meaning of the hazard statement in CLP; model-written.

  labelled-toxic-gas-with-water:
    name: Its label says that it gives off a toxic gas with water.
    fr: Son étiquette indique un dégagement de gaz toxique avec l'eau.
    reactants: [EUH029]
    partners: [water]
    verdict: incompatible
    effects: [gas, toxic-gas]
    basis: The meaning of the hazard statement in CLP; model-written.

  labelled-toxic-gas-with-acid:
    name: Its label says that it gives off a toxic gas with acids.
    fr: Son étiquette indique un dégagement de gaz toxique avec les acides.
    reactants: [EUH031, EUH032]
    partners: [strong-acid, oxidising-acid, carboxylic-acid, weak-acid, acidic-salt]
    verdict: incompatible
    effects: [gas, toxic-gas]
    basis: The meaning of the hazard statement in CLP; model-written.

  labelled-pyrophoric:
    name: Its label says that it ignites by itself in air.
    fr: Son étiquette indique une inflammation spontanée à l'air.
    reactants: [H232, H250]
    partners: [air, oxygen]
    verdict: incompatible
    effects: [heat]
    basis: The meaning of the hazard statement in CLP; model-written.

  labelled-self-heating:
    name: Its label says that it heats up by itself in air, and may catch fire.
    fr: Son étiquette indique un auto-échauffement à l'air, qui peut aller jusqu'au feu.
    reactants: [H251, H252]
    partners: [air, oxygen]
    verdict: caution
    effects: [heat]
    basis: The meaning of the hazard statement in CLP; model-written.

  labelled-peroxide-forming:
    name: Its label says that it forms explosive peroxides in air.
    fr: Son étiquette indique la formation de peroxydes explosifs à l'air.
    reactants: [EUH019]
    partners: [air, oxygen]
    verdict: caution
    effects: [explosive]
    basis: The meaning of the hazard statement in CLP; model-written.

  labelled-flammable-in-air:
    name: >-
      It is flammable: mixed with air, it burns or explodes if anything ignites it.
    fr: >-
      Le produit est inflammable : mêlé à l'air, il brûle ou explose à la moindre inflammation.
    reactants: [H220, H221, H222, H223, H224, H225, H226, H228, flammable, flammable-gas, flammable-liquid,
      flammable-solid, EUH018]
    partners: [air]
    verdict: caution
    effects: [explosive]
    basis: The meaning of the hazard statement in CLP; model-written.

  labelled-oxidiser-and-fuel:
    name: >-
      One is labelled as an oxidiser and the other can burn: together they can ignite or explode.
    fr: >-
      L'un est étiqueté comburant et l'autre peut brûler : ensemble, ils peuvent s'enflammer ou exploser.
    reactants: [H270, H271, H272, oxidiser]
    partners: [H220, H221, H222, H223, H224, H225, H226, H228, flammable, flammable-gas, flammable-liquid,
      flammable-solid, combustible, combustible-dust, H250, H251, H252, H260, H261, saturated-hydrocarbon,
      aromatic-hydrocarbon, unsaturated-hydrocarbon, conjugated-diene, terminal-alkyne, alcohol, aldehyde, ketone,
      ether, ester, amide, amine, aromatic-amine, phenol, carboxylic-acid, anhydride, nitrile, organic-sulphide,
      isocyanate, epoxide, acrylate, polymerisable, oxime, alkali-metal, hydride, strong-reducer, phosphide-carbide,
      weak-reducer, active-metal]
    verdict: incompatible
    effects: [heat, explosive]
    basis: The meaning of the hazard statement in CLP; model-written.

  labelled-fuel-and-oxidiser:
    name: >-
      One is labelled as flammable and the other is an oxidiser: together they can ignite or explode.
    fr: >-
      L'un est étiqueté inflammable et l'autre est un oxydant : ensemble, ils peuvent s'enflammer ou exploser.
    reactants: [H220, H221, H222, H223, H224, H225, H226, H228, flammable, flammable-gas, flammable-liquid,
      flammable-solid]
    partners: [strong-oxidiser, oxidising-acid, halogenating-agent, oxygen]
    verdict: incompatible
    effects: [heat, explosive]
    basis: The meaning of the hazard statement in CLP; model-written.

  labelled-unstable:
    name: It is labelled as explosive or self-reactive, and acids, bases, oxidisers or reducers can set it off.
    fr: >-
      Le produit est étiqueté explosif ou autoréactif, et acides, bases, oxydants ou réducteurs peuvent le déclencher.
    reactants: [H200, H201, H202, H203, H204, H205, H206, H207, H208, H240, H241, H242, explosive, self-reactive,
      organic-peroxide]
    partners: [strong-acid, oxidising-acid, strong-base, amine, strong-oxidiser, alkali-metal, hydride, strong-reducer,
      phosphide-carbide]
    verdict: incompatible
    effects: [heat, gas, explosive]
    basis: The meaning of the hazard statement in CLP; model-written.

  labelled-unstable-contaminated:
    name: It is explosive or self-reactive, and any contaminant may make it more sensitive.
    fr: Le produit est explosif ou autoréactif, et toute impureté peut le rendre plus sensible.
    reactants: [H200, H201, H202, H203, H204, H205, H206, H207, H208, H240, H241, H242, explosive, self-reactive,
      organic-peroxide]
    partners: [saturated-hydrocarbon, aromatic-hydrocarbon, unsaturated-hydrocarbon, conjugated-diene, terminal-alkyne,
      alcohol, aldehyde, ketone, ether, ester, amide, amine, aromatic-amine, phenol, carboxylic-acid, anhydride,
      nitrile, organic-sulphide, isocyanate, epoxide, acrylate, polymerisable, oxime, halogenated-organic, aryl-halide,
      fluorinated-organic, acidic-salt, basic-salt, carbonate, nitrate-nitrite, sulphite, fluoride-salt, cyanide,
      inorganic-sulphide, weak-acid, weak-base, weak-reducer, weak-oxidiser, active-metal, less-reactive-metal]
    verdict: caution
    effects: [heat, explosive]
    basis: The meaning of the hazard statement in CLP; model-written.

  stated-water-reactive:
    name: It is known to react with water.
    fr: Le produit est connu pour réagir avec l'eau.
    reactants: [water-reactive]
    partners: [water]
    verdict: incompatible
    effects: [heat]
    basis: General chemistry; model-written and unverified.

  stated-pyrophoric:
    name: It is known to ignite by itself in air.
    fr: Le produit est connu pour s'enflammer spontanément à l'air.
    reactants: [pyrophoric]
    partners: [air, oxygen]
    verdict: incompatible
    effects: [heat]
    basis: General chemistry; model-written and unverified.

  stated-air-sensitive:
    name: It slowly takes up oxygen, and so heats up or forms unstable peroxides.
    fr: Le produit fixe lentement l'oxygène, et s'échauffe ou forme ainsi des peroxydes instables.
    reactants: [self-heating, peroxide-forming]
    partners: [air, oxygen]
    verdict: caution
    effects: [heat]
    basis: General chemistry; model-written and unverified.

  stated-combustible:
    name: It burns in air once it is hot enough.
    fr: Le produit brûle dans l'air une fois assez chaud.
    reactants: [combustible]
    partners: [air]
    verdict: caution
    basis: General chemistry; model-written and unverified.

  stated-combustible-dust:
    name: A cloud of its dust explodes if anything ignites it.
    fr: Un nuage de sa poussière explose à la moindre inflammation.
    reactants: [combustible-dust]
    partners: [air, oxygen]
    verdict: caution
    effects: [explosive]
    basis: General chemistry; model-written and unverified.

  labelled-corrosive-to-metals:
    name: Its label says that it corrodes metals.
    fr: Son étiquette indique qu'il corrode les métaux.
    reactants: [H290]
    partners: [active-metal]
    verdict: caution
    effects: [gas, flammable-gas]
    gases: [hydrogen]
    basis: The meaning of the hazard statement in CLP; model-written.
