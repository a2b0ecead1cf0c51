format: 1
title:
  en: Run it down
  de: Leer fahren
note:
  en: Each step costs 1. The robot must end up empty.
  de: Jeder Schritt kostet 1. Am Ende muss der Roboter leer sein.
puzzle: rally
board: |
  .  .  .
  R3 .  .
  .  .  .
