# Attention points for an installation as a whole. Model-written drafts.
format: causetree-expertise/1

installation_points:
  safer-substances:
    name: Less hazardous substances
    fr: Substances moins dangereuses
    description: >-
      Could a less toxic, less flammable or more dilute substance do the job? Include solvents, refrigerants and heating
      fluids, and record why an option was refused.
    description_fr: >-
      Une substance moins toxique, moins inflammable ou plus diluée conviendrait-elle ? Incluez les solvants, les
      frigorigènes et les caloporteurs, et notez pourquoi une option a été écartée.
    basis: General engineering knowledge of inherently safer design.
    status: draft

  smaller-inventories:
    name: Smaller inventories
    fr: Réduction des quantités
    description: >-
      What sets the size of each stock and hold-up? Could a hazardous intermediate be used as it is made, without simply
      moving the risk to more deliveries?
    description_fr: >-
      Qu'est-ce qui fixe la taille de chaque stock et de chaque en-cours ? Un intermédiaire dangereux pourrait-il être
      consommé à mesure qu'il est produit, sans simplement reporter le risque sur des livraisons plus nombreuses ?
    basis: General engineering knowledge of inherently safer design.
    status: draft

  milder-process-route:
    name: Milder process and storage conditions
    fr: Conditions de procédé et de stockage moins sévères
    description: >-
      Could lower pressure or temperature, refrigerated storage, or dosing in place of a full charge reduce the energy
      available?
    description_fr: >-
      Une pression ou une température plus basse, un stockage réfrigéré ou une coulée au lieu d'un chargement complet
      réduiraient-ils l'énergie disponible ?
    basis: General engineering knowledge of inherently safer design.
    status: draft

  simpler-plant:
    name: Fewer connections and leak points
    fr: Moins de liaisons et de points de fuite
    description: >-
      Which cross-connections, hoses, bypasses, flanges and bottom outlets could be done without? Each is a way to leak
      or to make a mistake.
    description_fr: >-
      De quelles interconnexions, flexibles, bipasses, brides et sorties en fond pourrait-on se passer ? Chacun est une
      occasion de fuite ou d'erreur.
    basis: General engineering knowledge of inherently safer design.
    status: draft

  spacing-between-units:
    name: Spacing and congestion
    fr: Espacement et encombrement
    description: >-
      Can a fire or explosion in one unit reach storage or the next unit? Dense pipework, and even rows of trees, make a
      vapour cloud explosion stronger.
    description_fr: >-
      Un incendie ou une explosion dans une unité peut-il atteindre les stockages ou l'unité voisine ? Des tuyauteries
      denses, et même des rangées d'arbres, renforcent l'explosion d'un nuage.
    basis: General engineering knowledge of plant layout and siting.
    status: draft

  occupied-buildings:
    name: Control rooms and occupied buildings
    fr: Salles de contrôle et bâtiments occupés
    description: >-
      Do they protect people from the blast, heat and gas that can reach them? Who works there without needing to, in
      temporary huts too?
    description_fr: >-
      Protègent-ils leurs occupants du souffle, de la chaleur et des gaz qui peuvent les atteindre ? Qui y travaille
      sans nécessité, y compris dans des bungalows provisoires ?
    basis: General engineering knowledge of plant layout and siting.
    status: draft

  people-around-the-site:
    name: People around the site
    fr: Population autour du site
    description: >-
      Which homes, schools, hospitals and routes lie within the effect distances? How does the site learn of new
      building plans?
    description_fr: >-
      Quels logements, écoles, hôpitaux et voies de circulation se trouvent dans les distances d'effets ? Comment le
      site est-il informé des nouveaux projets de construction ?
    basis: General engineering knowledge of plant layout and siting.
    status: draft

  hazards-from-outside:
    name: Hazards from neighbours and transport routes
    fr: Dangers venant des voisins et des voies de transport
    description: >-
      What can nearby plants, pipelines, roads, railways, ships, aircraft or wind turbines do to the installation? Are
      scenarios and alerts exchanged with the neighbours?
    description_fr: >-
      Que peuvent causer à l'installation les usines, canalisations, routes, voies ferrées, navires, aéronefs ou
      éoliennes proches ? Échange-t-on scénarios et alertes avec les voisins ?
    basis: General engineering knowledge of plant layout and siting.
    status: draft

  natural-hazards:
    name: Natural hazards
    fr: Aléas naturels
    description: >-
      Which floods, earthquakes, storms, frosts, heat waves, wildfires and ground movements are credible over the
      plant's life? Assume that utilities and outside help fail at the same time.
    description_fr: >-
      Quels séismes, inondations, tempêtes, gels, canicules, feux de végétation et mouvements de terrain sont crédibles
      sur la vie de l'installation ? Supposez que les utilités et les secours extérieurs manquent en même temps.
    basis: General engineering knowledge of plant layout and siting.
    status: draft

  pathways-to-the-environment:
    name: Pathways to water and soil
    fr: Voies de transfert vers l'eau et le sol
    description: >-
      Follow a spill through drains, trenches and the ground. Which rivers, wells and protected areas does it reach, and
      where can it be stopped?
    description_fr: >-
      Suivez un épandage dans les égouts, les caniveaux et le sol. Quels cours d'eau, captages et zones protégées
      atteint-il, et où peut-on l'arrêter ?
    basis: General engineering knowledge of plant layout and siting.
    status: draft

  traffic-and-waiting-loads:
    name: Site traffic and waiting loads
    fr: Circulation interne et chargements en attente
    description: >-
      Do routes keep vehicles away from pipework and hazardous zones? Where do full tankers and wagons wait, and are
      they counted in the study?
    description_fr: >-
      Les itinéraires tiennent-ils les véhicules à l'écart des tuyauteries et des zones dangereuses ? Où attendent les
      citernes et wagons pleins, et sont-ils comptés dans l'étude ?
    basis: General engineering knowledge of plant layout and siting.
    status: draft

  access-and-escape:
    name: Access and escape
    fr: Accès et évacuation
    description: >-
      Can every workplace be left, and every unit be reached by the fire service, by two routes whatever the wind?
    description_fr: >-
      Peut-on quitter chaque poste de travail, et les secours atteindre chaque unité, par deux itinéraires quel que soit
      le vent ?
    basis: General engineering knowledge of plant layout and siting.
    status: draft

  zoning-and-ignition-sources:
    name: Hazardous zones and ignition sources
    fr: Zonage ATEX et sources d'inflammation
    description: >-
      Does the zoning match the plant as it is, for dust too? Which furnaces, roads and switch rooms would a large cloud
      reach beyond the zones?
    description_fr: >-
      Le zonage correspond-il à l'installation actuelle, poussières comprises ? Quels fours, routes et locaux
      électriques un grand nuage atteindrait-il au-delà des zones ?
    basis: General engineering knowledge of site-wide safety systems.
    status: draft

  loss-of-utilities:
    name: Loss and return of utilities
    fr: Perte et retour des utilités
    description: >-
      Does the installation reach a safe state without power, air, cooling, steam, nitrogen or its control system? What
      restarts by itself when they return?
    description_fr: >-
      L'installation atteint-elle un état sûr sans électricité, air, refroidissement, vapeur, azote ou système de
      conduite ? Qu'est-ce qui redémarre seul à leur retour ?
    basis: General engineering knowledge of site-wide safety systems.
    status: draft

  shared-networks:
    name: Shared vent, drain and utility networks
    fr: Réseaux communs d'évents, d'égouts et d'utilités
    description: >-
      What can travel from one unit to another through them: pressure, flame or an incompatible substance? Who approves
      a new connection?
    description_fr: >-
      Que peuvent-ils transmettre d'une unité à l'autre : pression, flamme ou substance incompatible ? Qui approuve un
      nouveau raccordement ?
    basis: General engineering knowledge of site-wide safety systems.
    status: draft

  emergency-sectioning:
    name: Emergency shutdown and sectioning
    fr: Arrêt d'urgence et sectionnement
    description: >-
      Can the installation be stopped, cut into sections and depressured from a safe place? How much can still escape
      from each section?
    description_fr: >-
      Peut-on arrêter l'installation, la sectionner et la décomprimer depuis un endroit sûr ? Quelle quantité peut
      encore s'échapper de chaque section ?
    basis: General engineering knowledge of site-wide safety systems.
    status: draft

  fire-fighting-and-run-off:
    name: Fire fighting and retention of fire water
    fr: Lutte contre l'incendie et rétention des eaux d'extinction
    description: >-
      Are water, foam and people enough for the largest fire, for as long as it lasts? Can all the run-off be held
      without spreading burning liquid?
    description_fr: >-
      L'eau, l'émulseur et les effectifs suffisent-ils pour le plus grand incendie, pendant toute sa durée ? Peut-on
      retenir toutes les eaux sans propager de liquide en feu ?
    basis: General engineering knowledge of site-wide safety systems.
    status: draft

  site-emergency-planning:
    name: Emergency plans and warning
    fr: Plans d'urgence et alerte
    description: >-
      Do the plans follow from the scenarios of this study, toxic smoke included? Can responders get the day's inventory
      at once, at any hour?
    description_fr: >-
      Les plans découlent-ils des scénarios de cette étude, fumées toxiques comprises ? Les secours peuvent-ils obtenir
      immédiatement l'état des stocks du jour, à toute heure ?
    basis: General engineering knowledge of site-wide safety systems.
    status: draft

  physical-and-cyber-security:
    name: Physical and computer security
    fr: Sûreté physique et informatique
    description: Who can reach the hazardous stocks, and who can reach the control and safety systems, remotely too?
    description_fr: >-
      Qui peut accéder aux stocks dangereux, et qui peut accéder aux systèmes de conduite et de sécurité, y compris à
      distance ?
    basis: General engineering knowledge of site-wide safety systems.
    status: draft

  process-knowledge-up-to-date:
    name: Process knowledge kept up to date
    fr: Connaissance du procédé tenue à jour
    description: >-
      Do drawings, safe limits, relief calculations and reaction data describe the plant as it is? Are wastes and
      intermediates covered?
    description_fr: >-
      Les plans, les limites de sécurité, les calculs de décharge et les données de réaction décrivent-ils
      l'installation telle qu'elle est ? Les déchets et les intermédiaires sont-ils couverts ?
    basis: General engineering knowledge of process safety management.
    status: draft

  receipt-and-storage-of-goods:
    name: Receipt and storage of goods
    fr: Réception et stockage des produits
    description: >-
      How is a new or returned product identified and given a compatible place? What keeps the stocks within the
      quantities that were studied?
    description_fr: >-
      Comment un produit nouveau ou retourné est-il identifié et affecté à un emplacement compatible ? Qu'est-ce qui
      maintient les stocks dans les quantités étudiées ?
    basis: General engineering knowledge of process safety management.
    status: draft

  management-of-change:
    name: Management of change
    fr: Gestion des modifications
    description: >-
      Are changes of equipment, recipe, supplier, software and staffing reviewed before they are made? Do trials and
      temporary changes have an end date?
    description_fr: >-
      Les modifications de matériel, de recette, de fournisseur, de logiciel et d'effectif sont-elles examinées au
      préalable ? Les essais et les modifications provisoires ont-ils une date de fin ?
    basis: General engineering knowledge of process safety management.
    status: draft

  transient-operations:
    name: Start-up, shutdown and abnormal operation
    fr: Démarrage, arrêt et marche dégradée
    description: >-
      Have these phases been studied on their own? Which measures are out of service then, and are people who are not
      needed kept away?
    description_fr: >-
      Ces phases ont-elles été étudiées pour elles-mêmes ? Quelles mesures sont alors hors service, et les personnes non
      indispensables sont-elles tenues à l'écart ?
    basis: General engineering knowledge of process safety management.
    status: draft

  staffing-and-competence:
    name: Staffing and competence
    fr: Effectifs et compétences
    description: >-
      Can the smallest crew handle the worst upset? Which knowledge rests on one person, and who watches the plant when
      it is unattended?
    description_fr: >-
      L'équipe la plus réduite peut-elle gérer le pire dérèglement ? Quels savoirs reposent sur une seule personne, et
      qui surveille l'installation en l'absence de personnel ?
    basis: General engineering knowledge of process safety management.
    status: draft

  contractors-and-simultaneous-work:
    name: Contractors and simultaneous work
    fr: Entreprises extérieures et coactivité
    description: >-
      Do contractors know the hazards of the place where they work? Who sees all the permits together and stops jobs
      that conflict?
    description_fr: >-
      Les entreprises extérieures connaissent-elles les dangers de leur lieu d'intervention ? Qui a la vue d'ensemble
      des permis et arrête les travaux incompatibles ?
    basis: General engineering knowledge of process safety management.
    status: draft

  ageing-plant:
    name: Ageing
    fr: Vieillissement
    description: >-
      Is the state of pipes, structures, bunds, cables and control systems known, as well as that of vessels? Is the
      backlog of repairs growing?
    description_fr: >-
      Connaît-on l'état des tuyauteries, des structures, des rétentions, des câbles et des automatismes, et pas
      seulement celui des capacités ? Le retard de réparations augmente-t-il ?
    basis: General engineering knowledge of process safety management.
    status: draft

  idle-equipment:
    name: Idle and abandoned equipment
    fr: Équipements à l'arrêt ou abandonnés
    description: >-
      Has it been emptied, cleaned and physically disconnected? Forgotten contents go on corroding, freezing and
      decomposing.
    description_fr: >-
      Ont-ils été vidés, nettoyés et physiquement déconnectés ? Un contenu oublié continue de corroder, de geler et de
      se décomposer.
    basis: General engineering knowledge of process safety management.
    status: draft

  learning-from-incidents:
    name: Learning from incidents
    fr: Retour d'expérience
    description: >-
      Are leaks, demands on safety measures and accidents in similar plants compared with this study? Are the resulting
      actions completed?
    description_fr: >-
      Les fuites, les sollicitations des mesures de sécurité et les accidents d'installations semblables sont-ils
      confrontés à cette étude ? Les actions qui en découlent sont-elles menées à terme ?
    basis: General engineering knowledge of process safety management.
    status: draft
