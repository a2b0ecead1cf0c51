format: 1
title:
  en: Mind the pit
  de: Vorsicht, Grube
note:
  en: A pit sends whoever steps on it back to the start.
  de: Wer in eine Grube tritt, steht wieder am Start.
mazes:
  - |
    +---+---+---+---+
    | S             |
    +---+---+   +   +
    |       | O     |
    +   +   +---+   +
    |   |         G |
    +---+---+---+---+
  - |
    +---+---+---+---+
    | S             |
    +---+   +---+   +
    |       |   | O |
    +   +---+   +   +
    |             G |
    +---+---+---+---+
