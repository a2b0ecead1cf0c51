format: 1
title:
  en: So near
  de: So nah
note:
  en: Anton is much closer to his flag. Should he really go first?
  de: Anton ist viel näher an seiner Fahne. Soll er wirklich zuerst gehen?
mazes:
  - |
    +---+---+---+---+---+
    | S         |       |
    +---+---+   +   +   +
    |               |   |
    +---+---+---+   +   +
    |               |   |
    +   +   +---+   +---+
    |   |             G |
    +---+---+---+---+---+
  - |
    +---+---+---+---+---+
    | S     |       |   |
    +---+   +   +   +   +
    |       |   |       |
    +   +---+   +---+   +
    |           |       |
    +   +   +   +---+   +
    |       |   |     G |
    +---+---+---+---+---+
