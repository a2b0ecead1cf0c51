format: 1
title:
  en: Give way
  de: Nachgeben
note:
  en: Sometimes one has to step back so that the other gets ahead.
  de: Manchmal muss einer zurück, damit der andere vorankommt.
hint:
  en: Bea's way is longer, so steer her, even if Anton has to go back up. They arrive together.
  de: Beas Weg ist länger. Führe sie, auch wenn Anton wieder nach oben muss. Beide kommen zugleich an.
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
