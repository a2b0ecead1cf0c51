format: 1
title:
  en: The well
  de: Der Brunnen
hint:
  en: Bea has to go all the way down her well and fall, while Anton gets ahead. He arrives first.
  de: Bea muss ihren Brunnen ganz hinab und stürzen, während Anton vorankommt. Er ist zuerst im Ziel.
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
