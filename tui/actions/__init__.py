"""The Actions screen."""
