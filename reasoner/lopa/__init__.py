"""Layers of protection analysis, as the PLANOP method has it."""
