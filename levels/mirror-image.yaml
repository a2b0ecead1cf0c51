format: 1
title:
  en: Mirror image
  de: Spiegelbild
hint:
  en: Left for one is right for the other. Bring one home, and then fetch the other.
  de: Was für den einen links ist, ist für die andere rechts. Bring erst eine Figur ins Ziel, dann die
    zweite.
mazes:
  - |
    +---+---+---+
    |     G |   |
    +   +---+   +
    |     S     |
    +   +   +   +
    |           |
    +---+---+---+
  - |
    +---+---+---+
    |   | G     |
    +   +---+   +
    |     S     |
    +   +   +   +
    |           |
    +---+---+---+
