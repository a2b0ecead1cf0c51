format: 1
title:
  en: Three friends
  de: Drei Freunde
note:
  en: Carl joins in. One key still moves them all.
  de: Carl macht mit. Eine Taste bewegt weiterhin alle.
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
