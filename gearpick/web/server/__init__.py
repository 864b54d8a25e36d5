"""The JSON API, and what every request passes through: the guard, the limits and the worker."""
