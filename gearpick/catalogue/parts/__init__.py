"""Lists of the parts around a gearbox and its motor: inverters, brakes, couplings and the like."""
