format: 1
title:
  en: Come back for it
  de: Komm wieder
note:
  en: What you leave behind, you can fetch later.
  de: Was du liegen lässt, kannst du später holen.
puzzle: rally
board: |
  2  .  .  .
  .  .  .  .
  2  .  .  R4
