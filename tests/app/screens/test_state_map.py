"""The map of all states in the window and in exports, and the graphs."""

import math
import re
import shutil
import subprocess
from itertools import product
from xml.etree import ElementTree

import pygame
import pytest
from support import YAML, generated, run

import simlab
from simlab.drawing.labyrinth.map_routes import arc_between
from simlab.drawing.theme import THEMES
from simlab.labyrinth.level import Labyrinths


def test_pointing_at_a_state_shows_where_the_keys_lead(user):
    user.start("take-the-fall").play("D")
    user.press("v")
    user.until("Anton on cell 2 and Bea on cell 2")
    assert "Bea falls" in user.text and "your moves" in user.text
    box = user.app.frame.pixels(user.app.stack.controls.named("map").area)
    user.post(pygame.MOUSEMOTION, pos=(box.right - 3, box.bottom - 3))
    user.tick()
    assert user.game.level.is_solved(user.app.stack.top.exploration.state)


def test_a_small_search_goes_state_by_state_and_ends_where_the_waves_met(user):
    user.start("tightrope").press("v", "2", "up", "up")
    user.until(lambda: user.app.stack.top.exploration.is_recorded)
    user.press("home", "right", "right")
    assert re.search(r"2 states.*Queue: \d.* \+ .* = .*so far \+ \d+ estimated", user.text)
    user.press("up", "up")
    user.until(lambda: user.app.stack.top.exploration.is_recorded)
    user.click("timeline", 1)
    assert "12 + 6 = 18 moves, after 205 states" in user.text


def test_the_race_marks_the_real_winner_and_a_stopped_search(user, monkeypatch):
    user.start("tightrope").press("v", "3")
    user.until("Fewest states: A*, exact distances, with 51")
    monkeypatch.setattr("simlab.app.session.exploration._SEARCH_MEGABYTES", 3)
    user.start("old-town").press("v", "3")
    user.until(lambda: user.app.stack.top.exploration.is_over, seconds=0.5)
    assert "Breadth-first search stopped at" in user.text


def test_more_walkers_show_a_chosen_pair(user):
    user.start("quartet").press("v")
    user.until("Only Anton and Bea")
    user.click("pair")
    user.until("Only Anton and Carl")


def test_the_map_is_exported(user, tmp_path):
    user.start("tightrope").press("v", "2")
    user.until(lambda: user.app.stack.top.exploration.is_recorded)
    user.press("end", "ctrl+p")
    user.type(str(tmp_path / "a.svg"))
    user.press("return")
    assert run("render", "tightrope", "--map", "bfs", "-o", tmp_path / "b.svg").returncode == 0
    for name in ("a.svg", "b.svg"):
        assert (
            "Breadth-first search: 247 states"
            in ElementTree.parse(tmp_path / name).getroot().itertext()
        )


def test_a_graph_has_every_reachable_state_and_marks_the_optimum(tmp_path):
    level, seen = simlab.load("brakes"), {simlab.load("brakes").start}
    for _ in range(40):
        seen |= {level.step(state, move) for state in seen for move in level.moves}
    run("render", "brakes", "-o", tmp_path / "a.dot")
    lines = (tmp_path / "a.dot").read_text().splitlines()
    assert sum("Anton" in line for line in lines) == len(seen)
    assert sum("->" in line and "penwidth" in line for line in lines) == 8


def test_a_rally_graph_and_one_too_large(tmp_path):
    run("render", "swap", "-o", tmp_path / "a.dot")
    assert re.search(r'Robot.*0 -> 1 \[label="\d+", color', (tmp_path / "a.dot").read_text(), re.S)
    refused = run("render", "the-giant", "-o", tmp_path / "b.dot")
    assert (refused.returncode, "2000" in refused.stderr) == (2, True)


@pytest.mark.skipif(not shutil.which("dot"), reason="needs Graphviz")
def test_a_title_stays_text_in_a_graph(tmp_path):
    title = 'a" ]; x -> y \\N &lt; \\'
    (tmp_path / "a.yaml").write_text(f"{YAML}title: '{title}'\n")
    run("render", tmp_path / "a.yaml", "-o", tmp_path / "a.dot")
    svg = subprocess.run(["dot", "-Tsvg", tmp_path / "a.dot"], capture_output=True).stdout
    assert title in ElementTree.fromstring(svg).itertext()


@pytest.mark.parametrize(
    ("mazes", "rule"), [(["| S | G |"] * 2, "wait"), (["| S   G |", "| G   S |"], "move")]
)
def test_a_race_without_a_solution_says_so(user, tmp_path, mazes, rule):
    drawings = "".join(f"  - |\n    +---+---+\n    {row}\n    +---+---+\n" for row in mazes)
    (tmp_path / "level.yaml").write_text(f"format: 1\nrules: {{goal: {rule}}}\nmazes:\n{drawings}")
    user.start(tmp_path / "level.yaml").press("v", "3")
    user.until(lambda: "no solution" in user.text.lower())
    assert "optimal solution" not in user.text


def test_an_exported_race_names_its_winner(tmp_path):
    run("render", "take-the-fall", "--map", "race", "-o", tmp_path / "race.svg")
    assert (tmp_path / "race.svg").read_text().count("14 states, the fewest") == 1
    assert run("render", "take-the-fall", "--map", "-o", tmp_path / "bare.svg").returncode == 0


@pytest.mark.parametrize(("second", "has_rim"), [((20, 20), True), ((4, 4), False)])
def test_wider_dots_are_claimed_only_where_they_are_drawn(user, tmp_path, second, has_rim):
    mazes = (generated(1, (20, 20)).mazes[0], generated(2, second).mazes[0])
    simlab.save(Labyrinths(mazes), tmp_path / "level.yaml")
    user.start(tmp_path / "level.yaml").press("v")
    user.until("Each dot holds")
    assert ("drawn wider" in user.text) == has_rim


def test_the_arrows_move_the_walkers_and_a_missing_number_is_explained(user):
    user.start("take-the-fall").press("v")
    user.until("Anton on cell 1 and Bea on cell 1")
    user.play("DDD")
    assert user.app.stack.top.exploration.state == simlab.replay(user.game.level, "DDD")
    assert "your moves" in user.text and "have no number" in user.text


@pytest.mark.parametrize("end", [(2, 2), (3, 3), (0, 2), (4, 2), (4, 0), (-2, 2), (1, 1)])
def test_an_arc_keeps_clear_of_the_states_that_it_passes(end):
    others = set(product(range(-5, 6), repeat=2)) - {(0, 0), end}
    assert min(math.dist(p, square) for p in arc_between((0, 0), end) for square in others) > 0.15


def luminance(colour):
    return sum(
        weight * (part / 255) ** 2.2
        for weight, part in zip((0.2126, 0.7152, 0.0722), colour, strict=True)
    )


@pytest.mark.parametrize("theme", THEMES)
def test_the_size_of_the_layer_where_two_waves_meet_can_be_read(user, theme):
    user.start(size=(1280, 720)).app.settings.choose("theme", theme)
    user.press("f5", *"n" * 7)
    user.until(lambda: "They touch" in user.text or user.press("return"))
    user.until("129 + 99")
    frame = user.app.frame
    box = dict(frame.texts)["129 + 99"]
    bar = frame.surface.get_at((box.left - 2, box.centery))[:3]
    darker, lighter = sorted(map(luminance, (bar, frame.theme.text)))
    assert (lighter + 0.05) / (darker + 0.05) >= 4.5
