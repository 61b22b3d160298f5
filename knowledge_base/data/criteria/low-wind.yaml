# A residents' association's note, not a regulation. docs/france.md explains each entry.
format: causetree-criteria/1

reference_wind:
  name: Plume at 3 m/s
  fr: Panache à 3 m/s
  source: "AR2PC, PPRT de Pont de Claix et mesures ASCOPARG : Sous-estimation des risques par vents faibles ? (2012), annexe b"
  speed: 3
  angle: 0.35

low_wind:
  name: Plume at 0.5 m/s
  fr: Panache à 0,5 m/s
  source: "AR2PC, PPRT de Pont de Claix et mesures ASCOPARG : Sous-estimation des risques par vents faibles ? (2012), annexe b"
  speed: 0.5
  angle: 0.9

axis_factor:
  name: Concentration on the axis, against the mean
  fr: Concentration dans l'axe, rapportée à la moyenne
  source: "AR2PC, PPRT de Pont de Claix et mesures ASCOPARG : Sous-estimation des risques par vents faibles ? (2012), annexe g"
  value: 2

temperature:
  name: Air for ppm by volume
  fr: Air de référence des ppm en volume
  source: "AR2PC, PPRT de Pont de Claix et mesures ASCOPARG : Sous-estimation des risques par vents faibles ? (2012), annexe e"
  flag: ours
  description: An ideal gas at 20 °C and 1 atm. The note counts ppm by mass, which is wrong for these doses.
  description_fr: Un gaz parfait à 20 °C sous 1 atm. La note compte les ppm en masse, ce qui est faux pour ces doses.
  value: 20 °C

gases:
  phosgene:
    name: Doses of phosgene
    fr: Doses de phosgène
    source: "AR2PC, PPRT de Pont de Claix et mesures ASCOPARG : Sous-estimation des risques par vents faibles ? (2012), annexe e"
    description: The molar mass is that of COCl2.
    description_fr: La masse molaire est celle de COCl2.
    molar_mass: 98.92
    lethal: 60 ppm·min
    irreversible: 30 ppm·min

farthest:
  name: Greatest distance that the note considers
  fr: Plus grande distance envisagée par la note
  source: "AR2PC, PPRT de Pont de Claix et mesures ASCOPARG : Sous-estimation des risques par vents faibles ? (2012), 3.1.2"
  value: 10 km

dose_factor:
  name: Dose in low wind, against F3
  fr: Dose par vent faible, rapportée à F3
  source: "AR2PC, PPRT de Pont de Claix et mesures ASCOPARG : Sous-estimation des risques par vents faibles ? (2012), 3.1.3"
  value: 2

distance_exponent:
  name: Fall of the dose with distance, without an inversion
  fr: Décroissance de la dose avec la distance, sans inversion
  source: "AR2PC, PPRT de Pont de Claix et mesures ASCOPARG : Sous-estimation des risques par vents faibles ? (2012), 3.2.2"
  value: 1.7

stagnation_ratio:
  name: Default stagnation
  fr: Stagnation par défaut
  source: "AR2PC, PPRT de Pont de Claix et mesures ASCOPARG : Sous-estimation des risques par vents faibles ? (2012), 3.2.3"
  flag: ours
  description: Where either duration is unknown, the note's example is taken, a stagnation ten times as long as the release.
  description_fr: Si l'une des deux durées manque, l'exemple de la note est repris, soit une stagnation dix fois plus longue que le rejet.
  value: 10

stability_ratio:
  name: Chance of stable air in low wind, against 3 m/s
  fr: Chance d'une atmosphère stable par vent faible, rapportée à 3 m/s
  source: "AR2PC, PPRT de Pont de Claix et mesures ASCOPARG : Sous-estimation des risques par vents faibles ? (2012), 3.1.2"
  description: A rough estimate for Pont de Claix.
  description_fr: Estimation grossière pour Pont de Claix.
  value: 3

calm_share:
  name: Low-wind days on which the wind drops
  fr: Jours de vent faible où le vent tombe
  source: "AR2PC, PPRT de Pont de Claix et mesures ASCOPARG : Sous-estimation des risques par vents faibles ? (2012), 3.1.2"
  description: A rough estimate for Pont de Claix.
  description_fr: Estimation grossière pour Pont de Claix.
  value: 80 %

stall_share:
  name: Releases that come shortly before the wind drops
  fr: Rejets qui précèdent de peu la chute du vent
  source: "AR2PC, PPRT de Pont de Claix et mesures ASCOPARG : Sous-estimation des risques par vents faibles ? (2012), 3.1.2"
  value: [12 %, 25 %]

even_density:
  name: People reached by a longer cloud
  fr: Personnes atteintes par un nuage plus long
  source: "AR2PC, PPRT de Pont de Claix et mesures ASCOPARG : Sous-estimation des risques par vents faibles ? (2012), 3.2.3"
  flag: ours
  description: Counts grow with the square of the distance, as if people were spread evenly. The note gives only distances.
  description_fr: Les effectifs croissent comme le carré de la distance, comme si la densité était uniforme. La note ne donne que des distances.
