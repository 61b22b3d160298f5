# The best numbers that a measure may claim. docs/lopa.md explains each entry.
format: causetree-criteria/1

best_pfd:
  name: Best PFD of any measure
  fr: Meilleure PFD de toute mesure
  source: &table PLANOP 2.0 (2005), tableau 6.1
  flag: read-as
  description: The best figure in the table is taken as a limit.
  description_fr: La meilleure valeur du tableau est prise pour limite.
  value: 1e-5

best_pfd_by_type:
  name: Best PFD of a control loop or an alarm
  fr: Meilleure PFD d'une régulation ou d'une alarme
  source: IEC 61511
  flag: reconstructed
  description: &unread The text was not available.
  description_fr: &unread-fr Le texte n'était pas disponible.
  value: {control-loop: 0.1, alarm: 0.1}

best_rate_by_type:
  name: Best failure rate of a control loop
  fr: Meilleur taux de défaillance d'une régulation
  source: IEC 61511
  flag: reconstructed
  description: *unread
  description_fr: *unread-fr
  value: {control-loop: 1e-5/h}

usual_pfd_by_type:
  name: Best PFD that needs no basis
  fr: Meilleure PFD admise sans justification
  source: *table
  flag: read-as
  description: The best end of each range in the table; with no type, that of an alarm. A better claim gets a warning.
  description_fr: La meilleure borne de chaque plage ; sans type, celle d'une alarme. Au-delà, un avertissement.
  value: {vent: 1e-3, flame-arrester: 1e-3, sif: 1e-4, procedure: 1e-2, other: 0.1}
