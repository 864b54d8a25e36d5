"""A recording from a drive, as the cycle at the gearbox output."""
