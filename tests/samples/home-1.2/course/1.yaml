format: 1
title:
  en: Two pits
  de: Zwei Gruben
hint:
  en: Without a fall it takes 13 moves. Let Bea fall early, and the two ways fit together.
  de: Ohne Sturz sind es 13 Züge. Lass Bea früh stürzen, dann passen die beiden Wege zusammen.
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
