format: 1
title:
  en: Short circuit
  de: Kurzschluss
note:
  en: Without the teleporter, this one cannot be done.
  de: Ohne den Teleporter geht es hier nicht.
puzzle: rally
board: |
  4  3  .  .  .  .
  .  T1 .  .  .  .
  .  4  R2 .  .  .
  .  T1 .  .  .  .
