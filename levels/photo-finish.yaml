format: 1
title:
  en: Photo finish
  de: Fotofinish
note:
  en: Two jumps, and nobody waits on a chequered tile.
  de: Zwei Sprünge, und auf dem Karofeld wartet niemand.
hint:
  en: A corner can hold a walker when a goal does not.
  de: Eine Ecke kann eine Figur festhalten, auch wenn das Ziel es nicht tut.
rules:
  jumps: 2
  goal: move
mazes:
  - |
    +---+---+---+---+---+
    | S |   |   |       |
    +---+---+   +   +---+
    | O     |   |       |
    +---+   +   +   +   +
    |           |       |
    +---+   +   +   +   +
    |               | G |
    +---+---+---+---+---+
  - |
    +---+---+---+---+---+
    | S         |       |
    +---+   +---+   +   +
    |               |   |
    +   +   +---+   +---+
    |       |   |     O |
    +---+   +   +   +   +
    |       |         G |
    +---+---+---+---+---+
