"""Making a random level."""

import random
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any

from pygame import FRect

from simlab.app.background import attempt
from simlab.app.game.source import Source
from simlab.app.screen import Dialog
from simlab.app.ui.field import Field
from simlab.app.ui.forms import ROW, chooser, labelled, text_field, yes_or_no
from simlab.app.ui.frame import Frame, Style
from simlab.app.ui.painter import SMALL
from simlab.app.ui.space import CONTROL, GAP, columns, cut_bottom, cut_right
from simlab.core.errors import SimlabError
from simlab.core.generating import SEEDS, Difficulty, GeneratorOptions
from simlab.core.jobs import Job
from simlab.core.language import translate
from simlab.core.puzzle import Level
from simlab.puzzles import PUZZLES

if TYPE_CHECKING:
    from simlab.app.shell import App

_SIDES = (*range(3, 16), 18, 20, 25, 30, 40, 50, 75, 100, 150, 250)


class Generator(Dialog):
    def __init__(self, app: "App", kind: str) -> None:
        super().__init__(app)
        self.focus = "generate"
        self._seed = Field(str(random.randrange(SEEDS)))
        self._job: Job[Level | None] | None = None
        self._problem = ""
        self._choose_puzzle(kind)

    def _choose_puzzle(self, kind: str) -> None:
        self._kind, self._options = kind, PUZZLES[kind].generator_defaults

    def _change(self, name: str, value: Any) -> None:
        self._options = replace(self._options, **{name: value})

    def _generate(self) -> None:
        seed = self._seed.text.strip()
        if not (seed.isdecimal() and len(seed) < 19):
            self._problem = translate("generate.bad_seed")
        elif not self._job:
            options: GeneratorOptions = replace(self._options, seed=int(seed))
            self._job, self._problem = attempt(partial(PUZZLES[self._kind].generate, options)), ""

    def update(self, seconds: float) -> bool:
        if not (self._job and self._job.is_done):
            return False
        job, self._job = self._job, None
        try:
            if level := job.value():
                self.app.navigator.play(Source(level))
            else:
                self._problem = translate("result.stopped_memory")
        except SimlabError as error:
            self._problem = str(error)
        return True

    def release(self) -> None:
        if self._job:
            self._job.cancel()
        self._job = None

    def draw(self, frame: Frame) -> None:
        area = self.open_card(
            frame, translate("command.generate"), 820, 5 * ROW + CONTROL + 2 * GAP
        )
        row = cut_bottom(area, CONTROL)
        left, right = columns(area, 2, 4 * GAP)
        self._draw_basics(frame, left)
        for name, choices in PUZZLES[self._kind].generator_choices.items():
            place, value = (
                labelled(frame, right, translate(f"generate.{name}"), 0.55),
                getattr(self._options, name),
            )
            chooser(frame, name, place, choices, value, partial(self._change, name), _words)
        action = None if self._job else self._generate
        frame.button(
            "generate",
            cut_right(row, 160, GAP),
            action,
            translate("answer.generate"),
            style=Style.PRIMARY,
        )
        if self._job:
            frame.text(translate("generate.working"), row, colour=frame.theme.muted)
        frame.paragraph(self._problem, row, SMALL, frame.theme.bad)

    def _draw_basics(self, frame: Frame, area: FRect) -> None:
        if len(PUZZLES) > 1:
            place = labelled(frame, area, translate("generate.puzzle"))
            chooser(
                frame,
                "puzzle",
                place,
                list(PUZZLES),
                self._kind,
                self._choose_puzzle,
                lambda kind: translate(f"puzzle.{kind}"),
            )
        sides = [side for side in _SIDES if side <= PUZZLES[self._kind].largest_generated]
        for name in ("width", "height"):
            place = labelled(frame, area, translate(f"editor.{name}"))
            chooser(
                frame, name, place, sides, getattr(self._options, name), partial(self._change, name)
            )
        place, change = (
            labelled(frame, area, translate("generate.difficulty")),
            partial(self._change, "difficulty"),
        )
        chooser(
            frame,
            "difficulty",
            place,
            list(Difficulty),
            self._options.difficulty,
            change,
            lambda d: translate(f"generate.{d}"),
        )
        text_field(
            frame,
            "seed",
            labelled(frame, area, translate("generate.seed")),
            self._seed,
            self._generate,
        )


def _words(value: object) -> str:
    if isinstance(value, bool):
        return yes_or_no(value)
    return f"{value:.0%}" if isinstance(value, float) else str(value)
