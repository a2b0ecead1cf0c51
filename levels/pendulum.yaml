format: 1
title:
  en: Pendulum
  de: Pendel
hint:
  en: Both jump early. Anton reaches his goal first, and has to leave it once more for Bea.
  de: Beide springen früh. Anton erreicht sein Ziel zuerst und muss es für Bea noch einmal verlassen.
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
