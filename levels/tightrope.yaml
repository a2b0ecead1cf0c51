format: 1
title:
  en: Tightrope
  de: Drahtseilakt
note:
  en: Nobody has to fall here. It only looks that way.
  de: Hier muss niemand fallen. Es sieht nur so aus.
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
