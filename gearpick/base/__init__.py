"""What every other package uses: errors, units, quantities and how people write them, and a request's time limit."""
