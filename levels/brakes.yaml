format: 1
title:
  en: Brakes
  de: Bremsen
note:
  en: 'Bumping does no harm: a wall holds one back while the other walks on.'
  de: 'Anstoßen schadet nicht: Eine Wand hält einen auf, der andere läuft weiter.'
mazes:
  - |
    +---+---+---+---+
    | S |   |       |
    +   +   +   +   +
    |           |   |
    +---+---+---+   +
    |             G |
    +---+---+---+---+
  - |
    +---+---+---+---+
    | S |           |
    +   +---+---+   +
    |       |       |
    +---+   +   +   +
    |           | G |
    +---+---+---+---+
