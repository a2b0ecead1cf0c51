format: 1
title:
  en: In step
  de: Im Gleichschritt
hint:
  en: Without a fall, they can never arrive together.
  de: Ohne Sturz kommen sie nie gleichzeitig an.
rules:
  goal: move
mazes:
  - |
    +---+---+---+---+
    | S     |       |
    +   +   +   +   +
    | O |       |   |
    +   +   +---+   +
    |       |       |
    +---+   +   +---+
    |       |     G |
    +---+---+---+---+
  - |
    +---+---+---+---+
    | S   O |       |
    +   +---+   +---+
    |       |       |
    +   +   +   +   +
    |       |   |   |
    +   +---+   +   +
    |           | G |
    +---+---+---+---+
