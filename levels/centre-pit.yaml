format: 1
title:
  en: Pit in the centre
  de: Grube in der Mitte
note:
  en: 'The flags are back: whoever reaches theirs waits there.'
  de: 'Die Fahnen sind zurück: Wer seine erreicht, wartet dort.'
hint:
  en: Walking is not the only way back from a wrong corner.
  de: Aus einer falschen Ecke kommt man nicht nur zu Fuß zurück.
mazes:
  - |
    +---+---+---+
    | S         |
    +   +   +   +
    |     O     |
    +   +   +   +
    |       | G |
    +---+---+---+
  - |
    +---+---+---+
    | S         |
    +   +   +   +
    |     O     |
    +   +   +---+
    |         G |
    +---+---+---+
