import re
from string import Formatter

import pytest
from fontTools.ttLib import TTFont
from support import ROOT, run

import simlab
from simlab.core.campaign import chapters, entries
from simlab.core.language import LANGUAGES, catalogue
from simlab.drawing.fonts import font_file


def placeholders(template):
    forms = template if isinstance(template, list) else [template]
    return [{name for _, name, _, _ in Formatter().parse(form) if name} for form in forms]


def test_the_catalogues_have_the_same_keys_and_placeholders():
    english, german = ({k: placeholders(t) for k, t in catalogue(c).items()} for c in LANGUAGES)
    assert english == german


def test_every_key_in_the_source_is_in_the_catalogue():
    sections = "|".join({key.partition(".")[0] for key in catalogue("en")})
    source = "".join(path.read_text("utf-8") for path in (ROOT / "simlab").rglob("*.py"))
    assert set(re.findall(rf'"((?:{sections})\.\w+)"', source)) <= catalogue("en").keys()


@pytest.mark.parametrize("is_bold", [False, True])
def test_the_font_has_every_character(is_bold):
    covered = set(map(chr, TTFont(font_file(is_bold)).getBestCmap()))
    words = ["".join(template) for code in LANGUAGES for template in catalogue(code).values()]
    words += [path.read_text("utf-8") for path in (ROOT / "levels").rglob("*.*ml")]
    assert set("⁰¹²³⁴⁵⁶⁷⁸⁹".join(words)) - covered - {"\n"} == set()
    assert not covered & set("漢🙂")


def test_the_campaign_speaks_both_languages():
    levels = [simlab.load(entry.path) for entry in entries()]
    texts = [c.title for c in chapters()] + [
        t for lv in levels for t in (lv.title, lv.note, lv.hint) if t
    ]
    assert all(tuple(dict(text.versions)) == LANGUAGES for text in texts)


def test_the_system_language_reaches_level_errors(monkeypatch, tmp_path):
    for name in ("LANGUAGE", "LC_ALL", "LC_MESSAGES"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("LANG", "de_AT.UTF-8")
    (tmp_path / "a.txt").write_text("3 3\n0 1 1\n")
    assert "Zeile 2: Erwartet" in run("solve", tmp_path / "a.txt").stderr
