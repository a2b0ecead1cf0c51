"""The moves that a teacher has typed for answers that could not be read."""

import hashlib
import json
from dataclasses import replace

from simlab.answers.marking import Grade, Mark, Row, Table, Task, mark_correction
from simlab.app.storage.progress import key_of
from simlab.app.storage.store import JsonStore


class Correction:
    """The record for one unreadable answer. It lapses if the pupil's text or the level changes."""

    def __init__(self, store: JsonStore, row: Row, mark: Mark, task: Task) -> None:
        self._store = store
        # Without a text, such as for a photo, only the file tells one answer from another.
        facts = [row.hand_in.pupil, mark.text or row.hand_in.source, key_of(task.level)]
        self._name = f"corrections/{hashlib.sha256(json.dumps(facts).encode()).hexdigest()[:24]}"

    def read(self) -> str:
        return str((self._store.read(self._name) or {}).get("moves", ""))

    def write(self, text: str) -> None:
        if text:
            self._store.write(self._name, {"moves": text})
        else:
            self._store.remove(self._name)


def with_corrections(store: JsonStore, table: Table) -> Table:
    def settled(row: Row, mark: Mark, task: Task) -> Mark:
        text = mark.grade is Grade.UNREADABLE and Correction(store, row, mark, task).read()
        return mark_correction(task, text) if text else mark

    rows = []
    for row in table.rows:
        cells = zip(row.marks, table.tasks, strict=True)
        rows.append(replace(row, marks=tuple(settled(row, *cell) for cell in cells)))
    return replace(table, rows=rows)
