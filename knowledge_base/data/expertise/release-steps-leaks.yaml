# Typical releases through holes, joints and openings, with what can follow. Model-written drafts.
format: causetree-expertise/1

releases:
  small-leak:
    name: Small leak through a hole, crack or joint
    fr: Petite fuite par un trou, une fissure ou un joint
    description: >-
      A pinhole or a weeping joint releases little at a time, but may go on for long or open up suddenly. Those most at
      risk are the people who come to look at it or to stop it.
    description_fr: >-
      Une piqûre ou un joint qui suinte libère peu à la fois, mais peut durer longtemps ou s'ouvrir brusquement. Les
      plus exposés sont ceux qui viennent l'examiner ou l'arrêter.
    questions:
      - How long could it leak before being found?
      - Who decides between repairing in service and shutting down?
    questions_fr:
      - Combien de temps pourrait-elle durer avant d'être découverte ?
      - Qui décide entre une réparation en marche et l'arrêt ?
    prevalence: frequent
    basis: General engineering knowledge of the consequences of releases and their mitigation.
    status: draft
    applies:
      not_equipment: [silo, conveyor, mill]
    measures: [operator-rounds]
    steps:
      - name: Vapour or spray spreads around the leak
        fr: Des vapeurs ou des gouttelettes se répandent autour de la fuite
        type: propagation
        branch_measures: [gas-detection]
        steps:
          - name: Jet fire or small flash fire
            fr: Jet enflammé ou petit feu de nuage
            type: impact
            branch_measures: [ignition-control]
            steps:
              - name: Flame opens neighbouring lines
                fr: La flamme ouvre les lignes voisines
                type: damage
                branch_measures: [remote-isolation]
              - name: People nearby are burnt
                fr: Des personnes proches sont brûlées
                type: victims
                branch_measures: [exclusion-zone]
          - name: People at the leak breathe or touch the substance
            fr: Des personnes proches respirent ou touchent la substance
            type: impact
            measures: [protective-equipment]
            steps:
              - name: Operators or fitters are injured
                fr: Des opérateurs ou des mécaniciens sont blessés
                type: victims
                branch_measures: [first-aid]
      - name: Liquid drips to the ground
        fr: Du liquide goutte au sol
        type: propagation
        measures: [sealed-paving]
        steps:
          - name: Liquid soaks into the soil
            fr: Le liquide s'infiltre dans le sol
            type: impact
            steps:
              - name: Local soil pollution
                fr: Pollution locale du sol
                type: damage

  large-leak:
    name: Large continuous leak
    fr: Fuite continue importante
    description: >-
      A broken branch or a wide hole discharges until it is isolated or the inventory is gone. The time to detect and
      isolate decides the size of the pool or cloud.
    description_fr: >-
      Un piquage rompu ou une large brèche débite jusqu'à l'isolement ou l'épuisement de l'inventaire. Le délai de
      détection et d'isolement fixe la taille de la nappe ou du nuage.
    questions:
      - How much lies between the valves that can be shut from a safe place?
      - How long does isolation take at night?
    questions_fr:
      - Quelle quantité se trouve entre les vannes que l'on peut fermer depuis un endroit sûr ?
      - Combien de temps faut-il pour isoler la nuit ?
    prevalence: frequent
    basis: General engineering knowledge of the consequences of releases and their mitigation.
    status: draft
    applies:
      not_equipment: [silo, conveyor, mill]
    measures: [remote-isolation]
    steps:
      - name: A pool spreads
        fr: Une nappe s'étend
        type: propagation
        steps:
          - name: Pool fire
            fr: Feu de nappe
            type: impact
            branch_measures: [ignition-control]
            measures: [fire-brigade]
            steps:
              - name: Fire spreads to nearby equipment
                fr: Le feu gagne les équipements voisins
                type: damage
                branch_measures: [exposure-cooling]
          - name: Liquid reaches drains or bare ground
            fr: Le liquide atteint les égouts ou le sol nu
            type: impact
            branch_measures: [bund, drain-shut-off]
            steps:
              - name: Water and soil are polluted
                fr: L'eau et le sol sont pollués
                type: damage
      - name: A cloud drifts across the site
        fr: Un nuage dérive sur le site
        type: propagation
        measures: [gas-detection]
        steps:
          - name: Flash fire or explosion
            fr: Feu de nuage ou explosion
            type: impact
            branch_measures: [ignition-control]
            steps:
              - name: People are burnt or hit by the blast
                fr: Des personnes sont brûlées ou atteintes par le souffle
                type: victims
                branch_measures: [emergency-plan]
          - name: Toxic exposure downwind
            fr: Exposition toxique sous le vent
            type: impact
            steps:
              - name: Staff and neighbours are poisoned
                fr: Le personnel et des riverains sont intoxiqués
                type: victims
                branch_measures: [emergency-plan]

  pipe-rupture:
    name: Full-bore rupture of a pipe or tube
    fr: Rupture franche d'une tuyauterie ou d'un tube
    description: >-
      Both ends discharge, fed by pumps and by the vessels on either side. The flow is too large for anyone to approach
      a hand valve, and the loose ends can whip into other lines.
    description_fr: >-
      Les deux extrémités débitent, alimentées par les pompes et par les capacités de part et d'autre. Le débit est trop
      fort pour approcher une vanne manuelle, et les tronçons libres peuvent fouetter d'autres lignes.
    questions:
      - What feeds the break from each side, backflow included?
      - Would the isolation valves and their cables survive the fire?
    questions_fr:
      - Qu'est-ce qui alimente la brèche de chaque côté, retour compris ?
      - Les vannes d'isolement et leurs câbles résisteraient-ils au feu ?
    prevalence: occasional
    basis: General engineering knowledge of the consequences of releases and their mitigation.
    status: draft
    applies:
      not_equipment: [warehouse, silo, conveyor, mill, sump]
    steps:
      - name: Both ends discharge as jets
        fr: Les deux extrémités débitent en jet
        type: propagation
        branch_measures: [remote-isolation, emergency-depressuring]
        steps:
          - name: Jet fire
            fr: Jet enflammé
            type: impact
            steps:
              - name: Pipe rack and nearby vessels fail
                fr: Le rack et les appareils voisins cèdent
                type: damage
                branch_measures: [fireproofing]
                steps:
                  - name: Responders are caught by the escalation
                    fr: Les intervenants sont pris dans l'aggravation
                    type: victims
                    branch_measures: [exclusion-zone]
          - name: A large cloud forms
            fr: Un grand nuage se forme
            type: propagation
            measures: [gas-detection]
            steps:
              - name: Delayed ignition and explosion
                fr: Inflammation retardée et explosion
                type: impact
                branch_measures: [ignition-control]
                steps:
                  - name: People in nearby buildings are killed or injured
                    fr: Des occupants des bâtiments voisins sont tués ou blessés
                    type: victims
                    branch_measures: [blast-resistant-buildings]
              - name: Toxic exposure downwind
                fr: Exposition toxique sous le vent
                type: impact
                steps:
                  - name: Staff and neighbours are poisoned
                    fr: Le personnel et des riverains sont intoxiqués
                    type: victims
                    branch_measures: [emergency-plan]
          - name: Liquid floods the pipe track
            fr: Le liquide inonde la tranchée de tuyauteries
            type: impact
            measures: [drain-shut-off]
            steps:
              - name: Water and soil are polluted
                fr: L'eau et le sol sont pollués
                type: damage

  seal-leak:
    name: Leak at a shaft seal or gland
    fr: Fuite à une garniture ou à un presse-étoupe
    description: >-
      The leak comes out beside a bearing and a motor, so flammable fluid ignites more readily than elsewhere. Pumps
      often stand under pipe racks and air coolers, which spread the fire.
    description_fr: >-
      La fuite sort à côté d'un palier et d'un moteur : un fluide inflammable s'y enflamme plus facilement qu'ailleurs.
      Les pompes se trouvent souvent sous des racks et des aéroréfrigérants, qui propagent le feu.
    questions:
      - Can the suction be shut without going near the machine?
      - What stands above it?
    questions_fr:
      - Peut-on fermer l'aspiration sans approcher de la machine ?
      - Qu'y a-t-il au-dessus ?
    prevalence: frequent
    basis: General engineering knowledge of the consequences of releases and their mitigation.
    status: draft
    applies:
      any:
        - equipment: [pump, compressor, mixer, centrifuge, loading-station]
        - features: [agitated]
    steps:
      - name: Fluid sprays from the shaft
        fr: Le fluide gicle au passage de l'arbre
        type: propagation
        measures: [gas-detection, remote-isolation]
        steps:
          - name: Fire at the machine
            fr: Feu à la machine
            type: impact
            measures: [fire-detection, deluge]
            steps:
              - name: Cables and lines overhead fail
                fr: Les câbles et les lignes situés au-dessus cèdent
                type: damage
                branch_measures: [fireproofing]
          - name: Fumes or splashes reach an operator
            fr: Des vapeurs ou des projections atteignent un opérateur
            type: impact
            branch_measures: [spray-guards]
            steps:
              - name: Operator is poisoned or burnt
                fr: L'opérateur est intoxiqué ou brûlé
                type: victims
                branch_measures: [protective-equipment]

  tube-leak:
    name: Leak between the two sides of an exchanger
    fr: Fuite entre les deux côtés d'un échangeur
    description: >-
      Nothing shows outside at first. The fluid at the higher pressure enters the other circuit, where it may react,
      corrode, raise the pressure or come out at a distant vent.
    description_fr: >-
      Rien ne se voit d'abord à l'extérieur. Le fluide à la plus haute pression entre dans l'autre circuit, où il peut
      réagir, corroder, faire monter la pression ou ressortir par un évent éloigné.
    questions:
      - What happens when the two fluids mix?
      - Where is the low-pressure circuit open to the air or the river?
    questions_fr:
      - Que se passe-t-il quand les deux fluides se mélangent ?
      - Où le circuit basse pression est-il ouvert à l'air ou à la rivière ?
    prevalence: frequent
    basis: General engineering knowledge of the consequences of releases and their mitigation.
    status: draft
    applies:
      any:
        - equipment: [heat-exchanger, boiler]
        - equipment: [reactor, storage-tank, pressure-vessel]
          features: [cooled]
        - equipment: [reactor, storage-tank, pressure-vessel]
          features: [heated]
    steps:
      - name: Process fluid travels with the utility
        fr: Le fluide de procédé circule avec l'utilité
        type: propagation
        measures: [effluent-monitoring, remote-isolation]
        steps:
          - name: Gas comes out at a cooling tower or vent
            fr: Du gaz ressort à une tour de refroidissement ou à un évent
            type: impact
            steps:
              - name: People far from the plant are poisoned or burnt
                fr: Des personnes éloignées de l'unité sont intoxiquées ou brûlées
                type: victims
                branch_measures: [gas-detection]
          - name: Polluted water is discharged
            fr: De l'eau polluée est rejetée
            type: impact
            branch_measures: [retention-basin]
            steps:
              - name: Aquatic life is harmed
                fr: La vie aquatique est atteinte
                type: damage
      - name: Pressure rises on the weaker side, by inflow or reaction
        fr: La pression monte du côté le plus faible, par afflux ou par réaction
        type: propagation
        steps:
          - name: Low-pressure side bursts
            fr: Le côté basse pression éclate
            type: impact
            branch_measures: [rupture-disc]
            steps:
              - name: Exchanger and its piping are destroyed
                fr: L'échangeur et ses tuyauteries sont détruits
                type: damage

  hose-rupture:
    name: Rupture or parting of a hose or loading arm
    fr: Rupture ou arrachement d'un flexible ou d'un bras de chargement
    description: >-
      The plant and the vehicle both discharge through the break, with people standing next to it. Unless both sides
      close by themselves or from a distance, the whole load can be lost.
    description_fr: >-
      L'installation et le véhicule débitent tous deux par la brèche, avec des personnes juste à côté. Si les deux côtés
      ne se ferment pas seuls ou à distance, tout le chargement peut être perdu.
    questions:
      - Does the emergency stop also shut the valve on the vehicle or ship?
      - Can it be reached from outside the cloud?
    questions_fr:
      - L'arrêt d'urgence ferme-t-il aussi la vanne du véhicule ou du navire ?
      - Est-il accessible hors du nuage ?
    prevalence: frequent
    basis: General engineering knowledge of the consequences of releases and their mitigation.
    status: draft
    applies:
      any:
        - equipment: [loading-station, cylinder]
        - features: [flexible-hose]
    steps:
      - name: Hose whips and sprays the bay
        fr: Le flexible fouette et arrose le poste
        type: impact
        steps:
          - name: Driver or operator is struck or splashed
            fr: Le chauffeur ou l'opérateur est frappé ou aspergé
            type: victims
            branch_measures: [protective-equipment, safety-showers]
      - name: Tanker and plant empty through the break
        fr: La citerne et l'installation se vident par la brèche
        type: propagation
        branch_measures: [emergency-stop, remote-isolation]
        steps:
          - name: Fire under the tanker
            fr: Feu sous la citerne
            type: impact
            branch_measures: [sloped-drainage, ignition-control]
            measures: [deluge]
            steps:
              - name: Tanker bursts in the fire
                fr: La citerne éclate dans le feu
                type: damage
                steps:
                  - name: Responders and bystanders are burnt
                    fr: Des intervenants et des témoins sont brûlés
                    type: victims
                    branch_measures: [exclusion-zone]
          - name: Toxic cloud leaves the bay
            fr: Un nuage toxique quitte le poste
            type: impact
            branch_measures: [water-curtain]
            steps:
              - name: Staff and neighbours are poisoned
                fr: Le personnel et des riverains sont intoxiqués
                type: victims
                branch_measures: [emergency-plan]
          - name: Liquid runs to the drains or the dock
            fr: Le liquide s'écoule vers les égouts ou le bassin portuaire
            type: impact
            branch_measures: [sealed-paving, drain-shut-off]
            steps:
              - name: Surface water is polluted
                fr: Les eaux de surface sont polluées
                type: damage

  open-connection:
    name: Release through an open valve, flange or cover
    fr: Rejet par une vanne, une bride ou un couvercle ouvert
    description: >-
      The opening is at full bore and someone is usually right in front of it. If that person cannot close it, the
      release goes on, among the tools and engines of a work site.
    description_fr: >-
      L'ouverture est en pleine section et quelqu'un se trouve en général juste devant. Si cette personne ne peut pas la
      refermer, le rejet continue, au milieu des outils et des moteurs d'un chantier.
    questions:
      - Can the crew get away quickly, from a scaffold or a pit too?
      - Which valve stops the flow if the nearest cannot be reached?
    questions_fr:
      - L'équipe peut-elle fuir rapidement, même d'un échafaudage ou d'une fosse ?
      - Quelle vanne arrête l'écoulement si la plus proche est inaccessible ?
    prevalence: frequent
    basis: General engineering knowledge of the consequences of releases and their mitigation.
    status: draft
    applies:
      not_equipment: [warehouse, conveyor]
    steps:
      - name: Contents strike the person at the opening
        fr: Le contenu atteint la personne placée devant l'ouverture
        type: impact
        measures: [protective-equipment]
        steps:
          - name: Worker is burnt, scalded or poisoned
            fr: L'intervenant est brûlé, ébouillanté ou intoxiqué
            type: victims
            branch_measures: [safety-showers, first-aid]
      - name: Flow goes on and spreads through the work area
        fr: L'écoulement continue et gagne la zone de travail
        type: propagation
        branch_measures: [remote-isolation]
        measures: [gas-detection]
        steps:
          - name: Ignition by tools, engines or hot work
            fr: Inflammation par des outils, des moteurs ou un travail à chaud
            type: impact
            branch_measures: [ignition-control]
            steps:
              - name: Crews nearby are trapped by the fire
                fr: Les équipes voisines sont piégées par le feu
                type: victims
                branch_measures: [escape-routes]
          - name: Gas reaches those who come to help
            fr: Le gaz atteint ceux qui viennent porter secours
            type: impact
            steps:
              - name: Rescuers collapse in turn
                fr: Les sauveteurs s'effondrent à leur tour
                type: victims
                branch_measures: [escape-sets]
          - name: Liquid enters the drains
            fr: Le liquide entre dans les égouts
            type: impact
            measures: [drain-shut-off]
            steps:
              - name: Surface water is polluted
                fr: Les eaux de surface sont polluées
                type: damage

  overflow:
    name: Overflow of liquid
    fr: Débordement de liquide
    description: >-
      Liquid leaves at the filling rate, from high up, until someone stops the feed. A volatile liquid breaks into
      droplets as it falls and makes a cloud that the bund does not hold.
    description_fr: >-
      Le liquide sort au débit de remplissage, en hauteur, jusqu'à ce que quelqu'un arrête l'alimentation. Un liquide
      volatil se brise en gouttelettes dans sa chute et forme un nuage que la cuvette ne retient pas.
    questions:
      - What would reveal an overflow if the level instruments had failed?
      - Does the overflow fall inside the bund, and is its drain shut?
    questions_fr:
      - Qu'est-ce qui révélerait un débordement si les mesures de niveau étaient en panne ?
      - Le débordement tombe-t-il dans la cuvette, et la vidange de celle-ci est-elle fermée ?
    prevalence: frequent
    basis: General engineering knowledge of the consequences of releases and their mitigation.
    status: draft
    applies:
      equipment: [storage-tank, loading-station, sump, reactor, mixer, column, pressure-vessel, scrubber, flare]
      not_equipment: [gasholder]
    measures: [liquid-leak-detection, emergency-stop]
    steps:
      - name: Falling liquid makes a heavy cloud
        fr: Le liquide qui tombe forme un nuage lourd
        type: propagation
        measures: [gas-detection]
        steps:
          - name: Vapour cloud explosion
            fr: Explosion du nuage de vapeur
            type: impact
            branch_measures: [ignition-control]
            steps:
              - name: Other tanks and buildings are wrecked and burn
                fr: D'autres bacs et des bâtiments sont détruits et brûlent
                type: damage
                steps:
                  - name: People on and off site are killed or injured
                    fr: Des personnes sont tuées ou blessées sur le site et au-dehors
                    type: victims
                    branch_measures: [emergency-plan]
      - name: Liquid gathers around the equipment
        fr: Le liquide s'accumule autour de l'équipement
        type: propagation
        steps:
          - name: Pool fire
            fr: Feu de nappe
            type: impact
            branch_measures: [ignition-control]
            measures: [fixed-foam]
            steps:
              - name: Equipment standing in the fire fails
                fr: Les équipements pris dans le feu cèdent
                type: damage
          - name: Liquid escapes to soil and drains
            fr: Le liquide gagne le sol et les égouts
            type: impact
            branch_measures: [bund, normally-closed-drain]
            steps:
              - name: Water and soil are polluted
                fr: L'eau et le sol sont pollués
                type: damage

  relief-discharge:
    name: Discharge from a relief valve or rupture disc
    fr: Rejet par une soupape ou un disque de rupture
    description: >-
      The device saves the equipment by releasing its contents. A fast jet of light gas dilutes well, but a two-phase,
      cold or dwindling discharge falls back to the ground.
    description_fr: >-
      Le dispositif sauve l'équipement en libérant son contenu. Un jet rapide de gaz léger se dilue bien, mais un rejet
      diphasique, froid ou en fin de décharge retombe au sol.
    questions:
      - Could liquid or foam come out with the gas?
      - Which platforms, air intakes or neighbours lie in the path of the plume?
    questions_fr:
      - Du liquide ou de la mousse peut-il sortir avec le gaz ?
      - Quelles passerelles, prises d'air ou habitations se trouvent sur le trajet du panache ?
    prevalence: frequent
    basis: General engineering knowledge of the consequences of releases and their mitigation.
    status: draft
    applies:
      equipment: [pressure-vessel, reactor, column, heat-exchanger, compressor, boiler, storage-tank, pipe, cylinder]
    steps:
      - name: Gas plume leaves the outlet
        fr: Un panache de gaz quitte l'exutoire
        type: propagation
        branch_measures: [safe-discharge-point]
        steps:
          - name: Plume comes down on occupied places
            fr: Le panache retombe sur des lieux occupés
            type: impact
            steps:
              - name: Staff and neighbours are poisoned
                fr: Le personnel et des riverains sont intoxiqués
                type: victims
                branch_measures: [emergency-plan]
          - name: Plume ignites
            fr: Le panache s'enflamme
            type: impact
            steps:
              - name: Flame heats nearby equipment
                fr: La flamme chauffe les équipements voisins
                type: damage
                branch_measures: [safety-distance]
      - name: Droplets and solids rain out
        fr: Des gouttelettes et des solides retombent
        type: propagation
        branch_measures: [catch-tank]
        steps:
          - name: Fallout settles on and around the site
            fr: Les retombées se déposent sur le site et alentour
            type: impact
            steps:
              - name: Soil, gardens and crops are contaminated
                fr: Les sols, les jardins et les cultures sont contaminés
                type: damage
                steps:
                  - name: Residents are exposed
                    fr: Des habitants sont exposés
                    type: victims
                    branch_measures: [public-warning]

  vent-release:
    name: Untreated gas or vapour from a vent or stack
    fr: Rejet de gaz ou de vapeur non traité par un évent ou une cheminée
    description: >-
      An outlet that normally gives little or nothing releases the full stream at low speed. Nothing is broken, so the
      first warning is often a complaint from outside.
    description_fr: >-
      Un exutoire qui ne rejette normalement presque rien libère tout le flux à faible vitesse. Rien n'est cassé : la
      première alerte est donc souvent une plainte venue de l'extérieur.
    questions:
      - Is anything measured at the outlet?
      - How quickly can the source of gas be stopped?
    questions_fr:
      - Mesure-t-on quelque chose à la sortie ?
      - En combien de temps la source de gaz peut-elle être arrêtée ?
    prevalence: frequent
    basis: General engineering knowledge of the consequences of releases and their mitigation.
    status: draft
    applies:
      equipment: [storage-tank, scrubber, flare, reactor, column, mixer, dryer, sump, evaporator, loading-station]
    measures: [gas-detection, remote-isolation]
    steps:
      - name: Slow plume sinks in the lee of buildings
        fr: Le panache lent se rabat derrière les bâtiments
        type: propagation
        steps:
          - name: Gas enters air intakes and nearby streets
            fr: Le gaz entre dans les prises d'air et les rues voisines
            type: impact
            measures: [toxic-refuge, public-warning]
            steps:
              - name: People are irritated or poisoned
                fr: Des personnes sont incommodées ou intoxiquées
                type: victims
          - name: Vapour ignites and burns back to the vent
            fr: Les vapeurs s'enflamment et la flamme remonte à l'évent
            type: impact
            branch_measures: [ignition-control]
            steps:
              - name: Explosion inside the equipment
                fr: Explosion dans l'équipement
                type: damage
                branch_measures: [flame-arrester]

  buried-leak:
    name: Hidden leak into the ground
    fr: Fuite cachée dans le sol
    description: >-
      A leak from a buried line or a tank floor can stay below what stock figures reveal. Product follows the
      groundwater or the backfill of trenches and appears far away, months later.
    description_fr: >-
      La fuite d'une ligne enterrée ou d'un fond de bac peut rester en deçà de ce que révèle le bilan des stocks. Le
      produit suit la nappe ou le remblai des tranchées et réapparaît loin de là, des mois plus tard.
    questions:
      - Which way does the groundwater flow, and who draws on it?
      - Which cellars, ducts or sewers lie along the way?
    questions_fr:
      - Dans quel sens s'écoule la nappe, et qui y puise ?
      - Quelles caves, galeries ou canalisations se trouvent sur le trajet ?
    prevalence: occasional
    basis: General engineering knowledge of the consequences of releases and their mitigation.
    status: draft
    applies:
      any:
        - equipment: [pipeline, sump]
        - equipment: [storage-tank]
          state: [liquid]
        - equipment: [pipe, pressure-vessel]
          features: [buried]
    measures: [stock-reconciliation]
    steps:
      - name: Liquid sinks to the groundwater
        fr: Le liquide descend jusqu'à la nappe
        type: propagation
        measures: [groundwater-monitoring]
        steps:
          - name: Plume reaches wells or a river
            fr: Le panache atteint des captages ou une rivière
            type: impact
            steps:
              - name: Water is unusable for years
                fr: L'eau est inutilisable pendant des années
                type: damage
                steps:
                  - name: Users of the water are exposed
                    fr: Les usagers de l'eau sont exposés
                    type: victims
                    branch_measures: [downstream-warning]
      - name: Gas or vapour travels along trenches and sewers
        fr: Le gaz ou la vapeur chemine le long des tranchées et des égouts
        type: propagation
        branch_measures: [leak-survey]
        steps:
          - name: Explosion in a cellar or sewer
            fr: Explosion dans une cave ou un égout
            type: impact
            steps:
              - name: Occupants and passers-by are injured
                fr: Des occupants et des passants sont blessés
                type: victims
                branch_measures: [emergency-plan]

  dust-release:
    name: Escape of powder or dust
    fr: Rejet de poudre ou de poussière
    description: >-
      Powder that escapes hangs in the air and then settles on every ledge. A thin layer over a whole room is enough to
      feed an explosion, and a toxic powder travels on with wind, shoes and rain.
    description_fr: >-
      La poudre qui s'échappe reste en suspension puis se dépose sur chaque rebord. Une mince couche dans tout un local
      suffit à alimenter une explosion, et une poudre toxique se propage avec le vent, les chaussures et la pluie.
    questions:
      - Are high and hidden surfaces cleaned, and without blowing?
      - Is the powder harmful to breathe or to aquatic life?
    questions_fr:
      - Les surfaces hautes et cachées sont-elles nettoyées, et sans soufflage ?
      - La poudre est-elle nocive par inhalation ou pour la vie aquatique ?
    prevalence: occasional
    basis: General engineering knowledge of the consequences of releases and their mitigation.
    status: draft
    applies:
      any:
        - equipment: [silo, conveyor, mill]
        - equipment: [dryer, filter, mixer]
          state: [solid]
    measures: [emergency-stop]
    steps:
      - name: Dust fills the room and settles
        fr: La poussière envahit le local et se dépose
        type: propagation
        measures: [housekeeping]
        steps:
          - name: Cloud or raised layer ignites
            fr: Le nuage ou la couche soulevée s'enflamme
            type: impact
            branch_measures: [ex-rated-equipment]
            steps:
              - name: People in the room are burnt
                fr: Les personnes présentes sont brûlées
                type: victims
          - name: Dust is breathed in
            fr: La poussière est inhalée
            type: impact
            steps:
              - name: Workers are harmed
                fr: Des travailleurs sont atteints
                type: victims
                branch_measures: [protective-equipment]
      - name: Dust is blown or washed off the site
        fr: La poussière est emportée hors du site par le vent ou la pluie
        type: propagation
        branch_measures: [spill-response]
        steps:
          - name: Soil and water are contaminated
            fr: Le sol et l'eau sont contaminés
            type: damage
