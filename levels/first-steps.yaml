format: 1
title:
  en: First steps
  de: Erste Schritte
note:
  en: One arrow key moves everyone. Bring them all to their flags.
  de: Eine Pfeiltaste bewegt alle. Bring alle zu ihren Fahnen.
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
