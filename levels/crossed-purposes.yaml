format: 1
title:
  en: Crossed purposes
  de: Gegenverkehr
hint:
  en: Bea's way takes Anton where he does not want to be. A fall can undo that.
  de: Beas Weg bringt Anton dorthin, wo er nicht hinwill. Ein Sturz macht das rückgängig.
mazes:
  - |
    +---+---+---+---+---+
    | S   O             |
    +   +   +   +---+   +
    |               |   |
    +   +   +---+---+   +
    |       |           |
    +   +   +   +---+---+
    |   |   |         G |
    +---+---+---+---+---+
  - |
    +---+---+---+---+---+
    | S     |           |
    +   +---+   +---+   +
    |     O |     O     |
    +   +---+   +   +   +
    |   | O     |       |
    +   +   +   +   +---+
    |           |     G |
    +---+---+---+---+---+
