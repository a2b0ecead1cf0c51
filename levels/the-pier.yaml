format: 1
title:
  en: The pier
  de: Der Steg
note:
  en: 'Once more nobody waits: both must stand on their chequered tiles at the same moment.'
  de: 'Wieder wartet niemand: Beide müssen im selben Moment auf ihren Karofeldern stehen.'
hint:
  en: Each fall begins a new lap, and their laps differ in length.
  de: Mit jedem Sturz beginnt eine neue Runde, und die Runden sind verschieden lang.
rules:
  goal: move
mazes:
  - |
    +---+---+---+---+---+
    | S   G           O |
    +---+---+---+---+---+
  - |
    +---+---+---+---+---+
    |     S       G   O |
    +---+---+---+---+---+
