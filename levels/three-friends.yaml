format: 1
title:
  en: Three friends
  de: Drei Freunde
note:
  en: Carl joins in. One key still moves them all.
  de: Carl macht mit. Eine Taste bewegt weiterhin alle.
hint:
  en: Anton has the longest way, yet he arrives first. Bea and Carl have to step back for that.
  de: Anton hat den längsten Weg und kommt doch zuerst an. Bea und Carl müssen dafür einmal zurück.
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
