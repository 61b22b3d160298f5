"""Exact probabilities and minimal cut sets of fault trees, by binary decision diagrams."""
