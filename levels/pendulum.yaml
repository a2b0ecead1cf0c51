format: 1
title:
  en: Pendulum
  de: Pendel
hint:
  en: Both jump early. Anton reaches his flag first, and has to leave it once more for Bea.
  de: Beide springen früh. Anton erreicht seine Fahne zuerst und muss sie für Bea noch einmal verlassen.
rules:
  jumps: 1
  goal: move
mazes:
  - |
    +---+---+---+---+---+
    | S |   |           |
    +---+   +   +   +   +
    | O |   |   |       |
    +   +   +   +   +   +
    |   |       | O |   |
    +   +   +   +   +   +
    |   |     O |   | G |
    +---+---+---+---+---+
  - |
    +---+---+---+---+---+
    | S |   |         O |
    +   +   +   +   +   +
    |   |   |   |       |
    +   +---+   +   +---+
    |       |     O   O |
    +   +   +   +   +   +
    |   |   |         G |
    +---+---+---+---+---+
