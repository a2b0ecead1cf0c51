format: 1
title:
  en: In step
  de: Im Gleichschritt
hint:
  en: Without a fall they never arrive together. Anton's pit holds him back while Bea walks down.
  de: Ohne Sturz kommen sie nie zugleich an. Antons Grube hält ihn zurück, während Bea nach unten geht.
rules:
  goal: move
mazes:
  - |
    +---+---+---+---+
    | S     |       |
    +   +   +   +   +
    | O |       |   |
    +   +   +---+   +
    |       |       |
    +---+   +   +---+
    |       |     G |
    +---+---+---+---+
  - |
    +---+---+---+---+
    | S   O |       |
    +   +---+   +---+
    |       |       |
    +   +   +   +   +
    |       |   |   |
    +   +---+   +   +
    |           | G |
    +---+---+---+---+
