format: 1
title:
  en: A state is a pair
  de: Ein Zustand ist ein Paar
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
  - say:
      en: "How does a computer find the shortest way? First it needs a word for “where both are”."
      de: "Wie findet ein Computer den kürzesten Weg? Zuerst braucht er ein Wort für „wo beide stehen“."
  - map: states
    say:
      en: "A state is a pair of cells, here (1 | 1). Anton’s number picks the column of the map, and Bea’s the row."
      de: "Ein Zustand ist ein Paar von Feldern, hier (1 | 1). Antons Nummer bestimmt die Spalte der Karte, Beas die Zeile."
  - map: states
    moves: R
    say:
      en: "One key is one arc. → has led from (1 | 1) straight to (3 | 3). The arcs from there show the ways on."
      de: "Eine Taste ist ein Bogen. → hat von (1 | 1) direkt nach (3 | 3) geführt. Die Bögen von dort aus zeigen, wie es weitergeht."
  - map: states
    moves: D
    say:
      en: "Bea falls. On the map that leads back to the top row, where she is on her start."
      de: "Bea fällt. Auf der Karte führt das zurück in die oberste Zeile: Dort steht sie am Start."
  - map: states
    restart: yes
    moves: RRDR
    say:
      en: "A solution is a chain of arcs from top left to bottom right. Two mazes have become one maze of pairs."
      de: "Eine Lösung ist eine Kette von Bögen von links oben nach rechts unten. Aus zwei Labyrinthen ist eines aus Paaren geworden."
  - map: bfs
    until: 1
    say:
      en: "Breadth-first search visits the start and tries every key. The two new states are 1 move away, and join the queue."
      de: "Die Breitensuche besucht den Start und probiert jede Taste. Die zwei neuen Zustände sind 1 Zug entfernt und kommen in die Warteschlange."
  - map: bfs
    until: 2
    say:
      en: "It visits the first in the queue. What it finds from there is 2 moves away, and has to join at the back."
      de: "Sie besucht den ersten in der Schlange. Was sie von dort findet, ist 2 Züge entfernt und stellt sich hinten an."
  - map: bfs
    until: 3
    say:
      en: "Now every state with a 1 is visited, and only those with a 2 are waiting. Which one is next?"
      de: "Jetzt sind alle Zustände mit einer 1 besucht, und es warten nur noch die mit einer 2. Welcher ist als Nächster dran?"
  - map: bfs
    until: 6
    say:
      en: "So the search spreads like a wave, layer by layer. The goal is not among the 3s. What does that prove?"
      de: "So breitet sich die Suche wie eine Welle aus, Schicht für Schicht. Das Ziel ist nicht unter den Dreiern. Was beweist das?"
  - map: bfs
    until: 12
    say:
      en: "Three moves cannot be enough. The goal is waiting among the 4s."
      de: "Drei Züge können nicht reichen. Das Ziel wartet unter den Vierern."
  - map: bfs
    say:
      en: "After 17 states it is the goal’s turn. All shorter ways were tried before, so 4 moves are optimal."
      de: "Nach 17 Zuständen ist das Ziel an der Reihe. Alle kürzeren Wege sind schon probiert, also sind 4 Züge optimal."
