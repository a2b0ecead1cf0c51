format: 1
title:
  en: One room, two flags
  de: Ein Raum, zwei Fahnen
hint:
  en: The start is close to both flags, and a fall is the quickest way back to it.
  de: Der Start liegt nah an beiden Fahnen, und ein Sturz ist der schnellste Weg dorthin.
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
