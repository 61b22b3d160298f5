# Attention points for passive measures and for mitigation. Model-written drafts.
format: causetree-expertise/1

measure_points:
  design-rating-still-true:
    name: Strength that is still there
    fr: Résistance toujours effective
    description: >-
      Does the rating hold for every connected part, at the temperature of the scenario and with today's wall thickness?
    description_fr: >-
      La résistance annoncée vaut-elle pour chaque élément raccordé, à la température du scénario et avec l'épaisseur
      actuelle ?
    type: inspection
    category: passive
    basis: General engineering knowledge of passive protection.
    status: draft

  bund-capacity:
    name: Bund volume and geometry
    fr: Volume et géométrie de la rétention
    description: >-
      Does it hold the largest spill with rain, foam and fire water? Can a jet or a wave pass over the wall, and does
      the wall stand being full?
    description_fr: >-
      Contient-elle le plus gros épandage avec la pluie, la mousse et l'eau d'extinction ? Un jet ou une vague peut-il
      franchir le muret, et celui-ci résiste-t-il une fois la cuvette pleine ?
    type: design-calculation
    category: passive
    basis: General engineering knowledge of passive protection.
    status: draft

  bund-tight-and-drained:
    name: Bund tight, empty and closed
    fr: Rétention étanche, vide et fermée
    description: >-
      Do the floor, the joints and the pipe crossings resist the product and a fire? Is rainwater checked and let out,
      and the valve closed again?
    description_fr: >-
      Le sol, les joints et les traversées résistent-ils au produit et au feu ? L'eau de pluie est-elle contrôlée puis
      évacuée, et la vanne refermée ?
    type: inspection
    category: passive
    basis: General engineering knowledge of passive protection.
    status: draft

  fire-barriers-intact:
    name: Fire walls and fireproofing intact
    fr: Murs coupe-feu et ignifuge en bon état
    description: >-
      Are they rated for this kind of fire and its duration? Look for new openings, doors held open, missing pieces and
      corrosion underneath.
    description_fr: >-
      Sont-ils prévus pour ce type de feu et sa durée ? Recherchez les nouvelles traversées, les portes bloquées
      ouvertes, les parties manquantes et la corrosion sous-jacente.
    type: inspection
    category: passive
    basis: General engineering knowledge of passive protection.
    status: draft

  orifice-in-place:
    name: Restriction still in place
    fr: Restriction toujours en place
    description: >-
      An orifice or a small pipe looks like a nuisance to someone who does not know its purpose. Is it tagged, measured
      for wear and impossible to leave out?
    description_fr: >-
      Un orifice ou une tuyauterie étroite passe pour une gêne auprès de qui en ignore le rôle. Est-il repéré, contrôlé
      en usure et impossible à oublier au remontage ?
    type: inspection
    category: passive
    basis: General engineering knowledge of passive protection.
    status: draft

  earthing-continuity:
    name: Continuity of earthing
    fr: Continuité de la mise à la terre
    description: >-
      Is resistance measured on hoses, clamps and removable parts, after painting and maintenance too? Earthing does not
      discharge an insulating liquid, powder or liner.
    description_fr: >-
      La résistance est-elle mesurée sur les flexibles, les pinces et les pièces démontables, y compris après peinture
      et travaux ? La mise à la terre ne décharge pas un liquide, une poudre ou un revêtement isolant.
    type: inspection
    category: passive
    basis: General engineering knowledge of passive protection.
    status: draft

  separation-kept-clear:
    name: Distances and segregation kept
    fr: Distances et séparations respectées
    description: Are pallets, parked tankers or site huts creeping into the space that the study counts as empty?
    description_fr: >-
      Des palettes, des citernes en stationnement ou des bungalows de chantier empiètent-ils sur l'espace que l'étude
      suppose vide ?
    type: organisation
    category: passive
    basis: General engineering knowledge of passive protection.
    status: draft

  detector-coverage:
    name: Detectors where the release will go
    fr: Détecteurs placés sur le trajet du rejet
    description: >-
      Are number, height and position chosen from the leak points, the density of the cold cloud and the air flow? What
      is the smallest leak that is surely seen?
    description_fr: >-
      Leur nombre, leur hauteur et leur position découlent-ils des points de fuite, de la densité du nuage froid et des
      courants d'air ? Quelle est la plus petite fuite détectée à coup sûr ?
    type: design-calculation
    category: mitigation
    basis: General engineering knowledge of detection and emergency systems.
    status: draft

  detector-calibration:
    name: Detectors tested with gas
    fr: Détecteurs testés au gaz
    description: >-
      Cells age and are poisoned without any sign. Are they tested with a suitable gas, through to the action that they
      start?
    description_fr: >-
      Les cellules vieillissent et s'empoisonnent sans aucun signe. Sont-elles testées avec un gaz approprié, jusqu'à
      l'action qu'elles déclenchent ?
    type: maintenance
    category: mitigation
    basis: General engineering knowledge of detection and emergency systems.
    status: draft

  isolation-limits-the-release:
    name: Quantity released before and after isolation
    fr: Quantité rejetée avant et après l'isolement
    description: >-
      Add the times to detect, decide and close, and what lies between the valves. Can they be worked from outside the
      cloud or the fire?
    description_fr: >-
      Additionnez les temps de détection, de décision et de fermeture, ainsi que le contenu entre les vannes. Peut-on
      les commander hors du nuage ou du feu ?
    type: design-calculation
    category: mitigation
    basis: General engineering knowledge of detection and emergency systems.
    status: draft

  fire-water-demand:
    name: Water and foam for the whole scenario
    fr: Eau et émulseur pour tout le scénario
    description: >-
      Are flow, pressure and stock enough for all systems running together, with the power off? Does the agent suit the
      product, and where does the run-off go?
    description_fr: >-
      Débit, pression et réserves suffisent-ils pour tous les systèmes en marche simultanée, sans électricité ? L'agent
      convient-il au produit, et où vont les eaux d'extinction ?
    type: design-calculation
    category: mitigation
    basis: General engineering knowledge of detection and emergency systems.
    status: draft

  deluge-wet-test:
    name: Test with water flowing
    fr: Essai en eau
    description: >-
      Only a real discharge shows blocked nozzles and dry patches. Is the system protected from frost, and the foam
      concentrate analysed?
    description_fr: >-
      Seul un arrosage réel révèle les buses bouchées et les zones sèches. Le réseau est-il protégé du gel, et
      l'émulseur analysé ?
    type: inspection
    category: mitigation
    basis: General engineering knowledge of detection and emergency systems.
    status: draft

  scrubber-emergency-duty:
    name: Scrubber or flare fit for the emergency flow
    fr: Laveur ou torche adapté au débit accidentel
    description: >-
      Can it take the peak rate, the total quantity and the heat? Is it always ready, with reagent at strength or pilots
      lit, during shutdowns too?
    description_fr: >-
      Peut-il absorber le débit de pointe, la quantité totale et la chaleur ? Est-il toujours prêt, réactif au titre ou
      veilleuses allumées, y compris pendant les arrêts ?
    type: design-calculation
    category: mitigation
    basis: General engineering knowledge of detection and emergency systems.
    status: draft

  emergency-response-drilled:
    name: Response drilled in real conditions
    fr: Intervention exercée en conditions réelles
    description: >-
      Has this scenario been played with the night crew and the public fire service? Compare the times measured with
      those that the study assumes.
    description_fr: >-
      Ce scénario a-t-il été joué avec l'équipe de nuit et les secours publics ? Comparez les temps mesurés à ceux que
      suppose l'étude.
    type: training
    category: mitigation
    basis: General engineering knowledge of detection and emergency systems.
    status: draft

  warning-and-shelter:
    name: Warning that reaches everyone in time
    fr: Alerte atteignant chacun à temps
    description: >-
      Can the alarm be heard everywhere, and do visitors and neighbours know whether to shelter or leave? Does the
      ventilation of the refuge stop?
    description_fr: >-
      L'alarme s'entend-elle partout, et visiteurs et riverains savent-ils s'il faut se confiner ou partir ? La
      ventilation du local de confinement s'arrête-t-elle ?
    type: instruction
    category: mitigation
    basis: General engineering knowledge of detection and emergency systems.
    status: draft
