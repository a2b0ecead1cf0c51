format: 1
title:
  en: Photo finish
  de: Fotofinish
note:
  en: Two jumps, and nobody waits at the flag.
  de: Zwei Sprünge, und an der Fahne wartet niemand.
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
