format: 1
title:
  en: One key moves two
  de: Eine Taste bewegt zwei
level:
  mazes:
    - |
      +---+---+---+
      | S         |
      +---+   +   +
      |         G |
      +---+---+---+
    - |
      +---+---+---+
      | S         |
      +   +---+   +
      |       | G |
      +---+---+---+
steps:
  - say:
      en: "Anton and Bea each have a maze of their own. Both want to reach their flag."
      de: "Anton und Bea haben je ein eigenes Labyrinth. Beide wollen zu ihrer Fahne."
  - moves: R
    say:
      en: "There is only one set of keys. One press of →, and both take a step."
      de: "Es gibt nur eine Steuerung. Einmal → drücken, und beide machen einen Schritt."
  - moves: RD
    say:
      en: "Two more keys, and both are there. The puzzle: how few keys are enough?"
      de: "Noch zwei Züge, und beide sind da. Das Rätsel lautet: Wie viele Züge braucht man mindestens?"
