"""What follows from a study and the knowledge handed in. No files are opened here."""
