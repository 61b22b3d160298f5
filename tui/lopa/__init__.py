"""The LOPA screen."""
