# Typical spills of liquids and reactive substances, with what can follow. Model-written drafts.
format: causetree-expertise/1

releases:
  toxic-liquid-pool:
    name: Spill of a toxic liquid
    fr: Épandage d'un liquide toxique
    description: >-
      The vapour given off grows with the area and the warmth of the pool, and goes on after the leak is stopped. Some
      liquids poison through the skin from a splash that hardly hurts.
    description_fr: >-
      Le dégagement de vapeur croît avec la surface et la température de la nappe, et se poursuit après l'arrêt de la
      fuite. Certains liquides intoxiquent à travers la peau, par une éclaboussure à peine douloureuse.
    questions:
      - How small can the surface of the pool be kept?
      - Is an antidote or a special treatment needed, and at hand?
    questions_fr:
      - À quelle surface la nappe peut-elle être limitée ?
      - Un antidote ou un traitement particulier est-il nécessaire, et disponible ?
    prevalence: occasional
    basis: General engineering knowledge of the consequences of releases and their mitigation.
    status: draft
    applies:
      substance: [acutely-toxic]
      state: [liquid]
    steps:
      - name: Pool spreads and evaporates
        fr: La nappe s'étend et s'évapore
        type: propagation
        branch_measures: [sloped-drainage]
        measures: [pool-covering]
        steps:
          - name: Vapour drifts to workplaces and beyond
            fr: Les vapeurs gagnent les postes de travail et au-delà
            type: impact
            measures: [gas-detection]
            steps:
              - name: Staff and neighbours are poisoned
                fr: Le personnel et des riverains sont intoxiqués
                type: victims
                branch_measures: [emergency-plan]
      - name: Liquid wets skin or clothing
        fr: Le liquide mouille la peau ou les vêtements
        type: impact
        branch_measures: [protective-equipment]
        measures: [safety-showers]
        steps:
          - name: Worker is poisoned through the skin
            fr: Un travailleur est intoxiqué par voie cutanée
            type: victims
            branch_measures: [first-aid]

  flammable-pool:
    name: Spill of a flammable liquid
    fr: Épandage d'un liquide inflammable
    description: >-
      Above its flash point, a pool can be lit from a distance through its vapour. Burning liquid goes wherever the
      ground and the drains take it, and floats on the water used against it.
    description_fr: >-
      Au-dessus de son point d'éclair, une nappe peut s'enflammer à distance par ses vapeurs. Le liquide en feu va
      partout où le mènent le sol et les égouts, et flotte sur l'eau employée contre lui.
    questions:
      - What stands in the place where the liquid would gather?
      - Does the foam suit the liquid, if it mixes with water?
    questions_fr:
      - Que trouve-t-on à l'endroit où le liquide se rassemblerait ?
      - L'émulseur convient-il au liquide, s'il est miscible à l'eau ?
    prevalence: frequent
    basis: General engineering knowledge of the consequences of releases and their mitigation.
    status: draft
    applies:
      substance: [flammable-liquid]
      state: [liquid]
    measures: [remote-isolation]
    steps:
      - name: Pool spreads and gives off vapour
        fr: La nappe s'étend et dégage des vapeurs
        type: propagation
        branch_measures: [sloped-drainage]
        measures: [gas-detection]
        steps:
          - name: Pool fire
            fr: Feu de nappe
            type: impact
            branch_measures: [ignition-control]
            measures: [fire-detection, fixed-foam]
            steps:
              - name: Vessels and supports in the fire fail
                fr: Les appareils et les supports pris dans le feu cèdent
                type: damage
                branch_measures: [fireproofing, exposure-cooling]
              - name: People are burnt or cut off
                fr: Des personnes sont brûlées ou encerclées
                type: victims
                branch_measures: [escape-routes]
      - name: Liquid runs into the drains
        fr: Le liquide s'écoule dans les égouts
        type: propagation
        branch_measures: [bund]
        measures: [drain-water-seals]
        steps:
          - name: Explosion in the sewer
            fr: Explosion dans l'égout
            type: impact
            steps:
              - name: Fire breaks out in other areas
                fr: Le feu se déclare dans d'autres zones
                type: damage

  hot-oil-release:
    name: Release of hot oil or of an oil mist
    fr: Rejet d'huile chaude ou d'un brouillard d'huile
    description: >-
      An oil that is hard to light when cold behaves like petrol above its flash point, and needs no spark above its
      ignition temperature. Sprayed under pressure, it forms a mist that can explode and that gas detectors miss.
    description_fr: >-
      Une huile difficile à enflammer à froid se comporte comme de l'essence au-dessus de son point d'éclair, et se
      passe d'étincelle au-dessus de sa température d'auto-inflammation. Pulvérisée sous pression, elle forme un
      brouillard qui peut exploser et que les détecteurs de gaz ne voient pas.
    questions:
      - How does the operating temperature compare with the flash point of the used oil?
      - Can the circuit be stopped and drained from a distance?
    questions_fr:
      - Comment la température de service se situe-t-elle par rapport au point d'éclair de l'huile usagée ?
      - Le circuit peut-il être arrêté et vidangé à distance ?
    prevalence: occasional
    basis: >-
      General engineering knowledge of the consequences of releases and their mitigation. The temperature limits are
      unverified screening bounds.
    status: draft
    applies:
      not_equipment: [warehouse]
      substance: [thermal-oil, heavy-fuel-oil, fuel-oil, vacuum-gas-oil, bitumen, crude-oil, diesel, lubricant]
      state: [liquid]
      temperature: {min: 100 °C}
    steps:
      - name: Oil sprays out and forms a mist
        fr: L'huile gicle et forme un brouillard
        type: propagation
        branch_measures: [spray-guards]
        measures: [remote-isolation]
        steps:
          - name: Mist ignites by itself or on a hot surface
            fr: Le brouillard s'enflamme de lui-même ou sur une surface chaude
            type: impact
            measures: [flame-detection, fire-brigade]
            steps:
              - name: Fire spreads through the unit
                fr: Le feu s'étend dans l'unité
                type: damage
                branch_measures: [fireproofing]
              - name: People examining the leak are engulfed
                fr: Les personnes qui examinent la fuite sont prises dans les flammes
                type: victims
                branch_measures: [exclusion-zone]
      - name: Hot liquid strikes a person
        fr: Le liquide chaud atteint une personne
        type: impact
        measures: [protective-equipment]
        steps:
          - name: Worker is badly burnt
            fr: Un travailleur est gravement brûlé
            type: victims
            branch_measures: [safety-showers]

  boil-over:
    name: Boil-over of a burning tank
    fr: Boil-over d'un bac en feu
    description: >-
      In a long fire, a hot layer sinks through crude or heavy oil until it meets water at the bottom. The steam throws
      burning oil far beyond the bund, hours after the fire began and when it may seem under control.
    description_fr: >-
      Lors d'un long incendie, une couche chaude descend dans le brut ou le fioul lourd jusqu'à rencontrer l'eau du
      fond. La vapeur projette l'huile en feu bien au-delà de la cuvette, des heures après le début du feu et alors
      qu'il peut sembler maîtrisé.
    questions:
      - What is the shortest time to a boil-over, with the tank at a low level?
      - Who orders the withdrawal, knowing that it can happen more than once?
    questions_fr:
      - Quel est le délai le plus court avant un boil-over, bac à niveau bas ?
      - Qui ordonne le repli, sachant que le phénomène peut se répéter ?
    prevalence: rare
    basis: General engineering knowledge of the consequences of releases and their mitigation.
    status: draft
    applies:
      equipment: [storage-tank]
      substance: [boil-over-prone]
    steps:
      - name: Burning oil is thrown up
        fr: De l'huile en feu est projetée en l'air
        type: propagation
        steps:
          - name: Fireball and burning rain
            fr: Boule de feu et pluie enflammée
            type: impact
            steps:
              - name: Firefighters and onlookers are killed
                fr: Des pompiers et des curieux sont tués
                type: victims
                branch_measures: [early-evacuation]
      - name: Burning froth flows over the bund
        fr: Une mousse en feu déborde de la cuvette
        type: propagation
        measures: [outer-containment]
        steps:
          - name: Fire reaches other tanks and low ground
            fr: Le feu atteint d'autres bacs et les points bas
            type: impact
            measures: [safety-distance]
            steps:
              - name: Tank farm burns and oil reaches the water
                fr: Le dépôt brûle et l'huile atteint l'eau
                type: damage

  corrosive-spray:
    name: Spray or spill of a corrosive liquid
    fr: Projection ou épandage d'un liquide corrosif
    description: >-
      Even a low pressure throws a jet several metres, over a bund wall or into a face. Seconds count for the eyes. On
      the ground, acid eats concrete, makes hydrogen with metals and reacts with what it finds in the drains.
    description_fr: >-
      Même une faible pression projette un jet à plusieurs mètres, par-dessus un muret ou dans un visage. Pour les yeux,
      chaque seconde compte. Au sol, l'acide ronge le béton, forme de l'hydrogène avec les métaux et réagit avec ce
      qu'il trouve dans les égouts.
    questions:
      - Can a blinded person reach a working shower, in winter too?
      - Does the bund resist this liquid, and what else drains into it?
    questions_fr:
      - Une personne aveuglée peut-elle atteindre une douche en état de marche, même en hiver ?
      - La cuvette résiste-t-elle à ce liquide, et que reçoit-elle d'autre ?
    prevalence: frequent
    basis: General engineering knowledge of the consequences of releases and their mitigation.
    status: draft
    applies:
      substance: [corrosive]
      state: [liquid]
    steps:
      - name: Jet reaches walkways and workplaces
        fr: Le jet atteint des passages et des postes de travail
        type: propagation
        branch_measures: [spray-guards]
        steps:
          - name: Liquid strikes skin and eyes
            fr: Le liquide atteint la peau et les yeux
            type: impact
            branch_measures: [protective-equipment]
            measures: [safety-showers]
            steps:
              - name: Chemical burns or loss of sight
                fr: Brûlures chimiques ou perte de la vue
                type: victims
                branch_measures: [first-aid]
      - name: Liquid runs over floors and into drains
        fr: Le liquide coule sur les sols et dans les égouts
        type: propagation
        measures: [spill-response]
        steps:
          - name: Fumes come off the pool or the drains
            fr: Des fumées se dégagent de la nappe ou des égouts
            type: impact
            steps:
              - name: People nearby suffer lung damage
                fr: Des personnes proches sont atteintes aux poumons
                type: victims
                branch_measures: [exclusion-zone]
          - name: Foundations and effluent are attacked
            fr: Les fondations sont attaquées et l'effluent est contaminé
            type: impact
            branch_measures: [bund]
            measures: [drain-shut-off]
            steps:
              - name: Supports weaken and aquatic life is killed
                fr: Des supports s'affaiblissent et la vie aquatique est détruite
                type: damage

  water-pollution:
    name: Pollutant or fire water reaches the drains
    fr: Un polluant ou des eaux d'extinction atteignent les égouts
    description: >-
      Storm drains lead to the river in minutes, and oil separators stop nothing that dissolves or sinks. A toxic slug
      can also kill the biology of the sewage works, which then passes everything untreated.
    description_fr: >-
      Les égouts pluviaux mènent à la rivière en quelques minutes, et les séparateurs d'hydrocarbures n'arrêtent rien de
      ce qui se dissout ou coule. Une bouffée toxique peut aussi tuer la biomasse de la station d'épuration, qui laisse
      alors tout passer.
    questions:
      - Is the drainage plan complete, old connections included?
      - Can the outfall be shut in time, without power and in heavy rain?
    questions_fr:
      - Le plan des égouts est-il complet, anciens branchements compris ?
      - Le rejet peut-il être fermé à temps, sans courant et sous une forte pluie ?
    prevalence: frequent
    basis: General engineering knowledge of the consequences of releases and their mitigation.
    status: draft
    applies:
      any:
        - substance: [ecotoxic]
        - substance: [hydrocarbon, acutely-toxic, corrosive]
          state: [liquid]
    measures: [effluent-monitoring]
    steps:
      - name: Pollutant leaves by the outfall
        fr: Le polluant sort par le point de rejet
        type: propagation
        branch_measures: [drain-shut-off, retention-basin]
        steps:
          - name: It spreads along the river or shore
            fr: Il se répand le long de la rivière ou du rivage
            type: impact
            branch_measures: [floating-booms]
            steps:
              - name: Fish, birds and sediments are harmed
                fr: Les poissons, les oiseaux et les sédiments sont atteints
                type: damage
              - name: Drinking-water intakes are contaminated
                fr: Des prises d'eau potable sont contaminées
                type: damage
                branch_measures: [downstream-warning]
                steps:
                  - name: Consumers are exposed
                    fr: Des consommateurs sont exposés
                    type: victims
      - name: Pollutant reaches the sewage works
        fr: Le polluant atteint la station d'épuration
        type: propagation
        branch_measures: [retention-basin]
        measures: [downstream-warning]
        steps:
          - name: Treatment is out of action for weeks
            fr: Le traitement est hors service pendant des semaines
            type: damage

  water-reactive-spill:
    name: Spill of a substance that reacts with water
    fr: Épandage d'une substance qui réagit avec l'eau
    description: >-
      Puddles, damp air and the drains are enough to turn the spill into acid fumes or flammable gas. Hosing it down,
      the usual reflex, multiplies the release.
    description_fr: >-
      Les flaques, l'air humide et les égouts suffisent à changer l'épandage en fumées acides ou en gaz inflammable.
      L'arroser, réflexe habituel, multiplie le rejet.
    questions:
      - Is the bund kept dry?
      - Could an automatic system or the fire brigade put water on it?
    questions_fr:
      - La cuvette est-elle maintenue sèche ?
      - Une installation automatique ou les pompiers pourraient-ils l'arroser ?
    prevalence: occasional
    basis: General engineering knowledge of the consequences of releases and their mitigation.
    status: draft
    applies:
      substance: [water-reactive, chlorosilane, acyl-halide, alkali-metal, hydride, phosphide-carbide]
    steps:
      - name: Spill meets water or moist air
        fr: L'épandage rencontre de l'eau ou de l'air humide
        type: propagation
        branch_measures: [dry-storage, dry-agents]
        steps:
          - name: Dense acid or toxic fumes drift away
            fr: D'épaisses fumées acides ou toxiques dérivent
            type: impact
            measures: [gas-detection]
            steps:
              - name: Staff and neighbours are poisoned
                fr: Le personnel et des riverains sont intoxiqués
                type: victims
                branch_measures: [emergency-plan]
          - name: Gas given off ignites and scatters the product
            fr: Le gaz dégagé s'enflamme et disperse le produit
            type: impact
            steps:
              - name: Fire spreads to other stocks
                fr: Le feu gagne d'autres stocks
                type: damage
                branch_measures: [fire-wall]
              - name: Responders are burnt
                fr: Des intervenants sont brûlés
                type: victims
                branch_measures: [stock-list, protective-equipment]

  pyrophoric-release:
    name: Release of a substance that ignites in air
    fr: Rejet d'une substance qui s'enflamme à l'air
    description: >-
      Control of ignition sources is of no use here. The substance burns as it leaves and lights again after being put
      out. A fast jet of a pyrophoric gas may fail to ignite at first, and then explode.
    description_fr: >-
      La maîtrise des sources d'inflammation ne sert ici à rien. La substance brûle dès sa sortie et se rallume après
      extinction. Un jet rapide de gaz pyrophorique peut ne pas s'enflammer aussitôt, puis exploser.
    questions:
      - Is there a place where it can burn out harmlessly?
      - Which extinguishing agents are safe with it?
    questions_fr:
      - Existe-t-il un endroit où elle peut finir de brûler sans dommage ?
      - Quels agents extincteurs sont sans danger avec elle ?
    prevalence: occasional
    basis: General engineering knowledge of the consequences of releases and their mitigation.
    status: draft
    applies:
      substance: [pyrophoric]
    measures: [flame-detection, remote-isolation]
    steps:
      - name: Substance burns at the leak
        fr: La substance brûle à la fuite
        type: impact
        steps:
          - name: Fire opens other containers
            fr: Le feu ouvre d'autres récipients
            type: damage
            branch_measures: [fire-wall, dry-agents]
          - name: Operator is splashed with burning product
            fr: L'opérateur est aspergé de produit en feu
            type: victims
            branch_measures: [protective-equipment]
      - name: Unburnt gas or crusted product gathers
        fr: Du gaz imbrûlé ou du produit sous croûte s'accumule
        type: propagation
        branch_measures: [emergency-ventilation]
        steps:
          - name: Delayed explosion or flare-up
            fr: Explosion ou reprise de feu retardée
            type: impact
            steps:
              - name: Clean-up crew is burnt
                fr: L'équipe de nettoyage est brûlée
                type: victims
                branch_measures: [exclusion-zone]
