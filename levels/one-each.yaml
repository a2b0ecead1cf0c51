format: 1
title:
  en: One each
  de: Für jeden einen
hint:
  en: The first jump serves both. Later Anton falls on purpose and takes the second from his start.
  de: Der erste Sprung nützt beiden. Später stürzt Anton absichtlich und springt dann vom Start aus.
rules:
  jumps: 2
mazes:
  - |
    +---+---+---+---+---+
    | S |       | O     |
    +   +   +   +   +   +
    |   | O |       |   |
    +   +---+---+   +   +
    |   |       |       |
    +---+   +   +   +   +
    |           |   |   |
    +   +   +   +   +   +
    |   | O       O | G |
    +---+---+---+---+---+
  - |
    +---+---+---+---+---+
    | S           O | O |
    +---+   +---+---+---+
    |     O             |
    +---+   +---+---+   +
    |           |   |   |
    +   +   +   +   +   +
    |     O |   |       |
    +   +   +   +   +---+
    |   |   |   |   | G |
    +---+---+---+---+---+
