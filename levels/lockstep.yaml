format: 1
title:
  en: Lockstep
  de: Im Takt
hint:
  en: A fall is no disaster if the other walker gets past a hard part meanwhile.
  de: Ein Sturz ist kein Unglück, wenn die andere Figur dabei eine schwere Stelle schafft.
rules:
  goal: move
mazes:
  - |
    +---+---+---+---+---+
    | S |               |
    +   +   +---+   +   +
    |       |         O |
    +---+---+   +   +---+
    |             O   O |
    +   +   +   +   +   +
    |         O         |
    +   +   +   +   +   +
    |               | G |
    +---+---+---+---+---+
  - |
    +---+---+---+---+---+
    | S | O             |
    +   +   +   +   +   +
    |   |         O     |
    +   +   +---+   +   +
    |   |   |           |
    +   +   +   +---+---+
    |       |   |     O |
    +---+---+   +   +   +
    | O               G |
    +---+---+---+---+---+
