"""The labyrinth solver. docs/solver.md explains how it works, and why its pruning is safe."""

# The first group is all that a first answer needs, and it is the quickest to compile.
KERNEL_GROUPS = (
    ("tables", "network", "guesses"),
    ("expansion", "predecessors"),
    ("supersequence", "bounds", "seen", "paths", "relaxation", "astar", "counting"),
)
