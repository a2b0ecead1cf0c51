"""Object code in files, each with a checksum. Whatever does not load is a miss."""

import marshal
import zlib
from pathlib import Path

from simlab.core.files import write_atomically

ObjectCode = dict[str, tuple[str, bytes]]
"""For each kernel, its symbol and the object file that defines it."""
_CHECKSUM_BYTES = 4


def checksum(content: bytes) -> bytes:
    return zlib.crc32(content).to_bytes(_CHECKSUM_BYTES)


def lock_of(path: Path) -> Path:
    """The lock file, which is held by whoever compiles for this path."""
    return path.with_suffix(".lock")


def write_code(path: Path, code: ObjectCode) -> None:
    content = marshal.dumps(code)
    write_atomically(path, checksum(content) + content)


def read_code(path: Path) -> ObjectCode | None:
    try:
        stored = path.read_bytes()
        content = stored[_CHECKSUM_BYTES:]
        if not stored.startswith(checksum(content)):
            return None
        entries = marshal.loads(content).items()  # Unpacking them checks their shape.
        code = {name: (symbol, machine_code) for name, (symbol, machine_code) in entries}
    except (OSError, ValueError, EOFError, TypeError, AttributeError, MemoryError):
        return None
    return code or None
