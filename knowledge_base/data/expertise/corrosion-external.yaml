# Corrosion from outside: weather, insulation, supports and soil. Model-written drafts.
format: causetree-expertise/1

cause_sources:
  atmospheric-corrosion:
    name: External corrosion by weather and plant atmosphere
    fr: Corrosion externe par les intempéries et l'atmosphère du site
    type: corrosion
    description: >-
      Once paint has failed, steel rusts wherever it stays damp, and faster in sea air, cooling-tower drift or acid
      fumes. Small branches, lines in racks or trenches and rarely used lines perforate first, because their walls are
      thin and nobody sees them.
    description_fr: >-
      Une fois la peinture dégradée, l'acier rouille partout où il reste humide, et plus vite sous les embruns, le
      panache d'une tour de refroidissement ou des vapeurs acides. Les petits piquages, les lignes en rack ou en
      caniveau et celles qui servent peu percent en premier, car leur paroi est mince et personne ne les voit.
    questions:
      - Which parts cannot be seen from the ground or a walkway, and when were they last looked at?
      - Are small branches and off-plot lines in the inspection plan?
    questions_fr:
      - >-
        Quelles parties ne sont visibles ni du sol ni d'une passerelle, et quand ont-elles été examinées pour la
        dernière fois ?
      - Les petits piquages et les lignes hors unité figurent-ils au plan d'inspection ?
    prevalence: occasional
    basis: General engineering knowledge of external corrosion and its inspection.
    status: draft
    applies:
      material: [metal, glass-lined, rubber-lined]
      any:
        - equipment: [pipe]
        - not_equipment: [warehouse, conveyor, mill, centrifuge, sump]
    effect: Wall thinned from outside
    effect_fr: Amincissement de la paroi par l'extérieur
    causes:
      - id: bare-steel-damp
        event: Bare steel rusts in damp air
        fr: L'acier nu rouille à l'air humide
        gate: and
        causes:
          - id: paint-breaks-down
            event: Paint ages or is damaged
            fr: La peinture vieillit ou est endommagée
            measures: [protective-coating]
          - id: exposed-to-weather
            condition: Surface exposed to rain, salt or fumes
            fr: Surface exposée à la pluie, au sel ou à des vapeurs
      - id: line-lies-in-water
        event: Line comes to lie in water, silt or vegetation
        fr: La ligne se retrouve dans l'eau, la boue ou la végétation
        measures: [operator-rounds]
    measures: [external-visual-inspection]
    releases: {small-leak: [], large-leak: []}

  corrosion-under-insulation:
    name: Corrosion under insulation
    fr: Corrosion sous calorifuge
    type: corrosion
    description: >-
      Water that gets through the cladding is held against warm steel, which corrodes out of sight. The loss is often
      spread over a wide patch, so the first sign can be a rupture. Low points, insulation rings, penetrations and
      intermittent service are the worst.
    description_fr: >-
      L'eau qui traverse la jaquette reste au contact de l'acier tiède, qui se corrode à l'abri des regards. La perte
      d'épaisseur est souvent étendue, si bien que le premier signe peut être une rupture. Les points bas, les anneaux
      de support du calorifuge, les traversées et le service intermittent sont les plus touchés.
    questions:
      - Where is the cladding open, trodden on or stained with rust?
      - What share of the suspect places has really been stripped or radiographed?
      - Is the insulation still needed?
    questions_fr:
      - Où la jaquette est-elle ouverte, piétinée ou tachée de rouille ?
      - Quelle part des zones suspectes a réellement été décalorifugée ou radiographiée ?
      - Le calorifuge est-il encore nécessaire ?
    prevalence: frequent
    basis: >-
      General engineering knowledge of external corrosion and its inspection. The temperature limits are unverified
      screening bounds.
    status: draft
    applies:
      material: [carbon-steel, low-alloy-steel]
      features: [insulated]
      temperature: {min: -12 °C, max: 175 °C}
      any:
        - equipment: [pipe]
        - not_equipment: [warehouse, conveyor]
    effect: Wall thinned from outside
    effect_fr: Amincissement de la paroi par l'extérieur
    gate: and
    causes:
      - id: insulation-gets-wet
        event: Insulation gets wet
        fr: Le calorifuge prend l'eau
        causes:
          - id: cladding-lets-water-in
            event: Rain or deluge water enters damaged cladding
            fr: La pluie ou l'eau d'arrosage pénètre par une jaquette abîmée
            measures: [cladding-upkeep]
          - id: tracing-leaks
            event: Steam tracing leaks under the insulation
            fr: Le traçage vapeur fuit sous le calorifuge
            measures: [operator-rounds]
      - id: wall-stays-wet
        condition: Wall too cool to dry out and too warm to stay frozen
        fr: Paroi trop froide pour sécher et trop chaude pour rester gelée
      - id: coating-spent
        condition: Coating under the insulation missing or spent
        fr: Revêtement sous calorifuge absent ou en fin de vie
        measures: [protective-coating]
    measures: [inspection-under-insulation]
    releases: {small-leak: [], pipe-rupture: []}

  thaw-zone-corrosion:
    name: Corrosion under cold insulation, where equipment sweats or thaws
    fr: Corrosion sous isolation froide, dans les zones de condensation et de dégel
    type: corrosion
    description: >-
      Steel that stays frozen hardly corrodes, but nozzles, valve stations and supports that cross the frost line are
      wet all year. A torn vapour barrier draws in moisture that never dries. Ammonia refrigeration lines that are
      defrosted in turn are the usual case.
    description_fr: >-
      L'acier qui reste gelé se corrode peu, mais les piquages, stations de vannes et supports situés à la limite du
      givre sont mouillés toute l'année. Un pare-vapeur déchiré laisse entrer une humidité qui ne sèche jamais. Les
      lignes frigorifiques à l'ammoniac dégivrées à tour de rôle en sont le cas typique.
    questions:
      - Where do ice, drips or algae show on the outside?
      - Which parts warm above freezing during defrosting or standby?
    questions_fr:
      - Où voit-on de la glace, des gouttes ou des algues à l'extérieur ?
      - Quelles parties repassent au-dessus de 0 °C au dégivrage ou à l'arrêt ?
    prevalence: frequent
    basis: >-
      General engineering knowledge of external corrosion and its inspection. The temperature limits are unverified
      screening bounds.
    status: draft
    applies:
      not_equipment: [warehouse, conveyor, furnace, dryer, silo, mill]
      material: [carbon-steel, low-alloy-steel]
      features: [insulated]
      any:
        - features: [refrigerated]
        - temperature: {max: 5 °C}
    effect: Wall thinned from outside
    effect_fr: Amincissement de la paroi par l'extérieur
    gate: and
    causes:
      - id: vapour-barrier-torn
        event: Vapour barrier is torn or left open after work
        fr: Le pare-vapeur est déchiré ou laissé ouvert après travaux
        measures: [cladding-upkeep]
      - id: wall-near-frost-line
        condition: Wall below the dew point but not always frozen
        fr: Paroi sous le point de rosée, sans être toujours gelée
    measures: [protective-coating, inspection-under-insulation]
    releases: {small-leak: [], pipe-rupture: []}

  corrosion-at-supports:
    name: Corrosion at supports, clamps and wall crossings
    fr: Corrosion aux supports, colliers et traversées de mur
    type: corrosion
    description: >-
      Movement rubs the paint off where a pipe or shell rests, and the crevice holds water. The same happens in sleeves
      through bund walls and under roads. The thinnest spot is hidden by the support, and the wall may give way when the
      line is lifted or descaled.
    description_fr: >-
      Les mouvements usent la peinture là où repose une tuyauterie ou une virole, et l'interstice retient l'eau. Il en
      va de même dans les fourreaux des murets de rétention et des passages sous route. Le point le plus mince est caché
      par le support, et la paroi peut céder quand on soulève ou décape la ligne.
    questions:
      - How is the wall measured at contact points and inside sleeves?
      - Are lines lifted or descaled while still under pressure?
    questions_fr:
      - Comment l'épaisseur est-elle mesurée aux points d'appui et dans les fourreaux ?
      - Des lignes sont-elles soulevées ou décapées sous pression ?
    prevalence: occasional
    basis: General engineering knowledge of external corrosion and its inspection.
    status: draft
    applies:
      material: [metal, glass-lined, rubber-lined]
      any:
        - equipment: [pipe]
        - equipment: [loading-station, pressure-vessel, heat-exchanger]
    effect: Wall thinned from outside
    effect_fr: Amincissement de la paroi par l'extérieur
    causes:
      - id: contact-point-rubbed
        event: Coating is rubbed off at a wet contact point
        fr: Le revêtement est usé à un point d'appui humide
        measures: [support-wear-pads]
      - id: sleeve-fills
        event: Sleeve or culvert fills with water and silt
        fr: Un fourreau ou un passage busé se remplit d'eau et de boue
        measures: [operator-rounds]
      - id: trunnion-holds-water
        event: Water collects inside a hollow support
        fr: De l'eau s'accumule dans un support creux
    measures: [periodic-inspection]
    releases: {small-leak: [], large-leak: []}

  soil-side-corrosion:
    name: Soil-side corrosion of buried pipes and tanks
    fr: Corrosion par le sol des tuyauteries et réservoirs enterrés
    type: corrosion
    description: >-
      Buried steel pits at coating defects when cathodic protection is absent, shielded or upset by stray current. The
      point where a line enters the ground is the most exposed. A leak can run for months before it shows in a drain, a
      well or the stock balance.
    description_fr: >-
      L'acier enterré se pique aux défauts de revêtement lorsque la protection cathodique est absente, masquée ou
      perturbée par des courants vagabonds. Le point d'entrée dans le sol est le plus exposé. Une fuite peut durer des
      mois avant d'apparaître dans un égout, un puits ou le bilan des stocks.
    questions:
      - Are all buried sections on a drawing, short road crossings included?
      - What is the smallest leak that would be noticed, and how soon?
    questions_fr:
      - Tous les tronçons enterrés figurent-ils sur un plan, y compris les courtes traversées de route ?
      - Quelle est la plus petite fuite qui serait décelée, et dans quel délai ?
    prevalence: frequent
    basis: General engineering knowledge of external corrosion and its inspection.
    status: draft
    applies:
      material: [metal, glass-lined, rubber-lined]
      any:
        - equipment: [pipeline]
        - equipment: [pipe]
          features: [buried]
        - equipment: [storage-tank, pressure-vessel, sump, loading-station]
          features: [buried]
    effect: Wall thinned from outside
    effect_fr: Amincissement de la paroi par l'extérieur
    causes:
      - id: defect-unprotected
        event: Soil attacks a coating defect
        fr: Le sol attaque un défaut de revêtement
        gate: and
        causes:
          - id: wrapping-damaged
            event: Wrapping is damaged or lifts off
            fr: Le revêtement est blessé ou se décolle
            measures: [protective-coating]
          - id: potential-too-low
            condition: Steel not held at a protective potential
            fr: Acier non maintenu à un potentiel de protection
            measures: [cathodic-protection]
      - id: stray-current
        event: Stray current from a railway or another installation leaves the steel
        fr: Un courant vagabond d'origine ferroviaire ou industrielle quitte l'acier
    measures: [in-line-inspection]
    releases: {buried-leak: [double-wall], pipe-rupture: []}

  tank-bottom-corrosion:
    name: Corrosion through the bottom of a tank
    fr: Percement par corrosion du fond d'un bac
    type: corrosion
    description: >-
      A flat bottom corrodes from below on a wet foundation, and from above under settled water and sludge. A small leak
      can wash out the foundation until the floor tears. Grooving near the shell-to-floor weld can let the whole
      contents go at once.
    description_fr: >-
      Un fond plat se corrode par-dessous sur une assise humide, et par-dessus sous l'eau décantée et les boues. Une
      petite fuite peut affouiller l'assise jusqu'à déchirer le fond. Un sillon de corrosion près de la soudure
      robe-fond peut libérer tout le contenu d'un coup.
    questions:
      - When was the whole floor last scanned, including the plates next to the shell?
      - Does rain drain away from the base, and would a leak under the floor be seen?
    questions_fr:
      - Quand le fond a-t-il été contrôlé en entier pour la dernière fois, tôles de bordure comprises ?
      - La pluie s'écoule-t-elle loin du pied du bac, et une fuite sous le fond se verrait-elle ?
    prevalence: frequent
    basis: General engineering knowledge of external corrosion and its inspection.
    status: draft
    applies:
      equipment: [storage-tank]
      not_equipment: [gasholder]
      material: [metal, glass-lined, rubber-lined]
    effect: Floor or annular plate thinned
    effect_fr: Amincissement du fond ou de la tôle de bordure
    causes:
      - id: water-under-floor
        event: Water gets between the floor and its foundation
        fr: De l'eau s'infiltre entre le fond et son assise
        measures: [cathodic-protection]
      - id: water-bottoms-stand
        event: Salty water and sludge are left on the floor
        fr: De l'eau salée et des boues séjournent sur le fond
        measures: [water-draining, internal-coating]
    measures: [tank-floor-scan]
    releases: {buried-leak: [double-wall], large-leak: [], tank-failure: []}

  bolt-corrosion:
    name: Corrosion and cracking of bolts
    fr: Corrosion et fissuration de la boulonnerie
    type: corrosion
    description: >-
      A weeping joint or a wet flange box attacks bolts that were never chosen to resist the fluid. High-strength bolts
      can crack with little visible rust. When several fail, a flange or valve bonnet opens all at once.
    description_fr: >-
      Un joint qui suinte ou un cache-bride humide attaque des boulons qui n'ont pas été choisis pour résister au
      fluide. Les boulons à haute résistance peuvent se fissurer presque sans rouille visible. Lorsque plusieurs cèdent,
      une bride ou un chapeau de vanne s'ouvre d'un coup.
    questions:
      - Which joints weep, or are enclosed in a leak clamp or insulation?
      - Are wasted bolts ever tightened or changed under pressure?
    questions_fr:
      - Quels assemblages suintent, ou sont enfermés dans un collier de colmatage ou sous calorifuge ?
      - Arrive-t-il de resserrer ou de changer sous pression des boulons corrodés ?
    prevalence: occasional
    basis: General engineering knowledge of external corrosion and its inspection.
    status: draft
    applies:
      any:
        - equipment: [pipe, heat-exchanger]
        - not_equipment: [warehouse, conveyor, silo, mill, sump]
    effect: Bolts lose their strength
    effect_fr: Perte de résistance des boulons
    causes:
      - id: weep-wets-bolts
        event: A small leak keeps the bolts wet with process fluid
        fr: Une petite fuite mouille les boulons de fluide de procédé
        measures: [operator-rounds]
      - id: bolts-rust-outdoors
        event: Bolts rust away in a wet or salty place
        fr: Les boulons rouillent dans un endroit humide ou salin
        measures: [protective-coating]
    measures: [bolt-sampling]
    releases: {large-leak: []}

  external-chloride-cracking:
    name: Chloride cracking of stainless steel under insulation
    fr: Fissuration par les chlorures de l'acier inoxydable sous calorifuge
    type: corrosion
    description: >-
      Water carries chlorides from sea air, wash water or the insulation itself to a warm austenitic wall, where
      evaporation concentrates them. Fine branched cracks grow near welds and bends with no loss of thickness, so
      thickness readings show nothing.
    description_fr: >-
      L'eau entraîne les chlorures des embruns, des eaux de lavage ou de l'isolant vers une paroi austénitique chaude,
      où l'évaporation les concentre. De fines fissures ramifiées progressent près des soudures et des coudes sans perte
      d'épaisseur : les mesures d'épaisseur ne révèlent rien.
    questions:
      - Is the steel coated or wrapped in aluminium foil under the insulation?
      - Is the deluge tested with sea water or brackish water?
    questions_fr:
      - L'acier est-il revêtu ou enveloppé d'une feuille d'aluminium sous le calorifuge ?
      - Les essais d'arrosage se font-ils à l'eau de mer ou à l'eau saumâtre ?
    prevalence: occasional
    basis: >-
      General engineering knowledge of external corrosion and its inspection. The temperature limits are unverified
      screening bounds.
    status: draft
    applies:
      not_equipment: [warehouse, conveyor]
      material: [stainless-steel]
      features: [insulated]
      temperature: {min: 40 °C, max: 205 °C}
    effect: Cracks grow from outside
    effect_fr: Fissuration depuis l'extérieur
    gate: and
    causes:
      - id: salty-water-enters
        event: Water bearing chlorides enters the insulation
        fr: De l'eau chlorurée pénètre dans le calorifuge
        measures: [cladding-upkeep]
      - id: warm-bare-austenitic
        condition: Warm austenitic wall with no barrier
        fr: Paroi austénitique chaude et sans protection
        measures: [protective-coating]
    measures: [crack-inspection]
    releases: {small-leak: [], large-leak: []}

  container-corrosion:
    name: Drums, cylinders and packages corrode or leak in storage
    fr: Fûts, bouteilles et emballages se corrodent ou fuient au stockage
    type: corrosion
    description: >-
      Containers are made for a limited life. Forgotten stock, returns and waste rust at the base on wet ground, or are
      eaten from within once moisture has entered. They then leak where they stand or fail when lifted.
    description_fr: >-
      Les récipients sont conçus pour une durée limitée. Les stocks oubliés, les retours et les déchets rouillent par le
      fond sur un sol humide, ou sont rongés de l'intérieur une fois l'humidité entrée. Ils fuient alors sur place ou
      cèdent quand on les soulève.
    questions:
      - How old is the oldest container, and are its contents known?
      - Can the base of every container be seen on a round?
    questions_fr:
      - Quel âge a le plus vieux récipient, et son contenu est-il connu ?
      - Le pied de chaque récipient est-il visible lors d'une ronde ?
    prevalence: occasional
    basis: General engineering knowledge of external corrosion and its inspection.
    status: draft
    applies:
      equipment: [warehouse, cylinder]
    effect: Container weakened
    effect_fr: Affaiblissement du récipient
    causes:
      - id: container-left-wet
        event: Container is left for years on wet ground
        fr: Un récipient reste des années sur un sol humide
        measures: [stock-rotation]
      - id: contents-attack-container
        event: Moist or unsuitable contents attack the container
        fr: Un contenu humide ou inadapté attaque le récipient
        measures: [packaging-check]
    measures: [operator-rounds]
    releases: {small-leak: [], large-leak: []}

measures:
  protective-coating:
    name: Protective coating, kept in repair
    fr: Revêtement anticorrosion maintenu en état
    type: passive

  external-visual-inspection:
    name: External visual inspection, hard-to-reach parts included
    fr: Inspection visuelle externe, y compris des parties difficiles d'accès
    type: inspection

  cladding-upkeep:
    name: Upkeep of cladding, seals and vapour barrier
    fr: Entretien de la jaquette, des joints et du pare-vapeur du calorifuge
    type: inspection

  inspection-under-insulation:
    name: Stripping or radiography where water collects under insulation
    fr: Décalorifugeage ou radiographie là où l'eau s'accumule sous le calorifuge
    type: inspection

  cathodic-protection:
    name: Cathodic protection with potential surveys
    fr: Protection cathodique avec relevés de potentiel
    type: other

  in-line-inspection:
    name: In-line inspection or coating survey from the surface
    fr: Inspection par racleur instrumenté ou contrôle du revêtement depuis la surface
    type: inspection

  double-wall:
    name: Double wall or double bottom with a monitored gap
    fr: Double paroi ou double fond avec espace intermédiaire surveillé
    type: passive

  tank-floor-scan:
    name: Internal inspection with a scan of the whole floor
    fr: Inspection interne avec contrôle de toute la surface du fond
    type: inspection

  bolt-sampling:
    name: Removal and examination of sample bolts
    fr: Dépose et examen de boulons par sondage
    type: inspection
