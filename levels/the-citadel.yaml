format: 1
title:
  en: The citadel
  de: Die Zitadelle
hint:
  en: Falls can keep one walker out of trouble while the other gets ahead.
  de: Stürze können eine Figur aus dem Gröbsten heraushalten, während die andere vorankommt.
mazes:
  - |
    +---+---+---+---+---+---+---+
    | S     |                   |
    +---+   +   +   +---+---+   +
    |       | O         |       |
    +   +   +---+---+   +---+   +
    |     O   O             |   |
    +   +---+---+   +---+---+   +
    |       | O         |   |   |
    +   +   +   +   +   +   +   +
    |   |       |     O |       |
    +   +   +   +   +   +   +   +
    |     O     |     O         |
    +   +---+   +   +   +   +---+
    |       |           |     G |
    +---+---+---+---+---+---+---+
  - |
    +---+---+---+---+---+---+---+
    | S |                   |   |
    +   +   +---+   +   +   +   +
    |         O   O | O     |   |
    +   +---+---+   +---+   +   +
    | O |           |       |   |
    +   +   +   +   +   +---+   +
    |       | O |   |     O |   |
    +   +   +   +   +   +---+   +
    |   |       |       |       |
    +   +---+---+---+---+   +   +
    |           |       |   |   |
    +   +---+   +   +   +   +   +
    |       |               | G |
    +---+---+---+---+---+---+---+
