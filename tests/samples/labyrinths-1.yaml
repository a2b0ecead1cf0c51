format: 1
title: {en: Sample, de: Beispiel}
note: It uses every key of the format.
rules: {jumps: 1, goal: move}
mazes:
  - |
    +---+---+
    |     S |
    +---+   +
    | G     |
    +---+---+
  - |
    +---+---+---+
    |   | O     |
    +---+---+---+
