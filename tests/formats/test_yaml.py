"""Reading YAML with its lines and comments, and patching it."""

import pytest

from simlab import LevelError
from simlab.core.language import NO_TEXT, Text
from simlab.formats import yamlfile
from simlab.formats.yamlcomments import find_comments
from simlab.formats.yamlfile import dump_document, parse_document
from simlab.formats.yamlpatch import patch_document


def refusal(function, *arguments):
    with pytest.raises(LevelError) as caught:
        function(*arguments)
    return caught.value.message.key.removeprefix("yaml."), caught.value.line


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("a: 1\nb: c: d\ne: 1", ("syntax", 2)),
        ("a: [1,\n  2\nb: 3\nc: 4", ("syntax", 3)),
        ("a: [\n\n", ("syntax", 1)),
        ("a: 1\nb: \x01", ("control_character", 2)),
        ("a: 1\nformat: 2", ("newer", 2)),
        ("a: &x 1\nb: *x", ("alias", 2)),
        ("a: 1\nA: 2", ("duplicate_key", 2)),
        ("a: 1\n---\nb: 1", ("second_document", 3)),
        ("[" * 10 + "]" * 10, ("too_complex", 1)),
        ("- 1\n" * 30, ("too_complex", 20)),
    ],
)
def test_a_bad_document_is_refused_at_its_line(text, expected, monkeypatch):
    monkeypatch.setattr(yamlfile, "_MAX_NODES", 20)
    assert refusal(parse_document, text) == expected


def test_values_have_the_type_that_is_asked_for():
    text = "n: 7\nf: Yes\nl: [a]\ne: ~\nq: '~'\nt:\n\ten: a\nb: |\n  x\n---\n"
    fields = parse_document(text).fields("nfleqtb", [])
    get = fields.get
    assert (get("n").integer(7, 7), get("f").flag(), get("e", "no").flag()) == (7, True, False)
    assert (get("l").items()[0].string(), get("e").items(), get("q").string()) == ("a", [], "~")
    assert (get("t").text(), get("b").text()) == (Text((("en", "a"),)), Text.plain("x"))
    assert (get("none", "d").string(), get("e").fields("a", []).entries) == ("d", {})
    assert refusal(get("n").integer, 0, 6) == ("not_in_range", 1)
    assert refusal(get("f").integer, 0, 6) == ("not_in_range", 2)
    assert refusal(get("n").flag) == ("not_a_choice", 1)
    assert refusal(get("l").string) == ("not_text", 3)
    assert refusal(get("b").items) == ("not_a_list", 9)
    assert refusal(get("l").fields, "a", []) == ("not_a_mapping", 3)


def test_a_mistyped_key_is_named():
    warnings = []
    fields = parse_document("a: 1\nmases:\n  - x\nschool: x").fields(["a", "mazes"], warnings)
    assert list(map(str, warnings)) == [
        "line 2: Unknown key “mases”. Did you mean “mazes”?",
        "line 4: The key “school” is unknown and has no effect.",
    ]
    assert fields.require("a").string() == "1"
    assert refusal(fields.require, "mazes") == ("unknown_key", 2)
    assert refusal(fields.require, "board") == ("missing_key", 1)


def test_the_head_of_a_file():
    head = dump_document(Text.plain("Größe"), NO_TEXT, Text((("en", "a"),)), robots=[1])
    assert head == "format: 1\ntitle: Größe\nhint:\n  en: a\nrobots:\n  - 1\n"


def test_comments_are_found_outside_texts_and_inside_drawings():
    text = (
        "# a\ntitle: 'x # no'  # b\nnote:\n  en: |  # c\n    Words # no\nother: Words\n"
        "mazes:\n  - |\n    Anton\n    +--+ # d\n    +--+\n# e"
    )
    remarks = ["# a", "# b", "# c", "Anton", "# d", "# e"]
    found = find_comments(text, parse_document(text))
    assert list(found.values()) == remarks
    assert list(found) == [text.index(start) for start in [*remarks[:4], "+--+ #", "# e"]]


def patched(text, old, new, redraw=None):
    head = "format: 1\n"
    return patch_document(head + text, head + old, head + new, redraw).removeprefix(head)


@pytest.mark.parametrize(
    ("text", "old", "new", "expected"),
    [
        ("a:   '1'  # c", "a: 1", "a: 1", "a:   '1'  # c\n"),
        ("a:   '1'  # c", "a: 1", "a: 2", "a:   2  # c\n"),
        ("a:\nb: 1", "b: 1", "a: 'no'\nb: 'x: y'", 'a: "no"\nb: "x: y"\n'),
        ("a: 1 # c\nz: 1", "a: 1\nd: 0", "a: 1\nb: [2]\nd: 0", "a: 1 # c\nb: [2]\nz: 1\n"),
        ("r:\n   b: 1", "r: {b: 1}", "r: {a: 2, b: 1}", "r:\n   a: 2\n   b: 1\n"),
        ("r: &x {a: 1}", "r: {a: 1}", "r: {a: 1, b: 2}", "r: &x {b: 2, a: 1}\n"),
        ("r: {z: 1}", "", "r: {a: 1}", "r: {a: 1, z: 1}\n"),
        ("r: {}", "", "r: {a: 1}", "r: {a: 1}\n"),
        ("r: {}", "", "r: {a: 1, b: 2}", "r: {a: 1, b: 2, }\n"),
        ("r: {a: 1, b: 2}", "r: {a: 1, b: 2}", "r: {b: 2}", "r: {b: 2}\n"),
        ("r: {b: 2, a: 1\n  }", "r: {a: 1, b: 2}", "r: {b: 2}", "r: {b: 2, \n  }\n"),
        ("r:\n  a: 1\nb: 1", "r: {a: 1}\nb: 1", "b: 1", "b: 1\n"),
        ("r:\n  a: 1\n  z: 1", "r: {a: 1}", "", "r:\n  z: 1\n"),
        ("r:\n  a: 1\n  # c\nb: 1", "r: {a: 1}", "", "r:\n  # c\nb: 1\n"),
        ("r:\n  a: 1\nb: 1\n# c", "r: {a: 1}", "", "b: 1\n# c\n"),
        ("r: {\n  a: 1, z: 2}", "r: {a: 1}", "", "r: {\n  z: 2}\n"),
        ("r: ~", "", "r: {a: 1}", "r: {a: 1}\n"),
        ("a: 1  # c", "a: 1", "", "# c\n"),
        ("t:\n  en: a  # c\n  de: b", "t: {en: a, de: b}", "t: x", "t:\n  # c\n  x\n"),
        ("l: [1, 2]", "l: [1, 2]", "l: [3]", "l: [3]\n"),
        ("n: |\n  a\n\nb: 1", "n: a", "n: c", "n: c\n\nb: 1\n"),
        ("n: a", "n: a", "n: |\n  c\n", 'n: "c\\n"\n'),
    ],
)
def test_a_patch_touches_only_what_changed(text, old, new, expected):
    assert patched(text, old, new) == expected


def test_a_missing_format_is_added():
    assert patch_document("a: 1", "format: 1\na: 1", "format: 1\na: 1", None) == "format: 1\na: 1\n"


def drawings(words):
    """The writer's list, with a drawing for each word and a row for each of its letters."""
    items = ("  - |\n" + "".join(f"    {row}\n" for row in word) for word in words.split())
    return "m:\n" + "".join(items)


def in_capitals(_written, _old, new):
    return [row.upper() for row in new]


LIST = "m:\n - |\n   A # one\n   B\n # two\n -\n   |\n    C\nz: 1\n"
BLOCK = "m: |\n\n   A # one\n   B\n\n   Bea\n   C\nz: 1\n"


@pytest.mark.parametrize(
    ("text", "new", "redraw", "old_part", "new_part"),
    [
        (LIST, "xb c", in_capitals, "A #", "X #"),
        (LIST, "ab cx", in_capitals, "C\n", "C\n    X\n"),
        (LIST, "x ab c", in_capitals, "m:\n", "m:\n - |\n   x\n"),
        (LIST, "ab x c", in_capitals, "B\n", "B\n - |\n   x\n"),
        (LIST, "ab", in_capitals, " -\n   |\n    C\n", ""),
        (LIST, "x c", None, " - |\n   A # one\n   B\n", " # one\n - |\n   x\n"),
        (BLOCK, "ab x", in_capitals, "C", "X"),
        (BLOCK, "xb c", in_capitals, "A #", "X #"),
        (BLOCK, "ab c x", in_capitals, "C\n", "C\n\n   x\n"),
        (BLOCK, "ab", in_capitals, "   C\n", ""),
        (BLOCK, "x", None, BLOCK[:-5], "# one\n# Bea\nm:\n  - |\n    x\n"),
        ("m:\n- |\n  A\n  B\n\n  C\n", "x", in_capitals, "A\n  B\n\n  C", "x"),
    ],
)
def test_drawings_change_in_place(text, new, redraw, old_part, new_part):
    expected = text.replace(old_part, new_part)
    assert patched(text, drawings("ab c"), drawings(new), redraw) == expected


def test_only_a_drawing_that_changed_and_remains_is_redrawn():
    calls = []

    def redraw(*arguments):
        calls.append(arguments)
        return arguments[-1]

    for new in ("ab", "xb c"):
        patched(BLOCK, drawings("ab c"), drawings(new), redraw)
    assert calls == [(["A", "B"], ["a", "b"], ["x", "b"])]
