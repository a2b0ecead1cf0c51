format: 1
title:
  en: Thin ice
  de: Dünnes Eis
hint:
  en: One of the two should fall. Which one, and when?
  de: Einer der beiden sollte fallen. Wer, und wann?
mazes:
  - |
    +---+---+---+---+---+
    | S                 |
    +   +---+   +---+   +
    |       | O     |   |
    +---+---+   +   +   +
    |                   |
    +---+---+   +---+   +
    | O |     O     | G |
    +---+---+---+---+---+
  - |
    +---+---+---+---+---+
    | S         | O     |
    +---+   +   +---+   +
    |         O       O |
    +   +---+---+---+---+
    |       |           |
    +---+   +---+   +   +
    |                 G |
    +---+---+---+---+---+
