format: 1
title:
  en: Beam me over
  de: Hinübergebeamt
note:
  en: A teleporter costs 1 more. Empty batteries strand the robot.
  de: Ein Teleporter kostet 1 mehr. Mit einer leeren Batterie bleibt der Roboter liegen.
puzzle: rally
board: |
  R5 .  0  .  2
  .  .  0  .  .
  T1 .  0  .  T1
