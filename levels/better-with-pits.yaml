format: 1
title:
  en: Potholes
  de: Schlaglöcher
hint:
  en: 'A pit can be a brake: it keeps Bea at her start while Anton walks down.'
  de: 'Auch eine Grube kann bremsen: Sie hält Bea am Start, während Anton nach unten geht.'
mazes:
  - |
    +---+---+---+---+---+
    | S         |       |
    +   +   +   +---+   +
    |   |       |       |
    +   +   +---+   +   +
    |   |     O |   |   |
    +   +---+   +   +   +
    |               | G |
    +---+---+---+---+---+
  - |
    +---+---+---+---+---+
    | S                 |
    +   +   +   +   +   +
    | O     |   |   |   |
    +   +   +---+---+   +
    |       |   |   |   |
    +---+---+   +   +   +
    |                 G |
    +---+---+---+---+---+
