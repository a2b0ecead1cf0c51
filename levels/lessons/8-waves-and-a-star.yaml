format: 1
title:
  en: Why two waves, why A*
  de: Warum zwei Wellen, warum A*
level:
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
steps:
  - map: states
    say:
      en: "Two mazes of 64 cells make about 4000 states. How many of them must a search visit?"
      de: "Zwei Labyrinthe mit je 64 Feldern ergeben rund 4000 Zustände. Wie viele davon muss eine Suche besuchen?"
  - map: bfs
    say:
      en: "Breadth-first search spreads evenly in all directions, and visits 2863 states."
      de: "Die Breitensuche breitet sich gleichmäßig in alle Richtungen aus und besucht 2863 Zustände."
  - map: bidirectional
    say:
      en: "A bidirectional search starts a second wave at the goal. Two short waves are smaller than one long one: 707 states."
      de: "Die bidirektionale Suche startet eine zweite Welle im Ziel. Zwei kurze Wellen sind kleiner als eine lange: 707 Zustände."
  - map: manhattan
    say:
      en: "A* goes on where the moves so far plus an estimate are lowest. Even with an estimate that ignores the walls, 118 states will do."
      de: "A* macht dort weiter, wo bisherige Züge plus Schätzung am kleinsten sind. Schon mit einer Schätzung ohne Wände genügen 118 Zustände."
  - map: astar
    say:
      en: "A better estimate is the longer of the two walkers’ own routes. Now 34 states are enough."
      de: "Eine bessere Schätzung ist der längere der beiden Einzelwege. Jetzt genügen 34 Zustände."
  - level: old-town
    map: states
    say:
      en: "In Old town there are a million states. All five searches find the optimum, but which one first? Place your bets."
      de: "In der Altstadt gibt es eine Million Zustände. Alle fünf Suchen finden das Optimum, aber welche zuerst? Tippt!"
  - map: race
    say:
      en: "They run on one clock, the number of states visited. The star marks the winner."
      de: "Alle laufen nach derselben Uhr: der Zahl der besuchten Zustände. Der Stern zeigt, wer gewinnt."
  - level: two-shafts
    map: states
    say:
      en: "Another level: Two shafts. Will the same search win again?"
      de: "Ein anderes Level: „Zwei Schächte“. Gewinnt wieder dieselbe Suche?"
  - map: race
    say:
      en: "No search wins everywhere. Here it pays to guess first, and then to rule out anything shorter."
      de: "Keine Suche gewinnt überall. Hier lohnt es sich, erst zu raten und dann alles Kürzere auszuschließen."
