"""Bow ties and cause trees as geometry, for the template `drawing.svg`."""
