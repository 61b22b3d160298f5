# Generic orders of magnitude for LOPA. A typical cause or measure that carries a number names one of these in its
# `basis`. A site's own failure records come first, and a PFD holds only for a measure that is effective, independent
# and tested.
format: causetree-expertise/1

typical_values:
  control-loop-failure:
    name: Failure of a control loop
    fr: Défaillance d'une boucle de régulation
    frequency: 0.1/yr
    basis: >-
      CCPS guidelines on initiating events and protection layers, as quoted in CCPS's RAST workbook; taken at second
      hand, not checked against the books.
    status: draft

  regulator-failure:
    name: Failure of a pressure regulator
    fr: Défaillance d'un détendeur
    frequency: 0.1/yr
    basis: >-
      CCPS guidelines on initiating events and protection layers, as quoted in CCPS's RAST workbook; taken at second
      hand, not checked against the books.
    status: draft

  pump-failure:
    name: Failure of a pump
    fr: Défaillance d'une pompe
    frequency: 0.1/yr
    basis: >-
      CCPS guidelines on initiating events and protection layers, as quoted in CCPS's RAST workbook; taken at second
      hand, not checked against the books.
    status: draft

  utility-loss:
    name: Loss of a utility
    fr: Perte d'une utilité
    frequency: 0.1/yr
    basis: >-
      CCPS guidelines on initiating events and protection layers, as quoted in CCPS's RAST workbook; taken at second
      hand, not checked against the books.
    status: draft

  hose-failure:
    name: Failure of a hose
    fr: Défaillance d'un flexible
    frequency: 0.1/yr
    basis: >-
      CCPS guidelines on initiating events and protection layers, as quoted in CCPS's RAST workbook; taken at second
      hand, not checked against the books.
    status: draft

  frequent-task-error:
    name: Human error in a frequent task (more than once a quarter)
    fr: Erreur humaine dans une tâche fréquente (plus d'une fois par trimestre)
    frequency: 0.1/yr
    basis: >-
      CCPS guidelines on initiating events and protection layers, as quoted in CCPS's RAST workbook; taken at second
      hand, not checked against the books.
    status: draft

  rare-task-error:
    name: Human error in a rare task (once a quarter or less)
    fr: Erreur humaine dans une tâche rare (une fois par trimestre au maximum)
    frequency: 0.01/yr
    basis: >-
      CCPS guidelines on initiating events and protection layers, as quoted in CCPS's RAST workbook; taken at second
      hand, not checked against the books.
    status: draft

  seal-failure:
    name: Failure of a single mechanical seal
    fr: Défaillance d'une garniture mécanique simple
    frequency: 0.01/yr
    basis: >-
      CCPS guidelines on initiating events and protection layers, as quoted in CCPS's RAST workbook; taken at second
      hand, not checked against the books.
    status: draft

  control-loop-pfd:
    name: Independent control loop used as a protection layer
    fr: Boucle de régulation indépendante utilisée comme couche de protection
    pfd: 0.1
    basis: >-
      PLANOP, Méthodologie pour l'exécution d'analyses des libérations (SPF Emploi, Belgium, 2005), table 6.1, which
      gives a range of 0.1 to 0.01. The CCPS guidelines, as quoted in CCPS's RAST workbook, give the same value.
    status: draft

  alarm-pfd:
    name: Alarm with more than 15 minutes for the operator to act
    fr: Alarme laissant plus de 15 minutes à l'opérateur pour agir
    pfd: 0.1
    basis: >-
      CCPS guidelines on initiating events and protection layers, as quoted in CCPS's RAST workbook; taken at second
      hand, not checked against the books.
    status: draft

  human-action-pfd:
    name: Human action with at least 10 minutes to act
    fr: Intervention humaine disposant d'au moins 10 minutes
    pfd: 0.1
    basis: >-
      PLANOP, Méthodologie pour l'exécution d'analyses des libérations (SPF Emploi, Belgium, 2005), table 6.1, which
      gives a range of 1 to 0.1 with 10 minutes to act and 0.1 to 0.01 with 40 minutes. With only 10 minutes, 0.1 is the
      best end of the range.
    status: draft

  deluge-pfd:
    name: Water deluge
    fr: Déluge d'eau
    pfd: 0.1
    basis: >-
      CCPS guidelines on initiating events and protection layers, as quoted in CCPS's RAST workbook; taken at second
      hand, not checked against the books.
    status: draft

  mechanical-trip-pfd:
    name: Mechanical trip
    fr: Déclencheur mécanique
    pfd: 0.1
    basis: >-
      CCPS guidelines on initiating events and protection layers, as quoted in CCPS's RAST workbook; taken at second
      hand, not checked against the books.
    status: draft

  sil-1-pfd:
    name: Safety instrumented function, SIL 1
    fr: Fonction instrumentée de sécurité, SIL 1
    pfd: 0.1
    basis: >-
      PLANOP, Méthodologie pour l'exécution d'analyses des libérations (SPF Emploi, Belgium, 2005), table 6.1, which
      gives a range of 0.1 to 0.01. The CCPS guidelines, as quoted in CCPS's RAST workbook, give the same value.
    status: draft

  sil-2-pfd:
    name: Safety instrumented function, SIL 2
    fr: Fonction instrumentée de sécurité, SIL 2
    pfd: 0.01
    basis: >-
      PLANOP, Méthodologie pour l'exécution d'analyses des libérations (SPF Emploi, Belgium, 2005), table 6.1, which
      gives a range of 0.01 to 0.001. The CCPS guidelines, as quoted in CCPS's RAST workbook, give the same value.
    status: draft

  sil-3-pfd:
    name: Safety instrumented function, SIL 3
    fr: Fonction instrumentée de sécurité, SIL 3
    pfd: 0.001
    basis: >-
      PLANOP, Méthodologie pour l'exécution d'analyses des libérations (SPF Emploi, Belgium, 2005), table 6.1, which
      gives a range of 0.001 to 0.0001. The CCPS guidelines, as quoted in CCPS's RAST workbook, give the same value.
    status: draft

  relief-valve-pfd:
    name: Relief valve in clean service
    fr: Soupape de sûreté sur fluide propre
    pfd: 0.01
    basis: >-
      PLANOP, Méthodologie pour l'exécution d'analyses des libérations (SPF Emploi, Belgium, 2005), table 6.1, which
      gives a range of 0.1 to 0.00001. The CCPS guidelines, as quoted in CCPS's RAST workbook, give the same value for
      clean service.
    status: draft

  rupture-disc-pfd:
    name: Rupture disc in clean service
    fr: Disque de rupture sur fluide propre
    pfd: 0.01
    basis: >-
      PLANOP, Méthodologie pour l'exécution d'analyses des libérations (SPF Emploi, Belgium, 2005), table 6.1, which
      gives a range of 0.1 to 0.00001. The CCPS guidelines, as quoted in CCPS's RAST workbook, give the same value for
      clean service.
    status: draft

  dual-relief-pfd:
    name: Two independent relief devices
    fr: Deux organes de décharge indépendants
    pfd: 0.001
    basis: >-
      CCPS guidelines on initiating events and protection layers, as quoted in CCPS's RAST workbook; taken at second
      hand, not checked against the books.
    status: draft

  open-vent-pfd:
    name: Open vent
    fr: Évent libre
    pfd: 0.01
    basis: >-
      PLANOP, Méthodologie pour l'exécution d'analyses des libérations (SPF Emploi, Belgium, 2005), table 6.1, which
      gives a range of 0.01 to 0.001.
    status: draft

  overflow-line-pfd:
    name: Unobstructed overflow line
    fr: Trop-plein sans obstacle
    pfd: 0.001
    basis: >-
      CCPS guidelines on initiating events and protection layers, as quoted in CCPS's RAST workbook; taken at second
      hand, not checked against the books.
    status: draft

  bund-pfd:
    name: Bund that is kept drained
    fr: Cuvette de rétention maintenue vide
    pfd: 0.01
    basis: >-
      CCPS guidelines on initiating events and protection layers, as quoted in CCPS's RAST workbook; taken at second
      hand, not checked against the books.
    status: draft

  flame-arrester-pfd:
    name: Flame or detonation arrester
    fr: Arrête-flammes ou arrête-détonation
    pfd: 0.01
    basis: >-
      PLANOP, Méthodologie pour l'exécution d'analyses des libérations (SPF Emploi, Belgium, 2005), table 6.1, which
      gives a range of 0.1 to 0.001. The CCPS guidelines, as quoted in CCPS's RAST workbook, give the same value for an
      end-of-line arrester.
    status: draft

  explosion-panel-pfd:
    name: Explosion relief panels
    fr: Évents d'explosion
    pfd: 0.01
    basis: >-
      CCPS guidelines on initiating events and protection layers, as quoted in CCPS's RAST workbook; taken at second
      hand, not checked against the books.
    status: draft
