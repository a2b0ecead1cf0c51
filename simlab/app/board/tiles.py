"""One board at one zoom, cached as square tiles so that a frame is only a few blits."""

import math
from bisect import bisect_left
from collections import OrderedDict, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import product
from operator import attrgetter

import pygame

from simlab.drawing.canvas import Point
from simlab.drawing.raster import Raster, stamp
from simlab.drawing.renderer import MARGIN, Figure, Renderer, centre_of
from simlab.drawing.still import paint_figures
from simlab.drawing.theme import Theme
from simlab.drawing.trail.layout import Layout, Stroke
from simlab.drawing.trail.pen import FADING_MOVES, Layer, Mark, Pen, paint_marks

_TILE = 128
_SPARE_TILES = 100
"""How many tiles are kept beyond those in view."""
_TILES_AHEAD = 2
_TRAIL_FACTOR = 2
"""The trail is painted this much larger and scaled down, which smooths it."""
_STROKES_KEPT = 512
"""For this many strokes the marks are kept, since each lies on several tiles."""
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
    layers: dict[Layer, pygame.Surface] = field(default_factory=dict)
    shown: float = 0
    """The time up to which the trail is on the layers."""

    def wipe(self) -> None:
        self.image = self.base
        self.layers = {}
        self.shown = 0


class Tiles:
    """The tiles that have been painted, with the trail on them."""

    def __init__(self, renderer: Renderer, board: int, theme: Theme, cell: float) -> None:
        self.renderer, self.board, self.theme, self.cell = renderer, board, theme, cell
        self._margin = math.ceil(MARGIN * cell) + 1
        self._tiles: OrderedDict[Key, _Tile] = OrderedDict()
        self._floor: list[Figure] = []
        self._look: object = None
        self._is_fading = False
        self._filed = 0
        """How many of the strokes are filed under their tiles."""
        self._strokes_of: defaultdict[Key, list[Stroke]] = defaultdict(list)

    def set_floor(self, figures: list[Figure]) -> None:
        """Take the figures that lie under the trail."""
        for figure in set(figures) ^ set(self._floor):
            for key in self._keys_under(self._bounds([figure.centre], 0.5)):
                self._tiles.pop(key, None)
        self._floor = figures

    def set_trail(self, trail: Layout | None, gradient_length: int, *, is_fading: bool) -> None:
        """Take the trail to draw. Its strokes may grow from call to call."""
        if (trail, gradient_length, is_fading) != self._look:
            self._look = trail, gradient_length, is_fading
            self._is_fading = is_fading
            self._filed = 0
            self._strokes_of.clear()
            for tile in self._tiles.values():
                tile.wipe()
            if trail:
                self._pen = Pen(
                    trail, self.theme, self.board, self.cell, gradient_length, is_fading=is_fading
                )
                self._marks = lru_cache(_STROKES_KEPT)(self._boxed_marks)
        for stroke in trail.strokes[self._filed :] if trail else ():
            self._file(stroke)
            self._filed += 1

    def _boxed_marks(self, stroke: Stroke) -> list[tuple[Mark, pygame.Rect]]:
        marks = self._pen.marks(stroke)
        return [(mark, self._bounds(mark.points, mark.width / 2)) for mark in marks]

    def _file(self, stroke: Stroke) -> None:
        if stroke.is_flight:
            boxes = [box for _, box in self._marks(stroke)]
        else:
            boxes = [self._bounds([centre_of(stroke.start), centre_of(stroke.end)], 0.9)]
        for key in {key for box in boxes for key in self._keys_under(box)}:
            self._strokes_of[key].append(stroke)

    def _bounds(self, points: list[Point], reach: float) -> pygame.Rect:
        """The pixels within `reach` of some points, counted from the first tile's corner."""
        xs, ys = zip(*points, strict=True)
        cell, spare = self.cell, reach * self.cell + 3
        left, top = min(xs) * cell - spare, min(ys) * cell - spare
        size = max(xs) * cell + spare - left + 1, max(ys) * cell + spare - top + 1
        return pygame.Rect(left + self._margin, top + self._margin, *size)

    @staticmethod
    def _keys_under(box: pygame.Rect) -> list[Key]:
        columns = range(box.left // _TILE, (box.right - 1) // _TILE + 1)
        rows = range(box.top // _TILE, (box.bottom - 1) // _TILE + 1)
        return list(product(columns, rows))

    def draw(
        self, target: pygame.Surface, corner: Key, moves: float, damage: list[pygame.Rect]
    ) -> None:
        """Draw the tiles that are new or damaged, or whose trail has changed."""
        keys = self._keys_in(target.get_clip(), corner)
        damaged = {key for box in damage for key in self._keys_in(box, corner)}
        left, top = corner[0] - self._margin, corner[1] - self._margin
        for key in keys:
            if key not in self._tiles:
                self._add(key)
                damaged.add(key)
            has_changed = key in self._strokes_of and self._update_trail(key, moves)
            if has_changed or key in damaged:
                self._tiles.move_to_end(key)
                target.blit(self._tiles[key].image, (left + key[0] * _TILE, top + key[1] * _TILE))
        while len(self._tiles) > len(keys) + _SPARE_TILES:
            self._tiles.popitem(last=False)

    def paint_ahead(self, view: pygame.Rect, corner: Key) -> None:
        """Paint a few tiles round a moving view, so that no frame has a whole row to paint."""
        nearby = self._keys_in(view.inflate(2 * _TILE, 2 * _TILE), corner)
        for key in [key for key in nearby if key not in self._tiles][:_TILES_AHEAD]:
            self._add(key)

    def _add(self, key: Key) -> None:
        base = self._paint_base(key)
        self._tiles[key] = _Tile(base, base)

    def _keys_in(self, box: pygame.Rect, corner: Key) -> list[Key]:
        return self._keys_under(box.move(self._margin - corner[0], self._margin - corner[1]))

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
            canvas = self._canvas(large, key)
            self.renderer.paint_board(canvas, self.theme, self.board, region)
            area = pygame.Rect(left, top, count, count)
            figures = [figure for figure in self._floor if area.collidepoint(figure.centre)]
            paint_figures(canvas, self.theme, figures, 0)
        return pygame.transform.smoothscale(large, (_TILE, _TILE))

    def _update_trail(self, key: Key, moves: float) -> bool:
        """Bring a tile's trail up to a time. True if that changes its image."""
        tile = self._tiles[key]
        if moves == tile.shown:
            return False
        is_wiped = bool(tile.layers) and (self._is_fading or moves < tile.shown)
        if is_wiped:
            tile.wipe()
        since = moves - FADING_MOVES if self._is_fading else min(tile.shown, moves)
        tile.shown = moves
        strokes = self._strokes_of[key]
        first = bisect_left(strokes, since, key=attrgetter("finish"))
        last = bisect_left(strokes, moves, key=attrgetter("begin"))
        area = pygame.Rect(key[0] * _TILE, key[1] * _TILE, _TILE, _TILE)
        new = [
            (mark, box)
            for stroke in strokes[first:last]
            for mark, box in self._marks(stroke)
            if since <= mark.time < moves and area.colliderect(box)
        ]
        if new:
            marks, boxes = zip(*new, strict=True)
            changed = boxes[0].unionall(boxes).clip(area).move(-area.left, -area.top)
            if self._is_fading:
                marks = tuple(self._pen.faded(mark, moves) for mark in marks)
            self._paint_marks(key, marks, changed)
        return is_wiped or bool(new)

    def _paint_marks(self, key: Key, marks: Sequence[Mark], changed: pygame.Rect) -> None:
        """Add to a tile's trail, and renew only the part of its image that this changes."""
        tile = self._tiles[key]
        if not tile.layers:
            tile.image = tile.base.copy()
        tile.image.blit(tile.base, changed, changed)
        large = pygame.Rect([side * _TRAIL_FACTOR for side in changed])
        for layer in Layer:
            if own := [mark for mark in marks if mark.layer is layer]:
                if layer not in tile.layers:
                    size = (_TILE * _TRAIL_FACTOR,) * 2
                    tile.layers[layer] = pygame.Surface(size, pygame.SRCALPHA)
                paint_marks(self._canvas(tile.layers[layer], key), own)
            if layer in tile.layers:
                part = tile.layers[layer].subsurface(large)
                stamp(tile.image, pygame.transform.smoothscale(part, changed.size), changed.topleft)
