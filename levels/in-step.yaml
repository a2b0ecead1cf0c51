format: 1
title:
  en: In step
  de: Im Gleichschritt
hint:
  en: Without a fall they never arrive together. Who is too early?
  de: Ohne Sturz kommen sie nie zugleich an. Wer ist zu früh dran?
rules:
  goal: move
mazes:
  - |
    +---+---+---+---+
    | S     |       |
    +   +   +   +   +
    | O |       |   |
    +   +   +---+   +
    |       |       |
    +---+   +   +---+
    |       |     G |
    +---+---+---+---+
  - |
    +---+---+---+---+
    | S   O |       |
    +   +---+   +---+
    |       |       |
    +   +   +   +   +
    |       |   |   |
    +   +---+   +   +
    |           | G |
    +---+---+---+---+
