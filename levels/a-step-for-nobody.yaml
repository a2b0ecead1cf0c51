format: 1
title:
  en: A step for nobody
  de: Ein Schritt für niemanden
note:
  en: One of the best moves here brings neither of them closer.
  de: Einer der besten Züge bringt hier keinen der beiden näher ans Ziel.
hint:
  en: Anton steps back once, so that Bea's next step down does not take him past his turning.
  de: Anton geht einmal zurück, damit er bei Beas nächstem Schritt seine Abzweigung nicht verpasst.
mazes:
  - |
    +---+---+---+---+---+
    | S                 |
    +---+   +---+   +   +
    |   |           |   |
    +   +---+   +   +---+
    |           |   |   |
    +   +---+   +---+   +
    |   |   |           |
    +   +   +---+---+---+
    |                 G |
    +---+---+---+---+---+
  - |
    +---+---+---+---+---+
    | S     |           |
    +---+   +   +   +---+
    |   |       |       |
    +   +---+   +---+   +
    |   |           |   |
    +   +---+---+   +   +
    |               |   |
    +   +   +---+---+   +
    |   |             G |
    +---+---+---+---+---+
