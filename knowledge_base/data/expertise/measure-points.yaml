# Attention points for every measure, for procedures and inspection, and for measures of no other type. Model-written
# drafts.
format: causetree-expertise/1

measure_points:
  effective-for-each-scenario:
    name: Effective in every scenario that counts on it
    fr: Efficacité dans chaque scénario qui en dépend
    description: >-
      Would this measure alone stop each scenario in which it stands? Check start-up, shutdown and the worst composition
      as well as normal running.
    description_fr: >-
      Cette mesure arrêterait-elle à elle seule chaque scénario où elle figure ? Vérifiez le démarrage, l'arrêt et la
      composition la plus défavorable, en plus de la marche normale.
    type: design-calculation
    basis: General engineering knowledge of the management of safety measures.
    status: draft

  shared-parts-and-causes:
    name: Nothing shared with the cause or with other measures
    fr: Aucun élément commun avec la cause ou les autres mesures
    description: >-
      List the sensors, tappings, logic, valves, utilities and people that it relies on. Does the cause, or another
      measure of the scenario, involve any of them?
    description_fr: >-
      Listez les capteurs, piquages, automates, vannes, utilités et personnes dont elle dépend. La cause, ou une autre
      mesure du scénario, fait-elle intervenir l'un d'eux ?
    type: design-specification
    basis: General engineering knowledge of the management of safety measures.
    status: draft

  survives-the-accident:
    name: Survival of the accident that it must handle
    fr: Tenue à l'accident qu'elle doit maîtriser
    description: >-
      Can fire, blast, flood or the released substance disable it, or its cables and supplies, before it has done its
      job?
    description_fr: >-
      Le feu, le souffle, l'inondation ou la substance libérée peuvent-ils la mettre hors service, elle ou ses câbles et
      alimentations, avant qu'elle ait rempli son rôle ?
    type: design-specification
    basis: General engineering knowledge of the management of safety measures.
    status: draft

  hazards-of-acting:
    name: Hazards created when it acts
    fr: Dangers créés par son fonctionnement
    description: >-
      What follows when it acts, rightly or by mistake? Look for trapped liquid, surge, a discharge, asphyxiation or an
      upset in the next unit.
    description_fr: >-
      Que se passe-t-il quand elle agit, à juste titre ou par erreur ? Recherchez un liquide emprisonné, un coup de
      bélier, un rejet, une asphyxie ou un dérèglement de l'unité voisine.
    type: design-specification
    basis: General engineering knowledge of the management of safety measures.
    status: draft

  marked-as-safety-critical:
    name: Known as safety-critical, with an owner
    fr: Identifiée comme importante pour la sécurité, avec un responsable
    description: >-
      Is it marked in the field, on drawings and in the maintenance system, so that nobody alters or removes it without
      review? Who answers for it?
    description_fr: >-
      Est-elle repérée sur le terrain, sur les plans et dans la gestion de maintenance, afin que personne ne la modifie
      ou ne la retire sans examen ? Qui en répond ?
    type: organisation
    basis: General engineering knowledge of the management of safety measures.
    status: draft

  operation-while-unavailable:
    name: Operation while it is out of service
    fr: Exploitation pendant son indisponibilité
    description: May the plant run without it, for how long and with what in its place? Decide this before it fails.
    description_fr: >-
      L'installation peut-elle fonctionner sans elle, combien de temps et avec quelle mesure compensatoire ? Décidez-le
      avant la panne.
    type: instruction
    basis: General engineering knowledge of the management of safety measures.
    status: draft

  demands-and-failures-recorded:
    name: Demands and failures recorded
    fr: Enregistrement des sollicitations et des défaillances
    description: >-
      Is every real demand and every failed test recorded and looked into? Compare the counts with the frequency and the
      PFD that the study assumes.
    description_fr: >-
      Chaque sollicitation réelle et chaque test en échec sont-ils enregistrés et analysés ? Comparez leur nombre à la
      fréquence et à la PFD retenues dans l'étude.
    type: organisation
    basis: General engineering knowledge of the management of safety measures.
    status: draft

  restored-after-work:
    name: Return to service after work
    fr: Remise en service après travaux
    description: >-
      Who checks that isolating valves are open, and that blinds, covers and test links are gone? Many measures fail
      because the last job left them disabled.
    description_fr: >-
      Qui vérifie que les vannes d'isolement sont ouvertes et que platines, bâches et shunts d'essai sont retirés ?
      Beaucoup de mesures échouent parce que la dernière intervention les a laissées inopérantes.
    type: maintenance
    basis: General engineering knowledge of the management of safety measures.
    status: draft

  spares-and-obsolescence:
    name: Spare parts and obsolescence
    fr: Pièces de rechange et obsolescence
    description: >-
      Can it be repaired within the time assumed, with parts of the same specification? Is its end of life planned for?
    description_fr: >-
      Peut-elle être réparée dans le délai prévu, avec des pièces de même spécification ? Sa fin de vie est-elle
      anticipée ?
    type: maintenance
    basis: General engineering knowledge of the management of safety measures.
    status: draft

  procedure-matches-the-job:
    name: Written for the job as it is done
    fr: Rédigée pour la tâche telle qu'elle est réalisée
    description: >-
      Walk it through on the plant with those who use it. Is the current version at hand, in their language, and can it
      be followed as written?
    description_fr: >-
      Déroulez-la sur le terrain avec ceux qui l'utilisent. La version en vigueur est-elle à portée de main, dans leur
      langue, et applicable telle qu'elle est écrite ?
    type: instruction
    category: procedure
    basis: General engineering knowledge of human factors in operating procedures.
    status: draft

  critical-steps-stand-out:
    name: Critical steps and their reasons stand out
    fr: Étapes critiques et leurs raisons mises en évidence
    description: Does the warning come before the step, with the limit, the reason and what to do if the check fails?
    description_fr: >-
      L'avertissement précède-t-il l'étape, avec la limite, la raison et la conduite à tenir si le contrôle n'est pas
      bon ?
    type: instruction
    category: procedure
    basis: General engineering knowledge of human factors in operating procedures.
    status: draft

  second-check-is-independent:
    name: A second check that is really independent
    fr: Second contrôle réellement indépendant
    description: >-
      Does the checker look at the plant and note a value, or only sign? Someone who checks their own work is not a
      further layer.
    description_fr: >-
      Le vérificateur regarde-t-il l'installation et note-t-il une valeur, ou se contente-t-il de signer ? Une personne
      qui vérifie son propre travail ne constitue pas une couche supplémentaire.
    type: organisation
    category: procedure
    basis: General engineering knowledge of human factors in operating procedures.
    status: draft

  competence-for-the-task:
    name: Competence shown and kept up
    fr: Compétence démontrée et entretenue
    description: >-
      Has everyone who may do the task, stand-ins, drivers and contractors included, been watched doing it? Rare tasks
      need a rehearsal beforehand.
    description_fr: >-
      Toutes les personnes susceptibles d'effectuer la tâche, remplaçants, chauffeurs et sous-traitants compris,
      ont-elles été observées en situation ? Les tâches rares demandent une répétition préalable.
    type: training
    category: procedure
    basis: General engineering knowledge of human factors in operating procedures.
    status: draft

  workload-and-shortcuts:
    name: Time to do it properly
    fr: Temps nécessaire pour bien faire
    description: >-
      Can it be done at night, with the smallest crew and under production pressure? Observe real practice to find the
      shortcuts that save effort.
    description_fr: >-
      Est-elle réalisable de nuit, à effectif minimal et sous la pression de la production ? Observez la pratique réelle
      pour repérer les raccourcis qui épargnent un effort.
    type: organisation
    category: procedure
    basis: General engineering knowledge of human factors in operating procedures.
    status: draft

  field-labels-and-layout:
    name: Labels and layout that prevent mix-ups
    fr: Repérage et disposition évitant les confusions
    description: >-
      Are valves, couplings and look-alike items labelled as in the procedure, well lit and within reach? Could a key or
      a shape make the error impossible?
    description_fr: >-
      Vannes, raccords et éléments semblables sont-ils repérés comme dans la procédure, bien éclairés et accessibles ?
      Une clé ou un détrompeur pourrait-il rendre l'erreur impossible ?
    type: design-specification
    category: procedure
    basis: General engineering knowledge of human factors in operating procedures.
    status: draft

  task-across-shift-change:
    name: Tasks that span a change of shift
    fr: Tâches à cheval sur une relève
    description: How does the next crew learn which step was reached, what is isolated and which permits are open?
    description_fr: >-
      Comment l'équipe suivante sait-elle à quelle étape on en est, ce qui est consigné et quels permis sont en cours ?
    type: organisation
    category: procedure
    basis: General engineering knowledge of human factors in operating procedures.
    status: draft

  permit-checked-on-site:
    name: Permit conditions checked where the work is
    fr: Conditions du permis vérifiées sur le lieu de travail
    description: >-
      Do issuer and crew identify the item together and prove it isolated and empty? Is the permit suspended when the
      job or the conditions change?
    description_fr: >-
      L'émetteur et l'équipe identifient-ils ensemble l'équipement et prouvent-ils qu'il est isolé et vide ? Le permis
      est-il suspendu si le travail ou les conditions changent ?
    type: instruction
    category: procedure
    basis: General engineering knowledge of human factors in operating procedures.
    status: draft

  method-finds-the-damage:
    name: A method that can find the expected damage
    fr: Méthode capable de détecter la dégradation attendue
    description: >-
      Spot thickness readings miss pits and cracks. Is the technique chosen for the mechanism, and is the inspector
      qualified in it?
    description_fr: >-
      Des mesures d'épaisseur ponctuelles ne révèlent ni piqûres ni fissures. La technique est-elle choisie pour le
      mécanisme, et l'inspecteur est-il qualifié pour l'appliquer ?
    type: inspection
    category: inspection
    basis: General engineering knowledge of in-service inspection.
    status: draft

  worst-places-inspected:
    name: The worst places, not the easiest
    fr: Les endroits les plus exposés, pas les plus accessibles
    description: >-
      Does the plan reach dead legs, injection points, supports, small branches and buried or insulated parts? Record
      what could not be seen.
    description_fr: >-
      Le plan couvre-t-il les bras morts, les points d'injection, les supports, les petits piquages et les parties
      enterrées ou calorifugées ? Notez ce qui n'a pas pu être vu.
    type: inspection
    category: inspection
    basis: General engineering knowledge of in-service inspection.
    status: draft

  interval-from-damage-rate:
    name: Interval and rejection limit set from the rate of damage
    fr: Périodicité et critère de rebut déduits de la vitesse de dégradation
    description: >-
      Is the next inspection due well before the limit can be reached? Does a change of feed or temperature reach those
      who set the interval?
    description_fr: >-
      La prochaine inspection tombe-t-elle bien avant que la limite puisse être atteinte ? Un changement de charge ou de
      température est-il signalé à ceux qui fixent la périodicité ?
    type: design-calculation
    category: inspection
    basis: General engineering knowledge of in-service inspection.
    status: draft

  findings-lead-to-repair:
    name: Findings that lead to repair
    fr: Constats suivis de réparations
    description: >-
      Does each finding get a decision and a date? Who may postpone an inspection or a repair, and on what evidence?
    description_fr: >-
      Chaque constat donne-t-il lieu à une décision et à une échéance ? Qui peut reporter une inspection ou une
      réparation, et sur quelles justifications ?
    type: organisation
    category: inspection
    basis: General engineering knowledge of in-service inspection.
    status: draft

  quench-proved-by-test:
    name: Quench or stopper proved for the worst batch
    fr: Noyage ou inhibiteur validé pour le lot le plus défavorable
    description: >-
      Do tests show that it acts fast enough from the trigger temperature, and mixes with the agitator stopped? Is there
      room for it, and is its stock in date?
    description_fr: >-
      Des essais montrent-ils qu'il agit assez vite à partir de la température de déclenchement, et qu'il se mélange
      agitateur arrêté ? Y a-t-il la place de l'introduire, et son stock est-il encore valide ?
    type: design-calculation
    category: other
    basis: General engineering knowledge of quench, inerting and standby systems.
    status: draft

  standby-supply-tested-on-load:
    name: Standby supply tested on load
    fr: Alimentation de secours testée en charge
    description: >-
      Is the changeover of generator, batteries, cooling or nitrogen tested with the real load? Does the reserve last
      until the plant is safe?
    description_fr: >-
      Le basculement du groupe, des batteries, du refroidissement ou de l'azote est-il testé avec la charge réelle ? La
      réserve dure-t-elle jusqu'à la mise en sécurité ?
    type: inspection
    category: other
    basis: General engineering knowledge of quench, inerting and standby systems.
    status: draft

  ventilation-proved:
    name: Ventilation proved where gas gathers
    fr: Ventilation vérifiée là où le gaz s'accumule
    description: >-
      Is air flow measured, rather than the state of the motor? Check pits, corners and roof spaces with smoke, with the
      doors as they are in winter.
    description_fr: >-
      Mesure-t-on le débit d'air, plutôt que l'état du moteur ? Vérifiez fosses, recoins et combles au fumigène, avec
      les portes dans leur position d'hiver.
    type: inspection
    category: other
    basis: General engineering knowledge of quench, inerting and standby systems.
    status: draft
