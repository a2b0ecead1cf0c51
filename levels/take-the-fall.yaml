format: 1
title:
  en: Take the fall
  de: Lass dich fallen
note:
  en: Without a fall it takes 13 moves. It can be done in fewer.
  de: Ohne Sturz sind es 13 Züge. Es geht mit weniger.
mazes:
  - |
    +---+---+---+---+
    | S   O |       |
    +   +---+   +   +
    |   |           |
    +   +   +   +   +
    |       |   | G |
    +---+---+---+---+
  - |
    +---+---+---+---+
    | S |           |
    +   +   +   +---+
    |       |       |
    +   +   +---+   +
    | O         | G |
    +---+---+---+---+
