# Two equal stocks of one solvent. Wallonia selects the one that stands near dangerous equipment, and not the other.
# Neither has a cause tree yet: a release may simply state its frequency.

subsystems:
  # 4 t is under its threshold of 10 t. But T-202 is 12 m away, so the coefficient S3 brings the threshold down to 1 t.
  T-203:
    name: Ethyl acetate tank
    fr: Cuve d'acétate d'éthyle
    description: Small double-walled tank of thinner, outside the solvent bund.
    section: solvents
    equipment: storage-tank
    material: stainless-steel
    temperature: 15 °C
    pressure: 0 barg
    volume: 5 m3
    position: [27 m, 0 m]
    radius: 1 m
    public_distance: 150 m
    contents:
      - {substance: ethyl-acetate, state: liquid, quantity: 4 t}
    releases:
      rupture:
        name: Failure of both walls
        fr: Ruine des deux parois
        examines: [rupture, liquid-leak, massive-release]
        category: flammable-liquid
        quantity: 4 t
        frequency: 5e-7/yr          # fictional
      gas-or-overflow:
        name: Gas leak, overflow or eruption
        fr: Fuite de gaz, débordement ou éruption
        examines: [gas-leak, overflow, eruption]
        impossible: It is cold and unpressurised, and overflows into its own outer wall.

  S-204:
    name: Drum store
    fr: Aire des fûts
    description: Open-sided shelter for drums of thinner, far from the tanks.
    section: solvents
    equipment: warehouse
    temperature: 15 °C
    position: [40 m, -70 m]
    public_distance: 90 m
    contents:
      - {substance: ethyl-acetate, state: liquid, quantity: 4 t}
    ruled_out:
      fire: A fire of every drum stays within the store's fire walls.

# Fictional figures. Wallonia accepts T-203 by the frequency of the event itself, whatever follows from it.
accidents:
  thinner-fire:
    name: Pool fire of ethyl acetate
    fr: Feu de nappe d'acétate d'éthyle
    release: T-203/rupture
    probability: 0.1
    phenomenon: pool-fire
    reach: 30 m
    domino_reach: 15 m
    exposed: {sei: 0}
    lethal_offsite: false
    damage: {injured: 1}
