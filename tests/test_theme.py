"""The colours of the themes."""

import colorsys
from itertools import pairwise

import numpy as np
import pytest

from simlab.drawing.colour import to_oklab
from simlab.drawing.theme import THEMES, load_theme


@pytest.mark.parametrize("name", THEMES)
def test_the_gradient_is_even_and_has_no_purple_or_red(name):
    shades = [load_theme(name).time_colour(step / 17) for step in range(18)]
    hues = [360 * colorsys.rgb_to_hsv(*shade)[0] for shade in shades]
    assert all(15 < hue < 235 for hue in hues)
    steps = [np.linalg.norm(to_oklab(a) - to_oklab(b)) for a, b in pairwise(shades)]
    assert max(steps) < 1.1 * np.median(steps)
