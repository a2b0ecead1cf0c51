format: 1
title:
  en: One pit
  de: Eine Grube
note:
  en: Whoever steps into a pit goes back to their start.
  de: Wer in eine Grube tritt, muss zurück zum Start.
hint:
  en: Only Bea has a pit, but it decides the way for both.
  de: Nur Bea hat eine Grube, aber sie bestimmt den Weg für beide.
mazes:
  - |
    +---+---+---+
    | S       G |
    +   +   +   +
    |       |   |
    +---+---+---+
  - |
    +---+---+---+
    | S   O   G |
    +   +   +   +
    |           |
    +---+---+---+
