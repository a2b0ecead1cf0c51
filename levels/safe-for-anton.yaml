format: 1
title:
  en: Safe for Anton
  de: Sicher für Anton
note:
  en: A step that is safe for one may drop the other. Watch both.
  de: Was für den einen sicher ist, lässt den anderen fallen. Achte auf beide.
mazes:
  - |
    +---+---+---+---+
    | S           O |
    +---+   +   +   +
    |       | O     |
    +   +---+   +---+
    |       |       |
    +   +   +   +   +
    |   |       | G |
    +---+---+---+---+
  - |
    +---+---+---+---+
    | S             |
    +   +---+   +---+
    |         O     |
    +   +---+---+   +
    |               |
    +   +   +---+   +
    |       | O | G |
    +---+---+---+---+
