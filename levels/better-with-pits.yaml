format: 1
title:
  en: Potholes
  de: Schlaglöcher
hint:
  en: Without its pits this level would take longer. What can a pit do that a wall does elsewhere?
  de: Ohne Gruben würde dieses Level länger dauern. Was kann eine Grube, das sonst eine Wand tut?
mazes:
  - |
    +---+---+---+---+---+
    | S         |       |
    +   +   +   +---+   +
    |   |       |       |
    +   +   +---+   +   +
    |   |     O |   |   |
    +   +---+   +   +   +
    |               | G |
    +---+---+---+---+---+
  - |
    +---+---+---+---+---+
    | S                 |
    +   +   +   +   +   +
    | O     |   |   |   |
    +   +   +---+---+   +
    |       |   |   |   |
    +---+---+   +   +   +
    |                 G |
    +---+---+---+---+---+
