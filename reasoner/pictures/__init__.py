"""Pictures of the verdicts: as plain data for any screen, and as SVG text."""
