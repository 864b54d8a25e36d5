"""A catalogue's YAML file: its keys, its own figures, and what follows from them."""
