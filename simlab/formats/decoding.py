"""From a file's bytes to clean text, however it was saved."""

import codecs
import errno
import os
import re
from pathlib import Path

from simlab.core.errors import NoTextError, describe_cause
from simlab.core.language import Message

MAX_FILE_MB = 32
MAX_FILE_BYTES = MAX_FILE_MB * 2**20

# UTF-32 comes first because its little-endian mark begins with that of UTF-16.
_BYTE_ORDER_MARKS = {
    "utf-32": (codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE),
    "utf-16": (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE),
}
_DOCUMENTS = (b"PK\x03\x04", b"%PDF", b"{\\rtf", b"\xd0\xcf\x11\xe0")
_PICTURES = re.compile(
    rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|BM....\0\0\0\0|RIFF....WEBP|II\*\0|MM\0\*"
    rb"|P[1-6]\s+(#.*\s+)?\d+ \d"
    rb"|....ftyp(hei|avif)|(<\?xml.{0,500})?<svg",
    re.DOTALL,
)
FORMS = Message("file.forms")
_INVISIBLE = re.compile("[\ufeff\u200b-\u200f\u2060\u00ad\ufe0e\ufe0f]")
_FENCE = re.compile(r"^```\w* *$", re.MULTILINE)  # Round text that was copied from a chat.
_COLOURS = re.compile(r"\x1b\[[0-9;]*m")  # From a terminal.
_ODD_BLANKS = re.compile("[\u00a0\u2000-\u200a\u202f\u3000]")


def read_text(path: Path) -> str:
    return decode(read_bytes(path))


def read_bytes(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            content = file.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        raise _unreadable(path, error) from None
    if len(content) > MAX_FILE_BYTES:
        raise NoTextError(Message("file.too_large", limit=MAX_FILE_MB))
    return content


def _unreadable(path: Path, error: OSError) -> NoTextError:
    if isinstance(error, FileNotFoundError) or error.errno == errno.EINVAL:  # As for *.txt
        return NoTextError(Message("file.missing"), for_answer=Message("moves.missing"))
    if os.path.isdir(path):
        return NoTextError(Message("file.folder"), for_answer=Message("moves.folder"))
    return NoTextError(Message("file.unreadable", cause=describe_cause(error)))


def decode(content: bytes) -> str:
    if content.startswith(_DOCUMENTS):
        raise NoTextError(Message("file.document"), for_answer=Message("moves.document"))
    if _PICTURES.match(content, 0, 1000):
        raise NoTextError(Message("file.picture", forms=FORMS), for_answer=Message("moves.picture"))
    marked = (name for name, marks in _BYTE_ORDER_MARKS.items() if content.startswith(marks))
    encoding = next(marked, None)
    try:
        return content.decode(encoding or _unmarked_encoding(content[:400]))
    except UnicodeDecodeError:
        # A Windows console writes its lines and blocks in the DOS code page.
        is_dos = re.search(b"\xc4\xc4|\xcd\xcd|\xdb\xdb|\xda\xc4", content)
        return content.decode(encoding or ("cp437" if is_dos else "cp1252"), errors="replace")


def _unmarked_encoding(head: bytes) -> str:
    """The encoding by its zero bytes: they are half of Latin text in UTF-16, and none in UTF-8."""
    if head.count(0) * 4 <= len(head):
        return "utf-8"
    width = 32 if b"\0\0\0" in head else 16
    return f"utf-{width}-{'be' if head[0] == 0 else 'le'}"


def tidy(text: str) -> str:
    """Unify line ends and blanks, and drop the characters that nobody can see."""
    if len(text) > MAX_FILE_BYTES:
        raise NoTextError(Message("file.too_large", limit=MAX_FILE_MB))
    text = text.rstrip("\0\x1a")
    if "\0" in text:
        raise NoTextError(Message("file.binary", forms=FORMS), for_answer=Message("moves.binary"))
    if "\x1b" in text:
        text = _COLOURS.sub("", text)
    if "\r" in text:
        text = re.sub("\r\r\n|\r\n|\r", "\n", text)
    if not text.isascii():
        text = _ODD_BLANKS.sub(" ", _INVISIBLE.sub("", text))
        text = re.sub("[\x85\u2028\u2029]", "\n", text)
        text = text.encode(errors="replace").decode()  # A lone surrogate becomes a question mark.
    return _FENCE.sub("", text) if "```" in text else text
