format: 1
title:
  en: The shortest way
  de: Der kürzeste Weg
level:
  mazes:
    - |
      +---+---+---+---+
      | S   O |       |
      +   +---+   +   +
      |   |           |
      +   +   +   +   +
      |       |   | G |
      +---+---+---+---+
    - |
      +---+---+---+---+
      | S |           |
      +   +   +   +---+
      |       |       |
      +   +   +---+   +
      | O         | G |
      +---+---+---+---+
steps:
  - say:
      en: "“Two pits” from the worksheet: who needs the fewest moves? Let us try your answers."
      de: "„Zwei Gruben“ vom Arbeitsblatt: Wer braucht die wenigsten Züge? Probieren wir eure Lösungen aus."
  - say:
      en: "Now we take the careful way, on which nobody falls."
      de: "Jetzt gehen wir den vorsichtigen Weg, auf dem niemand fällt."
  - moves: DRD
    say:
      en: "A wall holds Anton while Bea steps round her pit."
      de: "Eine Wand hält Anton fest, während Bea ihrer Grube ausweicht."
  - moves: RULUU
    say:
      en: "That leads her into a dead end, and she needs three moves to get back up."
      de: "Dabei gerät sie in eine Sackgasse und braucht drei Züge, um wieder nach oben zu kommen."
  - moves: RUDRD
    say:
      en: "13 moves. No solution without a fall is shorter."
      de: "13 Züge. Ohne Sturz geht es nicht kürzer."
  - restart: yes
    moves: D
    preview: yes
    say:
      en: "Once more from the start. Anton needs another ↓, and Bea would fall back to her start."
      de: "Noch einmal von vorn. Anton braucht ein weiteres ↓, und dabei fiele Bea zurück an den Start."
  - moves: D
    say:
      en: "Let her fall! She is so near her start that she loses almost nothing."
      de: "Dann fällt sie eben! So nah am Start verliert sie fast nichts."
  - moves: DRU
    say:
      en: "While she goes down again, the border holds Anton. Then they are in step."
      de: "Während sie wieder nach unten geht, hält der Rand Anton fest. Danach sind beide im Takt."
  - moves: RUDRD
    say:
      en: "The last five moves are the same as before."
      de: "Die letzten fünf Züge sind dieselben wie vorhin."
  - beside: DRDRULUURUDRD
    say:
      en: "10 moves instead of 13. Here the shortest way leads through the pit."
      de: "10 Züge statt 13. Hier führt der kürzeste Weg durch die Grube."
