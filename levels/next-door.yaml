format: 1
title:
  en: Next door
  de: Gleich nebenan
note:
  en: The last level of the path. It needs no new rule.
  de: Das letzte Level des Wegs. Es braucht keine neue Regel.
hint:
  en: Anton needs a lead that only Bea's pit can give. But how does she get there without him?
  de: Anton braucht einen Vorsprung, den nur Beas Grube bringt. Aber wie kommt sie ohne ihn dorthin?
mazes:
  - |
    +---+---+---+---+
    |               |
    +   +   +   +   +
    |     O         |
    +   +   +   +   +
    |         O |   |
    +   +   +   +   +
    | O   G |     S |
    +---+---+---+---+
  - |
    +---+---+---+---+
    |               |
    +   +   +   +   +
    |               |
    +   +   +   +   +
    |     O     |   |
    +   +   +   +   +
    |     G |     S |
    +---+---+---+---+
