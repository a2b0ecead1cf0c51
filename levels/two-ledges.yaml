format: 1
title:
  en: Two ledges
  de: Zwei Kanten
hint:
  en: Get them into different rows first. Then a wall and a jump can change their order.
  de: Bring sie erst in verschiedene Zeilen. Dann ändern eine Wand und ein Sprung die Reihenfolge.
rules:
  jumps: 1
  goal: move
mazes:
  - |
    +---+---+---+
    |   |       |
    +   +   +   +
    |     G   S |
    +   +   +---+
    |           |
    +---+---+---+
  - |
    +---+---+---+
    |   |       |
    +   +   +   +
    |     S   G |
    +   +   +---+
    |           |
    +---+---+---+
