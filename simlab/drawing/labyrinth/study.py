"""Showing what each walker could do alone."""

from simlab.core.language import Message
from simlab.drawing.art import Tint
from simlab.drawing.theme import Theme
from simlab.labyrinth.level import GoalRule, Labyrinths, State
from simlab.labyrinth.survey import Survey


class LabyrinthStudy:
    def __init__(self, level: Labyrinths, surveys: list[Survey]) -> None:
        self._level = level
        self._surveys = surveys

    def remark(self, board: int, state: State) -> Message | None:
        (x, y), survey = state.cells[board], self._surveys[board]
        if (x, y) == self._level.mazes[board].goal:
            waits = self._level.goal_rule is GoalRule.WAIT and not self._level.is_solved(state)
            return Message("walker.waiting" if waits else "walker.arrived")
        if survey.distance[y, x] < 0:
            return Message("walker.needs_jump" if state.jumps else "walker.cut_off")
        return Message("walker.away", n=int(survey.distance[y, x]))

    def excuse(self, board: int, theme: Theme) -> Tint | None:
        reachable = self._surveys[board].reachable
        if reachable[self._level.mazes[board].goal[::-1]]:
            return None
        return Tint.over(reachable, theme.walkers[board], 80)
