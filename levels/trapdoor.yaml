format: 1
title:
  en: The trapdoor
  de: Die Falltür
hint:
  en: In an open room nobody can overtake. Only the pit changes their order.
  de: Im offenen Raum kann niemand überholen. Nur die Grube ändert die Reihenfolge.
rules:
  goal: move
mazes:
  - |
    +---+---+---+
    | S   G     |
    +   +   +   +
    |         O |
    +   +   +   +
    |           |
    +---+---+---+
  - |
    +---+---+---+
    | G   S     |
    +   +   +   +
    |         O |
    +   +   +   +
    |           |
    +---+---+---+
