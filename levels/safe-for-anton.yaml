format: 1
title:
  en: Safe for Anton
  de: Sicher für Anton
note:
  en: A step that is safe for one may drop the other. Watch both.
  de: Was für den einen sicher ist, lässt den anderen fallen. Achte auf beide.
hint:
  en: Follow Anton's winding way. Twice it leads Bea astray, and twice it brings her back.
  de: Folge Antons Schlangenlinie. Sie führt Bea zweimal vom Weg ab und zweimal wieder zurück.
mazes:
  - |
    +---+---+---+---+
    | S           O |
    +---+   +   +   +
    |       | O     |
    +   +---+   +---+
    |       |       |
    +   +   +   +   +
    |   |       | G |
    +---+---+---+---+
  - |
    +---+---+---+---+
    | S             |
    +   +---+   +---+
    |         O     |
    +   +---+---+   +
    |               |
    +   +   +---+   +
    |       | O | G |
    +---+---+---+---+
