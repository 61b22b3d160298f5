"""The blackout review of the Walloon guide."""
