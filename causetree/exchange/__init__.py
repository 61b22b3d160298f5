"""Studies to and from other programs' files."""
