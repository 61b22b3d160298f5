"""Worksheets and lists in Excel or CSV."""
