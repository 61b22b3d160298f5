# Directive 2012/18/EU, Annex I. The quantities were read in a national transposition, not in the Official Journal;
# the names are short forms, not the legal wording. docs/seveso.md explains each entry.
format: causetree-criteria/1

# P3b and P5b hold only what a subsystem states. P5c becomes P5a above the boiling point.
categories:
  H1:
    name: Acute toxicity 1
    fr: Toxicité aiguë 1
    source: &part-1 Directive 2012/18/EU, Annex I, part 1
    group: health
    classes: [Acute Tox. 1]
    lower_tier: 5 t
    upper_tier: 20 t
  H2:
    name: Acute toxicity 2, or 3 by inhalation
    fr: Toxicité aiguë 2, ou 3 par inhalation
    source: *part-1
    group: health
    classes: [Acute Tox. 2, Acute Tox. 3 (inhalation)]
    lower_tier: 50 t
    upper_tier: 200 t
  H3:
    name: Organ toxicity 1, single exposure
    fr: Toxicité pour un organe 1, exposition unique
    source: *part-1
    group: health
    classes: [STOT SE 1]
    lower_tier: 50 t
    upper_tier: 200 t
  P1a:
    name: Explosives other than division 1.4
    fr: Explosibles hors division 1.4
    source: *part-1
    group: physical
    classes: [Unst. Expl., Expl. 1.1, Expl. 1.2, Expl. 1.3, Expl. 1.5, Expl. 1.6]
    lower_tier: 10 t
    upper_tier: 50 t
  P1b:
    name: Explosives of division 1.4
    fr: Explosibles de la division 1.4
    source: *part-1
    group: physical
    classes: [Expl. 1.4]
    lower_tier: 50 t
    upper_tier: 200 t
  P2:
    name: Flammable gases
    fr: Gaz inflammables
    source: *part-1
    group: physical
    classes: [Flam. Gas 1, Flam. Gas 1B, Flam. Gas 2, Pyr. Gas, Chem. Unst. Gas A, Chem. Unst. Gas B]
    lower_tier: 10 t
    upper_tier: 50 t
  P3a:
    name: Flammable aerosols with a flammable gas or a category 1 liquid
    fr: Aérosols inflammables avec gaz inflammable ou liquide de catégorie 1
    source: *part-1
    group: physical
    classes: [Aerosol 1, Aerosol 2]
    lower_tier: 150 t
    upper_tier: 500 t
  P3b:
    name: Other flammable aerosols
    fr: Autres aérosols inflammables
    source: *part-1
    group: physical
    lower_tier: 5000 t
    upper_tier: 50000 t
  P4:
    name: Oxidising gases
    fr: Gaz comburants
    source: *part-1
    group: physical
    classes: [Ox. Gas 1]
    lower_tier: 50 t
    upper_tier: 200 t
  P5a:
    name: Flammable liquids of category 1 or above their boiling point
    fr: Liquides inflammables de catégorie 1 ou au-dessus de leur point d'ébullition
    source: *part-1
    group: physical
    classes: [Flam. Liq. 1]
    lower_tier: 10 t
    upper_tier: 50 t
  P5b:
    name: Flammable liquids in hazardous process conditions
    fr: Liquides inflammables en conditions de procédé dangereuses
    source: *part-1
    group: physical
    lower_tier: 50 t
    upper_tier: 200 t
  P5c:
    name: Other flammable liquids
    fr: Autres liquides inflammables
    source: *part-1
    group: physical
    classes: [Flam. Liq. 2, Flam. Liq. 3]
    lower_tier: 5000 t
    upper_tier: 50000 t
  P6a:
    name: Self-reactives and organic peroxides of types A and B
    fr: Autoréactifs et peroxydes organiques de types A et B
    source: *part-1
    group: physical
    classes: [Self-react. A, Self-react. B, Org. Perox. A, Org. Perox. B]
    lower_tier: 10 t
    upper_tier: 50 t
  P6b:
    name: Self-reactives and organic peroxides of types C to F
    fr: Autoréactifs et peroxydes organiques de types C à F
    source: *part-1
    group: physical
    classes: [Self-react. C, Self-react. D, Self-react. E, Self-react. F,
      Org. Perox. C, Org. Perox. D, Org. Perox. E, Org. Perox. F]
    lower_tier: 50 t
    upper_tier: 200 t
  P7:
    name: Pyrophoric liquids and solids
    fr: Liquides et solides pyrophoriques
    source: *part-1
    group: physical
    classes: [Pyr. Liq. 1, Pyr. Sol. 1]
    lower_tier: 50 t
    upper_tier: 200 t
  P8:
    name: Oxidising liquids and solids
    fr: Liquides et solides comburants
    source: *part-1
    group: physical
    classes: [Ox. Liq. 1, Ox. Liq. 2, Ox. Liq. 3, Ox. Sol. 1, Ox. Sol. 2, Ox. Sol. 3]
    lower_tier: 50 t
    upper_tier: 200 t
  E1:
    name: Aquatic hazard, acute 1 or chronic 1
    fr: Danger aquatique, aigu 1 ou chronique 1
    source: *part-1
    group: environment
    classes: [Aquatic Acute 1, Aquatic Chronic 1]
    lower_tier: 100 t
    upper_tier: 200 t
  E2:
    name: Aquatic hazard, chronic 2
    fr: Danger aquatique, chronique 2
    source: *part-1
    group: environment
    classes: [Aquatic Chronic 2]
    lower_tier: 200 t
    upper_tier: 500 t
  O1:
    name: Reacts violently with water
    fr: Réagit violemment avec l'eau
    source: *part-1
    statements: [EUH014]
    lower_tier: 100 t
    upper_tier: 500 t
  O2:
    name: Gives off flammable gas with water, category 1
    fr: Dégage un gaz inflammable avec l'eau, catégorie 1
    source: *part-1
    classes: [Water-react. 1]
    lower_tier: 100 t
    upper_tier: 500 t
  O3:
    name: Gives off toxic gas with water
    fr: Dégage un gaz toxique avec l'eau
    source: *part-1
    statements: [EUH029]
    lower_tier: 50 t
    upper_tier: 200 t

# A substance says which entry it falls under, by its key `seveso`.
named:
  1:
    name: Ammonium nitrate fertiliser that can decompose by itself
    fr: Engrais au nitrate d'ammonium à décomposition autonome
    source: &part-2 Directive 2012/18/EU, Annex I, part 2
    lower_tier: 5000 t
    upper_tier: 10000 t
  2:
    name: Fertiliser-grade ammonium nitrate
    fr: Nitrate d'ammonium de qualité engrais
    source: *part-2
    lower_tier: 1250 t
    upper_tier: 5000 t
  3:
    name: Technical-grade ammonium nitrate
    fr: Nitrate d'ammonium de qualité technique
    source: *part-2
    lower_tier: 350 t
    upper_tier: 2500 t
  4:
    name: Off-specification ammonium nitrate
    fr: Nitrate d'ammonium hors spécifications
    source: *part-2
    lower_tier: 10 t
    upper_tier: 50 t
  5:
    name: Potassium nitrate fertiliser in prills or granules
    fr: Engrais au nitrate de potassium en granulés
    source: *part-2
    lower_tier: 5000 t
    upper_tier: 10000 t
  6:
    name: Potassium nitrate fertiliser in crystals
    fr: Engrais au nitrate de potassium en cristaux
    source: *part-2
    lower_tier: 1250 t
    upper_tier: 5000 t
  7:
    name: Arsenic(V) oxide, acid and salts
    fr: Oxyde, acide et sels d'arsenic(V)
    source: *part-2
    lower_tier: 1 t
    upper_tier: 2 t
  8:
    name: Arsenic(III) oxide, acid and salts
    fr: Oxyde, acide et sels d'arsenic(III)
    source: *part-2
    upper_tier: 100 kg
  9:
    name: Bromine
    fr: Brome
    source: *part-2
    lower_tier: 20 t
    upper_tier: 100 t
  10:
    name: Chlorine
    fr: Chlore
    source: *part-2
    lower_tier: 10 t
    upper_tier: 25 t
  11:
    name: Nickel oxides and sulphides as inhalable powder
    fr: Oxydes et sulfures de nickel en poudre inhalable
    source: *part-2
    upper_tier: 1 t
  12:
    name: Ethyleneimine
    fr: Éthylèneimine
    source: *part-2
    lower_tier: 10 t
    upper_tier: 20 t
  13:
    name: Fluorine
    fr: Fluor
    source: *part-2
    lower_tier: 10 t
    upper_tier: 20 t
  14:
    name: Formaldehyde at 90 % or more
    fr: Formaldéhyde à 90 % ou plus
    source: *part-2
    lower_tier: 5 t
    upper_tier: 50 t
  15:
    name: Hydrogen
    fr: Hydrogène
    source: *part-2
    lower_tier: 5 t
    upper_tier: 50 t
  16:
    name: Liquefied hydrogen chloride
    fr: Chlorure d'hydrogène liquéfié
    source: *part-2
    lower_tier: 25 t
    upper_tier: 250 t
    liquefied: true
  17:
    name: Lead alkyls
    fr: Plomb-alkyles
    source: *part-2
    lower_tier: 5 t
    upper_tier: 50 t
  18:
    name: Liquefied flammable gases and natural gas
    fr: Gaz inflammables liquéfiés et gaz naturel
    source: *part-2
    lower_tier: 50 t
    upper_tier: 200 t
    liquefied: true
    any_state: [natural-gas, lng, methane]
  19:
    name: Acetylene
    fr: Acétylène
    source: *part-2
    lower_tier: 5 t
    upper_tier: 50 t
  20:
    name: Ethylene oxide
    fr: Oxyde d'éthylène
    source: *part-2
    lower_tier: 5 t
    upper_tier: 50 t
  21:
    name: Propylene oxide
    fr: Oxyde de propylène
    source: *part-2
    lower_tier: 5 t
    upper_tier: 50 t
  22:
    name: Methanol
    fr: Méthanol
    source: *part-2
    lower_tier: 500 t
    upper_tier: 5000 t
  23:
    name: MOCA and its salts as powder
    fr: MOCA et ses sels en poudre
    source: *part-2
    upper_tier: 10 kg
  24:
    name: Methyl isocyanate
    fr: Isocyanate de méthyle
    source: *part-2
    upper_tier: 150 kg
  25:
    name: Oxygen
    fr: Oxygène
    source: *part-2
    lower_tier: 200 t
    upper_tier: 2000 t
  26:
    name: Toluene diisocyanates
    fr: Diisocyanates de toluène
    source: *part-2
    lower_tier: 10 t
    upper_tier: 100 t
  27:
    name: Phosgene
    fr: Phosgène
    source: *part-2
    lower_tier: 300 kg
    upper_tier: 750 kg
  28:
    name: Arsine
    fr: Arsine
    source: *part-2
    lower_tier: 200 kg
    upper_tier: 1 t
  29:
    name: Phosphine
    fr: Phosphine
    source: *part-2
    lower_tier: 200 kg
    upper_tier: 1 t
  30:
    name: Sulphur dichloride
    fr: Dichlorure de soufre
    source: *part-2
    upper_tier: 1 t
  31:
    name: Sulphur trioxide
    fr: Trioxyde de soufre
    source: *part-2
    lower_tier: 15 t
    upper_tier: 75 t
  32:
    name: Dioxins and furans as TCDD equivalent
    fr: Dioxines et furanes en équivalent TCDD
    source: *part-2
    upper_tier: 1 kg
  33:
    name: Listed carcinogens above 5 %
    fr: Cancérogènes listés à plus de 5 %
    source: *part-2
    lower_tier: 500 kg
    upper_tier: 2 t
  34:
    name: Petroleum products and alternative fuels
    fr: Produits pétroliers et carburants de substitution
    source: *part-2
    lower_tier: 2500 t
    upper_tier: 25000 t
  35:
    name: Anhydrous ammonia
    fr: Ammoniac anhydre
    source: *part-2
    lower_tier: 50 t
    upper_tier: 200 t
  36:
    name: Boron trifluoride
    fr: Trifluorure de bore
    source: *part-2
    lower_tier: 5 t
    upper_tier: 20 t
  37:
    name: Hydrogen sulphide
    fr: Sulfure d'hydrogène
    source: *part-2
    lower_tier: 5 t
    upper_tier: 20 t
  38:
    name: Piperidine
    fr: Pipéridine
    source: *part-2
    lower_tier: 50 t
    upper_tier: 200 t
  39:
    name: Pentamethyldiethylenetriamine
    fr: Pentaméthyldiéthylènetriamine
    source: *part-2
    lower_tier: 50 t
    upper_tier: 200 t
  40:
    name: 3-(2-Ethylhexyloxy)propylamine
    fr: 3-(2-Éthylhexyloxy)propylamine
    source: *part-2
    lower_tier: 50 t
    upper_tier: 200 t
  41:
    name: Sodium hypochlorite under 5 % of active chlorine
    fr: Hypochlorite de sodium à moins de 5 % de chlore actif
    source: *part-2
    lower_tier: 200 t
    upper_tier: 500 t
  42:
    name: Propylamine
    fr: Propylamine
    source: *part-2
    lower_tier: 500 t
    upper_tier: 2000 t
  43:
    name: tert-Butyl acrylate
    fr: Acrylate de tert-butyle
    source: *part-2
    lower_tier: 200 t
    upper_tier: 500 t
  44:
    name: 2-Methyl-3-butenenitrile
    fr: 2-Méthyl-3-butènenitrile
    source: *part-2
    lower_tier: 500 t
    upper_tier: 2000 t
  45:
    name: Dazomet
    fr: Dazomet
    source: *part-2
    lower_tier: 100 t
    upper_tier: 200 t
  46:
    name: Methyl acrylate
    fr: Acrylate de méthyle
    source: *part-2
    lower_tier: 500 t
    upper_tier: 2000 t
  47:
    name: 3-Methylpyridine
    fr: 3-Méthylpyridine
    source: *part-2
    lower_tier: 500 t
    upper_tier: 2000 t
  48:
    name: 1-Bromo-3-chloropropane
    fr: 1-Bromo-3-chloropropane
    source: *part-2
    lower_tier: 500 t
    upper_tier: 2000 t

sum_rule:
  name: Sums for health, physical and environmental hazards
  fr: Sommes des dangers pour la santé, physiques et pour l'environnement
  source: &annex Directive 2012/18/EU, Annex I

no_lower_tier:
  name: Named substance with no lower tier
  fr: Substance désignée sans seuil bas
  source: *annex
  flag: ours
  description: It enters the lower-tier sums with its upper-tier quantity.
  description_fr: Elle entre dans les sommes du seuil bas avec sa quantité du seuil haut.

named_in_other_hazards:
  name: Named substance in O1, O2 or O3
  fr: Substance désignée en O1, O2 ou O3
  source: *annex
  flag: ours
  description: It enters the total of that category with its own quantities.
  description_fr: Elle entre dans le total de cette catégorie avec ses propres quantités.

largest_quantity:
  name: Abnormal quantities count
  fr: Les quantités anormales comptent
  source: *annex
  flag: ours
  description: The larger of the normal and the abnormal quantity is taken, for unwanted substances too.
  description_fr: La plus grande des quantités normale et anormale est retenue, substances indésirables comprises.

lowest_boiling_point:
  name: Lowest boiling point of a flammable liquid of category 2 or 3
  fr: Point d'ébullition minimal d'un liquide inflammable de catégorie 2 ou 3
  source: *annex
  flag: ours
  description: Category 2 boils above 35 °C, and category 3 is taken to. Up to there, no boiling point is needed.
  description_fr: La catégorie 2 bout au-dessus de 35 °C, ce qui est admis pour la 3. Jusque-là, ce point est inutile.
  value: 35 °C
