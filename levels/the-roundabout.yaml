format: 1
title:
  en: The roundabout
  de: Der Kreisverkehr
hint:
  en: 'Each jump serves both: one at the very start, the other onto Bea''s flag.'
  de: 'Jeder Sprung nützt beiden: der eine gleich am Start, der andere auf Beas Fahne.'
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
