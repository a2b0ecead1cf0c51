"""One board at one zoom, cached as square tiles so that a frame is only a few blits."""

import math
import time
from bisect import bisect_left
from collections import OrderedDict, defaultdict
from dataclasses import dataclass
from itertools import product
from operator import attrgetter

import pygame

from simlab.drawing.raster import Raster, stamp
from simlab.drawing.renderer import MARGIN, Renderer
from simlab.drawing.theme import Theme
from simlab.drawing.trail import Stroke

_TILE = 128
_SPARE_TILES = 100
_TILES_AHEAD = 2
_TRAIL_FACTOR = 2
_SMALL_CELL = 12
Key = tuple[int, int]


def oversampling(cell: float) -> int:
    return 2 if cell >= 2.5 else 4 if cell >= 1 else 8


def crisp(cell: float) -> float:
    """The next smaller cell size at which all walls come out alike."""
    steps = 1 if cell >= 2 else oversampling(cell)
    return math.floor(cell * steps) / steps or cell


@dataclass
class _Tile:
    base: pygame.Surface
    image: pygame.Surface
    trail: pygame.Surface | None = None
    drawn: int = 0
    """How many of its strokes are on `trail`."""


class Tiles:
    """The tiles that have been painted, with the trail on them."""

    def __init__(self, renderer: Renderer, board: int, theme: Theme, cell: float) -> None:
        self.renderer, self.board, self.theme, self.cell = renderer, board, theme, cell
        self._margin = math.ceil(MARGIN * cell) + 1
        self._tiles: OrderedDict[Key, _Tile] = OrderedDict()
        self._strokes: list[Stroke] = []
        self._sorted = 0
        self._strokes_of: defaultdict[Key, list[Stroke]] = defaultdict(list)
        self._gradient_length = 1

    def set_trail(self, strokes: list[Stroke], gradient_length: int) -> None:
        """`strokes` may grow from call to call."""
        if strokes is not self._strokes or gradient_length != self._gradient_length:
            for tile in self._tiles.values():
                tile.image, tile.trail, tile.drawn = tile.base, None, 0
        if strokes is not self._strokes:
            self._sorted = 0
            self._strokes_of.clear()
        self._strokes, self._gradient_length = strokes, gradient_length
        reach = 0.1 * self.cell + 3
        for stroke in strokes[self._sorted :]:
            (x0, y0), (x1, y1) = stroke.start, stroke.end
            xs = self._span(min(x0, x1) * self.cell - reach, max(x0, x1) * self.cell + reach)
            ys = self._span(min(y0, y1) * self.cell - reach, max(y0, y1) * self.cell + reach)
            for key in product(xs, ys):
                self._strokes_of[key].append(stroke)
        self._sorted = len(strokes)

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
            if (key in self._strokes_of and self._update_trail(key, moves)) or key in damaged:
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
        return list(
            product(self._span(box.left, box.right - 1), self._span(box.top, box.bottom - 1))
        )

    def _canvas(self, surface: pygame.Surface, key: Key) -> Raster:
        raster = Raster(surface, surface.get_width() // _TILE)
        return raster.at(self._margin - key[0] * _TILE, self._margin - key[1] * _TILE, self.cell)

    def _paint_base(self, key: Key) -> pygame.Surface:
        large = pygame.Surface((_TILE * oversampling(self.cell),) * 2, depth=32)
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
        wanted = bisect_left(strokes, moves, key=attrgetter("time"))
        if wanted == tile.drawn:
            return False
        if tile.trail is None or wanted < tile.drawn:
            tile.trail = pygame.Surface((_TILE * _TRAIL_FACTOR,) * 2, pygame.SRCALPHA)
            tile.drawn = 0
        canvas = self._canvas(tile.trail, key)
        for stroke in strokes[tile.drawn : wanted]:
            stroke.paint(canvas, self.theme.time_colour(stroke.time / self._gradient_length))
        tile.image, tile.drawn = tile.base.copy(), wanted
        stamp(tile.image, pygame.transform.smoothscale(tile.trail, (_TILE, _TILE)), (0, 0))
        if self.cell < _SMALL_CELL:  # Lay the walls over the trail again.
            is_light = sum(self.theme.wall) < sum(self.theme.floor)
            blend = pygame.BLEND_RGB_MIN if is_light else pygame.BLEND_RGB_MAX
            tile.image.blit(tile.base, (0, 0), special_flags=blend)
        return True
