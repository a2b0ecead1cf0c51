"""Encoding an animation frame by frame. Pillow's own `save` would hold all frames at once."""

from collections.abc import Iterable, Iterator

import numpy as np
from PIL import GifImagePlugin, Image

_UNCHANGED = 255
"""The palette's last entry is transparent, and so shows the frame before."""
_LEAVE_IN_PLACE = 1
TRAILER = b";"


def header(size: tuple[int, int]) -> bytes:
    """The beginning of an animation that loops."""
    parts, _ = GifImagePlugin.getheader(Image.new("P", size), info={"loop": 0})
    return b"".join(parts)


def scene(frames: Iterable[tuple[Image.Image, int]], colours: Image.Image) -> Iterator[bytes]:
    """Frames, each with its milliseconds, that share the colours of one picture."""
    palette = colours.quantize(_UNCHANGED, Image.Quantize.FASTOCTREE)
    entries = (palette.getpalette() or [])[: 3 * _UNCHANGED]
    palette.putpalette(entries)
    before = None
    for frame, milliseconds in frames:
        indices = np.asarray(frame.quantize(palette=palette, dither=Image.Dither.NONE))
        is_changed = np.ones(indices.shape, bool) if before is None else indices != before
        box = Image.fromarray(is_changed).getbbox() or (0, 0, 1, 1)
        patch = Image.fromarray(np.where(is_changed, indices, np.uint8(_UNCHANGED))).crop(box)
        patch.putpalette(bytes(entries).ljust(3 * 256, b"\0"))
        yield from GifImagePlugin.getdata(
            patch,
            box[:2],
            duration=milliseconds,
            transparency=_UNCHANGED,
            disposal=_LEAVE_IN_PLACE,
            include_color_table=True,
        )
        before = indices
