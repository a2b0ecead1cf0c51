format: 1
title:
  en: The shelter
  de: Der Unterstand
hint:
  en: The shelter is no use from inside. Let its roof hold Bea back, and then its side.
  de: Von innen nützt der Unterstand nichts. Lass erst sein Dach Bea aufhalten, dann seine Seite.
rules:
  goal: move
mazes:
  - |
    +---+---+---+
    |           |
    +---+   +   +
    |   |       |
    +   +   +   +
    | G   S     |
    +---+---+---+
  - |
    +---+---+---+
    |           |
    +---+   +   +
    |   |       |
    +   +   +   +
    | S   G     |
    +---+---+---+
