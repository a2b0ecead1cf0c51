"""Giving a patched text back the characters that tidying took from it."""

import re
from collections import defaultdict, deque
from collections.abc import Callable

_LINE = re.compile("([^\r\n\x85\u2028\u2029]*)(\r\r\n|\r\n|[\r\n\x85\u2028\u2029]|\\Z)")
_BYTE_ORDER_MARK = "\ufeff"


def restore_characters(original: str, patched: str, clean: Callable[[str], str]) -> str:
    """`patched`, made from `clean(original)`, with the original's blanks and line ends."""
    mark = _BYTE_ORDER_MARK if original.startswith(_BYTE_ORDER_MARK) else ""
    line_end = "\r\n" if "\r\n" in original else "\n"
    unused: defaultdict[str, deque[str]] = defaultdict(deque)
    for line, end in _LINE.findall(original.removeprefix(mark)):
        if line or end:
            unused[clean(line)].append(line + (end or line_end))
    *lines, last = patched.split("\n")
    kept = [unused[line].popleft() if unused[line] else None for line in lines]
    # A changed line may still hold untouched words, such as its comment.
    phrases = {
        clean(phrase): phrase
        for rest in unused.values()
        for line in rest
        for phrase in re.findall(r"[^ \t\r\n]+", line)
        if not phrase.isascii() and re.search(r"\w", clean(phrase))
    }
    result = (
        known or _with_phrases(line, phrases) + line_end
        for line, known in zip(lines, kept, strict=True)
    )
    return mark + "".join(result) + last


def _with_phrases(line: str, phrases: dict[str, str]) -> str:
    for plain, phrase in phrases.items():
        line = line.replace(plain, phrase)
    return line
