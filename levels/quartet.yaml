format: 1
title:
  en: Quartet
  de: Quartett
note:
  en: Four walkers, and a pit for each.
  de: Vier Figuren, und für jede eine Grube.
hint:
  en: Carl arrives first and Bea last. She stays near her start until he is home.
  de: Carl kommt zuerst an, Bea zuletzt. Sie bleibt nah am Start, bis er im Ziel ist.
mazes:
  - |
    +---+---+---+---+
    | S             |
    +   +---+---+   +
    |   |           |
    +---+   +   +---+
    | O           G |
    +---+---+---+---+
  - |
    +---+---+---+---+
    | S     |       |
    +   +---+   +---+
    |     O |       |
    +   +---+   +   +
    |             G |
    +---+---+---+---+
  - |
    +---+---+---+---+
    | S |       |   |
    +   +   +   +   +
    |           |   |
    +   +---+   +   +
    |   | O       G |
    +---+---+---+---+
  - |
    +---+---+---+---+
    | S |     O     |
    +   +   +   +   +
    |       |   |   |
    +   +   +   +---+
    |   |         G |
    +---+---+---+---+
