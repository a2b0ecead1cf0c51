format: 1
title:
  en: Save it up
  de: Gut aufheben
hint:
  en: Falls keep Anton near his start until Bea stands at her last wall. Then both jump.
  de: Stürze halten Anton nah am Start, bis Bea vor ihrer letzten Wand steht. Dann springen beide.
rules:
  jumps: 1
mazes:
  - |
    +---+---+---+---+
    | S       O     |
    +   +---+   +   +
    | O |           |
    +   +---+   +---+
    |           | O |
    +   +---+---+   +
    |             G |
    +---+---+---+---+
  - |
    +---+---+---+---+
    | S             |
    +---+   +---+   +
    |   |   |       |
    +   +   +   +   +
    |   |   |   | O |
    +---+   +---+---+
    |       |     G |
    +---+---+---+---+
