"""The level list."""
