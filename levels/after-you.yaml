format: 1
title:
  en: After you
  de: Nach dir
hint:
  en: Try both orders of arrival. Whose way also helps the other along?
  de: Probiere beide Reihenfolgen. Wessen Weg bringt auch die andere Figur voran?
mazes:
  - |
    +---+---+---+---+
    | S             |
    +---+---+---+   +
    |       |   |   |
    +   +---+   +   +
    |   |           |
    +   +   +---+---+
    |             G |
    +---+---+---+---+
  - |
    +---+---+---+---+
    | S             |
    +   +---+---+---+
    |   |           |
    +   +   +---+   +
    |       |   |   |
    +   +---+   +   +
    |       |     G |
    +---+---+---+---+
