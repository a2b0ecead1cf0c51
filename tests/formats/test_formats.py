"""Encodings, lines of numbers, rows among comments, and Graphviz's language."""

import codecs
import errno
import os
from pathlib import Path

import pytest

from simlab import LevelError
from simlab.core.language import Message
from simlab.formats import decoding
from simlab.formats.decoding import decode, read_bytes, tidy
from simlab.formats.graphviz import Graph
from simlab.formats.lines import Lines, digits_of, integers, title_of
from simlab.formats.restoring import restore_characters
from simlab.formats.rows import remark_in, replace_rows


def refusal(function, *arguments):
    with pytest.raises(LevelError) as caught:
        function(*arguments)
    return caught.value.message.key


@pytest.mark.parametrize("width", ["8", "16-le", "16-be", "32-le", "32-be"])
def test_unicode_is_read_with_or_without_a_mark(width):
    for text in ("Größe 3", "\ufeffGröße 3", "\ufeff→→↓→"):
        assert tidy(decode(text.encode(f"utf-{width}"))) == text.lstrip("\ufeff")


def test_other_bytes_are_windows_or_dos_text():
    assert decode("Größe €".encode("cp1252")) == "Größe €"
    assert decode("┌──┐ ö".encode("cp437")) == "┌──┐ ö"
    assert decode(codecs.BOM_UTF16_LE + b"a\0b") == "a\ufffd"


@pytest.mark.parametrize(
    ("text", "tidied"),
    [
        ("a\r\nb\rc\r\r\nd\u2028e", "a\nb\nc\nd\ne"),
        ("\x1b[1;32ma\x1b[0m\x1a\0", "a"),
        ("a\u00a0b\u200bc\ud800", "a bc?"),
        ("```text\na\n```", "\na\n"),
    ],
)
def test_tidying(text, tidied):
    assert tidy(text) == tidied


def test_what_is_no_text_is_named(tmp_path):
    assert refusal(decode, b"%PDF-1.4") == "file.document"
    assert refusal(decode, b"GIF89a") == "file.picture"
    assert refusal(tidy, "a\0b") == "file.binary"
    assert refusal(read_bytes, tmp_path) == "file.folder"
    assert refusal(read_bytes, tmp_path / "none") == "file.missing"


@pytest.mark.parametrize(
    ("code", "key"), [(errno.EINVAL, "file.missing"), (errno.EACCES, "file.unreadable")]
)
def test_a_file_that_cannot_be_opened(tmp_path, monkeypatch, code, key):
    def refuse(*_):
        raise OSError(code, "No")

    with monkeypatch.context() as patch:
        patch.setattr(Path, "open", refuse)
        assert refusal(read_bytes, tmp_path / "a") == key


def test_size_is_limited_even_if_a_file_states_none(tmp_path, monkeypatch):
    monkeypatch.setattr(decoding, "MAX_FILE_BYTES", 4)
    (path := tmp_path / "a").write_text("1234")
    assert read_bytes(path) == b"1234"
    path.write_text("12345")
    assert refusal(read_bytes, path) == refusal(tidy, "12345") == "file.too_large"
    with monkeypatch.context() as patch:
        patch.setattr(Path, "stat", lambda _: os.stat_result([0] * 10))
        assert refusal(read_bytes, path) == "file.too_large"


def test_the_numbers_of_a_line():
    lines = ["3 x 4", "+1 -2 3.0", "1 a", "1.5"]
    assert list(map(integers, lines)) == [[3, 4], [1, -2, 3], None, None]


def test_the_cursor_passes_over_titles_headings_and_comments():
    lines = Lines('sep=;\n---\n"Class 7 of 9";; # mine\n\n3,4 // size\nMaze 2\nab 1 2\n5\n\n')
    assert title_of(lines.take_prose()) == "Class 7 of 9"
    assert lines.take(Message("file.empty")) == (5, "3,4 // size", "3 4")
    assert lines.raw_block(2) == "Maze 2\nab 1 2"
    assert [lines.take(Message("file.empty")).number for _ in range(2)] == [7, 8]
    assert list(lines.passed_over) == [1, 2, 3, 6]
    with pytest.raises(LevelError, match="line 8"):
        lines.take(Message("file.empty"))
    assert [line.raw for line in Lines("Only words").take_prose()] == ["Only words"]


@pytest.mark.parametrize(
    ("line", "remark"),
    [
        (" Anton ", "Anton"),
        ("|  | #left half", "#left half"),
        ("|  | # 7b", "# 7b"),
        *(("XXXX", ""), ("#  #B", ""), ("# S.G #", "")),
    ],
)
def test_a_drawing_s_remarks_are_not_its_walls(line, remark):
    assert remark_in(line) == remark


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ("1 2 3", "Top|1 # one|Mid| 2|3 # three"),
        ("1 4 3", "Top|1 # one|Mid|4|3 # three"),
        ("2 3 4", "Top|2 # one|Mid|3|4 # three"),
        ("0 1 2 3", "0|Top|1 # one|Mid| 2|3 # three"),
        ("1 2 5 6 3", "Top|1 # one|Mid| 2|5|6|3 # three"),
        ("7 8 2 3", "Top|7 # one|8|Mid| 2|3 # three"),
        ("2", "Top|# one|Mid| 2|# three"),
        ("1 3", "Top|1 # one|Mid|3 # three"),
    ],
)
def test_rows_change_between_their_comments(rows, expected):
    lines = ["Top", "1 # one", "Mid", " 2", "3 # three"]
    assert "|".join(replace_rows(lines, rows.split(), digits_of)) == expected


@pytest.mark.parametrize(
    ("original", "patched", "restored"),
    [
        ("\ufeffa\r\n\nb", "a\n\nc\nb\n\nd", "\ufeffa\r\n\nc\r\nb\r\n\r\nd"),
        ("a\u00a0b\na b\n", "a b\na b\n", "a\u00a0b\na b\n"),
        ("1 # a\u00a0b \u00a0\n", "2 # a b\n", "2 # a\u00a0b\n"),
        ("a\r", "a\n\n", "a\r\n"),
    ],
)
def test_tidied_characters_return(original, patched, restored):
    assert restore_characters(original, patched, tidy) == restored


def test_a_graph_marks_its_start_goals_and_path():
    graph = Graph(["a\nb", 'c\t"&\\', "d"], {(0, 1): "R", (0, 2): "D"}, {2}, [0, 2])
    marked = 'color="#0b7a3b", penwidth=3'
    assert graph.as_dot("T").splitlines() == [
        "digraph {",
        '  label="T"',
        "  labelloc=t",
        "  node [shape=box, style=rounded]",
        f'  0 [label="a\\nb", style="rounded,filled", fillcolor="#dde6f7", {marked}]',
        '  1 [label="c \\"&amp;\\\\"]',
        f'  2 [label="d", peripheries=2, {marked}]',
        '  0 -> 1 [label="R"]',
        f'  0 -> 2 [label="D", {marked}]',
        "}",
    ]
