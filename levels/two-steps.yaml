format: 1
title:
  en: Two steps from home
  de: Zwei Schritte vom Ziel
hint:
  en: Being nearly home is no reason to arrive first. Whose way can the other share?
  de: Wer fast im Ziel ist, muss nicht zuerst ankommen. Wessen Weg können beide gehen?
mazes:
  - |
    +---+---+---+---+
    |   |           |
    +   +   +   +   +
    | G             |
    +   +   +   +   +
    |     S         |
    +---+---+---+---+
  - |
    +---+---+---+---+
    |               |
    +   +   +   +   +
    | G   O   O     |
    +---+   +   +   +
    |     S         |
    +---+---+---+---+
