format: 1
title:
  en: The race
  de: Der Wettlauf
level: old-town
steps:
  - say:
      en: "Old town has a million states. The four searches that you know will race through it."
      de: "Die Altstadt hat eine Million Zustände. Die vier Suchen, die ihr kennt, treten hier gegeneinander an."
  - map: race
    searches: [bfs, bidirectional, manhattan, astar]
    until: 0
    say:
      en: "All four find the optimum. Whichever visits the fewest states wins. Place your bets on first and second!"
      de: "Alle vier finden das Optimum. Es gewinnt, wer die wenigsten Zustände besucht. Tippt auf Platz 1 und Platz 2!"
  - map: race
    searches: [bfs, bidirectional, manhattan, astar]
    until: 62018
    seconds: 12
    say:
      en: "They run on one clock: the number of states visited. Who gets to the bottom right first?"
      de: "Alle laufen nach derselben Uhr: der Zahl der besuchten Zustände. Wer ist zuerst rechts unten?"
  - map: race
    searches: [bfs, bidirectional, manhattan, astar]
    until: 420169
    seconds: 12
    say:
      en: "“A*, exact distances” has won. Now for second place: two waves, or the estimate without walls?"
      de: "„A*, exakte Abstände“ hat gewonnen. Jetzt geht es um Platz 2: zwei Wellen oder die Schätzung ohne Wände?"
  - map: race
    searches: [bfs, bidirectional, manhattan, astar]
    seconds: 8
    say:
      en: "The two waves came second. Among so many walls, an estimate that ignores them is of little use."
      de: "Die zwei Wellen sind Zweite. Zwischen so vielen Wänden nützt eine Schätzung ohne Wände wenig."
