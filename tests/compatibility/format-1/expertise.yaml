format: causetree-expertise/1

vocabulary:
  equipment:
    still: {name: Pot still, fr: Alambic, is_a: [reactor], features: [heated]}
  hazard-domain:
    carcinogenicity: {name: Carcinogenicity, fr: Cancérogénicité, hazards: [H350, H351]}

cause_sources:
  still-boils-dry:                        # a new id adds an entry
    name: A still boils dry
    fr: Marche à sec d'un alambic
    type: high-temperature
    description: The wall overheats once the liquid no longer covers it.
    questions: ["What stops the heating at low level?"]
    prevalence: occasional
    basis: Two events on this site.
    applies: {equipment: [still], substance: [flammable-liquid]}
    effect: Wall overheated
    causes:
      - {condition: Heating on, measures: [level-control]}
    releases: {large-leak: []}
  earthquake: {prevalence: frequent}      # a known id changes only the keys given
  snow-and-ice-load: {status: retired, basis: No snow here.}
