"""Mazes drawn with characters: finding them in a text, and reading walls or blocks."""
