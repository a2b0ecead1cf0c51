format: 1
title:
  en: Brakes
  de: Bremsen
note:
  en: 'Bumping does no harm: a wall holds one back while the other walks on.'
  de: 'Anstoßen schadet nicht: Eine Wand hält einen auf, der andere läuft weiter.'
hint:
  en: One way is longer than the other. Where can a wall swallow the spare steps?
  de: Ein Weg ist länger als der andere. Wo kann eine Wand die übrigen Schritte schlucken?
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
