format: 1
title:
  en: The shelter
  de: Der Unterstand
hint:
  en: A shelter has an outside too, and each of its walls can hold someone back.
  de: Ein Unterstand hat auch eine Außenseite, und jede seiner Wände kann jemanden aufhalten.
rules:
  goal: move
mazes:
  - |
    +---+---+---+
    |           |
    +---+   +   +
    |   |       |
    +   +   +   +
    | G   S     |
    +---+---+---+
  - |
    +---+---+---+
    |           |
    +---+   +   +
    |   |       |
    +   +   +   +
    | S   G     |
    +---+---+---+
