format: 1
title:
  en: Swap
  de: Tauschen
note:
  en: On a battery, the robot swaps it for its own. So arrive empty!
  de: Auf einer Batterie tauscht der Roboter sie gegen seine. Komm also leer an!
puzzle: rally
board: |
  R3 .  .  .
  .  .  2  .
  .  .  .  .
