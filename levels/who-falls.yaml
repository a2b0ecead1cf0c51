format: 1
title:
  en: Thin ice
  de: Dünnes Eis
hint:
  en: Give Anton a head start along the top. Then Bea falls and starts afresh.
  de: Gib Anton oben einen Vorsprung. Dann stürzt Bea und fängt von vorn an.
mazes:
  - |
    +---+---+---+---+---+
    | S                 |
    +   +---+   +---+   +
    |       | O     |   |
    +---+---+   +   +   +
    |                   |
    +---+---+   +---+   +
    | O |     O     | G |
    +---+---+---+---+---+
  - |
    +---+---+---+---+---+
    | S         | O     |
    +---+   +   +---+   +
    |         O       O |
    +   +---+---+---+---+
    |       |           |
    +---+   +---+   +   +
    |                 G |
    +---+---+---+---+---+
