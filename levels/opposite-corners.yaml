format: 1
title:
  en: Opposite corners
  de: Über Kreuz
note:
  en: Anton wants to go right, and Bea left.
  de: Anton will nach rechts und Bea nach links.
hint:
  en: At the border, one walker's steps cost the other nothing.
  de: Am Rand kosten die Schritte der einen Figur die andere nichts.
mazes:
  - |
    +---+---+---+---+---+
    | S                 |
    +---+---+   +---+   +
    |       |   |       |
    +   +---+   +   +   +
    |       |   |   |   |
    +   +   +   +   +   +
    |   |           | G |
    +---+---+---+---+---+
  - |
    +---+---+---+---+---+
    |                 S |
    +   +   +---+---+   +
    |               |   |
    +---+---+---+   +   +
    |   |           |   |
    +   +---+   +---+---+
    | G                 |
    +---+---+---+---+---+
