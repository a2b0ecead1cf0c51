format: 1
title:
  en: The doorstep
  de: Vor der Haustür
note:
  en: 'Back to the competition''s rules: whoever reaches their flag waits there.'
  de: 'Zurück zu den Regeln des Wettbewerbs: Wer seine Fahne erreicht, wartet dort.'
hint:
  en: A pit can be a brake, and it works more than once.
  de: Auch eine Grube kann bremsen, und das nicht nur einmal.
mazes:
  - |
    +---+---+---+---+
    | S   O         |
    +   +   +   +   +
    |     O         |
    +   +   +   +   +
    |             G |
    +---+---+---+---+
  - |
    +---+---+---+---+
    | S             |
    +   +   +   +   +
    |     O   O     |
    +   +   +   +   +
    |   |         G |
    +---+---+---+---+
