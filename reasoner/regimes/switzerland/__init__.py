"""The Swiss major-accident criteria (OFEV, Critères d'appréciation relatifs à l'OPAM, 2018)."""
