"""The examples in the README and the docs are run."""

import doctest
import re
import shlex

import pytest
from support import ROOT, run

import simlab
from simlab.puzzles.lessons import load_lesson
from simlab.puzzles.recognising import Format, format_of

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, *languages):
    found = re.findall(r"^```(\w+)\n(.*?)^```", page.read_text("utf-8"), re.MULTILINE | re.DOTALL)
    return [text for language, text in found if language in languages]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_examples_and_links(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for text in blocks(page, "yaml", "text"):
        if format_of(text) is Format.LESSON:
            (tmp_path / "lesson.yaml").write_text(text, encoding="utf-8")
            assert load_lesson(tmp_path / "lesson.yaml").warnings == ()
            continue
        level = simlab.parse(text)
        assert (level.warnings, simlab.solve(level).is_proved) == ((), True)
    for line in "".join(blocks(page, "sh")).splitlines():
        if line.startswith("simlab "):
            assert run(*shlex.split(line, comments=True)[1:]).returncode == 0, line
    session = doctest.DocTestParser().get_doctest(
        "".join(blocks(page, "pycon")), {}, page.name, None, 0
    )
    assert doctest.DocTestRunner().run(session).failed == 0
    for target in re.findall(r"\]\(([^)#]+)", page.read_text("utf-8")):
        assert (page.parent / target).exists(), target


def test_the_public_api_is_what_the_docs_list():
    page = (ROOT / "docs" / "reference.md").read_text("utf-8")
    table = page.partition("## Python API")[2]
    assert set(re.findall(r"^\| `(\w+)", table, re.MULTILINE)) == set(simlab.__all__)
