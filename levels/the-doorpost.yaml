format: 1
title:
  en: The doorpost
  de: Der Türpfosten
hint:
  en: Bea must get to the other side of Anton. Her wall can hold her while he passes, but only from behind.
  de: Bea muss auf Antons andere Seite. Ihre Wand hält sie fest, während er vorbeigeht, aber nur von hinten.
rules:
  goal: move
mazes:
  - |
    +---+---+---+
    |           |
    +   +   +   +
    | G   S     |
    +---+---+---+
  - |
    +---+---+---+
    |           |
    +   +   +   +
    | S   G |   |
    +---+---+---+
