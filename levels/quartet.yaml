format: 1
title:
  en: Quartet
  de: Quartett
note:
  en: Four walkers, and a pit for each.
  de: Vier Figuren, und für jede eine Grube.
hint:
  en: They need not all advance at once. Who is safest staying behind?
  de: Es müssen nicht alle zugleich vorankommen. Wer kann gefahrlos zurückbleiben?
mazes:
  - |
    +---+---+---+---+
    | S             |
    +   +---+---+   +
    |   |           |
    +---+   +   +---+
    | O           G |
    +---+---+---+---+
  - |
    +---+---+---+---+
    | S     |       |
    +   +---+   +---+
    |     O |       |
    +   +---+   +   +
    |             G |
    +---+---+---+---+
  - |
    +---+---+---+---+
    | S |       |   |
    +   +   +   +   +
    |           |   |
    +   +---+   +   +
    |   | O       G |
    +---+---+---+---+
  - |
    +---+---+---+---+
    | S |     O     |
    +   +   +   +   +
    |       |   |   |
    +   +   +   +---+
    |   |         G |
    +---+---+---+---+
