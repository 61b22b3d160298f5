# OFEV, Critères d'appréciation relatifs à l'OPAM, 2018. docs/switzerland.md explains each entry.
format: causetree-criteria/1

serious_damage:
  name: Serious damage (index 0.3)
  fr: Dommages graves (indice 0,3)
  source: OFEV, Critères d'appréciation relatifs à l'OPAM (2018), 2.2, A3
  value:
    deaths: 10
    injured: 100
    water_area: 1 km2
    water_volume: 1e6 m3
    groundwater: 1e4 person-months
    soil: 0.02 km2·yr

from_deaths:
  name: Number of deaths from which the lines apply
  fr: Nombre de décès à partir duquel les droites s'appliquent
  source: OFEV, Critères d'appréciation relatifs à l'OPAM (2018), 2.2
  value: 10

negligible_below:
  name: Frequency under which a scenario is left out
  fr: Fréquence sous laquelle un scénario est écarté
  source: OFEV, Critères d'appréciation relatifs à l'OPAM (2018), 5.2
  value: 1e-11/yr

well_exclusion:
  name: Exclusion of small losses of groundwater
  fr: Exclusion des faibles pertes d'eaux souterraines
  source: OFEV, Critères d'appréciation relatifs à l'OPAM (2018), note 13
  lost_capacity: 2500 l/min
  smallest_well: 500 l/min

upper_line:
  name: Upper line
  fr: Ligne supérieure
  source: OFEV, Critères d'appréciation relatifs à l'OPAM (2018), figure 3
  flag: reconstructed
  description: 1e-5 a year at 10 deaths and 1e-7 at 100. The figure was not available.
  description_fr: 1e-5 par an pour 10 décès et 1e-7 pour 100. La figure n'était pas disponible.
  value: {frequency: 1e-5/yr, deaths: 10, slope: 2}

lower_line:
  name: Lower line
  fr: Ligne inférieure
  source: OFEV, Critères d'appréciation relatifs à l'OPAM (2018), figure 3
  flag: reconstructed
  description: 100 times under the upper line. The figure was not available.
  description_fr: 100 fois sous la ligne supérieure. La figure n'était pas disponible.
  value: 100

environment_lines:
  name: Lines for the environment
  fr: Lignes pour l'environnement
  source: OFEV, Critères d'appréciation relatifs à l'OPAM (2018), figure 4
  flag: reconstructed
  description: The same as for people. The figure was not available.
  description_fr: Les mêmes que pour la population. La figure n'était pas disponible.

chlorine_line:
  name: Limit for chlorine by rail
  fr: Limite pour le chlore par le rail
  source: OFEV, Critères d'appréciation relatifs à l'OPAM (2018), A1
  flag: read-as
  description: The middle of the intermediate zone is read as 10 times under the upper line.
  description_fr: Le milieu du domaine intermédiaire est pris 10 fois sous la ligne supérieure.
  value: 10

check_limits:
  name: Check limits for existing networks
  fr: Limites de vérification des réseaux existants
  source: OFEV, Critères d'appréciation relatifs à l'OPAM (2018), figure 5

hs_limits:
  name: Limits of the frequency of serious damage
  fr: Seuils de la fréquence des dommages graves
  source: OFEV, Critères d'appréciation relatifs à l'OPAM (2018), 4.3
  value: [5e-8/yr, 5e-6/yr]

consecutive_segments:
  name: Consecutive segments that call for a surface-water risk study
  fr: Tronçons consécutifs qui imposent une étude des eaux superficielles
  source: OFEV, Critères d'appréciation relatifs à l'OPAM (2018), 7.2
  value: 3

interest_rates:
  - name: Interest rate up to 15 years
    fr: Taux d'intérêt jusqu'à 15 ans
    source: OFEV, Critères d'appréciation relatifs à l'OPAM (2018), tableau 5
    up_to: 15 yr
    rate: 3 %
  - name: Interest rate between 15 and 40 years
    fr: Taux d'intérêt entre 15 et 40 ans
    source: OFEV, Critères d'appréciation relatifs à l'OPAM (2018), tableau 5
    flag: ours
    description: The table skips these lifetimes. They take the rate for 40 years.
    description_fr: Le tableau omet ces durées. Elles prennent le taux de 40 ans.
    below: 40 yr
    rate: 4 %
  - name: Interest rate from 40 to 50 years
    fr: Taux d'intérêt de 40 à 50 ans
    source: OFEV, Critères d'appréciation relatifs à l'OPAM (2018), tableau 5
    up_to: 50 yr
    rate: 4 %
  - name: Interest rate beyond 50 years
    fr: Taux d'intérêt au-delà de 50 ans
    source: OFEV, Critères d'appréciation relatifs à l'OPAM (2018), tableau 5
    rate: 5 %

running_cost:
  name: Default running cost, as a share of the investment
  fr: Frais d'exploitation par défaut, en part de l'investissement
  source: OFEV, Critères d'appréciation relatifs à l'OPAM (2018), 7.4.1
  value: 1 %

cost_per_m2:
  name: Value of a square metre of surface water
  fr: Coût marginal du mètre carré d'eaux superficielles
  source: OFEV, Critères d'appréciation relatifs à l'OPAM (2018), 7.4.3
  value: 750 CHF

cost_per_litre:
  name: Value of a litre of drinking water
  fr: Coût marginal du litre d'eau potable
  source: OFEV, Critères d'appréciation relatifs à l'OPAM (2018), 7.4.3
  value: 0.6 CHF

k:
  name: Highest favourable ratio of cost to benefit
  fr: Plus grand rapport coût-bénéfice favorable
  source: OFEV, Critères d'appréciation relatifs à l'OPAM (2018), 7.4.3
  value: 1

nearly_as_good:
  name: A much cheaper option that does nearly as well
  fr: Option bien moins chère et presque aussi efficace
  source: OFEV, Critères d'appréciation relatifs à l'OPAM (2018), 7.3.1
  flag: ours
  description: At most half the cost for at least 90 % of the benefit. The publication gives no figures.
  description_fr: Au plus la moitié du coût pour au moins 90 % du bénéfice. La publication ne donne pas de chiffres.
  cost: 50 %
  benefit: 90 %
