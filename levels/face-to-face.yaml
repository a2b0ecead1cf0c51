format: 1
title:
  en: Face to face
  de: Gegenüber
note:
  en: 'Nobody waits on a chequered tile: all must stand on theirs at the same moment.'
  de: 'Auf einem Karofeld wartet niemand: Alle müssen gleichzeitig auf ihrem stehen.'
hint:
  en: Go past the goal, until the border has held one walker back. Then come back together.
  de: Lauf am Ziel vorbei, bis der Rand eine Figur aufgehalten hat. Dann geht es gemeinsam zurück.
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
