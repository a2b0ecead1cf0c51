format: 1
title:
  en: The quarry
  de: Der Steinbruch
hint:
  en: Someone has to fall, and a fall costs least near the start.
  de: Jemand muss stürzen, und nah am Start kostet ein Sturz am wenigsten.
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
