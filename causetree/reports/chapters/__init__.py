"""The chapters of the full report. Each is a function from the assessed study to blocks of the document."""
