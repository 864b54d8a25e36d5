"""A move's speeds and times, from whichever of them are given."""
