format: 1
title:
  en: The pit between
  de: Die Grube dazwischen
hint:
  en: Both must go round the pit, in opposite directions. The border holds one while the other passes.
  de: Beide müssen um die Grube herum, in Gegenrichtung. Der Rand hält eine Figur, während die andere
    vorbeigeht.
mazes:
  - |
    +---+---+---+---+
    |               |
    +   +   +   +   +
    |               |
    +   +   +   +   +
    | S   O   G     |
    +---+---+---+---+
  - |
    +---+---+---+---+
    |               |
    +   +   +   +   +
    |               |
    +   +   +   +   +
    | G   O   S     |
    +---+---+---+---+
