# Further measures under consideration. Every cost and every effect here is fictional.
#
# `verdict france` weighs each cost against the people spared. For an establishment, `verdict switzerland` shows which
# curves an option would move to another zone. An option with no `regime` is seen by both.

options:
  # A measure added to a tree: Causetree works out the effect on every accident that follows.
  level-switch:
    name: Independent level switch on V-301
    fr: Détecteur de niveau indépendant sur V-301
    investment: 40000 EUR
    running_cost: 1500 EUR
    adds: [{measure: LSHH-304, cause: V-301/overfill}]

  # An effect that is stated, accident by accident. What `after` leaves out stays as it is.
  loading-arm:
    name: Loading arm in place of the ammonia hose
    fr: Bras de dépotage à la place du flexible d'ammoniac
    regime: france
    investment: 180000 EUR
    running_cost: 4000 EUR
    cost_flows: [{year: 15, amount: 40000 EUR}]       # new swivel joints
    after:
      tanker-near-cloud: {frequency: 1.1e-5/yr}
      tanker-far-cloud: {frequency: 2.2e-7/yr}

  mound:
    name: New propane vessel under a mound of earth
    fr: Nouveau réservoir de propane sous talus
    regime: france
    investment: 2800000 EUR
    running_cost: 10000 EUR
    after:
      bleve-fireball: {exposed: {sels: 0, sel: 0, sei: 0}}

  # A protection that can fail: one time in ten, the accident is as before.
  drain-gate:
    name: Automatic gate on the outfall to the river
    fr: Vanne automatique sur le rejet à la rivière
    regime: switzerland
    investment: 60000 CHF
    lifetime: 15 yr
    pfd: 0.1
    after:
      river-pollution: {damage: {water_volume: 0 m3}}

# A proposed measure is written like any other. It stands in no tree, so nothing counts on it yet.
measures:
  LSHH-304:
    name: Level switch that stops the tanker's pump (proposed)
    fr: Détecteur de niveau arrêtant la pompe de la citerne (projet)
    type: sif
    pfd: 0.1
    basis: sil-1-pfd
    test_interval: 1 yr
    uses: [LS-304, contactor-304]
    fail_safe: [power]
    independence: Hard-wired from a nozzle of its own. It shares nothing with LT-301 or the safety PLC.
