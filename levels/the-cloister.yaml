format: 1
title:
  en: The cloister
  de: Der Kreuzgang
hint:
  en: A pit near the start can hold one walker while the other gets ahead.
  de: Eine Grube nah am Start kann eine Figur halten, während die andere vorankommt.
mazes:
  - |
    +---+---+---+---+---+---+
    | S   O             | O |
    +   +   +   +---+   +   +
    |       |       |       |
    +   +   +---+   +   +   +
    |   |       |   | O     |
    +   +   +---+   +---+   +
    |       |           |   |
    +   +   +   +---+---+   +
    |   |           |       |
    +   +   +---+---+   +   +
    | O         |       | G |
    +---+---+---+---+---+---+
  - |
    +---+---+---+---+---+---+
    | S                 |   |
    +---+---+---+   +   +   +
    |             O         |
    +   +---+   +   +---+   +
    |       |               |
    +---+   +   +   +   +   +
    | O |     O |   |   | O |
    +   +   +   +   +---+---+
    |       | O |       |   |
    +   +---+   +---+---+   +
    |                     G |
    +---+---+---+---+---+---+
