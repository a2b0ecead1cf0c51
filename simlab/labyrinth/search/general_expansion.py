"""The inner loop for any number of walkers. It stands apart, so that it is compiled last."""

from simlab.labyrinth.search.bounds import Horizon
from simlab.labyrinth.search.expansion import BeamSettings, Chunk, ExpansionContext, advance
from simlab.labyrinth.search.seen import Store
from simlab.native import kernel


@kernel
def advance_any(
    context: ExpansionContext,
    store: Store,
    chunk: Chunk,
    horizon: Horizon,
    beam: BeamSettings,
    layers: int,
) -> int:
    return advance(context, store, chunk, horizon, beam, layers, context.walkers)
