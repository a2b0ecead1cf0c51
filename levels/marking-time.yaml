format: 1
title:
  en: Marking time
  de: Auf der Stelle
hint:
  en: One has to double back. Where can the other mark time meanwhile?
  de: Eine Figur muss ein Stück zurück. Wo kann die andere so lange auf der Stelle treten?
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
