format: 1
title:
  en: Two clocks
  de: Zwei Uhren
hint:
  en: A fall sets one clock back, and the other walker has to lose time as well.
  de: Ein Sturz stellt die eine Uhr zurück, und auch die andere Figur muss Zeit verlieren.
rules:
  goal: move
mazes:
  - |
    +---+---+---+---+
    | S             |
    +---+   +---+   +
    |         O | O |
    +   +---+---+   +
    |   |           |
    +   +   +---+   +
    |         O   G |
    +---+---+---+---+
  - |
    +---+---+---+---+
    | S |           |
    +   +   +---+   +
    |       |       |
    +   +   +   +   +
    |     O |     O |
    +   +---+   +   +
    | O |         G |
    +---+---+---+---+
