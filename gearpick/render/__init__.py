"""Answers worded for people: on the terminal, and in files."""
