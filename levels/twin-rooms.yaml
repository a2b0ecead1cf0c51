format: 1
title:
  en: Twin rooms
  de: Zwillingszimmer
hint:
  en: A nook can keep one walker safe while the other travels. What is the quickest way out of it?
  de: Eine Nische schützt eine Figur, während die andere läuft. Wie kommt man am schnellsten wieder heraus?
mazes:
  - |
    +---+---+---+---+
    |   | G         |
    +   +---+   +   +
    |   |     O     |
    +   +   +   +   +
    |     S         |
    +---+---+---+---+
  - |
    +---+---+---+---+
    |         G |   |
    +   +   +---+   +
    |     O     |   |
    +   +   +   +   +
    |         S     |
    +---+---+---+---+
