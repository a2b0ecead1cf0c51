"""Object code in files, each with a checksum. Whatever does not load is a miss."""

import marshal
import zlib
from pathlib import Path

from simlab.core.files import write_atomically

ObjectCode = dict[str, tuple[str, bytes]]
"""For each kernel, its symbol and the object file that defines it."""


def checksum(content: bytes) -> bytes:
    return zlib.crc32(content).to_bytes(4)


def lock_of(path: Path) -> Path:
    """Held by whoever compiles for this file."""
    return path.with_suffix(".lock")


def write_code(path: Path, code: ObjectCode) -> None:
    content = marshal.dumps(code)
    write_atomically(path, checksum(content) + content)


def read_code(path: Path) -> ObjectCode | None:
    try:
        content = path.read_bytes()
        code = marshal.loads(content[4:]) if content[:4] == checksum(content[4:]) else {}
        return {
            name: (symbol, machine_code) for name, (symbol, machine_code) in code.items()
        } or None
    except (OSError, ValueError, EOFError, TypeError, AttributeError, MemoryError):
        return None
