format: 1
title:
  en: Over the wall
  de: Über die Mauer
note:
  en: Hold Shift to jump a wall. There is one jump, and both take it.
  de: Mit Umschalt springst du über eine Wand. Es gibt einen Sprung, und beide machen ihn.
hint:
  en: Go along the right edge until each has a wall just below. One jump clears both.
  de: Geh am rechten Rand entlang, bis beide direkt über einer Wand stehen. Ein Sprung reicht für beide.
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
