import pytest

import simlab
from simlab.core.campaign import entries
from simlab.core.folders import LEVELS


@pytest.mark.parametrize("entry", entries(), ids=lambda entry: entry.name)
def test_the_stated_optimum_is_proved(entry):
    level = simlab.load(entry.name)
    result = simlab.solve(level)
    assert (result.status, result.length, level.warnings) == ("optimal", entry.optimum, ())
    assert level.is_solved(simlab.replay(level, result.moves))


def test_every_bundled_file_is_in_the_campaign():
    assert set(LEVELS.glob("*.yaml")) == {entry.path for entry in entries()}
