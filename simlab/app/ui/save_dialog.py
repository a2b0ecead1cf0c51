"""Asking where to write a file, and whether an existing one may go."""

import os
import re
from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path

from simlab.app.ui.controls import Action
from simlab.app.ui.listing import default_folder, is_folder
from simlab.app.ui.picker import Picker
from simlab.app.ui.question import Question
from simlab.app.ui.screen import ScreenStack
from simlab.core.errors import SimlabError, describe_cause
from simlab.core.folders import is_bundled
from simlab.core.language import translate

Writer = Callable[[Path], object]
_LONGEST_STEM = 60


def ask_and_write(
    stack: ScreenStack,
    near: Path | None,
    title: str,
    endings: tuple[str, ...],
    write: Writer,
    last_folder: Path | None = None,
) -> None:
    """Suggest a name like that of `near` or like the title, in the last folder or beside `near`."""
    if near and not is_bundled(near):
        folder = near.parent if is_folder(near.parent) else default_folder()
        name = near.name if near.suffix in endings else near.stem + endings[0]
    else:
        stem = re.sub(r"\W+", "-", title.lower()).strip("-")[:_LONGEST_STEM] or "level"
        folder = default_folder()
        name = stem + endings[0]
    if last_folder and is_folder(last_folder):
        folder = last_folder

    def write_and_close(path: Path) -> None:
        write(path)
        picker.dismiss()

    choose = partial(_confirm_and_write, stack, write_and_close)
    picker = Picker(stack, folder, choose, name, endings)
    stack.push(picker)


def _confirm_and_write(stack: ScreenStack, write: Writer, path: Path) -> None:
    go_on = partial(try_writing, stack, write, path)
    if is_bundled(path):
        stack.push(Question(stack, translate("save.failed"), translate("save.bundled")))
    elif os.path.lexists(path):
        words = translate("save.exists", name=path.name)
        answers = {"cancel": None, "replace": go_on}
        stack.push(Question(stack, translate("save.replace"), words, answers))
    else:
        go_on()


def try_writing(
    stack: ScreenStack,
    write: Writer,
    path: Path,
    answers: Mapping[str, Action | None] | None = None,
) -> None:
    """Write, or say why that failed and offer the answers."""
    try:
        write(path)
    except SimlabError as error:
        stack.push(Question(stack, translate("save.failed"), str(error.message), answers))
    except OSError as error:
        words = translate("file.unwritable", name=path.name, cause=describe_cause(error))
        stack.push(Question(stack, translate("save.failed"), words, answers))


def announce_saved(stack: ScreenStack, path: Path, warning: str = "") -> None:
    folder = path.parent.name or path.parent
    stack.toast.show(f"{translate('save.done', name=path.name, folder=folder)} {warning}".strip())
