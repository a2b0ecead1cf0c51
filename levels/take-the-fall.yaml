format: 1
title:
  en: Two pits
  de: Zwei Gruben
hint:
  en: Without a fall it takes 13 moves. A fall makes it shorter.
  de: Ohne Sturz sind es 13 Züge. Mit einem Sturz geht es kürzer.
mazes:
  - |
    +---+---+---+---+
    | S   O |       |
    +   +---+   +   +
    |   |           |
    +   +   +   +   +
    |       |   | G |
    +---+---+---+---+
  - |
    +---+---+---+---+
    | S |           |
    +   +   +   +---+
    |       |       |
    +   +   +---+   +
    | O         | G |
    +---+---+---+---+
