format: 1
title:
  en: No rest
  de: Keine Rast
note:
  en: Here the flag holds nobody.
  de: Hier hält die Fahne niemanden fest.
rules:
  goal: move
mazes:
  - |
    +---+---+---+---+
    | S |           |
    +   +   +---+   +
    |   |       |   |
    +   +---+   +   +
    |           | G |
    +---+---+---+---+
  - |
    +---+---+---+---+
    | S             |
    +---+   +---+---+
    |   |   |       |
    +   +   +   +---+
    |             G |
    +---+---+---+---+
