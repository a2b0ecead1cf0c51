format: 1
title:
  en: Switchbacks
  de: Serpentinen
hint:
  en: Find a place where the walls hold Bea while Anton climbs.
  de: Suche eine Stelle, an der die Wände Bea halten, während Anton hinaufsteigt.
mazes:
  - |
    +---+---+---+---+---+
    | S | O             |
    +   +   +   +   +---+
    |       |   |       |
    +   +   +   +---+   +
    |   |   |   |       |
    +---+   +   +---+   +
    |             O   G |
    +---+---+---+---+---+
  - |
    +---+---+---+---+---+
    | S                 |
    +   +---+---+   +---+
    | O |             O |
    +---+---+   +   +---+
    |           |   |   |
    +   +---+---+---+   +
    |                 G |
    +---+---+---+---+---+
