"""A level's title as pupils see it on a handout, and write it in their answers."""

import re
import zlib

from simlab.core.language import LANGUAGES, catalogue
from simlab.core.level import Level

_CODE_LETTERS = "BCFGHKMNPQXZ"
"""None of them is a move in any notation."""


def without_seed(title: str) -> str:
    """With the seed, a pupil could generate the level and have it solved."""
    words = "|".join(catalogue(language)["generate.seed"] for language in LANGUAGES)
    return re.sub(rf"(?i), (?:{words}) -?\d+", "", title)


def code_of(level: Level) -> str:
    """Letters to go after a title. They depend on the boards, so they tell namesakes apart."""
    checksum = zlib.crc32(str(level).encode()).to_bytes(4)
    code = "".join(_CODE_LETTERS[byte % len(_CODE_LETTERS)] for byte in checksum[:3])
    return f" ({code})"
