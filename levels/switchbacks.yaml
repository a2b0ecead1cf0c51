format: 1
title:
  en: Switchbacks
  de: Serpentinen
hint:
  en: Bring Bea to her bottom row first. Its walls hold her while Anton climbs back to the top.
  de: Bring zuerst Bea in die untere Reihe. Dort halten sie die Wände, während Anton wieder hinaufsteigt.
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
