"""A machine and its moves, as the load at the gearbox output."""
