format: 1
title:
  en: Crosswise
  de: Längs und quer
hint:
  en: While one falls, the other gains a step. Each of them needs that favour.
  de: Wenn eine Figur stürzt, gewinnt die andere einen Schritt. Diesen Gefallen brauchen beide.
mazes:
  - |
    +---+---+---+---+
    | S   O         |
    +   +   +   +   +
    |               |
    +   +   +   +   +
    |     O   G     |
    +   +   +   +   +
    |               |
    +---+---+---+---+
  - |
    +---+---+---+---+
    | S             |
    +   +   +   +   +
    | O       O     |
    +   +   +   +   +
    |         G     |
    +   +   +   +   +
    |               |
    +---+---+---+---+
