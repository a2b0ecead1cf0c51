format: 1
title:
  en: Watching both mazes
  de: Zwei Labyrinthe im Blick
level:
  mazes:
    - |
      +---+---+---+
      | S     |   |
      +---+   +   +
      |           |
      +   +   +   +
      |         G |
      +---+---+---+
    - |
      +---+---+---+
      | S         |
      +   +   +   +
      |     O     |
      +   +   +   +
      |         G |
      +---+---+---+
steps:
  - say:
      en: "Every key has to be checked in both mazes."
      de: "Jeden Zug muss man in beiden Labyrinthen prüfen."
  - moves: R
    say:
      en: "Anton has to go down now. Is ↓ safe?"
      de: "Anton muss jetzt nach unten. Ist ↓ ungefährlich?"
  - preview: yes
    say:
      en: "The signs show where each key leads. Bea gets a warning."
      de: "Die Zeichen zeigen, wohin jede Taste führt. Bei Bea steht eine Warnung."
  - moves: D
    say:
      en: "Safe for Anton, but Bea falls."
      de: "Für Anton ist der Zug ungefährlich, aber Bea fällt."
  - back: 1
    say:
      en: "Back to the moment before the fall. How could it be avoided?"
      de: "Zurück zum Moment vor dem Sturz. Wie lässt er sich vermeiden?"
  - moves: R
    preview: yes
    say:
      en: "First →: a wall holds Anton while Bea gets past her pit."
      de: "Zuerst →: Eine Wand hält Anton fest, während Bea an der Grube vorbeigeht."
  - moves: DDR
    say:
      en: "That made ↓ safe, and both have arrived."
      de: "So war ↓ ungefährlich, und beide sind im Ziel."
