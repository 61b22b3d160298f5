"""From the rows that an import read to a study, and its audit."""
