"""Drives that are already installed."""
