# Erosion, and the wear of seals, packings and hoses. Model-written drafts.
format: causetree-expertise/1

cause_sources:
  solids-erosion:
    name: Erosion by slurry, catalyst or entrained solids
    fr: Érosion par une suspension, un catalyseur ou des solides entraînés
    type: erosion
    description: >-
      Hard particles cut the outside of bends, pump casings and the wall just after a valve. Wear rises steeply with
      speed, so a modest gain in throughput can take most of the life. A worn inner slide valve or cyclone can also let
      two streams mix.
    description_fr: >-
      Les particules dures creusent l'extrados des coudes, les corps de pompe et la paroi juste après une vanne. L'usure
      croît très vite avec la vitesse : un modeste gain de débit peut coûter l'essentiel de la durée de vie. Une vanne à
      tiroir ou un cyclone usé peut aussi laisser deux flux se mélanger.
    questions:
      - Which parts have already been patched or replaced, and after how long?
      - Is any on-off valve used for throttling?
    questions_fr:
      - Quelles pièces ont déjà été rapiécées ou remplacées, et au bout de combien de temps ?
      - Une vanne tout ou rien sert-elle à laminer le débit ?
    prevalence: frequent
    basis: General engineering knowledge of erosion and wear in process plant.
    status: draft
    applies:
      any:
        - not_equipment: [warehouse, storage-tank, cylinder]
          substance: [abrasive]
        - equipment: [pipe, pump, centrifuge, mill, conveyor, dryer, reactor, mixer]
          state: [solid]
        - equipment: [pipe, pump]
          features: [catalyst]
    effect: Wall worn through locally
    effect_fr: Usure locale de la paroi
    causes:
      - id: solids-load-rises
        event: Solids content or velocity rises
        fr: La teneur en solides ou la vitesse augmente
        measures: [integrity-limits]
      - id: wear-liner-gone
        event: Wear liner is worn away or comes loose
        fr: Le blindage est usé ou se détache
        measures: [wear-resistant-parts]
    measures: [thickness-scanning]
    releases: {small-leak: [], large-leak: []}

  erosion-corrosion:
    name: Erosion-corrosion at bends and restrictions
    fr: Érosion-corrosion aux coudes et aux restrictions
    type: erosion
    description: >-
      Turbulent liquid strips the film that protects the metal, so that even a mild fluid corrodes it quickly. The loss
      is confined to bends, reducers and the wake of orifices or weld roots. Hot feedwater and condensate do this to
      carbon steel with no solids at all.
    description_fr: >-
      Un liquide turbulent arrache le film qui protège le métal, si bien que même un fluide peu agressif le corrode
      vite. La perte se limite aux coudes, aux réductions et au sillage des diaphragmes ou des racines de soudure. L'eau
      alimentaire chaude et les condensats attaquent ainsi l'acier au carbone sans aucun solide.
    questions:
      - Are readings taken on the outside of bends and just after restrictions?
      - Has the flow been raised since the line was sized?
    questions_fr:
      - Les mesures sont-elles prises à l'extrados des coudes et juste après les restrictions ?
      - Le débit a-t-il été augmenté depuis le dimensionnement de la ligne ?
    prevalence: occasional
    basis: General engineering knowledge of erosion and wear in process plant.
    status: draft
    applies:
      material: [metal]
      any:
        - equipment: [pipe]
        - equipment: [pump, heat-exchanger, boiler, column]
    effect: Wall worn through locally
    effect_fr: Usure locale de la paroi
    gate: and
    causes:
      - id: local-velocity-too-high
        event: Local velocity goes beyond what the film stands
        fr: La vitesse locale dépasse ce que supporte le film
        measures: [velocity-limit]
      - id: metal-relies-on-film
        condition: Metal protected only by a soft film of oxide or salt
        fr: Métal protégé seulement par un film fragile d'oxyde ou de sel
        measures: [resistant-material]
    measures: [thickness-scanning]
    releases: {small-leak: [], pipe-rupture: []}

  let-down-erosion:
    name: Erosion by flashing liquid after a let-down valve
    fr: Érosion par un liquide qui se vaporise après une vanne de détente
    type: erosion
    description: >-
      Liquid that flashes across a valve leaves it as a fast spray. The jet cuts the valve body, the next bend or the
      wall facing the inlet of the flash drum. A valve that passes slightly when shut does the same unnoticed.
    description_fr: >-
      Un liquide qui se vaporise dans une vanne en sort sous forme de brouillard rapide. Le jet creuse le corps de
      vanne, le coude suivant ou la paroi qui fait face à l'entrée du ballon de détente. Une vanne fermée qui fuit
      légèrement fait de même à l'insu de tous.
    questions:
      - What does the jet hit first after each large pressure drop?
      - Is the bypass built for the same duty as the control valve?
    questions_fr:
      - Que frappe le jet en premier après chaque forte détente ?
      - Le bipasse est-il conçu pour le même service que la vanne de régulation ?
    prevalence: rare
    basis: >-
      General engineering knowledge of erosion and wear in process plant. The pressure limits are unverified screening
      bounds.
    status: draft
    applies:
      equipment: [pipe, pressure-vessel, column, boiler, evaporator]
      state: [liquid]
      pressure: {min: 5 barg}
    effect: Wall worn through locally
    effect_fr: Usure locale de la paroi
    causes:
      - id: worn-trim-deflects-jet
        event: Worn trim deflects the jet on to the wall
        fr: Un clapet usé dévie le jet vers la paroi
        measures: [wear-resistant-parts]
      - id: run-on-bypass
        event: Plant runs for long on a throttled bypass
        fr: L'unité marche longtemps sur un bipasse laminé
        measures: [change-review]
    measures: [thickness-scanning]
    releases: {small-leak: [], large-leak: []}

  cavitation-damage:
    name: Cavitation in a pump
    fr: Cavitation dans une pompe
    type: erosion
    description: >-
      When the suction pressure nears the vapour pressure, bubbles form and collapse against the metal. The impeller and
      casing are pitted, and the vibration ruins the seal and small connections well before that.
    description_fr: >-
      Quand la pression d'aspiration approche la tension de vapeur, des bulles se forment et implosent contre le métal.
      La roue et le corps se piquent, et les vibrations ruinent bien avant cela la garniture et les petits piquages.
    questions:
      - Is there suction margin at the lowest level and the highest temperature?
      - Does the pump ever sound as if it were pumping gravel?
    questions_fr:
      - Reste-t-il une marge à l'aspiration au niveau le plus bas et à la température la plus haute ?
      - La pompe fait-elle parfois un bruit de gravier ?
    prevalence: occasional
    basis: General engineering knowledge of erosion and wear in process plant.
    status: draft
    applies:
      equipment: [pump]
    effect: Casing pitted and seal shaken
    effect_fr: Corps piqué et garniture secouée
    causes:
      - id: suction-margin-lost
        event: Low level or warm liquid takes away the suction margin
        fr: Un niveau bas ou un liquide chaud supprime la marge à l'aspiration
        measures: [low-level-alarm]
      - id: strainer-fouls
        event: Suction strainer fouls
        fr: Le filtre d'aspiration s'encrasse
        measures: [periodic-cleaning]
      - id: far-from-duty-point
        event: Pump is run far from its duty point
        fr: La pompe fonctionne loin de son point nominal
    measures: [vibration-alarm]
    releases: {seal-leak: [], small-leak: []}

  tube-impingement:
    name: Tubes cut by an inlet jet or a leaking neighbour
    fr: Tubes entaillés par un jet d'entrée ou par la fuite d'un tube voisin
    type: erosion
    description: >-
      Wet steam or gas with droplets wears away the first row of tubes under the inlet nozzle. A soot blower stuck in
      place, or the jet from one holed tube, cuts through the next ones, so a small leak becomes several ruptures.
    description_fr: >-
      La vapeur humide ou un gaz chargé de gouttelettes use la première rangée de tubes sous la tubulure d'entrée. Un
      ramoneur bloqué en place, ou le jet d'un tube percé, découpe les suivants : une petite fuite devient alors
      plusieurs ruptures.
    questions:
      - Is the impingement plate still in place at each opening?
      - How long is the plant run with a known tube leak?
    questions_fr:
      - La plaque déflectrice est-elle encore en place à chaque ouverture ?
      - Combien de temps l'unité reste-t-elle en marche avec une fuite de tube connue ?
    prevalence: occasional
    basis: General engineering knowledge of erosion and wear in process plant.
    status: draft
    applies:
      equipment: [heat-exchanger, boiler]
    effect: Wall worn through locally
    effect_fr: Usure locale de la paroi
    causes:
      - id: droplets-strike-tubes
        event: Droplets strike the tubes at the inlet
        fr: Des gouttelettes frappent les tubes à l'entrée
        measures: [impingement-plate]
      - id: jet-cuts-next-tube
        event: A leak or a stuck soot blower plays on a tube
        fr: Une fuite ou un ramoneur bloqué projette son jet sur un tube
        measures: [operator-rounds]
    measures: [tube-inspection]
    releases: {tube-leak: []}

  shaft-seal-wear:
    name: Wear and failure of a shaft seal
    fr: Usure et défaillance d'une garniture d'arbre
    type: erosion
    description: >-
      A mechanical seal holds the process across a film thinner than a hair. Wear, crystals, pipe strain or loss of its
      flush opens the faces, gradually or at once. On a dual seal, the first failure stays hidden unless the barrier
      fluid is watched.
    description_fr: >-
      Une garniture mécanique retient le procédé par un film plus fin qu'un cheveu. L'usure, des cristaux, des efforts
      de tuyauterie ou la perte de l'arrosage ouvrent les faces, peu à peu ou d'un coup. Sur une garniture double, la
      première défaillance reste cachée si le fluide de barrage n'est pas surveillé.
    questions:
      - How often has this seal been changed, and was the cause found?
      - How much escapes if the seal goes completely, and how is the machine then isolated?
    questions_fr:
      - Combien de fois cette garniture a-t-elle été changée, et la cause a-t-elle été trouvée ?
      - Quel débit s'échappe si la garniture lâche entièrement, et comment isole-t-on alors la machine ?
    prevalence: frequent
    basis: General engineering knowledge of erosion and wear in process plant.
    status: draft
    applies:
      any:
        - equipment: [pump, compressor]
        - equipment: [centrifuge, mixer]
        - equipment: [reactor, storage-tank, pressure-vessel]
          features: [agitated]
    effect: Seal faces open
    effect_fr: Ouverture des faces de la garniture
    causes:
      - id: seal-faces-fail
        event: Seal fails in normal service
        fr: La garniture lâche en service normal
        frequency: 0.01/yr
        basis: seal-failure
        measures: [dual-seal]
      - id: seal-flush-lost
        event: Supply of flush or seal gas is lost
        fr: L'alimentation en liquide d'arrosage ou en gaz de barrage est perdue
        frequency: 0.1/yr
        basis: utility-loss
        measures: [low-flow-alarm]
    releases: {seal-leak: []}

  packing-wear:
    name: Wear of valve glands and rod packings
    fr: Usure des presse-étoupe de vannes et des garnitures de tige
    type: erosion
    description: >-
      Packing wears and relaxes with each stroke and each temperature swing, and a scored stem tears it. The leak grows
      slowly, until the packing blows out or someone tightens a corroded gland under pressure.
    description_fr: >-
      La tresse s'use et se détend à chaque manœuvre et à chaque écart de température, et une tige rayée la déchire. La
      fuite grandit lentement, jusqu'à ce que la tresse soit chassée ou que quelqu'un resserre sous pression un fouloir
      corrodé.
    questions:
      - Which glands have no adjustment left?
      - Would bellows valves or a vented packing case be justified for this fluid?
    questions_fr:
      - Quels presse-étoupe n'ont plus de course de resserrage ?
      - Des vannes à soufflet ou un boîtier de garniture ventilé se justifieraient-ils pour ce fluide ?
    prevalence: occasional
    basis: General engineering knowledge of erosion and wear in process plant.
    status: draft
    applies:
      any:
        - equipment: [pipe, compressor]
        - equipment: [pump, loading-station, pressure-vessel, cylinder]
    effect: Gland no longer seals
    effect_fr: Perte d'étanchéité du presse-étoupe
    causes:
      - id: packing-worn
        event: Packing wears or relaxes
        fr: La tresse s'use ou se détend
        measures: [leak-survey]
      - id: gland-gives-way
        event: Gland gives way while being tightened under pressure
        fr: Le fouloir cède lors d'un resserrage sous pression
        measures: [work-permit]
    releases: {seal-leak: [], small-leak: []}

  hose-wear:
    name: Wear and ageing of a transfer hose
    fr: Usure et vieillissement d'un flexible de transfert
    type: erosion
    description: >-
      Hoses are dragged, kinked and driven over, and the fluid seeps through the liner to corrode the braid. They burst
      near the end fitting, often at the start of a transfer with someone beside them. Both ends then discharge.
    description_fr: >-
      Les flexibles sont traînés, pliés et écrasés, et le fluide traverse le tube intérieur pour corroder la tresse. Ils
      éclatent près de l'embout, souvent en début de transfert, quand quelqu'un se trouve à côté. Les deux extrémités
      débitent alors.
    questions:
      - Whose hose is used, the site's or the carrier's, and who checks its date and material?
      - Could a loading arm or fixed pipe replace it?
    questions_fr:
      - À qui appartient le flexible utilisé, au site ou au transporteur, et qui vérifie sa date et son matériau ?
      - Un bras de chargement ou une tuyauterie fixe pourrait-il le remplacer ?
    prevalence: frequent
    basis: General engineering knowledge of erosion and wear in process plant.
    status: draft
    applies:
      any:
        - equipment: [loading-station, cylinder]
        - features: [flexible-hose]
    effect: Hose loses its strength
    effect_fr: Perte de résistance du flexible
    causes:
      - id: hose-worn-out
        event: Hose fails from wear or age
        fr: Le flexible cède par usure ou vieillissement
        frequency: 0.1/yr
        basis: hose-failure
        measures: [hose-management]
      - id: unsuitable-hose-used
        event: A hose unfit for the fluid or pressure is used
        fr: Un flexible inadapté au fluide ou à la pression est utilisé
        frequency: 0.1/yr
        basis: frequent-task-error
        measures: [hose-check-before-use]
    releases: {hose-rupture: [], small-leak: []}

  chafing:
    name: A line or wall is worn through by rubbing
    fr: Percement d'une ligne ou d'une paroi par frottement
    type: erosion
    description: >-
      A pipe that touches steelwork or another pipe is filed away by small movements. Inside equipment, a loose part or
      a rotor out of line does the same to the wall. The worn spot is hidden at the contact.
    description_fr: >-
      Une tuyauterie qui touche une charpente ou une autre ligne est limée par de petits mouvements. Dans un équipement,
      une pièce détachée ou un rotor désaxé fait de même à la paroi. La zone usée est cachée au point de contact.
    questions:
      - Where do lines touch anything other than their supports?
      - Are new rattles or metal particles in the product followed up?
    questions_fr:
      - Où les lignes touchent-elles autre chose que leurs supports ?
      - Donne-t-on suite à un cliquetis nouveau ou à des particules métalliques dans le produit ?
    prevalence: rare
    basis: General engineering knowledge of erosion and wear in process plant.
    status: draft
    applies:
      equipment: [pipe, compressor, mixer, centrifuge, furnace]
    effect: Wall worn through locally
    effect_fr: Usure locale de la paroi
    causes:
      - id: line-rubs-on-steelwork
        event: A line shifts and rubs on steelwork
        fr: Une ligne se déplace et frotte sur la charpente
        measures: [support-survey, support-wear-pads]
      - id: loose-part-rubs
        event: A loose or displaced inner part rubs the wall
        fr: Une pièce interne détachée ou déplacée frotte sur la paroi
        measures: [preventive-maintenance]
    releases: {small-leak: []}

measures:
  wear-resistant-parts:
    name: Wear-resistant liners or hard facing
    fr: Blindages ou rechargements anti-usure
    type: passive

  impingement-plate:
    name: Impingement plate at the inlet
    fr: Plaque déflectrice à l'entrée
    type: passive

  dual-seal:
    name: Dual seal with a monitored barrier fluid
    fr: Garniture double avec fluide de barrage surveillé
    type: other

  hose-management:
    name: Hose register with tests and a replacement date
    fr: Registre des flexibles avec épreuves et date de réforme
    type: inspection
