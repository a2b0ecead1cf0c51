format: 1
title:
  en: Too much charge
  de: Zu viel Ladung
note:
  en: A detour burns charge, always two at a time.
  de: Ein Umweg verbraucht Ladung, immer zwei auf einmal.
puzzle: rally
board: |
  R6 .  3  .
  .  .  .  .
  .  1  .  .
