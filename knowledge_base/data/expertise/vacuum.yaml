# What draws equipment below the external pressure that it can stand. Model-written drafts.
format: causetree-expertise/1

cause_sources:
  emptying-with-blocked-vent:
    name: Tank emptied with its vent blocked
    fr: Vidange d'un bac dont l'évent est obstrué
    type: vacuum
    description: >-
      A large tank buckles under a few millibar of vacuum, which any pump or gravity drain can pull. The vent may be
      iced, fouled, nested in or covered for painting. Road and rail tankers collapse in the same way when unloaded with
      everything shut.
    description_fr: >-
      Un grand bac flambe sous quelques millibars de dépression, ce que toute pompe ou vidange gravitaire peut créer.
      L'évent peut être givré, encrassé, occupé par un nid ou bâché pour la peinture. Les citernes routières et les
      wagons s'écrasent de même quand on les dépote tout fermés.
    questions:
      - What vacuum can the tank take, and what is the highest outflow?
      - Does the vacuum valve share a nozzle or an arrester with the normal vent?
    questions_fr:
      - Quelle dépression le bac supporte-t-il, et quel est le débit de sortie maximal ?
      - Le casse-vide partage-t-il un piquage ou un arrête-flammes avec l'évent normal ?
    prevalence: occasional
    basis: General engineering knowledge of vacuum cases.
    status: draft
    applies:
      state: [liquid]
      any:
        - equipment: [storage-tank]
        - equipment: [mixer, loading-station]
    effect: Vacuum
    effect_fr: Dépression
    causes:
      - id: pump-out-on-fouled-vent
        event: Emptying with the vent fouled or frozen
        fr: Vidange avec un évent encrassé ou gelé
        gate: and
        causes:
          - id: pump-out-starts
            event: Emptying starts
            fr: Début d'une vidange
          - id: inbreathing-path-fouled
            condition: Vent fouled or frozen
            fr: Évent encrassé ou gelé
            measures: [vent-inspection]
      - id: vent-left-covered
        event: Vent left covered or blinded after work
        fr: Évent resté bâché ou platiné après des travaux
        frequency: 0.01/yr
        basis: rare-task-error
        measures: [pre-start-up-check]
      - id: tanker-vent-not-opened
        event: Vent or vapour return not opened
        fr: Évent ou retour des vapeurs non ouvert
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [line-up-check]
    measures: [low-pressure-trip]
    releases:
      implosion: []

  steam-condensing-after-cleaning:
    name: Steam condensing in closed equipment
    fr: Condensation de vapeur d'eau dans un équipement fermé
    type: vacuum
    description: >-
      Steaming drives out the air, so that almost nothing is left when the steam condenses. Equipment closed while hot
      falls close to full vacuum. Cold rinse water does it within seconds, faster than an ordinary vent lets air in.
    description_fr: >-
      Le vaporisage chasse l'air, si bien qu'il ne reste presque rien quand la vapeur se condense. Un équipement fermé à
      chaud approche du vide absolu. Un rinçage à l'eau froide y conduit en quelques secondes, plus vite qu'un évent
      ordinaire ne laisse entrer l'air.
    questions:
      - Is this equipment ever steamed or washed hot, and is it rated for full vacuum?
      - What stays open, or what gas is put in, until it is cold?
    questions_fr:
      - Cet équipement est-il parfois vaporisé ou lavé à chaud, et résiste-t-il au vide absolu ?
      - Qu'est-ce qui reste ouvert, ou quel gaz injecte-t-on, jusqu'à son refroidissement ?
    prevalence: rare
    basis: General engineering knowledge of vacuum cases.
    status: draft
    applies:
      equipment: [storage-tank, column, pressure-vessel, reactor, loading-station, evaporator]
    effect: Vacuum
    effect_fr: Dépression
    causes:
      - id: closed-while-steamed
        event: Closed up while full of steam
        fr: Fermeture alors qu'il est plein de vapeur
        frequency: 0.01/yr
        basis: rare-task-error
        measures: [open-until-cold]
      - id: cold-rinse-after-steam
        event: Cold liquid sent in after hot cleaning
        fr: Envoi de liquide froid après un nettoyage à chaud
        frequency: 0.01/yr
        basis: rare-task-error
        measures: [recipe-sequence]
    releases:
      implosion: [vacuum-rated-design]

  sudden-cooling-of-vapour-space:
    name: Vapour space shrinking in a storm or on cold filling
    fr: Contraction du ciel gazeux lors d'un orage ou d'un remplissage à froid
    type: vacuum
    description: >-
      Cold rain on a warm, nearly empty tank shrinks its gas and condenses its vapour within minutes. The inflow needed
      can be much more than that for pumping out. Hot, uninsulated tanks with condensable vapour are the most exposed.
    description_fr: >-
      Une pluie froide sur un bac chaud et presque vide contracte son gaz et condense ses vapeurs en quelques minutes.
      Le débit d'entrée nécessaire peut dépasser de loin celui d'une vidange. Les bacs chauds, non calorifugés et
      remplis de vapeurs condensables sont les plus exposés.
    questions:
      - Does the vent sizing include condensation at the real storage temperature?
      - Has a scrubber or an arrester been added to the vent since?
    questions_fr:
      - Le calcul de l'évent tient-il compte de la condensation à la température réelle de stockage ?
      - A-t-on ajouté depuis un laveur ou un arrête-flammes sur l'évent ?
    prevalence: rare
    basis: General engineering knowledge of vacuum cases.
    status: draft
    applies:
      equipment: [storage-tank]
      without_features: [buried, floating-roof, refrigerated, insulated]
    effect: Vacuum
    effect_fr: Dépression
    gate: and
    causes:
      - id: vapour-space-chilled
        event: Vapour space cools quickly
        fr: Refroidissement rapide du ciel gazeux
        causes:
          - id: cloudburst-on-tank
            event: Cloudburst or deluge test on a warm tank
            fr: Averse ou essai de déluge sur un bac chaud
          - id: cold-feed-sprayed-in
            event: Cold liquid sprayed in at the top
            fr: Liquide froid introduit en pluie par le haut
            frequency: 0.01/yr
            basis: rare-task-error
      - id: tank-warm-and-empty
        condition: Tank warm and nearly empty
        fr: Bac chaud et presque vide
    releases:
      implosion: [pressure-vacuum-valve]

  soluble-gas-absorption:
    name: Vacuum from a gas dissolving in water
    fr: Dépression par dissolution d'un gaz dans l'eau
    type: vacuum
    description: >-
      Water takes up hundreds of times its volume of ammonia or hydrogen chloride. A little wash water in a vessel full
      of such a gas empties it of pressure almost at once. The same suction pulls scrubber liquor back up a dip pipe.
    description_fr: >-
      L'eau absorbe des centaines de fois son volume d'ammoniac ou de chlorure d'hydrogène. Un peu d'eau de lavage dans
      une capacité pleine d'un tel gaz y fait chuter la pression presque instantanément. La même aspiration fait
      remonter la solution d'un laveur par un tube plongeur.
    questions:
      - Is the gas displaced before any water is let in?
      - Can liquid from a scrubber or a seal pot reach the vapour space?
    questions_fr:
      - Le gaz est-il chassé avant toute introduction d'eau ?
      - Le liquide d'un laveur ou d'une garde hydraulique peut-il atteindre le ciel gazeux ?
    prevalence: rare
    basis: General engineering knowledge of vacuum cases.
    status: draft
    applies:
      substance: [water-soluble-gas, ammonia, hydrogen-chloride, hydrogen-fluoride]
      equipment: [storage-tank, pressure-vessel, loading-station, scrubber, reactor, column]
    effect: Vacuum
    effect_fr: Dépression
    gate: and
    causes:
      - id: absorbent-enters
        event: Water or absorbent enters
        fr: Entrée d'eau ou d'absorbant
        causes:
          - id: washed-before-degassing
            event: Washing started before degassing
            fr: Lavage commencé avant le dégazage
            frequency: 0.01/yr
            basis: rare-task-error
            measures: [inert-purge]
          - id: absorbent-siphons-back
            event: Liquor siphons back when the gas flow stops
            fr: Siphonnage de la solution à l'arrêt du débit de gaz
            measures: [siphon-break]
      - id: full-of-soluble-gas
        condition: Vapour space rich in soluble gas
        fr: Ciel riche en gaz soluble
    releases:
      implosion: [vacuum-rated-design]

  draining-liquid-full-equipment:
    name: Vacuum under a falling column of liquid
    fr: Dépression créée par une colonne de liquide qui descend
    type: vacuum
    description: >-
      Draining tall equipment that is full of liquid, with its top closed, pulls about a tenth of a bar for each metre
      of water. It happens after a water test or a flush. An overflow pipe that runs full down to the ground siphons in
      the same way.
    description_fr: >-
      Vidanger un équipement haut, plein de liquide et fermé en tête, crée environ un dixième de bar de dépression par
      mètre d'eau. Cela arrive après une épreuve hydraulique ou un rinçage. Un trop-plein qui coule à pleine section
      jusqu'au sol siphonne de la même façon.
    questions:
      - Who checks that the top vent is open before draining?
      - Can the overflow or the vent line fill with liquid and act as a siphon?
    questions_fr:
      - Qui vérifie que l'évent de tête est ouvert avant la vidange ?
      - Le trop-plein ou la ligne d'évent peut-il se remplir de liquide et faire siphon ?
    prevalence: rare
    basis: General engineering knowledge of vacuum cases.
    status: draft
    applies:
      equipment: [column, storage-tank, pressure-vessel, scrubber, pipeline]
    effect: Vacuum
    effect_fr: Dépression
    causes:
      - id: drained-with-top-shut
        event: Test water drained with the top vent shut
        fr: Eau d'épreuve vidangée avec l'évent de tête fermé
        frequency: 0.01/yr
        basis: rare-task-error
        measures: [line-up-check]
      - id: overflow-siphons
        event: Overflow runs full and siphons
        fr: Amorçage en siphon du trop-plein
        measures: [siphon-break]
    releases:
      implosion: [vacuum-rated-design]

  blanket-gas-shortfall:
    name: Blanketing gas failing while the tank breathes in
    fr: Manque de gaz de couverture pendant l'inspiration du bac
    type: vacuum
    description: >-
      A blanketed tank depends on its gas supply to replace what is pumped out or shrinks on cooling. A failed
      regulator, a shut valve or many tanks drawing at once leaves it short. The vacuum valve then saves the tank, at
      the price of letting air in.
    description_fr: >-
      Un bac inerté dépend de son alimentation en gaz pour remplacer le volume soutiré ou contracté par refroidissement.
      Un détendeur défaillant, une vanne fermée ou de nombreux bacs qui consomment ensemble le laissent à court. Le
      casse-vide sauve alors le bac, au prix d'une entrée d'air.
    questions:
      - Can the supply meet pumping out and a storm together, on all tanks?
      - Is the vacuum valve sized with no credit for the blanket?
    questions_fr:
      - L'alimentation couvre-t-elle à la fois une vidange et un orage, sur tous les bacs ?
      - Le casse-vide est-il calculé sans compter sur l'inertage ?
    prevalence: rare
    basis: General engineering knowledge of vacuum cases.
    status: draft
    applies:
      equipment: [mixer, storage-tank]
      features: [inerted]
    effect: Vacuum
    effect_fr: Dépression
    causes:
      - id: blanket-makes-up-volume
        condition: Gas replaces the volume drawn off
        fr: Le gaz remplace le volume soutiré
        measures: [pressure-regulator]
      - id: blanket-header-fails
        event: Gas header loses pressure
        fr: Chute de pression du réseau de gaz
        frequency: 0.1/yr
        basis: utility-loss
      - id: blanket-left-isolated
        event: Blanket left isolated after maintenance
        fr: Inertage resté isolé après des travaux
        frequency: 0.01/yr
        basis: rare-task-error
        measures: [locked-valves]
    measures: [low-pressure-trip]
    releases:
      implosion: [pressure-vacuum-valve]

  suction-from-connected-machine:
    name: Suction of a fan, vacuum pump or compressor on weak equipment
    fr: Aspiration d'un ventilateur, d'une pompe à vide ou d'un compresseur sur un équipement peu résistant
    type: vacuum
    description: >-
      When its inlet flow is cut off, a fan or compressor pulls its greatest suction on whatever is connected. Plastic
      scrubbers, filter housings, gasholders drawn to the bottom and tanks on a vapour header are seldom built for it. A
      vacuum truck does the same to a tank.
    description_fr: >-
      Quand son débit d'entrée est coupé, un ventilateur ou un compresseur exerce sa dépression maximale sur tout ce qui
      lui est raccordé. Laveurs en plastique, caissons de filtre, gazomètres vidés à fond et bacs reliés à un collecteur
      sont rarement conçus pour cela. Un camion hydrocureur produit le même effet sur une cuve.
    questions:
      - What suction does the machine give at zero flow?
      - Which is the weakest item that can be lined up to it?
    questions_fr:
      - Quelle dépression la machine crée-t-elle à débit nul ?
      - Quel est l'élément le moins résistant qui puisse lui être raccordé ?
    prevalence: rare
    basis: General engineering knowledge of vacuum cases.
    status: draft
    applies:
      any:
        - equipment: [scrubber, gasholder, filter, silo, dryer]
        - equipment: [mixer, storage-tank]
          features: [shared-vent]
        - equipment: [storage-tank]
          features: [refrigerated]
    effect: Vacuum
    effect_fr: Dépression
    causes:
      - id: extraction-controlled
        condition: Extraction matched to the gas that arrives
        fr: Extraction ajustée au débit de gaz entrant
        measures: [pressure-control]
      - id: air-inlet-closed
        event: Inlets closed with the machine running
        fr: Entrées fermées alors que la machine tourne
        frequency: 0.1/yr
        basis: frequent-task-error
      - id: vacuum-on-wrong-vessel
        event: Vacuum line or truck connected to a weak vessel
        fr: Ligne de vide ou camion raccordé à une capacité peu résistante
        frequency: 0.01/yr
        basis: rare-task-error
        measures: [work-permit]
    measures: [low-pressure-trip]
    releases:
      implosion: [pressure-vacuum-valve]

  heat-loss-with-condenser-running:
    name: Heating lost while the condenser keeps working
    fr: Perte du chauffage alors que le condenseur reste en service
    type: vacuum
    description: >-
      A boiling system holds only vapour. If the heat stops and the cooling goes on, the pressure falls to the vapour
      pressure at the coolant's temperature. The shell may buckle, or air and the contents of other vessels are drawn
      in.
    description_fr: >-
      Un système à l'ébullition ne contient que de la vapeur. Si le chauffage s'arrête et que le refroidissement
      continue, la pression tombe à la pression de vapeur à la température du réfrigérant. La virole peut flamber, ou de
      l'air et le contenu d'autres appareils sont aspirés.
    questions:
      - What is the vapour pressure of the contents at the coldest coolant temperature?
      - What gas breaks the vacuum, and is there enough of it?
    questions_fr:
      - Quelle est la pression de vapeur du contenu à la température la plus basse du réfrigérant ?
      - Quel gaz casse le vide, et son débit suffit-il ?
    prevalence: rare
    basis: General engineering knowledge of vacuum cases.
    status: draft
    applies:
      equipment: [column, evaporator, reactor]
    effect: Vacuum
    effect_fr: Dépression
    causes:
      - id: reboiler-steam-lost
        event: Heating steam lost
        fr: Perte de la vapeur de chauffe
        frequency: 0.1/yr
        basis: utility-loss
      - id: cooled-while-shut-in
        event: Equipment shut in hot and then cooled
        fr: Équipement isolé à chaud puis refroidi
        frequency: 0.1/yr
        basis: frequent-task-error
      - id: cold-feed-surge
        event: Surge of cold feed or reflux
        fr: Afflux de charge ou de reflux froid
    measures: [vacuum-breaking-gas]
    releases:
      implosion: [vacuum-rated-design]

  liquefied-gas-below-boiling-point:
    name: Liquefied gas cooled below its atmospheric boiling point
    fr: Gaz liquéfié refroidi sous son point d'ébullition atmosphérique
    type: vacuum
    description: >-
      Butane and similar products boil near winter temperatures. In a cold spell, or when vapour is drawn off quickly,
      the pressure in their vessel falls below atmospheric. Large spheres are not always rated for it, and air can leak
      in.
    description_fr: >-
      Le butane et les produits voisins bouillent à des températures hivernales. Par grand froid, ou quand la phase
      gazeuse est soutirée rapidement, la pression de leur réservoir descend sous la pression atmosphérique. Les grandes
      sphères ne sont pas toujours calculées pour cela, et de l'air peut entrer.
    questions:
      - What is the vapour pressure of the heaviest grade at the lowest temperature of the site?
      - What vacuum is the vessel rated for?
    questions_fr:
      - Quelle est la pression de vapeur de la qualité la plus lourde à la température minimale du site ?
      - Pour quelle dépression le réservoir est-il calculé ?
    prevalence: rare
    basis: General engineering knowledge of vacuum cases.
    status: draft
    applies:
      equipment: [pressure-vessel, storage-tank, loading-station]
      substance: [butane, butadiene, lpg, ethylene-oxide, vinyl-chloride]
      state: [liquid]
    effect: Vacuum
    effect_fr: Dépression
    causes:
      - id: long-cold-spell
        event: Long cold spell
        fr: Période de grand froid prolongée
        measures: [low-pressure-alarm]
      - id: subcooled-cargo
        event: Cold cargo received
        fr: Réception d'une cargaison froide
        measures: [delivery-check]
      - id: vapour-drawn-too-long
        event: Vapour recovery left running
        fr: Reprise de la phase gazeuse laissée en marche
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [low-pressure-trip]
    measures: [vacuum-breaking-gas]
    releases:
      implosion: [vacuum-rated-design]

  furnace-implosion:
    name: Firebox sucked in by its induced-draught fan
    fr: Implosion d'un foyer sous l'effet du ventilateur de tirage
    type: vacuum
    description: >-
      When the flame goes out, the gas in a large firebox cools and shrinks in seconds while the induced-draught fan
      keeps pulling. Closing the air supply with that fan running has the same effect. Flat walls and ducts cave in and
      can break tubes and fuel lines.
    description_fr: >-
      Quand la flamme s'éteint, les gaz d'un grand foyer se refroidissent et se contractent en quelques secondes alors
      que le ventilateur de tirage continue d'aspirer. Fermer l'arrivée d'air avec ce ventilateur en marche a le même
      effet. Les parois planes et les gaines s'enfoncent et peuvent rompre des tubes et des lignes de combustible.
    questions:
      - Can the fan, on cold gas, pull more than the casing can take?
      - Was the fan uprated when flue-gas treatment was added?
    questions_fr:
      - Le ventilateur peut-il, sur gaz froid, créer une dépression supérieure à celle que supporte le caisson ?
      - Le ventilateur a-t-il été renforcé lors de l'ajout d'un traitement des fumées ?
    prevalence: rare
    basis: General engineering knowledge of vacuum cases.
    status: draft
    applies:
      equipment: [furnace]
    effect: Vacuum
    effect_fr: Dépression
    causes:
      - id: draught-controlled
        condition: Draught held by the fan
        fr: Tirage assuré par le ventilateur
        measures: [pressure-control]
      - id: fuel-trip-at-full-load
        event: Fuel trips at full load
        fr: Coupure du combustible à pleine charge
      - id: air-damper-slams
        event: Air damper closes with the fan running
        fr: Fermeture du registre d'air avec le ventilateur en marche
        measures: [fail-safe-positions]
    measures: [low-pressure-trip]
    releases:
      implosion: []

  silo-discharge-vacuum:
    name: Vacuum in a silo when a bridge collapses or the filter blinds
    fr: Dépression dans un silo à l'effondrement d'une voûte ou au colmatage du filtre
    type: vacuum
    description: >-
      Product that leaves a silo must be replaced by air. A blinded vent filter prevents this, and a bridge that falls
      acts as a piston. The roof and the thin upper wall are pulled inwards.
    description_fr: >-
      Le produit qui quitte un silo doit être remplacé par de l'air. Un filtre d'évent colmaté l'en empêche, et une
      voûte qui s'effondre agit comme un piston. Le toit et la partie haute de la paroi, mince, sont aspirés vers
      l'intérieur.
    questions:
      - Does this product bridge, and is discharge stopped when the level does not fall?
      - Is the vacuum valve kept free of caked dust?
    questions_fr:
      - Ce produit forme-t-il des voûtes, et arrête-t-on la vidange quand le niveau ne baisse pas ?
      - Le casse-vide est-il maintenu exempt de poussière agglomérée ?
    prevalence: rare
    basis: General engineering knowledge of vacuum cases.
    status: draft
    applies:
      equipment: [silo]
    effect: Vacuum
    effect_fr: Dépression
    causes:
      - id: bridge-falls
        event: Bridge collapses over an emptied space
        fr: Effondrement d'une voûte au-dessus d'un vide
        measures: [mass-balance-check]
      - id: discharge-on-blinded-filter
        event: Discharge with the filter blinded
        fr: Vidange avec un filtre colmaté
        measures: [pressure-vacuum-valve]
        gate: and
        causes:
          - id: silo-discharge-starts
            event: Fast discharge starts
            fr: Début d'une vidange rapide
          - id: silo-filter-blinded
            condition: Filter blinded or frozen
            fr: Filtre colmaté ou gelé
            measures: [vent-inspection]
    releases:
      implosion: []

measures:
  open-until-cold:
    name: Manway kept open, or gas fed in, until the equipment is cold
    fr: Trou d'homme maintenu ouvert, ou injection de gaz, jusqu'au refroidissement
    type: procedure

  vacuum-breaking-gas:
    name: Automatic admission of inert gas or vapour on low pressure
    fr: Admission automatique de gaz inerte ou de vapeur sur pression basse
    type: other
