format: 1
title:
  en: Three friends
  de: Drei Freunde
note:
  en: Carl joins in. One key still moves them all.
  de: Carl macht mit. Eine Taste bewegt weiterhin alle.
hint:
  en: Who has the least choice of way? The others can make up for a step back.
  de: Wer hat beim Weg die kleinste Wahl? Die anderen holen einen Rückschritt wieder auf.
mazes:
  - |
    +---+---+---+
    | S         |
    +---+   +---+
    |       |   |
    +   +---+   +
    |         G |
    +---+---+---+
  - |
    +---+---+---+
    | S         |
    +---+   +---+
    |   |       |
    +   +   +   +
    |       | G |
    +---+---+---+
  - |
    +---+---+---+
    | S         |
    +   +   +   +
    |   |   |   |
    +---+   +   +
    |       | G |
    +---+---+---+
