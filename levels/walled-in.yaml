format: 1
title:
  en: Walled in
  de: Eingemauert
note:
  en: Both need the one jump, so both must be ready for it.
  de: Beide brauchen den einen Sprung, also müssen beide dafür bereitstehen.
hint:
  en: Anton has to jump straight from his start. First bring Bea up to a wall of her own.
  de: Anton muss direkt vom Start springen. Bring vorher auch Bea an die passende Wand.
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
