"""The catalogues, numbers and texts in each language, and the choice of language."""

import re
import sys
from string import Formatter

import pytest
from fontTools.ttLib import TTFont
from support import ROOT, run

import simlab
from simlab.core.campaign import chapters, entries
from simlab.core.language import (
    LANGUAGES,
    Message,
    Text,
    catalogue,
    in_every_language,
    translate,
    use_language,
)
from simlab.core.system_language import system_language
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


def test_no_logic_turns_on_the_key_of_a_message():
    """Cases that callers tell apart have an exception class or a field of their own."""
    reads_key = re.compile(r"\b(message|reason|refusal|warning)\.key\b")
    sources = (ROOT / "simlab").rglob("*.py")
    assert [path for path in sources if reads_key.search(path.read_text("utf-8"))] == []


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


@pytest.fixture
def german():
    use_language("de")
    yield
    use_language("en")


@pytest.mark.parametrize(
    ("value", "words"),
    [
        (9999, "9999"),
        (10_000, "10,000"),
        (10**15 - 1, "999,999,999,999,999"),
        (12 * 10**400, "about 1.2 × 10⁴⁰¹"),
        (1.2345, "1.23"),
        (1234.6, "1235"),
    ],
    ids=lambda value: str(value)[:8],
)
def test_numbers_are_written_for_reading(value, words):
    assert translate("result.exact_count", digits=value) == f"Exactly: {words}"


def test_german_has_a_decimal_comma_and_texts_hold_both_languages(german):
    assert translate("result.exact_count", digits=1.5).endswith(" 1,5")
    assert in_every_language("file.line", line=2) == Text((("en", "line 2"), ("de", "Zeile 2")))


def test_messages_are_equal_by_key_and_values():
    line = Message("file.line", line=1)
    others = [Message("file.line", line=1), Message("file.line", line=2), Message("a", line=1), 1]
    assert [line == other for other in others] == [True, False, False, False]


@pytest.mark.parametrize(
    ("versions", "shown"),
    [({"en": "e", "de": "d"}, "d"), ({"fr": "f", "en": "e"}, "e"), ({"fr": "f"}, "f"), ({}, "")],
)
def test_a_text_falls_back_on_english_and_then_on_anything(german, versions, shown):
    text = Text(tuple(versions.items()))
    assert (str(text), bool(text)) == (shown, bool(shown))


@pytest.mark.parametrize(
    ("before", "words", "after"),
    [
        ({"en": "e", "de": "d"}, " neu ", {"en": "e", "de": "neu"}),
        ({"en": "e", "de": "d"}, "", {}),
        ({"en": "e"}, "e", {"en": "e"}),
        ({"en": "e"}, "neu", {"": "neu"}),
    ],
)
def test_rewording_keeps_the_other_languages(german, before, words, after):
    assert dict(Text(tuple(before.items())).reworded(words).versions) == after


@pytest.mark.skipif(sys.platform == "win32", reason="the desktop has a language of its own")
@pytest.mark.parametrize(
    ("settings", "language"),
    [
        ({}, "en"),
        ({"LANGUAGE": "", "LANG": "DE_at"}, "de"),
        ({"LANGUAGE": "fr:de:en", "LANG": "en"}, "de"),
        ({"LC_ALL": "fr_FR", "LANG": "de"}, "en"),
    ],
)
def test_the_first_setting_decides_the_language(monkeypatch, settings, language):
    for name in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        monkeypatch.delenv(name, raising=False)
    for name, value in settings.items():
        monkeypatch.setenv(name, value)
    assert system_language() == language
