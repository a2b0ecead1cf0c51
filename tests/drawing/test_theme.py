"""The colours of the themes."""

import colorsys
from itertools import pairwise

import numpy as np
import pytest

from simlab.core.campaign import chapters
from simlab.drawing.colour import to_oklab
from simlab.drawing.theme import THEMES, load_theme


@pytest.mark.parametrize("name", THEMES)
def test_the_gradient_is_even_and_has_no_purple_or_red(name):
    shades = [load_theme(name).time_colour(step / 17) for step in range(18)]
    hues = [360 * colorsys.rgb_to_hsv(*shade)[0] for shade in shades]
    assert all(15 < hue < 235 for hue in hues)
    steps = [np.linalg.norm(to_oklab(a) - to_oklab(b)) for a, b in pairwise(shades)]
    assert max(steps) < 1.1 * np.median(steps)


def luminance(colour):
    encoded = np.array(colour) / 255
    linear = np.where(encoded <= 0.04045, encoded / 12.92, ((encoded + 0.055) / 1.055) ** 2.4)
    return linear @ (0.2126, 0.7152, 0.0722)


@pytest.mark.parametrize("name", THEMES)
def test_each_chapter_has_a_legible_colour_of_its_own_that_is_not_purple_or_red(name):
    theme = load_theme(name)
    assert len(set(theme.chapters)) >= sum(not chapter.is_extra for chapter in chapters())
    for colour in theme.chapters:
        assert 15 < 360 * colorsys.rgb_to_hsv(*colour)[0] < 235
        for other in (theme.on_accent, theme.panel, theme.background):
            dark, light = sorted(map(luminance, (colour, other)))
            assert (light + 0.05) / (dark + 0.05) >= 4.5
