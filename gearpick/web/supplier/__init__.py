"""The page's dialog that adds a supplier's tables."""
