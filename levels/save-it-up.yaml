format: 1
title:
  en: Save it up
  de: Gut aufheben
hint:
  en: The jump has to wait until both are ready. What can keep Anton back that long?
  de: Der Sprung muss warten, bis beide bereit sind. Was hält Anton so lange zurück?
rules:
  jumps: 1
mazes:
  - |
    +---+---+---+---+
    | S       O     |
    +   +---+   +   +
    | O |           |
    +   +---+   +---+
    |           | O |
    +   +---+---+   +
    |             G |
    +---+---+---+---+
  - |
    +---+---+---+---+
    | S             |
    +---+   +---+   +
    |   |   |       |
    +   +   +   +   +
    |   |   |   | O |
    +---+   +---+---+
    |       |     G |
    +---+---+---+---+
