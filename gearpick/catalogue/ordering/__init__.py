"""What is ordered: a series' options, and reading a unit's name or order code."""
