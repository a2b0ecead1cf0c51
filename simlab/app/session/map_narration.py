"""One plain sentence on what the state map shows."""

from simlab.app.session.exploration import RACE, STATES, Exploration
from simlab.core.language import translate
from simlab.drawing.labyrinth.state_map import NUMBERED
from simlab.labyrinth.level import WALKERS, State
from simlab.labyrinth.recording import Recording
from simlab.labyrinth.search.observer import Phase
from simlab.labyrinth.state_map import StateMap


def name_of(state_map: StateMap, state: State) -> str:
    """A state as the numbers of its two cells, such as "(3 | 1)"."""
    numbers = (str(rank + 1) if rank >= 0 else "–" for rank in state_map.square_of(state))
    return f"({' | '.join(numbers)})"


def sentence_of(exploration: Exploration) -> str:
    state_map = exploration.map
    if not state_map:
        return translate("map.preparing" if exploration.is_busy else "map.too_large")
    if exploration.view == STATES:
        return _describe_state(exploration, state_map)
    if not exploration.is_recorded:
        return _describe_progress(exploration)
    if exploration.view == RACE:
        return _describe_race(exploration)
    if exploration.is_over:
        return _describe_end(exploration.shown[0])
    return _describe_step(exploration, exploration.shown[0])


def remarks_of(exploration: Exploration) -> list[str]:
    """Whatever makes a square more than one state."""
    state_map = exploration.map
    remarks = []
    if _hides_more(exploration):
        one, other = (WALKERS[walker] for walker in exploration.pair)
        key = "map.only_pair" if len(exploration.level.mazes) > 2 else "map.no_jumps"
        remarks.append(translate(key, one=one, other=other))
    if state_map and exploration.view == STATES and _has_cells_without_number(state_map):
        remarks.append(translate("map.no_number"))
    if state_map and state_map.is_binned:
        pairs = state_map.columns.size * state_map.rows.size
        key = "map.binned_with_rim" if state_map.has_rim else "map.binned"
        remarks.append(translate(key, n=max(round(pairs / state_map.bins), 2)))
    return remarks


def _has_cells_without_number(state_map: StateMap) -> bool:
    axes = (state_map.columns, state_map.rows)
    return any(axis.size <= NUMBERED and axis.is_off_the_map.any() for axis in axes)


def _hides_more(exploration: Exploration) -> bool:
    """Whether a state has more to it than the two cells of its square."""
    return len(exploration.level.mazes) > 2 or exploration.level.jumps > 0


def _describe_state(exploration: Exploration, state_map: StateMap) -> str:
    one, other = (WALKERS[walker] for walker in exploration.pair)
    x, y = (rank + 1 for rank in state_map.square_of(exploration.state))
    if one == other:
        return translate("map.lone_state", one=one, x=x)
    key = "map.square" if _hides_more(exploration) else "map.state"
    return translate(key, one=one, other=other, x=x, y=y)


def _describe_progress(exploration: Exploration) -> str:
    for recording in exploration.recordings.values():
        if recording.result is None:
            name = translate(f"search.{recording.name}")
            return translate("map.recording", name=name, n=recording.states)
    return translate("map.preparing")


def _describe_step(exploration: Exploration, recording: Recording) -> str:
    mark = recording.mark_at(int(exploration.time))
    queue = exploration.queue
    if exploration.time < 1 or not mark:
        return translate(f"map.about_{recording.name}")
    if queue and (estimate := queue.current.estimate) is not None:
        moves = queue.current.moves
        return translate("map.best_first", moves=moves, estimate=estimate, total=moves + estimate)
    if recording.name in ("astar", "manhattan"):
        return translate("map.best_layer", total=mark.depth)
    if recording.name == "pruned":
        return translate("map.guessing" if mark.phase is Phase.BEAM else "map.pruning")
    return translate(f"map.{mark.phase.name.lower()}", n=mark.depth)


def _describe_end(recording: Recording) -> str:
    result, states = recording.result, recording.states
    assert result
    if result.stopped_by:
        return translate("map.gave_up", why=translate(f"result.stopped_{result.stopped_by}"))
    if result.length is None:
        return translate("result.unsolvable", reason=result.reason)
    if (forward := recording.meeting_depth) is not None:
        backward = result.length - forward
        return translate(
            "map.met", forward=forward, backward=backward, n=result.length, states=states
        )
    key = "map.proved" if recording.name == "pruned" else "map.arrived"
    return translate(key, n=result.length, states=states)


def _describe_race(exploration: Exploration) -> str:
    winners = exploration.winners
    if exploration.end == 0:
        return _describe_end(exploration.shown[0])
    if not winners or exploration.time < winners[0].states:
        return translate("map.no_winner" if exploration.is_over else "map.racing")
    fewest = winners[0].states
    names = " · ".join(translate(f"search.{winner.name}") for winner in winners)
    is_open = any(recording.states < fewest for recording in exploration.shown)
    verdict = translate("map.open_winner" if is_open else "map.winner", name=names, n=fewest)
    reason = winners[0].result and winners[0].result.reason
    return f"{translate('result.unsolvable', reason=reason)} {verdict}" if reason else verdict
