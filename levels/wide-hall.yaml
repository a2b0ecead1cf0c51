format: 1
title:
  en: The wide hall
  de: Der breite Saal
hint:
  en: 'Only the border brings them together: once for the row, and once for the column.'
  de: 'Nur der Rand bringt sie zusammen: einmal für die Zeile, einmal für die Spalte.'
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
