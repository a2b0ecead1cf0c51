format: 1
title:
  en: Crossroads
  de: Kreuzung
note:
  en: Several batteries are within reach. Press P to see which.
  de: Mehrere Batterien sind erreichbar. P zeigt, welche.
puzzle: rally
board: |
  .  .  .  .  .
  .  .  3  .  2
  .  .  3  .  .
  R3 1  .  .  .
