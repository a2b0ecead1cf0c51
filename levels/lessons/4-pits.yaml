format: 1
title:
  en: The pit
  de: Die Grube
level:
  mazes:
    - |
      +---+---+---+---+
      | S             |
      +   +   +   +   +
      |             G |
      +---+---+---+---+
    - |
      +---+---+---+---+
      | S       O     |
      +   +   +   +   +
      |             G |
      +---+---+---+---+
steps:
  - say:
      en: "Bea’s maze has a pit. Anton’s has none."
      de: "In Beas Labyrinth ist eine Grube. In Antons nicht."
  - moves: R
    say:
      en: "Bea is right beside it. Where will each of them be after another →?"
      de: "Bea steht direkt daneben. Wo sind die beiden nach einem weiteren →?"
  - moves: R
    say:
      en: "Bea is back at her start, within the same move. Anton has simply walked on."
      de: "Bea steht wieder am Start, noch im selben Zug. Anton ist einfach weitergegangen."
  - moves: DRRR
    say:
      en: "A fall costs time, but the game goes on. A dashed arrow from the pit to the start marks it."
      de: "Ein Sturz kostet Zeit, aber das Spiel geht weiter. Ein gestrichelter Pfeil von der Grube zum Start zeigt den Sturz."
