format: 1
title:
  en: First steps
  de: Erste Schritte
note:
  en: One arrow key moves everyone. Bring them all to their flags.
  de: Eine Pfeiltaste bewegt alle. Bring alle zu ihren Fahnen.
hint:
  en: Steer Bea along the edge. The walls keep Anton on his own way.
  de: Führe Bea am Rand entlang. Die Wände halten Anton auf seinem Weg.
mazes:
  - |
    +---+---+---+
    | S     |   |
    +---+   +   +
    |   |       |
    +   +   +---+
    |         G |
    +---+---+---+
  - |
    +---+---+---+
    | S         |
    +   +---+   +
    |       |   |
    +   +---+   +
    |       | G |
    +---+---+---+
