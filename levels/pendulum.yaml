format: 1
title:
  en: Pendulum
  de: Pendel
hint:
  en: The first visit to a goal need not be the last.
  de: Der erste Besuch am Ziel muss nicht der letzte sein.
rules:
  jumps: 1
  goal: move
mazes:
  - |
    +---+---+---+---+---+
    | S |   |           |
    +---+   +   +   +   +
    | O |   |   |       |
    +   +   +   +   +   +
    |   |       | O |   |
    +   +   +   +   +   +
    |   |     O |   | G |
    +---+---+---+---+---+
  - |
    +---+---+---+---+---+
    | S |   |         O |
    +   +   +   +   +   +
    |   |   |   |       |
    +   +---+   +   +---+
    |       |     O   O |
    +   +   +   +   +   +
    |   |   |         G |
    +---+---+---+---+---+
