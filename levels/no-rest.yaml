format: 1
title:
  en: No rest
  de: Keine Rast
note:
  en: A chequered tile holds nobody.
  de: Ein Karofeld hält niemanden fest.
hint:
  en: Follow Anton's long way. Bea reaches her goal early and has to leave it again.
  de: Folge Antons langem Weg. Bea erreicht ihr Ziel früh und muss es wieder verlassen.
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
