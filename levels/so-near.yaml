format: 1
title:
  en: So near
  de: So nah
note:
  en: Anton is much closer to his flag.
  de: Anton ist viel näher an seiner Fahne.
hint:
  en: The nearer one need not arrive first. Whose way also helps the other along?
  de: Wer näher ist, muss nicht zuerst ankommen. Wessen Weg bringt auch die andere Figur voran?
mazes:
  - |
    +---+---+---+---+---+
    | S         |       |
    +---+---+   +   +   +
    |               |   |
    +---+---+---+   +   +
    |               |   |
    +   +   +---+   +---+
    |   |             G |
    +---+---+---+---+---+
  - |
    +---+---+---+---+---+
    | S     |       |   |
    +---+   +   +   +   +
    |       |   |       |
    +   +---+   +---+   +
    |           |       |
    +   +   +   +---+   +
    |       |   |     G |
    +---+---+---+---+---+
