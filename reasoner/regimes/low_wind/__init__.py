"""Toxic clouds in low wind, after a note by the residents' association AR2PC (2012)."""
