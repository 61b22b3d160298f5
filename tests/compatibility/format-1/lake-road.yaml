# A second, small study: 400 m of the lakeside road by which the tankers reach the works.
#
# The Swiss criteria weigh cost against benefit only for an existing network, such as a road, so the plant cannot show
# it. Try: causetree verdict switzerland lake-road.yaml --svg road.svg
#
# The study is model-written, and every figure in it is fictional. Do not reuse them.
format: causetree/1
name: Example lakeside road
fr: Route du lac (exemple)

regimes:
  switzerland:
    kind: existing-network
    # Fictional too. Take the real limits from figure 5 of the Critères d'appréciation relatifs à l'OPAM.
    check_limits:
      upper_line: {frequency: 1e-4/yr}
      lower_line: {frequency: 1e-6/yr}

# Each `segment` is 100 m. With no subsystems and no trees, the accidents state their frequencies.
# The bend is over the upper limit, but a risk study is required only where three segments in a row are.
accidents:
  straight:
    name: Tanker spill on the straight
    fr: Déversement dans la ligne droite
    segment: km-4.1
    frequency: 2e-5/yr
    damage: {water_area: 1.2 km2}
  bend:
    name: Tanker overturns in the bend
    fr: Renversement dans le virage
    segment: km-4.2
    frequency: 6e-5/yr
    damage: {water_area: 2 km2}
  bridge:
    name: Tanker spill on the bridge
    fr: Déversement sur le pont
    segment: km-4.3
    frequency: 2e-5/yr
    damage: {water_area: 1.5 km2}
  junction:
    name: Tanker fire at the junction
    fr: Feu de citerne au carrefour
    segment: km-4.4
    frequency: 3e-8/yr
    damage: {deaths: 10}

# A combination of measures is an option of its own.
options:
  barrier:
    name: Heavy crash barrier in the bend
    fr: Glissière renforcée dans le virage
    investment: 250000 CHF
    lifetime: 40 yr
    after:
      bend: {frequency: 1.5e-5/yr}
  basin:
    name: Kerbs and drains to a retention basin
    fr: Bordures et collecte vers un bassin de rétention
    investment: 1100000 CHF
    lifetime: 50 yr
    pfd: 0.2
    after:
      straight: {damage: {water_area: 0 km2}}
      bend: {damage: {water_area: 0 km2}}
      bridge: {damage: {water_area: 0 km2}}
  new-route:
    name: New road away from the shore
    fr: Nouveau tracé loin de la rive
    investment: 4000000 CHF
    lifetime: 80 yr
    after:
      straight: {frequency: 0/yr}
      bend: {frequency: 0/yr}
      bridge: {frequency: 0/yr}
