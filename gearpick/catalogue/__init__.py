"""What makers sell: series, units and their figures, motors and prices."""
