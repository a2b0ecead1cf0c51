"""Simultaneous Labyrinths: one instruction moves a walker in each of several mazes."""
