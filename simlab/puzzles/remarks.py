"""What a file holds beside its level: comments, labels, the author and unknown keys."""

import contextlib
import re
from collections import Counter

from simlab.core.errors import LevelError, excerpt
from simlab.core.language import Message
from simlab.formats.decoding import tidy
from simlab.formats.rows import is_label, remark_in, split_comment
from simlab.formats.yamlcomments import find_comments
from simlab.formats.yamlfile import expand_indents, parse_document
from simlab.puzzles.reading import parse
from simlab.puzzles.recognising import Format, format_of

_MOST_NAMED = 3
"""How many lost remarks a warning names. More would not fit into a question."""


def loss_warnings(old: str, new: str) -> tuple[Message, ...]:
    """A warning that names what the old text holds beside its level and the new one lacks."""
    if old == new or not (before := remarks_in(old)):  # Reading a large text takes time.
        return ()
    lost = list(before - remarks_in(new))
    return (Message("convert.not_kept", what=quoted(lost)),) if lost else ()


def quoted(texts: list[str]) -> str:
    """The beginnings of the first few texts, for a warning."""
    names = [str(Message("convert.quoted", words=excerpt(words))) for words in texts[:_MOST_NAMED]]
    return ", ".join([*names, "…"] if len(texts) > _MOST_NAMED else names)


def remarks_in(text: str) -> Counter[str]:
    found: list[str] = []
    with contextlib.suppress(LevelError):
        text = tidy(text)
        match format_of(text):
            case Format.DOCUMENT:
                found = _in_document(expand_indents(text))
            case Format.COMPETITION:
                found = _in_competition_text(text)
            case _:
                found = _in_drawing(text)
    return Counter(filter(None, (remark.strip("#/ \t") for remark in found)))


def _in_document(text: str) -> list[str]:
    root = parse_document(text)
    unknown = [warning.unknown_key for warning in parse(text).warnings]
    author = ["author"] if root.get("author").value else []
    return [*author, *unknown, *find_comments(text, root).values()]


def _in_drawing(text: str) -> list[str]:
    """The comments, but not the headings, of which the first is the level's title."""
    return [remark_in(line) for line in text.split("\n") if not is_label(split_comment(line)[0])]


def _in_competition_text(text: str) -> list[str]:
    """The comments and labels, but not the title, which belongs to the level."""
    parts = [re.split("#|//", line, maxsplit=1) for line in text.split("\n")]
    found = [part[1] for part in parts if len(part) > 1]
    labels = [part[0].strip(' \t;,"') for part in parts if is_label(part[0])]
    if labels:
        title = str(parse(text).title)
        found += [label for label in labels if label != title and not label.startswith("sep=")]
    return found
