format: 1
title:
  en: Changing places
  de: Platztausch
hint:
  en: The border only brings them together. Each of the two walls has a job of its own.
  de: Der Rand bringt sie nur zusammen. Jede der beiden Wände hat ihre eigene Aufgabe.
rules:
  goal: move
mazes:
  - |
    +---+---+---+---+
    |               |
    +   +   +   +   +
    | G   S         |
    +   +   +   +   +
    |               |
    +   +   +---+   +
    |       |       |
    +---+---+---+---+
  - |
    +---+---+---+---+
    |               |
    +   +   +   +   +
    | S   G         |
    +   +   +   +   +
    |               |
    +   +   +---+   +
    |       |       |
    +---+---+---+---+
