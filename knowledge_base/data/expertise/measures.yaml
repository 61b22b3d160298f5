# Typical measures that many trees share; the more specific ones stand in the topic file that uses them. Model-written
# drafts. Trips are given SIL 1, the least that a safety function claims, and test intervals are left for the team.
format: causetree-expertise/1

measures:
  # Control loops: each follows the condition that it keeps in hand.
  pressure-control:
    name: Pressure control
    fr: Régulation de pression
    type: control-loop
    failure_rate: 0.1/yr
    basis: control-loop-failure

  pressure-regulator:
    name: Pressure regulator
    fr: Détendeur
    type: control-loop
    failure_rate: 0.1/yr
    basis: regulator-failure

  temperature-control:
    name: Temperature control
    fr: Régulation de température
    type: control-loop
    failure_rate: 0.1/yr
    basis: control-loop-failure

  level-control:
    name: Level control
    fr: Régulation de niveau
    type: control-loop
    failure_rate: 0.1/yr
    basis: control-loop-failure

  flow-control:
    name: Flow control
    fr: Régulation de débit
    type: control-loop
    failure_rate: 0.1/yr
    basis: control-loop-failure

  ratio-control:
    name: Ratio control of the feeds
    fr: Régulation du rapport des débits d'alimentation
    type: control-loop
    failure_rate: 0.1/yr
    basis: control-loop-failure

  ph-control:
    name: pH control
    fr: Régulation de pH
    type: control-loop
    failure_rate: 0.1/yr
    basis: control-loop-failure

  inerting-control:
    name: Inert gas blanketing control
    fr: Régulation de l'inertage
    type: control-loop
    failure_rate: 0.1/yr
    basis: control-loop-failure

  # Alarms: the PFD needs more than 15 minutes to act, and independence from the control loop.
  high-pressure-alarm:
    name: High-pressure alarm with operator response
    fr: Alarme de pression haute avec action de l'opérateur
    type: alarm
    pfd: 0.1
    basis: alarm-pfd

  low-pressure-alarm:
    name: Low-pressure alarm with operator response
    fr: Alarme de pression basse avec action de l'opérateur
    type: alarm
    pfd: 0.1
    basis: alarm-pfd

  high-temperature-alarm:
    name: High-temperature alarm with operator response
    fr: Alarme de température haute avec action de l'opérateur
    type: alarm
    pfd: 0.1
    basis: alarm-pfd

  low-temperature-alarm:
    name: Low-temperature alarm with operator response
    fr: Alarme de température basse avec action de l'opérateur
    type: alarm
    pfd: 0.1
    basis: alarm-pfd

  high-level-alarm:
    name: High-level alarm with operator response
    fr: Alarme de niveau haut avec action de l'opérateur
    type: alarm
    pfd: 0.1
    basis: alarm-pfd

  low-level-alarm:
    name: Low-level alarm with operator response
    fr: Alarme de niveau bas avec action de l'opérateur
    type: alarm
    pfd: 0.1
    basis: alarm-pfd

  low-flow-alarm:
    name: Low-flow alarm with operator response
    fr: Alarme de débit bas avec action de l'opérateur
    type: alarm
    pfd: 0.1
    basis: alarm-pfd

  high-oxygen-alarm:
    name: High-oxygen alarm with operator response
    fr: Alarme de teneur haute en oxygène avec action de l'opérateur
    type: alarm
    pfd: 0.1
    basis: alarm-pfd

  vibration-alarm:
    name: Vibration alarm with operator response
    fr: Alarme de vibrations avec action de l'opérateur
    type: alarm
    pfd: 0.1
    basis: alarm-pfd

  # Trips
  high-pressure-trip:
    name: High-pressure trip of the pressure source
    fr: Coupure de la source de pression sur pression haute
    type: sif
    pfd: 0.1
    basis: sil-1-pfd

  low-pressure-trip:
    name: Low-pressure trip
    fr: Mise en sécurité sur pression basse
    type: sif
    pfd: 0.1
    basis: sil-1-pfd

  high-temperature-trip:
    name: High-temperature trip of feed and heating
    fr: Coupure de l'alimentation et du chauffage sur température haute
    type: sif
    pfd: 0.1
    basis: sil-1-pfd

  low-temperature-trip:
    name: Low-temperature trip
    fr: Mise en sécurité sur température basse
    type: sif
    pfd: 0.1
    basis: sil-1-pfd

  high-level-trip:
    name: Independent high-level trip of the inflow
    fr: Coupure indépendante du remplissage sur niveau haut
    type: sif
    pfd: 0.1
    basis: sil-1-pfd

  low-level-trip:
    name: Independent low-level trip
    fr: Mise en sécurité indépendante sur niveau bas
    type: sif
    pfd: 0.1
    basis: sil-1-pfd

  low-flow-trip:
    name: Low-flow trip
    fr: Mise en sécurité sur débit bas
    type: sif
    pfd: 0.1
    basis: sil-1-pfd

  high-oxygen-trip:
    name: High-oxygen trip
    fr: Mise en sécurité sur teneur haute en oxygène
    type: sif
    pfd: 0.1
    basis: sil-1-pfd

  vibration-trip:
    name: Machine trip on high vibration
    fr: Arrêt de la machine sur vibrations hautes
    type: sif
    pfd: 0.1
    basis: sil-1-pfd

  # Relief, vents and mechanical devices
  relief-valve:
    name: Relief valve sized for this case
    fr: Soupape de sûreté dimensionnée pour ce cas
    type: relief-valve
    pfd: 0.01
    basis: relief-valve-pfd
    description: >-
      The PFD holds in clean service, for the cases that the sizing covers, and only if no valve that is closed in the
      scenario separates it from the equipment.
    description_fr: >-
      La PFD ne vaut que sur fluide propre, pour les cas couverts par le dimensionnement, et si aucune vanne fermée dans
      le scénario ne la sépare de l'équipement.

  thermal-relief-valve:
    name: Thermal relief valve
    fr: Soupape d'expansion thermique
    type: relief-valve
    pfd: 0.01
    basis: relief-valve-pfd

  pressure-vacuum-valve:
    name: Pressure and vacuum valve sized for this case
    fr: Soupape de respiration dimensionnée pour ce cas
    type: relief-valve
    pfd: 0.01
    basis: relief-valve-pfd

  rupture-disc:
    name: Rupture disc sized for this case
    fr: Disque de rupture dimensionné pour ce cas
    type: rupture-disc
    pfd: 0.01
    basis: rupture-disc-pfd

  open-vent:
    name: Open vent sized for this case
    fr: Évent libre dimensionné pour ce cas
    type: vent
    pfd: 0.01
    basis: open-vent-pfd

  emergency-vent:
    name: Emergency vent sized for this case
    fr: Évent d'urgence dimensionné pour ce cas
    type: vent
    pfd: 0.01
    basis: relief-valve-pfd

  overflow-line:
    name: Overflow line to a safe place
    fr: Trop-plein dirigé vers un endroit sûr
    type: vent
    pfd: 0.001
    basis: overflow-line-pfd
    description: The PFD holds for a line that takes the full inflow and has no valve or deposit to obstruct it.
    description_fr: La PFD vaut pour une ligne qui évacue tout le débit entrant, sans vanne ni dépôt pour l'obstruer.

  flame-arrester:
    name: End-of-line flame arrester
    fr: Arrête-flammes en bout de ligne
    type: flame-arrester
    pfd: 0.01
    basis: flame-arrester-pfd
    description: It stops a flame from outside, and does nothing against ignition inside the equipment.
    description_fr: >-
      Il arrête une flamme venue de l'extérieur, mais ne peut rien contre une inflammation à l'intérieur de
      l'équipement.

  explosion-panels:
    name: Explosion relief panels venting to a safe place
    fr: Évents d'explosion débouchant en un endroit sûr
    type: explosion-protection
    pfd: 0.01
    basis: explosion-panel-pfd

  check-valve:
    name: Check valve
    fr: Clapet anti-retour
    type: check-valve

  excess-flow-valve:
    name: Excess-flow valve
    fr: Clapet limiteur de débit
    type: mechanical-trip
    pfd: 0.1
    basis: mechanical-trip-pfd
    description: It closes on a full-bore break only, not on a leak below its closing flow.
    description_fr: Il ne se ferme que sur une rupture franche, pas sur une fuite inférieure à son débit de fermeture.

  breakaway-coupling:
    name: Self-sealing breakaway coupling
    fr: Raccord de rupture auto-obturant
    type: mechanical-trip
    pfd: 0.1
    basis: mechanical-trip-pfd

  # Passive measures
  pressure-rated-design:
    name: Design pressure above the highest pressure of this case
    fr: Pression de calcul supérieure à la pression maximale de ce cas
    type: passive

  vacuum-rated-design:
    name: Design for full vacuum
    fr: Conception pour le vide absolu
    type: passive

  resistant-material:
    name: Material chosen for the fluid and its upset conditions
    fr: Matériau choisi pour le fluide et ses conditions dégradées
    type: passive

  restriction-orifice:
    name: Restriction orifice limiting the flow
    fr: Orifice de restriction limitant le débit
    type: passive

  impact-barriers:
    name: Crash barriers and height gauges
    fr: Glissières de protection et gabarits de hauteur
    type: passive

  earthing-bonding:
    name: Earthing and bonding of all conductive parts
    fr: Mise à la terre et liaison équipotentielle de tous les éléments conducteurs
    type: passive

  ex-rated-equipment:
    name: Equipment certified for the hazardous zone
    fr: Matériel certifié pour la zone ATEX
    type: passive

  fireproofing:
    name: Fireproofing of shell and supports
    fr: Ignifugeage de l'enveloppe et des supports
    type: passive

  safety-distance:
    name: Separation distance
    fr: Distance d'éloignement
    type: passive

  fire-wall:
    name: Fire walls and fire doors
    fr: Murs et portes coupe-feu
    type: passive

  bund:
    name: Tight bund, kept drained
    fr: Cuvette de rétention étanche, maintenue vide
    type: passive
    pfd: 0.01
    basis: bund-pfd
    description: >-
      It limits the spread of a liquid. It does not stop vapour, a jet over the wall or the wave from a burst tank.
    description_fr: >-
      Elle limite l'épandage d'un liquide. Elle n'arrête ni les vapeurs, ni un jet par-dessus le muret, ni la vague d'un
      bac rompu.

  # Procedures and inspection
  work-permit:
    name: Permit to work with a check at the job site
    fr: Permis de travail avec vérification sur place
    type: procedure

  hot-work-permit:
    name: Hot-work permit with gas test and fire watch
    fr: Permis de feu avec mesure d'explosivité et surveillance
    type: procedure

  positive-isolation:
    name: Isolation by blinds or disconnection, locked and tagged
    fr: Consignation par platinage ou déconnexion, avec cadenas et étiquette
    type: procedure

  line-up-check:
    name: Independent check of the line-up before transfer
    fr: Vérification indépendante du lignage avant transfert
    type: procedure

  locked-valves:
    name: Valves locked in their safe position and listed in a register
    fr: Vannes cadenassées en position sûre et inscrites dans un registre
    type: procedure

  inert-purge:
    name: Purge with inert gas, proved by measurement
    fr: Balayage au gaz inerte, validé par une mesure
    type: procedure

  delivery-check:
    name: Check of papers and sample before unloading
    fr: Contrôle des documents et d'un échantillon avant dépotage
    type: procedure

  pre-start-up-check:
    name: Field check before start-up
    fr: Vérification sur le terrain avant démarrage
    type: procedure

  leak-test:
    name: Leak test before return to service
    fr: Essai d'étanchéité avant remise en service
    type: procedure

  change-review:
    name: Safety review of every change
    fr: Examen de sécurité de toute modification
    type: procedure

  operator-rounds:
    name: Operator rounds with a checklist
    fr: Rondes d'opérateur avec liste de contrôle
    type: procedure

  periodic-inspection:
    name: Periodic inspection aimed at this damage
    fr: Inspection périodique ciblée sur cette dégradation
    type: inspection

  preventive-maintenance:
    name: Preventive maintenance
    fr: Maintenance préventive
    type: inspection

  # Mitigation
  gas-detection:
    name: Gas detection with alarm
    fr: Détection de gaz avec alarme
    type: mitigation

  fire-detection:
    name: Fire detection with alarm
    fr: Détection incendie avec alarme
    type: mitigation

  remote-isolation:
    name: Remotely operated emergency isolation valves
    fr: Vannes d'isolement d'urgence commandées à distance
    type: mitigation

  emergency-depressuring:
    name: Emergency depressuring
    fr: Décompression d'urgence
    type: mitigation

  deluge:
    name: Water deluge
    fr: Déluge d'eau
    type: mitigation
    pfd: 0.1
    basis: deluge-pfd

  fixed-foam:
    name: Fixed foam system
    fr: Installation fixe d'extinction à mousse
    type: mitigation

  emergency-scrubber:
    name: Scrubber sized for the emergency flow
    fr: Laveur dimensionné pour le débit accidentel
    type: mitigation

  emergency-plan:
    name: Emergency plan with alert, shelter and evacuation
    fr: Plan d'urgence avec alerte, confinement et évacuation
    type: mitigation

  backup-power:
    name: Emergency power for safety-critical loads
    fr: Alimentation électrique de secours des équipements critiques
    type: other
