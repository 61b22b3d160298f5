"""Turtle and JSON-LD."""
