"""Each kind of mechanism: the effort to move it, and its load on the shaft."""
