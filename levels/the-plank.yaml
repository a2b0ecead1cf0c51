format: 1
title:
  en: The plank
  de: Die Planke
hint:
  en: The border alone cannot put Anton ahead of Bea. A fall can.
  de: Der Rand allein bringt Anton nicht vor Bea. Ein Sturz schon.
rules:
  goal: move
mazes:
  - |
    +---+---+---+---+---+
    | O           S   G |
    +---+---+---+---+---+
  - |
    +---+---+---+---+---+
    |             G   S |
    +---+---+---+---+---+
