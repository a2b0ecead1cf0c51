"""The labyrinth solver. docs/solver.md explains how it works, and why its pruning is safe.

`solver` runs it all. `tables` turns a level into a `network`; `guesses` gives an upper bound;
`bidirectional` proves it with two of `wave`, which `bounds` or `dominance` prunes;
`routes` reads the moves out.
"""

# The first two are what the usual search for two walkers needs. They take equally long to compile.
KERNEL_GROUPS = (
    ("expansion", "seen"),
    (
        *("tables", "network", "guesses", "routes", "predecessors"),
        *("bounds", "supersequence", "relaxation", "dominance"),
    ),
    ("general_expansion", "astar", "counting"),
)
