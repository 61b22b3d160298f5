# The boiler's standby fuel. It shows an accident that reaches the public, but slowly enough to move them away.

subsystems:
  T-501:
    name: Heavy fuel oil tank
    fr: Bac de fioul lourd
    description: Heated fixed-roof tank in a bund of its own, kept full in case the propane runs out.
    section: fuel
    equipment: storage-tank
    material: carbon-steel
    features: [heated, insulated]
    temperature: 50 °C
    pressure: 0 barg
    volume: 110 m3
    position: [170 m, -40 m]
    radius: 2.2 m
    public_distance: 70 m
    contents:
      - {substance: heavy-fuel-oil, state: liquid, quantity: 100 t}
      - {substance: water, state: liquid, unwanted: true, comment: From a leaking steam coil}
    releases:
      tank-fire:
        name: Fire that opens the roof
        fr: Incendie avec ouverture du toit
        category: flammable-liquid
        quantity: 100 t
        frequency: 3e-5/yr          # fictional
        examines: [eruption, rupture, liquid-leak, overflow, ingress, massive-release]
        steps:
          - id: boil-over
            name: The fire is not put out, and the tank boils over
            fr: Le feu n'est pas éteint, jusqu'au boil-over
            type: impact
            probability: 0.2
            basis: fictional
      gas-or-backflow:
        name: Gas leak, or oil in the steam
        fr: Fuite de gaz, ou fioul dans la vapeur
        examines: [gas-leak, backflow]
        impossible: The oil gives off almost no vapour, and the coil drains to the bund.
    ruled_out:
      pollution: The oil sets as it cools, inside a sealed bund.

# Fictional figures. Wallonia accepts T-501 because what reaches the public is slow.
accidents:
  oil-tank-fire:
    name: Fire of the fuel oil tank
    fr: Feu du bac de fioul
    release: T-501/tank-fire
    probability: 1
    phenomenon: pool-fire
    reach: 20 m
    domino_reach: 8 m
    exposed: {sei: 0}
    lethal_offsite: false
    damage: {deaths: 0}
  oil-boil-over:
    name: Boil-over of the fuel oil tank
    fr: Boil-over du bac de fioul
    release: T-501/tank-fire
    step: boil-over
    phenomenon: boil-over
    reach: 110 m
    domino_reach: 50 m
    slow: The hot layer needs over five hours to reach the water, and the road is closed within one.
    exposed: {sels: 0, sel: 0, sei: 8}
    lethal_offsite: true
    damage: {deaths: 0, injured: 4}
