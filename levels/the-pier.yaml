format: 1
title:
  en: The pier
  de: Der Steg
note:
  en: Whoever steps into a pit goes back to their start.
  de: Wer in eine Grube tritt, kommt zurück an den Start.
hint:
  en: Keep walking. Each fall begins a new lap, and their laps differ in length.
  de: Lauf einfach weiter. Mit jedem Sturz beginnt eine neue Runde, und die Runden sind verschieden lang.
rules:
  goal: move
mazes:
  - |
    +---+---+---+---+---+
    | S   G           O |
    +---+---+---+---+---+
  - |
    +---+---+---+---+---+
    |     S       G   O |
    +---+---+---+---+---+
