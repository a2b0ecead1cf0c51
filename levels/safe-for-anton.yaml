format: 1
title:
  en: Safe for Anton
  de: Sicher für Anton
note:
  en: A step that is safe for one may drop the other. Watch both.
  de: Was für den einen sicher ist, lässt den anderen fallen. Achte auf beide.
hint:
  en: Before each step, look at the other maze. Straying costs less than falling.
  de: Schau vor jedem Schritt ins andere Labyrinth. Ein Abstecher kostet weniger als ein Sturz.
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
