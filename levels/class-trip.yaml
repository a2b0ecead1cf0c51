format: 1
title:
  en: Class trip
  de: Klassenfahrt
note:
  en: Eight walkers. Leave nobody behind.
  de: Acht Figuren. Lass niemanden zurück.
hint:
  en: 'Split the class: four get home first. The other four then go back up and round by the right.'
  de: 'Teile die Klasse: Vier kommen zuerst ins Ziel. Die anderen vier gehen dann hinauf und rechts herum.'
mazes:
  - |
    +---+---+---+
    | S         |
    +   +---+---+
    |           |
    +   +   +   +
    |       | G |
    +---+---+---+
  - |
    +---+---+---+
    | S |       |
    +   +   +---+
    |       |   |
    +---+   +   +
    |         G |
    +---+---+---+
  - |
    +---+---+---+
    | S |       |
    +   +   +   +
    |       |   |
    +---+---+   +
    |   |     G |
    +---+---+---+
  - |
    +---+---+---+
    | S         |
    +   +   +   +
    |   |   |   |
    +   +   +   +
    |   |   | G |
    +---+---+---+
  - |
    +---+---+---+
    | S         |
    +---+   +---+
    |           |
    +   +---+---+
    |         G |
    +---+---+---+
  - |
    +---+---+---+
    | S |       |
    +   +   +   +
    |       |   |
    +---+   +   +
    |       | G |
    +---+---+---+
  - |
    +---+---+---+
    | S     |   |
    +   +   +   +
    |   |   |   |
    +   +   +   +
    |         G |
    +---+---+---+
  - |
    +---+---+---+
    | S     |   |
    +   +   +   +
    |   |       |
    +   +---+---+
    |         G |
    +---+---+---+
