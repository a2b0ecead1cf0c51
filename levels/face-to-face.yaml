format: 1
title:
  en: Face to face
  de: Gegenüber
note:
  en: 'Nobody waits on a chequered tile: all must stand on theirs at the same moment.'
  de: 'Auf einem Karofeld wartet niemand: Alle müssen gleichzeitig auf ihrem stehen.'
hint:
  en: Only the border can change the gap between them, even if that means passing a goal.
  de: Nur der Rand kann ihren Abstand ändern, auch wenn es dafür an einem Ziel vorbeigeht.
rules:
  goal: move
mazes:
  - |
    +---+---+---+
    |     G   S |
    +   +   +   +
    |           |
    +---+---+---+
  - |
    +---+---+---+
    | S   G     |
    +   +   +   +
    |           |
    +---+---+---+
