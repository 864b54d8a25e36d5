"""Everything that a program may rely on, as lines of text."""
