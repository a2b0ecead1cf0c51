format: 1
title:
  en: One each
  de: Für jeden einen
hint:
  en: A jump is most useful near Anton's start, and a fall leads back there.
  de: Nah an Antons Start nützt ein Sprung besonders, und ein Sturz führt dorthin zurück.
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
