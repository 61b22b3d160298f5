"""From the cells of one row to typed values."""
