format: 1
title:
  en: Over the wall
  de: Über die Mauer
hint:
  en: Look for a place where the same jump clears a wall in both mazes.
  de: Suche eine Stelle, an der derselbe Sprung in beiden Labyrinthen über eine Wand führt.
rules:
  jumps: 1
mazes:
  - |
    +---+---+---+---+
    | S             |
    +---+---+   +---+
    |   |       |   |
    +   +   +---+   +
    |       |       |
    +   +---+   +   +
    |           | G |
    +---+---+---+---+
  - |
    +---+---+---+---+
    | S             |
    +---+---+---+   +
    |           |   |
    +   +---+   +   +
    |       |       |
    +---+   +---+---+
    |             G |
    +---+---+---+---+
