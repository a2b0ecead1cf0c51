format: 1
title:
  en: The quarry
  de: Der Steinbruch
hint:
  en: Anton falls early on, which lets Bea get ahead. She is the first to arrive.
  de: Anton stürzt früh, damit Bea einen Vorsprung bekommt. Sie ist zuerst im Ziel.
mazes:
  - |
    +---+---+---+---+---+---+
    | S               O     |
    +   +---+---+   +   +   +
    | O               O |   |
    +---+   +---+   +   +   +
    |       |   |   |       |
    +   +---+   +---+   +   +
    |   |           |   |   |
    +   +   +   +   +   +   +
    |       | O         | G |
    +---+---+---+---+---+---+
  - |
    +---+---+---+---+---+---+
    | S   O |   |           |
    +   +   +   +   +   +   +
    |               | O     |
    +---+---+---+---+   +   +
    |                       |
    +   +   +---+   +---+---+
    |     O |     O         |
    +   +   +   +   +   +   +
    |                   | G |
    +---+---+---+---+---+---+
