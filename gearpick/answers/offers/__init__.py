"""What suppliers offer: reading it, checking it, and setting the offers side by side."""
