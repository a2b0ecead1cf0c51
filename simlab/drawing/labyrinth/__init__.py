"""The look of the labyrinths."""
