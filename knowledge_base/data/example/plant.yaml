# A fictional resin works, to try Causetree on and to copy from.
#
# It polymerises styrene in toluene, keeps solvents in a tank farm, takes in ammonia by road to neutralise its
# water-borne grades, and fires its boiler with propane. This file holds what the whole site shares. Each subsystem has
# a file of its own, so that engineers can work side by side; start with subsystems/T-201.yaml, which explains the keys.
#
# Do not reuse the numbers. A `basis` such as sil-2-pfd names one of Causetree's typical values, which are generic
# orders of magnitude. Every other figure is fictional: sizes, set points, distances, branch probabilities, reaches,
# people, damage, costs and winds. No dispersion, fire or blast was calculated. So are the reasons for which it rules
# things out. The study is model-written, and covers a sample of each subsystem's cause sources. Its gaps are
# deliberate: a comment marks each with GAP.
#
# A real site answers to one country. This one is judged by three, to show each command:
#
#   causetree check plant.yaml                  four LOPA gaps
#   causetree frequencies plant.yaml            every release and accident, from the trees
#   causetree verdict seveso plant.yaml         lower tier, by the sums: no substance reaches it alone
#   causetree verdict wallonia plant.yaml       every outcome; the head of each subsystem's accidents says which
#   causetree verdict blackout plant.yaml       two answers that the components contradict
#   causetree verdict switzerland plant.yaml    unacceptable; lake-road.yaml shows cost against benefit
#   causetree verdict france plant.yaml         the grid, and the options of options.yaml
#   causetree calc low-wind plant.yaml          the ammonia clouds that would reach further
#
# Then give LY-303 a transmitter of its own, in subsystems/V-301.yaml, and run them again.
#
# `fr` gives a name in French. It is optional: a study in one language needs only `name`.
format: causetree/1
name: Example resin works
fr: Usine de résines (exemple)
description: A fictional batch plant with solvent, ammonia and LPG storage.
description_fr: Usine fictive de fabrication par lots, avec ses stockages de solvants, d'ammoniac et de GPL.
company: Fictional company
include: [subsystems/*.yaml, options.yaml]

# A release with a `category` and a `quantity` takes the target of the narrowest band that holds it. The categories are
# yours to name, and each site must calibrate its own figures.
target_matrix:
  toxic-gas:
    - {up_to: 20 kg, target: 1e-2/yr}
    - {up_to: 200 kg, target: 1e-3/yr}
    - {up_to: 2 t, target: 1e-4/yr}
    - {target: 1e-5/yr}
  flammable-gas:
    - {up_to: 50 kg, target: 1e-2/yr}
    - {up_to: 500 kg, target: 1e-3/yr}
    - {up_to: 5 t, target: 1e-4/yr}
    - {target: 1e-5/yr}
  flammable-liquid:
    - {up_to: 200 kg, target: 1e-2/yr}
    - {up_to: 5 t, target: 1e-3/yr}
    - {up_to: 100 t, target: 1e-4/yr}
    - {target: 1e-5/yr}

installations:
  resin-unit:
    name: Resin unit
    fr: Atelier résines
    description: One semi-batch reactor, run on three shifts for about 250 batches a year.
    analyses:
      - {name: Design HAZOP, period: 2014, technique: HAZOP, reason: New unit}
      - {name: Reaction hazard review, period: 2021, technique: Calorimetry and what-if, reason: Change of initiator}
    attention_points:
      - name: Can less monomer be present at once?
        fr: Peut-on réduire la quantité de monomère présente ?
        description: Styrene is fed over four hours and reacts as it arrives, so little is ever unreacted.
      - name: Is the control room safe from a reactor rupture?
        fr: La salle de contrôle est-elle à l'abri d'une rupture du réacteur ?
        description: It stands 60 m away, with no windows on the reactor side.
  storage:
    name: Storage area
    fr: Zone de stockage
    analyses:
      - {name: Storage review, period: 2019, technique: Checklist, reason: Renewal of the permit}
    attention_points:
      - name: Can a fire at one store reach another?
        fr: Un incendie peut-il se propager d'un stockage à l'autre ?
        description: The propane vessel is 70 m from the solvent bund, and 90 m from the ammonia vessel.
      - name: Where does fire water go?
        fr: Où vont les eaux d'extinction ?
        description: The yard drains to a closed basin, which is emptied only after analysis.

# Sections only group subsystems. Each lies `in` an installation or another section.
sections:
  reaction: {name: Reaction, fr: Réaction, in: resin-unit}
  solvents: {name: Solvent tank farm, fr: Parc à solvants, in: storage}
  fuel: {name: Standby fuel, fr: Combustible de secours, in: storage}
  liquefied-gases: {name: Liquefied gases, fr: Gaz liquéfiés, in: storage}
  ammonia: {name: Ammonia, fr: Ammoniac, in: liquefied-gases}
  lpg: {name: LPG, fr: GPL, in: liquefied-gases}

# Common substances, such as toluene or ammonia, come from the catalogue. Describe only your own.
substances:
  initiator:
    name: Peroxide initiator (fictional)
    fr: Amorceur peroxyde (fictif)
    hazards: [H242]
    classes: [Org. Perox. D]        # H242 alone leaves the type open
    groups: [peroxide]              # without reactive groups, every pair with it is unknown
  resin-solution:
    name: Resin in toluene (fictional)
    fr: Résine dans le toluène (fictive)
    hazards: [H225]
    flash_point: 4 °C
    boiling_point: 111 °C
    groups: [aromatic-hydrocarbon]

reactions:
  resin-polymerisation:
    name: Polymerisation of styrene in toluene
    fr: Polymérisation du styrène dans le toluène
    description: Exothermic. The jacket and the reflux condenser take the heat away as fast as the feed brings it.
    substances: [styrene, initiator]

# What the whole site shares. Causetree follows `needs` to the end, so two measures that meet anywhere on the way are
# dependent. A component that needs nothing can simply be named where it is used.
components:
  power: {name: Site power, fr: Électricité du site, utility: true}
  instrument-air: {name: Instrument air, fr: Air instrument, utility: true, needs: [power]}
  cooling-water: {name: Cooling water, fr: Eau de refroidissement, utility: true, needs: [power]}
  nitrogen-supply: {name: Nitrogen from the bulk tank, fr: Azote du réservoir cryogénique, utility: true}
  fire-water: {name: Fire water from the diesel pump, fr: Eau incendie de la motopompe, utility: true}
  DCS-1: {name: Control system, fr: Système de conduite, needs: [power]}
  SIS-1: {name: Safety PLC, fr: Automate de sécurité, needs: [power]}
  GDS-1: {name: Fire and gas panel, fr: Centrale feu et gaz, needs: [power]}
  siren: {name: Site siren on batteries, fr: Sirène du site sur batteries}
  panel-operator: {name: Control room operator, fr: Opérateur en salle de contrôle}
  field-operator: {name: Field operator, fr: Opérateur de terrain}
  driver: {name: Tanker driver, fr: Chauffeur du camion-citerne}

# Measures that serve several subsystems. Write each real measure once, however many trees use it.
measures:
  solvent-bund:
    name: Bund around the solvent tanks
    fr: Cuvette de rétention des solvants
    type: passive                   # passive measures and procedures need no test interval
    pfd: 0.01
    basis: bund-pfd
    effectiveness: Holds 110 % of the larger tank.
    attention_points:
      - name: Is the rainwater valve kept shut?
        fr: La vanne d'eau pluviale reste-t-elle fermée ?
        type: instruction
        description: It is locked shut, and opened only with an operator present.
  bund-foam:
    name: Foam pourers on the solvent bund
    fr: Déversoirs à mousse de la cuvette
    type: mitigation
    pfd: 0.1
    basis: fictional
    test_interval: 6 months
    uses: [fire-water]
  # A measure with no number is documented, and gets no credit.
  zoning:
    name: Control of ignition sources in zoned areas
    fr: Maîtrise des sources d'inflammation en zone ATEX
    type: other
  emergency-plan:
    name: Site alarm, shelter and evacuation
    fr: Alerte, confinement et évacuation du site
    type: mitigation
    uses: [siren]
    attention_points:
      - name: Do contractors know where to shelter?
        fr: Les entreprises extérieures savent-elles où se confiner ?
        type: training
        description: It is part of the gate briefing, and of the two drills held each year.

# Settings for the verdicts. Each regime also works with none.
regimes:
  wallonia:
    # What happens when site power is lost. Causetree sets each answer against `components`.
    blackout:
      runaway: {met: true, basis: The feed and steam valves of R-101 shut when power or air is lost.}
      # Contradicted on purpose: the answer forgets three alarms, whose panels have no backup.
      safety-systems: {met: true, basis: The fire pump has a diesel engine.}
      communications: {met: true, basis: The siren and the radios have batteries for eight hours.}
      # Contradicted too: the scrubber loses its dosing and its alarm, and no measure of that tree is left.
      safe-state: {met: true, basis: Every shut-off valve closes on its spring.}
      transfers: {met: true, basis: Both ends of the ammonia hose shut when power or air is lost.}
      restart: {met: true, basis: Trips stay latched until the shift supervisor resets them.}
  switzerland:
    kind: establishment
  france:
    # Fictional shares of the year with a wind under 1 m/s, and with stability F at 3 m/s; and how long a calm lasts.
    low_wind: {low_wind_share: 15 %, f3_share: 10 %, stagnation: 30 min}

# `at` is a subsystem, one of its trees, or a measure.
actions:
  A-1:
    name: Stop the styrene feed automatically if the reaction has not started
    fr: Couper automatiquement le styrène si la réaction n'a pas démarré
    at: R-101/accumulation
    owner: Process engineer
    due: 2027-06-30
  A-2:
    name: Put LSHH-212 on the proof-test schedule, and test it
    fr: Inscrire LSHH-212 au programme de tests, et le tester
    at: LSHH-212
    owner: Instrument engineer
    due: 2027-03-31
    status: in-progress
  A-3:
    name: Study a loading arm to replace the ammonia hose
    fr: Étudier un bras de dépotage pour remplacer le flexible d'ammoniac
    at: U-301/hose-failure
    owner: Project engineer
    due: 2027-09-30
  A-4:
    name: Fit a spring-return valve on the propane drain
    fr: Poser une vanne à rappel sur la purge de propane
    at: V-401/draining
    owner: Maintenance manager
    due: 2026-12-31
    done: 2026-11-18
    status: done

reviews:
  - date: 2026-10-14
    participants: [Safety engineer, Process engineer, Instrument engineer, Shift supervisor]
    scope: The reactor and the storage area
    decisions:
      - Corrosion stays qualitative, and is followed in the inspection plan.
      - Alarms are credited only where the operator has more than 15 minutes.
