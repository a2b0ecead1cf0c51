format: 1
title:
  en: Give way
  de: Nachgeben
hint:
  en: Who has the longer way? The other can afford to lose ground.
  de: Wer hat den längeren Weg? Die andere Figur kann sich Rückschritte leisten.
mazes:
  - |
    +---+---+---+---+
    | S     |       |
    +   +   +   +   +
    |   |   |   |   |
    +---+   +   +---+
    |               |
    +---+   +   +   +
    |       |   | G |
    +---+---+---+---+
  - |
    +---+---+---+---+
    | S |           |
    +   +   +---+   +
    |   |       |   |
    +   +   +---+   +
    |           |   |
    +   +---+   +   +
    |   |       | G |
    +---+---+---+---+
