format: 1
title:
  en: Photo finish
  de: Fotofinish
note:
  en: Two jumps, and nobody waits on a chequered tile.
  de: Zwei Sprünge, und auf dem Karofeld wartet niemand.
hint:
  en: Spend both jumps early. Anton arrives first, and his corner holds him while Bea catches up.
  de: Nutze beide Sprünge früh. Anton kommt zuerst an, und seine Ecke hält ihn, bis Bea aufgeholt hat.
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
