"""Open-PHA studies."""
