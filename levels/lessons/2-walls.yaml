format: 1
title:
  en: Walls
  de: Wände
level:
  mazes:
    - |
      +---+---+---+
      | S |       |
      +   +   +   +
      |         G |
      +---+---+---+
    - |
      +---+---+---+
      | S         |
      +---+---+   +
      |         G |
      +---+---+---+
steps:
  - say:
      en: "This time a wall stands in Anton’s way. What will happen on →?"
      de: "Diesmal steht Anton vor einer Wand. Was passiert bei →?"
  - moves: R
    say:
      en: "Anton bumps into the wall and stays. Bea walks on."
      de: "Anton stößt an die Wand und bleibt stehen. Bea läuft weiter."
  - moves: D
    say:
      en: "With ↓ it is the other way round. Walls let you move just one of them."
      de: "Bei ↓ ist es umgekehrt. Mit Wänden lässt sich also eine Figur allein bewegen."
  - moves: RRD
    say:
      en: "The trail turns from blue through orange to green: same colour, same moment. A stub towards a wall marks a bump."
      de: "Die Spur wird von Blau über Orange zu Grün: gleiche Farbe, gleicher Zeitpunkt. Ein kurzer Strich zur Wand zeigt, wo jemand angestoßen ist."
  - say:
      en: "That took 5 moves. Can it be done in fewer?"
      de: "Das waren 5 Züge. Geht es auch mit weniger?"
  - restart: yes
    say:
      en: "Once more from the start: which four arrows are enough?"
      de: "Noch einmal von vorn: Welche vier Pfeile genügen?"
  - moves: DRRD
    say:
      en: "First ↓, while a wall holds Bea. Then each → helps both, and 4 moves are enough."
      de: "Zuerst ↓, während eine Wand Bea festhält. Dann nützt jedes → beiden, und 4 Züge genügen."
