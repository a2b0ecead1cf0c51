"""The generator's last options for each puzzle, and the level that they made."""

import contextlib
from dataclasses import asdict, replace

from simlab.app.storage.progress import key_of
from simlab.app.storage.store import DAMAGE, JsonStore
from simlab.core.generating import GeneratorOptions
from simlab.core.puzzle import Level
from simlab.puzzles import PUZZLES


def write_options(store: JsonStore, options: GeneratorOptions, level: Level) -> None:
    record = {"options": asdict(options), "level": key_of(level)}
    store.write(f"preferences/generator-{level.kind}", record)


def read_options(store: JsonStore, kind: str) -> GeneratorOptions:
    puzzle = PUZZLES[kind]
    options = puzzle.suggest(puzzle.generator_defaults)
    with contextlib.suppress(*DAMAGE):
        stored = (store.read(f"preferences/generator-{kind}") or {})["options"]
        values = {name: type(value)(stored[name]) for name, value in asdict(options).items()}
        return replace(options, **values)
    return options


def was_generated_last(store: JsonStore, level: Level) -> bool:
    record = store.read(f"preferences/generator-{level.kind}") or {}
    return record.get("level") == key_of(level)
