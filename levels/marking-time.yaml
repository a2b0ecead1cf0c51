format: 1
title:
  en: Marking time
  de: Auf der Stelle
hint:
  en: Anton goes first. While he doubles back to the left, Bea marks time at her left edge.
  de: Anton geht zuerst. Während er nach links zurückläuft, tritt Bea am linken Rand auf der Stelle.
mazes:
  - |
    +---+---+---+---+---+
    | S             |   |
    +---+---+---+   +   +
    |                   |
    +   +---+---+   +   +
    |         O   O     |
    +   +   +   +---+---+
    | O     |           |
    +---+   +   +   +   +
    | O         |     G |
    +---+---+---+---+---+
  - |
    +---+---+---+---+---+
    | S |               |
    +   +---+   +---+   +
    |   | O |   | O     |
    +   +   +   +---+   +
    |       |   |       |
    +   +   +   +   +---+
    |   |       |       |
    +   +   +   +   +   +
    |   | O   O     | G |
    +---+---+---+---+---+
