"""What the user asks: the scenario file, and a load or a cycle reduced to the facts that rules read."""
