format: 1
title:
  en: The empty room
  de: Der leere Raum
hint:
  en: Once they stand on the same cell, they move as one. What can bring them together?
  de: Stehen sie erst auf demselben Feld, laufen sie wie eine Figur. Was bringt sie zusammen?
rules:
  goal: move
mazes:
  - |
    +---+---+---+
    |         S |
    +   +   +   +
    |     G     |
    +   +   +   +
    |           |
    +---+---+---+
  - |
    +---+---+---+
    |           |
    +   +   +   +
    |     G     |
    +   +   +   +
    | S         |
    +---+---+---+
