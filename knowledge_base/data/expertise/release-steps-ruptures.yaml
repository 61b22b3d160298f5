# Typical sudden failures, explosions and large fires, with what can follow. Model-written drafts.
format: causetree-expertise/1

releases:
  vessel-rupture:
    name: Burst of a vessel under pressure
    fr: Éclatement d'un appareil sous pression
    description: >-
      The stored energy goes at once as blast and fragments, and the whole contents follow. There is no time to isolate
      or to warn, so only distance and protection already in place help.
    description_fr: >-
      L'énergie emmagasinée part d'un coup en souffle et en fragments, et tout le contenu suit. On n'a le temps ni
      d'isoler ni d'alerter : seuls l'éloignement et les protections déjà en place sont utiles.
    questions:
      - Who works within reach of the blast, and do they need to be there?
      - Which large inventories could a fragment strike?
    questions_fr:
      - Qui travaille à portée du souffle, et cette présence est-elle nécessaire ?
      - Quels gros inventaires un fragment pourrait-il atteindre ?
    prevalence: occasional
    basis: General engineering knowledge of the consequences of releases and their mitigation.
    status: draft
    applies:
      equipment: [pressure-vessel, reactor, column, heat-exchanger, filter, cylinder, boiler, compressor, dryer]
    steps:
      - name: Blast and fragments spread
        fr: Le souffle et les fragments se propagent
        type: propagation
        measures: [safety-distance]
        steps:
          - name: Buildings and equipment are struck
            fr: Des bâtiments et des équipements sont frappés
            type: impact
            steps:
              - name: Other equipment is breached
                fr: D'autres équipements sont percés
                type: damage
                branch_measures: [remote-isolation]
              - name: Occupied rooms collapse
                fr: Des locaux occupés s'effondrent
                type: damage
                branch_measures: [blast-resistant-buildings]
                steps:
                  - name: Occupants are killed or injured
                    fr: Des occupants sont tués ou blessés
                    type: victims
                    branch_measures: [first-aid]
      - name: Whole contents form a cloud
        fr: Tout le contenu forme un nuage
        type: propagation
        steps:
          - name: Fireball or flash fire
            fr: Boule de feu ou feu de nuage
            type: impact
            steps:
              - name: People in the open are burnt
                fr: Des personnes à découvert sont brûlées
                type: victims
                branch_measures: [exclusion-zone]
          - name: Toxic puff passes downwind
            fr: Une bouffée toxique passe sous le vent
            type: impact
            steps:
              - name: Staff and neighbours are poisoned
                fr: Le personnel et des riverains sont intoxiqués
                type: victims
                branch_measures: [emergency-plan]

  tank-failure:
    name: Sudden failure of a storage tank
    fr: Rupture brutale d'un bac de stockage
    description: >-
      When the shell or its joint with the floor opens, the contents leave as a wave. It can overtop or break a bund
      that would hold the same volume at rest, and carry away pipes and other tanks.
    description_fr: >-
      Quand la robe ou sa liaison avec le fond s'ouvre, le contenu part en vague. Celle-ci peut franchir ou rompre une
      cuvette qui retiendrait le même volume au repos, et emporter des tuyauteries et d'autres bacs.
    questions:
      - Would the bund wall stand the impact of the wave?
      - Where does the ground lead what goes over it?
    questions_fr:
      - Le mur de la cuvette résisterait-il au choc de la vague ?
      - Où le terrain conduit-il ce qui passe par-dessus ?
    prevalence: rare
    basis: General engineering knowledge of the consequences of releases and their mitigation.
    status: draft
    applies:
      equipment: [storage-tank]
      not_equipment: [gasholder]
    steps:
      - name: A wave crosses the bund wall
        fr: Une vague franchit le mur de la cuvette
        type: propagation
        steps:
          - name: Wave strikes people, pipes and other tanks
            fr: La vague frappe des personnes, des tuyauteries et d'autres bacs
            type: impact
            steps:
              - name: More tanks lose their contents
                fr: D'autres bacs perdent leur contenu
                type: damage
              - name: People nearby are swept away or burnt
                fr: Des personnes proches sont emportées ou brûlées
                type: victims
          - name: Liquid leaves the site
            fr: Le liquide quitte le site
            type: impact
            branch_measures: [outer-containment, drain-shut-off]
            measures: [downstream-warning]
            steps:
              - name: River and soil are polluted
                fr: La rivière et le sol sont pollués
                type: damage
      - name: A very large pool evaporates
        fr: Une très grande nappe s'évapore
        type: propagation
        measures: [fixed-foam]
        steps:
          - name: Fire or toxic vapour over a wide area
            fr: Feu ou vapeurs toxiques sur une vaste zone
            type: impact
            steps:
              - name: Staff and neighbours are harmed
                fr: Le personnel et des riverains sont atteints
                type: victims
                branch_measures: [emergency-plan]

  implosion:
    name: Collapse under vacuum
    fr: Écrasement par dépression
    description: >-
      The shell folds inwards, often with no leak at first. Folds and torn nozzles then let liquid out and air in, and
      the weakened equipment can fall while it is being emptied.
    description_fr: >-
      L'enveloppe se replie vers l'intérieur, souvent sans fuite au début. Les plis et les piquages arrachés laissent
      ensuite sortir le liquide et entrer l'air, et l'équipement affaibli peut tomber pendant sa vidange.
    questions:
      - Could a tear come below the liquid level?
      - How would a buckled vessel be emptied safely?
    questions_fr:
      - Une déchirure pourrait-elle se produire sous le niveau du liquide ?
      - Comment vidangerait-on en sécurité un appareil flambé ?
    prevalence: occasional
    basis: General engineering knowledge of the consequences of releases and their mitigation.
    status: draft
    applies:
      equipment: [storage-tank, column, pressure-vessel, reactor, silo, scrubber, evaporator, dryer, loading-station]
    steps:
      - name: Contents run from torn seams and nozzles
        fr: Le contenu s'écoule des soudures et des piquages déchirés
        type: propagation
        measures: [bund]
        steps:
          - name: Liquid reaches soil and drains
            fr: Le liquide atteint le sol et les égouts
            type: impact
            steps:
              - name: Water and soil are polluted
                fr: L'eau et le sol sont pollués
                type: damage
      - name: Air is drawn into flammable vapour
        fr: De l'air est aspiré dans des vapeurs inflammables
        type: propagation
        steps:
          - name: Fire or explosion inside
            fr: Feu ou explosion à l'intérieur
            type: impact
            branch_measures: [ignition-control]
            steps:
              - name: People nearby are burnt
                fr: Des personnes proches sont brûlées
                type: victims
                branch_measures: [exclusion-zone]
      - name: Shell or roof falls
        fr: La virole ou le toit tombe
        type: impact
        steps:
          - name: Attached piping and platforms are torn away
            fr: Les tuyauteries et les passerelles attenantes sont arrachées
            type: damage

  internal-explosion:
    name: Explosion inside equipment
    fr: Explosion à l'intérieur d'un équipement
    description: >-
      The equipment tears at its weakest joint and throws out flame and burning contents. The flame can run through vent
      headers into other vessels and grow more violent on the way. Anyone working on the roof has no chance to escape.
    description_fr: >-
      L'équipement se déchire à son assemblage le plus faible et projette des flammes et du produit en feu. La flamme
      peut gagner d'autres appareils par les collecteurs d'évents et devenir plus violente en chemin. Quiconque
      travaille sur le toit n'a aucune chance de fuir.
    questions:
      - Which gives way first, the roof or the bottom?
      - What else shares the vent system?
    questions_fr:
      - Qu'est-ce qui cède en premier, le toit ou le fond ?
      - Quels autres appareils partagent le réseau d'évents ?
    prevalence: occasional
    basis: General engineering knowledge of the consequences of releases and their mitigation.
    status: draft
    applies:
      not_equipment: [warehouse, conveyor]
      any:
        - substance: [combustible, thermally-unstable, self-reactive, organic-peroxide, explosive]
        - reaction: [flammable-gas, explosive]
    steps:
      - name: Roof, covers and fragments are thrown
        fr: Le toit, des couvercles et des fragments sont projetés
        type: propagation
        steps:
          - name: Debris and flame strike the surroundings
            fr: Les débris et les flammes frappent les alentours
            type: impact
            steps:
              - name: People on or near the equipment are killed or injured
                fr: Des personnes sur l'équipement ou à côté sont tuées ou blessées
                type: victims
                branch_measures: [exclusion-zone]
      - name: Bottom tears and the contents pour out
        fr: Le fond se déchire et le contenu se déverse
        type: propagation
        branch_measures: [frangible-roof]
        steps:
          - name: Burning liquid surrounds other equipment
            fr: Du liquide en feu entoure d'autres équipements
            type: impact
            measures: [fire-brigade]
            steps:
              - name: Fire spreads through the unit or bund
                fr: Le feu s'étend à l'unité ou à la cuvette
                type: damage
      - name: Flame runs along connected pipes
        fr: La flamme parcourt les tuyauteries reliées
        type: propagation
        branch_measures: [explosion-isolation]
        steps:
          - name: Connected vessels explode in turn
            fr: Les appareils reliés explosent à leur tour
            type: damage

  dust-explosion:
    name: Dust explosion breaking out of equipment
    fr: Explosion de poussières sortant d'un équipement
    description: >-
      The first explosion is often small. Its blast raises the dust lying in the building and its flame lights it, and
      it is this second explosion that brings down floors and kills.
    description_fr: >-
      La première explosion est souvent modeste. Son souffle soulève la poussière déposée dans le bâtiment et sa flamme
      l'allume : c'est cette seconde explosion qui effondre les planchers et qui tue.
    questions:
      - How much dust lies on beams, ducts and false ceilings?
      - Which galleries, elevators and ducts link the volumes?
    questions_fr:
      - Combien de poussière repose sur les poutres, les gaines et les faux plafonds ?
      - Quelles galeries, quels élévateurs et quelles gaines relient les volumes ?
    prevalence: occasional
    basis: General engineering knowledge of the consequences of releases and their mitigation.
    status: draft
    applies:
      substance: [combustible-dust]
    steps:
      - name: Flame travels through ducts and conveyors
        fr: La flamme parcourt les gaines et les transporteurs
        type: propagation
        branch_measures: [explosion-isolation]
        steps:
          - name: Stronger explosion in a connected silo or filter
            fr: Explosion plus forte dans un silo ou un filtre relié
            type: impact
            measures: [explosion-panels]
            steps:
              - name: Silo bursts and throws debris
                fr: Le silo éclate et projette des débris
                type: damage
                steps:
                  - name: People around it are struck or buried
                    fr: Des personnes alentour sont frappées ou ensevelies
                    type: victims
                    branch_measures: [safety-distance]
      - name: Blast raises settled dust
        fr: Le souffle soulève la poussière déposée
        type: propagation
        branch_measures: [housekeeping]
        steps:
          - name: Secondary explosion in the building
            fr: Explosion secondaire dans le bâtiment
            type: impact
            steps:
              - name: Building collapses and burns
                fr: Le bâtiment s'effondre et brûle
                type: damage
                steps:
                  - name: Occupants are killed or burnt
                    fr: Des occupants sont tués ou brûlés
                    type: victims
                    branch_measures: [exclusion-zone]

  bleve:
    name: BLEVE of a vessel of liquefied gas or superheated liquid
    fr: BLEVE d'un réservoir de gaz liquéfié ou de liquide surchauffé
    description: >-
      When the vessel opens, liquid above its boiling point flashes explosively. Large pieces fly hundreds of metres,
      and flammable contents rise as a fireball. Where a fire is the cause, the time before the burst is the only chance
      to get people away.
    description_fr: >-
      À l'ouverture du réservoir, le liquide porté au-dessus de son point d'ébullition se vaporise de façon explosive.
      De gros morceaux volent à des centaines de mètres, et un contenu inflammable s'élève en boule de feu. Quand un
      incendie en est la cause, le délai avant l'éclatement est la seule chance d'éloigner les personnes.
    questions:
      - At what point do firefighters withdraw, and how far?
      - Which homes, roads and other vessels lie within reach of the fireball?
    questions_fr:
      - À quel moment les pompiers se replient-ils, et jusqu'où ?
      - Quelles habitations, routes et autres réservoirs se trouvent à portée de la boule de feu ?
    prevalence: rare
    basis: >-
      General engineering knowledge of the consequences of releases and their mitigation. The temperature and pressure
      limits are unverified screening bounds.
    status: draft
    applies:
      equipment: [pressure-vessel, cylinder, loading-station, reactor, column, storage-tank, boiler]
      any:
        - substance: [gas, volatile]
          state: [liquid]
        - state: [liquid]
          temperature: {min: 100 °C}
          pressure: {min: 2 barg}
    steps:
      - name: Contents flash and rise
        fr: Le contenu se vaporise et s'élève
        type: propagation
        steps:
          - name: Fireball radiates over a wide area
            fr: La boule de feu rayonne sur une vaste zone
            type: impact
            steps:
              - name: Responders and neighbours are burnt
                fr: Des intervenants et des riverains sont brûlés
                type: victims
                branch_measures: [early-evacuation]
          - name: Toxic or suffocating cloud falls back
            fr: Un nuage toxique ou asphyxiant retombe
            type: impact
            steps:
              - name: People downwind are overcome
                fr: Des personnes sous le vent sont intoxiquées
                type: victims
                branch_measures: [public-warning]
      - name: Blast and large fragments travel far
        fr: Le souffle et de gros fragments portent loin
        type: propagation
        measures: [safety-distance]
        steps:
          - name: Neighbouring vessels are struck and engulfed
            fr: Les réservoirs voisins sont frappés et pris dans le feu
            type: impact
            measures: [fireproofing]
            steps:
              - name: More vessels burst
                fr: D'autres réservoirs éclatent
                type: damage

  tank-fire:
    name: Fire on a storage tank
    fr: Feu de bac
    description: >-
      A fire at a rim seal or vent can be put out while it is small. Once the whole surface burns, it needs more foam
      and water than most sites hold, and it heats the tanks around it for hours.
    description_fr: >-
      Un feu de joint ou d'évent peut être éteint tant qu'il est petit. Quand toute la surface brûle, il faut plus
      d'émulseur et d'eau que n'en ont la plupart des sites, et les bacs voisins sont chauffés pendant des heures.
    questions:
      - Is there enough of the right foam for the largest tank, and how soon?
      - Where do many hours of cooling water go?
    questions_fr:
      - Dispose-t-on d'assez d'émulseur adapté pour le plus grand bac, et dans quel délai ?
      - Où vont de longues heures d'eau de refroidissement ?
    prevalence: occasional
    basis: General engineering knowledge of the consequences of releases and their mitigation.
    status: draft
    applies:
      equipment: [storage-tank]
      substance: [combustible]
    measures: [fire-detection]
    steps:
      - name: Fire spreads over the whole surface
        fr: Le feu gagne toute la surface
        type: propagation
        branch_measures: [rim-seal-protection]
        measures: [fixed-foam, fire-brigade]
        steps:
          - name: Radiation heats neighbouring tanks
            fr: Le rayonnement chauffe les bacs voisins
            type: impact
            measures: [safety-distance, exposure-cooling]
            steps:
              - name: More tanks catch fire
                fr: D'autres bacs prennent feu
                type: damage
                steps:
                  - name: Firefighters are burnt
                    fr: Des pompiers sont brûlés
                    type: victims
                    branch_measures: [exclusion-zone]
          - name: Smoke drifts over the district
            fr: La fumée dérive sur les environs
            type: impact
            steps:
              - name: Residents breathe the smoke
                fr: Des habitants respirent la fumée
                type: victims
                branch_measures: [public-warning]
      - name: Fire water and product fill the bund
        fr: Les eaux d'extinction et le produit remplissent la cuvette
        type: propagation
        measures: [retention-basin]
        steps:
          - name: Water and soil are polluted
            fr: L'eau et le sol sont pollués
            type: damage

  storage-fire:
    name: Fire in stored goods or in solids inside equipment
    fr: Incendie de produits stockés ou de solides dans un équipement
    description: >-
      Fire opens one package or compartment after another and mixes what was kept apart. Smoke carries toxic products
      and unburnt substance, and stays lowest while the fire is cool. The fire water often does more harm than the
      flames.
    description_fr: >-
      Le feu ouvre les colis ou les compartiments l'un après l'autre et mélange ce qui était séparé. La fumée emporte
      des produits toxiques et de la substance imbrûlée, et reste d'autant plus basse que le feu est froid. Les eaux
      d'extinction font souvent plus de mal que les flammes.
    questions:
      - Can the fire brigade learn at once what is inside?
      - Is there a case for letting it burn instead of using water?
    questions_fr:
      - Les pompiers peuvent-ils savoir aussitôt ce qui se trouve à l'intérieur ?
      - Y a-t-il lieu de laisser brûler plutôt que d'arroser ?
    prevalence: frequent
    basis: General engineering knowledge of the consequences of releases and their mitigation.
    status: draft
    applies:
      any:
        - equipment: [warehouse]
        - equipment: [silo, conveyor, dryer, mill, filter]
          substance: [combustible, oxidiser, self-heating, combustible-dust]
    measures: [fire-detection]
    steps:
      - name: Fire spreads to other stacks and compartments
        fr: Le feu gagne d'autres îlots et compartiments
        type: propagation
        branch_measures: [quantity-limits, fire-wall]
        steps:
          - name: Drums and aerosols burst and the structure falls
            fr: Des fûts et des aérosols éclatent et la structure s'effondre
            type: impact
            steps:
              - name: Building and its neighbours are lost
                fr: Le bâtiment et ses voisins sont détruits
                type: damage
                branch_measures: [fire-brigade]
              - name: Staff and firefighters are injured
                fr: Le personnel et des pompiers sont blessés
                type: victims
                branch_measures: [escape-routes, stock-list]
      - name: Toxic smoke drifts off the site
        fr: Une fumée toxique dérive hors du site
        type: propagation
        steps:
          - name: Smoke and soot reach homes and fields
            fr: La fumée et les suies atteignent les habitations et les champs
            type: impact
            steps:
              - name: Crops and soil are contaminated
                fr: Les cultures et les sols sont contaminés
                type: damage
              - name: Residents are poisoned
                fr: Des habitants sont intoxiqués
                type: victims
                branch_measures: [public-warning]
      - name: Fire water carries chemicals away
        fr: Les eaux d'extinction entraînent les produits
        type: propagation
        measures: [retention-basin, drain-shut-off]
        steps:
          - name: River life is killed
            fr: La vie de la rivière est détruite
            type: damage

  mass-explosion:
    name: Mass explosion of a solid or liquid
    fr: Explosion en masse d'un solide ou d'un liquide
    description: >-
      The whole quantity reacts in an instant, sometimes after a fire that has drawn responders and onlookers. Nothing
      can be done once it starts, so the harm depends on the quantity in one place and on who is within reach.
    description_fr: >-
      Toute la quantité réagit en un instant, parfois après un incendie qui a attiré secours et curieux. Plus rien n'est
      possible une fois la réaction partie : le dommage dépend de la quantité réunie en un lieu et des personnes à
      portée.
    questions:
      - What is the largest quantity that could explode together, vehicles included?
      - Do responders know when to evacuate instead of fighting the fire?
    questions_fr:
      - Quelle est la plus grande quantité pouvant exploser d'un seul coup, véhicules compris ?
      - Les secours savent-ils quand évacuer au lieu de combattre le feu ?
    prevalence: rare
    basis: General engineering knowledge of the consequences of releases and their mitigation.
    status: draft
    applies:
      substance: [explosive, ammonium-nitrate, ammonium-nitrate-fertiliser, off-spec-ammonium-nitrate,
          organic-peroxide, self-reactive, nitrocellulose, nitro-compound]
      state: [solid, liquid]
    steps:
      - name: Shock sets off neighbouring stocks
        fr: Le choc amorce les stocks voisins
        type: propagation
        branch_measures: [quantity-limits, safety-distance]
        steps:
          - name: Whole store is destroyed
            fr: Tout le dépôt est détruit
            type: damage
      - name: Blast wave and debris spread far
        fr: L'onde de choc et les débris portent loin
        type: propagation
        measures: [safety-distance]
        steps:
          - name: Buildings on and off site are struck
            fr: Des bâtiments sont frappés sur le site et au-dehors
            type: impact
            steps:
              - name: Walls collapse and windows shatter
                fr: Des murs s'effondrent et des vitres éclatent
                type: damage
                branch_measures: [blast-resistant-buildings]
                steps:
                  - name: Staff, responders and residents are killed or injured
                    fr: Du personnel, des secouristes et des habitants sont tués ou blessés
                    type: victims
                    branch_measures: [early-evacuation]

  firebox-explosion:
    name: Explosion in a firebox or flue
    fr: Explosion dans un foyer ou un carneau
    description: >-
      A firebox stands very little pressure, so its walls and doors are blown out, most often during lighting with
      someone at the burners. Broken tubes and fuel lines then feed a fire.
    description_fr: >-
      Un foyer ne supporte qu'une très faible pression : ses parois et ses portes sont soufflées, le plus souvent à
      l'allumage, quand quelqu'un se tient aux brûleurs. Les tubes et les lignes de combustible rompus alimentent
      ensuite un incendie.
    questions:
      - Can burners be lit from a distance?
      - Can fuel and process flow be shut off well away from the furnace?
    questions_fr:
      - Les brûleurs peuvent-ils être allumés à distance ?
      - Le combustible et la charge peuvent-ils être coupés loin du four ?
    prevalence: occasional
    basis: General engineering knowledge of the consequences of releases and their mitigation.
    status: draft
    applies:
      any:
        - equipment: [furnace]
        - equipment: [dryer]
          substance: [fuel]
    steps:
      - name: Casing, bricks and flame are thrown out
        fr: Des tôles, des briques et des flammes sont projetées
        type: propagation
        steps:
          - name: Firing floor is swept
            fr: Le plancher de chauffe est balayé
            type: impact
            steps:
              - name: Operators at the burners are killed or burnt
                fr: Les opérateurs aux brûleurs sont tués ou brûlés
                type: victims
                branch_measures: [exclusion-zone]
      - name: Broken tubes and fuel lines discharge
        fr: Les tubes et les lignes de combustible rompus débitent
        type: propagation
        measures: [remote-isolation]
        steps:
          - name: Lasting fire or steam release
            fr: Incendie durable ou rejet de vapeur
            type: impact
            measures: [fire-brigade]
            steps:
              - name: Furnace and stack collapse
                fr: Le four et la cheminée s'effondrent
                type: damage
                branch_measures: [fireproofing]
