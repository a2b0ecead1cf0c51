format: 1
title:
  en: A step for nobody
  de: Ein Schritt für niemanden
hint:
  en: A move that brings neither closer can still keep one from missing a turning.
  de: Auch ein Zug, der niemanden näher bringt, kann verhindern, dass jemand eine Abzweigung verpasst.
mazes:
  - |
    +---+---+---+---+---+
    | S                 |
    +---+   +---+   +   +
    |   |           |   |
    +   +---+   +   +---+
    |           |   |   |
    +   +---+   +---+   +
    |   |   |           |
    +   +   +---+---+---+
    |                 G |
    +---+---+---+---+---+
  - |
    +---+---+---+---+---+
    | S     |           |
    +---+   +   +   +---+
    |   |       |       |
    +   +---+   +---+   +
    |   |           |   |
    +   +---+---+   +   +
    |               |   |
    +   +   +---+---+   +
    |   |             G |
    +---+---+---+---+---+
