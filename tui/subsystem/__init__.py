"""The Subsystem screen."""
