"""What a table's headings, titles and cells mean."""
