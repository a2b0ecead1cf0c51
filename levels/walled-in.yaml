format: 1
title:
  en: Walled in
  de: Eingemauert
hint:
  en: Anton has little choice of where to jump. How can Bea get ready while he stays there?
  de: Anton hat kaum eine Wahl, wo er springt. Wie kommt Bea in Stellung, während er dort bleibt?
rules:
  jumps: 1
mazes:
  - |
    +---+---+---+---+---+
    | S   O             |
    +---+   +   +---+   +
    |       |       |   |
    +   +---+---+---+   +
    |           |       |
    +---+   +---+   +   +
    |               | G |
    +---+---+---+---+---+
  - |
    +---+---+---+---+---+
    | S |           |   |
    +   +   +   +   +   +
    |   |       | O     |
    +---+   +   +   +   +
    |       |           |
    +---+---+---+   +   +
    |           |   | G |
    +---+---+---+---+---+
