# The phenomena that a substance's hazards call for. docs/incomplete.md explains how they are asked for and settled.
format: causetree-criteria/1

toxic:
  name: Hazards that call for a toxic cloud
  fr: Dangers qui appellent un nuage toxique
  source: &guide Guide wallon du rapport de sécurité, partie analytique, 1 B et 6.4.2
  flag: ours
  description: &ours The guide names the phenomena, but not the hazard classes that lead to each.
  description_fr: &ours-fr Le guide cite les phénomènes, mais pas les classes de danger qui y mènent.
  classes: [Acute Tox. 1, Acute Tox. 2, Acute Tox. 3 (inhalation), STOT SE 1]
  statements: [EUH029]
  answered_by: [toxic-cloud]

fire:
  name: Hazards that call for a fire or an explosion
  fr: Dangers qui appellent un incendie ou une explosion
  source: *guide
  flag: ours
  description: *ours
  description_fr: *ours-fr
  classes: [Unst. Expl., Expl. 1.1, Expl. 1.2, Expl. 1.3, Expl. 1.4, Expl. 1.5, Expl. 1.6,
            Desen. Expl. 1, Desen. Expl. 2, Desen. Expl. 3, Desen. Expl. 4,
            Flam. Gas 1, Flam. Gas 1B, Flam. Gas 2, Pyr. Gas, Chem. Unst. Gas A, Chem. Unst. Gas B,
            Aerosol 1, Aerosol 2, Flam. Liq. 1, Flam. Liq. 2, Flam. Liq. 3, Flam. Sol. 1, Flam. Sol. 2,
            Self-react. A, Self-react. B, Self-react. C, Self-react. D, Self-react. E, Self-react. F,
            Org. Perox. A, Org. Perox. B, Org. Perox. C, Org. Perox. D, Org. Perox. E, Org. Perox. F,
            Pyr. Liq. 1, Pyr. Sol. 1, Water-react. 1, Water-react. 2,
            Ox. Liq. 1, Ox. Liq. 2, Ox. Liq. 3, Ox. Sol. 1, Ox. Sol. 2, Ox. Sol. 3]
  statements: [EUH006, EUH014]
  answered_by: [fire, pool-fire, jet-fire, flash-fire, fireball, boil-over, vce, explosion]

pollution:
  name: Hazards that call for a pollution
  fr: Dangers qui appellent une pollution
  source: *guide
  flag: ours
  description: *ours
  description_fr: *ours-fr
  classes: [Aquatic Acute 1, Aquatic Chronic 1, Aquatic Chronic 2, Aquatic Chronic 3, Aquatic Chronic 4]
  answered_by: [pollution]
