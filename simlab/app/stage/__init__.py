"""The boards of a level in the window: laid out, zoomed, and cached as tiles."""
