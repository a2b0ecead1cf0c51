format: 1
title:
  en: After you
  de: Nach dir
note:
  en: Whoever is on the flag stays there. Who should arrive first?
  de: Wer auf der Fahne steht, bleibt dort. Wer sollte zuerst ankommen?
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
