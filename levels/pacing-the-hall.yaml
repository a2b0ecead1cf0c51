format: 1
title:
  en: Pacing the hall
  de: Auf und ab
hint:
  en: Whoever is ahead needs a safe place to pace to and fro.
  de: Wer voraus ist, braucht einen sicheren Platz, um hin und her zu gehen.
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
