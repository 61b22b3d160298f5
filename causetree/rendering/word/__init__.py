"""A document as a Word file. Its styles are in `templates/word_styles.xml`."""
