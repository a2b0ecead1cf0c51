format: 1
title:
  en: Shared ticket
  de: Gemeinsame Fahrkarte
hint:
  en: The one jump must serve both. Anton falls once, then walks far ahead while Bea hangs back.
  de: Der Sprung muss beiden nützen. Anton stürzt einmal und läuft dann weit voraus, Bea bleibt zurück.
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
