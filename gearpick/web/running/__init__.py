"""gearpick as a program on its user's desktop: starting it, finding it again, and stopping it."""
