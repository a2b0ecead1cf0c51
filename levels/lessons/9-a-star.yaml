format: 1
title:
  en: A*
  de: A*
level:
  mazes:
    - |
      +---+---+---+
      | S     |   |
      +   +   +   +
      |   |     G |
      +---+---+---+
    - |
      +---+---+---+
      | S         |
      +   +   +   +
      |     O   G |
      +---+---+---+
steps:
  - map: manhattan
    until: 1
    say:
      en: "A* adds an estimate to the moves so far. Without walls, each walker would need 3 moves: the start is worth 0 + 3."
      de: "A* addiert zu den bisherigen Zügen eine Schätzung. Ohne Wände bräuchte jede Figur 3 Züge: Der Start zählt 0 + 3."
  - map: manhattan
    until: 2
    say:
      en: "It visits (3 | 3). From there → leads to (3 | 4), with 2 + 2 = 4. After ↓ Bea has fallen: (4 | 1) has 2 + 3 = 5."
      de: "Es besucht (3 | 3). Von dort führt → nach (3 | 4), mit 2 + 2 = 4. Nach ↓ ist Bea gestürzt: (4 | 1) hat 2 + 3 = 5."
  - map: manhattan
    until: 3
    say:
      en: "The lowest sum goes first, so that was (2 | 2), with 1 + 2 = 3. Which state is next?"
      de: "Die kleinste Summe kommt zuerst dran, das war (2 | 2) mit 1 + 2 = 3. Welcher Zustand folgt jetzt?"
  - map: manhattan
    say:
      en: "The goal, after 6 states instead of 17. The estimate is never too high, so no waiting 5 can beat the 4."
      de: "Das Ziel, nach 6 Zuständen statt 17. Die Schätzung ist nie zu hoch, also kann keine wartende 5 die 4 unterbieten."
  - level:
      mazes:
        - |
          +---+---+---+---+---+---+---+---+
          | S |           |           |   |
          +   +---+---+   +   +---+   +   +
          |               |   |       |   |
          +   +   +   +---+   +---+   +   +
          |   |       |       |   |       |
          +   +---+   +   +---+   +---+   +
          |                   |   |   |   |
          +---+---+   +---+   +   +   +   +
          |               |       |   |   |
          +   +   +---+   +   +   +   +   +
          |   |           |       |   |   |
          +   +---+   +---+---+---+   +   +
          |   |   |                       |
          +   +   +---+   +   +---+---+---+
          |               |             G |
          +---+---+---+---+---+---+---+---+
        - |
          +---+---+---+---+---+---+---+---+
          | S     |                       |
          +   +   +---+   +---+   +---+   +
          |           |   |       |       |
          +   +   +---+   +   +---+   +   +
          |   |           |           |   |
          +   +---+---+---+   +   +   +   +
          |   |           |   |   |   |   |
          +   +---+   +---+   +   +   +---+
          |   |           |       |       |
          +   +---+   +---+---+---+   +---+
          |       |       |               |
          +---+   +   +   +---+   +---+   +
          |   |       |       |   |       |
          +   +   +---+---+   +---+   +---+
          |                             G |
          +---+---+---+---+---+---+---+---+
    map: manhattan
    until: 0
    say:
      en: "An estimate that ignores the walls is called “A*, Manhattan”. Here one wave took 2863 states. And A*?"
      de: "Die Schätzung ohne Wände heißt „A*, Manhattan“. Eine Welle brauchte hier 2863 Zustände. Und A*?"
  - map: manhattan
    say:
      en: "It heads for the goal, and 118 states will do. How could the estimate be better still?"
      de: "Es steuert aufs Ziel zu, und 118 Zustände genügen. Wie ließe sich noch besser schätzen?"
  - map: astar
    until: 0
    say:
      en: "“A*, exact distances” knows each walker’s own way round the walls, and takes the longer of the two."
      de: "„A*, exakte Abstände“ kennt den eigenen Weg jeder Figur um die Wände herum und nimmt den längeren der beiden."
  - map: astar
    say:
      en: "The better the estimate, the fewer detours: 34 states are enough."
      de: "Je besser die Schätzung, desto weniger Umwege: 34 Zustände genügen."
