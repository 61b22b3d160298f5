# Natural events. Each strikes many items, their utilities and their measures at the same time. Model-written drafts.
format: causetree-expertise/1

cause_sources:
  lightning-strike:
    name: Lightning strike
    fr: Coup de foudre sur l'installation
    type: other-stress
    description: >-
      Lightning ignites vapour at vents and rim seals, punctures thin roofs and sparks across poor bonds. Plastic tanks
      and covers give no path to earth. A strike nearby can also knock out the instruments and the power.
    description_fr: >-
      La foudre enflamme les vapeurs aux évents et aux joints de toit flottant, perce les toits minces et amorce des
      étincelles aux mauvaises liaisons. Les cuves et couvertures en plastique n'offrent aucun chemin vers la terre. Un
      impact proche peut aussi mettre hors service l'instrumentation et l'alimentation électrique.
    questions:
      - Where is there flammable vapour in contact with the outside air?
      - Are bonds and surge arresters checked, and are transfers stopped in a storm?
    questions_fr:
      - Où des vapeurs inflammables sont-elles au contact de l'air extérieur ?
      - Les liaisons et les parafoudres sont-ils contrôlés, et les transferts arrêtés par temps d'orage ?
    prevalence: occasional
    basis: General engineering knowledge of natural hazards acting on process plant.
    status: draft
    applies:
      any:
        - equipment: [storage-tank]
          substance: [combustible]
          without_features: [refrigerated]
        - equipment: [warehouse, silo]
          substance: [combustible, explosive]
        - equipment: [storage-tank, column, loading-station, pipeline, sump, flare]
          substance: [flammable-liquid, fuel]
        - equipment: [reactor, scrubber]
          substance: [methane, biogas]
    effect: Puncture or ignition
    effect_fr: Percement ou inflammation
    gate: and
    causes:
      - id: strike-on-equipment
        event: Strike on or beside the equipment
        fr: Impact sur l'équipement ou à proximité
        measures: [lightning-protection]
      - id: fuel-exposed-to-strike
        condition: Something to ignite
        fr: Présence de matière inflammable
        causes:
          - id: vapour-at-vent
            condition: Flammable vapour at a vent, or under a thin or holed roof
            fr: Vapeurs inflammables à un évent, ou sous un toit mince ou percé
            measures: [vent-inspection]
          - id: vapour-at-rim-seal
            condition: Vapour at a worn rim seal, or exposed goods
            fr: Vapeurs à un joint de toit usé, ou marchandises exposées
            measures: [periodic-inspection]
    releases:
      tank-fire: []
      internal-explosion: []
      storage-fire: []

  flood-uplift-and-debris:
    name: Flood floating or battering equipment
    fr: Inondation soulevant ou heurtant les équipements
    type: other-stress
    description: >-
      A lightly filled tank floats in shallow water and tears off its pipes, even inside a bund filled by rain. Current
      and debris break lines and carry drums away. The water also reaches reactive goods, lifts oil out of drains, and
      cuts power and access for days.
    description_fr: >-
      Un bac peu rempli flotte dans une faible hauteur d'eau et arrache ses tuyauteries, même dans une cuvette remplie
      par la pluie. Le courant et les débris rompent les lignes et emportent les fûts. L'eau atteint aussi les produits
      réactifs, chasse les hydrocarbures des égouts et coupe l'électricité et les accès pendant des jours.
    questions:
      - What water level is credible from river, sea or run-off, and with how much warning?
      - What floats or gets wet at that level?
    questions_fr:
      - Quelle hauteur d'eau est crédible par crue, submersion ou ruissellement, et avec quel préavis ?
      - Qu'est-ce qui flotte ou prend l'eau à cette hauteur ?
    prevalence: occasional
    basis: General engineering knowledge of natural hazards acting on process plant.
    status: draft
    applies:
      any:
        - {features: [flood-prone]}
        - {equipment: [storage-tank, warehouse, cylinder, pipeline, sump]}
    effect: Uplift and displacement
    effect_fr: Soulèvement et déplacement
    gate: and
    causes:
      - id: water-rises
        event: Water rises around the equipment
        fr: Montée de l'eau autour de l'équipement
        causes:
          - id: river-or-sea-flood
            event: River flood or storm surge
            fr: Crue ou submersion marine
            measures: [severe-weather-plan]
          - id: drains-overwhelmed
            event: Cloudburst overwhelms the drains
            fr: Pluie intense saturant les égouts
      - id: equipment-can-float
        condition: Equipment light or not held down
        fr: Équipement léger ou non ancré
        measures: [anchoring]
    releases:
      pipe-rupture: []
      tank-failure: []

  storm-wind:
    name: Storm wind buckling or toppling equipment
    fr: Tempête provoquant le flambement ou le renversement d'un équipement
    type: other-stress
    description: >-
      Wind buckles the shell of an empty tank, overturns tall items with rusted anchors and strips roofs. Cladding,
      scaffolding and trees become missiles. Sheeted scaffolding adds a load that the structure was never meant to
      carry.
    description_fr: >-
      Le vent fait flamber la robe d'un bac vide, renverse les appareils élancés aux ancrages rouillés et arrache les
      toitures. Bardages, échafaudages et arbres deviennent des projectiles. Un échafaudage bâché ajoute une charge que
      la structure n'a jamais été prévue pour porter.
    questions:
      - For what wind was it designed, and are its anchors and guys still sound?
      - What is ballasted, lowered or tied down on a storm warning?
    questions_fr:
      - Pour quel vent a-t-il été calculé, et ses ancrages et haubans sont-ils encore sains ?
      - Que leste-t-on, abaisse-t-on ou arrime-t-on en cas d'alerte tempête ?
    prevalence: rare
    basis: General engineering knowledge of natural hazards acting on process plant.
    status: draft
    applies:
      without_features: [buried, indoors]
      any:
        - equipment: [storage-tank]
        - equipment: [column, flare, silo, warehouse, loading-station]
    effect: Mechanical overload
    effect_fr: Surcharge mécanique
    gate: and
    causes:
      - id: severe-storm
        event: Severe storm
        fr: Forte tempête
        measures: [severe-weather-plan]
      - id: exposed-to-wind
        condition: Equipment vulnerable to wind
        fr: Équipement vulnérable au vent
        causes:
          - id: empty-or-poorly-anchored
            condition: Empty, thinned or poorly anchored
            fr: Vide, aminci ou mal ancré
            measures: [anchoring]
          - id: loose-objects-upwind
            condition: Loose cladding, scaffolding or trees nearby
            fr: Bardages mal fixés, échafaudages ou arbres à proximité
            measures: [operator-rounds]
    releases:
      pipe-rupture: []
      large-leak: []

  snow-and-ice-load:
    name: Roof or line collapsing under snow, ice or ponded water
    fr: Effondrement d'un toit ou d'une ligne sous la neige, la glace ou l'eau accumulée
    type: other-stress
    description: >-
      Rain on deep snow, drifts and blocked roof drains overload flat roofs, which fall on what is beneath. Ice builds
      up on cold lines and under leaks. At the thaw, falling blocks break small pipes and instruments.
    description_fr: >-
      La pluie sur une neige épaisse, les congères et les descentes bouchées surchargent les toits plats, qui tombent
      sur ce qu'ils abritent. La glace s'accumule sur les lignes froides et sous les fuites. Au dégel, la chute de blocs
      casse les petites tuyauteries et les instruments.
    questions:
      - At what depth of snow must the roof be cleared, and by whom?
      - What stands beneath the places where ice forms?
    questions_fr:
      - À partir de quelle hauteur de neige faut-il dégager le toit, et qui s'en charge ?
      - Qu'y a-t-il sous les endroits où la glace se forme ?
    prevalence: rare
    basis: General engineering knowledge of natural hazards acting on process plant.
    status: draft
    applies:
      equipment: [warehouse, storage-tank, silo, pipe]
      without_features: [buried]
    effect: Mechanical overload
    effect_fr: Surcharge mécanique
    causes:
      - id: snow-overloads-roof
        event: Heavy or drifted snow
        fr: Neige lourde ou accumulée par le vent
        measures: [severe-weather-plan]
      - id: water-ponds-on-roof
        event: Water ponds behind blocked roof drains
        fr: Eau retenue par des descentes de toit bouchées
        measures: [preventive-maintenance]
      - id: ice-falls
        event: Ice falls from a structure above
        fr: Chute de glace depuis une structure en surplomb
        measures: [operator-rounds]
    releases:
      small-leak: []
      large-leak: []

  earthquake:
    name: Earthquake shaking tanks, supports and piping
    fr: Séisme secouant les bacs, les supports et les tuyauteries
    type: other-stress
    description: >-
      Shaking buckles the foot of full tanks, sloshes liquid over floating roofs and breaks the bracing of spheres and
      racks. Rigid pipes tear between items that move differently. Bunds, fire water and power are damaged in the same
      moment.
    description_fr: >-
      Les secousses font flamber le pied des bacs pleins, projettent le liquide par-dessus les toits flottants et
      rompent les contreventements des sphères et des palettiers. Les tuyauteries rigides se déchirent entre des
      éléments qui bougent différemment. Rétentions, eau incendie et électricité sont endommagées au même instant.
    questions:
      - What ground motion applies to this site and soil, and was the equipment checked for it when full?
      - Which measures would still work afterwards?
    questions_fr:
      - Quel mouvement sismique s'applique à ce site et à ce sol, et l'équipement a-t-il été vérifié plein ?
      - Quelles mesures fonctionneraient encore ensuite ?
    prevalence: rare
    basis: General engineering knowledge of natural hazards acting on process plant.
    status: draft
    applies:
      any:
        - features: [seismic-zone]
        - equipment: [storage-tank]
        - equipment: [sphere, column, silo, warehouse, pipeline]
    effect: Mechanical overload
    effect_fr: Surcharge mécanique
    gate: and
    causes:
      - id: strong-ground-motion
        event: Strong ground motion
        fr: Forte secousse
      - id: not-fit-for-earthquake
        condition: Equipment unable to follow the motion
        fr: Équipement incapable de suivre le mouvement
        causes:
          - id: unanchored-or-unbraced
            condition: Unanchored, poorly braced or on soil that can liquefy
            fr: Non ancré, mal contreventé ou sur sol liquéfiable
            measures: [anchoring]
          - id: rigid-connections
            condition: Short, rigid pipe connections
            fr: Raccordements courts et rigides
            measures: [piping-flexibility]
    releases:
      tank-failure: []
      pipe-rupture: []

measures:
  lightning-protection:
    name: Lightning conductors, bonding and surge arresters
    fr: Paratonnerres, liaisons équipotentielles et parafoudres
    type: passive

  severe-weather-plan:
    name: Plan for making the plant safe on a weather or flood warning
    fr: Plan de mise en sécurité sur alerte météorologique ou de crue
    type: procedure

  anchoring:
    name: Anchoring and bracing calculated for this load
    fr: Ancrage et contreventement calculés pour cette charge
    type: passive
