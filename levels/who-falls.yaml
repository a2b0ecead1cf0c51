format: 1
title:
  en: Thin ice
  de: Dünnes Eis
hint:
  en: One of them needs a head start, and the other can give it by starting afresh.
  de: Eine Figur braucht einen Vorsprung. Die andere kann ihn ihr mit einem Neustart geben.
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
