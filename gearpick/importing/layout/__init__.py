"""Where a table's cells are: its heading rows, its blocks and its groups of columns."""
