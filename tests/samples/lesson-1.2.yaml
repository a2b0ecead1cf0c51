format: 1
title: The keys of a search
author: A teacher
level: brakes
steps:
  - say: The first states.
    map: bfs
    until: 5
  - say: Some more.
    map: bfs
    until: 20
  - say: The rest.
    map: bfs
    seconds: 1
  - say: {en: A race of two., de: Ein Rennen zu zweit.}
    map: race
    searches: [bfs, astar]
    seconds: 2
