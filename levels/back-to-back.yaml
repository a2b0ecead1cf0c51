format: 1
title:
  en: Back to back
  de: Rücken an Rücken
note:
  en: Whoever reaches their flag waits there.
  de: Wer seine Fahne erreicht, wartet dort.
hint:
  en: Whoever is home stays there. So one of you may walk the wrong way for a while.
  de: Wer im Ziel ist, bleibt dort. Also darf jemand erst einmal in die falsche Richtung laufen.
mazes:
  - |
    +---+---+---+---+---+
    |         S       G |
    +---+---+---+---+---+
  - |
    +---+---+---+---+---+
    | G       S         |
    +---+---+---+---+---+
