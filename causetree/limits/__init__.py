"""Work that could run away, done in a process of its own."""
