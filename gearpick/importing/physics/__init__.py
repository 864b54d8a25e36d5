"""What a table is and what its columns hold: whole readings of it, scored by its numbers and its headings."""
