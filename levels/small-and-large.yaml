format: 1
title:
  en: Small and large
  de: Klein und groß
note:
  en: Bea can spare just one move to get Anton home.
  de: Bea hat nur einen Zug übrig, um Anton ans Ziel zu bringen.
hint:
  en: Follow Bea's way. Her one spare move is a bump that takes Anton back to his top row.
  de: Folge Beas Weg. Einmal stößt sie absichtlich an, damit Anton wieder ganz nach oben kommt.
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
