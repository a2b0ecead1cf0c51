"""Boards as pictures: one description, shown in the window and exported."""

import os

os.environ.setdefault("PYGAME_HIDE_SUPPORT_PROMPT", "1")
