format: 1
title:
  en: Potholes
  de: Schlaglöcher
hint:
  en: With the pits filled in, this level would take longer.
  de: Wären die Gruben zugeschüttet, bräuchte man hier länger.
mazes:
  - |
    +---+---+---+---+---+
    | S         |       |
    +   +   +   +---+   +
    |   |       |       |
    +   +   +---+   +   +
    |   |     O |   |   |
    +   +---+   +   +   +
    |               | G |
    +---+---+---+---+---+
  - |
    +---+---+---+---+---+
    | S                 |
    +   +   +   +   +   +
    | O     |   |   |   |
    +   +   +---+---+   +
    |       |   |   |   |
    +---+---+   +   +   +
    |                 G |
    +---+---+---+---+---+
