format: 1
title:
  en: A step for nobody
  de: Ein Schritt für niemanden
note:
  en: One of the best moves here brings neither of them closer.
  de: Einer der besten Züge bringt hier keinen der beiden näher ans Ziel.
mazes:
  - |
    +---+---+---+---+---+
    | S                 |
    +---+   +---+   +   +
    |   |           |   |
    +   +---+   +   +---+
    |           |   |   |
    +   +---+   +---+   +
    |   |   |           |
    +   +   +---+---+---+
    |                 G |
    +---+---+---+---+---+
  - |
    +---+---+---+---+---+
    | S     |           |
    +---+   +   +   +---+
    |   |       |       |
    +   +---+   +---+   +
    |   |           |   |
    +   +---+---+   +   +
    |               |   |
    +   +   +---+---+   +
    |   |             G |
    +---+---+---+---+---+
