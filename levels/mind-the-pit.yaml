format: 1
title:
  en: Mind the pit
  de: Vorsicht, Grube
note:
  en: Whoever steps into a pit goes back to their start.
  de: Wer in eine Grube tritt, muss zurück zum Start.
hint:
  en: Take Bea round by the bottom left first. Meanwhile Anton is safe in his top row.
  de: Führe zuerst Bea links unten herum. Anton ist so lange in der oberen Reihe sicher.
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
