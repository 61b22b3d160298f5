# The Walloon guide to the safety report: Spécifications relatives à la partie analytique.
# docs/wallonia.md explains each entry.
format: causetree-criteria/1

# A row holds the Seveso category of its id, or else the classes, statements, named entries, substances or CAS number
# that it lists. `s1` gives the limits of S1, which is 1 without them. `flammable` rows bring in S3.
reference_masses:
  H1:
    source: &masses Guide wallon du rapport de sécurité, partie analytique, 2.1.1 et 2.1.2
    masses: {solid: 1000 kg, liquid: 100 kg, gas: 10 kg}
    s1: [1, 10]
  H2:
    source: *masses
    masses: &toxic {solid: 10000 kg, liquid: 1000 kg, gas: 100 kg}
    s1: [1, 10]
  H3:
    source: *masses
    flag: read-as
    description: &merged The table's merged cells are read as giving it the masses of H2.
    description_fr: &merged-fr Les cellules fusionnées du tableau sont lues comme lui donnant les masses de H2.
    masses: *toxic
    s1: [1, 10]
  cmr:
    name: Mutagens 1, carcinogens and reproductive toxicants
    fr: Mutagènes 1, cancérogènes et reprotoxiques
    source: *masses
    flag: read-as
    description: *merged
    description_fr: *merged-fr
    classes: [Muta. 1, Carc. 1, Carc. 2, Repr. 1, Repr. 2, Lact.]
    masses: *toxic
    s1: [1, 10]
  eye-damage:
    name: Serious eye damage
    fr: Lésions oculaires graves
    source: *masses
    flag: read-as
    description: The table's merged cells are read as giving it the masses of H2. H314 includes eye damage.
    description_fr: Les cellules fusionnées sont lues comme lui donnant les masses de H2. H314 comprend ces lésions.
    classes: [Eye Dam. 1, Skin Corr. 1]
    masses: *toxic
    s1: [1, 10]
  harmful:
    name: Acute toxicity 4 by inhalation, eye irritation, organ toxicity 2 and 3
    fr: Toxicité aiguë 4 par inhalation, irritation oculaire, toxicité pour un organe 2 et 3
    source: *masses
    classes: [Acute Tox. 4 (inhalation), Eye Irrit. 2, STOT SE 2, STOT SE 3]
    masses: {solid: 100000 kg, liquid: 10000 kg, gas: 1000 kg}
    s1: [1, 10]
  P1a: {source: *masses, masses: {solid: 250 kg, liquid: 250 kg}}
  P1b: {source: *masses, masses: {solid: 250 kg, liquid: 250 kg}}
  EUH006:
    name: Explosive with or without air
    fr: Explosif avec ou sans air
    source: *masses
    statements: [EUH006]
    masses: {solid: 250 kg, liquid: 250 kg}
  P2: {source: *masses, flammable: true, masses: {liquid: 2500 kg, gas: 1000 kg}}
  P3a: {source: *masses, flammable: true, masses: {solid: 10000 kg, liquid: 10000 kg, gas: 10000 kg}}
  P3b: {source: *masses, flammable: true, masses: {solid: 100000 kg, liquid: 100000 kg, gas: 100000 kg}}
  P4: {source: *masses, masses: {gas: 10000 kg}}
  P5a: {source: *masses, flammable: true, masses: {liquid: 2500 kg, gas: 1000 kg}, s1: [0.1, 10]}
  P5b: {source: *masses, flammable: true, masses: {liquid: 10000 kg, gas: 1000 kg}, s1: [0.1, 10]}
  P5c: {source: *masses, flammable: true, masses: {liquid: 10000 kg, gas: 1000 kg}, s1: [0.1, 10]}
  P6a: {source: *masses, masses: {solid: 250 kg, liquid: 250 kg}}
  P6b: {source: *masses, masses: {solid: 500 kg, liquid: 500 kg}}
  P7: {source: *masses, flammable: true, masses: {solid: 1000 kg, liquid: 1000 kg}}
  P8: {source: *masses, masses: {solid: 10000 kg, liquid: 10000 kg}}
  EUH209:
    name: Can become highly flammable in use
    fr: Peut devenir facilement inflammable à l'usage
    source: *masses
    statements: [EUH209]
    flammable: true
    masses: {solid: 10000 kg, liquid: 10000 kg}
  flammable-solid:
    name: Flammable solids
    fr: Solides inflammables
    source: *masses
    classes: [Flam. Sol. 1, Flam. Sol. 2]
    flammable: true
    masses: {solid: 10000 kg}
  E1: &ecotoxic
    source: *masses
    flag: read-as
    description: E1 and E2 are read as one cell, in which the mass falls with the fish LC50 under 1 mg/l.
    description_fr: E1 et E2 sont lus comme une seule cellule, où la masse baisse avec la CL50 poisson sous 1 mg/l.
    masses: {solid: 1000 kg, liquid: 1000 kg, gas: 1000 kg}
    lc50: 1 mg/l
    s1: [1, 10]
  E2: *ecotoxic
  aquatic-chronic:
    name: Aquatic hazard, chronic 3 and 4
    fr: Danger aquatique, chronique 3 et 4
    source: *masses
    classes: [Aquatic Chronic 3, Aquatic Chronic 4]
    masses: {solid: 10000 kg, liquid: 10000 kg, gas: 10000 kg}
    s1: [1, 10]
  O1: {source: *masses, masses: {solid: 10000 kg, liquid: 10000 kg, gas: 10000 kg}}
  O2: {source: *masses, masses: {solid: 10000 kg, liquid: 10000 kg, gas: 10000 kg}}
  O3: {source: *masses, masses: {solid: 10000 kg, liquid: 1000 kg, gas: 100 kg}}
  water-reactive:
    name: Gives off flammable gas with water, category 2
    fr: Dégage un gaz inflammable avec l'eau, catégorie 2
    source: *masses
    classes: [Water-react. 2]
    masses: {solid: 10000 kg, liquid: 10000 kg}

  # The guide gives no limits of S1 for the rows below. They take those of explosives and oxidisers.
  nitrate-technical:
    name: Technical-grade ammonium nitrate
    fr: Nitrate d'ammonium de qualité technique
    source: *masses
    entries: [3]
    masses: {solid: 1000 kg, liquid: 1000 kg}
  nitrate-emulsion:
    name: Ammonium nitrate emulsion (UN 3375)
    fr: Émulsion de nitrate d'ammonium (ONU 3375)
    source: *masses
    substances: [ammonium-nitrate-emulsion]
    masses: {liquid: 400 kg}
  nitrate-off-spec:
    name: Off-specification ammonium nitrate
    fr: Nitrate d'ammonium hors spécifications
    source: *masses
    entries: [4]
    masses: {solid: 250 kg, liquid: 250 kg}
  nitrocellulose:
    name: Wetted or plasticised nitrocellulose (UN 2555 to 2557)
    fr: Nitrocellulose mouillée ou plastifiée (ONU 2555 à 2557)
    source: *masses
    cas: 9004-70-0
    masses: {solid: 1000 kg}
  nitrate-fertiliser:
    name: Ammonium nitrate fertilisers that pass the detonation test
    fr: Engrais au nitrate d'ammonium satisfaisant à l'essai de détonation
    source: *masses
    entries: [1, 2]
    masses: {solid: 10000 kg, liquid: 10000 kg}
  desensitised-1:
    name: Desensitised explosives 1
    fr: Explosibles désensibilisés 1
    source: *masses
    classes: [Desen. Expl. 1]
    masses: {solid: 1000 kg, liquid: 1000 kg}
  desensitised-2:
    name: Desensitised explosives 2
    fr: Explosibles désensibilisés 2
    source: *masses
    flag: read-as
    description: The guide prints 40000 kg for the liquid, which is more than for category 3. It is read as 4000 kg.
    description_fr: Le guide imprime 40000 kg pour le liquide, soit plus que pour la catégorie 3. Nous lisons 4000 kg.
    classes: [Desen. Expl. 2]
    masses: {solid: 4000 kg, liquid: 4000 kg}
  desensitised-3-4:
    name: Desensitised explosives 3 and 4
    fr: Explosibles désensibilisés 3 et 4
    source: *masses
    classes: [Desen. Expl. 3, Desen. Expl. 4]
    masses: {solid: 20000 kg, liquid: 20000 kg}

empty_cell:
  name: Empty cell of the table of masses
  fr: Case vide du tableau des masses
  source: *masses
  flag: ours
  description: It takes the lowest mass of its row.
  description_fr: Elle prend la plus petite masse de sa ligne.

always_selected_under:
  name: Named substances that always select their equipment
  fr: Substances désignées qui sélectionnent toujours leur équipement
  source: *masses
  value: 5 t

vaporisation:
  name: Coefficients S1, S2 and S
  fr: Coefficients S1, S2 et S
  source: &vaporisation Guide wallon du rapport de sécurité, partie analytique, 2.1.2
  decade: 100
  cold_divisor: 50
  limits: [0.1, 10]

s2_not_negative:
  name: S2 is never negative
  fr: S2 n'est jamais négatif
  source: *vaporisation
  flag: ours
  description: The formula would let a liquid that boils above 0 °C escape selection in a cold process.
  description_fr: La formule soustrairait à la sélection un liquide bouillant au-dessus de 0 °C dans un procédé froid.

proximity:
  name: Coefficient S3
  fr: Coefficient S3
  source: &proximity Guide wallon du rapport de sécurité, partie analytique, 2.1.3
  within: 50 m
  least: 0.1

proximity_repeats:
  name: How S3 is applied
  fr: Application de S3
  source: *proximity
  flag: ours
  description: To the lowest Mb of the equipment, shell to shell, and again until no more equipment is selected.
  description_fr: Au plus petit Mb de l'équipement, de paroi à paroi, et jusqu'à ce que plus rien ne soit sélectionné.

flow_time:
  name: Flow time of an open system
  fr: Durée d'écoulement d'un système ouvert
  source: Guide wallon du rapport de sécurité, partie analytique, 2
  value: 10 min

pollution_leaves_site:
  name: Pollution selects its equipment
  fr: Une pollution sélectionne son équipement
  source: Guide wallon du rapport de sécurité, partie analytique, 1 B et 2.1.4
  flag: ours
  description: The guide admits no reach for pollution, so it is taken to leave the site.
  description_fr: Le guide n'admet pas de portée pour une pollution ; elle est donc réputée sortir du site.

# Terms of the vocabulary. The last two lists say which equipment has a heat-exchange surface.
feared_events:
  name: Feared events to examine
  fr: Événements redoutés à examiner
  source: Guide wallon du rapport de sécurité, partie analytique, 4
  always: [rupture, liquid-leak, gas-leak, overflow, eruption, massive-release]
  heat_exchange: [backflow, ingress]
  equipment: [heat-exchanger, evaporator, boiler]
  features: [heated, cooled, refrigerated]

slow_from:
  name: Shortest time that is slow
  fr: Plus court délai tenu pour lent
  source: Guide wallon du rapport de sécurité, partie analytique, 1.3 et 5.3
  flag: read-as
  description: The guide asks for several hours.
  description_fr: Le guide demande plusieurs heures.
  value: 2 h

frequency_limit:
  name: Frequency limit
  fr: Limite de fréquence
  source: Guide wallon du rapport de sécurité, partie analytique, 5.4.1 et 6.4.2
  value: 1e-6/yr

heat:
  name: Heat thresholds
  fr: Seuils thermiques
  source: &effects Guide wallon du rapport de sécurité, partie analytique, 5.2.1
  people: 6.4          # kW/m², as are the three for domino effects
  exposure: 20 s
  exponent: 0.75
  unprotected: 8
  protected_atmospheric: 32
  protected_pressurised: 44

overpressure:
  name: Overpressure thresholds
  fr: Seuils de surpression
  source: *effects
  people: 50           # mbar
  domino: 160

toxic:
  name: Haber's law
  fr: Loi de Haber
  source: *effects
  exponent: 3
  shortest: 10 min

long_exposure:
  name: Haber exponent beyond the longest known duration
  fr: Coefficient de Haber au-delà de la plus longue durée connue
  source: *effects
  flag: ours
  description: The guide corrects only for shorter exposures. An exponent of 1 keeps the dose constant.
  description_fr: Le guide ne corrige que les expositions plus courtes. Un coefficient de 1 garde la dose constante.
  value: 1

oxygen:
  name: Oxygen thresholds
  fr: Seuils d'oxygène
  source: *effects
  risk_zone: 25        # % in air
  immediate_danger: 35

bayes:
  name: Weight of a generic frequency
  fr: Poids d'une fréquence générique
  source: Guide wallon du rapport de sécurité, partie analytique, 5.4.1
  flag: ours
  description: The guide names no prior. A gamma prior of shape 0.5 weighs as much as half an observed failure.
  description_fr: Le guide ne fixe pas de loi a priori. Une loi gamma de forme 0,5 pèse autant qu'une demi-défaillance.
  value: 0.5

weakest_element:
  name: Confidence level of a safety chain
  fr: Niveau de confiance d'une chaîne de sécurité
  source: Guide wallon du rapport de sécurité, partie analytique, 6.4.3

level_pfd:
  name: PFD of a confidence level
  fr: PFD d'un niveau de confiance
  source: IEC 61508
  flag: reconstructed
  description: Each level divides the PFD by ten, as each SIL does. The standard was not available.
  description_fr: Chaque niveau divise la PFD par dix, comme chaque SIL. La norme n'était pas disponible.
  value: 0.1

blackout:
  name: Blackout review
  fr: Revue de black-out
  source: Guide wallon du rapport de sécurité, partie analytique, 5.5
