"""Going from level to level and from screen to screen."""

from itertools import pairwise
from pathlib import Path
from typing import TYPE_CHECKING

from simlab.app.game.source import Source
from simlab.app.screens.browser import Browser
from simlab.app.screens.play import Play
from simlab.app.screens.question import Question
from simlab.core.campaign import entries
from simlab.core.errors import LevelError
from simlab.core.language import say

if TYPE_CHECKING:
    from simlab.app.shell import App


class Navigator:
    def __init__(self, app: "App") -> None:
        self._app = app
        self._source: Source | None = None

    def start(self, name: str | None, rules: dict[str, object]) -> LevelError | None:
        """Open the first level. Returns what is wrong with the one asked for, if anything."""
        try:
            self.play(Source.open(name or entries()[0].path, rules))
        except LevelError as error:
            self.open(entries()[0].path)
            self.tell(say("open.failed"), str(error))
            return error
        return None

    def open(self, path: Path) -> None:
        try:
            self.play(Source.open(path))
        except LevelError as error:
            self.tell(say("open.failed"), str(error))

    def play(self, source: Source) -> None:
        self._source = source
        self._app.show(Play(self._app, source))
        if warnings := source.level.warnings:
            self.tell(say("open.warnings"), "\n".join(map(str, warnings[:4])))

    def advance(self, source: Source) -> None:
        """Go to the next bundled level, or else to the list."""
        following = dict(pairwise(entries()))
        if source.entry in following:
            self.open(following[source.entry].path)
        else:
            self.browse()

    def browse(self) -> None:
        self._app.push(Browser(self._app, self._source.entry if self._source else None))

    def tell(self, title: str, words: str) -> None:
        self._app.push(Question(self._app, title, words))
