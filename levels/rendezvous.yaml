format: 1
title:
  en: Rendezvous
  de: Verabredung
hint:
  en: Anton's way is too short. How could he get a second run?
  de: Antons Weg ist zu kurz. Wie bekommt er einen zweiten Anlauf?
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
