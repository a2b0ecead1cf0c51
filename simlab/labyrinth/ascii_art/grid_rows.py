"""Which lines of a text are the rows of a block grid, and where their cells are."""

import re
import unicodedata

import numpy as np

from simlab.labyrinth.ascii_art.blocks import has_blank_floor, is_open
from simlab.labyrinth.ascii_art.picture import Picture
from simlab.labyrinth.ascii_art.symbols import end_letters

NumberedLine = tuple[int, str]
"""A line's number and its text."""

_LETTERS = re.compile(r"[^\W\d_]{3,}")
_MARK_LETTERS = set("SGEZFOXWsgoxw")
"""The letters of which a run is a row of cells, and no word."""
_CAPTION = re.compile(
    r"\w ?[:=](?: |$)|# [:=] "  # A heading or a legend.
    r"|^(?:[-=~ ]+|\s*(?:\w\w\. ?|#)\d+|\s*[a-d\d][.)]|[A-D])\s*$"  # An underline or a number.
)
_SPACED_WORD = re.compile(r"\s[^\W\d_][a-zäöü]|[^\W\d_][a-zäöü]\s|[A-Z]{3} \d")
_FEW_NUMBERS = re.compile(r"\s*\d{1,4}(?:[\s,;x×]+\d{1,4})?[\s,;]*")
# As the competition's text begins. "2 1 1" and "111 111" are likelier rows of cells.
_HEADER = re.compile(
    r"\s*(?![01]{3}|2\W+1\W+\d)(?:[2-9]|[1-9]\d{1,3})[\s,;x×]+[1-9]\d{0,3}(?:[\s,;]+\d)?[\s,;]*"
)
_FOUR_TO_SIX_NUMBERS = re.compile(r"\s*(?:\d{1,4}(?:[\s,;]+|$)){4,6}")
_ASSIGNMENT = re.compile(r"""^\s*\w[\w\s\[\]:.<>]*=[\w\s.]*(?:\[\])*\s*(?=[\[{("'])""")
_BETWEEN_LISTS = re.compile(r"(?<=[\]})])\s*,\s*(?=[\[{(])")
_LIST = re.compile(r"[\s-]*+[\[{(][\s\[{(]*+([^\[\]{}()]*+)[\]})][\s\]}),;]*+(?:(?:#|//).*)?")
_STRING = re.compile(r"""[\s\[{(-]*+(["'])([^"']*)\1[\s,;+\]})]*+(?:(?:#|//).*)?""")
_PUNCTUATION = re.compile(r"""[\s\[\]{}(),;"']*""")
_QUOTED_CELL = re.compile(r"""(["'])(.?)\1""")
_FRACTION = r"(?:\.0*(?:[eE]\+0+)?|[eE]\+0+)"  # Of a whole number, as NumPy writes it.
_DECIMALS = re.compile(rf"(?:\s*+\d{_FRACTION}(?:[\s,;]++|$)){{2,}}")
_ROW_NUMBER = re.compile(r"\s*(\d{1,3})[ ,;:|\t]")
_NARROWEST = 3  # Of two grids side by side; anything narrower is a wall beside a corridor.


def has_word(text: str) -> bool:
    return any(set(word) - _MARK_LETTERS for word in _LETTERS.findall(text))


def is_blank(row: str) -> bool:
    """Whether a row has nothing but blanks or empty cells."""
    return not row.replace(",", "").replace(";", "").strip()


def without_code(text: str) -> list[str]:
    """The rows in a line of a program, without brackets and quotes. A new array begins blank."""
    text, assignments = _ASSIGNMENT.subn("", text)
    rows = [""] if assignments else []
    for part in _BETWEEN_LISTS.split(text):
        if rows and part.startswith(("[[", "{{")):
            rows.append("")
        if string := _STRING.fullmatch(part):
            row = string[2]
        else:
            items = _LIST.fullmatch(part)
            row = _QUOTED_CELL.sub(r"\2", items[1].strip() if items else part)
        if _PUNCTUATION.fullmatch(row) and not is_blank(row):
            row = ""
        rows.append(re.sub(_FRACTION, "", row) if _DECIMALS.fullmatch(row) else row)
    return rows


def grid_row(text: str, neighbours: list[str]) -> str:
    """What a line gives to a grid: nothing if it is a caption or a size, and never a remark."""
    others = [row.rstrip() for row in neighbours if not (is_blank(row) or has_word(row))]
    if is_blank(text) or _is_size_and_ends(text, others):
        return ""
    if _FEW_NUMBERS.fullmatch(text) or _HEADER.fullmatch(text):
        widths = [len(re.sub(r"[\s,;]", "", row)) for row in others]
        is_row = len(re.findall(r"\d", text)) >= max(widths, default=0)
        return text if is_row and not _HEADER.fullmatch(text) else ""
    if not has_word(text) and not _CAPTION.search(text):
        return text
    for other in others:
        head, remark = text[: len(other)], text[len(other) :]
        is_aligned = len(head.rstrip()) == len(other) and not remark[:1].strip()
        is_alike = bool(set(head).intersection(other).difference(" "))
        if is_aligned and is_alike and not (_SPACED_WORD.search(head) or re.search("[:=]", head)):
            return head
    return ""


def _is_size_and_ends(text: str, neighbours: list[str]) -> bool:
    """Whether a line is like "5 5 1 1 3 1", and unlike the rows beside it."""
    numbers = set(re.findall(r"\d+", text)) if _FOUR_TO_SIX_NUMBERS.fullmatch(text) else set()
    lengths = (len(row) for row in neighbours if re.search(r"\d\W+\w", row))
    return len(numbers) > 1 and numbers != {"0", "1"} and len(text.rstrip()) not in lengths


def is_corridor(top: str, signs: set[str], above: str, blank: str, below: list[str]) -> bool:
    """Whether a blank line lies within the grid that begins with `top` and has `signs` so far."""
    lower = set("".join(below))
    starts, goals = map(set, end_letters(signs | lower))
    if (starts & signs and starts & lower) or (goals & signs and goals & lower):
        return False
    parts_ends = (starts & signs and goals & lower) or (goals & signs and starts & lower)
    if not has_blank_floor(signs | lower):
        return bool(parts_ends) and is_as_wide(blank, above)
    is_walled_off = " " in signs & lower and len(set(above.strip() + below[0].strip())) == 1
    is_whole_row = is_as_wide(blank, above) and not is_walled_off
    return bool(parts_ends) or is_whole_row or _is_cut_open(top, above, below[0])


def _is_cut_open(top: str, above: str, below: str) -> bool:
    """Whether a grid has a wall at its top, but none on one side of a blank line."""
    top, above, below = top.strip(), above.strip(), below.strip()
    walls = top.count(top[0])
    is_open = 3 * min(above.count(top[0]), below.count(top[0])) < 2 * walls
    return is_open and 2 * walls > len(top) == len(above) == len(below)


def is_as_wide(blank: str, row: str) -> bool:
    if separator := next((sign for sign in ",;\t" if sign in blank), ""):
        return blank.count(separator) == row.count(separator)
    return len(blank) >= len(row.rstrip())


def side_by_side(rows: list[NumberedLine], header: str) -> list[Picture]:
    """The grids in these rows, with one character for each cell. `header` is above them."""
    rows = _without_numbering(rows)
    lines = [line for line, _ in rows]
    texts = _without_separators([text for _, text in rows])
    if not "".join(texts).strip():
        return []
    whole = Picture.of(_without_wide_blanks([text.rstrip() for text in texts]), lines)
    grids = [_without_spacing(grid) for grid in _parted(whole)]
    is_rectangle = len(grids) == 1 and len(set(map(len, texts))) == 1
    is_sized = set(re.findall(r"\d+", header)[:2]) == {str(len(texts)), str(len(texts[0]))}
    if is_rectangle and (is_sized or is_open(grids[0])):  # The blanks round it are cells.
        indent = min(len(text) - len(text.lstrip()) for text in texts)
        if indent == 1 and grids[0].rows == whole.rows:  # A column of floor; more is indentation.
            indent = 0
        return [_without_spacing(Picture([text[indent:] for text in texts], lines))]
    return grids


def _parted(picture: Picture) -> list[Picture]:
    """The grids, split at the widest gaps first, since each may space its cells in its own way."""
    gaps = _gaps_between_grids(picture)
    if not gaps:
        return [picture]
    widest = max(end - start for start, end in gaps)
    parts = picture.split([(start, end) for start, end in gaps if end - start == widest])
    return [grid for part in parts for grid in _parted(part)]


def _without_numbering(rows: list[NumberedLine]) -> list[NumberedLine]:
    """The rows without numbers that count them at their left, and the columns above them."""
    for first in (0, 1):
        labels = [_ROW_NUMBER.match(text) for _, text in rows[first:]]
        numbers = [int(label[1]) for label in labels if label]
        is_counting = numbers in ([*range(len(labels))], [*range(1, len(labels) + 1)])
        if is_counting and len(numbers) > 2:
            indent = max(label.end() for label in labels if label)
            return [(line, text[indent:]) for line, text in rows[first:]]
    return rows


def _without_separators(rows: list[str]) -> list[str]:
    """The rows without a separator, which parts cells of one character, or else whole grids."""
    # Tabs round a row are indentation, but round a single character they part empty cells.
    inner = [row.strip() if len(row.strip()) > 1 else row for row in rows]
    separator = max(",;\t|", key=lambda sign: sum(sign in row for row in inner))
    if 2 * sum(separator in row for row in inner) <= len(rows):
        return [row.expandtabs() for row in rows]
    rows = [row.strip().strip("|") if separator == "|" else row for row in rows]
    table = [[cell.strip() or " " for cell in row.split(separator)] for row in rows]
    if all(len(cell) == 1 for row in table for cell in row):
        return ["".join(row) for row in table]
    return [re.sub("[,;] ?", " ", row).replace("\t", "    ") for row in rows]


def _without_wide_blanks(rows: list[str]) -> list[str]:
    """The rows with two narrow characters as one cell, if only that lines them up with emoji."""
    has_emoji = any(unicodedata.east_asian_width(sign) == "W" for sign in rows[0])
    if not has_emoji or len(set(map(len, rows))) == 1:
        return rows
    narrow = [re.sub("[ -~]{2}", lambda pair: max(pair[0]), row) for row in rows]
    return narrow if len(set(map(len, narrow))) == 1 else rows


def _gaps_between_grids(picture: Picture) -> list[tuple[int, int]]:
    """The runs of blank columns that are neither the spacing of the cells nor a corridor."""
    is_filled = picture.characters != ord(" ")
    is_used = is_filled.any(axis=0)
    is_spaced = not (is_used[1:] & is_used[:-1]).any()
    spacing = min((end - start for start, end in picture.gaps()), default=0) if is_spaced else 0
    gaps = []
    last = 0
    for start, end in picture.gaps():
        if end - start <= spacing or min(start - last, len(is_used) - end) < _NARROWEST:
            continue
        height = min(is_filled[:, :start].any(axis=1).sum(), is_filled[:, end:].any(axis=1).sum())
        openings = height - min(is_filled[:, start - 1].sum(), is_filled[:, end].sum())
        most_openings = 2 if end - start > 1 else 0  # A way in and out; one column is a corridor.
        if openings <= most_openings and openings < height / 2:
            gaps.append((start, end))
            last = end
    return gaps


def _without_spacing(picture: Picture) -> Picture:
    columns = np.flatnonzero((picture.characters != ord(" ")).any(axis=0))
    pitch = int(np.gcd.reduce(columns)) or 1
    return Picture([row[::pitch] for row in picture.rows], picture.lines)
