"""What somebody's moves achieve."""

from collections.abc import Sequence
from dataclasses import dataclass

from simlab.core.errors import MoveError
from simlab.core.language import Message, translate
from simlab.core.level import Level, State
from simlab.core.moves import Move
from simlab.core.results import Result, Status


@dataclass(frozen=True)
class Review:
    """The outcome of playing some moves on a level."""

    state: State
    played: int
    """How many moves were made before the end, or before one that is not allowed."""
    refusal: Message | None
    solved_after: int | None
    """The number of moves after which the level stays solved. None if it ends unsolved."""

    @property
    def is_solved(self) -> bool:
        return self.solved_after is not None and not self.refusal

    def describe(self) -> str:
        if self.refusal or self.solved_after is None:
            return str(self.refusal or translate("check.unsolved", n=self.played))
        solved = translate("check.solved", n=self.played)
        if self.solved_after < self.played:
            return f"{solved} {translate('check.spare', n=self.solved_after)}"
        return solved

    def compare_with(self, best: Result) -> str:
        if self.played <= best.lower_bound:
            return translate("check.optimal")
        if best.status is Status.OPTIMAL:
            return translate("check.longer", n=self.played - best.lower_bound, optimum=best.length)
        high = min(self.played, best.length or self.played)
        return translate("check.unproved", low=best.lower_bound, high=high)


def review(level: Level, moves: Sequence[Move], start: State | None = None) -> Review:
    state = level.start if start is None else start
    solved_after = 0 if level.is_solved(state) else None
    for index, move in enumerate(moves):
        try:
            state = level.step(state, move)
        except MoveError as error:
            refusal = Message("moves.illegal", index=index + 1, move=move, why=error.message)
            return Review(state, index, refusal, solved_after)
        if not level.is_solved(state):
            solved_after = None
        elif solved_after is None:
            solved_after = index + 1
    return Review(state, len(moves), None, solved_after)


def replay(level: Level, moves: Sequence[Move], start: State | None = None) -> State:
    outcome = review(level, moves, start)
    if outcome.refusal:
        raise MoveError(outcome.refusal)
    return outcome.state
