"""Text for people: messages from the catalogue, and a level's own words."""

import tomllib
from dataclasses import dataclass
from functools import cache
from typing import Any

from simlab.core.folders import ASSETS

LANGUAGES = ("en", "de")
DEFAULT_LANGUAGE = "en"
ROUNDED_FROM = 10**15
"""The least integer that `number` does not write out in full."""
_SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_language = DEFAULT_LANGUAGE


def use_language(language: str) -> None:
    global _language
    _language = language


def current_language() -> str:
    return _language


@cache
def catalogue(language: str) -> dict[str, Any]:
    """All templates of a language, keyed `section.name`."""
    sections = tomllib.loads((ASSETS / "text" / f"{language}.toml").read_text(encoding="utf-8"))
    return {
        f"{section}.{name}": template
        for section, entries in sections.items()
        for name, template in entries.items()
    }


def translate(key: str, /, **values: object) -> str:
    """Fill in a template. One with the forms [singular, plural] is chosen by the value `n`."""
    return _fill(catalogue(_language)[key], values)


def _fill(template: str | list[str], values: dict[str, object]) -> str:
    if isinstance(template, list):
        singular, plural = template
        template = singular if values["n"] == 1 else plural
    return template.format_map({name: _spell(value) for name, value in values.items()})


def _spell(value: object) -> str:
    if isinstance(value, int):
        return number(value)
    if isinstance(value, float):
        digits = f"{value:.3g}" if value < 100 else f"{value:.0f}"
        return digits.replace(".", translate("format.decimal"))
    return str(value)


def number(value: int) -> str:
    """An integer for reading: grouped from five digits, as a power of ten from sixteen."""
    if value < 10_000:
        return str(value)
    if value < ROUNDED_FROM:
        return f"{value:,}".replace(",", translate("format.thousands"))
    from decimal import Decimal  # Unlike float and str, it takes any number of digits.

    digits, _, exponent = f"{Decimal(value):.1e}".partition("e+")
    return translate(
        "format.power", digits=float(digits), exponent=exponent.translate(_SUPERSCRIPTS)
    )


class Message:
    """A catalogue entry with its values, put into words only when shown."""

    def __init__(self, key: str, /, **values: object) -> None:
        self.key = key
        self.values = values

    def __str__(self) -> str:
        return translate(self.key, **self.values)

    def __repr__(self) -> str:
        return f"Message({str(self)!r})"

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Message) and (self.key, self.values) == (other.key, other.values)

    def __hash__(self) -> int:
        return hash(self.key)


@dataclass(frozen=True)
class Text:
    """A title or a note as (language, words) pairs. The language "" stands for any."""

    versions: tuple[tuple[str, str], ...] = ()

    @classmethod
    def plain(cls, words: str) -> "Text":
        return cls((("", words),) if words else ())

    def reworded(self, words: str) -> "Text":
        """The text with new words for the current language. Other languages keep theirs."""
        versions = dict(self.versions)
        words = words.strip()
        if words == str(self):
            return self
        if words and _language in versions:
            return Text(tuple({**versions, _language: words}.items()))
        return Text.plain(words)

    def __bool__(self) -> bool:
        return bool(self.versions)

    def __str__(self) -> str:
        versions = dict(self.versions)
        first = next(iter(versions.values()), "")
        return versions.get(_language) or versions.get(DEFAULT_LANGUAGE) or first


NO_TEXT = Text()


def in_every_language(key: str, /, **values: object) -> Text:
    return Text(tuple((code, _fill(catalogue(code)[key], values)) for code in LANGUAGES))
