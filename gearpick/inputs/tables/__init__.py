"""Tables in text files and workbooks: finding them, and reading their headings and cells."""
