"""A rectangle of characters that remembers its lines."""

import sys
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from simlab.core.errors import LevelError, LevelWarning, excerpt
from simlab.core.language import Message
from simlab.formats.decoding import MAX_FILE_BYTES
from simlab.labyrinth.maze import MAX_SIDE

Characters = NDArray[np.uint32]
Mask = NDArray[np.bool_]


def among(characters: Characters, wanted: str) -> Mask:
    table = np.zeros(sys.maxunicode + 1, np.bool_)
    table[list(map(ord, wanted))] = True
    return table[characters]


@dataclass(frozen=True)
class Picture:
    """Rows of characters without their common indentation, and the line that each came from."""

    rows: Sequence[str]
    lines: Sequence[int]

    @classmethod
    def of(cls, rows: Sequence[str], lines: Sequence[int]) -> "Picture":
        """The rows, trimmed on all four sides. They must hold something."""
        filled = [index for index, row in enumerate(rows) if row.strip(" ")]
        indent = min(len(rows[index]) - len(rows[index].lstrip(" ")) for index in filled)
        kept = slice(filled[0], filled[-1] + 1)
        return cls([row[indent:].rstrip(" ") for row in rows[kept]], lines[kept])

    @cached_property
    def characters(self) -> Characters:
        width, height = max(map(len, self.rows)), len(self.rows)
        if width * height > MAX_FILE_BYTES:
            raise self.error(0, "maze.bad_size", found=f"{width} × {height}", limit=MAX_SIDE)
        block = "".join(row.ljust(width) for row in self.rows).encode("utf-32-le", "replace")
        return np.frombuffer(block, "<u4").reshape(height, width)

    def gaps(self) -> list[tuple[int, int]]:
        """The runs of columns that are blank in every row."""
        is_blank = (self.characters == ord(" ")).all(axis=0)
        edges = np.flatnonzero(np.diff(is_blank, prepend=False, append=False)).tolist()
        return list(zip(edges[::2], edges[1::2], strict=True))

    def split(self, gaps: list[tuple[int, int]]) -> list["Picture"]:
        starts = [0, *(end for _, end in gaps)]
        ends = [*(start for start, _ in gaps), None]
        spans = zip(starts, ends, strict=True)
        return [Picture.of([row[a:b] for row in self.rows], self.lines) for a, b in spans]

    def _message(self, index: int, key: str, values: dict[str, object]) -> Message:
        return Message(key, **{"found": excerpt(self.rows[index]), **values})

    def error(self, index: int, key: str, **values: object) -> LevelError:
        return LevelError(self._message(index, key, values), self.lines[index])

    def warning(self, index: int, key: str, **values: object) -> LevelWarning:
        return LevelWarning(self._message(index, key, values), self.lines[index])
