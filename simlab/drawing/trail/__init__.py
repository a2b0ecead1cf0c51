"""The trail of a game: its strokes, where they lie, and how they are painted."""
