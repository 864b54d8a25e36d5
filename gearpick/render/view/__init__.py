"""What is said of an answer. The terminal, the page and the reports share it."""
