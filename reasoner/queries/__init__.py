"""Questions to a study's graph: the named ones, and any in SPARQL."""
