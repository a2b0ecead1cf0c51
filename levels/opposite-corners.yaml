format: 1
title:
  en: Opposite corners
  de: Über Kreuz
note:
  en: Anton wants to go right, and Bea left.
  de: Anton will nach rechts und Bea nach links.
mazes:
  - |
    +---+---+---+---+---+
    | S                 |
    +---+---+   +---+   +
    |       |   |       |
    +   +---+   +   +   +
    |       |   |   |   |
    +   +   +   +   +   +
    |   |           | G |
    +---+---+---+---+---+
  - |
    +---+---+---+---+---+
    |                 S |
    +   +   +---+---+   +
    |               |   |
    +---+---+---+   +   +
    |   |           |   |
    +   +---+   +---+---+
    | G                 |
    +---+---+---+---+---+
