"""Changing a hand-made wall drawing in its own style."""

from itertools import zip_longest


def change_characters(written: list[str], old: list[str], new: list[str]) -> list[str]:
    """Touch only the characters that differ, so that a start without an S stays so."""
    old, new = (change_rows(written, old, rows) for rows in (old, new))
    return [_changed_row(*rows) for rows in zip(written, old, new, strict=False)]


def _changed_row(written: str, old: str, new: str) -> str:
    columns = zip_longest(written, old, new, fillvalue=" ")
    return "".join(own if before == after else after for own, before, after in columns).rstrip()


def change_rows(written: list[str], _: list[str], new: list[str]) -> list[str]:
    """The new drawing, with the posts and the cell width of the written one."""
    post = written[0][0]
    width = written[0].find(post, 1) - 1
    if post not in "+o.*" or width < 1:
        return new

    def cell(content: str) -> str:
        return "-" * width if "-" in content else content.replace(" ", "").center(width)

    rows = (
        "".join(row[x] + cell(row[x + 1 : x + 4]) for x in range(0, len(row), 4)) for row in new
    )
    return [row.rstrip().replace("+", post) for row in rows]
