"""What a change to a study does to safety."""
