"""The Walloon safety report: selection, acceptance, the blackout review and the calculations of the guide."""
