# Attention points for control loops, alarms and trips. Model-written drafts.
format: causetree-expertise/1

measure_points:
  loop-left-in-manual:
    name: Time spent in manual
    fr: Temps passé en mode manuel
    description: A loop in manual protects nothing. How often is it so, at start-up in particular, and who notices?
    description_fr: >-
      Une boucle en manuel ne protège rien. À quelle fréquence l'est-elle, en particulier au démarrage, et qui s'en
      aperçoit ?
    type: organisation
    category: control-loop
    basis: General engineering knowledge of process control.
    status: draft

  control-valve-failure-position:
    name: Position on loss of air, power or signal
    fr: Position en cas de perte d'air, de courant ou de signal
    description: >-
      Is the failure position of the valve safe for all scenarios? What does the controller do with a bad or frozen
      reading?
    description_fr: >-
      La position de repli de la vanne est-elle sûre pour tous les scénarios ? Que fait le régulateur d'une mesure
      invalide ou figée ?
    type: design-specification
    category: control-loop
    basis: General engineering knowledge of process control.
    status: draft

  set-point-limits:
    name: Limits on set point and output
    fr: Butées sur la consigne et la sortie
    description: Can a typing error or a wrong recipe ask for a dangerous value? Who can change the limits?
    description_fr: >-
      Une faute de frappe ou une mauvaise recette peut-elle demander une valeur dangereuse ? Qui peut modifier les
      butées ?
    type: design-specification
    category: control-loop
    basis: General engineering knowledge of process control.
    status: draft

  control-range-and-tuning:
    name: Control over the whole operating range
    fr: Régulation sur toute la plage de fonctionnement
    description: >-
      Is the loop stable, with travel left in the valve, at the lowest and highest rates? A larger valve also changes
      the relief case.
    description_fr: >-
      La boucle est-elle stable, avec une réserve de course sur la vanne, aux débits extrêmes ? Une vanne plus grosse
      modifie aussi le cas de décharge.
    type: design-calculation
    category: control-loop
    basis: General engineering knowledge of process control.
    status: draft

  control-reading-cross-checked:
    name: Drift and frozen readings found
    fr: Détection des dérives et des mesures figées
    description: >-
      Is the reading calibrated and compared with another instrument or a balance? One that reads low makes the loop
      drive the process high while all looks normal.
    description_fr: >-
      La mesure est-elle étalonnée et comparée à un autre instrument ou à un bilan ? Si elle indique trop peu, la boucle
      pousse le procédé vers le haut alors que tout paraît normal.
    type: maintenance
    category: control-loop
    basis: General engineering knowledge of process control.
    status: draft

  control-valve-bypass:
    name: Use of the bypass
    fr: Utilisation du bipasse
    description: When may the bypass be opened, and who then watches the variable? Does it also go around a trip valve?
    description_fr: >-
      Quand peut-on ouvrir le bipasse, et qui surveille alors la grandeur réglée ? Contourne-t-il aussi une vanne de
      sécurité ?
    type: instruction
    category: control-loop
    basis: General engineering knowledge of process control.
    status: draft

  time-to-respond:
    name: Enough time to respond
    fr: Délai suffisant pour réagir
    description: >-
      At the fastest rate of change, how long is there from alarm to harm? Compare it with the time to notice, decide,
      walk there and act; the typical PFD needs more than 15 minutes.
    description_fr: >-
      À la vitesse d'évolution maximale, quel délai sépare l'alarme du dommage ? Comparez-le au temps nécessaire pour
      percevoir, décider, se déplacer et agir ; la PFD type exige plus de 15 minutes.
    type: design-calculation
    category: alarm
    basis: General engineering knowledge of alarm management.
    status: draft

  alarm-response-defined:
    name: One clear response
    fr: Une conduite à tenir claire
    description: >-
      Is the action written down and possible without entering the danger? May the operator stop production without
      asking?
    description_fr: >-
      L'action est-elle écrite et réalisable sans s'exposer au danger ? L'opérateur peut-il arrêter la production sans
      en référer ?
    type: instruction
    category: alarm
    basis: General engineering knowledge of alarm management.
    status: draft

  alarm-stands-out:
    name: Noticed in a flood of alarms
    fr: Perceptible dans une avalanche d'alarmes
    description: >-
      How many other alarms come in during this upset? Does this one have its own priority, sound and plain text?
    description_fr: >-
      Combien d'autres alarmes apparaissent pendant ce dérèglement ? Celle-ci a-t-elle une priorité, un son et un
      libellé clair qui la distinguent ?
    type: design-specification
    category: alarm
    basis: General engineering knowledge of alarm management.
    status: draft

  alarm-always-attended:
    name: Someone always there to hear it
    fr: Présence permanente pour l'entendre
    description: Who receives it at night, at weekends, during shutdowns and while the operator is outside?
    description_fr: Qui la reçoit la nuit, le week-end, pendant les arrêts et quand l'opérateur est sur le terrain ?
    type: organisation
    category: alarm
    basis: General engineering knowledge of alarm management.
    status: draft

  alarm-separate-from-control:
    name: Separate from the loop that it watches
    fr: Distincte de la boucle qu'elle surveille
    description: >-
      An alarm taken from the control transmitter is silent when that transmitter fails. Several alarms answered by one
      operator are also a single layer.
    description_fr: >-
      Une alarme issue du transmetteur de régulation reste muette quand ce transmetteur défaille. Plusieurs alarmes
      traitées par un même opérateur ne forment par ailleurs qu'une seule couche.
    type: design-specification
    category: alarm
    basis: General engineering knowledge of alarm management.
    status: draft

  alarm-trusted:
    name: No false, routine or shelved alarm
    fr: Ni alarme intempestive, ni alarme de routine, ni alarme masquée
    description: >-
      Does it sound in normal work, or serve as the signal to stop filling? Are shelving and changes of threshold
      authorised and reviewed?
    description_fr: >-
      Sonne-t-elle en marche normale, ou sert-elle de signal de fin de remplissage ? Les masquages et les changements de
      seuil sont-ils autorisés et revus ?
    type: organisation
    category: alarm
    basis: General engineering knowledge of alarm management.
    status: draft

  alarm-tested-and-drilled:
    name: Tested and drilled from sensor to action
    fr: Testée et exercée du capteur jusqu'à l'action
    description: >-
      Does the test include the sensor, the horn and the valve that the operator must move? Has each shift practised the
      response against the clock?
    description_fr: >-
      Le test couvre-t-il le capteur, l'avertisseur et la vanne que l'opérateur doit manœuvrer ? Chaque équipe
      s'est-elle exercée à réagir en temps réel ?
    type: training
    category: alarm
    basis: General engineering knowledge of alarm management.
    status: draft

  trip-function-specified:
    name: Function and safe state specified
    fr: Fonction et état sûr spécifiés
    description: >-
      Does one document say what is sensed, at what value, what must move and in which operating modes? Does the action
      stop every source of the hazard?
    description_fr: >-
      Un document unique précise-t-il ce qui est détecté, à quel seuil, ce qui doit manœuvrer et dans quels modes de
      marche ? L'action supprime-t-elle toutes les sources du danger ?
    type: design-specification
    category: sif
    basis: General engineering knowledge of safety instrumented functions.
    status: draft

  trip-pfd-calculated:
    name: PFD calculated for the installed loop
    fr: PFD calculée pour la boucle installée
    description: >-
      Does the calculation cover sensor, logic and final element, with common causes and the real test interval and
      coverage? A certificate for one part does not give a SIL to the loop.
    description_fr: >-
      Le calcul couvre-t-il le capteur, la logique et l'actionneur, avec les causes communes ainsi que la périodicité et
      la couverture réelles des tests ? Le certificat d'un composant ne confère pas un SIL à la boucle.
    type: design-calculation
    category: sif
    basis: General engineering knowledge of safety instrumented functions.
    status: draft

  trip-fast-enough:
    name: Set point and response time
    fr: Seuil et temps de réponse
    description: >-
      Add sensor lag, measurement error, valve travel and what keeps coming after closure. Is the limit still respected
      at the fastest rate of change?
    description_fr: >-
      Additionnez le retard du capteur, l'erreur de mesure, la course de la vanne et ce qui continue d'arriver après la
      fermeture. La limite reste-t-elle respectée à la vitesse d'évolution maximale ?
    type: design-calculation
    category: sif
    basis: General engineering knowledge of safety instrumented functions.
    status: draft

  trip-separate-from-control:
    name: Separate from process control
    fr: Séparation d'avec la conduite
    description: >-
      Does it have its own tapping, sensor, logic and valve? Closing the control valve is useless when that valve is the
      cause.
    description_fr: >-
      Dispose-t-elle de son propre piquage, capteur, automate et actionneur ? Fermer la vanne de régulation ne sert à
      rien quand cette vanne est la cause.
    type: design-specification
    category: sif
    basis: General engineering knowledge of safety instrumented functions.
    status: draft

  sensor-sees-the-hazard:
    name: A sensor that reads true in the upset
    fr: Capteur fidèle pendant le dérèglement
    description: >-
      Can foam, a change of density, a low level or a lack of stirring mislead it? Is it placed where the deviation
      appears first?
    description_fr: >-
      De la mousse, un changement de densité, un niveau bas ou un défaut d'agitation peuvent-ils le tromper ? Est-il
      placé là où la dérive apparaît en premier ?
    type: design-specification
    category: sif
    basis: General engineering knowledge of safety instrumented functions.
    status: draft

  impulse-lines-clear:
    name: Tappings and impulse lines kept clear
    fr: Piquages et lignes d'impulsion maintenus libres
    description: Can they plug, freeze or be left isolated? Redundant sensors on one tapping fail together.
    description_fr: >-
      Peuvent-ils se boucher, geler ou rester isolés ? Des capteurs redondants montés sur un même piquage défaillent
      ensemble.
    type: maintenance
    category: sif
    basis: General engineering knowledge of safety instrumented functions.
    status: draft

  trip-fails-safe:
    name: Behaviour on a fault or loss of energy
    fr: Comportement sur défaut ou perte d'énergie
    description: >-
      Does a broken wire, a signal out of range or loss of air lead to the safe state? If energy is needed to trip, is
      the supply backed up and watched?
    description_fr: >-
      Un fil coupé, un signal hors plage ou un manque d'air conduit-il à l'état sûr ? S'il faut de l'énergie pour
      déclencher, l'alimentation est-elle secourue et surveillée ?
    type: design-specification
    category: sif
    basis: General engineering knowledge of safety instrumented functions.
    status: draft

  trip-valve-closes-tight:
    name: A valve that closes, and closes tight
    fr: Vanne qui se ferme, et de façon étanche
    description: >-
      Can the actuator close against the greatest pressure difference after months at rest? Is leakage measured where a
      small flow is enough to do harm?
    description_fr: >-
      L'actionneur peut-il fermer contre la différence de pression maximale après des mois d'immobilité ? Mesure-t-on la
      fuite quand un faible débit suffit à créer le danger ?
    type: inspection
    category: sif
    basis: General engineering knowledge of safety instrumented functions.
    status: draft

  proof-test-end-to-end:
    name: Proof test from process to final element
    fr: Test périodique du procédé jusqu'à l'actionneur
    description: >-
      Is each channel tested by a real change in the variable, through to the movement of the valve? Record the state as
      found, before any cleaning or adjustment.
    description_fr: >-
      Chaque voie est-elle testée par une variation réelle de la grandeur, jusqu'au mouvement de la vanne ? Notez l'état
      constaté avant tout nettoyage ou réglage.
    type: inspection
    category: sif
    basis: General engineering knowledge of safety instrumented functions.
    status: draft

  trip-overrides-controlled:
    name: Overrides under control
    fr: Maîtrise des inhibitions
    description: >-
      Is each override authorised, shown to the operator and limited in time? Do start-up overrides clear themselves?
    description_fr: >-
      Chaque inhibition est-elle autorisée, visible de l'opérateur et limitée dans le temps ? Les inhibitions de
      démarrage s'effacent-elles d'elles-mêmes ?
    type: organisation
    category: sif
    basis: General engineering knowledge of safety instrumented functions.
    status: draft

  trip-reset-deliberate:
    name: Deliberate reset after a trip
    fr: Réarmement volontaire après déclenchement
    description: >-
      Does the plant stay stopped when the signal returns to normal? What must be found out before it is reset?
    description_fr: >-
      L'installation reste-t-elle arrêtée quand le signal redevient normal ? Que faut-il avoir établi avant de réarmer ?
    type: instruction
    category: sif
    basis: General engineering knowledge of safety instrumented functions.
    status: draft

  trip-logic-protected:
    name: Logic and settings protected from change
    fr: Logique et réglages protégés contre les modifications
    description: >-
      Who can alter the program or the range of a transmitter, locally or remotely? Is the function tested again after
      every change?
    description_fr: >-
      Qui peut modifier le programme ou l'échelle d'un transmetteur, sur place ou à distance ? La fonction est-elle
      retestée après chaque modification ?
    type: organisation
    category: sif
    basis: General engineering knowledge of safety instrumented functions.
    status: draft

  mechanical-trip-setting:
    name: A setting that the accident really reaches
    fr: Seuil réellement atteint lors de l'accident
    description: >-
      Will the flow, force or speed in the accident exceed the setting? An excess-flow valve stays open if the piping
      limits the leak, and a breakaway coupling needs an anchor stronger than itself.
    description_fr: >-
      Le débit, l'effort ou la vitesse lors de l'accident dépassera-t-il le seuil ? Un limiteur de débit reste ouvert si
      la tuyauterie bride la fuite, et un raccord de rupture exige un ancrage plus résistant que lui.
    type: design-calculation
    category: mechanical-trip
    basis: General engineering knowledge of mechanical safety devices.
    status: draft

  mechanical-trip-exercised:
    name: Exercised so that it does not seize
    fr: Manœuvre régulière contre le grippage
    description: >-
      Springs, floats and latches stick without any sign. Is the device made to act at set intervals, by a method that
      is safe if it fails?
    description_fr: >-
      Ressorts, flotteurs et cliquets se grippent sans aucun signe. Fait-on fonctionner le dispositif à intervalles
      fixés, par une méthode sans danger en cas d'échec ?
    type: inspection
    category: mechanical-trip
    basis: General engineering knowledge of mechanical safety devices.
    status: draft

  mechanical-trip-not-defeated:
    name: Not wedged, tied or left in test
    fr: Ni calé, ni attaché, ni laissé en position d'essai
    description: >-
      Does it hinder normal work enough to invite tampering? Do rounds look for wedges, spare keys and test levers in
      the wrong position?
    description_fr: >-
      Gêne-t-il le travail au point d'inciter à le neutraliser ? Les rondes recherchent-elles les cales, les doubles de
      clé et les leviers d'essai mal positionnés ?
    type: organisation
    category: mechanical-trip
    basis: General engineering knowledge of mechanical safety devices.
    status: draft
