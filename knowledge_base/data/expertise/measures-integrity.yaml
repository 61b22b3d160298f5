# Typical measures against damage and unwanted openings that several topic files share. Model-written drafts.
format: causetree-expertise/1

measures:
  thickness-monitoring:
    name: Thickness readings with a remaining-life assessment
    fr: Mesures d'épaisseur avec calcul de la durée de vie résiduelle
    type: inspection

  support-wear-pads:
    name: Seal-welded pads or shoes at supports
    fr: Plaques d'usure ou patins à soudure étanche aux supports
    type: passive

  internal-coating:
    name: Internal coating of the exposed zone
    fr: Revêtement interne de la zone exposée
    type: passive

  crack-inspection:
    name: Crack detection at welds and stressed zones
    fr: Recherche de fissures aux soudures et dans les zones sous contrainte
    type: inspection

  stock-rotation:
    name: Stock rotation with a maximum storage time
    fr: Rotation des stocks avec durée maximale de stockage
    type: procedure

  packaging-check:
    name: Check that the packaging is sound and suits its contents
    fr: Vérification de l'état de l'emballage et de sa compatibilité avec le contenu
    type: procedure

  integrity-limits:
    name: Operating limits for integrity, followed by analysis and reported to inspection
    fr: Limites opératoires d'intégrité, suivies par analyse et signalées à l'inspection
    type: procedure

  dead-leg-register:
    name: Register of dead legs, with flushing or removal
    fr: Registre des bras morts, avec rinçage ou suppression
    type: procedure

  periodic-cleaning:
    name: Periodic removal of deposits
    fr: Élimination périodique des dépôts
    type: procedure

  thickness-scanning:
    name: Scanning or radiography of the whole suspect zone
    fr: Cartographie d'épaisseur ou radiographie de toute la zone suspecte
    type: inspection

  lay-up-procedure:
    name: Draining, drying and preservation after tests and during shutdowns
    fr: Vidange, séchage et conservation après épreuve et pendant les arrêts
    type: procedure

  alloy-verification:
    name: Alloy analysis of parts and welds as fitted
    fr: Identification de l'alliage des pièces et des soudures en place
    type: inspection

  welding-procedure:
    name: Welding procedure and filler qualified for the fluid
    fr: Mode opératoire de soudage et métal d'apport qualifiés pour le fluide
    type: procedure

  water-treatment:
    name: Water treatment with routine analysis
    fr: Traitement de l'eau avec analyses régulières
    type: procedure

  tube-inspection:
    name: Eddy-current or ultrasonic inspection of tubes
    fr: Contrôle des tubes par courants de Foucault ou par ultrasons
    type: inspection

  wash-water:
    name: Wash water at a checked rate and distribution
    fr: Eau de lavage à débit et répartition contrôlés
    type: other

  velocity-limit:
    name: Line sized to keep the velocity low
    fr: Ligne dimensionnée pour limiter la vitesse
    type: passive

  heat-tracing:
    name: Monitored heat tracing and insulation
    fr: Traçage et calorifuge surveillés
    type: other

  age-replacement:
    name: Replacement at a set age
    fr: Remplacement à échéance fixe
    type: inspection

  electrical-inspection:
    name: Electrical inspection with thermography
    fr: Contrôle des installations électriques avec thermographie
    type: inspection

  housekeeping:
    name: Prompt removal of spills, dust and combustible waste
    fr: Enlèvement rapide des épandages, des poussières et des déchets combustibles
    type: procedure

  leak-survey:
    name: Leak survey with prompt repair
    fr: Campagne de recherche de fuites avec réparation rapide
    type: inspection

  hose-check-before-use:
    name: Check of hose and coupling before each use
    fr: Contrôle du flexible et du raccord avant chaque utilisation
    type: procedure

  cold-spill-protection:
    name: Drip trays and cold-proof cladding on nearby steel
    fr: Bacs de récupération et protection cryogénique de l'acier voisin
    type: passive

  support-survey:
    name: Survey of supports, guides and anchors, hot and cold
    fr: Contrôle des supports, guides et ancrages, à chaud et à froid
    type: inspection

  cycle-counting:
    name: Count of cycles against the design fatigue life
    fr: Comptage des cycles par rapport à la durée de vie en fatigue
    type: procedure

  prove-empty:
    name: Proof of zero pressure and emptiness through a clear bleed
    fr: Preuve de l'absence de pression et de produit par une purge non bouchée
    type: procedure

  first-break-precautions:
    name: First opening made as if the line were full
    fr: Première ouverture réalisée comme si la ligne était pleine
    type: procedure

  double-block-and-bleed:
    name: Double block and bleed
    fr: Double sectionnement avec purge intermédiaire
    type: passive

  energy-lock-out:
    name: Lock-out of drives and valve actuators
    fr: Consignation des moteurs et des actionneurs de vannes
    type: procedure

  entry-permit:
    name: Entry permit with ventilation, continuous gas test and an attendant
    fr: Permis de pénétrer avec ventilation, mesure de gaz en continu et surveillant
    type: procedure

  transfer-checklist:
    name: Transfer checklist, followed by operator and driver together
    fr: Liste de contrôle du transfert, suivie ensemble par l'opérateur et le chauffeur
    type: procedure

  catch-tank:
    name: Knock-out drum or catch tank sized for the liquid
    fr: Ballon séparateur ou cuve de récupération dimensionné pour le liquide
    type: passive

  effluent-monitoring:
    name: Analyser on the outgoing water, with alarm and diversion
    fr: Analyseur sur l'eau rejetée, avec alarme et détournement
    type: alarm

  stock-reconciliation:
    name: Alarm or daily check on unexplained changes of level
    fr: Alarme ou contrôle quotidien des variations de niveau inexpliquées
    type: procedure

  safe-discharge-point:
    name: Discharge led to a flare, a scrubber or a safe height
    fr: Rejet dirigé vers une torche, un laveur ou une hauteur sûre
    type: passive
