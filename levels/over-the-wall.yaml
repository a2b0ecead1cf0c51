format: 1
title:
  en: Over the wall
  de: Über die Mauer
note:
  en: Hold Shift to jump a wall. There is one jump, and both take it.
  de: Mit Umschalt springst du über eine Wand. Es gibt einen Sprung, und beide machen ihn.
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
