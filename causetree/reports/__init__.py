"""The HTML report. `causetree.reports.writing.write_report` makes one."""
