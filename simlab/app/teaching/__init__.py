"""Lessons, and the search made visible."""
