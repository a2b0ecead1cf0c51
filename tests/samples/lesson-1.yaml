format: 1
title:
  en: A safe step for Anton drops Bea
  de: Sicher für Anton, nicht für Bea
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
      de: "Jede Taste muss man in beiden Labyrinthen prüfen."
  - moves: R
    preview: yes
    say:
      en: "The arrows show where each key leads. Anton has to go down. Is that safe?"
      de: "Die Pfeile zeigen, wohin jede Taste führt. Anton muss nach unten. Ist das sicher?"
  - moves: D
    say:
      en: "Safe for Anton, but it drops Bea. How could the fall be avoided?"
      de: "Sicher für Anton, aber Bea fällt. Wie ließe sich der Sturz vermeiden?"
  - moves: RR
    restart: yes
    preview: yes
    say:
      en: "Once more from the start. A wall holds Anton while Bea gets past her pit."
      de: "Noch einmal von vorn. Eine Wand hält Anton fest, während Bea an der Grube vorbeigeht."
  - moves: DDR
    say:
      en: "Now ↓ is safe for both."
      de: "Jetzt ist ↓ für beide sicher."
