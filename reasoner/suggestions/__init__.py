"""What applies to a subsystem and why, and the curation of the knowledge that says so."""
