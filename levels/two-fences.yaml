format: 1
title:
  en: Two fences
  de: Zwei Zäune
note:
  en: Hold Shift to jump a wall. There is one jump, and both take it.
  de: Mit Umschalt springst du über eine Wand. Es gibt einen Sprung, und beide machen ihn.
hint:
  en: There is one jump for both. Save it until each stands at their fence.
  de: Es gibt einen Sprung für beide. Heb ihn auf, bis beide an ihrem Zaun stehen.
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
