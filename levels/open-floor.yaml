format: 1
title:
  en: Open floor
  de: Freie Fläche
note:
  en: Hardly a wall to brake against. Only the border helps.
  de: Kaum eine Wand zum Bremsen. Nur der Rand hilft.
hint:
  en: Imagine all the pits in one maze. The way round them suits both, without a single bump.
  de: Denk dir alle Gruben in einem Labyrinth. Der Weg um sie herum passt für beide, ganz ohne Anstoßen.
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
