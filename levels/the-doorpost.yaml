format: 1
title:
  en: The doorpost
  de: Der Türpfosten
hint:
  en: They have to change sides, and only Bea's wall can do that. A wall has two faces.
  de: Sie müssen die Seiten tauschen, und das schafft nur Beas Wand. Eine Wand hat zwei Seiten.
rules:
  goal: move
mazes:
  - |
    +---+---+---+
    |           |
    +   +   +   +
    | G   S     |
    +---+---+---+
  - |
    +---+---+---+
    |           |
    +   +   +   +
    | S   G |   |
    +---+---+---+
