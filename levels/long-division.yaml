format: 1
title:
  en: Long division
  de: Lange Leitung
hint:
  en: Find the stretch that both can walk together, and get them there at the same time.
  de: Suche die Strecke, die beide gemeinsam gehen können, und bring sie zugleich dorthin.
mazes:
  - |
    +---+---+---+---+---+---+---+
    | S                       O |
    +   +   +   +   +---+---+---+
    |           |       |       |
    +---+---+   +   +---+   +   +
    |               |       |   |
    +   +---+---+---+   +---+   +
    |           |       |       |
    +---+   +   +   +---+---+   +
    |         O             |   |
    +   +---+---+---+---+   +   +
    |                       | G |
    +---+---+---+---+---+---+---+
  - |
    +---+---+---+---+---+---+---+
    | S         |               |
    +---+---+   +   +   +   +---+
    | O     |   |     O         |
    +---+   +   +   +   +   +   +
    |       |           | O     |
    +---+   +---+---+---+   +   +
    |                           |
    +   +   +---+---+---+---+---+
    |       |         O         |
    +   +---+   +   +   +   +   +
    |                       | G |
    +---+---+---+---+---+---+---+
