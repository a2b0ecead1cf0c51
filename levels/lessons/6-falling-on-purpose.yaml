format: 1
title:
  en: Falling on purpose
  de: Absichtlich fallen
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
      en: "Can a fall ever help? First, the most careful way."
      de: "Kann ein Sturz auch nützen? Zuerst der vorsichtige Weg."
  - moves: DRDRULUURUDRD
    say:
      en: "13 moves. No solution without a fall is shorter."
      de: "13 Züge. Keine Lösung ohne Sturz ist kürzer."
  - moves: D
    restart: yes
    preview: yes
    say:
      en: "Once more from the start. Anton needs another ↓, and that would drop Bea."
      de: "Noch einmal von vorn. Anton braucht ein weiteres ↓, und dabei würde Bea fallen."
  - moves: D
    say:
      en: "Let her fall! She is so near her start that she loses almost nothing."
      de: "Lass sie fallen! So nah am Start verliert sie fast nichts."
  - moves: DRURUDRD
    say:
      en: "10 moves instead of 13. Here the shortest way leads through the pit."
      de: "10 Züge statt 13. Hier führt der kürzeste Weg durch die Grube."
