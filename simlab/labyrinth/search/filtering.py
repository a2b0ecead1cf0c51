"""Filtering rows in two passes: decide a block into a bit mask, then move the chosen rows.

Deciding and moving in one loop makes each store's address wait for a chain of loads, and on
processors that do not speculate past stores every later load waits in turn.
"""

from simlab.native import Int32s, count_bits, inline

BLOCK = 62
"""The rows of one mask, which must fit a kernel's 63 bits."""


@inline
def compact(states: Int32s, first: int, mask: int, kept: int, walkers: int) -> int:
    """Move the rows whose bits are set down to row `kept`. Returns the row after the last."""
    while mask:
        row = first + count_bits(~mask & (mask - 1))
        for walker in range(walkers):
            states[kept * walkers + walker] = states[row * walkers + walker]
        kept += 1
        mask &= mask - 1
    return kept
