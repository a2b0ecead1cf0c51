"""Asking where to write a file, and whether an existing one may go."""

import os
import re
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from simlab.app.screens.listing import default_folder
from simlab.app.screens.picker import Picker
from simlab.app.screens.question import Question
from simlab.core.errors import SimlabError, describe_cause
from simlab.core.folders import is_bundled
from simlab.core.language import translate

if TYPE_CHECKING:
    from simlab.app.shell import App

Writer = Callable[[Path], object]


def ask_and_write(
    app: "App", near: Path | None, title: str, endings: tuple[str, ...], write: Writer
) -> None:
    """Suggest a name like that of `near` or like the title, beside `near`."""
    near = None if near is None or is_bundled(near) else near
    stem = near.stem if near else re.sub(r"\W+", "-", title.lower()).strip("-")[:60] or "level"
    ending = near.suffix if near and near.suffix in endings else endings[0]

    def write_and_close(path: Path) -> None:
        write(path)
        picker.dismiss()

    choose = partial(confirm_and_write, app, write=write_and_close)
    picker = Picker(app, near.parent if near else default_folder(), choose, stem + ending, endings)
    app.push(picker)


def confirm_and_write(app: "App", path: Path, write: Writer, *, is_ours: bool = False) -> None:
    def attempt() -> None:
        try:
            write(path)
        except SimlabError as error:
            app.navigator.tell(translate("save.failed"), str(error.message))
        except OSError as error:
            app.navigator.tell(
                translate("save.failed"),
                translate("file.unwritable", name=path.name, cause=describe_cause(error)),
            )

    if is_bundled(path):
        app.navigator.tell(translate("save.failed"), translate("save.bundled"))
    elif os.path.lexists(path) and not is_ours:
        words = translate("save.exists", name=path.name)
        app.push(
            Question(app, translate("save.replace"), words, {"cancel": None, "replace": attempt})
        )
    else:
        attempt()
