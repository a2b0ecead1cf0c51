format: 1
title:
  en: The plank
  de: Die Planke
hint:
  en: Anton has to get to the right of Bea. The border cannot do that, but a fall can.
  de: Anton muss weiter rechts stehen als Bea. Der Rand schafft das nicht, ein Sturz schon.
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
