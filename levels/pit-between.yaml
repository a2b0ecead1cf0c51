format: 1
title:
  en: The pit between
  de: Die Grube dazwischen
hint:
  en: They must go round in opposite directions. Can one's detour be half of the other's?
  de: Sie müssen in Gegenrichtung um die Grube. Kann der eine Umweg schon ein Stück des anderen sein?
mazes:
  - |
    +---+---+---+---+
    |               |
    +   +   +   +   +
    |               |
    +   +   +   +   +
    | S   O   G     |
    +---+---+---+---+
  - |
    +---+---+---+---+
    |               |
    +   +   +   +   +
    |               |
    +   +   +   +   +
    | G   O   S     |
    +---+---+---+---+
