# Typical measures that limit the harm after a release. Model-written drafts.
format: causetree-expertise/1

measures:
  normally-closed-drain:
    name: Drain kept shut and opened only under watch
    fr: Vanne de vidange tenue fermée et ouverte seulement sous surveillance
    type: procedure

  ignition-control:
    name: Control of ignition sources, with traffic and hot work stopped on alarm
    fr: Maîtrise des sources d'inflammation, avec arrêt de la circulation et des travaux à chaud sur alarme
    type: mitigation

  protective-equipment:
    name: Protective clothing and breathing protection suited to the substance
    fr: Vêtements de protection et protection respiratoire adaptés à la substance
    type: mitigation

  escape-sets:
    name: Personal gas detectors and escape sets
    fr: Détecteurs de gaz individuels et masques de fuite
    type: mitigation

  safety-showers:
    name: Safety showers and eyewash close at hand
    fr: Douches de sécurité et lave-yeux à proximité
    type: mitigation

  first-aid:
    name: First aid and medical care prepared for these substances
    fr: Premiers secours et prise en charge médicale préparés pour ces substances
    type: mitigation

  exclusion-zone:
    name: People kept out of the danger zone
    fr: Personnes tenues hors de la zone de danger
    type: mitigation

  escape-routes:
    name: Escape routes in two directions
    fr: Voies d'évacuation dans deux directions
    type: mitigation

  blast-resistant-buildings:
    name: Occupied buildings sited or built for the blast
    fr: Bâtiments occupés implantés ou construits pour résister au souffle
    type: passive

  toxic-refuge:
    name: Gas-tight refuge with ventilation that stops on detection
    fr: Local de confinement dont la ventilation s'arrête sur détection
    type: mitigation

  public-warning:
    name: Siren and instructions for the neighbours
    fr: Sirène et consignes pour les riverains
    type: mitigation

  water-curtain:
    name: Water curtain, with its run-off collected
    fr: Rideau d'eau, avec récupération des eaux
    type: mitigation

  retention-basin:
    name: Retention basin for spills, storm water and fire water
    fr: Bassin de confinement des épandages, des eaux d'orage et des eaux d'extinction
    type: passive

  drain-shut-off:
    name: Shut-off of the drains and the site outfall
    fr: Obturation des égouts et du rejet du site
    type: mitigation

  sealed-paving:
    name: Tight paving with kerbs
    fr: Dallage étanche avec bordures
    type: passive

  spill-response:
    name: Spill team with absorbents, covers and pumps
    fr: Équipe d'intervention avec absorbants, bâches et pompes
    type: mitigation

  fire-brigade:
    name: Fire-fighting plan, with the water and foam that it needs
    fr: Plan de lutte contre l'incendie, avec l'eau et l'émulseur nécessaires
    type: mitigation

  exposure-cooling:
    name: Water cooling of exposed equipment
    fr: Refroidissement à l'eau des équipements exposés
    type: mitigation

  emergency-ventilation:
    name: Emergency ventilation started by detection
    fr: Ventilation d'urgence déclenchée par la détection
    type: mitigation

  emergency-stop:
    name: Emergency stop of the transfer from a safe place
    fr: Arrêt d'urgence du transfert depuis un endroit sûr
    type: mitigation

  open-layout:
    name: Open layout with little congestion
    fr: Implantation aérée et peu encombrée
    type: passive

  groundwater-monitoring:
    name: Monitoring wells with a plan for recovery
    fr: Piézomètres de surveillance avec plan de dépollution
    type: mitigation

  downstream-warning:
    name: Warning of the sewage works and of water users downstream
    fr: Alerte de la station d'épuration et des usagers de l'eau en aval
    type: mitigation

  spray-guards:
    name: Spray guards on flanges and seals
    fr: Écrans antiprojection sur les brides et les garnitures
    type: passive

  liquid-leak-detection:
    name: Liquid detection in the bund or sump, with alarm
    fr: Détection de liquide en cuvette ou en fosse, avec alarme
    type: mitigation

  drain-water-seals:
    name: Water seals in the drains
    fr: Siphons coupe-feu dans les égouts
    type: passive

  outer-containment:
    name: Site grading or an outer wall that holds a wave over the bund
    fr: Modelé du terrain ou mur extérieur retenant une vague passée par-dessus la cuvette
    type: passive

  stock-list:
    name: Current list of stocks, at hand for the responders
    fr: État des stocks à jour, à la disposition des secours
    type: procedure

  early-evacuation:
    name: Early, wide evacuation, responders included
    fr: Évacuation précoce et large, intervenants compris
    type: mitigation

  rim-seal-protection:
    name: Detection and extinguishing at the rim seal
    fr: Détection et extinction au joint de toit
    type: mitigation

  containment-building:
    name: Closed building with extraction to a scrubber
    fr: Bâtiment fermé avec extraction vers un laveur
    type: passive

  pool-covering:
    name: Covering of the pool with a compatible foam or sheet
    fr: Couverture de la nappe par une mousse ou une bâche compatible
    type: mitigation

  oxygen-monitoring:
    name: Oxygen or carbon dioxide monitors with an alarm outside the door
    fr: Détecteurs d'oxygène ou de dioxyde de carbone avec alarme à l'extérieur de la porte
    type: mitigation

  rescue-plan:
    name: Rescue by trained people with breathing apparatus only
    fr: Sauvetage réservé à des personnes formées, sous appareil respiratoire
    type: mitigation

  dry-agents:
    name: Dry absorbent and extinguishing agents, with water forbidden
    fr: Absorbants et agents extincteurs secs, avec interdiction de l'eau
    type: mitigation

  floating-booms:
    name: Floating booms and skimmers
    fr: Barrages flottants et écrémeurs
    type: mitigation

  flame-detection:
    name: Flame detectors or thermal cameras suited to the fuel
    fr: Détecteurs de flamme ou caméras thermiques adaptés au combustible
    type: mitigation
