"""The generator's last options for each puzzle, and the level that they made."""

import contextlib
from dataclasses import asdict, replace

from simlab.app.storage.progress import key_of
from simlab.app.storage.store import DAMAGE, JsonStore, Record
from simlab.core.generating import GeneratorOptions, GeneratorStyle
from simlab.core.level import Level
from simlab.puzzles import PUZZLES


def write_options(store: JsonStore, options: GeneratorOptions, level: Level) -> None:
    record = {"options": asdict(options), "level": key_of(level)}
    store.write(f"preferences/generator-{level.kind}", record)


def read_options(store: JsonStore, kind: str) -> GeneratorOptions:
    """The last options. One that an older version did not store has its default."""
    with contextlib.suppress(*DAMAGE):
        stored = dict(_read_record(store, kind)["options"])
        options = suggested_options(kind, GeneratorStyle(stored.get("style", GeneratorStyle.MAZE)))
        defaults = asdict(options)
        known = defaults.keys() & stored.keys()
        converted = {name: type(defaults[name])(stored[name]) for name in known}
        return replace(options, **converted)
    return suggested_options(kind, GeneratorStyle.MAZE)


def suggested_options(kind: str, style: GeneratorStyle) -> GeneratorOptions:
    puzzle = PUZZLES[kind]
    return puzzle.suggest(puzzle.generator_forms[style].defaults)


def was_generated_last(store: JsonStore, level: Level) -> bool:
    return _read_record(store, level.kind).get("level") == key_of(level)


def _read_record(store: JsonStore, kind: str) -> Record:
    return store.read(f"preferences/generator-{kind}") or {}
