"""A supplier's files: importing them, linting them, and adding them to the library."""
