"""Results as a workbook or as CSV, and the blank workbook."""
