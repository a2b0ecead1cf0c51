format: 1
title:
  en: First steps
  de: Erste Schritte
mazes:
  - |
    +---+---+---+
    | S     |   |
    +---+   +   +
    |   |       |
    +   +   +---+
    |         G |
    +---+---+---+
  - |
    +---+---+---+
    | S         |
    +   +---+   +
    |       |   |
    +   +---+   +
    |       | G |
    +---+---+---+
