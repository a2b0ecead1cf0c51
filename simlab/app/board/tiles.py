"""One board at one zoom, cached as square tiles so that a frame is only a few blits."""

import math
import time
from bisect import bisect_left
from collections import OrderedDict, defaultdict
from dataclasses import dataclass
from itertools import product
from operator import attrgetter

import pygame

from simlab.drawing.canvas import Point
from simlab.drawing.raster import Raster, stamp
from simlab.drawing.renderer import MARGIN, Renderer
from simlab.drawing.theme import Theme
from simlab.drawing.trail import FADING_MOVES, Pen, Stroke

_TILE = 128
_SPARE_TILES = 100
"""How many tiles are kept beyond those in view."""
_TILES_AHEAD = 2
_TRAIL_FACTOR = 2
"""The trail is painted this much larger and scaled down, which smooths it."""
Key = tuple[int, int]


def _oversampling(cell: float) -> int:
    """How much larger a tile is painted. Tiny cells need more, or their walls would vanish."""
    if cell >= 2.5:
        return 2
    return 4 if cell >= 1 else 8


def crisp(cell: float) -> float:
    """The next smaller cell size at which all walls come out alike."""
    steps = 1 if cell >= 2 else _oversampling(cell)
    return math.floor(cell * steps) / steps or cell


@dataclass
class _Tile:
    """A square of the board: its `base` without the trail, and its `image` with it."""

    base: pygame.Surface
    image: pygame.Surface
    layers: tuple[pygame.Surface, pygame.Surface] | None = None
    """The trail with its outline, and its colours alone, which cover outlines that come later."""
    drawn: range = range(0)
    """Which of its strokes are on the layers."""
    fades_at: float | None = None

    def wipe(self) -> None:
        self.image = self.base
        self.layers = None
        self.drawn = range(0)


class Tiles:
    """The tiles that have been painted, with the trail on them."""

    def __init__(self, renderer: Renderer, board: int, theme: Theme, cell: float) -> None:
        self.renderer, self.board, self.theme, self.cell = renderer, board, theme, cell
        self._margin = math.ceil(MARGIN * cell) + 1
        self._tiles: OrderedDict[Key, _Tile] = OrderedDict()
        self._strokes: list[Stroke] = []
        self._sorted = 0
        """How many of the strokes are filed under their tiles."""
        self._strokes_of: defaultdict[Key, list[Stroke]] = defaultdict(list)
        self._gradient_length = 1
        self._is_fading = False
        self._reach = Pen(theme, 1 / cell, 1).reach * cell

    def set_trail(self, strokes: list[Stroke], gradient_length: int, *, is_fading: bool) -> None:
        """Take the trail to draw. Its list may grow from call to call."""
        if strokes is not self._strokes or gradient_length != self._gradient_length:
            for tile in self._tiles.values():
                tile.wipe()
        if strokes is not self._strokes:
            self._sorted = 0
            self._strokes_of.clear()
        self._strokes, self._gradient_length = strokes, gradient_length
        self._is_fading = is_fading
        for stroke in strokes[self._sorted :]:
            left, top, right, bottom = self._bounds(stroke.start, stroke.end)
            for key in product(self._span(left, right), self._span(top, bottom)):
                self._strokes_of[key].append(stroke)
        self._sorted = len(strokes)

    def _bounds(self, one: Point, other: Point) -> tuple[float, float, float, float]:
        """The left, top, right and bottom pixel that strokes between two corners may paint."""
        cell, reach = self.cell, self._reach
        left, top = one
        right, bottom = other
        if left > right:
            left, right = right, left
        if top > bottom:
            top, bottom = bottom, top
        return left * cell - reach, top * cell - reach, right * cell + reach, bottom * cell + reach

    def _span(self, low: float, high: float) -> range:
        """The tiles that cover these pixels of the board, along one axis."""
        return range(int((low + self._margin) // _TILE), int((high + self._margin) // _TILE) + 1)

    def draw(
        self,
        target: pygame.Surface,
        corner: Key,
        moves: float,
        damage: list[pygame.Rect],
        deadline: float,
    ) -> bool:
        """Draw the tiles that are damaged or whose trail has changed. False if time ran out."""
        keys = self._keys_in(target.get_clip(), corner)
        damaged = {key for box in damage for key in self._keys_in(box, corner)}
        left, top = corner[0] - self._margin, corner[1] - self._margin
        is_complete = True
        for key in keys:
            if key not in self._tiles:
                if time.perf_counter() > deadline:
                    is_complete = False
                    continue
                self._add(key)
            has_changed = key in self._strokes_of and self._update_trail(key, moves)
            if has_changed or key in damaged:
                self._tiles.move_to_end(key)
                target.blit(self._tiles[key].image, (left + key[0] * _TILE, top + key[1] * _TILE))
        while len(self._tiles) > len(keys) + _SPARE_TILES:
            self._tiles.popitem(last=False)
        return is_complete

    def paint_ahead(self, view: pygame.Rect, corner: Key) -> None:
        """Paint a few tiles round a moving view, so that no frame has a whole row to paint."""
        nearby = self._keys_in(view.inflate(2 * _TILE, 2 * _TILE), corner)
        for key in [key for key in nearby if key not in self._tiles][:_TILES_AHEAD]:
            self._add(key)

    def _add(self, key: Key) -> None:
        base = self._paint_base(key)
        self._tiles[key] = _Tile(base, base)

    def _keys_in(self, box: pygame.Rect, corner: Key) -> list[Key]:
        box = box.move(-corner[0], -corner[1])
        columns = self._span(box.left, box.right - 1)
        rows = self._span(box.top, box.bottom - 1)
        return list(product(columns, rows))

    def _canvas(self, surface: pygame.Surface, key: Key) -> Raster:
        raster = Raster(surface, surface.get_width() // _TILE)
        return raster.at(self._margin - key[0] * _TILE, self._margin - key[1] * _TILE, self.cell)

    def _paint_base(self, key: Key) -> pygame.Surface:
        large = pygame.Surface((_TILE * _oversampling(self.cell),) * 2, depth=32)
        large.fill(self.theme.background)
        columns, rows = self.renderer.boards[self.board]
        left, top = (int((index * _TILE - self._margin) / self.cell) - 1 for index in key)
        count = int(_TILE / self.cell) + 4
        region = (max(left, 0), max(top, 0), min(left + count, columns), min(top + count, rows))
        if region[0] < region[2] and region[1] < region[3]:
            self.renderer.paint_board(self._canvas(large, key), self.theme, self.board, region)
        return pygame.transform.smoothscale(large, (_TILE, _TILE))

    def _update_trail(self, key: Key, moves: float) -> bool:
        tile, strokes = self._tiles[key], self._strokes_of[key]
        since = moves - FADING_MOVES if self._is_fading else 0
        first, last = (bisect_left(strokes, at, key=attrgetter("time")) for at in (since, moves))
        wanted = range(first, last)
        fades_at = moves if self._is_fading and wanted else None
        if (wanted, fades_at) == (tile.drawn, tile.fades_at):
            return False
        has_only_grown = fades_at is None and tile.fades_at is None and last > len(tile.drawn)
        if not has_only_grown:
            tile.wipe()
        if new := strokes[first + len(tile.drawn) : last]:
            pen = Pen(self.theme, 1 / self.cell, self._gradient_length, fades_at)
            self._paint_strokes(key, new, pen)
        tile.drawn, tile.fades_at = wanted, fades_at
        return True

    def _paint_strokes(self, key: Key, strokes: list[Stroke], pen: Pen) -> None:
        """Add to a tile's trail, and renew only the part of its image that this changes."""
        tile = self._tiles[key]
        if tile.layers is None:
            clear = pygame.Surface((_TILE * _TRAIL_FACTOR,) * 2, pygame.SRCALPHA)
            tile.layers = (clear, clear.copy())
            tile.image = tile.base.copy()
        trail, colours = tile.layers
        pen.paint(strokes, self._canvas(trail, key), self._canvas(colours, key))
        ends = (end for stroke in strokes for end in (stroke.start, stroke.end))
        xs, ys = zip(*ends, strict=True)
        bounds = self._bounds((min(xs), min(ys)), (max(xs), max(ys)))
        left, top, right, bottom = map(math.floor, bounds)
        box = pygame.Rect(left, top, right + 1 - left, bottom + 1 - top)
        box.move_ip(self._margin - key[0] * _TILE, self._margin - key[1] * _TILE)
        box = box.clip(tile.base.get_rect())
        large = pygame.Rect([side * _TRAIL_FACTOR for side in box])
        trail.blit(colours, large, large, pygame.BLEND_PREMULTIPLIED)
        tile.image.blit(tile.base, box, box)
        smoothed = pygame.transform.smoothscale(trail.subsurface(large), box.size)
        stamp(tile.image, smoothed, box.topleft)
