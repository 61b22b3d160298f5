# Families that people name when they do not know, or do not say, the exact product. Their hazards are only typical.
format: causetree-substances/1

substances:
  solvent:
    name: Solvent
    fr: Solvant
    synonyms: [solvents, organic solvent, flammable solvent, thinner, solvants, solvant organique, diluant, solvent
      vapours, vapeurs de solvant]
    generic: true
    hazards: [H225]
    traits: [static-accumulating, volatile]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  waste-solvent:
    name: Waste solvent
    fr: Solvant usé
    synonyms: [waste solvents, spent solvent, solvants usés, déchets de solvants]
    generic: true
    hazards: [H225]
    traits: [static-accumulating, volatile, peroxide-forming, fouling]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  chlorinated-solvent:
    name: Chlorinated solvent
    fr: Solvant chloré
    synonyms: [chlorinated solvents, chlorinated hydrocarbons, solvants chlorés]
    generic: true
    hazards: [H351]
    groups: [halogenated-organic]
    traits: [chloride-bearing, heavy-gas]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  hydrocarbons:
    name: Hydrocarbons
    fr: Hydrocarbures
    synonyms: [hydrocarbon, petroleum products, liquid hydrocarbons, hydrocarbure, produits pétroliers, light
      hydrocarbons, hydrocarbon vapours, hydrocarbon mixture, aromatics]
    generic: true
    hazards: [H225, H304, H411]
    groups: [saturated-hydrocarbon, aromatic-hydrocarbon, unsaturated-hydrocarbon]
    traits: [static-accumulating]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  fuel-oil:
    name: Fuel oil
    fr: Fioul
    synonyms: [fuel, domestic fuel oil]
    generic: true
    hazards: [H226, H411]
    seveso: [34]
    groups: [saturated-hydrocarbon, aromatic-hydrocarbon]
    traits: [fuel, static-accumulating, boil-over-prone]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  waste-oil:
    name: Waste oil
    fr: Huile usagée
    synonyms: [used oil, slops, slop oil, huiles usagées]
    generic: true
    hazards: [H411]
    traits: [hydrocarbon, boil-over-prone, fouling, combustible]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  flammable-liquid:
    name: Flammable liquid
    fr: Liquide inflammable
    synonyms: [flammable liquids, liquides inflammables]
    generic: true
    hazards: [H225]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  flammable-gas:
    name: Flammable gas
    fr: Gaz inflammable
    synonyms: [flammable gases, gaz inflammables]
    generic: true
    hazards: [H220]
    traits: [gas]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  fuel-gas:
    name: Fuel gas
    fr: Gaz combustible
    synonyms: [refinery gas, gaz de raffinerie]
    generic: true
    hazards: [H220]
    groups: [saturated-hydrocarbon, unsaturated-hydrocarbon, weak-reducer]
    traits: [fuel, gas]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  biogas:
    name: Biogas
    fr: Biogaz
    synonyms: [landfill gas, digester gas, gaz de décharge]
    generic: true
    hazards: [H220]
    groups: [saturated-hydrocarbon, inorganic-sulphide]
    traits: [fuel, gas, sulphur-bearing, asphyxiant]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  syngas:
    name: Synthesis gas
    fr: Gaz de synthèse
    synonyms: [producer gas, reformer gas, town gas]
    generic: true
    hazards: [H220, H331, H360D, H372]
    groups: [weak-reducer]
    traits: [fuel, gas]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  sour-gas:
    name: Sour gas
    fr: Gaz acide
    synonyms: [acid gas]
    generic: true
    hazards: [H220, H330, H400]
    groups: [saturated-hydrocarbon, inorganic-sulphide]
    traits: [gas, sulphur-bearing, hydrate-forming]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  flue-gas:
    name: Flue gas
    fr: Fumées de combustion
    synonyms: [exhaust gas, gaz de combustion, combustion gases]
    generic: true
    traits: [gas, asphyxiant]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  refrigerant:
    name: Refrigerant
    fr: Fluide frigorigène
    synonyms: [freon, frigorigène]
    generic: true
    hazards: [H280]
    traits: [gas, heavy-gas, asphyxiant]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  aerosols:
    name: Aerosols
    fr: Aérosols
    synonyms: [aerosol, aerosol cans, générateurs d'aérosols]
    generic: true
    hazards: [H222, H229]
    traits: [flammable]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  paint:
    name: Paint
    fr: Peinture
    synonyms: [paints, varnish, lacquer, ink, adhesive, peintures, vernis, encre, colle]
    generic: true
    hazards: [H225]
    traits: [static-accumulating, fouling]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  resin:
    name: Resin
    fr: Résine
    synonyms: [resins, résines, polyester resin, epoxy resin, phenolic resin, alkyd resin]
    generic: true
    traits: [polymerising, fouling, combustible]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  monomer:
    name: Monomer
    fr: Monomère
    synonyms: [monomers, monomères]
    generic: true
    hazards: [H225]
    groups: [polymerisable]
    traits: [polymerising]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  alcohols:
    name: Alcohols
    fr: Alcools
    synonyms: [alcohol, spirits, alcool, eau-de-vie]
    generic: true
    hazards: [H225]
    groups: [alcohol]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  amines:
    name: Amines
    synonyms: [amine, amine solution]
    generic: true
    hazards: [H314]
    groups: [amine]
    traits: [foaming, combustible]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  mercaptans:
    name: Mercaptans
    synonyms: [mercaptan, odorant]
    generic: true
    hazards: [H225, H331, H400]
    groups: [organic-sulphide]
    traits: [sulphur-bearing]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  polyol:
    name: Polyol
    synonyms: [polyols]
    generic: true
    groups: [alcohol, ether]
    traits: [combustible]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  isocyanate:
    name: Isocyanate
    synonyms: [isocyanates, diisocyanate]
    generic: true
    hazards: [H330, H334]
    groups: [isocyanate]
    traits: [water-reactive, polymerising, combustible]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  chlorosilanes:
    name: Chlorosilanes
    synonyms: [chlorosilane]
    generic: true
    hazards: [H225, H314, H331, EUH014]
    groups: [chlorosilane]
    traits: [chloride-bearing]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  organic-peroxide:
    name: Organic peroxide
    fr: Peroxyde organique
    synonyms: [organic peroxides, peroxide initiator, peroxydes organiques]
    generic: true
    hazards: [H242]
    groups: [peroxide]
    traits: [thermally-unstable, combustible]
    cause_sources: [self-accelerating-decomposition]
    release_steps: [storage-fire]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  nitro-compounds:
    name: Nitro compounds
    fr: Composés nitrés
    synonyms: [nitro compound, nitroaromatics]
    generic: true
    hazards: [H301, H311, H331]
    groups: [nitro-compound]
    traits: [thermally-unstable, combustible]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  explosives:
    name: Explosives
    fr: Explosifs
    synonyms: [explosive, ammunition, detonators, explosif, munitions, détonateurs, primary explosive, high explosive]
    generic: true
    hazards: [H201]
    traits: [thermally-unstable, static-accumulating]
    cause_sources: [energetic-material-initiation]
    release_steps: [mass-explosion]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  oxidiser:
    name: Oxidiser
    fr: Comburant
    synonyms: [oxidisers, oxidising agent, oxidant, oxydant, comburants]
    generic: true
    hazards: [H272]
    groups: [strong-oxidiser]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  bleach:
    name: Bleach
    fr: Eau de Javel
    synonyms: [chlorine bleach, hypochlorite, Javel]
    generic: true
    solution_of: sodium-hypochlorite
    hazards: [H314, H400, EUH031]
    groups: [strong-oxidiser, basic-salt, water]
    traits: [chloride-bearing, thermally-unstable]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  pool-chemicals:
    name: Pool chlorine
    fr: Chlore pour piscine
    synonyms: [swimming-pool chemicals, chlorine tablets]
    generic: true
    hazards: [H272, H400, H410, EUH031]
    groups: [strong-oxidiser, halogenating-agent]
    traits: [chloride-bearing, thermally-unstable, water-reactive]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  acid:
    name: Acid
    fr: Acide
    synonyms: [acids, mineral acid, strong acid, waste acid, spent acid, pickling acid, acides, acide usé]
    generic: true
    hazards: [H290, H314]
    groups: [strong-acid, oxidising-acid, water]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  alkali:
    name: Alkali
    fr: Base
    synonyms: [alkalis, bases, strong base, alkaline solution, base forte]
    generic: true
    hazards: [H290, H314]
    groups: [strong-base, water]
    traits: [caustic]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  cyanides:
    name: Cyanides
    fr: Cyanures
    synonyms: [cyanide, cyanide solution, cyanide bath, cyanure, bain cyanuré, cyanide salts]
    generic: true
    hazards: [H300, H310, H330, H400, H410, EUH032]
    groups: [cyanide, basic-salt, water]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  pesticide:
    name: Pesticide
    synonyms: [pesticides, agrochemicals, insecticide, herbicide, fungicide, plant protection products, produits
      phytosanitaires, phytosanitaires, herbicides, insecticides, fungicides]
    generic: true
    hazards: [H301, H311, H331, H400, H410]
    traits: [thermally-unstable, combustible]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  fertiliser:
    name: Fertiliser
    fr: Engrais
    synonyms: [fertilisers]
    generic: true
    hazards: [H272]
    groups: [nitrate-nitrite, acidic-salt]
    traits: [thermally-unstable]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  metal-powder:
    name: Metal powder
    fr: Poudre métallique
    synonyms: [metal dust, metal powders, metal swarf, poussière métallique]
    generic: true
    hazards: [H228, H261]
    groups: [active-metal]
    traits: [combustible-dust, abrasive]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  organic-dust:
    name: Organic dust
    fr: Poussière organique
    synonyms: [combustible dust, organic powder, pharmaceutical powder, poussière combustible, resin powder]
    generic: true
    traits: [combustible-dust, static-accumulating, combustible]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  plastics:
    name: Plastics
    fr: Matières plastiques
    synonyms: [plastic, polymer, polymer powder, plastique, polymère]
    generic: true
    traits: [combustible-dust, static-accumulating, combustible]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  lithium-batteries:
    name: Lithium batteries
    fr: Batteries au lithium
    synonyms: [lithium-ion batteries, lithium battery, batteries lithium-ion]
    generic: true
    traits: [thermally-unstable, self-heating, combustible]
    cause_sources: [waste-and-battery-fire]
    release_steps: [storage-fire]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  hazardous-waste:
    name: Hazardous waste
    fr: Déchets dangereux
    synonyms: [waste, chemical waste, mixed waste, déchets]
    generic: true
    traits: [self-heating, combustible]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  waste-water:
    name: Waste water
    fr: Eaux usées
    synonyms: [effluent, effluents, sewage, eaux résiduaires, leachate]
    generic: true
    traits: [aqueous, fouling, foaming]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.

  sludge:
    name: Sludge
    fr: Boues
    synonyms: [sewage sludge, manure, digestate, boue, lisier]
    generic: true
    traits: [aqueous, fouling, sulphur-bearing, foaming]
    basis: A family, model-written and unverified. Use the safety data sheet of the product itself.
