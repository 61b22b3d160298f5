# Attention points for relief devices, vents, flame arresters, check valves and explosion protection. Model-written
# drafts.
format: causetree-expertise/1

measure_points:
  relief-cases-listed:
    name: Sized for every case that counts on it
    fr: Dimensionnement pour chaque cas qui en dépend
    description: >-
      Does the calculation list each cause source for which the valve is credited, at today's rates, pumps and control
      valves?
    description_fr: >-
      La note de calcul reprend-elle chaque source de causes pour laquelle la soupape est comptée, avec les débits,
      pompes et vannes de régulation actuels ?
    type: design-calculation
    category: relief-valve
    basis: General engineering knowledge of pressure relief.
    status: draft

  two-phase-relief:
    name: Liquid or two-phase flow
    fr: Écoulement liquide ou diphasique
    description: >-
      Can the contents swell, foam or overfill up to the valve? One sized for vapour alone may then be several times too
      small.
    description_fr: >-
      Le contenu peut-il gonfler, mousser ou monter jusqu'à la soupape ? Calculée pour la vapeur seule, elle peut alors
      être plusieurs fois trop petite.
    type: design-calculation
    category: relief-valve
    basis: General engineering knowledge of pressure relief.
    status: draft

  relief-set-pressure:
    name: Set pressure matched to the weakest part
    fr: Tarage adapté à l'élément le plus faible
    description: >-
      Does it allow for liquid head, temperature and any derating? Is there enough margin above the working pressure to
      keep the seat tight?
    description_fr: >-
      Tient-il compte de la charge de liquide, de la température et d'un éventuel déclassement ? La marge au-dessus de
      la pression de service suffit-elle à garder le siège étanche ?
    type: design-specification
    category: relief-valve
    basis: General engineering knowledge of pressure relief.
    status: draft

  relief-inlet-loss:
    name: Pressure loss in the inlet line
    fr: Perte de charge de la ligne d'entrée
    description: >-
      A long or narrow inlet, or a much oversized valve, causes chatter that cuts capacity and can break the joints. Has
      the line as built been checked?
    description_fr: >-
      Une entrée longue ou étroite, ou une soupape très surdimensionnée, provoque un battement qui réduit le débit et
      peut rompre les assemblages. La ligne telle que construite a-t-elle été vérifiée ?
    type: design-calculation
    category: relief-valve
    basis: General engineering knowledge of pressure relief.
    status: draft

  relief-back-pressure:
    name: Back pressure
    fr: Contre-pression
    description: >-
      Does this type of valve still open and pass its flow while others discharge into the same header? Is the bonnet
      vent of a bellows valve open?
    description_fr: >-
      Ce type de soupape s'ouvre-t-il encore et assure-t-il son débit quand d'autres déchargent dans le même
      collecteur ? L'évent du chapeau d'une soupape à soufflet est-il libre ?
    type: design-calculation
    category: relief-valve
    basis: General engineering knowledge of pressure relief.
    status: draft

  relief-discharge-location:
    name: Discharge to a safe place
    fr: Rejet en un endroit sûr
    description: Where do the gas and any liquid end up, in still air too? Treat the discharge as a release of its own.
    description_fr: >-
      Où aboutissent le gaz et l'éventuel liquide, y compris sans vent ? Traitez la décharge comme une libération à part
      entière.
    type: design-specification
    category: relief-valve
    basis: General engineering knowledge of pressure relief.
    status: draft

  relief-reaction-forces:
    name: Reaction forces and cooling
    fr: Efforts de réaction et refroidissement
    description: Do the supports take the thrust at full flow? Does the outlet pipe stand the cold of a flashing liquid?
    description_fr: >-
      Les supports reprennent-ils la poussée à plein débit ? La tuyauterie de sortie supporte-t-elle le froid d'un
      liquide qui se détend ?
    type: design-calculation
    category: relief-valve
    basis: General engineering knowledge of pressure relief.
    status: draft

  relief-path-open:
    name: No closed valve in the relief path
    fr: Aucune vanne fermée sur le chemin de décharge
    description: >-
      Is every valve between the protected equipment and the final outlet locked open or interlocked? Does a changeover
      always leave one device in service?
    description_fr: >-
      Chaque vanne entre l'équipement protégé et le rejet final est-elle cadenassée ouverte ou interverrouillée ? Un
      basculement laisse-t-il toujours un organe en service ?
    type: organisation
    category: relief-valve
    basis: General engineering knowledge of pressure relief.
    status: draft

  relief-fouling-and-ice:
    name: Deposits, corrosion and ice
    fr: Dépôts, corrosion et glace
    description: >-
      Are the inlet and outlet pipes looked into when the valve is removed, and does the outlet drain? The typical PFD
      does not hold in fouling service.
    description_fr: >-
      Examine-t-on l'intérieur des tuyauteries d'entrée et de sortie à la dépose de la soupape, et la sortie est-elle
      drainée ? La PFD type ne vaut pas sur un fluide encrassant.
    type: inspection
    category: relief-valve
    basis: General engineering knowledge of pressure relief.
    status: draft

  relief-tested-as-found:
    name: Tested as found, and refitted in the right place
    fr: Essai avant nettoyage, et remontage au bon endroit
    description: >-
      Is the opening pressure measured before cleaning, and the interval shortened after a failure? Are tag, setting and
      removal of transport plugs checked on refitting?
    description_fr: >-
      La pression d'ouverture est-elle mesurée avant nettoyage, et la périodicité réduite après un échec ? Le repère, le
      tarage et le retrait des bouchons de transport sont-ils vérifiés au remontage ?
    type: maintenance
    category: relief-valve
    basis: General engineering knowledge of pressure relief.
    status: draft

  disc-burst-conditions:
    name: Burst pressure at the real temperature
    fr: Pression d'éclatement à la température réelle
    description: >-
      A disc that is colder than specified bursts at a higher pressure. Allow for its tolerance and for any pressure on
      the outlet side.
    description_fr: >-
      Un disque plus froid que prévu éclate à une pression plus élevée. Tenez compte de sa tolérance et de toute
      pression côté sortie.
    type: design-specification
    category: rupture-disc
    basis: General engineering knowledge of pressure relief.
    status: draft

  disc-fitted-correctly:
    name: The right disc, the right way up
    fr: Le bon disque, dans le bon sens
    description: >-
      A disc that is reversed, doubled or fitted with its packing may hold far above its rating. Can its tag and arrow
      be read once it is in place?
    description_fr: >-
      Un disque inversé, doublé ou monté avec sa protection de transport peut tenir bien au-delà de sa valeur nominale.
      Sa plaque et sa flèche sont-elles lisibles une fois en place ?
    type: maintenance
    category: rupture-disc
    basis: General engineering knowledge of pressure relief.
    status: draft

  disc-interspace-monitored:
    name: Space between disc and valve monitored
    fr: Surveillance de l'espace entre disque et soupape
    description: >-
      A pinhole lets pressure build behind the disc, which then bursts too late. Is the space vented or alarmed, and is
      the disc of a kind that sheds no fragments?
    description_fr: >-
      Une piqûre laisse la pression s'établir derrière le disque, qui éclate alors trop tard. Cet espace est-il mis à
      l'évent ou sous alarme, et le disque est-il sans fragmentation ?
    type: inspection
    category: rupture-disc
    basis: General engineering knowledge of pressure relief.
    status: draft

  disc-ageing:
    name: Replacement before fatigue, corrosion or deposits
    fr: Remplacement avant fatigue, corrosion ou dépôts
    description: >-
      A disc cannot be tested, so it needs a service life. Does that allow for pressure cycles, vacuum and product
      building up on its face?
    description_fr: >-
      Un disque ne se teste pas : il lui faut donc une durée de vie. Celle-ci tient-elle compte des cycles de pression,
      du vide et du produit qui se dépose sur sa face ?
    type: maintenance
    category: rupture-disc
    basis: General engineering knowledge of pressure relief.
    status: draft

  disc-does-not-reclose:
    name: What follows the burst
    fr: Suites de l'éclatement
    description: >-
      The vessel blows down completely and then stays open. Is the burst detected, and can the catch tank hold the whole
      contents while they go on reacting?
    description_fr: >-
      L'appareil se décomprime entièrement puis reste ouvert. L'éclatement est-il détecté, et le ballon de récupération
      peut-il contenir toute la charge pendant qu'elle continue de réagir ?
    type: design-calculation
    category: rupture-disc
    basis: General engineering knowledge of pressure relief.
    status: draft

  vent-capacity-both-ways:
    name: Capacity for breathing in and out
    fr: Capacité en inspiration et en expiration
    description: >-
      Add pumping, weather, flashing and gas blow-through. Include the losses of every arrester, screen and scrubber in
      the path.
    description_fr: >-
      Additionnez le pompage, la météo, la vaporisation et les chasses de gaz. Comptez les pertes de charge de chaque
      arrête-flammes, grille et laveur du circuit.
    type: design-calculation
    category: vent
    basis: General engineering knowledge of tank venting.
    status: draft

  vent-kept-clear:
    name: Free of deposits, nests, ice and covers
    fr: Absence de dépôts, de nids, de glace et de bâches
    description: Can the vent be reached and seen through? Check it before winter and after any painting.
    description_fr: >-
      L'évent est-il accessible et peut-on voir au travers ? Contrôlez-le avant l'hiver et après tout travail de
      peinture.
    type: inspection
    category: vent
    basis: General engineering knowledge of tank venting.
    status: draft

  vent-line-drains:
    name: No liquid trap in the line
    fr: Aucun point bas dans la ligne
    description: >-
      A little condensate in a sag, or a dip pipe set too deep, holds back more pressure than a light tank can stand.
      Does the line drain all the way?
    description_fr: >-
      Un peu de condensat dans un point bas, ou un tube plongeur trop immergé, retient plus de pression qu'un bac léger
      n'en supporte. La ligne s'écoule-t-elle sur toute sa longueur ?
    type: design-specification
    category: vent
    basis: General engineering knowledge of tank venting.
    status: draft

  overflow-takes-full-flow:
    name: An overflow that takes the full inflow
    fr: Trop-plein évacuant tout le débit entrant
    description: >-
      Does it pass the greatest inflow by gravity, without siphoning? Does it lead down into the bund without a free
      fall that makes vapour?
    description_fr: >-
      Évacue-t-il par gravité le débit entrant maximal, sans siphonner ? Descend-il dans la rétention sans chute libre
      génératrice de vapeurs ?
    type: design-calculation
    category: vent
    basis: General engineering knowledge of tank venting.
    status: draft

  emergency-vent-free-to-lift:
    name: Emergency vent free to lift
    fr: Évent d'urgence libre de s'ouvrir
    description: >-
      Has the cover been bolted, weighted or sealed to stop smells? Is its opening pressure below what the tank can
      take?
    description_fr: >-
      Le couvercle a-t-il été boulonné, lesté ou mastiqué contre les odeurs ? Sa pression d'ouverture est-elle
      inférieure à celle que supporte le bac ?
    type: inspection
    category: vent
    basis: General engineering knowledge of tank venting.
    status: draft

  arrester-suits-the-gas:
    name: Certified for the gas and the conditions
    fr: Certification pour le gaz et les conditions
    description: >-
      Does the certificate cover this explosion group, pressure, temperature and oxygen content? One made for petrol
      vapour will not stop a hydrogen flame.
    description_fr: >-
      Le certificat couvre-t-il ce groupe d'explosion, cette pression, cette température et cette teneur en oxygène ? Un
      modèle pour vapeurs d'essence n'arrête pas une flamme d'hydrogène.
    type: design-specification
    category: flame-arrester
    basis: General engineering knowledge of flame arresters.
    status: draft

  arrester-suits-its-position:
    name: The right type for its position
    fr: Type adapté à son emplacement
    description: >-
      A flame speeds up along a pipe. Is the distance from the ignition source within the limit of a deflagration
      arrester, or is a detonation type needed? Can the flame go round by another line?
    description_fr: >-
      Une flamme accélère dans une tuyauterie. La distance à la source d'inflammation respecte-t-elle la limite d'un
      arrête-déflagration, ou faut-il un arrête-détonation ? La flamme peut-elle passer par une autre ligne ?
    type: design-specification
    category: flame-arrester
    basis: General engineering knowledge of flame arresters.
    status: draft

  flame-standing-on-arrester:
    name: A flame that stays on the element
    fr: Flamme stabilisée sur l'élément
    description: >-
      If the mixture keeps flowing, the element heats until the flame passes. Is it rated for prolonged burning, or does
      a temperature sensor stop the flow?
    description_fr: >-
      Si le mélange continue de s'écouler, l'élément chauffe jusqu'à laisser passer la flamme. Est-il certifié pour une
      combustion prolongée, ou une sonde de température coupe-t-elle le débit ?
    type: design-specification
    category: flame-arrester
    basis: General engineering knowledge of flame arresters.
    status: draft

  arrester-element-condition:
    name: Element clean and undamaged
    fr: Élément propre et intact
    description: >-
      A clogged element blocks the vent, and a corroded or scraped one passes flame. Is it cleaned by the maker's method
      and examined after every flashback?
    description_fr: >-
      Un élément colmaté bouche l'évent, et un élément corrodé ou gratté laisse passer la flamme. Est-il nettoyé selon
      la méthode du fabricant et examiné après chaque retour de flamme ?
    type: maintenance
    category: flame-arrester
    basis: General engineering knowledge of flame arresters.
    status: draft

  check-valve-leakage:
    name: Tolerable leakage
    fr: Fuite tolérable
    description: >-
      A check valve stops gross flow but not pressure or contamination. If a small backflow is dangerous, what else
      prevents it?
    description_fr: >-
      Un clapet arrête un gros débit, mais ni la pression ni la contamination. Si un faible retour est dangereux,
      qu'est-ce qui l'empêche par ailleurs ?
    type: design-calculation
    category: check-valve
    basis: General engineering knowledge of backflow prevention.
    status: draft

  check-valve-tested:
    name: Each valve tested on its own
    fr: Essai de chaque clapet séparément
    description: >-
      Its failure does not show in forward flow. Is it tagged, opened and leak-tested, and can two in series be tested
      one at a time?
    description_fr: >-
      Sa défaillance ne se voit pas dans le sens normal. Est-il repéré, ouvert et testé en étanchéité, et deux clapets
      en série peuvent-ils être testés un par un ?
    type: inspection
    category: check-valve
    basis: General engineering knowledge of backflow prevention.
    status: draft

  check-valve-suits-the-flow:
    name: Type and mounting suited to the flow
    fr: Type et montage adaptés à l'écoulement
    description: >-
      Solids jam it, low or pulsating flow wears it, and late closure gives a surge. Is it fitted in the direction and
      attitude that its maker requires?
    description_fr: >-
      Les solides le coincent, un débit faible ou pulsé l'use et une fermeture tardive provoque un coup de bélier.
      Est-il monté dans le sens et la position exigés par le fabricant ?
    type: design-specification
    category: check-valve
    basis: General engineering knowledge of backflow prevention.
    status: draft

  explosion-data-match:
    name: Sized with the data of the real product
    fr: Dimensionnement avec les données du produit réel
    description: >-
      Do the explosion pressure and rate of rise cover the finest, driest dust and any solvent with it? Does the vessel,
      as it is now, stand the reduced pressure?
    description_fr: >-
      La pression d'explosion et sa vitesse de montée couvrent-elles la poussière la plus fine et la plus sèche, ainsi
      que le solvant éventuel ? L'appareil, dans son état actuel, résiste-t-il à la pression réduite ?
    type: design-calculation
    category: explosion-protection
    basis: General engineering knowledge of explosion protection.
    status: draft

  explosion-vent-flame-zone:
    name: A clear zone for the flame
    fr: Zone dégagée pour la flamme
    description: >-
      The fireball is many times the volume of the vessel. Does it go outdoors, away from people and plant, and is any
      duct included in the sizing?
    description_fr: >-
      La boule de feu fait plusieurs fois le volume de l'appareil. Sort-elle à l'extérieur, loin des personnes et des
      installations, et l'éventuelle gaine est-elle comptée dans le calcul ?
    type: design-specification
    category: explosion-protection
    basis: General engineering knowledge of explosion protection.
    status: draft

  explosion-isolated:
    name: Isolation on every connection
    fr: Découplage de chaque raccordement
    description: >-
      Can flame reach the next vessel or the workroom through an inlet, an outlet or a return duct? Is each device at
      the distance that it needs to close in time?
    description_fr: >-
      La flamme peut-elle atteindre l'appareil suivant ou l'atelier par une entrée, une sortie ou une gaine de
      recyclage ? Chaque dispositif est-il à la distance nécessaire pour se fermer à temps ?
    type: design-specification
    category: explosion-protection
    basis: General engineering knowledge of explosion protection.
    status: draft

  explosion-devices-ready:
    name: Panels free and suppressors armed
    fr: Évents libres et suppresseurs armés
    description: >-
      Look for snow, caked product, added bolts, worn rotary valves and low bottle pressure. Is the process prevented
      from running while the system is disarmed?
    description_fr: >-
      Recherchez la neige, le produit aggloméré, les boulons ajoutés, les écluses usées et les bouteilles
      sous-pressurisées. Le procédé est-il empêché de fonctionner quand le système est désarmé ?
    type: inspection
    category: explosion-protection
    basis: General engineering knowledge of explosion protection.
    status: draft
