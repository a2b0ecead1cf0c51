format: 1
title:
  en: Brakes
  de: Bremsen
note:
  en: 'Bumping does no harm: a wall holds one back while the other walks on.'
  de: 'Anstoßen schadet nicht: Eine Wand hält einen auf, der andere läuft weiter.'
hint:
  en: Follow Bea's winding way. Where she goes one further down, a wall holds Anton back.
  de: Folge Beas Schlangenlinie. Wo sie ein Feld tiefer geht, hält eine Wand Anton zurück.
rules: {jumps: 1}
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
