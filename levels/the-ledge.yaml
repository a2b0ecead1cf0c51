format: 1
title:
  en: The ledge
  de: Der Sims
hint:
  en: It cannot be done without a fall. Who gains by being kept at the start?
  de: Ohne Sturz geht es nicht. Wen sollte eine Grube am Start halten?
mazes:
  - |
    +---+---+---+---+---+
    | S   O             |
    +   +   +   +   +   +
    |   |   |     O     |
    +   +   +   +   +   +
    |             O     |
    +---+   +---+   +   +
    |       | O         |
    +---+---+---+   +---+
    |                 G |
    +---+---+---+---+---+
  - |
    +---+---+---+---+---+
    | S                 |
    +   +---+---+---+   +
    | O |               |
    +   +   +---+---+   +
    |       |         O |
    +   +   +   +   +   +
    |     O     |       |
    +   +   +   +   +   +
    |           | O   G |
    +---+---+---+---+---+
