format: 1
title:
  en: Changing places
  de: Platztausch
hint:
  en: The border only brings them together. Part their rows at one wall, and let one overtake at the other.
  de: Der Rand bringt sie nur zusammen. Trenne ihre Zeilen an der einen Wand, und überhole an der anderen.
rules:
  goal: move
mazes:
  - |
    +---+---+---+---+
    |               |
    +   +   +   +   +
    | G   S         |
    +   +   +   +   +
    |               |
    +   +   +---+   +
    |       |       |
    +---+---+---+---+
  - |
    +---+---+---+---+
    |               |
    +   +   +   +   +
    | S   G         |
    +   +   +   +   +
    |               |
    +   +   +---+   +
    |       |       |
    +---+---+---+---+
