"""What the knowledge suggests: its screen, and the lists that other screens offer."""
