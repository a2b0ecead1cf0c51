format: 1
title:
  en: Class trip
  de: Klassenfahrt
note:
  en: Eight walkers. Leave nobody behind.
  de: Acht Figuren. Lass niemanden zurück.
hint:
  en: Split the class into two groups whose ways are alike.
  de: Teile die Klasse in zwei Gruppen mit ähnlichen Wegen.
mazes:
  - |
    +---+---+---+
    | S         |
    +   +---+---+
    |           |
    +   +   +   +
    |       | G |
    +---+---+---+
  - |
    +---+---+---+
    | S |       |
    +   +   +---+
    |       |   |
    +---+   +   +
    |         G |
    +---+---+---+
  - |
    +---+---+---+
    | S |       |
    +   +   +   +
    |       |   |
    +---+---+   +
    |   |     G |
    +---+---+---+
  - |
    +---+---+---+
    | S         |
    +   +   +   +
    |   |   |   |
    +   +   +   +
    |   |   | G |
    +---+---+---+
  - |
    +---+---+---+
    | S         |
    +---+   +---+
    |           |
    +   +---+---+
    |         G |
    +---+---+---+
  - |
    +---+---+---+
    | S |       |
    +   +   +   +
    |       |   |
    +---+   +   +
    |       | G |
    +---+---+---+
  - |
    +---+---+---+
    | S     |   |
    +   +   +   +
    |   |   |   |
    +   +   +   +
    |         G |
    +---+---+---+
  - |
    +---+---+---+
    | S     |   |
    +   +   +   +
    |   |       |
    +   +---+---+
    |         G |
    +---+---+---+
