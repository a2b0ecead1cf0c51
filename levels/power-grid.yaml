format: 1
title:
  en: Power grid
  de: Stromnetz
note:
  en: Some cells need a second visit. Plan from the end.
  de: Manche Felder brauchen einen zweiten Besuch. Plane vom Ende her.
puzzle: rally
board: |
  .  .  .  .  .
  4  .  .  4  .
  4  .  .  4  .
  2  .  .  .  2
  .  .  .  .  R2
