format: 1
title:
  en: The low road
  de: Der untere Weg
hint:
  en: When one way leaves the other walker stuck, a fresh start may be cheaper than turning back.
  de: Wenn eine Figur festsitzt, kann ein Neustart billiger sein als der Rückweg.
mazes:
  - |
    +---+---+---+---+
    | S             |
    +   +   +   +   +
    |         O     |
    +   +   +   +   +
    |           | G |
    +---+---+---+---+
  - |
    +---+---+---+---+
    | S             |
    +   +   +---+---+
    |     O         |
    +   +   +   +   +
    |             G |
    +---+---+---+---+
