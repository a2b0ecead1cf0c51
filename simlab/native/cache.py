"""Object code in files, each with a checksum. Whatever does not load is a miss."""

import marshal
import zlib
from pathlib import Path

from simlab.core.files import write_atomically

ObjectCode = dict[str, bytes]
"""For each kernel's symbol, the object file that defines it."""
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
        code: ObjectCode = marshal.loads(content)
        is_object_code = all(isinstance(part, bytes) for part in code.values())
    except (OSError, ValueError, EOFError, TypeError, AttributeError, MemoryError):
        return None
    return code if code and is_object_code else None
