format: 1
title:
  en: No rest
  de: Keine Rast
note:
  en: A chequered tile holds nobody.
  de: Ein Karofeld hält niemanden fest.
hint:
  en: Reaching a goal early is worth nothing here. Plan for the longer way.
  de: Früh am Ziel zu sein, nützt hier nichts. Plane für den längeren Weg.
rules:
  goal: move
mazes:
  - |
    +---+---+---+---+
    | S |           |
    +   +   +---+   +
    |   |       |   |
    +   +---+   +   +
    |           | G |
    +---+---+---+---+
  - |
    +---+---+---+---+
    | S             |
    +---+   +---+---+
    |   |   |       |
    +   +   +   +---+
    |             G |
    +---+---+---+---+
