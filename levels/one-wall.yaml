format: 1
title:
  en: One wall
  de: Eine Wand
hint:
  en: They move as one until something parts them, and only that one wall can.
  de: Sie laufen wie eine Figur, bis etwas sie trennt. Das kann nur die eine Wand.
rules:
  goal: move
mazes:
  - |
    +---+---+---+
    |           |
    +   +   +   +
    | S         |
    +   +   +---+
    | G         |
    +---+---+---+
  - |
    +---+---+---+
    | G         |
    +   +   +   +
    | S         |
    +   +   +   +
    |           |
    +---+---+---+
