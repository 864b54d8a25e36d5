"""The candidates of a scenario, and the engines that search them."""
