"""Rules as data: the expression language, the methods written in it, and their evaluation."""
