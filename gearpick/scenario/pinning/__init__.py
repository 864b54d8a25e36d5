"""The drive that a job must take: a pin, and a supplier's offer."""
