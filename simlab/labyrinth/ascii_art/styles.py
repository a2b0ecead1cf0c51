"""Redrawing line characters and underscores with the posts and lines of our own style."""

import unicodedata

import numpy as np

from simlab.labyrinth.ascii_art.picture import Characters, Mask, Picture, among

WIDEST_CELL = 8


def _with_arm(*words: str) -> str:
    glyphs = map(chr, range(0x2500, 0x2580))
    return "".join(g for g in glyphs if set(words) & set(unicodedata.name(g).split()))


_UP, _DOWN = _with_arm("UP", "VERTICAL") + "|", _with_arm("DOWN", "VERTICAL") + "|"
_LEFT, _RIGHT = _with_arm("LEFT", "HORIZONTAL"), _with_arm("RIGHT", "HORIZONTAL")
LINES = "".join(set(_UP + _DOWN + _LEFT + _RIGHT) - {"|"})
_LEVEL = "".join(set(_LEFT).intersection(_RIGHT).difference(_UP, _DOWN))
_JOINTS = "".join(set(LINES + "|").difference(_LEVEL))


def from_line_characters(picture: Picture) -> Picture:
    characters = picture.characters.copy()
    is_level, has_arm_down = among(characters, _LEVEL), among(characters, _DOWN)
    columns = np.flatnonzero(among(characters, _JOINTS).any(axis=0))
    pitch = _pitch(is_level, int(np.gcd.reduce(columns)))
    if not pitch:
        raise picture.error(0, "drawing.irregular")
    row_pitch = int(np.gcd.reduce(np.flatnonzero(among(characters, _LEFT + _RIGHT).any(axis=1))))
    characters[among(characters, LINES)] = ord("|")
    characters[is_level] = ord("-")
    lines = picture.lines
    if row_pitch == 1:  # No row is spent on the cells: only the joints show the upright walls.
        sides = np.where(has_arm_down, ord("|"), ord(" ")).astype(np.uint32)
        characters = np.stack([characters, sides], axis=1).reshape(-1, sides.shape[1])[:-1]
        lines = np.repeat(lines, 2).tolist()[:-1]
    characters[:: 3 if row_pitch == 3 else 2, ::pitch] = ord("+")
    return Picture(_rows(characters), lines)


def _pitch(is_level: Mask, distance: int) -> int:
    """The widest cell that fits between the joints, and whose walls are all whole."""
    for pitch in (4, *range(WIDEST_CELL, 1, -1)) if distance > 6 else range(distance, 1, -1):
        if distance % pitch == 0 and (is_level.shape[1] - 1) % pitch == 0:
            spans = is_level[:, :-1].reshape(len(is_level), -1, pitch)[:, :, 1:]
            if (spans.all(axis=2) == spans.any(axis=2)).all():
                return pitch
    return 0


def from_underscores(picture: Picture) -> Picture:
    """Each row holds both the cells and, as underscores, the walls below them."""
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
    rows = np.stack([cells, walls], axis=1).reshape(-1, walls.shape[1])[1:]
    if len(is_floor) % 2 and len(is_floor) > 3 and not is_floor[1::2].any():  # Cells of two rows.
        rows = np.where((np.arange(len(cells)) % 2 == 0)[:, None], walls, cells)
        return Picture(_rows(rows), picture.lines)
    return Picture(_rows(rows), np.repeat(picture.lines, 2).tolist()[1:])


def _rows(characters: Characters) -> list[str]:
    return [row.astype("<u4").tobytes().decode("utf-32-le").rstrip(" ") for row in characters]
