# Polymerisations and decompositions that need no second substance.
format: causetree-substances/1

reactions:
  styrene-polymerisation:
    name: Runaway polymerisation of styrene
    fr: Polymérisation emballée du styrène
    description: Warm or long-stored styrene uses up its inhibitor, heats itself and boils out of the tank.
    description_fr: >-
      Chaud ou stocké longtemps, le styrène épuise son inhibiteur, s'échauffe et sort du réservoir en bouillant.
    substances: [styrene]
    effects: [heat, polymerisation]
    cause_sources: [inhibitor-loss-polymerisation]
    release_steps: [vent-release, tank-failure]
    basis: General process-safety knowledge; model-written and unverified.

  acrylic-acid-polymerisation:
    name: Runaway polymerisation of acrylic acid
    fr: Polymérisation emballée de l'acide acrylique
    description: >-
      Freezing leaves the crystals without inhibitor, and thawing with steam or holding it warm then sets it off.
    description_fr: >-
      Le gel laisse les cristaux sans inhibiteur ; un dégel à la vapeur ou un maintien au chaud la déclenche alors.
    substances: [acrylic-acid]
    effects: [heat, gas, polymerisation]
    cause_sources: [inhibitor-loss-polymerisation]
    release_steps: [vessel-rupture]
    basis: General process-safety knowledge; model-written and unverified.

  methyl-methacrylate-polymerisation:
    name: Runaway polymerisation of methyl methacrylate
    fr: Polymérisation emballée du méthacrylate de méthyle
    description: It speeds up as the liquid thickens, and the polymer can block the vent.
    description_fr: Elle s'accélère quand le liquide s'épaissit, et le polymère peut boucher l'évent.
    substances: [methyl-methacrylate]
    effects: [heat, polymerisation]
    cause_sources: [inhibitor-loss-polymerisation]
    release_steps: [vessel-rupture]
    basis: General process-safety knowledge; model-written and unverified.

  acrylonitrile-polymerisation:
    name: Runaway polymerisation of acrylonitrile
    fr: Polymérisation emballée de l'acrylonitrile
    description: >-
      Without inhibitor, or with a trace of strong base, it polymerises violently and boils off toxic monomer.
    description_fr: >-
      Sans inhibiteur, ou avec une trace de base forte, il polymérise violemment et vaporise du monomère toxique.
    substances: [acrylonitrile]
    effects: [heat, toxic-gas, polymerisation]
    gases: [acrylonitrile]
    cause_sources: [inhibitor-loss-polymerisation, contaminant-started-polymerisation]
    release_steps: [vessel-rupture, toxic-liquid-pool]
    basis: General process-safety knowledge; model-written and unverified.

  vinyl-acetate-polymerisation:
    name: Runaway polymerisation of vinyl acetate
    fr: Polymérisation emballée de l'acétate de vinyle
    description: Uninhibited monomer, or a premix that holds initiator, can run away from room temperature.
    description_fr: >-
      Le monomère non inhibé, ou un prémélange contenant l'amorceur, peut s'emballer dès la température ambiante.
    substances: [vinyl-acetate]
    effects: [heat, polymerisation]
    cause_sources: [inhibitor-loss-polymerisation]
    release_steps: [vessel-rupture]
    basis: General process-safety knowledge; model-written and unverified.

  vinyl-chloride-polymerisation:
    name: Runaway polymerisation of vinyl chloride
    fr: Polymérisation emballée du chlorure de vinyle
    description: >-
      Initiator, or the peroxide that air forms in it, starts a reaction whose pressure rises quickly if cooling stops.
    description_fr: >-
      Un amorceur, ou le peroxyde que l'air y forme, lance une réaction dont la pression monte vite si le
      refroidissement cesse.
    substances: [vinyl-chloride]
    effects: [heat, polymerisation]
    cause_sources: [reactor-cooling-loss, peroxide-build-up]
    release_steps: [relief-discharge]
    basis: General process-safety knowledge; model-written and unverified.

  butadiene-popcorn:
    name: Popcorn polymer of butadiene
    fr: Polymère pop-corn du butadiène
    description: A hard polymer grows from seeds in stagnant places, with enough force to split pipes.
    description_fr: >-
      Un polymère dur croît à partir de germes dans les zones stagnantes, avec assez de force pour fendre les tuyaux.
    substances: [butadiene]
    effects: [heat, polymerisation]
    cause_sources: [popcorn-polymer-growth]
    release_steps: [pipe-rupture]
    basis: General process-safety knowledge; model-written and unverified.

  hydrogen-cyanide-polymerisation:
    name: Polymerisation of hydrogen cyanide
    fr: Polymérisation du cyanure d'hydrogène
    description: Once its acid stabiliser is spent, the ammonia that it forms speeds the reaction up to an explosion.
    description_fr: >-
      Une fois son stabilisant acide épuisé, l'ammoniac qu'il forme accélère la réaction jusqu'à l'explosion.
    substances: [hydrogen-cyanide]
    effects: [heat, gas, toxic-gas, polymerisation, explosive]
    gases: [hydrogen-cyanide, ammonia]
    cause_sources: [contaminant-started-polymerisation]
    release_steps: [vessel-rupture, toxic-gas-cloud]
    basis: General process-safety knowledge; model-written and unverified.

  ethylene-oxide-decomposition:
    name: Explosive decomposition of ethylene oxide
    fr: Décomposition explosive de l'oxyde d'éthylène
    description: >-
      The vapour needs no air to explode: a hot spot, a fire outside or a dry-running pump can start it.
    description_fr: >-
      La vapeur explose sans air : un point chaud, un feu extérieur ou une pompe tournant à sec peut l'amorcer.
    substances: [ethylene-oxide]
    effects: [heat, gas, flammable-gas, explosive]
    gases: [carbon-monoxide, methane]
    cause_sources: [gas-decomposition-flame]
    release_steps: [internal-explosion]
    basis: General process-safety knowledge; model-written and unverified.

  acetylene-decomposition:
    name: Explosive decomposition of acetylene
    fr: Décomposition explosive de l'acétylène
    description: >-
      Under pressure it splits into soot and hydrogen without air, and the flame can turn into a detonation in a pipe.
    description_fr: >-
      Sous pression, il se scinde sans air en suie et hydrogène, et la flamme peut devenir détonation dans une conduite.
    substances: [acetylene]
    effects: [heat, gas, flammable-gas, explosive]
    gases: [hydrogen]
    cause_sources: [gas-decomposition-flame]
    release_steps: [internal-explosion]
    basis: General process-safety knowledge; model-written and unverified.

  ethylene-decomposition:
    name: Decomposition of ethylene at high pressure
    fr: Décomposition de l'éthylène sous haute pression
    description: A hot spot or a sudden compression splits dense ethylene into soot, methane and hydrogen.
    description_fr: Un point chaud ou une compression brusque scinde l'éthylène dense en suie, méthane et hydrogène.
    substances: [ethylene]
    effects: [heat, gas, flammable-gas, explosive]
    gases: [methane, hydrogen]
    cause_sources: [gas-decomposition-flame]
    release_steps: [vessel-rupture]
    basis: General process-safety knowledge; model-written and unverified.

  ammonium-nitrate-decomposition:
    name: Decomposition of ammonium nitrate
    fr: Décomposition du nitrate d'ammonium
    description: Molten, it gives nitrogen oxides. Confined, contaminated or shocked in a fire, it can detonate.
    description_fr: >-
      Fondu, il dégage des oxydes d'azote. Confiné, souillé ou choqué dans un incendie, il peut détoner.
    substances: [ammonium-nitrate]
    effects: [heat, gas, toxic-gas, explosive]
    gases: [nitrous-oxide, nitrogen-dioxide]
    cause_sources: [nitrate-detonation]
    release_steps: [mass-explosion]
    basis: General process-safety knowledge; model-written and unverified.

  fertiliser-cigar-burning:
    name: Self-sustaining decomposition of compound fertiliser
    fr: Décomposition auto-entretenue d'un engrais composé
    description: A buried lamp or a hot bearing starts a flameless front that crosses the heap without air.
    description_fr: Une lampe enfouie ou un palier chaud amorce un front sans flamme qui traverse le tas sans air.
    substances: [npk-fertiliser]
    effects: [heat, gas, toxic-gas]
    gases: [nitrogen-dioxide, hydrogen-chloride]
    cause_sources: [fertiliser-heap-decomposition]
    release_steps: [toxic-gas-evolution]
    basis: General process-safety knowledge; model-written and unverified.

  hydrogen-peroxide-decomposition:
    name: Slow decomposition of hydrogen peroxide
    fr: Décomposition lente du peroxyde d'hydrogène
    description: It always gives off some oxygen, so any section shut in without a vent will burst.
    description_fr: >-
      Il dégage toujours un peu d'oxygène : tout tronçon isolé sans évent finit par éclater.
    substances: [hydrogen-peroxide]
    effects: [heat, gas]
    gases: [oxygen]
    cause_sources: [catalysed-decomposition, slow-gas-evolution]
    release_steps: [vessel-rupture]
    basis: General process-safety knowledge; model-written and unverified.

  organic-peroxide-decomposition:
    name: Self-accelerating decomposition of an organic peroxide
    fr: Décomposition auto-accélérée d'un peroxyde organique
    description: Above a temperature that falls as the package grows, it heats itself until it bursts into flame.
    description_fr: >-
      Au-delà d'une température d'autant plus basse que l'emballage est grand, il s'échauffe jusqu'à s'enflammer.
    substances: [organic-peroxide]
    effects: [heat, gas, flammable-gas, explosive]
    cause_sources: [self-accelerating-decomposition]
    release_steps: [storage-fire, vessel-rupture]
    basis: General process-safety knowledge; model-written and unverified.

  nitrocellulose-ignition:
    name: Self-ignition of dried-out nitrocellulose
    fr: Auto-inflammation de nitrocellulose desséchée
    description: Once its wetting agent has gone, warmth and its own acid products lead it to ignite.
    description_fr: >-
      Une fois son agent mouillant parti, la chaleur et ses propres produits acides la mènent à l'inflammation.
    substances: [nitrocellulose]
    effects: [heat, gas, toxic-gas, explosive]
    gases: [nitrogen-dioxide]
    cause_sources: [stabilised-goods-dry-out, energetic-material-initiation]
    release_steps: [storage-fire, mass-explosion]
    basis: General process-safety knowledge; model-written and unverified.

  hydroxylamine-decomposition:
    name: Explosive decomposition of hydroxylamine
    fr: Décomposition explosive de l'hydroxylamine
    description: Concentrating its solution, or a trace of iron, can make it detonate.
    description_fr: Concentrer sa solution, ou une trace de fer, peut la faire détoner.
    substances: [hydroxylamine]
    effects: [heat, gas, explosive]
    gases: [ammonia]
    cause_sources: [distillation-residue-decomposition, catalysed-decomposition]
    release_steps: [mass-explosion]
    basis: General process-safety knowledge; model-written and unverified.
