# INERIS, Guide de mise en œuvre du principe ALARP sur les ICPE, DRA-14-141532-06175A, 2014.
# docs/france.md explains each entry.
format: causetree-criteria/1

class_limits:
  name: Probability classes
  fr: Classes de probabilité
  source: Arrêté du 29 septembre 2005
  flag: reconstructed
  description: E under 1e-5 a year, D under 1e-4, C under 1e-3, B under 1e-2, else A. The text was not available.
  description_fr: E sous 1e-5 par an, D sous 1e-4, C sous 1e-3, B sous 1e-2, sinon A. Le texte n'était pas disponible.
  value: [1e-5/yr, 1e-4/yr, 1e-3/yr, 1e-2/yr]

severity:
  name: Severity levels
  fr: Niveaux de gravité
  source: Arrêté du 29 septembre 2005, annexe 3
  sels: [0, 1, 10]
  sel: [0, 1, 10, 100]
  sei: [1, 10, 100, 1000]
  inclusive: {sels: [10], sei: [1, 10]}

grid:
  name: Risk grid
  fr: Grille MMR
  source: Circulaire du 10 mai 2010
  flag: reconstructed
  description: The text was not available.
  description_fr: Le texte n'était pas disponible.
  value:           # E           D           C           B           A
    disastrous:   [mmr-2,      no,         no,         no,         no]
    catastrophic: [mmr-1,      mmr-2,      no,         no,         no]
    important:    [mmr-1,      mmr-1,      mmr-2,      no,         no]
    serious:      [acceptable, acceptable, mmr-1,      mmr-2,      no]
    moderate:     [acceptable, acceptable, acceptable, acceptable, mmr-1]

new_site:
  name: Partial no for new sites
  fr: NON partiel des sites nouveaux
  source: Circulaire du 10 mai 2010
  flag: reconstructed
  description: It applies to a disastrous accident of class E. The text was not available.
  description_fr: Il vise un accident désastreux de classe E. Le texte n'était pas disponible.

most_in_mmr_2:
  name: Most accidents in MMR rank 2
  fr: Nombre maximal d'accidents en MMR rang 2
  source: Circulaire du 10 mai 2010
  flag: reconstructed
  description: More than five count as no; on an existing site, only those there by lethal effects. The text was not available.
  description_fr: Au-delà de cinq, ils valent NON ; sur un site existant, seuls comptent les effets létaux. Le texte n'était pas disponible.
  value: 5

discount_rate:
  name: Discount rate
  fr: Taux d'actualisation
  source: INERIS, Guide de mise en œuvre du principe ALARP sur les ICPE (2014), 3.1.2
  value: 10 %

lifetime:
  name: Default lifetime
  fr: Durée de vie par défaut
  source: INERIS, Guide de mise en œuvre du principe ALARP sur les ICPE (2014), 3.1.2
  value: 30 yr

cost_limits:
  name: Cost levels
  fr: Niveaux de coût
  source: INERIS, Guide de mise en œuvre du principe ALARP sur les ICPE (2014), tableau 1
  value: [10000 EUR, 50000 EUR, 250000 EUR, 1000000 EUR]

refined_grid:
  name: Refined grid
  fr: Grille affinée
  source: INERIS, Guide de mise en œuvre du principe ALARP sur les ICPE (2014), 3.2.3
  weights: [90, 9, 1]
  levels: [0.3, 1, 3, 10, 30, 100, 300, 1000, 3000]
  half_decade: 3.16

sels_spared:
  name: Benefit scale for SELS
  fr: Échelle d'avantages du SELS
  source: INERIS, Guide de mise en œuvre du principe ALARP sur les ICPE (2014), 3.3
  flag: reconstructed
  description: 0.1, 1, 5 and 10 people, inferred from annexes 2 and 6 and the examples. The figure was not available.
  description_fr: 0,1, 1, 5 et 10 personnes, d'après les annexes 2 et 6 et les exemples. La figure n'était pas disponible.
  value: [0.1, 1, 5, 10]

sel_spared:
  name: Benefit scale for SEL
  fr: Échelle d'avantages du SEL
  source: INERIS, Guide de mise en œuvre du principe ALARP sur les ICPE (2014), 3.3
  flag: reconstructed
  description: 1, 10, 50 and 100 people, inferred from annexes 2 and 6 and the examples. The figure was not available.
  description_fr: 1, 10, 50 et 100 personnes, d'après les annexes 2 et 6 et les exemples. La figure n'était pas disponible.
  value: [1, 10, 50, 100]

sei_spared:
  name: Benefit scale for SEI
  fr: Échelle d'avantages du SEI
  source: INERIS, Guide de mise en œuvre du principe ALARP sur les ICPE (2014), 3.3
  flag: reconstructed
  description: 10, 100, 500 and 1000 people, inferred from annexes 2 and 6 and the examples. The figure was not available.
  description_fr: 10, 100, 500 et 1000 personnes, d'après les annexes 2 et 6 et les exemples. La figure n'était pas disponible.
  value: [10, 100, 500, 1000]

decision_rule:
  name: Decision rule for class D
  fr: Règle de décision en classe D
  source: INERIS, Guide de mise en œuvre du principe ALARP sur les ICPE (2014), 3.4
  flag: read-as
  description: A benefit level equal to the cost level less one is enough, as in 4.2.5 and annex 2. Section 3.4 prints "greater than".
  description_fr: Un palier égal au niveau de coût moins un suffit, comme en 4.2.5 et à l'annexe 2. Le paragraphe 3.4 écrit « supérieur ».
