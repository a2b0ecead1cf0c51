format: 1
title:
  en: Two fences
  de: Zwei Zäune
note:
  en: There is one jump over a wall, and both take it. On a keyboard, hold Shift for it.
  de: Es gibt einen Sprung über eine Wand, und beide machen ihn. An der Tastatur hältst du dafür Umschalt.
hint:
  en: There is only one jump, and two need it. When does it serve both?
  de: Es gibt nur einen Sprung, und zwei brauchen ihn. Wann nützt er beiden?
rules:
  jumps: 1
mazes:
  - |
    +---+---+---+---+
    | S |         G |
    +---+---+---+---+
  - |
    +---+---+---+---+
    | S         | G |
    +---+---+---+---+
