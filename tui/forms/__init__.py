"""Forms made from the layout of the model, with the labels and help of the ontology."""
