format: 1
title:
  en: Face to face
  de: Gegenüber
note:
  en: 'Here nobody waits: both must stand on their flags at the same moment.'
  de: 'Hier wartet niemand: Beide müssen im selben Moment auf ihren Fahnen stehen.'
hint:
  en: Go past the flag, until the border has held one walker back. Then come back together.
  de: Lauf an der Fahne vorbei, bis der Rand eine Figur aufgehalten hat. Dann geht es gemeinsam zurück.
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
