format: 1
title:
  en: The low road
  de: Der untere Weg
hint:
  en: Take Bea’s way first. When Anton is stuck, a fall gives him a fresh start.
  de: Nimm zuerst Beas Weg. Wenn Anton festsitzt, verschafft ihm ein Sturz einen Neustart.
mazes:
  - |
    +---+---+---+---+
    | S             |
    +   +   +   +   +
    |         O     |
    +   +   +   +   +
    |           | G |
    +---+---+---+---+
  - |
    +---+---+---+---+
    | S             |
    +   +   +---+---+
    |     O         |
    +   +   +   +   +
    |             G |
    +---+---+---+---+
