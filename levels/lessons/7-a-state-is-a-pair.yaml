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
      en: "A state is a pair: Anton’s cell and Bea’s cell. On this map, each square is one state."
      de: "Ein Zustand ist ein Paar: Antons Feld und Beas Feld. Auf dieser Karte ist jedes Kästchen ein Zustand."
  - map: states
    moves: R
    say:
      en: "Anton’s cell picks the column and Bea’s the row. A key leads from one square to another."
      de: "Antons Feld bestimmt die Spalte, Beas Feld die Zeile. Eine Taste führt von einem Kästchen zu einem anderen."
  - map: states
    moves: D
    say:
      en: "Bea falls. On the map that is a leap back to the top edge, where she is on her start."
      de: "Bea fällt. Auf der Karte ist das ein Sprung zurück an den oberen Rand: Dort steht sie am Start."
  - map: states
    restart: yes
    moves: RRDR
    say:
      en: "A solution is a line from the top left to the bottom right. Two mazes have become one maze of pairs."
      de: "Eine Lösung ist eine Linie von oben links nach unten rechts. Aus zwei Labyrinthen ist ein Labyrinth aus Paaren geworden."
  - map: bfs
    say:
      en: "Breadth-first search tries all states one move away, then two, and so on. So it finds the shortest line first."
      de: "Die Breitensuche probiert alle Zustände, die einen Zug entfernt sind, dann zwei, und so weiter. So findet sie die kürzeste Linie zuerst."
