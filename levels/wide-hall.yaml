format: 1
title:
  en: The wide hall
  de: Der breite Saal
hint:
  en: Only the border brings them together. Think of rows and columns separately.
  de: Nur der Rand bringt sie zusammen. Betrachte Zeilen und Spalten getrennt.
rules:
  goal: move
mazes:
  - |
    +---+---+---+---+---+
    |                   |
    +   +   +   +   +   +
    |         G         |
    +   +   +   +   +   +
    |         S         |
    +---+---+---+---+---+
  - |
    +---+---+---+---+---+
    |                   |
    +   +   +   +   +   +
    |     S   G         |
    +   +   +   +   +   +
    |                   |
    +---+---+---+---+---+
