"""Levels as files to hand out, painted by the same code as the window."""
