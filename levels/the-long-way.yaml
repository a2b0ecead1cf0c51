format: 1
title:
  en: The long way round
  de: Der Umweg
note:
  en: Alone, each needs 7 moves. Together, neither should insist on that route.
  de: Allein braucht jeder 7 Züge. Gemeinsam lohnt sich ein Umweg.
hint:
  en: Send Anton down the left edge and along the bottom. Bea takes a detour back to the top.
  de: Schick Anton links hinunter und unten entlang. Bea nimmt einen Umweg zurück nach oben.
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
