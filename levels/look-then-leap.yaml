format: 1
title:
  en: Look, then leap
  de: Erst schauen
note:
  en: A jump passes over walls, but not over pits.
  de: Ein Sprung führt über Wände, aber nicht über Gruben.
hint:
  en: Jumps need not be shared fairly. Who can get there on foot?
  de: Sprünge muss man nicht gerecht verteilen. Wer kommt auch zu Fuß ans Ziel?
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
