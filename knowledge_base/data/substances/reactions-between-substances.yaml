# Reactions between substances that are known by name.
format: causetree-substances/1

reactions:
  hypochlorite-and-acid:
    name: Chlorine from hypochlorite and acid
    fr: Dégagement de chlore par hypochlorite et acide
    description: >-
      Any acid, or an acidic coagulant such as iron(III) chloride, frees chlorine at once. A delivery into the wrong
      tank is the usual way.
    description_fr: >-
      Tout acide, ou un coagulant acide comme le chlorure ferrique, libère aussitôt du chlore. Le cas habituel est un
      dépotage dans le mauvais réservoir.
    substances: [sodium-hypochlorite, dilute-sodium-hypochlorite, bleach, calcium-hypochlorite,
      trichloroisocyanuric-acid, sodium-dichloroisocyanurate, pool-chemicals]
    partners: [strong-acid, oxidising-acid, carboxylic-acid, weak-acid, acidic-salt]
    effects: [heat, gas, toxic-gas]
    gases: [chlorine]
    cause_sources: [chlorine-from-acidified-hypochlorite, delivery-into-wrong-tank]
    release_steps: [toxic-gas-evolution, toxic-gas-cloud]
    basis: General process-safety knowledge; model-written and unverified.

  chlorine-and-ammonia:
    name: Chloramines from active chlorine and ammonia
    fr: Chloramines par chlore actif et ammoniac
    description: >-
      Ammonia, its salts and urea give toxic chloramines. With chlorine in excess they give nitrogen trichloride, an oil
      that collects and detonates.
    description_fr: >-
      L'ammoniac, ses sels et l'urée donnent des chloramines toxiques. Avec un excès de chlore se forme du trichlorure
      d'azote, une huile qui s'accumule et détone.
    substances: [chlorine, sodium-hypochlorite, dilute-sodium-hypochlorite, bleach, calcium-hypochlorite,
      trichloroisocyanuric-acid, sodium-dichloroisocyanurate, pool-chemicals]
    partners: [ammonia, ammonia-solution, ammonium-chloride, ammonium-sulphate, ammonium-nitrate, urea]
    effects: [heat, gas, toxic-gas, explosive]
    gases: [nitrogen-trichloride]
    cause_sources: [unstable-by-product-build-up, delivery-into-wrong-tank]
    release_steps: [toxic-gas-evolution, internal-explosion]
    basis: General process-safety knowledge; model-written and unverified.

  pool-chlorines-mixed:
    name: Hypochlorite with chlorinated isocyanurates
    fr: Hypochlorite et isocyanurates chlorés
    description: >-
      The two kinds of pool chlorine look alike. Damp and mixed, they heat up, give nitrogen trichloride and can
      explode.
    description_fr: >-
      Les deux sortes de chlore pour piscine se ressemblent. Mêlées et humides, elles chauffent, forment du trichlorure
      d'azote et peuvent exploser.
    substances: [calcium-hypochlorite, sodium-hypochlorite, bleach]
    partners: [trichloroisocyanuric-acid, sodium-dichloroisocyanurate, pool-chemicals]
    effects: [heat, gas, toxic-gas, explosive]
    gases: [chlorine, nitrogen-trichloride]
    cause_sources: [incompatible-goods-meet]
    release_steps: [storage-fire, toxic-gas-evolution]
    basis: General process-safety knowledge; model-written and unverified.

  wetted-pool-chlorine:
    name: Solid chlorinating agents wetted in bulk
    fr: Mouillage de produits chlorés solides en vrac
    description: >-
      A little water in much product starts a decomposition that spreads through the pile, with chlorine-laden smoke.
    description_fr: >-
      Un peu d'eau dans beaucoup de produit amorce une décomposition qui gagne tout le tas, avec des fumées chargées de
      chlore.
    substances: [trichloroisocyanuric-acid, sodium-dichloroisocyanurate, calcium-hypochlorite, pool-chemicals]
    partners: [water]
    effects: [heat, gas, toxic-gas]
    gases: [chlorine]
    cause_sources: [water-reaches-reactive-goods]
    release_steps: [storage-fire, toxic-gas-evolution]
    basis: General process-safety knowledge; model-written and unverified.

  hypochlorite-and-peroxide:
    name: Oxygen from hypochlorite and hydrogen peroxide
    fr: Dégagement d'oxygène par hypochlorite et eau oxygénée
    description: The two destroy each other at once, with more oxygen than a tank vent can pass.
    description_fr: >-
      Les deux se détruisent aussitôt, en dégageant plus d'oxygène qu'un évent de réservoir n'en évacue.
    substances: [sodium-hypochlorite, bleach, calcium-hypochlorite]
    partners: [hydrogen-peroxide, peracetic-acid]
    effects: [heat, gas]
    gases: [oxygen]
    cause_sources: [delivery-into-wrong-tank]
    release_steps: [tank-failure]
    basis: General process-safety knowledge; model-written and unverified.

  chlorine-dioxide-release:
    name: Chlorine dioxide from chlorite or chlorate and acid
    fr: Dioxyde de chlore par chlorite ou chlorate et acide
    description: Acids free chlorine dioxide, which is very toxic and explodes by itself when concentrated.
    description_fr: >-
      Les acides libèrent du dioxyde de chlore, très toxique, qui explose de lui-même quand il est concentré.
    substances: [sodium-chlorite, sodium-chlorate, potassium-chlorate]
    partners: [strong-acid, oxidising-acid, carboxylic-acid, weak-acid, acidic-salt]
    effects: [heat, gas, toxic-gas, explosive]
    gases: [chlorine-dioxide]
    cause_sources: [delivery-into-wrong-tank]
    release_steps: [toxic-gas-evolution, internal-explosion]
    basis: General process-safety knowledge; model-written and unverified.

  chlorite-and-hypochlorite:
    name: Chlorine dioxide from chlorite and active chlorine
    fr: Dioxyde de chlore par chlorite et chlore actif
    description: >-
      Active chlorine oxidises chlorite to chlorine dioxide. The two names are easily confused on a delivery note.
    description_fr: >-
      Le chlore actif oxyde le chlorite en dioxyde de chlore. Les deux noms se confondent facilement sur un bon de
      livraison.
    substances: [sodium-chlorite]
    partners: [sodium-hypochlorite, bleach, chlorine]
    effects: [gas, toxic-gas, explosive]
    gases: [chlorine-dioxide]
    cause_sources: [delivery-into-wrong-tank]
    release_steps: [toxic-gas-evolution]
    basis: General process-safety knowledge; model-written and unverified.

  chlorine-and-hydrogen:
    name: Explosion of hydrogen in chlorine
    fr: Explosion d'hydrogène dans le chlore
    description: A few per cent of hydrogen make chlorine explosive, and light is enough to ignite the mixture.
    description_fr: >-
      Quelques pour cent d'hydrogène rendent le chlore explosif, et la lumière suffit à enflammer le mélange.
    substances: [chlorine]
    partners: [hydrogen]
    effects: [heat, explosive]
    gases: [hydrogen-chloride]
    cause_sources: [electrolysis-gas-crossover]
    release_steps: [internal-explosion]
    basis: General process-safety knowledge; model-written and unverified.

  chlorine-metal-fire:
    name: Metal fire in chlorine
    fr: Feu de métal dans le chlore
    description: Hot or finely divided steel burns in chlorine, and titanium burns in dry chlorine even when cold.
    description_fr: >-
      L'acier chaud ou finement divisé brûle dans le chlore, et le titane brûle dans le chlore sec même à froid.
    substances: [chlorine]
    partners: [iron-powder, titanium-powder, aluminium-powder]
    effects: [heat]
    cause_sources: [metal-fire-in-chlorine]
    release_steps: [toxic-gas-cloud]
    basis: General process-safety knowledge; model-written and unverified.

  wet-chlorine:
    name: Acids from chlorine and moisture
    fr: Formation d'acides par chlore et humidité
    description: >-
      Moisture turns chlorine into hydrochloric and hypochlorous acids, which quickly eat through steel that dry
      chlorine leaves alone.
    description_fr: >-
      L'humidité change le chlore en acides chlorhydrique et hypochloreux, qui percent vite un acier que le chlore sec
      laisse intact.
    substances: [chlorine]
    partners: [water, steam, brine]
    gases: [hydrogen-chloride]
    cause_sources: [wet-chlorine-corrosion]
    release_steps: [small-leak, toxic-gas-cloud]
    basis: General process-safety knowledge; model-written and unverified.

  cyanide-acidified:
    name: Hydrogen cyanide from a cyanide salt and acid
    fr: Cyanure d'hydrogène par sel de cyanure et acide
    description: A fall in pH is enough. Plating baths, shared bunds and drains are where the two meet.
    description_fr: >-
      Une baisse de pH suffit. Les deux se rencontrent dans les bains de traitement, les cuvettes communes et les
      égouts.
    substances: [sodium-cyanide, potassium-cyanide, cyanides]
    partners: [strong-acid, oxidising-acid, carboxylic-acid, weak-acid, acidic-salt]
    effects: [heat, gas, toxic-gas, flammable-gas]
    gases: [hydrogen-cyanide]
    cause_sources: [acidified-sulphide-or-cyanide, incompatible-waste-mixing]
    release_steps: [toxic-gas-evolution]
    basis: General process-safety knowledge; model-written and unverified.

  sulphide-acidified:
    name: Hydrogen sulphide from sulphides and acid
    fr: Sulfure d'hydrogène par sulfures et acide
    description: >-
      Acid cleaning of sulphide scale, or acid in a sulphide liquor or a septic sludge, frees a lethal amount within
      seconds.
    description_fr: >-
      Le détartrage acide d'un dépôt sulfuré, ou de l'acide dans une liqueur sulfurée ou une boue septique, en libère
      une quantité mortelle en quelques secondes.
    substances: [sodium-sulphide, sodium-hydrosulphide, iron-sulphide, sour-water, sludge]
    partners: [strong-acid, oxidising-acid, carboxylic-acid, weak-acid, acidic-salt]
    effects: [gas, toxic-gas, flammable-gas]
    gases: [hydrogen-sulphide]
    cause_sources: [acidified-sulphide-or-cyanide, incompatible-waste-mixing]
    release_steps: [toxic-gas-evolution]
    basis: General process-safety knowledge; model-written and unverified.

  nitric-acid-and-organics:
    name: Oxidation of organic matter by nitric acid
    fr: Oxydation de matières organiques par l'acide nitrique
    description: >-
      Nothing may happen for minutes or hours. Then the nitrous acid formed speeds the reaction up, and brown fumes
      burst the container.
    description_fr: >-
      Rien ne se passe parfois pendant des minutes ou des heures. Puis l'acide nitreux formé accélère la réaction, et
      des vapeurs rousses font éclater le récipient.
    substances: [nitric-acid, fuming-nitric-acid, mixed-acid]
    partners: [alcohol, ketone, aldehyde, carboxylic-acid, anhydride, aromatic-hydrocarbon, amine, aromatic-amine,
      phenol]
    effects: [heat, gas, toxic-gas, explosive]
    gases: [nitrogen-dioxide]
    cause_sources: [nitric-acid-on-organics, reaction-with-heel]
    release_steps: [vessel-rupture, toxic-gas-evolution]
    basis: General process-safety knowledge; model-written and unverified.

  nitric-and-hydrochloric-acid:
    name: Aqua regia from nitric and hydrochloric acid
    fr: Eau régale par acides nitrique et chlorhydrique
    description: The mixture gives off chlorine and nitrosyl chloride for hours, and attacks stainless steel.
    description_fr: >-
      Le mélange dégage du chlore et du chlorure de nitrosyle pendant des heures, et attaque l'acier inoxydable.
    substances: [nitric-acid, fuming-nitric-acid]
    partners: [hydrochloric-acid, hydrogen-chloride, ferric-chloride]
    effects: [heat, gas, toxic-gas]
    gases: [chlorine, nitrogen-dioxide]
    cause_sources: [delivery-into-wrong-tank, slow-gas-evolution]
    release_steps: [toxic-gas-evolution]
    basis: General process-safety knowledge; model-written and unverified.

  nitric-acid-and-metal:
    name: Nitrous fumes from nitric acid and metals
    fr: Vapeurs nitreuses par acide nitrique et métaux
    description: >-
      Carbon steel, copper and brass dissolve quickly. The lung damage from the fumes shows only hours later.
    description_fr: >-
      L'acier au carbone, le cuivre et le laiton se dissolvent vite. Les lésions pulmonaires dues aux vapeurs
      n'apparaissent que des heures plus tard.
    substances: [nitric-acid, fuming-nitric-acid, mixed-acid]
    partners: [active-metal, less-reactive-metal]
    effects: [heat, gas, toxic-gas]
    gases: [nitrogen-dioxide]
    cause_sources: [wrong-material-fitted]
    release_steps: [toxic-gas-evolution]
    basis: General process-safety knowledge; model-written and unverified.

  sulphuric-acid-dilution:
    name: Dilution of concentrated sulphuric acid
    fr: Dilution de l'acide sulfurique concentré
    description: >-
      Water poured on the acid boils. The weaker acid then attacks a steel tank and fills its vapour space with
      hydrogen.
    description_fr: >-
      L'eau versée sur l'acide bout. L'acide affaibli attaque ensuite un réservoir en acier et remplit son ciel
      d'hydrogène.
    substances: [sulphuric-acid]
    partners: [water]
    effects: [heat]
    cause_sources: [heat-of-dilution-eruption, acid-dilution-attack, hydrogen-from-metal-attack]
    release_steps: [corrosive-spray]
    basis: General process-safety knowledge; model-written and unverified.

  oleum-and-water:
    name: Acid mist from oleum and water
    fr: Brouillard acide par oléum et eau
    description: The reaction is almost explosive, and raises a dense cloud of sulphuric acid mist.
    description_fr: La réaction est presque explosive et soulève un épais nuage de brouillard sulfurique.
    substances: [oleum, sulphur-trioxide, chlorosulphonic-acid]
    partners: [water]
    effects: [heat, gas, toxic-gas]
    gases: [sulphur-trioxide]
    cause_sources: [water-into-water-reactive]
    release_steps: [water-reactive-spill, toxic-gas-cloud]
    basis: General process-safety knowledge; model-written and unverified.

  chloride-hydrolysis:
    name: Hydrogen chloride from reactive chlorides and water
    fr: Chlorure d'hydrogène par chlorures réactifs et eau
    description: >-
      Each litre of water frees several hundred litres of acid gas or more. The two may lie in layers and react only
      when stirred.
    description_fr: >-
      Chaque litre d'eau libère des centaines de litres de gaz acide, ou plus. Les deux peuvent rester en couches et ne
      réagir qu'une fois agités.
    substances: [titanium-tetrachloride, silicon-tetrachloride, trichlorosilane, dimethyldichlorosilane,
      methyltrichlorosilane, chlorosilanes, phosphorus-trichloride, phosphorus-oxychloride, thionyl-chloride,
      aluminium-chloride]
    partners: [water]
    effects: [heat, gas, toxic-gas]
    gases: [hydrogen-chloride]
    cause_sources: [water-into-water-reactive, service-fluid-leak-reaction]
    release_steps: [water-reactive-spill, toxic-gas-cloud]
    basis: General process-safety knowledge; model-written and unverified.

  alkali-metal-and-water:
    name: Hydrogen from an alkali metal and water
    fr: Hydrogène par métal alcalin et eau
    description: >-
      The heat ignites the hydrogen and throws burning metal and caustic about. Residues in equipment being washed are
      enough.
    description_fr: >-
      La chaleur enflamme l'hydrogène et projette métal en feu et soude. Les résidus d'un équipement qu'on lave
      suffisent.
    substances: [sodium, potassium, lithium, sodium-hydride]
    partners: [water]
    effects: [heat, gas, flammable-gas, explosive]
    gases: [hydrogen]
    cause_sources: [water-into-water-reactive, water-reaches-reactive-goods]
    release_steps: [water-reactive-spill, internal-explosion]
    basis: General process-safety knowledge; model-written and unverified.

  carbide-and-water:
    name: Acetylene from calcium carbide and water
    fr: Acétylène par carbure de calcium et eau
    description: A little water makes the carbide hot enough to ignite the acetylene that it gives.
    description_fr: Un peu d'eau rend le carbure assez chaud pour enflammer l'acétylène qu'il dégage.
    substances: [calcium-carbide]
    partners: [water]
    effects: [heat, gas, flammable-gas]
    gases: [acetylene]
    cause_sources: [water-reaches-reactive-goods]
    release_steps: [water-reactive-spill, internal-explosion]
    basis: General process-safety knowledge; model-written and unverified.

  phosphide-and-moisture:
    name: Phosphine from a fumigant and moisture
    fr: Phosphine par fumigant et humidité
    description: Damp air is enough to free phosphine; liquid water frees it fast enough to ignite.
    description_fr: >-
      L'air humide suffit à libérer la phosphine ; l'eau liquide la libère assez vite pour qu'elle s'enflamme.
    substances: [aluminium-phosphide, magnesium-phosphide]
    partners: [water, air]
    effects: [heat, gas, toxic-gas, flammable-gas]
    gases: [phosphine]
    cause_sources: [water-reaches-reactive-goods]
    release_steps: [toxic-gas-evolution]
    basis: General process-safety knowledge; model-written and unverified.

  molten-metal-and-water:
    name: Steam explosion of water under molten metal
    fr: Explosion de vapeur d'eau sous un métal en fusion
    description: >-
      Trapped water flashes to steam at once and throws the melt out; the metal can also reduce it to hydrogen.
    description_fr: >-
      L'eau piégée se vaporise d'un coup et projette le bain ; le métal peut aussi la réduire en hydrogène.
    substances: [molten-metal]
    partners: [water]
    effects: [heat, gas, flammable-gas, explosive]
    gases: [hydrogen]
    cause_sources: [water-on-molten-material]
    release_steps: [internal-explosion]
    basis: General process-safety knowledge; model-written and unverified.

  metal-alkyl-ignition:
    name: Ignition of a pyrophoric hydride or metal alkyl
    fr: Inflammation d'un hydrure ou d'un alkylmétal pyrophorique
    description: >-
      Any leak burns, and water makes a metal alkyl fire worse. A fast silane leak may ignite late, and explode.
    description_fr: >-
      Toute fuite brûle, et l'eau aggrave un feu d'alkylmétal. Une fuite rapide de silane peut s'enflammer avec retard,
      et exploser.
    substances: [triethylaluminium, butyllithium, silane]
    partners: [air, oxygen, water]
    effects: [heat, gas, flammable-gas]
    cause_sources: [water-into-water-reactive, air-drawn-into-process]
    release_steps: [pyrophoric-release]
    basis: General process-safety knowledge; model-written and unverified.

  iron-sulphide-oxidation:
    name: Glowing of iron sulphide in air
    fr: Incandescence du sulfure de fer à l'air
    description: Scale formed in sour service glows as it dries in air, and ignites any vapour left in the equipment.
    description_fr: >-
      Le dépôt formé en milieu sulfuré rougit en séchant à l'air, et enflamme les vapeurs restées dans l'équipement.
    substances: [iron-sulphide]
    partners: [air, oxygen]
    effects: [heat, toxic-gas]
    gases: [sulphur-dioxide]
    cause_sources: [pyrophoric-deposit-ignition, pyrophoric-deposits-on-opening]
    release_steps: [internal-explosion]
    basis: General process-safety knowledge; model-written and unverified.

  metal-in-carbon-dioxide:
    name: Burning of a reactive metal in carbon dioxide
    fr: Combustion d'un métal réactif dans le dioxyde de carbone
    description: These metals take the oxygen from carbon dioxide, which can neither inert nor extinguish them.
    description_fr: Ces métaux prennent l'oxygène du dioxyde de carbone, qui ne peut ni les inerter ni les éteindre.
    substances: [magnesium, sodium, potassium, lithium, aluminium-powder, titanium-powder, zirconium-powder]
    partners: [carbon-dioxide]
    effects: [heat, explosive]
    gases: [carbon-monoxide]
    cause_sources: [incompatible-goods-meet]
    release_steps: [dust-explosion, storage-fire]
    basis: General process-safety knowledge; model-written and unverified.

  thermite:
    name: Thermite reaction of a light metal with rust
    fr: Réaction aluminothermique d'un métal léger avec la rouille
    description: A blow on rusty steel smeared with the metal gives sparks that ignite any flammable atmosphere.
    description_fr: >-
      Un choc sur de l'acier rouillé souillé de ce métal donne des étincelles qui enflamment toute atmosphère explosive.
    substances: [aluminium-powder, magnesium]
    partners: [rust]
    effects: [heat]
    cause_sources: [dust-ignited-by-friction]
    release_steps: [dust-explosion]
    basis: General process-safety knowledge; model-written and unverified.

  carbon-dioxide-absorption:
    name: Absorption of carbon dioxide by a base
    fr: Absorption du dioxyde de carbone par une base
    description: >-
      The gas is taken up with heat and can leave a vacuum. With ammonia it forms a solid that blocks lines.
    description_fr: >-
      Le gaz est absorbé avec chaleur et peut laisser un vide. Avec l'ammoniac, il forme un solide qui bouche les
      lignes.
    substances: [carbon-dioxide]
    partners: [strong-base, weak-base, amine]
    verdict: caution
    effects: [heat]
    cause_sources: [soluble-gas-absorption]
    release_steps: [implosion]
    basis: General process-safety knowledge; model-written and unverified.

  soluble-gas-absorption:
    name: Absorption of a very soluble gas in water
    fr: Absorption d'un gaz très soluble dans l'eau
    description: >-
      A little water takes up the gas of a whole vessel, which then collapses or sucks liquid back. Water on a pool of
      the liquefied gas makes it boil harder.
    description_fr: >-
      Un peu d'eau absorbe le gaz de tout un récipient, qui s'écrase ou aspire du liquide. De l'eau sur une flaque du
      gaz liquéfié la fait bouillir plus fort.
    substances: [ammonia, hydrogen-chloride, hydrogen-fluoride, methylamine, dimethylamine]
    partners: [water]
    verdict: caution
    effects: [heat]
    cause_sources: [soluble-gas-absorption]
    release_steps: [implosion]
    basis: General process-safety knowledge; model-written and unverified.

  ammonia-and-mercury:
    name: Explosive nitrides from ammonia and mercury or silver
    fr: Nitrures explosifs par ammoniac et mercure ou argent
    description: Long contact leaves deposits that explode when dry and disturbed.
    description_fr: Un contact prolongé laisse des dépôts qui explosent une fois secs, dès qu'on y touche.
    substances: [ammonia, ammonia-solution]
    partners: [mercury, silver]
    effects: [explosive]
    cause_sources: [unstable-by-product-build-up]
    release_steps: [internal-explosion]
    basis: General process-safety knowledge; model-written and unverified.

  acetylide-formation:
    name: Acetylides from acetylene and copper
    fr: Acétylures par acétylène et cuivre
    description: The deposit explodes at a touch, and can set off the decomposition of the gas itself.
    description_fr: Le dépôt explose au moindre contact, et peut déclencher la décomposition du gaz lui-même.
    substances: [acetylene, propyne]
    partners: [copper, silver, mercury, copper-sulphate]
    effects: [explosive]
    cause_sources: [unstable-by-product-build-up, gas-decomposition-flame]
    release_steps: [internal-explosion]
    basis: General process-safety knowledge; model-written and unverified.

  oxygen-and-grease:
    name: Ignition of grease in oxygen
    fr: Inflammation de graisse dans l'oxygène
    description: Opening a valve quickly heats the gas enough to light a film of oil, and the metal then burns too.
    description_fr: >-
      L'ouverture rapide d'une vanne chauffe assez le gaz pour allumer un film d'huile, puis le métal brûle à son tour.
    substances: [oxygen]
    partners: [lubricant, thermal-oil, vegetable-oil, bitumen, rubber]
    effects: [heat, explosive]
    cause_sources: [oxygen-compression-ignition]
    release_steps: [oxygen-enrichment, pipe-rupture]
    basis: General process-safety knowledge; model-written and unverified.

  ether-peroxidation:
    name: Peroxides formed in air
    fr: Formation de peroxydes à l'air
    description: >-
      Peroxides build up in storage, gather in distillation residues and low points, and explode with heat or friction.
    description_fr: >-
      Les peroxydes se forment au stockage, s'accumulent dans les résidus de distillation et les points bas, et
      explosent à la chaleur ou au frottement.
    substances: [diethyl-ether, diisopropyl-ether, tetrahydrofuran, dioxane, butadiene, vinylidene-chloride]
    partners: [air, oxygen]
    verdict: caution
    effects: [explosive]
    cause_sources: [peroxide-build-up, distillation-residue-decomposition]
    release_steps: [internal-explosion]
    basis: General process-safety knowledge; model-written and unverified.

  peroxide-catalysed-decomposition:
    name: Catalysed decomposition of hydrogen peroxide
    fr: Décomposition catalytique du peroxyde d'hydrogène
    description: >-
      Traces of metal, rust or alkali start it, and its own heat speeds it up until oxygen and steam burst the tank.
    description_fr: >-
      Des traces de métal, de rouille ou d'alcali l'amorcent, et sa propre chaleur l'accélère jusqu'à ce qu'oxygène et
      vapeur rompent le réservoir.
    substances: [hydrogen-peroxide]
    partners: [strong-base, weak-base, basic-salt, less-reactive-metal, active-metal, rust, sand, ferric-chloride,
      ferrous-sulphate, copper-sulphate, potassium-permanganate]
    effects: [heat, gas]
    gases: [oxygen]
    cause_sources: [catalysed-decomposition]
    release_steps: [vessel-rupture, tank-failure]
    basis: General process-safety knowledge; model-written and unverified.

  ketone-peroxide-formation:
    name: Ketone peroxides from hydrogen peroxide
    fr: Peroxydes de cétone par eau oxygénée
    description: With a trace of acid, crystals form that explode at a touch. Waste drums are the usual place.
    description_fr: >-
      Avec une trace d'acide se forment des cristaux qui explosent au moindre contact. Cela arrive surtout dans les fûts
      de déchets.
    substances: [hydrogen-peroxide]
    partners: [ketone]
    effects: [heat, explosive]
    cause_sources: [oxidiser-mixed-with-combustible, incompatible-waste-mixing]
    release_steps: [internal-explosion]
    basis: General process-safety knowledge; model-written and unverified.

  sensitised-ammonium-nitrate:
    name: Sensitising of ammonium nitrate by contaminants
    fr: Sensibilisation du nitrate d'ammonium par des impuretés
    description: >-
      Chlorides, acids, oil, copper and zinc lower the temperature at which it decomposes, and make it easier to
      detonate.
    description_fr: >-
      Chlorures, acides, huile, cuivre et zinc abaissent sa température de décomposition et le rendent plus facile à
      faire détoner.
    substances: [ammonium-nitrate, ammonium-nitrate-solution, ammonium-nitrate-fertiliser, off-spec-ammonium-nitrate,
      npk-fertiliser]
    partners: [sodium-chloride, brine, ammonium-chloride, sodium-nitrite, sodium-chlorate, copper, zinc-powder,
      sulphur, strong-acid, saturated-hydrocarbon]
    effects: [heat, gas, toxic-gas, explosive]
    gases: [nitrogen-dioxide]
    cause_sources: [nitrate-detonation, fertiliser-heap-decomposition]
    release_steps: [mass-explosion]
    basis: General process-safety knowledge; model-written and unverified.

  nitrite-and-ammonium-salt:
    name: Nitrogen from nitrite and ammonium salts
    fr: Azote par nitrite et sels d'ammonium
    description: The mixture froths as it warms, and can explode when it is dry or confined.
    description_fr: Le mélange mousse en s'échauffant, et peut exploser s'il est sec ou confiné.
    substances: [sodium-nitrite]
    partners: [ammonium-chloride, ammonium-sulphate, ammonium-persulphate, sulphamic-acid, urea]
    effects: [heat, gas, explosive]
    gases: [nitrogen]
    cause_sources: [incompatible-goods-meet, slow-gas-evolution]
    release_steps: [vessel-rupture]
    basis: General process-safety knowledge; model-written and unverified.

  methyl-isocyanate-and-water:
    name: Runaway of methyl isocyanate with water
    fr: Emballement de l'isocyanate de méthyle avec l'eau
    description: >-
      The reaction starts slowly, then boils the isocyanate out through the relief system. Rust speeds it up.
    description_fr: >-
      La réaction démarre lentement, puis fait bouillir l'isocyanate, qui sort par les soupapes. La rouille l'accélère.
    substances: [methyl-isocyanate]
    partners: [water]
    effects: [heat, gas, toxic-gas, polymerisation]
    gases: [methyl-isocyanate, carbon-dioxide]
    cause_sources: [water-into-water-reactive]
    release_steps: [relief-discharge, toxic-gas-cloud]
    basis: General process-safety knowledge; model-written and unverified.

  epoxide-runaway:
    name: Polymerisation of a contaminated epoxide
    fr: Polymérisation d'un époxyde contaminé
    description: >-
      A little ammonia, alkali or acid that flows back into storage is enough, and the vessel may burst hours later.
    description_fr: >-
      Un peu d'ammoniac, d'alcali ou d'acide refluant vers le stockage suffit, et le récipient peut éclater des heures
      plus tard.
    substances: [ethylene-oxide, propylene-oxide, epichlorohydrin]
    partners: [strong-base, weak-base, amine, strong-acid, oxidising-acid, rust]
    effects: [heat, polymerisation, explosive]
    cause_sources: [contaminant-started-polymerisation, backflow-into-reactant-supply]
    release_steps: [vessel-rupture]
    basis: General process-safety knowledge; model-written and unverified.

  phenolic-resin-runaway:
    name: Condensation of phenol with formaldehyde
    fr: Condensation du phénol et du formaldéhyde
    description: >-
      With all reagents and the catalyst charged at once, the heat can outrun the cooling, and the foaming resin blocks
      the vent.
    description_fr: >-
      Si réactifs et catalyseur sont chargés d'un coup, la chaleur peut dépasser le refroidissement, et la résine
      moussante bouche l'évent.
    substances: [formaldehyde, formalin]
    partners: [phenol]
    effects: [heat, polymerisation]
    cause_sources: [reagent-accumulation, catalyst-excess, reactor-cooling-loss]
    release_steps: [vessel-rupture, relief-discharge]
    basis: General process-safety knowledge; model-written and unverified.

  hydride-and-amide:
    name: Runaway of a hydride in a polar solvent
    fr: Emballement d'un hydrure dans un solvant polaire
    description: The solvent itself reacts after an induction time that shortens as the mixture warms.
    description_fr: >-
      Le solvant lui-même réagit, après un temps d'induction d'autant plus court que le mélange est chaud.
    substances: [sodium-hydride, sodium-borohydride]
    partners: [dimethylformamide, dimethylacetamide, dimethyl-sulphoxide]
    effects: [heat, gas, flammable-gas]
    cause_sources: [secondary-decomposition, prolonged-hot-hold]
    release_steps: [vessel-rupture]
    basis: General process-safety knowledge; model-written and unverified.

  chloride-and-sulphuric-acid:
    name: Hydrogen chloride from chlorides and sulphuric acid
    fr: Chlorure d'hydrogène par chlorures et acide sulfurique
    description: Concentrated sulphuric acid drives the gas out of any chloride, and out of hydrochloric acid.
    description_fr: L'acide sulfurique concentré chasse ce gaz de tout chlorure, et de l'acide chlorhydrique.
    substances: [sulphuric-acid, oleum]
    partners: [sodium-chloride, brine, ammonium-chloride, ferric-chloride, polyaluminium-chloride, hydrochloric-acid]
    effects: [heat, gas, toxic-gas]
    gases: [hydrogen-chloride]
    cause_sources: [delivery-into-wrong-tank]
    release_steps: [toxic-gas-evolution]
    basis: General process-safety knowledge; model-written and unverified.

  nitric-oxide-in-air:
    name: Nitrogen dioxide from nitric oxide and air
    fr: Dioxyde d'azote par monoxyde d'azote et air
    description: The colourless gas turns at once into brown nitrogen dioxide, which is more toxic.
    description_fr: Ce gaz incolore se change aussitôt en dioxyde d'azote roux, plus toxique.
    substances: [nitric-oxide]
    partners: [air, oxygen]
    effects: [heat, toxic-gas]
    gases: [nitrogen-dioxide]
    cause_sources: [air-drawn-into-process]
    release_steps: [toxic-gas-cloud]
    basis: General process-safety knowledge; model-written and unverified.

  water-under-hot-oil:
    name: Flashing of water in a hot heavy liquid
    fr: Vaporisation d'eau dans un liquide lourd et chaud
    description: >-
      This is no chemical reaction, but above 100 °C the water turns to steam at once and froths the liquid out.
    description_fr: >-
      Ce n'est pas une réaction chimique, mais au-delà de 100 °C l'eau se vaporise d'un coup et fait déborder le
      liquide.
    substances: [bitumen, thermal-oil, heavy-fuel-oil, vacuum-gas-oil, crude-oil, coal-tar, vegetable-oil, sulphur]
    partners: [water]
    verdict: caution
    effects: [gas]
    cause_sources: [water-into-hot-oil]
    release_steps: [hot-oil-release]
    basis: General process-safety knowledge; model-written and unverified.

  lng-on-water:
    name: Sudden boiling of liquefied natural gas on water
    fr: Ébullition brutale du gaz naturel liquéfié sur l'eau
    description: >-
      This is no chemical reaction, but the liquid can flash all at once, with a blast and a large flammable cloud.
    description_fr: >-
      Ce n'est pas une réaction chimique, mais le liquide peut se vaporiser d'un coup, avec un souffle et un grand nuage
      inflammable.
    substances: [lng]
    partners: [water]
    verdict: caution
    effects: [gas, flammable-gas]
    gases: [methane]
    release_steps: [cryogenic-spill]
    basis: General process-safety knowledge; model-written and unverified.

  styrene-without-oxygen:
    name: Styrene inhibitor starved of oxygen
    fr: Inhibiteur du styrène privé d'oxygène
    description: The usual inhibitor works only with dissolved oxygen, which a long stay under inert gas removes.
    description_fr: >-
      L'inhibiteur usuel n'agit qu'avec de l'oxygène dissous, qu'un long séjour sous gaz inerte élimine.
    substances: [styrene]
    partners: [inert]
    verdict: caution
    effects: [heat, polymerisation]
    cause_sources: [inhibitor-loss-polymerisation]
    release_steps: [vent-release]
    basis: General process-safety knowledge; model-written and unverified.
