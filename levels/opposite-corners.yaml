format: 1
title:
  en: Opposite corners
  de: Über Kreuz
note:
  en: Anton wants to go right, and Bea left.
  de: Anton will nach rechts und Bea nach links.
hint:
  en: Bea sets off while the edge holds Anton at his start. Yet he is the first to arrive.
  de: Bea läuft los, während der Rand Anton am Start hält. Trotzdem kommt er zuerst an.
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
