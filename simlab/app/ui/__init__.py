"""A small immediate-mode toolkit: a screen draws its controls anew on every frame."""
