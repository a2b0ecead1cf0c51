format: 1
title:
  en: Two waves
  de: Zwei Wellen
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
    until: 304
    say:
      en: "Breadth-first search has come 9 moves far, half the way, with 304 states. How many will the whole way take?"
      de: "Die Breitensuche ist 9 Züge weit gekommen, den halben Weg, mit 304 Zuständen. Wie viele braucht der ganze Weg?"
  - map: bfs
    say:
      en: "Not twice as many, but 2863: the layers keep growing, so the last ones cost the most."
      de: "Nicht doppelt so viele, sondern 2863: Die Schichten wachsen immer weiter, und die letzten kosten am meisten."
  - map: bidirectional
    until: 60
    say:
      en: "Bidirectional BFS starts a second wave at the goal, backwards. Both begin with small layers."
      de: "Die Bidirektionale Suche startet eine zweite Welle im Ziel, rückwärts. Beide beginnen mit kleinen Schichten."
  - map: bidirectional
    until: 310
    say:
      en: "They take turns. Compare the bottom rows: the single wave has its largest layers just there."
      de: "Sie wechseln sich ab. Vergleicht die unteren Zeilen: Gerade dort hat die einzelne Welle ihre größten Schichten."
  - map: bidirectional
    until: 578
    say:
      en: "One wave is 9 moves deep and the other 8. No state is in both yet, so 17 moves are too few."
      de: "Die eine Welle ist 9 Züge tief, die andere 8. Noch liegt kein Zustand in beiden, also sind 17 Züge zu wenig."
  - map: bidirectional
    say:
      en: "They touch at the star: 10 + 8 = 18 moves. Two short waves took 707 states instead of 2863."
      de: "Am Stern berühren sie sich: 10 + 8 = 18 Züge. Zwei kurze Wellen brauchen 707 Zustände statt 2863."
