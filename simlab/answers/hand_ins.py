"""Who handed in what: from files, a folder for each pupil, Moodle's zip, or a form's list."""

import os
import re
import unicodedata
import zipfile
from collections.abc import Callable, Collection, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from itertools import chain, islice
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from simlab.answers.documents import MAX_HAND_IN, TOO_LONG, ZIP_DAMAGE, is_office_file, text_of
from simlab.answers.form_lists import replies_in
from simlab.answers.names import names_in
from simlab.answers.notation import Reading
from simlab.answers.reading import read_answer, reading_answer
from simlab.core.errors import MoveError, SimlabError
from simlab.core.files import files_in, folders_in, is_users_own, natural_key
from simlab.core.language import Message, translate
from simlab.core.level import Level
from simlab.formats.decoding import MAX_FILE_BYTES, MAX_FILE_MB, read_bytes, tidy

_MOST_UNPACKED_MB = 256
_MOST_FILES_A_PUPIL = 100
_DEEPEST_FOLDER = 3
_MOODLE = re.compile(r"(.+?)_(\d+)_assign(submission|feedback)_(?:file|onlinetext)_?")
_LIST_ENDINGS = (".csv", ".tsv")


class Paper(NamedTuple):
    """One file, or one cell of a list."""

    name: str
    """The file's name without its ending, or the column's heading."""
    text: str | MoveError
    place: str = ""
    """What tells it from the papers of a namesake: its file's name, or its row."""


@dataclass(frozen=True)
class HandIn:
    """What one pupil handed in at one time."""

    pupil: str
    source: str
    papers: tuple[Paper, ...]
    is_plain_file: bool = False
    is_reply: bool = False
    """Whether it is a row of a list, whose papers are its cells."""
    identity: str = ""
    """What tells the pupil from a namesake: Moodle's number, or an address."""


class _File(NamedTuple):
    """A file in a folder or in a zip."""

    parts: tuple[str, ...]
    source: str
    read: Callable[[], bytes]


def hand_ins_at(path: Path, others: Collection[str] = ()) -> Iterator[HandIn]:
    """The hand-ins in a file or folder, except the files whose real paths are in `others`."""
    if os.path.isdir(path):
        found = _in_folder(path, others)
    elif _is_archive(path):
        found = _in_archive(path)
    else:
        found = _in_file(_on_disk(path, path.parent))
    yield from map(_within_limit, found)


def _within_limit(hand_in: HandIn) -> HandIn:
    if sum(len(str(paper.text)) for paper in hand_in.papers) <= MAX_HAND_IN:
        return hand_in
    return replace(hand_in, papers=(hand_in.papers[0]._replace(text=MoveError(TOO_LONG)),))


def _is_archive(path: Path) -> bool:
    with suppress(OSError, *ZIP_DAMAGE):
        if os.path.isfile(path):
            with zipfile.ZipFile(path) as archive:
                return not is_office_file(archive)
    return False


def holds_a_class(path: Path) -> bool:
    """Whether one file holds many pupils' answers."""
    is_csv = path.suffix.lower() in _LIST_ENDINGS
    is_list = is_csv and not all(hand_in.is_plain_file for hand_in in hand_ins_at(path))
    return is_list or _is_archive(path)


def _in_folder(folder: Path, others: Collection[str]) -> Iterator[HandIn]:
    files, folders = files_in(folder), folders_in(folder)
    if not files and len(folders) == 1 and not _MOODLE.match(folders[0].name):
        yield from _in_folder(folders[0], others)  # Unpacking often adds a folder round all.
        return
    own_files = {own: list(islice(_below(own), _MOST_FILES_A_PUPIL)) for own in folders}
    paths = chain(files, *own_files.values())
    kept = (path for path in paths if os.path.realpath(path) not in others)
    yield from _grouped([_on_disk(path, folder) for path in kept])
    for own in folders:
        if not own_files[own]:
            yield HandIn(_pupil_of(own.name), str(own), ())


def _below(folder: Path, depth: int = _DEEPEST_FOLDER) -> Iterator[Path]:
    with suppress(SimlabError):
        yield from files_in(folder)
        for inner in folders_in(folder) if depth else ():
            yield from _below(inner, depth - 1)


def _in_archive(path: Path) -> Iterator[HandIn]:
    with zipfile.ZipFile(path) as archive:
        members = [member for member in archive.infolist() if not member.is_dir()]
        if sum(member.file_size for member in members) > _MOST_UNPACKED_MB * 2**20:
            raise MoveError(Message("marks.too_large", limit=_MOST_UNPACKED_MB), source=str(path))
        files = []
        for member in sorted(members, key=lambda member: natural_key(member.filename)):
            name = _name_of(member)
            parts = PurePosixPath(name).parts
            if parts and all(map(is_users_own, parts)):
                files.append(_File(parts, f"{path}/{name}", partial(_unpack, archive, member)))
        while _is_wrapped(files):
            files = [file._replace(parts=file.parts[1:]) for file in files]
        yield from _grouped(files)


def _name_of(member: zipfile.ZipInfo) -> str:
    """Some programs write UTF-8 without saying so, and some write backslashes."""
    name = member.filename.replace("\\", "/")
    with suppress(UnicodeError):
        return name.encode("cp437").decode()
    return name


def _unpack(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> bytes:
    if member.file_size > MAX_FILE_BYTES:
        raise MoveError(Message("file.too_large", limit=MAX_FILE_MB))
    try:
        with archive.open(member) as file:
            return file.read(MAX_FILE_BYTES)
    except (OSError, *ZIP_DAMAGE):
        raise MoveError(Message("moves.damaged")) from None


def _is_wrapped(files: list[_File]) -> bool:
    """Whether all files lie in one folder that is not a pupil's."""
    tops = {file.parts[0] for file in files}
    is_one_folder = len(tops) == 1 and all(len(file.parts) > 1 for file in files)
    return is_one_folder and not _MOODLE.match(tops.pop())


def _grouped(files: list[_File]) -> Iterator[HandIn]:
    """A folder is one pupil's, and so are the files that Moodle has given one number."""
    by_pupil: dict[tuple[str, str], list[_File]] = {}
    for file in files:
        moodle = _MOODLE.match(file.parts[0])
        if moodle and moodle[3] == "feedback":  # The teacher wrote it.
            continue
        if moodle or len(file.parts) > 1:
            owner = _pupil_of(file.parts[0]), moodle[2] if moodle else ""
            by_pupil.setdefault(owner, []).append(file)
        else:
            yield from _in_file(file)
    for (pupil, number), own in by_pupil.items():
        yield HandIn(pupil, own[0].source, tuple(map(_paper, own)), identity=number)


def _pupil_of(folder: str) -> str:
    moodle = _MOODLE.match(folder)
    return _composed(moodle[1] if moodle else folder)


def _in_file(file: _File) -> Iterator[HandIn]:
    paper = _paper(file)
    is_csv = file.source.lower().endswith(_LIST_ENDINGS)
    replies = replies_in(paper.text) if is_csv and isinstance(paper.text, str) else None
    if replies is None:
        names = names_in(paper.text) if isinstance(paper.text, str) else []
        pupil = names[0] if len(names) == 1 else paper.name
        yield HandIn(pupil, file.source, (paper,), is_plain_file=True)
        return
    for number, reply in enumerate(replies, 1):
        place = translate("marks.reply", n=number)
        papers = tuple(Paper(heading, text, place) for heading, text in reply.answers)
        pupil = reply.pupil or place
        yield HandIn(pupil, file.source, papers, is_reply=True, identity=reply.address)


def _paper(file: _File) -> Paper:
    moodle = _MOODLE.match(file.parts[0])
    own_name = _composed(file.parts[-1].removeprefix(moodle[0] if moodle else ""))
    name = re.sub(r"\.\w{1,5}$", "", own_name)
    place = f"{moodle[2]}, {own_name}" if moodle else own_name
    try:
        return Paper(name, _text_in(file), place)
    except MoveError as error:
        return Paper(name, error, place)


def _text_in(file: _File) -> str:
    with reading_answer():
        text = _composed(tidy(text_of(file.read(), file.parts[-1])))
    if not text.strip():
        raise MoveError(Message("file.empty"))
    return text


def load_answer(path: Path, level: Level, notation: str | None = None) -> Reading:
    """The one answer in a file."""
    with reading_answer(str(path)):
        return read_answer(_text_in(_on_disk(path, path.parent)), level, notation)


def _on_disk(path: Path, folder: Path) -> _File:
    return _File(path.relative_to(folder).parts or ("",), str(path), partial(read_bytes, path))


def _composed(text: str) -> str:
    return unicodedata.normalize("NFC", text)
