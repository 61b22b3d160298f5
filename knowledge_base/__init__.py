"""What we know, and the reading and saving of files."""
