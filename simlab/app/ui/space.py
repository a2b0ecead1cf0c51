"""Laying out by cutting strips off a rectangle, on a grid of eight units."""

from pygame import FRect

GAP = 8
CONTROL = 40


def cut_top(area: FRect, height: float, gap: float = 0) -> FRect:
    strip = FRect(area.left, area.top, area.width, height)
    area.update(area.left, area.top + height + gap, area.width, area.height - height - gap)
    return strip


def cut_bottom(area: FRect, height: float, gap: float = 0) -> FRect:
    strip = FRect(area.left, area.bottom - height, area.width, height)
    area.height -= height + gap
    return strip


def cut_left(area: FRect, width: float, gap: float = 0) -> FRect:
    strip = FRect(area.left, area.top, width, area.height)
    area.update(area.left + width + gap, area.top, area.width - width - gap, area.height)
    return strip


def cut_right(area: FRect, width: float, gap: float = 0) -> FRect:
    strip = FRect(area.right - width, area.top, width, area.height)
    area.width -= width + gap
    return strip


def columns(area: FRect, count: int, gap: float = GAP) -> list[FRect]:
    rest = area.copy()
    return [cut_left(rest, (area.width - gap * (count - 1)) / count, gap) for _ in range(count)]


def centred(area: FRect, width: float, height: float) -> FRect:
    return FRect(0, 0, width, height).move_to(center=area.center)
