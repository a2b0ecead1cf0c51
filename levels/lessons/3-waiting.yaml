format: 1
title:
  en: At the flag
  de: An der Fahne
level:
  mazes:
    - |
      +---+---+---+
      | S         |
      +   +   +   +
      |         G |
      +---+---+---+
    - |
      +---+---+---+
      | S |       |
      +   +   +   +
      |       | G |
      +---+---+---+
steps:
  - say:
      en: "Anton’s way is short. Bea’s is longer."
      de: "Antons Weg ist kurz. Beas ist länger."
  - moves: DRR
    say:
      en: "Anton is at his flag, but Bea has to go up. Will ↑ pull him away?"
      de: "Anton steht an seiner Fahne, aber Bea muss nach oben. Zieht ↑ ihn wieder weg?"
  - moves: U
    say:
      en: "No: whoever is at the flag waits there, whatever the key."
      de: "Nein: Wer an der Fahne steht, wartet dort, egal bei welcher Taste."
  - moves: RD
    say:
      en: "So Bea can finish in peace."
      de: "So kann Bea in Ruhe ans Ziel laufen."
