# Typical releases of gases and liquefied gases, with what can follow. Model-written drafts.
format: causetree-expertise/1

releases:
  toxic-gas-evolution:
    name: Toxic gas given off by an unwanted reaction
    fr: Dégagement de gaz toxique par une réaction non désirée
    description: >-
      The gas comes from equipment that was not meant to hold any, so there is often no detector or scrubber for it. It
      keeps coming until a reagent is used up, and stirring or adding water can make it worse.
    description_fr: >-
      Le gaz sort d'un équipement qui n'était pas censé en contenir : il n'y a donc souvent ni détecteur ni laveur
      prévu. Il se dégage jusqu'à l'épuisement d'un réactif, et agiter ou ajouter de l'eau peut aggraver les choses.
    questions:
      - How much gas can the largest wrong addition give?
      - Can the addition be stopped without entering the cloud?
    questions_fr:
      - Quelle quantité de gaz la plus grosse erreur d'ajout peut-elle donner ?
      - L'ajout peut-il être arrêté sans entrer dans le nuage ?
    prevalence: occasional
    basis: General engineering knowledge of the consequences of releases and their mitigation.
    status: draft
    applies:
      any:
        - reaction: [toxic-gas]
        - substance: [sodium-hypochlorite, dilute-sodium-hypochlorite, bleach, cyanide, inorganic-sulphide, sulphite,
            nitric-acid, phosphide-carbide]
    measures: [emergency-stop]
    steps:
      - name: Gas fills the room or the bay
        fr: Le gaz envahit le local ou le poste
        type: propagation
        measures: [gas-detection, emergency-ventilation]
        steps:
          - name: People at the equipment breathe it
            fr: Les personnes proches de l'équipement le respirent
            type: impact
            measures: [escape-sets]
            steps:
              - name: Operators, drivers and rescuers are poisoned
                fr: Des opérateurs, des chauffeurs et des sauveteurs sont intoxiqués
                type: victims
                branch_measures: [rescue-plan, first-aid]
      - name: Gas leaves by vents and drains
        fr: Le gaz sort par les évents et les égouts
        type: propagation
        branch_measures: [emergency-scrubber]
        steps:
          - name: Cloud reaches the neighbours
            fr: Le nuage atteint le voisinage
            type: impact
            steps:
              - name: Residents are poisoned
                fr: Des habitants sont intoxiqués
                type: victims
                branch_measures: [public-warning]

  toxic-gas-cloud:
    name: Release of a toxic gas or liquefied gas
    fr: Rejet d'un gaz ou d'un gaz liquéfié toxique
    description: >-
      A flashing liquefied gas forms a cold mist that hugs the ground, even when the gas itself is lighter than air. On
      a calm night it stays harmful far downwind. People indoors with the ventilation off are usually safer than those
      who flee through it.
    description_fr: >-
      Un gaz liquéfié qui se détend forme un brouillard froid qui rase le sol, même si le gaz est plus léger que l'air.
      Par nuit calme, il reste nocif loin sous le vent. Les personnes à l'intérieur, ventilation coupée, sont en général
      plus en sécurité que celles qui fuient à travers le nuage.
    questions:
      - Does the cloud reach the nearest homes before the warning does?
      - Can the control room stay manned?
    questions_fr:
      - Le nuage atteint-il les premières habitations avant l'alerte ?
      - La salle de contrôle peut-elle rester occupée ?
    prevalence: frequent
    basis: General engineering knowledge of the consequences of releases and their mitigation.
    status: draft
    applies:
      any:
        - substance: [inhalation-toxicity]
          state: [gas]
        - substance: [ammonia, chlorine, phosgene, hydrogen-chloride, hydrogen-fluoride, hydrogen-sulphide]
    measures: [gas-detection, remote-isolation]
    steps:
      - name: Cloud spreads over the site
        fr: Le nuage s'étend sur le site
        type: propagation
        branch_measures: [containment-building]
        steps:
          - name: Staff are exposed outdoors and through air intakes
            fr: Le personnel est exposé dehors et par les prises d'air
            type: impact
            measures: [escape-sets, toxic-refuge]
            steps:
              - name: Staff are poisoned
                fr: Des membres du personnel sont intoxiqués
                type: victims
                branch_measures: [first-aid]
          - name: Cloud crosses the fence
            fr: Le nuage franchit la clôture
            type: propagation
            branch_measures: [water-curtain]
            steps:
              - name: Homes, roads and schools are exposed
                fr: Des habitations, des routes et des écoles sont exposées
                type: impact
                steps:
                  - name: Vegetation and livestock are harmed
                    fr: La végétation et le bétail sont atteints
                    type: damage
                  - name: Members of the public are poisoned
                    fr: Des personnes du public sont intoxiquées
                    type: victims
                    branch_measures: [public-warning, emergency-plan]

  liquefied-flammable-gas-release:
    name: Release of a liquefied flammable gas
    fr: Rejet d'un gaz inflammable liquéfié
    description: >-
      A little liquid makes a great deal of heavy vapour, which flows downhill and into drains until it finds a flame.
      It explodes where pipes, trees or buildings obstruct it, then burns back to the leak and heats the vessel.
    description_fr: >-
      Un peu de liquide donne beaucoup de vapeur lourde, qui descend les pentes et entre dans les égouts jusqu'à trouver
      une flamme. Elle explose là où des tuyauteries, des arbres ou des bâtiments l'encombrent, puis la flamme revient à
      la fuite et chauffe le réservoir.
    questions:
      - Which roads, furnaces and low places lie within reach of the cloud?
      - Can a leak upstream of the first valve be stopped at all?
    questions_fr:
      - Quelles routes, quels fours et quels points bas se trouvent à portée du nuage ?
      - Une fuite en amont de la première vanne peut-elle seulement être arrêtée ?
    prevalence: frequent
    basis: General engineering knowledge of the consequences of releases and their mitigation.
    status: draft
    applies:
      substance: [flammable-gas]
      state: [liquid]
    measures: [gas-detection, remote-isolation]
    steps:
      - name: Heavy cloud creeps along the ground
        fr: Un nuage lourd rampe au sol
        type: propagation
        measures: [ignition-control]
        steps:
          - name: Flash fire
            fr: Feu de nuage
            type: impact
            steps:
              - name: People inside the cloud are killed
                fr: Les personnes prises dans le nuage sont tuées
                type: victims
                branch_measures: [early-evacuation]
          - name: Explosion in a congested area
            fr: Explosion dans une zone encombrée
            type: impact
            branch_measures: [open-layout]
            steps:
              - name: Buildings and plant are wrecked
                fr: Des bâtiments et des installations sont détruits
                type: damage
                branch_measures: [blast-resistant-buildings]
                steps:
                  - name: Occupants are killed or injured
                    fr: Des occupants sont tués ou blessés
                    type: victims
      - name: Jet or pool fire at the leak
        fr: Jet enflammé ou feu de nappe à la fuite
        type: impact
        measures: [sloped-drainage, fireproofing, exposure-cooling]
        steps:
          - name: BLEVE of the vessel
            fr: BLEVE du réservoir
            type: damage
            steps:
              - name: Responders and neighbours are burnt
                fr: Des intervenants et des riverains sont brûlés
                type: victims
                branch_measures: [early-evacuation]

  flammable-gas-jet:
    name: Jet of flammable gas under pressure
    fr: Jet de gaz inflammable sous pression
    description: >-
      In the open, the jet dilutes quickly or burns as a torch. Under a roof it gathers and explodes. Hydrogen ignites
      with almost no source, and its flame is hard to see in daylight.
    description_fr: >-
      À l'air libre, le jet se dilue vite ou brûle en torche. Sous un toit, il s'accumule et explose. L'hydrogène
      s'enflamme presque sans source, et sa flamme se voit mal de jour.
    questions:
      - Can gas collect under a roof or in a casing, and are the detectors there?
      - Is it understood that a gas flame is put out by cutting off the gas?
    questions_fr:
      - Le gaz peut-il s'accumuler sous un toit ou dans un capotage, et les détecteurs y sont-ils ?
      - Sait-on qu'une flamme de gaz s'éteint en coupant le gaz ?
    prevalence: frequent
    basis: General engineering knowledge of the consequences of releases and their mitigation.
    status: draft
    applies:
      substance: [flammable-gas]
      state: [gas]
    steps:
      - name: Jet fire
        fr: Jet enflammé
        type: impact
        measures: [flame-detection, remote-isolation, emergency-depressuring]
        steps:
          - name: Equipment in the flame fails
            fr: Les équipements pris dans la flamme cèdent
            type: damage
            branch_measures: [fireproofing]
          - name: Someone walks into the flame
            fr: Quelqu'un entre dans la flamme
            type: victims
            branch_measures: [exclusion-zone]
      - name: Gas gathers in a building or enclosure
        fr: Le gaz s'accumule dans un bâtiment ou une enceinte
        type: propagation
        branch_measures: [gas-detection, emergency-ventilation]
        steps:
          - name: Confined explosion
            fr: Explosion confinée
            type: impact
            branch_measures: [ex-rated-equipment]
            steps:
              - name: Building is destroyed
                fr: Le bâtiment est détruit
                type: damage
                steps:
                  - name: People in and around it are killed or injured
                    fr: Des personnes sont tuées ou blessées dedans et autour
                    type: victims

  cryogenic-spill:
    name: Spill of a cryogenic liquid
    fr: Épandage d'un liquide cryogénique
    description: >-
      The liquid boils violently on the ground, cracks ordinary steel and gives hundreds of times its volume of cold,
      heavy gas. The fog hides the way out, and does not mark the edge of the danger.
    description_fr: >-
      Le liquide bout violemment au sol, fissure l'acier ordinaire et donne des centaines de fois son volume de gaz
      froid et lourd. Le brouillard cache les issues et ne marque pas la limite du danger.
    questions:
      - Which pits, cellars and drains would the cold gas fill?
      - Can the liquid reach water or load-bearing steel?
    questions_fr:
      - Quelles fosses, caves et canalisations le gaz froid remplirait-il ?
      - Le liquide peut-il atteindre de l'eau ou de l'acier porteur ?
    prevalence: occasional
    basis: General engineering knowledge of the consequences of releases and their mitigation.
    status: draft
    applies:
      substance: [cryogenic]
      state: [liquid]
    measures: [remote-isolation]
    steps:
      - name: Liquid runs over ground and steelwork
        fr: Le liquide coule sur le sol et les charpentes
        type: propagation
        branch_measures: [sloped-drainage]
        steps:
          - name: Steel is chilled and cracks
            fr: L'acier refroidi se fissure
            type: impact
            branch_measures: [cold-spill-protection]
            steps:
              - name: Supports and nearby equipment fail
                fr: Des supports et des équipements voisins cèdent
                type: damage
          - name: Liquid touches a person
            fr: Le liquide touche une personne
            type: impact
            branch_measures: [protective-equipment]
            steps:
              - name: Cold burns
                fr: Brûlures par le froid
                type: victims
      - name: Cold gas and fog spread at ground level
        fr: Le gaz froid et le brouillard s'étalent au sol
        type: propagation
        measures: [gas-detection]
        steps:
          - name: Air becomes unbreathable or supports fire
            fr: L'air devient irrespirable ou propice au feu
            type: impact
            steps:
              - name: People in the fog are overcome or burnt
                fr: Des personnes prises dans le brouillard sont asphyxiées ou brûlées
                type: victims
                branch_measures: [escape-routes, exclusion-zone]

  indoor-asphyxiation:
    name: Suffocating gas in a room or pit
    fr: Gaz asphyxiant dans un local ou une fosse
    description: >-
      Inert gas gives no warning, and a few breaths of it cause collapse, even at an open manway. Carbon dioxide is
      toxic before the oxygen runs short. Those who rush in to help often die too.
    description_fr: >-
      Un gaz inerte ne prévient pas, et quelques inspirations suffisent pour s'effondrer, même devant un trou d'homme
      ouvert. Le dioxyde de carbone est toxique avant que l'oxygène ne manque. Ceux qui se précipitent pour aider
      meurent souvent aussi.
    questions:
      - Which enclosed or low places have lines or vents of this gas?
      - Is the alarm seen before entering?
    questions_fr:
      - Quels lieux fermés ou en contrebas contiennent des lignes ou des évents de ce gaz ?
      - L'alarme se voit-elle avant d'entrer ?
    prevalence: occasional
    basis: General engineering knowledge of the consequences of releases and their mitigation.
    status: draft
    applies:
      substance: [asphyxiant, nitrogen, carbon-dioxide]
    steps:
      - name: Gas displaces the air
        fr: Le gaz chasse l'air
        type: propagation
        branch_measures: [emergency-ventilation]
        measures: [oxygen-monitoring]
        steps:
          - name: Someone enters or leans in
            fr: Quelqu'un entre ou se penche
            type: impact
            branch_measures: [entry-permit]
            steps:
              - name: Person collapses and dies
                fr: La personne s'effondre et meurt
                type: victims
                branch_measures: [escape-sets]
              - name: Colleagues go in to help
                fr: Des collègues entrent pour porter secours
                type: impact
                branch_measures: [rescue-plan]
                steps:
                  - name: Rescuers die too
                    fr: Les sauveteurs meurent aussi
                    type: victims

  oxygen-enrichment:
    name: Oxygen leak enriches the air
    fr: Une fuite d'oxygène enrichit l'air
    description: >-
      Nobody can sense extra oxygen, but clothes and hair that have soaked it up burn fiercely from the least spark,
      even some time later. Liquid oxygen on asphalt or oil makes a mixture that can explode on impact.
    description_fr: >-
      Personne ne perçoit un excès d'oxygène, mais les vêtements et les cheveux qui en sont imprégnés brûlent violemment
      à la moindre étincelle, même un moment plus tard. L'oxygène liquide sur du bitume ou de l'huile forme un mélange
      qui peut exploser au choc.
    questions:
      - Where can oxygen collect, and is it measured before hot work?
      - Is the ground at the filling point clean concrete?
    questions_fr:
      - Où l'oxygène peut-il s'accumuler, et le mesure-t-on avant un travail par point chaud ?
      - Le sol du poste de remplissage est-il en béton propre ?
    prevalence: occasional
    basis: General engineering knowledge of the consequences of releases and their mitigation.
    status: draft
    applies:
      substance: [oxygen]
    measures: [remote-isolation]
    steps:
      - name: Oxygen builds up in a room, a pit or clothing
        fr: L'oxygène s'accumule dans un local, une fosse ou des vêtements
        type: propagation
        branch_measures: [emergency-ventilation]
        measures: [oxygen-monitoring]
        steps:
          - name: A small spark starts a fierce fire
            fr: Une petite étincelle allume un feu violent
            type: impact
            branch_measures: [ignition-control]
            steps:
              - name: People are fatally burnt
                fr: Des personnes sont mortellement brûlées
                type: victims
                branch_measures: [safety-showers]
      - name: Liquid oxygen soaks asphalt or oily ground
        fr: L'oxygène liquide imprègne du bitume ou un sol gras
        type: propagation
        branch_measures: [housekeeping]
        steps:
          - name: Ground explodes under a wheel or a dropped tool
            fr: Le sol explose sous une roue ou un outil qui tombe
            type: impact
            branch_measures: [exclusion-zone]
            steps:
              - name: Tank or tanker is breached
                fr: Le réservoir ou la citerne est percé
                type: damage
