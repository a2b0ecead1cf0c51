format: 1
title:
  en: The cloister
  de: Der Kreuzgang
hint:
  en: Anton's first pit keeps him at the start while Bea runs along the top. She arrives first.
  de: Antons erste Grube hält ihn am Start, während Bea oben entlangläuft. Sie kommt zuerst an.
mazes:
  - |
    +---+---+---+---+---+---+
    | S   O             | O |
    +   +   +   +---+   +   +
    |       |       |       |
    +   +   +---+   +   +   +
    |   |       |   | O     |
    +   +   +---+   +---+   +
    |       |           |   |
    +   +   +   +---+---+   +
    |   |           |       |
    +   +   +---+---+   +   +
    | O         |       | G |
    +---+---+---+---+---+---+
  - |
    +---+---+---+---+---+---+
    | S                 |   |
    +---+---+---+   +   +   +
    |             O         |
    +   +---+   +   +---+   +
    |       |               |
    +---+   +   +   +   +   +
    | O |     O |   |   | O |
    +   +   +   +   +---+---+
    |       | O |       |   |
    +   +---+   +---+---+   +
    |                     G |
    +---+---+---+---+---+---+
