# Upsets that send liquid or solids out through an existing opening. Model-written drafts.
format: causetree-expertise/1

cause_sources:
  tank-overfilling:
    name: A tank is overfilled
    fr: Débordement d'un réservoir au remplissage
    type: process-opening
    description: >-
      Filling goes on past the top because the gauge has stuck, the free capacity was misjudged or the changeover came
      late. A volatile liquid cascading from the roof makes far more vapour than a pool does, and in still air the cloud
      spreads well beyond the bund.
    description_fr: >-
      Le remplissage se poursuit au-delà du plein parce que la jauge est bloquée, que le creux a été mal estimé ou que
      le basculement arrive trop tard. Un liquide volatil qui tombe en cascade du toit produit bien plus de vapeur
      qu'une nappe, et par temps calme le nuage s'étend très au-delà de la cuvette.
    questions:
      - Is the last high-level device independent of the gauge, and tested right through to the valve?
      - At the highest filling rate, is there time to stop the sender?
      - Would a reading that stays flat during filling be noticed?
    questions_fr:
      - La dernière sécurité de niveau haut est-elle indépendante de la jauge, et testée jusqu'à la vanne ?
      - Au débit maximal, a-t-on le temps d'arrêter l'expéditeur ?
      - Une mesure qui reste figée pendant le remplissage serait-elle remarquée ?
    prevalence: frequent
    basis: General engineering knowledge of overfilling and transfer upsets.
    status: draft
    applies:
      equipment: [storage-tank]
      not_equipment: [gasholder]
    effect: Liquid reaches an opening
    effect_fr: Le liquide atteint une ouverture
    causes:
      - id: gauge-sticks-on-filling
        event: Level reading sticks or the automatic stop fails
        fr: La mesure de niveau se fige ou l'arrêt automatique est défaillant
        causes:
          - id: tank-being-filled
            condition: Tank being filled
            fr: Réservoir en cours de remplissage
            measures: [level-control]
      - id: delivery-exceeds-ullage
        event: More is sent than the tank can take
        fr: La quantité envoyée dépasse le creux disponible
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [ullage-check]
      - id: changeover-forgotten
        event: Transfer is not stopped or switched in time
        fr: Le transfert n'est pas arrêté ou basculé à temps
        frequency: 0.1/yr
        basis: frequent-task-error
    measures: [high-level-alarm, high-level-trip]
    releases: {overflow: [overflow-line]}

  tanker-overfilling:
    name: A tanker or container is overfilled
    fr: Débordement d'une citerne ou d'un récipient au chargement
    type: process-opening
    description: >-
      The preset quantity is right only if the compartment is empty and of the size assumed. Product left from the last
      trip, a keying error or a valve that does not close sends liquid out of the hatch or into the vapour return, next
      to the driver and the engine.
    description_fr: >-
      La quantité programmée n'est juste que si le compartiment est vide et de la taille supposée. Un reliquat du voyage
      précédent, une erreur de saisie ou une vanne qui ne ferme pas envoie le liquide par le dôme ou dans le retour des
      vapeurs, à côté du chauffeur et du moteur.
    questions:
      - Does the overfill probe act on a valve other than the metering valve?
      - Can loading go on with the probe disconnected or the dead-man handle wedged?
    questions_fr:
      - La sonde antidébordement agit-elle sur une autre vanne que celle du comptage ?
      - Le chargement peut-il continuer avec la sonde débranchée ou l'homme mort coincé ?
    prevalence: frequent
    basis: General engineering knowledge of overfilling and transfer upsets.
    status: draft
    applies:
      equipment: [loading-station]
    effect: Liquid reaches an opening
    effect_fr: Le liquide atteint une ouverture
    causes:
      - id: preset-too-large
        event: Preset is wrong or the compartment is not empty
        fr: La consigne est fausse ou le compartiment n'est pas vide
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [transfer-checklist]
      - id: meter-does-not-stop
        event: Meter or its valve does not stop the flow
        fr: Le compteur ou sa vanne n'arrête pas le débit
        causes:
          - id: loading-by-meter
            condition: Loading under meter control
            fr: Chargement piloté par compteur
            measures: [flow-control]
    measures: [tanker-overfill-trip]
    releases: {overflow: []}

  process-vessel-overflow:
    name: A process vessel fills up and spills through its vent
    fr: Un appareil de procédé se remplit et déborde par son évent
    type: process-opening
    description: >-
      Feed keeps coming while the outlet has stopped, or a batch is charged twice. Once the level is above the range of
      the transmitter, the reading can look steady or even fall. Liquid then leaves by a vent or relief line meant for
      vapour, most often at start-up.
    description_fr: >-
      L'alimentation continue alors que le soutirage est arrêté, ou un lot est chargé deux fois. Quand le niveau dépasse
      la plage du transmetteur, la mesure peut sembler stable ou même baisser. Le liquide sort alors par un évent ou une
      ligne de décharge prévus pour la vapeur, le plus souvent au démarrage.
    questions:
      - What tells the operator the level once it is above the upper tapping?
      - Where does the vent lead if it runs full of liquid?
    questions_fr:
      - Qu'est-ce qui renseigne l'opérateur sur le niveau au-dessus du piquage haut ?
      - Où mène l'évent s'il coule plein de liquide ?
    prevalence: occasional
    basis: General engineering knowledge of overfilling and transfer upsets.
    status: draft
    applies:
      any:
        - equipment: [column]
        - equipment: [reactor, mixer, scrubber, evaporator, centrifuge]
        - equipment: [pressure-vessel]
          state: [liquid]
    effect: Liquid reaches an opening
    effect_fr: Le liquide atteint une ouverture
    causes:
      - id: level-runs-away
        event: Inflow exceeds outflow
        fr: Le débit entrant dépasse le débit sortant
        causes:
          - id: vessel-fed-continuously
            condition: Continuous feed
            fr: Alimentation continue
            measures: [level-control]
      - id: outlet-pump-stops
        event: Outlet pump stops while feed goes on
        fr: La pompe de soutirage s'arrête alors que l'alimentation continue
        frequency: 0.1/yr
        basis: pump-failure
      - id: vessel-charged-twice
        event: Vessel is charged twice or filled by hand too long
        fr: L'appareil est chargé deux fois ou rempli trop longtemps en manuel
        frequency: 0.1/yr
        basis: frequent-task-error
    measures: [high-level-trip]
    releases: {overflow: [], relief-discharge: [catch-tank]}

  wrong-line-up:
    name: A transfer is lined up to the wrong destination
    fr: Un transfert est ligné vers la mauvaise destination
    type: process-opening
    description: >-
      One valve in the wrong position on a manifold sends product to a full tank, an idle loading arm or a line under
      repair. The operator watches the intended tank, where nothing alarming happens.
    description_fr: >-
      Une seule vanne mal positionnée sur un manifold envoie le produit vers un bac plein, un bras de chargement
      inutilisé ou une ligne en travaux. L'opérateur surveille le bac prévu, où rien d'alarmant ne se passe.
    questions:
      - Are the quantities sent and received compared soon after the start?
      - Do alarms stay active on tanks that are thought to be idle?
    questions_fr:
      - Les quantités expédiée et reçue sont-elles comparées peu après le démarrage ?
      - Les alarmes restent-elles actives sur les bacs censés être au repos ?
    prevalence: occasional
    basis: General engineering knowledge of overfilling and transfer upsets.
    status: draft
    applies:
      not_equipment: [gasholder]
      any:
        - equipment: [storage-tank]
        - equipment: [pipe, pump, loading-station, filter, scrubber, reactor, pressure-vessel]
    effect: Liquid reaches an opening
    effect_fr: Le liquide atteint une ouverture
    causes:
      - id: wrong-valve-opened
        event: Wrong valve is opened or the wrong inlet coupled
        fr: La mauvaise vanne est ouverte ou la mauvaise bouche raccordée
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [line-up-check]
      - id: last-route-still-open
        event: A valve is still open from the last transfer
        fr: Une vanne est restée ouverte depuis le dernier transfert
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [line-up-check]
      - id: position-shown-wrongly
        event: A valve shows shut while it is open
        fr: Une vanne est indiquée fermée alors qu'elle est ouverte
        measures: [preventive-maintenance]
    measures: [stock-reconciliation]
    releases: {overflow: [], open-connection: []}

  siphoning-and-gravity-flow:
    name: Liquid siphons or runs by gravity after the pump has stopped
    fr: Siphonnage ou écoulement par gravité après l'arrêt de la pompe
    type: process-opening
    description: >-
      Stopping a pump does not stop a flow that has gravity on its side. A dip pipe or a hose left in a tank empties it
      backwards, and a tall tank levels into a lower one until that overflows.
    description_fr: >-
      Arrêter une pompe n'arrête pas un écoulement que la gravité entretient. Un tube plongeur ou un flexible laissé
      dans un réservoir le vide à rebours, et un bac haut s'équilibre dans un bac plus bas jusqu'à le faire déborder.
    questions:
      - Which connected openings lie below the highest liquid level?
      - Can the siphon-breaking hole block or be submerged?
    questions_fr:
      - Quelles ouvertures reliées se trouvent sous le niveau maximal du liquide ?
      - Le trou casse-siphon peut-il se boucher ou être noyé ?
    prevalence: occasional
    basis: General engineering knowledge of overfilling and transfer upsets.
    status: draft
    applies:
      equipment: [storage-tank, loading-station, sump, mixer]
      not_equipment: [gasholder]
    effect: Liquid reaches an opening
    effect_fr: Le liquide atteint une ouverture
    causes:
      - id: dip-pipe-siphons
        event: A dip pipe or hose starts to siphon
        fr: Un tube plongeur ou un flexible s'amorce en siphon
        measures: [siphon-break]
      - id: tanks-left-connected
        event: Tanks of different heights are left connected
        fr: Des bacs de hauteurs différentes restent en communication
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [high-level-alarm]
    releases: {overflow: [], open-connection: []}

  foam-over:
    name: Foam or swell carries the contents out
    fr: La mousse ou le gonflement fait sortir le contenu
    type: process-opening
    description: >-
      Gas or vapour formed within a liquid can multiply its volume. Most level instruments do not see foam, so it
      reaches the vent with no alarm, and blocks flame arresters and relief lines on its way.
    description_fr: >-
      Un gaz ou une vapeur qui se forme au sein d'un liquide peut en multiplier le volume. La plupart des mesures de
      niveau ne voient pas la mousse : elle atteint l'évent sans alarme et bouche au passage arrête-flammes et lignes de
      décharge.
    questions:
      - How much free space is left at the step that gives the most gas?
      - Can detergent or another foaming impurity get in?
    questions_fr:
      - Quel volume libre reste-t-il à l'étape qui dégage le plus de gaz ?
      - Un détergent ou une autre impureté moussante peut-il entrer ?
    prevalence: occasional
    basis: General engineering knowledge of overfilling and transfer upsets.
    status: draft
    applies:
      any:
        - not_equipment: [warehouse, cylinder, pipe, pump]
          substance: [foaming]
        - equipment: [reactor, mixer, scrubber, evaporator, sump]
    effect: Liquid reaches an opening
    effect_fr: Le liquide atteint une ouverture
    causes:
      - id: gas-comes-off-too-fast
        event: Dosing, heating or vacuum is applied too fast
        fr: Le dosage, le chauffage ou la mise sous vide est trop rapide
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [restriction-orifice]
      - id: foaming-impurity
        event: An impurity makes the liquid foam
        fr: Une impureté fait mousser le liquide
        measures: [antifoam-dosing]
    releases: {overflow: [catch-tank]}

  silo-overfilling:
    name: A silo or hopper is overfilled, or its filter gives way
    fr: Un silo ou une trémie déborde, ou son filtre cède
    type: process-opening
    description: >-
      Powder blown into a full silo blinds the filter and comes out of the relief flap. A torn sleeve or a blocked chute
      has the same result. The cloud and the layers that it leaves are fuel for a later explosion in the building.
    description_fr: >-
      La poudre soufflée dans un silo plein colmate le filtre et sort par le clapet de décharge. Une manche déchirée ou
      une goulotte bouchée a le même résultat. Le nuage et les couches qu'il dépose alimentent une explosion ultérieure
      dans le bâtiment.
    questions:
      - Does high level stop a delivery lorry's own blower?
      - How is a torn filter detected?
    questions_fr:
      - Le niveau haut arrête-t-il le surpresseur du camion de livraison ?
      - Comment détecte-t-on un filtre déchiré ?
    prevalence: occasional
    basis: General engineering knowledge of overfilling and transfer upsets.
    status: draft
    applies:
      any:
        - equipment: [silo, conveyor, mill]
        - equipment: [dryer, filter]
          state: [solid]
    effect: Powder escapes
    effect_fr: Sortie de poudre
    causes:
      - id: silo-filled-past-top
        event: Filling goes on into a full silo
        fr: Le remplissage continue dans un silo plein
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [high-level-trip]
      - id: filter-sleeve-tears
        event: A filter sleeve or flexible connector tears
        fr: Une manche filtrante ou une manchette souple se déchire
        measures: [preventive-maintenance]
      - id: chute-backs-up
        event: A chute blocks while the feed runs on
        fr: Une goulotte se bouche alors que l'alimentation continue
        measures: [high-level-alarm]
    releases: {dust-release: []}

  sump-overflow:
    name: A sump or effluent basin overflows
    fr: Débordement d'une fosse ou d'un bassin d'effluents
    type: process-opening
    description: >-
      Sumps take whatever the plant and the sky send them, and their pumps often stop in the same storm or power cut.
      Floating oil and solvent go over the edge first.
    description_fr: >-
      Les fosses reçoivent tout ce que leur envoient l'unité et le ciel, et leurs pompes s'arrêtent souvent lors du même
      orage ou de la même coupure. L'huile et le solvant qui surnagent passent par-dessus bord en premier.
    questions:
      - How much free volume is there in practice, against a storm or the largest spill?
      - Where does the overflow run?
    questions_fr:
      - Quel volume reste libre en pratique, face à un orage ou au plus gros épandage ?
      - Où s'écoule le débordement ?
    prevalence: frequent
    basis: General engineering knowledge of overfilling and transfer upsets.
    status: draft
    applies:
      equipment: [sump]
    effect: Liquid reaches an opening
    effect_fr: Le liquide atteint une ouverture
    causes:
      - id: sump-pump-stops
        event: Lift pump stops
        fr: La pompe de relevage s'arrête
        frequency: 0.1/yr
        basis: pump-failure
        measures: [high-level-alarm]
      - id: storm-floods-sump
        event: Storm water exceeds the capacity
        fr: Les eaux d'orage dépassent la capacité
        measures: [retention-basin]
      - id: vessel-dumped-to-sump
        event: A vessel is emptied into the sump
        fr: Un appareil est vidangé dans la fosse
        measures: [ullage-check]
    releases: {overflow: []}

  product-to-sewer:
    name: Product leaves with the water from a separator or drain
    fr: Du produit part avec l'eau d'un séparateur ou d'une vidange
    type: process-opening
    description: >-
      A water outlet stays a water outlet only while there is an interface above it. When that is lost, or an emulsion
      forms, product runs to the sewer. Its vapour comes up far away, and the treatment plant may be poisoned.
    description_fr: >-
      Une sortie d'eau ne rejette de l'eau que tant qu'une interface la surmonte. Quand celle-ci disparaît, ou qu'une
      émulsion se forme, le produit part à l'égout. Ses vapeurs ressortent loin de là, et la station d'épuration peut
      être empoisonnée.
    questions:
      - Does the interface measurement still work if density changes or an emulsion forms?
      - Can the outflow be stopped before it leaves the site?
    questions_fr:
      - La mesure d'interface fonctionne-t-elle encore si la densité change ou si une émulsion se forme ?
      - Le rejet peut-il être arrêté avant de quitter le site ?
    prevalence: occasional
    basis: General engineering knowledge of overfilling and transfer upsets.
    status: draft
    applies:
      equipment: [pressure-vessel, sump, column, scrubber, reactor]
      substance: [hydrocarbon, flammable, ecotoxic]
    effect: Product enters the drains
    effect_fr: Du produit entre dans les égouts
    causes:
      - id: interface-lost
        event: Interface falls to the water outlet
        fr: L'interface descend jusqu'à la sortie d'eau
        measures: [low-level-trip]
        causes:
          - id: water-drawn-continuously
            condition: Water drawn off continuously
            fr: Soutirage continu de l'eau
            measures: [level-control]
      - id: emulsion-forms
        event: An emulsion keeps the phases from separating
        fr: Une émulsion empêche la séparation des phases
      - id: phase-cut-missed
        event: A manual phase cut is missed
        fr: Une coupe de phases manuelle est manquée
        frequency: 0.1/yr
        basis: frequent-task-error
    measures: [effluent-monitoring]
    releases: {water-pollution: []}

  roof-drain-leak:
    name: Product escapes through the drain of a floating roof
    fr: Fuite de produit par le drain d'un toit flottant
    type: process-opening
    description: >-
      The rain drain of a floating roof runs through the product to a valve at the foot of the shell, which is usually
      left open. If the hose or a joint fails, the tank empties into the bund, and on to the sewer if the bund valve is
      open too.
    description_fr: >-
      Le drain d'eau pluviale d'un toit flottant traverse le produit jusqu'à une vanne en pied de robe, en général
      laissée ouverte. Si le flexible ou une articulation cède, le bac se vide dans la cuvette, puis à l'égout si la
      vanne de celle-ci est ouverte aussi.
    questions:
      - Would product at the drain outlet be detected at night?
      - If the valve is kept shut, who opens it before rain overloads the roof?
    questions_fr:
      - Du produit à la sortie du drain serait-il détecté la nuit ?
      - Si la vanne est tenue fermée, qui l'ouvre avant que la pluie ne surcharge le toit ?
    prevalence: occasional
    basis: General engineering knowledge of overfilling and transfer upsets.
    status: draft
    applies:
      equipment: [storage-tank]
      features: [floating-roof]
      substance: [combustible]
    effect: Liquid reaches an opening
    effect_fr: Le liquide atteint une ouverture
    gate: and
    causes:
      - id: roof-drain-fails
        event: Drain hose or joint fails inside the tank
        fr: Le flexible ou une articulation du drain cède dans le bac
        measures: [periodic-inspection]
      - id: roof-drain-valve-open
        condition: Outlet valve open
        fr: Vanne de sortie ouverte
    measures: [stock-reconciliation]
    releases: {large-leak: []}

  leak-into-utility-water:
    name: An exchanger leak leaves with the cooling water or condensate
    fr: La fuite d'un échangeur part avec l'eau de refroidissement ou les condensats
    type: process-opening
    description: >-
      Where the process is at the higher pressure, any internal leak goes into the water. Gas comes out at the cooling
      tower or the condensate tank, which are not zoned for it, and once-through water takes liquid straight to the
      river.
    description_fr: >-
      Là où le procédé est à la pression la plus haute, toute fuite interne passe dans l'eau. Le gaz ressort à la tour
      de refroidissement ou à la bâche à condensats, qui ne sont pas classées en zone à risque, et l'eau en circuit
      ouvert emporte le liquide droit à la rivière.
    questions:
      - Which side is at the higher pressure, also when steam or water is shut off?
      - How soon would a leak be detected and traced to this exchanger?
    questions_fr:
      - Quel côté est à la pression la plus haute, y compris quand la vapeur ou l'eau est coupée ?
      - En combien de temps une fuite serait-elle détectée et attribuée à cet échangeur ?
    prevalence: occasional
    basis: General engineering knowledge of overfilling and transfer upsets.
    status: draft
    applies:
      any:
        - equipment: [heat-exchanger]
        - equipment: [reactor, compressor]
          features: [cooled]
        - equipment: [storage-tank]
          features: [heated]
      substance: [flammable, acutely-toxic, ecotoxic, corrosive, fuel]
    effect: Product enters an open water circuit
    effect_fr: Du produit entre dans un circuit d'eau ouvert
    gate: and
    causes:
      - id: inner-joint-leaks
        event: A tube joint, plate or coil leaks
        fr: Un dudgeon, une plaque ou un serpentin fuit
        measures: [tube-inspection]
      - id: process-above-water-pressure
        condition: Process at a higher pressure than the water
        fr: Procédé à une pression supérieure à celle de l'eau
    measures: [intermediate-loop, effluent-monitoring]
    releases: {water-pollution: [], vent-release: []}

  shut-valve-passes:
    name: A shut valve passes or breaks, and product leaks out
    fr: Une vanne fermée fuit ou casse, et le produit s'échappe
    type: process-opening
    description: >-
      A drain, bottom or loading valve is often the only barrier to the outside. Grit on the seat, a corroded ball or a
      sheared stem leaves it passing while the handle says shut, and a frozen or overtightened body can crack. Nobody is
      working there, so the leak may run all night.
    description_fr: >-
      Une vanne de purge, de fond ou de chargement est souvent la seule barrière vers l'extérieur. Un dépôt sur le
      siège, un boisseau corrodé ou une tige cisaillée la laisse passante alors que la poignée la dit fermée, et un
      corps gelé ou trop serré peut se fendre. Personne n'y travaille : la fuite peut durer toute la nuit.
    questions:
      - Which single valves stand between the contents and the air or the drains?
      - How is each shown to be tight, and can it be isolated if it is not?
    questions_fr:
      - Quelles vannes séparent à elles seules le contenu de l'air ou des égouts ?
      - Comment vérifie-t-on leur étanchéité, et peut-on les isoler si elles fuient ?
    prevalence: occasional
    basis: General engineering knowledge of valve failures in process plant.
    status: draft
    applies:
      any:
        - equipment: [pipe, storage-tank, loading-station]
        - equipment: [pressure-vessel, reactor, column, heat-exchanger, pump, compressor, filter, mixer, scrubber,
            cylinder]
    effect: A path to the outside stays open
    effect_fr: Un passage vers l'extérieur reste ouvert
    causes:
      - id: seat-passes
        event: The seat is fouled, worn or corroded
        fr: Le siège est encrassé, usé ou corrodé
        measures: [leak-test]
      - id: stem-parts
        event: The stem or actuator parts from the closure
        fr: La tige ou l'actionneur se désolidarise de l'obturateur
        measures: [preventive-maintenance]
      - id: body-cracks
        event: The valve body cracks
        fr: Le corps de la vanne se fend
        measures: [periodic-inspection]
    releases: {open-connection: [capped-outlets], small-leak: []}

measures:
  ullage-check:
    name: Check of free capacity before transfer and of level during it
    fr: Vérification du creux avant le transfert et du niveau pendant celui-ci
    type: procedure

  tanker-overfill-trip:
    name: Overfill probe or independent weighing that stops loading
    fr: Sonde antidébordement ou pesée indépendante arrêtant le chargement
    type: sif
    pfd: 0.1
    basis: sil-1-pfd

  antifoam-dosing:
    name: Antifoam dosing and foam detection
    fr: Injection d'antimousse et détection de mousse
    type: other

  intermediate-loop:
    name: Closed intermediate circuit
    fr: Circuit intermédiaire fermé
    type: passive
