format: 1
title:
  en: Mind the pit
  de: Vorsicht, Grube
note:
  en: Whoever steps into a pit goes back to their start.
  de: Wer in eine Grube tritt, muss zurück zum Start.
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
