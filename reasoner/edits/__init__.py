"""Edits: pure functions from a record to the next. What an edit does not touch stays the very same object."""
