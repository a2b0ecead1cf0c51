"""Marking sheets in the form that the page for tablets writes: "3. Two pits: DDRR"."""

from dataclasses import replace
from random import Random
from unicodedata import normalize

import numpy as np
import pytest

import simlab
from simlab.answers.hand_ins import HandIn, Paper
from simlab.answers.marking import Grade, Task, mark_all
from simlab.core.folders import LEVELS
from simlab.core.language import Text
from simlab.formats.decoding import tidy
from simlab.labyrinth.level import Labyrinths
from simlab.labyrinth.maze import Maze

AWKWARD = [
    *("Left behind", "Left", "Left R", "Left: R", "Level 2", "Task 1", "1. Versuch", "Versuch"),
    *("2", "3.", "Go →", "Go ←", "→→", "???", "DDRR", "Teil 2: rechts, 3. runter", "Wait:"),
    *("Pits", "pits", "Pits again", "Name: Eva", "(open", "No solution", "Gro\u0308ße\u00a0👩‍🏫"),
]
JOINTS = pytest.mark.parametrize("joint", ["\n", " ", ""])


def course(titles):
    """Tasks of which each needs its own moves, the first only one."""
    tasks = []
    for index, title in enumerate(titles):
        maze = Maze.from_grid(np.zeros((index // 6 + 1, index % 6 + 2), np.uint8))
        level = Labyrinths((maze,), title=title if isinstance(title, Text) else Text.plain(title))
        tasks.append(Task(f"{index + 1}.txt", level, simlab.solve(level)))
    return tasks


def marked(tasks, titles, order, solved, joint, *, name="Eva Muster", is_reply=False):
    """The grades in the order of handing out, when the tasks are marked in another."""
    lines = [f"Name: {name}"]
    for index, (task, title) in enumerate(zip(tasks, titles, strict=True)):
        answer = "".join(task.best.moves) if index in solved else "-"
        lines.append(f"{index + 1}. {' '.join(title.split())}: {answer}")
    text = tidy(normalize("NFC", joint.join(lines)))
    hand_in = HandIn(name, "", (Paper("Sheet", text),), not is_reply, is_reply)
    (row,) = mark_all([tasks[index] for index in order], [hand_in]).rows
    return dict(zip(order, (mark.grade for mark in row.marks), strict=True))


def earned(order, solved):
    return {index: Grade.OPTIMAL if index in solved else Grade.MISSING for index in order}


def trials(count, rounds):
    """Orders of the course, the first unchanged, each with the tasks that were solved."""
    random = Random(count)
    for trial in range(rounds):
        order = random.sample(range(count), count) if trial else list(range(count))
        yield order, set(random.sample(range(count), random.randint(1, count)))


@JOINTS
def test_awkward_titles_find_their_levels_in_any_order(joint):
    for seed, (order, solved) in enumerate(trials(len(AWKWARD), 20)):
        titles = Random(seed).sample(AWKWARD, len(AWKWARD))
        assert marked(course(titles), titles, order, solved, joint) == earned(order, solved)


@JOINTS
@pytest.mark.parametrize("language", ["en", "de"])
def test_bundled_titles_find_their_levels_in_both_languages(joint, language):
    files = sorted(path for path in LEVELS.rglob("*.yaml") if path.parent.name != "lessons")
    texts = list(dict.fromkeys(simlab.load(path).title for path in files))
    titles = [dict(text.versions).get(language, str(text)) for text in texts]
    tasks = course(texts)
    for order, solved in trials(len(tasks), 4):
        assert marked(tasks, titles, order, solved, joint) == earned(order, solved)


@JOINTS
def test_untitled_levels_go_by_their_files(joint):
    tasks = course([""] * 12)
    titles = [task.title for task in tasks]
    renamed = [replace(task, name=f"new-{task.name}") for task in tasks]
    for order, solved in trials(12, 6):
        assert marked(tasks, titles, order, solved, joint) == earned(order, solved)
        assert marked(renamed, titles, range(12), solved, joint) == earned(order, solved)


@JOINTS
@pytest.mark.parametrize("name", ["Eva Muster", "Tom2", "Ulf Rudd 7d", "Li"])
@pytest.mark.parametrize("is_reply", [False, True])
def test_the_number_decides_among_namesakes(joint, name, is_reply):
    tasks = course([f"Medium 9 × 6, seed {seed}" for seed in range(12)])
    titles, order = ["Medium 9 × 6"] * 12, range(12)
    for solved in ({0}, {1, 10, 11}, set(order)):
        grades = marked(tasks, titles, order, solved, joint, name=name, is_reply=is_reply)
        assert grades == earned(order, solved)


@JOINTS
@pytest.mark.parametrize("change", ["namesakes", "files", "titles", "fewer"])
def test_a_right_answer_that_cannot_be_placed_is_a_question(joint, change):
    for seed, (order, solved) in enumerate(trials(6, 40)):
        titles = Random(seed).sample(AWKWARD, 6)
        if change == "namesakes":
            titles = Random(seed).choices(titles[:2], k=6)
        tasks = course(titles)
        if change == "files":
            titles = [f"{index}-old.txt" for index in range(6)]
        if change == "titles":
            tasks[::2] = [replace(t, level=replace(t.level, title=Text())) for t in tasks[::2]]
        if change == "fewer":
            order = order[: seed % 5 + 1]
        grades = marked(tasks, titles, order, solved, joint)
        for index in solved.intersection(order):
            assert grades[index] in (Grade.OPTIMAL, Grade.UNREADABLE), (titles, order, solved)
