"""The keys of a screen, read from its bindings. Each row is also a button for its command."""

from functools import partial
from itertools import product

from pygame import FRect

from simlab.app.ui.controls import Control
from simlab.app.ui.dialog import CARD_PADDING, Dialog
from simlab.app.ui.frame import Frame, Scroll
from simlab.app.ui.keys import label_of
from simlab.app.ui.painter import SMALL, Align
from simlab.app.ui.screen import ScreenStack
from simlab.app.ui.space import GAP, centred, columns, cut_right, cut_top
from simlab.core.language import translate

_ROW, _HEADING = 28, 36
_WIDTH = 1000
_WIDTH_FOR_THREE_COLUMNS = 980
_GROUPS = {
    "watching": ("solve", "cancel", "play_pause", "slower", "faster", "to_end", "show_solution"),
    "view": ("zoom_in", "zoom_out", "fit", "pan_left", "full_screen", "blank"),
    "files": ("open", "paste", "new", "edit", "generate", "save", "save_as"),
    "window": ("tools", "help", "quit"),
}
"""The commands under each heading. Any other is an essential one of its screen."""
_UNDER_TOOLS = (
    *("lessons", "map", "export", "marks", "replay_best", "next_fall", "copy"),
    *("preview", "reach", "routes", "distances", "tracking", "no_pits"),
)
_OTHER_WAYS = ("up", "down", "right")
"""The four commands of a kind, one for each way, share the row of the one that goes left."""
_ARROWS = "←↑↓→"
_BINDINGS = {"back": ("escape", "?", "f1")}


class Help(Dialog):
    """The help for the screen below."""

    bindings = _BINDINGS

    def __init__(self, stack: ScreenStack) -> None:
        super().__init__(stack)
        self._screen = stack.top
        self._scroll = Scroll()
        stack.toast.show("")  # It would lie over the first lines.

    def draw(self, frame: Frame) -> None:
        commands = self.stack.commands_of(self._screen)
        keys = self.stack.bindings_of(self._screen)
        column_count = 3 if frame.area.width > _WIDTH_FOR_THREE_COLUMNS else 2
        filled = _in_columns(_grouped(list(keys)), column_count)
        introduction = self._screen.introduction()
        text_width = min(_WIDTH, frame.area.width) - 3 * GAP - 2 * CARD_PADDING
        lead = frame.height_of(introduction, text_width) + GAP
        height = lead + max(map(_height, filled))
        area = self.open_card(frame, translate("command.help"), _WIDTH, height + GAP)
        with frame.scrolling(area, height + GAP / 2, self._scroll) as content:
            frame.paragraph(introduction, cut_top(content, lead - GAP, GAP))
            for column, groups in zip(columns(content, len(filled), 2 * GAP), filled, strict=True):
                for group, names in groups.items():
                    heading = cut_top(column, _HEADING).move(GAP / 2, GAP / 2)
                    words = translate(f"keys.{group}")
                    frame.text(words, heading, SMALL, frame.theme.accent, bold=True)
                    for name in names:
                        row = cut_top(column, _ROW)
                        self._draw_row(frame, row, name, keys[name], bool(commands[name]))

    def _draw_row(
        self, frame: Frame, row: FRect, name: str, chords: tuple[str, ...], is_usable: bool
    ) -> None:
        theme = frame.theme
        has_four_ways = name.endswith("left")
        run = partial(self.close_and, partial(self.stack.run, name))
        action = run if is_usable and not has_four_ways else None
        frame.background(Control(name, row.inflate(0, -4), action), theme.panel, 6)
        row = row.inflate(-GAP, 0)
        words, labels = _four_ways(name, chords) if has_four_ways else _one_way(name, chords)
        for index, label in enumerate(labels):
            width = max(frame.width_of(label, SMALL, bold=True) + GAP, 24)
            crowds_the_words = row.width - width - 4 < frame.width_of(words, SMALL)
            if index > 0 and crowds_the_words:
                break
            cap = centred(cut_right(row, width, 4), width, 24)
            frame.panel(cap, theme.button, 5)
            frame.text(label, cap, SMALL, theme.text, Align.CENTRE, bold=True)
        frame.text(words, row, SMALL, theme.text if is_usable else theme.muted)


def _one_way(name: str, chords: tuple[str, ...]) -> tuple[str, list[str]]:
    """A command's words, with its key and the system's usual one."""
    return translate(f"command.{name}"), [label_of(chord) for chord in chords[:2]]


def _four_ways(name: str, chords: tuple[str, ...]) -> tuple[str, list[str]]:
    labels = [label_of(chords[0]).replace("←", _ARROWS)]
    if name == "left":
        labels.append("".join(label_of(f"@{place}") for place in "wasd"))
    return translate(f"keys.four_{name.removesuffix('left')}ways"), labels


def _grouped(commands: list[str]) -> dict[str, list[str]]:
    names = [
        name
        for name in commands
        if name not in _UNDER_TOOLS and name.rpartition("_")[2] not in _OTHER_WAYS
    ]
    groups = {group: [n for n in members if n in names] for group, members in _GROUPS.items()}
    essential = [name for name in names if not any(name in group for group in groups.values())]
    groups = {"essential": essential, **groups}
    return {group: members for group, members in groups.items() if members}


def _in_columns(groups: dict[str, list[str]], count: int) -> list[dict[str, list[str]]]:
    """The arrangement that is lowest; of those, the one that keeps the groups' order best."""

    def arranged(places: tuple[int, ...]) -> list[dict[str, list[str]]]:
        chosen = dict(zip(groups, places, strict=True))
        return [{g: groups[g] for g in groups if chosen[g] == place} for place in range(count)]

    arrangements = map(arranged, product(range(count), repeat=len(groups)))
    return min(arrangements, key=lambda filled: max(map(_height, filled)))


def _height(groups: dict[str, list[str]]) -> float:
    return sum(_HEADING + len(names) * _ROW for names in groups.values())
