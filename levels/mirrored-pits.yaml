format: 1
title:
  en: Mirrored pits
  de: Gespiegelte Gruben
hint:
  en: A fall parts them, and the wall at the top then holds one while the other passes.
  de: Ein Sturz trennt sie. Dann hält die Wand oben eine Figur fest, während die andere vorbeizieht.
rules:
  goal: move
mazes:
  - |
    +---+---+---+---+
    |       |       |
    +   +   +   +   +
    |     G   S     |
    +   +   +   +   +
    |         O     |
    +---+---+---+---+
  - |
    +---+---+---+---+
    |       |       |
    +   +   +   +   +
    |     S   G     |
    +   +   +   +   +
    |     O         |
    +---+---+---+---+
