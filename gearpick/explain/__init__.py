"""Answers with their reasons: which candidate, and which rule eliminated each of the others."""
