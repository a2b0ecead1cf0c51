"""Redrawing line characters and underscores with the posts and lines of our own style."""

import unicodedata

import numpy as np

from simlab.labyrinth.ascii_art.picture import Characters, Mask, Picture, among

WIDEST_CELL = 8
"""The most columns from one post to the next."""
_USUAL_CELL = 4


def _with_arm(*words: str) -> str:
    """The box-drawing characters that have one of these words in their Unicode names."""
    glyphs = map(chr, range(0x2500, 0x2580))
    return "".join(g for g in glyphs if set(words) & set(unicodedata.name(g).split()))


_UP = _with_arm("UP", "VERTICAL") + "|"
_DOWN = _with_arm("DOWN", "VERTICAL") + "|"
_LEFT = _with_arm("LEFT", "HORIZONTAL")
_RIGHT = _with_arm("RIGHT", "HORIZONTAL")
LINES = "".join(set(_UP + _DOWN + _LEFT + _RIGHT) - {"|"})
_HORIZONTAL = "".join(set(_LEFT).intersection(_RIGHT).difference(_UP, _DOWN))
_JOINTS = "".join(set(LINES + "|").difference(_HORIZONTAL))


def from_line_characters(picture: Picture) -> Picture:
    characters = picture.characters.copy()
    is_horizontal = among(characters, _HORIZONTAL)
    has_arm_down = among(characters, _DOWN)
    columns = np.flatnonzero(among(characters, _JOINTS).any(axis=0))
    pitch = _pitch(is_horizontal, int(np.gcd.reduce(columns)))
    if not pitch:
        raise picture.error(0, "drawing.irregular")
    wall_rows = np.flatnonzero(among(characters, _LEFT + _RIGHT).any(axis=1))
    row_pitch = int(np.gcd.reduce(wall_rows))
    characters[among(characters, LINES)] = ord("|")
    characters[is_horizontal] = ord("-")
    lines = picture.lines
    if row_pitch == 1:  # No row is spent on the cells: only the joints show the upright walls.
        sides = np.where(has_arm_down, ord("|"), ord(" ")).astype(np.uint32)
        characters = np.stack([characters, sides], axis=1).reshape(-1, sides.shape[1])[:-1]
        lines = np.repeat(lines, 2).tolist()[:-1]
    characters[:: 3 if row_pitch == 3 else 2, ::pitch] = ord("+")
    return Picture(_rows(characters), lines)


def _pitch(is_horizontal: Mask, distance: int) -> int:
    """The widest cell that fits between the joints, and whose walls are all whole; else 0."""
    pitches = list(range(min(distance, WIDEST_CELL), 1, -1))
    if distance >= 2 * _USUAL_CELL:  # Joints so far apart are likelier to span several cells.
        pitches.insert(0, _USUAL_CELL)
    for pitch in pitches:
        if distance % pitch == 0 and (is_horizontal.shape[1] - 1) % pitch == 0:
            spans = is_horizontal[:, :-1].reshape(len(is_horizontal), -1, pitch)[:, :, 1:]
            if (spans.all(axis=2) == spans.any(axis=2)).all():
                return pitch
    return 0


def from_underscores(picture: Picture) -> Picture:
    """Redraw rows that hold both the cells and, as underscores, the walls below them."""
    characters = picture.characters
    columns = np.flatnonzero((characters == ord("|")).any(axis=0))
    is_floor = characters == ord("_")
    pitch = _pitch(is_floor[1:], int(np.gcd.reduce(columns)))
    if not pitch:
        raise picture.error(0, "drawing.irregular")
    walls = np.where(is_floor, ord("-"), ord(" ")).astype(np.uint32)
    walls[0] = ord("-")  # The border blocks anyway, and its underscores are often out of line.
    walls[:, ::pitch] = ord("+")
    cells = np.where(is_floor, ord(" "), characters)
    height = len(characters)
    has_tall_cells = height % 2 == 1 and height > 3 and not is_floor[1::2].any()
    if has_tall_cells:
        cells[::2] = walls[::2]
        return Picture(_rows(cells), picture.lines)
    rows = np.stack([cells, walls], axis=1).reshape(-1, walls.shape[1])[1:]
    return Picture(_rows(rows), np.repeat(picture.lines, 2).tolist()[1:])


def _rows(characters: Characters) -> list[str]:
    return [row.astype("<u4").tobytes().decode("utf-32-le").rstrip(" ") for row in characters]
