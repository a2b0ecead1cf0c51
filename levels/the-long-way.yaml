format: 1
title:
  en: The long way round
  de: Der Umweg
note:
  en: Alone, each needs 7 moves. Together, neither should insist on that route.
  de: Allein braucht jeder 7 Züge. Gemeinsam lohnt sich ein Umweg.
mazes:
  - |
    +---+---+---+---+---+
    | S             |   |
    +   +   +   +---+   +
    |   |   |           |
    +   +   +   +---+   +
    |   |               |
    +   +---+---+---+---+
    |                 G |
    +---+---+---+---+---+
  - |
    +---+---+---+---+---+
    | S                 |
    +   +   +   +   +   +
    |       |   |       |
    +   +   +---+   +---+
    |   |   |           |
    +   +---+   +   +   +
    |       |   |   | G |
    +---+---+---+---+---+
