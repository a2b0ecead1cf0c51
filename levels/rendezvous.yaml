format: 1
title:
  en: Rendezvous
  de: Verabredung
hint:
  en: Anton's way is too short. He goes along with Bea, and a fall sends him back for a second run.
  de: Antons Weg ist zu kurz. Er läuft erst mit Bea mit, und ein Sturz gibt ihm einen zweiten Anlauf.
rules:
  goal: move
mazes:
  - |
    +---+---+---+---+
    | S             |
    +   +---+   +   +
    |       | O     |
    +   +   +---+   +
    |       | O   G |
    +---+---+---+---+
  - |
    +---+---+---+---+
    | S |           |
    +   +   +---+   +
    |   |   |       |
    +   +   +   +---+
    |       |     G |
    +---+---+---+---+
