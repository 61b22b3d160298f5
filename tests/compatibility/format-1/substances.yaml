format: causetree-substances/1
frequent: [water, air, nitrogen, rust]          # replaces the list
reactive_groups:
  diazonium: {name: Diazonium salt, fr: Sel de diazonium}
group_reactions:
  diazonium-and-base:
    name: Bases decompose diazonium salts.      # shown as the reason
    reactants: [diazonium]                      # groups, statements or stated traits
    partners: [strong-base, amine]              # left out: among the reactants
    verdict: incompatible                       # or caution, or no-known-reaction
    effects: [heat, gas]
    gases: [nitrogen]
substances:
  fast-red: {name: Fast red salt, hazards: [H242], groups: [diazonium]}
  toluene: {status: reviewed}
  solvent: {status: retired}
