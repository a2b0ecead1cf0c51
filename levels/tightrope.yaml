format: 1
title:
  en: Tightrope
  de: Drahtseilakt
note:
  en: Nobody has to fall here. It only looks that way.
  de: Hier muss niemand fallen. Es sieht nur so aus.
hint:
  en: Bea goes down, back up to the top and down again. Her bumps put Anton in the right place.
  de: Bea geht hinunter, ganz hinauf und wieder hinunter. Wenn sie anstößt, rückt Anton an seinen Platz.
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
