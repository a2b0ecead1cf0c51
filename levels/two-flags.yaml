format: 1
title:
  en: One room, two flags
  de: Ein Raum, zwei Fahnen
hint:
  en: The start is close to both flags. What is the quickest way back to it?
  de: Der Start liegt nah an beiden Fahnen. Wie kommt man am schnellsten dorthin zurück?
mazes:
  - |
    +---+---+---+---+---+
    |     S           G |
    +   +   +   +   +   +
    |     O             |
    +   +   +   +   +   +
    |                   |
    +---+---+---+---+---+
  - |
    +---+---+---+---+---+
    |     S             |
    +   +   +   +   +   +
    |     O             |
    +   +   +   +   +   +
    | G                 |
    +---+---+---+---+---+
