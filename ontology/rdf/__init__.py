"""The model as a graph and back, and the SHACL and SPARQL engines."""
