format: 1
title:
  en: Tightrope
  de: Drahtseilakt
hint:
  en: Nobody has to fall. Where one bumps, the other can get into place.
  de: Niemand muss stürzen. Wo eine Figur anstößt, kann die andere an ihren Platz rücken.
mazes:
  - |
    +---+---+---+---+---+---+
    | S                     |
    +   +   +---+   +   +   +
    |   | O | O   O     |   |
    +---+   +   +---+   +   +
    |         O         |   |
    +   +---+   +   +---+   +
    |       |     O         |
    +   +---+   +   +---+   +
    |   |       |         G |
    +---+---+---+---+---+---+
  - |
    +---+---+---+---+---+---+
    | S |   |         O     |
    +   +   +   +   +---+---+
    |       |   |           |
    +   +   +   +---+   +---+
    | O     |     O         |
    +   +   +   +   +---+   +
    | O |         O         |
    +   +---+---+   +---+   +
    |                     G |
    +---+---+---+---+---+---+
