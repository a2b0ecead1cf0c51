format: 1
title:
  en: A wall holds one back
  de: Eine Wand hält einen auf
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
      en: "Now the mazes differ. What will happen on →?"
      de: "Jetzt sind die Labyrinthe verschieden. Was passiert bei →?"
  - moves: R
    say:
      en: "Anton bumps into the wall and stays. Bea walks on."
      de: "Anton stößt an die Wand und bleibt stehen. Bea läuft weiter."
  - moves: D
    say:
      en: "With ↓ it is the other way round. Walls let you move just one of them."
      de: "Bei ↓ ist es umgekehrt. Mit Wänden kann man einen allein bewegen."
  - moves: RRD
    say:
      en: "That took 5 moves. It can be done in 4: press Z to go back, and try!"
      de: "Das waren 5 Züge. Es geht auch in 4: Mit Z geht es zurück, probiert es aus!"
