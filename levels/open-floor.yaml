format: 1
title:
  en: Open floor
  de: Freie Fläche
note:
  en: Hardly a wall to brake against. Only the border helps.
  de: Kaum eine Wand zum Bremsen. Nur der Rand hilft.
mazes:
  - |
    +---+---+---+---+---+
    | S                 |
    +   +   +   +   +   +
    |     O   O         |
    +   +   +   +   +   +
    | O               O |
    +   +   +   +   +   +
    |                   |
    +   +   +   +   +   +
    |                 G |
    +---+---+---+---+---+
  - |
    +---+---+---+---+---+
    | S                 |
    +   +   +   +   +   +
    |                   |
    +   +   +   +   +   +
    |                   |
    +   +   +   +   +   +
    | O       O   O   O |
    +   +   +   +   +   +
    |                 G |
    +---+---+---+---+---+
