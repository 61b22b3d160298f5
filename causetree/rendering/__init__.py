"""A page as terminal text, HTML or Word, and a result as JSON."""
