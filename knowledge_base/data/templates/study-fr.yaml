format: causetree/1
name: NAME

# Un premier arbre, à remplacer par le vôtre. Ses valeurs sont les valeurs génériques du CCPS,
# et sa fréquence cible n'est qu'un exemple : chaque site fixe les siennes.

measures:                         # une entrée par mesure réelle
  LIC-1: {name: Régulation de niveau, type: control-loop, failure_rate: 0.1/an, uses: [LT-1, LV-1]}
  LSH-1: {name: Sécurité de niveau haut, type: sif, pfd: 0.01, test_interval: 1 an, uses: [LS-2, XV-2]}

subsystems:
  T-1:
    name: Bac d'exemple
    equipment: storage-tank
    material: carbon-steel
    temperature: 20 °C
    contents: [{substance: toluene, state: liquid, quantity: 20 t}]
    releases:
      epandage: {name: Épandage dans la cuvette, target: 1e-3/an}
    cause_sources:
      surremplissage:
        name: Surremplissage
        type: process-opening
        effect: Débordement par l'évent
        causes:                   # plusieurs causes forment un OU, sauf avec `gate: and`
          - {id: alimentation, condition: Le bac est alimenté, measures: [LIC-1]}
        measures: [LSH-1]         # entre la source de causes et son effet
        releases: {epandage: []}  # entre l'effet et chaque libération
