format: 1
title:
  en: Small and large
  de: Klein und groß
hint:
  en: Bea can spare just one move. Where does a bump of hers help Anton most?
  de: Bea hat nur einen Zug übrig. Wo hilft es Anton am meisten, wenn sie anstößt?
mazes:
  - |
    +---+---+---+
    | S         |
    +   +---+   +
    |       |   |
    +   +---+   +
    |   |     G |
    +---+---+---+
  - |
    +---+---+---+---+---+---+---+
    | S     |               |   |
    +   +---+   +---+   +   +   +
    |   |       |       |       |
    +   +---+---+   +---+   +   +
    |               |       |   |
    +---+   +---+---+   +---+   +
    |   |   |           |       |
    +   +---+   +---+---+   +---+
    |                         G |
    +---+---+---+---+---+---+---+
