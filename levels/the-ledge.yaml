format: 1
title:
  en: The ledge
  de: Der Sims
hint:
  en: 'Bea has to fall: her pit keeps her at the start while Anton goes down. He arrives first.'
  de: 'Bea muss stürzen: Ihre Grube hält sie am Start, während Anton hinuntergeht. Er kommt zuerst an.'
mazes:
  - |
    +---+---+---+---+---+
    | S   O             |
    +   +   +   +   +   +
    |   |   |     O     |
    +   +   +   +   +   +
    |             O     |
    +---+   +---+   +   +
    |       | O         |
    +---+---+---+   +---+
    |                 G |
    +---+---+---+---+---+
  - |
    +---+---+---+---+---+
    | S                 |
    +   +---+---+---+   +
    | O |               |
    +   +   +---+---+   +
    |       |         O |
    +   +   +   +   +   +
    |     O     |       |
    +   +   +   +   +   +
    |           | O   G |
    +---+---+---+---+---+
