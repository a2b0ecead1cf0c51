format: 1
title:
  en: Open floor
  de: Freie Fläche
hint:
  en: Imagine all the pits in one maze.
  de: Denk dir alle Gruben in einem einzigen Labyrinth.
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
