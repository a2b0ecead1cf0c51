"""The level list is whole in its first frame, and reads only so much of a user's folder."""

from itertools import count

import pygame
import pytest
from support import YAML

from simlab.core.campaign import campaign_entries


def list_folder(user, folder, files):
    for name, text in files.items():
        (folder / name).write_text(text, "utf-8")
    user.start("brakes").drop(folder)
    assert user.screen == "LevelList"


@pytest.mark.parametrize("size", [(1024, 600), (2880, 1800)])
@pytest.mark.parametrize("level", ["brakes", "two-flags", "pendulum"])
def test_the_first_frame_is_whole_however_slow_the_machine(user, monkeypatch, level, size):
    user.start(level, size).settle()
    monkeypatch.setattr("time.perf_counter", count().__next__)
    user.press("l")
    assert f"0 of {len(campaign_entries())} solved" in user.text
    first = pygame.image.tobytes(user.app.frame.surface, "RGB")
    user.app.stack.needs_drawing = True
    user.tick()
    is_unchanged = first == pygame.image.tobytes(user.app.frame.surface, "RGB")
    assert is_unchanged


def test_the_largest_files_of_a_large_folder_show_only_their_names(user, tmp_path):
    padded = YAML + "# padding\n" * 110_000
    list_folder(user, tmp_path, {"1.yaml": padded + "\n", "2.yaml": padded, "3.yaml": YAML})
    assert f"{tmp_path.name} 1.yaml Open file" in user.text
    assert user.text.count("Not solved yet") == 2
    assert f"of {len(campaign_entries())} solved {tmp_path.name}" in user.text  # No totals between.
    user.click(f"level:{tmp_path / '1.yaml'}")
    user.until(lambda: user.document.path == tmp_path / "1.yaml")


@pytest.mark.parametrize(("files", "has_totals"), [(60, True), (61, False)])
def test_a_long_folder_has_no_totals(user, tmp_path, files, has_totals):
    list_folder(user, tmp_path, {f"{n}.yaml": YAML for n in range(files)})
    assert "Not solved yet" in user.text
    assert (f"0 of {files} solved" in user.text) == has_totals
