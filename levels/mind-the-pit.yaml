format: 1
title:
  en: Mind the pit
  de: Vorsicht, Grube
hint:
  en: One has to make a detour. Where can the other stay meanwhile without falling?
  de: Eine Figur muss einen Umweg machen. Wo kann die andere so lange bleiben, ohne zu stürzen?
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
