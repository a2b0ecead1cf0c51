format: 1
title:
  en: Two pits
  de: Zwei Gruben
hint:
  en: Their ways are alike, but out of step. A fall can put that right.
  de: Ihre Wege ähneln sich, sind aber nicht im Takt. Ein Sturz kann das ändern.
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
