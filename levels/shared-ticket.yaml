format: 1
title:
  en: Shared ticket
  de: Gemeinsame Fahrkarte
hint:
  en: The one jump must serve both. A fall can help to line them up for it.
  de: Der eine Sprung muss beiden nützen. Ein Sturz kann helfen, sie dafür aufzustellen.
rules:
  jumps: 1
mazes:
  - |
    +---+---+---+---+---+
    | S         |       |
    +   +   +   +   +   +
    |   | O           O |
    +   +   +---+   +   +
    | O |       |   |   |
    +---+   +   +---+   +
    |                 G |
    +---+---+---+---+---+
  - |
    +---+---+---+---+---+
    | S     | O         |
    +   +   +   +   +   +
    |   |   |       |   |
    +---+   +   +   +   +
    |       | O |   |   |
    +---+   +   +   +   +
    |       |   | O   G |
    +---+---+---+---+---+
