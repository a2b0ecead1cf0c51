format: 1
title:
  en: Look, then leap
  de: Erst schauen
note:
  en: A jump passes over walls, but not over pits.
  de: Ein Sprung führt über Wände, aber nicht über Gruben.
hint:
  en: Bea gets there on foot. Both jumps are for Anton, and both take him to the right.
  de: Bea kommt zu Fuß ans Ziel. Beide Sprünge sind für Anton, und beide bringen ihn nach rechts.
rules:
  jumps: 2
mazes:
  - |
    +---+---+---+---+---+
    | S |   |           |
    +   +---+   +   +   +
    |   | O |   |   |   |
    +   +---+   +   +   +
    |   |           |   |
    +   +---+   +   +   +
    |   |         O     |
    +   +   +   +---+   +
    |       |     O | G |
    +---+---+---+---+---+
  - |
    +---+---+---+---+---+
    | S     |       | O |
    +---+   +---+   +   +
    |           | O     |
    +   +---+---+---+   +
    |           |       |
    +   +   +   +---+   +
    |   | O |           |
    +   +---+   +   +---+
    |       |   |     G |
    +---+---+---+---+---+
