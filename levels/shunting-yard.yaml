format: 1
title:
  en: Shunting yard
  de: Rangierbahnhof
hint:
  en: 'Shunt them in turns: park one against a wall while the other moves on. Nobody falls.'
  de: 'Rangiere abwechselnd: Eine Figur parkt an einer Wand, die andere rückt vor. Niemand stürzt.'
mazes:
  - |
    +---+---+---+---+---+---+
    | S     |               |
    +---+   +   +---+   +   +
    | O             | O     |
    +   +   +---+---+   +   +
    | O     |               |
    +   +---+---+   +---+---+
    |               |       |
    +   +---+   +---+   +   +
    |       |           | G |
    +---+---+---+---+---+---+
  - |
    +---+---+---+---+---+---+
    | S                 | O |
    +---+---+---+   +---+   +
    |           |           |
    +   +---+   +---+---+   +
    |   | O     |           |
    +   +---+   +   +---+   +
    |       |         O   O |
    +   +   +---+---+   +---+
    |                     G |
    +---+---+---+---+---+---+
