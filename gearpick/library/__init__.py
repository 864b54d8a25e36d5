"""The user's own files: laid over the built-in ones, and added, removed and listed."""
