format: 1
title:
  en: Long division
  de: Lange Leitung
hint:
  en: Take both through the bottom row together. Bea is soon home; Anton walks his last loop alone.
  de: Führe beide zugleich durch die untere Reihe. Bea ist bald im Ziel, Anton geht den Rest allein.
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
