# Explosions of gas or vapour with air inside equipment. Model-written drafts.
format: causetree-expertise/1

cause_sources:
  static-ignition-of-vapour:
    name: Flammable vapour ignited by static electricity
    fr: Vapeurs inflammables allumées par l'électricité statique
    type: high-pressure
    description: >-
      Pumping, filtering, splashing and stirring charge a liquid, and one of low conductivity keeps its charge even in
      an earthed tank. A spark then jumps to a float, a sampler or an unbonded fitting. Liquids such as toluene are in
      their flammable range at room temperature, as is a tanker loaded with diesel after petrol.
    description_fr: >-
      Le pompage, la filtration, la chute en pluie et l'agitation chargent un liquide, et s'il est peu conducteur il
      garde sa charge même dans une cuve mise à la terre. Une étincelle jaillit alors vers un flotteur, un préleveur ou
      une pièce isolée. Des liquides comme le toluène sont dans leur domaine d'explosivité à température ambiante, tout
      comme une citerne chargée en gazole après de l'essence.
    questions:
      - Is the vapour space flammable at any temperature of the year, or after the previous load?
      - Are there plastic containers, linings or hoses, or metal parts that are not bonded?
    questions_fr:
      - Le ciel gazeux est-il inflammable à une température de l'année, ou après le chargement précédent ?
      - >-
        Y a-t-il des récipients, revêtements ou flexibles en plastique, ou des pièces métalliques non reliées à la
        terre ?
    prevalence: frequent
    basis: General engineering knowledge of gas and vapour explosions and their ignition.
    status: draft
    applies:
      substance: [flammable-liquid]
      any:
        - equipment: [storage-tank, loading-station]
        - equipment: [centrifuge, mixer]
        - equipment: [reactor, filter, dryer, sump, pressure-vessel, warehouse, scrubber]
    effect: Explosion overpressure
    effect_fr: Surpression d'explosion
    gate: and
    causes:
      - id: static-spark-in-vapour
        event: Electrostatic discharge
        fr: Décharge électrostatique
        causes:
          - id: splash-filling
            event: Splash filling, or too fast a start
            fr: Remplissage en pluie, ou démarrage trop rapide
            frequency: 0.1/yr
            basis: frequent-task-error
            measures: [slow-bottom-filling]
          - id: earth-clamp-forgotten
            event: Tanker, drum or nozzle not earthed
            fr: Citerne, fût ou canne non mis à la terre
            frequency: 0.1/yr
            basis: frequent-task-error
            measures: [earth-proving-interlock]
          - id: dipped-too-soon
            event: Sample or dip taken before the charge has relaxed
            fr: Prélèvement ou jaugeage avant la dissipation des charges
            frequency: 0.1/yr
            basis: frequent-task-error
            measures: [earthing-bonding]
      - id: vapour-space-flammable
        condition: Vapour space in its flammable range
        fr: Ciel gazeux dans son domaine d'explosivité
        measures: [inert-purge]
    releases:
      internal-explosion: []
      tank-fire: []

  hot-work-ignites-vapour-space:
    name: Hot work ignites vapour or residue in the equipment
    fr: Un travail par point chaud enflamme des vapeurs ou des résidus dans l'équipement
    type: high-pressure
    description: >-
      Welding or grinding on or near equipment ignites gas inside it, through an opening or by heating the wall. The
      equipment is often believed to be empty, clean or to hold only water. Sludge, residue behind a lining and passing
      valves give off vapour after the gas test has been made.
    description_fr: >-
      Le soudage ou le meulage sur un équipement ou à proximité enflamme le gaz qu'il contient, par une ouverture ou en
      chauffant la paroi. On le croit souvent vide, propre ou rempli d'eau seulement. Les boues, les résidus derrière un
      revêtement et les vannes fuyardes dégagent des vapeurs après la mesure d'explosivité.
    questions:
      - Is gas measured inside this equipment and those connected to it, throughout the work?
      - Do contractors know what it has held, and could the job be done cold?
    questions_fr:
      - >-
        L'explosivité est-elle mesurée dans cet équipement et dans ceux qui y sont reliés, pendant toute la durée des
        travaux ?
      - Les entreprises extérieures savent-elles ce qu'il a contenu, et le travail pourrait-il se faire à froid ?
    prevalence: occasional
    basis: General engineering knowledge of gas and vapour explosions and their ignition.
    status: draft
    applies:
      any:
        - equipment: [storage-tank]
          without_features: [refrigerated]
          substance: [combustible]
        - equipment: [storage-tank]
          substance: [acid, strong-base, fouling, foaming, sulphur-bearing]
        - equipment: [pipe]
          substance: [combustible]
        - equipment: [storage-tank, pressure-vessel, column, reactor, loading-station, scrubber, mixer, filter, flare,
            heat-exchanger, pump]
          substance: [combustible]
        - equipment: [sump]
    effect: Explosion overpressure
    effect_fr: Surpression d'explosion
    gate: and
    causes:
      - id: hot-work-on-equipment
        event: Welding, cutting or grinding on or near the equipment
        fr: Soudage, découpage ou meulage sur l'équipement ou à proximité
        measures: [hot-work-permit]
      - id: flammable-gas-inside
        condition: Flammable mixture inside
        fr: Mélange inflammable à l'intérieur
        causes:
          - id: residue-gives-vapour
            condition: Product or residue gives off vapour
            fr: Produit ou résidu dégageant des vapeurs
            measures: [inert-purge]
          - id: vapour-from-connected-line
            condition: Vapour enters from a connected line or drain
            fr: Vapeurs arrivant par une ligne ou un égout raccordé
            measures: [positive-isolation]
    releases:
      internal-explosion: []
      tank-fire: []

  air-drawn-into-process:
    name: Explosion of air drawn into a flammable process
    fr: Explosion après aspiration d'air dans un procédé inflammable
    type: high-pressure
    description: >-
      Below atmospheric pressure a leak goes inwards and nobody sees or smells it. Air enters vacuum plant, a starved
      compressor suction or a flare header that is cooling down. Hot residue, a fan or the flare's own pilot then
      provides the ignition.
    description_fr: >-
      Sous la pression atmosphérique, une fuite se fait vers l'intérieur et personne ne la voit ni ne la sent. L'air
      entre dans une installation sous vide, à l'aspiration d'un compresseur mal alimenté ou dans un collecteur de
      torche qui refroidit. Un résidu chaud, un ventilateur ou la veilleuse de la torche fournit ensuite l'inflammation.
    questions:
      - Where and when can the pressure fall below atmospheric?
      - Is vacuum always broken with inert gas, in an emergency too?
    questions_fr:
      - Où et quand la pression peut-elle descendre sous la pression atmosphérique ?
      - Le vide est-il toujours cassé au gaz inerte, y compris en urgence ?
    prevalence: occasional
    basis: General engineering knowledge of gas and vapour explosions and their ignition.
    status: draft
    applies:
      not_equipment: [warehouse, cylinder, conveyor, silo]
      substance: [flammable-gas, flammable-liquid]
      any:
        - {features: [under-vacuum]}
        - {equipment: [compressor, flare, gasholder, column, evaporator, dryer, filter, scrubber]}
    effect: Explosion overpressure
    effect_fr: Surpression d'explosion
    gate: and
    causes:
      - id: air-enters-process
        event: Air enters
        fr: Entrée d'air
        causes:
          - id: seal-leaks-inwards
            event: Shaft seal leaks under vacuum
            fr: Fuite d'une garniture sous vide
            frequency: 0.01/yr
            basis: seal-failure
            measures: [high-oxygen-trip]
          - id: vacuum-broken-with-air
            event: Vacuum broken with air while hot
            fr: Vide cassé à l'air alors que l'appareil est chaud
            frequency: 0.1/yr
            basis: frequent-task-error
            measures: [recipe-sequence]
          - id: suction-held-positive
            condition: Suction or header kept above atmospheric pressure
            fr: Aspiration ou collecteur maintenu au-dessus de la pression atmosphérique
            measures: [pressure-control, low-pressure-trip]
      - id: ignition-inside-process
        condition: Hot surface, flame or moving part inside
        fr: Surface chaude, flamme ou pièce mobile à l'intérieur
    releases:
      internal-explosion: [pressure-rated-design]

  loss-of-inerting:
    name: Explosion after loss of inerting
    fr: Explosion après perte de l'inertage
    type: high-pressure
    description: >-
      Inerted equipment is often allowed ignition sources that would be refused elsewhere. When the nitrogen stops or a
      cover is opened, air comes in and nothing shows it. Nitrogen pressure or flow does not prove that the oxygen
      content is low.
    description_fr: >-
      On tolère souvent dans un équipement inerté des sources d'inflammation que l'on refuserait ailleurs. Quand l'azote
      s'arrête ou qu'un couvercle est ouvert, l'air entre sans que rien ne le signale. Une pression ou un débit d'azote
      ne prouve pas que la teneur en oxygène est basse.
    questions:
      - Is oxygen measured, and how far is the trip below the limiting concentration?
      - Is the equipment purged again after every opening?
    questions_fr:
      - L'oxygène est-il mesuré, et quelle marge sépare le seuil de sécurité de la concentration limite ?
      - L'équipement est-il réinerté après chaque ouverture ?
    prevalence: frequent
    basis: General engineering knowledge of gas and vapour explosions and their ignition.
    status: draft
    applies:
      not_equipment: [warehouse, cylinder, pipe, pump, compressor, furnace, flare]
      substance: [flammable, combustible-dust]
      any:
        - {features: [inerted]}
        - {equipment: [centrifuge, reactor, dryer, filter, mixer]}
    effect: Explosion overpressure
    effect_fr: Surpression d'explosion
    gate: and
    causes:
      - id: oxygen-rises
        event: Oxygen rises above its limit
        fr: Teneur en oxygène dépassant la limite
        measures: [high-oxygen-trip]
        causes:
          - id: nitrogen-supply-lost
            event: Nitrogen supply lost
            fr: Perte de l'alimentation en azote
            frequency: 0.1/yr
            basis: utility-loss
          - id: blanket-needed
            condition: Equipment breathes or is being emptied
            fr: L'équipement respire ou est en vidange
            measures: [inerting-control]
          - id: not-reinerted
            event: Restart after opening with no purge
            fr: Redémarrage sans inertage après une ouverture
            frequency: 0.1/yr
            basis: frequent-task-error
      - id: ignition-in-inerted-space
        condition: Static or friction present inside
        fr: Électricité statique ou frottement à l'intérieur
        measures: [earthing-bonding]
    releases:
      internal-explosion: [pressure-rated-design]

  flammable-range-at-start-or-stop:
    name: Explosive mixture with air after poor purging at start-up or shutdown
    fr: Mélange explosif avec l'air après une purge insuffisante au démarrage ou à l'arrêt
    type: high-pressure
    description: >-
      Equipment that normally holds no air is full of it after maintenance, and full of fuel before. Without an inert
      step between the two, the mixture passes through its flammable range. Branches and dead ends keep pockets that the
      sample point does not see.
    description_fr: >-
      Un équipement normalement exempt d'air en est plein après des travaux, et plein de combustible avant. Sans étape
      inerte entre les deux, le mélange traverse son domaine d'explosivité. Les piquages et les bras morts gardent des
      poches que le point de prélèvement ne voit pas.
    questions:
      - Does the purge end on a measurement, taken at the farthest points?
      - Can fuel or air leak back in between the purge and the next step?
    questions_fr:
      - Le balayage se termine-t-il sur une mesure, prise aux points les plus éloignés ?
      - Du combustible ou de l'air peut-il revenir entre le balayage et l'étape suivante ?
    prevalence: occasional
    basis: General engineering knowledge of gas and vapour explosions and their ignition.
    status: draft
    applies:
      substance: [flammable-gas, flammable-liquid]
      equipment: [pressure-vessel, column, reactor, pipe, compressor, gasholder, flare, heat-exchanger, filter, dryer,
        furnace, scrubber]
    effect: Explosion overpressure
    effect_fr: Surpression d'explosion
    gate: and
    causes:
      - id: fuel-and-air-meet
        event: Fuel and air meet inside
        fr: Rencontre du combustible et de l'air à l'intérieur
        causes:
          - id: fuel-admitted-onto-air
            event: Fuel admitted before the air is out
            fr: Combustible admis avant l'élimination de l'air
            frequency: 0.01/yr
            basis: rare-task-error
            measures: [inert-purge]
          - id: opened-before-gas-free
            event: Opened to air before the fuel is out
            fr: Ouverture à l'air avant l'élimination du combustible
            frequency: 0.01/yr
            basis: rare-task-error
            measures: [work-permit]
          - id: fuel-leaks-into-idle-plant
            event: Fuel passes a closed valve into idle equipment
            fr: Combustible franchissant une vanne fermée vers un équipement à l'arrêt
            measures: [positive-isolation]
      - id: ignition-during-transition
        condition: Hot surface, catalyst or flying rust present
        fr: Présence d'une surface chaude, de catalyseur ou de rouille entraînée
    releases:
      internal-explosion: []

  pyrophoric-deposit-ignition:
    name: Vapour space ignited in service by a pyrophoric deposit or catalyst
    fr: Inflammation du ciel gazeux en service par un dépôt ou un catalyseur pyrophorique
    type: high-pressure
    description: >-
      Iron sulphide forms on steel in sour service without air, and glows when it dries in air. Spent hydrogenation
      catalyst and the coke under the roof of a hot bitumen tank behave alike. Letting air in thus brings the oxygen and
      the ignition source together.
    description_fr: >-
      Le sulfure de fer se forme sur l'acier en milieu sulfuré privé d'air, et devient incandescent en séchant à l'air.
      Un catalyseur d'hydrogénation usé et le coke sous le toit d'un bac de bitume chaud se comportent de même. Laisser
      entrer l'air apporte donc à la fois l'oxygène et la source d'inflammation.
    questions:
      - "Where can such deposits lie: roof, packing, demister, filter?"
      - When can air reach them while vapour is still present?
    questions_fr:
      - "Où de tels dépôts peuvent-ils se trouver : toit, garnissage, dévésiculeur, filtre ?"
      - Quand l'air peut-il les atteindre alors que des vapeurs sont encore présentes ?
    prevalence: occasional
    basis: General engineering knowledge of gas and vapour explosions and their ignition.
    status: draft
    applies:
      any:
        - equipment: [storage-tank, column, pressure-vessel, reactor, filter, flare, heat-exchanger, scrubber]
          substance: [sulphur-bearing, hydrogen-sulphide, crude-oil, sulphur, pyrophoric]
          with_substance: [combustible]
        - equipment: [reactor, filter]
          features: [catalyst]
          substance: [flammable-liquid]
    effect: Explosion overpressure
    effect_fr: Surpression d'explosion
    gate: and
    causes:
      - id: air-reaches-deposit
        event: Air reaches the deposit
        fr: Arrivée d'air sur le dépôt
        causes:
          - id: drained-with-air
            event: Level lowered with air, uncovering the deposit or catalyst
            fr: Niveau abaissé sous air, découvrant le dépôt ou le catalyseur
            frequency: 0.01/yr
            basis: rare-task-error
            measures: [deposit-wetting]
          - id: air-breathed-in
            event: Air breathed in after loss of the blanket
            fr: Air aspiré après la perte de l'inertage
            frequency: 0.1/yr
            basis: utility-loss
            measures: [high-oxygen-alarm]
      - id: pyrophoric-deposit-present
        condition: Pyrophoric deposit present
        fr: Présence d'un dépôt pyrophorique
      - id: vapour-still-present
        condition: Flammable vapour present
        fr: Présence de vapeurs inflammables
    releases:
      internal-explosion: []
      tank-fire: []

  hydrogen-from-metal-attack:
    name: Explosion of hydrogen given off by attack on metal
    fr: Explosion d'hydrogène dégagé par l'attaque d'un métal
    type: high-pressure
    description: >-
      Acid on steel, caustic on aluminium or zinc, and water on metal fines all give hydrogen. It gathers under the roof
      of equipment that nobody regards as flammable, and needs very little energy to ignite. Diluting a concentrated
      acid, as in washing out, makes it much faster. In a chlorine line that has taken in moisture, it explodes with the
      chlorine itself.
    description_fr: >-
      Un acide sur l'acier, la soude sur l'aluminium ou le zinc, et l'eau sur des fines métalliques dégagent de
      l'hydrogène. Il s'accumule sous le toit d'un équipement que personne ne considère comme inflammable, et très peu
      d'énergie suffit à l'allumer. Diluer un acide concentré, lors d'un rinçage par exemple, accélère fortement le
      dégagement. Dans une ligne de chlore qui a pris l'humidité, il explose avec le chlore lui-même.
    questions:
      - Is the vent at the very top, with no pocket beside it?
      - Is this equipment treated as holding flammable gas when work is planned?
    questions_fr:
      - L'évent est-il au point le plus haut, sans poche à côté ?
      - Cet équipement est-il traité comme contenant un gaz inflammable lors de la préparation des travaux ?
    prevalence: occasional
    basis: General engineering knowledge of gas and vapour explosions and their ignition.
    status: draft
    applies:
      material: [metal, glass-lined, rubber-lined]
      any:
        - equipment: [storage-tank, loading-station, reactor, mixer, sump, pressure-vessel, scrubber, filter, warehouse]
          substance: [strong-acid, sulphuric-acid, hydrochloric-acid, hydrofluoric-acid, strong-base, active-metal]
        - equipment: [mixer, storage-tank, sump]
          substance: [hydrogen]
          with_substance: [aqueous, corrosive]
        - equipment: [pipe]
          substance: [chlorine]
          features: [heated]
    effect: Explosion overpressure
    effect_fr: Surpression d'explosion
    gate: and
    causes:
      - id: hydrogen-gathered
        condition: Hydrogen has gathered
        fr: De l'hydrogène s'est accumulé
        measures: [high-point-ventilation]
        causes:
          - id: acid-on-bare-metal
            condition: Diluted acid or damaged lining exposes the metal
            fr: Métal exposé par un acide dilué ou un revêtement abîmé
            measures: [periodic-inspection]
          - id: reactive-metal-in-liquor
            condition: Light metal or fines in the liquor
            fr: Métal léger ou fines dans la solution
      - id: spark-at-acid-tank
        event: Grinding, cutting or an electrical spark at the roof
        fr: Meulage, découpage ou étincelle électrique sur le toit
        measures: [hot-work-permit]
    releases:
      internal-explosion: []
      tank-failure: []

  flashback-through-vent-header:
    name: Flame travelling back along a vent header
    fr: Retour de flamme par un collecteur d'évents
    type: high-pressure
    description: >-
      A header joins many vapour spaces to an oxidiser, a flare, a fan or a carbon bed that can ignite them. Rich and
      lean streams that are each safe can be flammable once mixed. The flame speeds up along the pipe, may detonate, and
      reaches every connected vessel.
    description_fr: >-
      Un collecteur relie de nombreux ciels gazeux à un oxydateur, une torche, un ventilateur ou un lit de charbon
      capable de les enflammer. Des flux riches et pauvres, sûrs séparément, peuvent devenir inflammables une fois
      mélangés. La flamme accélère dans la tuyauterie, peut détoner et atteint tous les appareils raccordés.
    questions:
      - Is the header rich, lean or inert in every combination of its users?
      - Are the arresters certified for this gas, this position and a flame that stays on them?
    questions_fr:
      - Le collecteur est-il riche, pauvre ou inerte dans toutes les combinaisons de ses utilisateurs ?
      - Les arrête-flammes sont-ils certifiés pour ce gaz, cet emplacement et une flamme stabilisée ?
    prevalence: occasional
    basis: General engineering knowledge of gas and vapour explosions and their ignition.
    status: draft
    applies:
      not_equipment: [warehouse, cylinder, pump, conveyor]
      substance: [flammable-gas, flammable-liquid]
      any:
        - {features: [shared-vent]}
        - {equipment: [flare, scrubber, loading-station, furnace]}
    effect: Explosion overpressure
    effect_fr: Surpression d'explosion
    gate: and
    causes:
      - id: header-turns-flammable
        event: Header enters the flammable range
        fr: Entrée du collecteur dans le domaine d'explosivité
        measures: [flammability-trip]
        causes:
          - id: header-dilution-lost
            event: Dilution air or purge gas lost
            fr: Perte de l'air de dilution ou du gaz de balayage
            frequency: 0.1/yr
            basis: utility-loss
          - id: vapour-surge-to-header
            event: Surge of vapour or air from one user
            fr: Bouffée de vapeurs ou d'air provenant d'un utilisateur
      - id: header-ignition-present
        condition: Burner, fan or hot carbon bed on the header
        fr: Brûleur, ventilateur ou lit de charbon chaud sur le collecteur
    releases:
      internal-explosion: [detonation-arrester]
      pipe-rupture: []

  unexpected-flammable-atmosphere:
    name: Flammable atmosphere over a liquid thought to be safe
    fr: Atmosphère inflammable au-dessus d'un liquide réputé sans danger
    type: high-pressure
    description: >-
      Effluent, spent acid, heavy fuel and molten sulphur can have an explosive vapour space whatever their flash point
      says. A film of solvent, dissolved gas, slow cracking or fermentation supplies the fuel. Such tanks and pits often
      have no zoning, inerting or flame arrester.
    description_fr: >-
      Effluents, acides usés, fiouls lourds et soufre liquide peuvent avoir un ciel explosif quoi qu'indique leur point
      d'éclair. Un film de solvant, un gaz dissous, un lent craquage ou une fermentation fournit le combustible. Ces
      bacs et ces fosses n'ont souvent ni zonage, ni inertage, ni arrête-flammes.
    questions:
      - Has the vapour space been measured, and not only the flash point of the liquid?
      - Can a heater be uncovered as the level falls?
    questions_fr:
      - A-t-on mesuré le ciel gazeux, et pas seulement le point d'éclair du liquide ?
      - Un réchauffeur peut-il être découvert quand le niveau baisse ?
    prevalence: occasional
    basis: General engineering knowledge of gas and vapour explosions and their ignition.
    status: draft
    applies:
      equipment: [storage-tank, sump, loading-station, scrubber]
      any:
        - equipment: [sump]
        - substance: [waste-water, sour-water, sludge, sulphur, acid, pulping-liquor]
        - substance: [diesel, fuel-oil, heavy-fuel-oil, heavy-hydrocarbons, bitumen, waste-oil, kerosene, lubricant,
            thermal-oil]
        - substance: [aqueous]
          with_substance: [combustible]
    effect: Explosion overpressure
    effect_fr: Surpression d'explosion
    gate: and
    causes:
      - id: hidden-fuel
        condition: Fuel in the vapour space
        fr: Combustible dans le ciel gazeux
        measures: [vapour-space-testing]
        causes:
          - id: light-ends-carried-in
            condition: Solvent or dissolved gas carried in
            fr: Solvant ou gaz dissous entraîné
          - id: gas-formed-in-tank
            condition: Gas formed by fermentation or overheating
            fr: Gaz formé par fermentation ou surchauffe
      - id: ordinary-ignition
        event: Ignition
        fr: Inflammation
        causes:
          - id: heater-uncovered
            event: Heater uncovered by pumping out
            fr: Réchauffeur découvert lors d'une vidange
            frequency: 0.1/yr
            basis: frequent-task-error
            measures: [low-level-trip]
          - id: unrated-equipment-sparks
            event: Spark from a pump, mixer or switch
            fr: Étincelle d'une pompe, d'un agitateur ou d'un contacteur
            measures: [ex-rated-equipment]
    releases:
      internal-explosion: []
      tank-fire: []

  firebox-fuel-accumulation:
    name: Unburnt fuel exploding in a firebox
    fr: Explosion de combustible imbrûlé dans un foyer
    type: high-pressure
    description: >-
      Fuel that enters without burning fills the firebox and flues until it finds a flame or hot brickwork. Most cases
      happen at lighting, after repeated attempts or with an interlock bridged. A furnace that has run short of air
      explodes when the air is suddenly restored.
    description_fr: >-
      Le combustible qui entre sans brûler remplit le foyer et les carneaux jusqu'à rencontrer une flamme ou un
      réfractaire chaud. La plupart des cas surviennent à l'allumage, après des tentatives répétées ou avec une sécurité
      shuntée. Un four qui a manqué d'air explose quand l'air est rétabli brusquement.
    questions:
      - Is a full purge forced before every attempt at lighting?
      - Do operators know to cut the fuel, and not to add air, when the firebox is rich?
    questions_fr:
      - Un balayage complet est-il imposé avant chaque tentative d'allumage ?
      - Les opérateurs savent-ils qu'il faut réduire le combustible, et non ajouter de l'air, quand le foyer est riche ?
    prevalence: frequent
    basis: General engineering knowledge of gas and vapour explosions and their ignition.
    status: draft
    applies:
      any:
        - {equipment: [furnace]}
        - {equipment: [dryer], substance: [natural-gas, lpg, propane, fuel]}
    effect: Explosion overpressure
    effect_fr: Surpression d'explosion
    causes:
      - id: lit-without-purge
        event: Burner lit with fuel already in the firebox
        fr: Allumage alors que le foyer contient déjà du combustible
        frequency: 0.01/yr
        basis: rare-task-error
        measures: [burner-start-sequence]
      - id: burner-fuel-regulated
        condition: Flame depends on steady fuel pressure
        fr: Flamme dépendant d'une pression de combustible stable
        measures: [pressure-regulator, flame-failure-trip]
      - id: burner-air-matched
        condition: Combustion air matched to the fuel
        fr: Air de combustion ajusté au combustible
        measures: [ratio-control, unburnt-fuel-trip]
      - id: liquid-in-fuel-gas
        event: Liquid in the fuel gas puts the flame out
        fr: Flamme éteinte par du liquide dans le gaz combustible
        measures: [flame-failure-trip]
    releases:
      firebox-explosion: []

  solvent-build-up-in-oven:
    name: Solvent vapour exploding in a dryer, oven or oxidiser
    fr: Explosion de vapeurs de solvant dans un sécheur, une étuve ou un oxydateur
    type: high-pressure
    description: >-
      These units stay safe by diluting vapour well below its lower explosive limit, since their heater is a permanent
      ignition source. A wetter load, a more volatile solvent or less air removes the margin. The limit itself falls as
      the temperature rises.
    description_fr: >-
      Ces appareils restent sûrs en diluant les vapeurs bien en dessous de leur limite inférieure d'explosivité, car
      leur chauffage est une source d'inflammation permanente. Une charge plus humide, un solvant plus volatil ou un
      manque d'air supprime cette marge. La limite elle-même baisse quand la température monte.
    questions:
      - What is the peak concentration with the wettest load?
      - Is the analyser fast enough to act before the vapour reaches the heater?
    questions_fr:
      - Quelle est la concentration de pointe avec la charge la plus humide ?
      - L'analyseur est-il assez rapide pour agir avant que les vapeurs n'atteignent le chauffage ?
    prevalence: occasional
    basis: General engineering knowledge of gas and vapour explosions and their ignition.
    status: draft
    applies:
      equipment: [dryer, furnace]
      substance: [flammable-liquid]
      any:
        - {equipment: [dryer]}
        - {substance: [alcohol, ketone, ester, ether, toluene, xylene, solvent, waste-solvent, paint]}
    effect: Explosion overpressure
    effect_fr: Surpression d'explosion
    causes:
      - id: oven-extraction-stops
        event: Extraction fan loses power
        fr: Perte d'alimentation du ventilateur d'extraction
        frequency: 0.1/yr
        basis: utility-loss
        measures: [low-flow-trip]
      - id: oven-overloaded
        event: Load too large or too wet
        fr: Charge trop importante ou trop humide
        frequency: 0.1/yr
        basis: frequent-task-error
      - id: oven-damper-shut
        event: Damper closed or duct fouled
        fr: Registre fermé ou gaine encrassée
        measures: [vent-inspection]
    measures: [flammability-trip]
    releases:
      internal-explosion: [explosion-panels]

  explosion-in-enclosure:
    name: Gas or vapour exploding in the room around the equipment
    fr: Explosion de gaz ou de vapeurs dans le local qui abrite l'équipement
    type: high-pressure
    description: >-
      A leak that would disperse outdoors fills a room, a casing or a basement. A few kilograms are enough to bring the
      building down and tear open everything in it. Punctured aerosols, hydrogen under a roof and heavy vapour in a pit
      are typical.
    description_fr: >-
      Une fuite qui se disperserait en plein air remplit un local, un caisson ou un sous-sol. Quelques kilogrammes
      suffisent à détruire le bâtiment et à éventrer tout ce qu'il contient. Aérosols percés, hydrogène sous une toiture
      et vapeurs lourdes dans une fosse en sont des cas types.
    questions:
      - What size of leak does the ventilation dilute, and does it run at night?
      - Are the detectors where this gas would go?
    questions_fr:
      - Quelle taille de fuite la ventilation dilue-t-elle, et fonctionne-t-elle la nuit ?
      - Les détecteurs sont-ils placés là où ce gaz irait ?
    prevalence: occasional
    basis: General engineering knowledge of gas and vapour explosions and their ignition.
    status: draft
    applies:
      substance: [flammable-gas, flammable-liquid]
      any:
        - {features: [indoors]}
        - {equipment: [warehouse, compressor, boiler]}
    effect: Explosion in the building
    effect_fr: Explosion dans le bâtiment
    gate: and
    causes:
      - id: leak-into-room
        event: Leak into the room
        fr: Fuite dans le local
        measures: [gas-detection]
        causes:
          - id: indoor-seal-fails
            event: Shaft seal fails
            fr: Défaillance d'une garniture
            frequency: 0.01/yr
            basis: seal-failure
          - id: indoor-container-leaks
            event: Joint, hose or container leaks
            fr: Fuite d'un joint, d'un flexible ou d'un récipient
      - id: room-poorly-ventilated
        condition: Ventilation stopped or too weak
        fr: Ventilation arrêtée ou insuffisante
        measures: [high-point-ventilation]
      - id: ignition-in-room
        condition: Ignition source in the room
        fr: Source d'inflammation dans le local
        measures: [ex-rated-equipment]
    releases:
      large-leak: []
      storage-fire: []

  equipment-ignites-vapour:
    name: Vapour ignited by an electrical fault, a hot surface or a rubbing part
    fr: Vapeurs enflammées par un défaut électrique, une surface chaude ou un frottement
    type: high-pressure
    description: >-
      Where air and vapour are together in normal running, anything fitted there can light them: a level switch, a lamp,
      a submerged pump, a fan or an agitator that touches the wall. Portable pumps and lights brought in for a cleaning
      job are often not made for the zone. A product heated past its flash point brings the same danger to plant that
      was never zoned.
    description_fr: >-
      Là où l'air et les vapeurs coexistent en marche normale, tout matériel peut les enflammer : contact de niveau,
      lampe, pompe immergée, ventilateur ou agitateur qui touche la paroi. Les pompes et baladeuses apportées pour un
      nettoyage sont souvent inadaptées à la zone. Un produit chauffé au-delà de son point d'éclair crée le même danger
      dans une installation jamais classée.
    questions:
      - What is powered, hot or moving in the vapour space and at its openings?
      - Is it all, portable tools included, fit for the zone and still in good repair?
    questions_fr:
      - Qu'y a-t-il d'électrique, de chaud ou de mobile dans le ciel gazeux et à ses ouvertures ?
      - Tout ce matériel, outils portatifs compris, est-il adapté à la zone et en bon état ?
    prevalence: occasional
    basis: General engineering knowledge of ignition sources in explosive atmospheres.
    status: draft
    applies:
      substance: [flammable-liquid]
      any:
        - equipment: [centrifuge, mixer]
        - equipment: [storage-tank, reactor, filter, dryer, scrubber, sump, loading-station]
    effect: Flame in the vapour space
    effect_fr: Flamme dans le ciel gazeux
    causes:
      - id: electrical-spark
        event: Unsuitable or damaged electrical equipment sparks
        fr: Un matériel électrique inadapté ou abîmé produit une étincelle
        measures: [ex-rated-equipment]
      - id: part-rubs
        event: A moving part rubs or a bearing overheats
        fr: Une pièce mobile frotte ou un palier chauffe
        measures: [preventive-maintenance]
      - id: surface-too-hot
        event: A surface passes the ignition temperature
        fr: Une surface dépasse la température d'auto-inflammation
        measures: [limited-heating-medium]
    measures: [inert-purge]
    releases: {internal-explosion: []}

measures:
  slow-bottom-filling:
    name: Filling from the bottom, slowly until the inlet is covered
    fr: Remplissage par le fond, lent jusqu'à immersion de l'arrivée
    type: procedure

  earth-proving-interlock:
    name: Transfer permitted only while the earth connection is proved
    fr: Transfert autorisé seulement si la mise à la terre est vérifiée
    type: other

  deposit-wetting:
    name: Wetting or chemical treatment of pyrophoric deposits
    fr: Mouillage ou traitement chimique des dépôts pyrophoriques
    type: procedure

  high-point-ventilation:
    name: Ventilation that sweeps the places where gas gathers
    fr: Ventilation balayant les zones où le gaz s'accumule
    type: other

  flammability-trip:
    name: Shutdown or diversion on a high flammable concentration
    fr: Arrêt ou dérivation sur concentration inflammable haute
    type: sif
    pfd: 0.1
    basis: sil-1-pfd

  detonation-arrester:
    name: In-line detonation arrester at each vessel
    fr: Arrête-détonation en ligne à chaque appareil
    type: flame-arrester
    pfd: 0.01
    basis: flame-arrester-pfd

  vapour-space-testing:
    name: Regular measurement of flammable gas in the vapour space
    fr: Mesure régulière de l'explosivité du ciel gazeux
    type: procedure

  burner-start-sequence:
    name: Forced purge and valve tightness test before ignition
    fr: Prébalayage et test d'étanchéité des vannes imposés avant allumage
    type: sif
    pfd: 0.1
    basis: sil-1-pfd

  flame-failure-trip:
    name: Fuel shut-off on loss of flame
    fr: Coupure du combustible sur défaut de flamme
    type: sif
    pfd: 0.1
    basis: sil-1-pfd

  unburnt-fuel-trip:
    name: Fuel shut-off on lack of combustion air
    fr: Coupure du combustible sur manque d'air de combustion
    type: sif
    pfd: 0.1
    basis: sil-1-pfd
