format: 1
title:
  en: Two fences
  de: Zwei Zäune
note:
  en: There is one jump over a wall, and both take it. Use the Jump button, or hold Shift.
  de: Es gibt einen Sprung über eine Wand, und beide machen ihn. Nimm den Sprung-Knopf oder Umschalt.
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
