"""Each result as a page: headings, tables, badges and pictures. No calculation imports this."""
