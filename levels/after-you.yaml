format: 1
title:
  en: After you
  de: Nach dir
note:
  en: Whoever is on the flag stays there. Who should arrive first?
  de: Wer auf der Fahne steht, bleibt dort. Wer sollte zuerst ankommen?
hint:
  en: Bea goes first. Her moves already take Anton to the end of his top corridor.
  de: Bea geht zuerst. Ihre Züge bringen Anton schon ans Ende seines oberen Gangs.
mazes:
  - |
    +---+---+---+---+
    | S             |
    +---+---+---+   +
    |       |   |   |
    +   +---+   +   +
    |   |           |
    +   +   +---+---+
    |             G |
    +---+---+---+---+
  - |
    +---+---+---+---+
    | S             |
    +   +---+---+---+
    |   |           |
    +   +   +---+   +
    |       |   |   |
    +   +---+   +   +
    |       |     G |
    +---+---+---+---+
