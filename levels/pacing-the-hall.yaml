format: 1
title:
  en: Pacing the hall
  de: Auf und ab
hint:
  en: Bea falls once. Anton paces to and fro along the top until she has caught up.
  de: Bea stürzt einmal. Anton geht oben hin und her, bis sie aufgeholt hat.
rules:
  goal: move
mazes:
  - |
    +---+---+---+---+---+
    | S |               |
    +   +   +---+   +   +
    |   |         O     |
    +   +---+   +   +   +
    |       |     O     |
    +---+   +   +---+   +
    |             O   G |
    +---+---+---+---+---+
  - |
    +---+---+---+---+---+
    | S     |           |
    +---+   +   +   +   +
    |           |     O |
    +   +---+   +---+   +
    |         O         |
    +   +   +   +   +   +
    | O             | G |
    +---+---+---+---+---+
