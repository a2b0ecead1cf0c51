format: 1
title:
  en: Mirror image
  de: Spiegelbild
hint:
  en: What helps one hinders the other, but only until one of them is home.
  de: Was der einen Figur hilft, schadet der anderen, aber nur, bis eine im Ziel ist.
mazes:
  - |
    +---+---+---+
    |     G |   |
    +   +---+   +
    |     S     |
    +   +   +   +
    |           |
    +---+---+---+
  - |
    +---+---+---+
    |   | G     |
    +   +---+   +
    |     S     |
    +   +   +   +
    |           |
    +---+---+---+
