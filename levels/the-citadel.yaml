format: 1
title:
  en: The citadel
  de: Die Zitadelle
hint:
  en: Anton goes first. Three falls keep Bea near her start while he gets ahead.
  de: Anton geht zuerst. Drei Stürze halten Bea nah am Start, während er vorankommt.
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
