format: 1
title:
  en: Pit in the centre
  de: Grube in der Mitte
hint:
  en: 'Whoever ends up in the wrong corner need not walk back: the pit leads to the start.'
  de: 'Wer in der falschen Ecke landet, muss nicht zurücklaufen: Die Grube führt zum Start.'
mazes:
  - |
    +---+---+---+
    | S         |
    +   +   +   +
    |     O     |
    +   +   +   +
    |       | G |
    +---+---+---+
  - |
    +---+---+---+
    | S         |
    +   +   +   +
    |     O     |
    +   +   +---+
    |         G |
    +---+---+---+
