format: 1
title:
  en: Small and large
  de: Klein und groß
note:
  en: Bea can spare just one move to get Anton home.
  de: Bea hat nur einen Zug übrig, um Anton ans Ziel zu bringen.
mazes:
  - |
    +---+---+---+
    | S         |
    +   +---+   +
    |       |   |
    +   +---+   +
    |   |     G |
    +---+---+---+
  - |
    +---+---+---+---+---+---+---+
    | S     |               |   |
    +   +---+   +---+   +   +   +
    |   |       |       |       |
    +   +---+---+   +---+   +   +
    |               |       |   |
    +---+   +---+---+   +---+   +
    |   |   |           |       |
    +   +---+   +---+---+   +---+
    |                         G |
    +---+---+---+---+---+---+---+
