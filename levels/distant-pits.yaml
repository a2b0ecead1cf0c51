format: 1
title:
  en: Distant pits
  de: Ferne Gruben
hint:
  en: The pits look out of the way, but nothing else lets one overtake the other.
  de: Die Gruben scheinen abseits zu liegen, aber nur mit ihnen kann eine Figur die andere überholen.
rules:
  goal: move
mazes:
  - |
    +---+---+---+---+---+
    |     O             |
    +   +   +   +   +   +
    |                   |
    +   +   +   +   +   +
    |         S   G     |
    +---+---+---+---+---+
  - |
    +---+---+---+---+---+
    |             O     |
    +   +   +   +   +   +
    |                   |
    +   +   +   +   +   +
    |     G   S         |
    +---+---+---+---+---+
