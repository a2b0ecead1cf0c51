format: 1
title:
  en: The roundabout
  de: Der Kreisverkehr
hint:
  en: Neither jump is for one walker alone. Where does a jump serve both?
  de: Kein Sprung ist für eine Figur allein. Wo nützt ein Sprung beiden?
rules:
  jumps: 2
mazes:
  - |
    +---+---+---+---+---+---+
    | S |                   |
    +   +   +---+   +   +   +
    |     O |     O         |
    +   +---+   +   +---+   +
    | O     |             O |
    +   +   +   +---+---+   +
    |   |   |               |
    +   +   +   +   +   +---+
    |   |       |   |     G |
    +---+---+---+---+---+---+
  - |
    +---+---+---+---+---+---+
    | S |       | O   O |   |
    +   +---+   +   +   +   +
    | O |                   |
    +---+---+---+---+   +   +
    |           |           |
    +   +   +   +   +---+---+
    |       |   |           |
    +---+---+   +---+---+---+
    |               | O | G |
    +---+---+---+---+---+---+
