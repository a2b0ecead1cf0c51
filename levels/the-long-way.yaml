format: 1
title:
  en: The long way round
  de: Der Umweg
note:
  en: Alone, each needs 7 moves.
  de: Allein braucht jede Figur 7 Züge.
hint:
  en: Neither should insist on their shortest way. Which detours fit together?
  de: Niemand sollte auf dem kürzesten Weg bestehen. Welche Umwege passen zusammen?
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
