"""Opening levels by the file picker, by dropping and by pasting, and reloading them."""

import sys
from pathlib import Path
from types import SimpleNamespace

import pygame
import pytest
from support import TEXT, YAML

import simlab


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "inner").mkdir()
    (tmp_path / "inner" / "level10.txt").write_text("Tenth\n" + TEXT)
    (tmp_path / "inner" / "level9.txt").write_text("Ninth\n" + TEXT)
    return tmp_path


def test_a_dropped_folder_opens_the_picker_which_works_by_keyboard(user, folder):
    user.start().drop(folder)
    user.press("return", "down", "return")
    assert "Tenth" in user.text


def test_hovering_over_the_next_row_leaves_the_focus_ring_whole(user, folder):
    def just_below_the_first_row():
        frame = user.app.frame
        row = frame.pixels(user.app.stack.controls.named(first).area)
        return frame.surface.get_at((row.centerx, row.bottom + 2))[:3]

    first, second = (f"item:{folder / 'inner' / name}" for name in ("level9.txt", "level10.txt"))
    user.start().drop(folder)
    user.press("return")
    assert just_below_the_first_row() == user.app.frame.theme.text
    user.post(pygame.MOUSEMOTION, pos=user.spot(second))
    user.tick()
    assert just_below_the_first_row() == user.app.frame.theme.text


def test_scrolling_the_focus_out_of_the_list_leaves_the_controls_below_alone(user, folder):
    def look_of_the_name_field():
        frame = user.app.frame
        field = frame.pixels(user.app.stack.controls.named("name").area)
        return pygame.image.tobytes(frame.surface.subsurface(field), "RGB")

    for number in range(30):
        (folder / f"level{number}.txt").touch()
    user.start().drop(folder)
    looks = {look_of_the_name_field()}
    user.press(*["down"] * 20)
    user.post(pygame.MOUSEMOTION, pos=user.spot("list"))
    for _ in range(12):
        user.post(pygame.MOUSEWHEEL, x=0, y=1, precise_y=0.25)
        user.tick()
        looks.add(look_of_the_name_field())
    assert len(looks) == 1


def test_the_picker_offers_recent_files_after_a_restart(user, folder):
    user.start(folder / "inner" / "level9.txt")
    user.start("brakes").press("ctrl+o")
    user.click(f"item:{folder / 'inner' / 'level9.txt'}")
    assert "Ninth" in user.text


def test_a_path_can_be_typed_or_pasted(user, folder):
    user.start(folder / "inner" / "level10.txt").press("o")
    user.type(str(folder / "inner" / "level9.txtt"))
    user.press("backspace", "return")
    assert "Ninth" in user.text
    user.paste((folder / "inner" / "level10.txt").as_uri())
    assert "Tenth" in user.text


def test_pasted_level_text(user):
    user.start().paste(YAML)
    assert user.game.level == simlab.parse(TEXT)
    user.paste("4 3\n0 1")
    assert "Pasted text, line 2" in user.text


def test_a_changed_file_reloads_and_a_broken_save_keeps_the_level(user, folder):
    path = folder / "inner" / "level9.txt"
    user.start(path).play("D")
    path.write_text(TEXT[:20])
    user.until("level9.txt, line")
    assert "Moves 1" in user.text
    path.write_text("Mended\n" + TEXT)
    user.until("Mended")
    assert "line" not in user.text


def test_the_picker_leaves_out_pictures_and_files_that_have_gone(user, folder):
    (folder / "inner" / "photo.png").touch()
    user.start(folder / "inner" / "level9.txt")
    (folder / "inner" / "level9.txt").unlink()
    user.start("brakes").drop(folder)
    user.press("return")
    assert "level10.txt" in user.text
    assert "photo" not in user.text
    user.click("place:recent")
    assert "No recent files" in user.text


def test_above_the_root_are_the_drives(user, folder):
    user.start().drop(folder)
    user.press(*["backspace"] * len(folder.parts))
    user.click(f"item:{folder.anchor}")
    assert user.app.stack.controls.named(f"item:{Path(*folder.parts[:2])}")


def test_a_mounted_stick_is_a_drive(user, monkeypatch):
    stick = "E:\\" if sys.platform == "win32" else "/media/pupil/STICK"
    monkeypatch.setattr("psutil.disk_partitions", lambda all: [SimpleNamespace(mountpoint=stick)])
    user.start().press("ctrl+o")
    user.click("place:drives")
    assert stick in user.text


def test_a_level_is_saved_in_a_new_folder(user, folder):
    user.start(folder / "inner" / "level9.txt").press("e", "ctrl+shift+s")
    user.click("new_folder")
    user.type("a/b")
    user.press("return")
    assert "without slashes" in user.text
    user.press("ctrl+a")
    user.type("Übungen")
    user.press("return")
    user.type("eins")
    user.press("return")
    assert simlab.load(folder / "inner" / "Übungen" / "eins.yaml").mazes == simlab.parse(TEXT).mazes


def test_typing_a_folder_keeps_the_suggested_name(user, folder):
    user.start("brakes").press("ctrl+s")
    user.type(str(folder / "inner"))
    user.press("return", "return")
    assert (folder / "inner" / "brakes.yaml").exists()
