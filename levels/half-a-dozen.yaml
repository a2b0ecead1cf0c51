format: 1
title:
  en: Half a dozen
  de: Ein halbes Dutzend
note:
  en: Six walkers, and still one key.
  de: Sechs Figuren, und weiterhin eine Taste.
hint:
  en: Look for moves that suit many at once. Whoever is home is one worry less.
  de: Suche Züge, die vielen zugleich nützen. Wer im Ziel ist, macht keine Sorgen mehr.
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
