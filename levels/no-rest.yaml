format: 1
title:
  en: No rest
  de: Keine Rast
note:
  en: Here the flag holds nobody.
  de: Hier hält die Fahne niemanden fest.
hint:
  en: Follow Anton's long way. Bea reaches her flag early and has to leave it again.
  de: Folge Antons langem Weg. Bea erreicht ihre Fahne früh und muss sie wieder verlassen.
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
