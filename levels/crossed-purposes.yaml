format: 1
title:
  en: Crossed purposes
  de: Gegenverkehr
hint:
  en: Lead Bea down and up again first. Anton comes along, and has to fall before he sets off.
  de: Führe zuerst Bea hinunter und wieder hinauf. Anton läuft mit und muss stürzen, bevor er loszieht.
mazes:
  - |
    +---+---+---+---+---+
    | S   O             |
    +   +   +   +---+   +
    |               |   |
    +   +   +---+---+   +
    |       |           |
    +   +   +   +---+---+
    |   |   |         G |
    +---+---+---+---+---+
  - |
    +---+---+---+---+---+
    | S     |           |
    +   +---+   +---+   +
    |     O |     O     |
    +   +---+   +   +   +
    |   | O     |       |
    +   +   +   +   +---+
    |           |     G |
    +---+---+---+---+---+
