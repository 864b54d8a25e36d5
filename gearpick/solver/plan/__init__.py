"""The cheapest set of parts for many axes: the instance, its reduction, the CP-SAT model and a checker."""
