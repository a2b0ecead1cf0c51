format: 1
title:
  en: Walled in
  de: Eingemauert
note:
  en: Both need the one jump, so both must be ready for it.
  de: Beide brauchen den einen Sprung, also müssen beide dafür bereitstehen.
rules:
  jumps: 1
mazes:
  - |
    +---+---+---+---+---+
    | S   O             |
    +---+   +   +---+   +
    |       |       |   |
    +   +---+---+---+   +
    |           |       |
    +---+   +---+   +   +
    |               | G |
    +---+---+---+---+---+
  - |
    +---+---+---+---+---+
    | S |           |   |
    +   +   +   +   +   +
    |   |       | O     |
    +---+   +   +   +   +
    |       |           |
    +---+---+---+   +   +
    |           |   | G |
    +---+---+---+---+---+
