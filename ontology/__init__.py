"""What things are: the OWL ontology, its SHACL shapes, the typed model and its RDF graph."""
