format: 1
title:
  en: First steps
  de: Erste Schritte
note:
  en: One arrow key moves everyone. Bring them all to their flags.
  de: Eine Pfeiltaste bewegt alle. Bring alle zu ihren Fahnen.
hint:
  en: Look for a way that is open in both mazes.
  de: Suche einen Weg, der in beiden Labyrinthen frei ist.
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
