format: 1
title:
  en: Rendezvous
  de: Verabredung
rules:
  goal: move
mazes:
  - |
    +---+---+---+---+
    | S             |
    +   +---+   +   +
    |       | O     |
    +   +   +---+   +
    |       | O   G |
    +---+---+---+---+
  - |
    +---+---+---+---+
    | S |           |
    +   +   +---+   +
    |   |   |       |
    +   +   +   +---+
    |       |     G |
    +---+---+---+---+
