format: 1
title:
  en: Two clocks
  de: Zwei Uhren
hint:
  en: Anton falls once and starts again. Bea gets far ahead, and has to go back up for him.
  de: Anton stürzt einmal und beginnt neu. Bea ist dann weit voraus und muss für ihn wieder hinauf.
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
