format: 1
title: Every key of a step
level: brakes
steps:
  - say: Two routes.
    moves: DR
    beside: RD
  - say: One move back.
    back: 1
    preview: yes
  - say: All states.
    level: first-steps
    map: states
  - say: A pruned search.
    map: pruned
  - say: A race.
    map: race
