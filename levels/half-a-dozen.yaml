format: 1
title:
  en: Half a dozen
  de: Ein halbes Dutzend
note:
  en: Look for moves that suit many at once.
  de: Suche Züge, die vielen zugleich nützen.
hint:
  en: First bring Emil and Fiona home. The other four then turn left together.
  de: Bring zuerst Emil und Fiona ins Ziel. Die anderen vier biegen dann gemeinsam nach links ab.
mazes:
  - |
    +---+---+---+
    | S         |
    +---+---+   +
    |   |       |
    +   +   +---+
    |         G |
    +---+---+---+
  - |
    +---+---+---+
    | S |       |
    +   +---+   +
    |           |
    +   +---+---+
    |         G |
    +---+---+---+
  - |
    +---+---+---+
    | S         |
    +---+---+   +
    |           |
    +   +---+---+
    |         G |
    +---+---+---+
  - |
    +---+---+---+
    | S         |
    +   +---+---+
    |       |   |
    +   +---+   +
    |         G |
    +---+---+---+
  - |
    +---+---+---+
    | S |       |
    +   +   +   +
    |       |   |
    +   +   +   +
    |       | G |
    +---+---+---+
  - |
    +---+---+---+
    | S         |
    +   +---+   +
    |   |       |
    +---+   +   +
    |       | G |
    +---+---+---+
