"""The typed model of the three kinds of file: study, substances and expertise."""
