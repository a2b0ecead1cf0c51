"""Finding the comments of a YAML text, which its parser drops."""

import re
from collections.abc import Iterator

from simlab.formats.rows import remark_in
from simlab.formats.yamlfile import BLOCK_STYLES, HEAD_KEYS, Node

_COMMENT = re.compile(r"(?<!\S)#.*")
_ROW = re.compile(r"\S.*")


def find_comments(text: str, root: Node) -> dict[int, str]:
    """Each comment by its offset, in order. Labels and comments in drawings count too."""
    comments: dict[int, str] = {}
    done = 0
    for key, node in _scalars(root):
        start, end = node.start, node.end
        if node.style in BLOCK_STYLES:  # Its content begins below the | or >.
            start += len(text[start:end].partition("\n")[0])
        comments |= {found.start(): found[0] for found in _COMMENT.finditer(text, done, start)}
        if node.style in BLOCK_STYLES and key not in HEAD_KEYS:
            for found in _ROW.finditer(text, start, end):
                if remark := remark_in(found[0]):
                    comments[found.start()] = remark
        done = end
    return comments | {found.start(): found[0] for found in _COMMENT.finditer(text, done)}


def _scalars(node: Node, top_key: str = "") -> Iterator[tuple[str, Node]]:
    """Every text in a document, with the top-level key that it stands under."""
    if isinstance(node.value, dict):
        for key, child in node.value.items():
            yield from _scalars(child, top_key or key)
    elif isinstance(node.value, list):
        for child in node.value:
            yield from _scalars(child, top_key)
    else:
        yield top_key, node
