format: 1
title:
  en: Who falls?
  de: Wer fällt?
note:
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
