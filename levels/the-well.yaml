format: 1
title:
  en: The well
  de: Der Brunnen
hint:
  en: Bea's well is a dead end, but the time she spends in it is not lost for Anton.
  de: Beas Brunnen ist eine Sackgasse, aber ihre Zeit darin ist für Anton nicht verloren.
mazes:
  - |
    +---+---+---+---+---+---+---+
    | S     |   |               |
    +   +   +   +   +---+---+   +
    | O     |       |   |       |
    +   +   +   +---+   +   +   +
    |   |   |     O     | O     |
    +   +   +   +   +   +   +   +
    |       |           |   |   |
    +   +   +   +---+   +   +   +
    |     O |     O |   |       |
    +   +   +---+   +   +   +   +
    |                   |     G |
    +---+---+---+---+---+---+---+
  - |
    +---+---+---+---+---+---+---+
    | S |                       |
    +   +   +---+   +   +---+   +
    |   |   |       | O         |
    +   +---+   +---+---+   +   +
    |   | O         |   |     O |
    +   +   +---+   +   +   +   +
    |   |           |       |   |
    +   +---+   +---+   +---+   +
    |             O     |       |
    +   +   +   +---+   +   +   +
    | O |         O |       | G |
    +---+---+---+---+---+---+---+
