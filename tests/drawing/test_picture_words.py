"""Words about the picture name shapes and places, since each theme has colours of its own."""

import re

import pytest
from support import ROOT

COLOUR = re.compile(
    r"\b(?:gr[ae]y|gold(?:en)?|red|blue|green|orange|yellow|purple|violet|pink|brown|black|white"
    r"|(?:dark|light|bright|pal)e(?:r|st)"
    r"|(?:dark|light|bright|pale) (?:cell|square|dot|line|ring)s?"
    r"|coloured (?:arc|cell|square|dot|line|ring)s?"
    r"|(?:hell|dunkel)?(?:grau|golden|rot|blau|grün|gelb|lila|violett|braun|schwarz|bunt)"
    r"(?:e[mnrs]?)?|(?:weiß|hell|heller|dunkl|dunkler|orangen?)e[mnrs]?|dunkler)\b",
    re.IGNORECASE,
)
# The gradient has these hues in every theme, and paper has no theme.
ALWAYS_TRUE = re.compile(
    r"blue through orange to green|Blau über Orange zu Grün|black.and.white|schwarz-weiß"
)
PATTERNS = ("levels/**/*.yaml", "levels/*.toml", "assets/text/*.toml", "docs/*.md", "README.md")
FOR_DEVELOPERS = ("architecture.md", "benchmarks.md")


def colours_in(text):
    return COLOUR.findall(ALWAYS_TRUE.sub("", " ".join(text.split())))


@pytest.mark.parametrize("pattern", PATTERNS)
def test_nothing_is_named_by_a_colour_that_a_theme_changes(pattern):
    paths = [path for path in ROOT.glob(pattern) if path.name not in FOR_DEVELOPERS]
    found = {path.name: colours_in(path.read_text("utf-8")) for path in paths}
    assert found
    assert {name: words for name, words in found.items() if words} == {}


@pytest.mark.parametrize(
    "words",
    ["a grey cell", "the gold dot", "are darker", "graue Felder", "am goldenen Punkt", "dunkler"],
)
def test_colour_words_are_noticed(words):
    assert colours_in(words)
