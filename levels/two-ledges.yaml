format: 1
title:
  en: Two ledges
  de: Zwei Kanten
hint:
  en: A wall only changes their order if it stops one and not the other.
  de: Eine Wand ändert die Reihenfolge nur, wenn sie eine Figur aufhält und die andere nicht.
rules:
  jumps: 1
  goal: move
mazes:
  - |
    +---+---+---+
    |   |       |
    +   +   +   +
    |     G   S |
    +   +   +---+
    |           |
    +---+---+---+
  - |
    +---+---+---+
    |   |       |
    +   +   +   +
    |     S   G |
    +   +   +---+
    |           |
    +---+---+---+
