format: 1
title:
  en: Over the wall
  de: Über die Mauer
note:
  en: There is one jump over a wall, and both take it. Use the Jump button, or hold Shift.
  de: Es gibt einen Sprung über eine Wand, und beide machen ihn. Nimm den Sprung-Knopf oder Umschalt.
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
