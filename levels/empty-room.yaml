format: 1
title:
  en: The empty room
  de: Der leere Raum
hint:
  en: Gather both in one corner. From then on they move as one.
  de: Sammle beide in einer Ecke. Von da an laufen sie wie eine Figur.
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
