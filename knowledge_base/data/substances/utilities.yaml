format: causetree-substances/1

frequent: [water, air, lubricant, nitrogen, oxygen]

substances:
  water: {name: Water, fr: Eau, classes: [Not classified], groups: [water]}
  air: {name: Air, classes: [Not classified], groups: [air]}
  lubricant: {name: Lubricant, fr: Lubrifiant, generic: true, groups: [saturated-hydrocarbon]}
  nitrogen: {name: Nitrogen, fr: Azote, hazards: [H280], groups: [inert], traits: [asphyxiant]}
  oxygen: {name: Oxygen, fr: Oxygène, hazards: [H270], seveso: [25], groups: [strong-oxidiser]}
  chlorine: {name: Chlorine, fr: Chlore, hazards: [H270, H331, H400], seveso: [10], boiling_point: -34 °C}
  ammonia: {name: Ammonia, fr: Ammoniac, hazards: [H221, H331, H314, H400], seveso: [35], boiling_point: -33 °C}
