# More families that accident reports and inventories name. Their hazards are only typical.
format: causetree-substances/1

substances:
  hydrocarbon-gas:
    name: Hydrocarbon gas
    fr: Gaz d'hydrocarbures
    synonyms: [hydrocarbon gases, gaseous hydrocarbons, light ends, cracked gas, flare gas, hydrocarbures gazeux, gaz
      craqué]
    generic: true
    hazards: [H220]
    groups: [saturated-hydrocarbon, unsaturated-hydrocarbon]
    traits: [gas, heavy-gas, hydrate-forming]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  c4-cut:
    name: C4 cut
    fr: Coupe C4
    synonyms: [C4 fraction, crude C4, C4 raffinate, C4 hydrocarbons]
    generic: true
    hazards: [H220, H340, H350]
    groups: [saturated-hydrocarbon, unsaturated-hydrocarbon, conjugated-diene]
    traits: [gas, heavy-gas, peroxide-forming]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  heavy-hydrocarbons:
    name: Heavy hydrocarbons
    fr: Hydrocarbures lourds
    synonyms: [heavy oil, atmospheric residue, cycle oil, light cycle oil, oily sludge, crude oil sludge, résidu
      atmosphérique]
    generic: true
    hazards: [H350, H411]
    groups: [saturated-hydrocarbon, aromatic-hydrocarbon]
    traits: [combustible, sulphur-bearing, fouling, boil-over-prone]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  olefins:
    name: Liquid olefins
    fr: Oléfines liquides
    synonyms: [alpha-olefins]
    generic: true
    hazards: [H225, H304]
    groups: [unsaturated-hydrocarbon]
    traits: [peroxide-forming]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  toxic-gas:
    name: Toxic gas
    fr: Gaz toxique
    synonyms: [toxic gases, toxic fumes, gaz toxiques]
    generic: true
    hazards: [H331]
    traits: [gas]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  esters:
    name: Esters
    generic: true
    hazards: [H225]
    groups: [ester]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  ketones:
    name: Ketones
    fr: Cétones
    generic: true
    hazards: [H225]
    groups: [ketone]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  ethers:
    name: Ethers
    generic: true
    hazards: [H225, EUH019]
    groups: [ether]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  acrylates:
    name: Acrylates
    synonyms: [acrylic monomers, methacrylates, monomères acryliques]
    generic: true
    hazards: [H225]
    groups: [acrylate]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  nitrates:
    name: Nitrates
    synonyms: [nitrate salts, sels de nitrate]
    generic: true
    hazards: [H272]
    groups: [nitrate-nitrite]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  chlorates:
    name: Chlorates and perchlorates
    fr: Chlorates et perchlorates
    synonyms: [chlorate, perchlorate, perchlorates]
    generic: true
    hazards: [H271]
    groups: [strong-oxidiser]
    traits: [thermally-unstable]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  sulphides:
    name: Sulphides
    fr: Sulfures
    synonyms: [sulphide, sulphide solution, spent caustic, soude usée]
    generic: true
    hazards: [H314, H400, EUH031]
    groups: [inorganic-sulphide, strong-base, water]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  pulping-liquor:
    name: Kraft pulping liquor
    fr: Liqueur de cuisson kraft
    synonyms: [black liquor, white liquor, green liquor, liqueur noire, liqueur blanche, liqueur verte]
    generic: true
    hazards: [H314, EUH031]
    groups: [inorganic-sulphide, strong-base, water]
    traits: [fouling, foaming]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  ammonium-carbamate:
    name: Ammonium carbamate liquor
    fr: Solution de carbamate d'ammonium
    synonyms: [carbamate solution, carbamate d'ammonium]
    generic: true
    hazards: [H318]
    groups: [weak-base, carbonate, water]
    traits: [corrosive, fouling]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  plating-bath:
    name: Plating bath
    fr: Bain de traitement de surface
    synonyms: [plating solution, electroplating bath, bain galvanique]
    generic: true
    hazards: [H301, H314, H410]
    groups: [water]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  spent-catalyst:
    name: Spent catalyst
    fr: Catalyseur usé
    synonyms: [used catalyst]
    generic: true
    hazards: [H251]
    traits: [pyrophoric, abrasive, sulphur-bearing]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  dross:
    name: Aluminium dross
    fr: Crasses d'aluminium
    synonyms: [salt slag, skimmings, scories salées]
    generic: true
    hazards: [H261]
    groups: [active-metal, phosphide-carbide]
    traits: [self-heating]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  packaging:
    name: Packaging
    fr: Emballages
    synonyms: [cardboard, pallets, textiles, carton, palettes]
    generic: true
    traits: [combustible]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  diazonium-salts:
    name: Diazonium salts
    fr: Sels de diazonium
    synonyms: [diazonium salt, diazo compound, composé diazoïque]
    generic: true
    hazards: [H241]
    groups: [azo-hydrazine]
    traits: [thermally-unstable]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.
