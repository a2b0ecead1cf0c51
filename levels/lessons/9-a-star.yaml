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
      en: "A* adds an estimate to the moves so far: how far it would be without walls, for the walker who is farther off. At the start, 0 + 3."
      de: "A* addiert zu den bisherigen Zügen eine Schätzung: Wie weit hätte es die entferntere Figur ohne Wände? Am Start sind das 0 + 3."
  - map: manhattan
    until: 2
    say:
      en: "From (3 | 3), → leads to (3 | 4): 2 moves so far, Anton 2 from his flag and Bea 1, so 2 + 2. After ↓ Bea has fallen and is 3 away: 2 + 3."
      de: "Von (3 | 3) führt → nach (3 | 4): 2 Züge bisher, Anton ist 2 vom Ziel entfernt und Bea 1, also 2 + 2. Nach ↓ ist Bea gestürzt und 3 entfernt: 2 + 3."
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
      en: "“A*, exact distances” measures each walker’s way round the walls. Again the longer one counts."
      de: "„A*, exakte Abstände“ misst den Weg jeder Figur um die Wände herum. Wieder zählt der längere."
  - map: astar
    say:
      en: "The better the estimate, the fewer detours: 34 states are enough."
      de: "Je besser die Schätzung, desto weniger Umwege: 34 Zustände genügen."
