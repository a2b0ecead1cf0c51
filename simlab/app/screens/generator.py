"""Making a random level."""

import random
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from pygame import FRect

from simlab.app.session.background import JobSlot, stoppable_job
from simlab.app.storage.generator_options import read_options, suggested_options, write_options
from simlab.app.storage.store import JsonStore
from simlab.app.ui.dialog import Dialog
from simlab.app.ui.field import Field
from simlab.app.ui.forms import ROW, chooser, labelled, text_field, yes_or_no
from simlab.app.ui.frame import ButtonStyle, Frame
from simlab.app.ui.painter import SMALL
from simlab.app.ui.screen import ScreenStack
from simlab.app.ui.space import CONTROL, GAP, columns, cut_bottom, cut_right
from simlab.core.errors import SimlabError
from simlab.core.generating import SEEDS, Difficulty, GeneratorOptions, GeneratorStyle
from simlab.core.language import translate
from simlab.core.level import Level
from simlab.labyrinth.level import GoalRule
from simlab.puzzles import PUZZLES

_SIDES = (*range(3, 16), 18, 20, 25, 30, 40, 50, 75, 100, 150, 250)
_MOST_SEED_DIGITS = 18
"""Any seed of this length fits into 64 bits."""


class Generator(Dialog):
    """A form of options, which hands the level to `take`."""

    def __init__(
        self, stack: ScreenStack, store: JsonStore, kind: str, take: Callable[[Level], object]
    ) -> None:
        super().__init__(stack)
        self._store = store
        self._take = take
        self.focus = "generate"
        self._seed = Field(str(random.randrange(SEEDS)))
        self._generating: JobSlot[Level | None] = JobSlot()
        self._problem = ""
        self._choose_puzzle(kind)

    def _choose_puzzle(self, kind: str) -> None:
        self._kind = kind
        self._options = read_options(self._store, kind)

    def _choose_style(self, style: GeneratorStyle) -> None:
        """Begin with the style's own options, since styles need quite different sizes and rules."""
        stored = read_options(self._store, self._kind)
        options = stored if stored.style is style else suggested_options(self._kind, style)
        self._options = replace(options, difficulty=self._options.difficulty)

    def _change(self, name: str, value: Any) -> None:
        self._options = replace(self._options, **{name: value})
        if name in ("width", "height"):
            self._options = PUZZLES[self._kind].suggest(self._options)

    def generate(self) -> None:
        seed = self._seed.text.strip()
        if not (seed.isdecimal() and len(seed) <= _MOST_SEED_DIGITS):
            self._problem = translate("generate.bad_seed")
        elif not self._generating.is_busy:
            options: GeneratorOptions = replace(self._options, seed=int(seed))
            self._generating.start(stoppable_job(partial(PUZZLES[self._kind].generate, options)))
            self._problem = ""

    def update(self, seconds: float) -> bool:
        if not (job := self._generating.take_finished()):
            return False
        try:
            if level := job.value():
                write_options(self._store, self._options, level)
                self._take(level)
            else:
                self._problem = translate("result.stopped_memory")
        except SimlabError as error:
            self._problem = str(error)
        return True

    def release(self) -> None:
        self._generating.cancel()

    def draw(self, frame: Frame) -> None:
        height = 6 * ROW + CONTROL + 2 * GAP
        area = self.open_card(frame, translate("command.generate"), 820, height)
        row = cut_bottom(area, CONTROL)
        left, right = columns(area, 2, 4 * GAP)
        forms = PUZZLES[self._kind].generator_forms
        style = self._options.style
        place = labelled(frame, left, translate("generate.puzzle"))
        chooser(
            frame, "puzzle", place, list(PUZZLES), self._kind, self._choose_puzzle, _puzzle_name
        )
        if len(forms) > 1:
            place = labelled(frame, left, translate("generate.style"))
            chooser(frame, "style", place, list(forms), style, self._choose_style, _words)
        sides = [side for side in _SIDES if side <= forms[style].largest_side]
        self._draw_options(frame, left, {"width": sides, "height": sides})
        self._draw_options(frame, left, {"difficulty": list(Difficulty)})
        place = labelled(frame, left, translate("generate.seed"))
        text_field(frame, "seed", place, self._seed, self.generate)
        self._draw_options(frame, right, forms[style].choices)
        action = None if self._generating.is_busy else self.generate
        label = translate("answer.generate")
        frame.button("generate", cut_right(row, 160, GAP), action, label, style=ButtonStyle.PRIMARY)
        if self._generating.is_busy:
            frame.text(translate("generate.working"), row, colour=frame.theme.muted)
        frame.paragraph(self._problem, row, SMALL, frame.theme.bad)

    def _draw_options(
        self, frame: Frame, area: FRect, options: dict[str, Sequence[object]]
    ) -> None:
        for name, choices in options.items():
            place = labelled(frame, area, translate(f"generate.{name}"))
            value = getattr(self._options, name)
            chooser(frame, name, place, choices, value, partial(self._change, name), _words)


def _puzzle_name(kind: str) -> str:
    return translate(f"puzzle.{kind}")


def _words(value: object) -> str:
    if isinstance(value, Difficulty | GeneratorStyle):
        return translate(f"generate.{value}")
    if isinstance(value, GoalRule):
        return translate(f"editor.{value}")
    if isinstance(value, bool):
        return yes_or_no(value)
    return f"{value:.0%}" if isinstance(value, float) else str(value)
