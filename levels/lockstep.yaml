format: 1
title:
  en: Lockstep
  de: Im Takt
hint:
  en: Lead Bea over the top first. Anton falls once on the way, then goes round by the bottom.
  de: Führe zuerst Bea oben herum. Anton stürzt dabei einmal und nimmt dann den Weg unten herum.
rules:
  goal: move
mazes:
  - |
    +---+---+---+---+---+
    | S |               |
    +   +   +---+   +   +
    |       |         O |
    +---+---+   +   +---+
    |             O   O |
    +   +   +   +   +   +
    |         O         |
    +   +   +   +   +   +
    |               | G |
    +---+---+---+---+---+
  - |
    +---+---+---+---+---+
    | S | O             |
    +   +   +   +   +   +
    |   |         O     |
    +   +   +---+   +   +
    |   |   |           |
    +   +   +   +---+---+
    |       |   |     O |
    +---+---+   +   +   +
    | O               G |
    +---+---+---+---+---+
