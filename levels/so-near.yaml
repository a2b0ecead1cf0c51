format: 1
title:
  en: So near
  de: So nah
note:
  en: Anton is much closer to his flag. Should he really go first?
  de: Anton ist viel näher an seiner Fahne. Soll er wirklich zuerst gehen?
hint:
  en: Bea takes her shortest way and arrives first. That carries Anton almost to his flag.
  de: Bea nimmt ihren kürzesten Weg und kommt zuerst an. Das bringt Anton fast bis zur Fahne.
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
