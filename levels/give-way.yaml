format: 1
title:
  en: Give way
  de: Nachgeben
note:
  en: Sometimes one has to step back so that the other gets ahead.
  de: Manchmal muss einer zurück, damit der andere vorankommt.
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
