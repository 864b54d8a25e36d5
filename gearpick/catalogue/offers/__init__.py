"""A supplier's offer, as a series of one unit with its price."""
