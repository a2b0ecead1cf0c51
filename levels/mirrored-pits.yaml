format: 1
title:
  en: Mirrored pits
  de: Gespiegelte Gruben
hint:
  en: The wall can only hold one of them if they are in different rows. What can part them?
  de: Die Wand hilft erst, wenn sie in verschiedenen Zeilen stehen. Was kann sie trennen?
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
