"""Word, OpenDocument and HTML files as lines of text: one for each paragraph or table row.

An automatic list gets its numbers back, since a word processor makes one of a typed "1.". Text that
is deleted or struck through is left out.
"""

import io
import posixpath
import re
import zipfile
import zlib
from collections import Counter
from html.parser import HTMLParser
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from simlab.core.errors import MoveError, SimlabError
from simlab.core.language import Message
from simlab.formats.decoding import decode

MAX_HAND_IN = 2 * 2**20
"""The most text, or markup of a document, that is read. Pictures do not count."""
TOO_LONG = Message("moves.hand_in_too_large", limit=MAX_HAND_IN // 2**20)
ZIP_DAMAGE = (zipfile.BadZipFile, zlib.error, RuntimeError, NotImplementedError, EOFError)
"""The errors of a broken zip, of an encrypted member and of an unknown compression."""
_WORD = "word/document.xml"
_OPEN_DOCUMENT = "content.xml"
_WINGDINGS = str.maketrans("\uf0df\uf0e0\uf0e1\uf0e2\uf0e7\uf0e8\uf0e9\uf0ea", "←→↑↓←→↑↓")
"""Word's autocorrection turns --> into a letter of this font."""
_SIGNS = {"tab": "\t", "s": " ", "noBreakHyphen": "-"}
_BREAKS = ("br", "cr", "line-break", "txbxContent", "text-box", "note-body")
_HTML = re.compile(r"\s*<(?:!doctype html|html|body|p|div|ol|h\d)\b", re.IGNORECASE)
_RTF = re.compile(rb"(?:\xef\xbb\xbf)?\s*\{\\rtf")


def is_office_file(archive: zipfile.ZipFile) -> bool:
    return not {"[Content_Types].xml", "mimetype", _WORD}.isdisjoint(archive.namelist())


def text_of(content: bytes, name: str) -> str:
    """The text of a plain file or a document. Anything else raises a SimlabError."""
    try:
        if content.startswith(b"PK\x03\x04"):
            text = _office_text(zipfile.ZipFile(io.BytesIO(content))).translate(_WINGDINGS)
            return re.sub(r"\n{3,}", "\n\n", text)
        if _RTF.match(content) or name.lower().endswith(".rtf"):
            raise MoveError(Message("moves.rtf"))
        text = decode(content)
        is_html = name.lower().endswith((".html", ".htm")) or _HTML.match(text.lstrip("\ufeff"))
        return _HtmlText().text(text) if is_html else text
    except SimlabError:
        raise
    except (*ZIP_DAMAGE, ElementTree.ParseError, ValueError, LookupError, OverflowError, OSError):
        raise MoveError(Message("moves.damaged")) from None


def _office_text(archive: zipfile.ZipFile) -> str:
    main = _related(archive, "", "officeDocument") or _WORD
    if main.startswith("word/") and main in archive.namelist():
        return _WordText(archive, main).text(_part(archive, main))
    if _OPEN_DOCUMENT in archive.namelist():
        content = _part(archive, _OPEN_DOCUMENT)
        return _OpenDocumentText(_part(archive, "styles.xml"), content).text(content)
    raise MoveError(Message("moves.document"))


def _related(archive: zipfile.ZipFile, source: str, kind: str) -> str:
    """The name of the part of that kind which `source` refers to, if any."""
    folder, name = posixpath.split(source)
    for link in _part(archive, posixpath.join(folder, "_rels", f"{name}.rels")):
        if link.get("Type", "").endswith(f"/{kind}"):
            return posixpath.normpath(posixpath.join(folder, link.get("Target", ""))).lstrip("/")
    return ""


def _part(archive: zipfile.ZipFile, name: str) -> Element:
    """An XML file of a document, without namespaces; empty if it is missing."""
    if name not in archive.namelist():
        return Element("")
    with archive.open(name) as file:
        markup = file.read(MAX_HAND_IN + 1)
    if len(markup) > MAX_HAND_IN or b"<!ENTITY" in markup:  # Entities can unpack to any size.
        raise MoveError(TOO_LONG)
    root = ElementTree.fromstring(markup)
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
        element.attrib = {key.rpartition("}")[2]: value for key, value in element.items()}
    return root


def _value(element: Element, path: str) -> str:
    found = element.find(path)
    return "" if found is None else found.get("val", "")


def _whole(text: str, default: int) -> int:
    return int(text[:9]) if text.isdecimal() else default


def _sign_of(element: Element) -> str:
    return "\n" if element.tag in _BREAKS else _SIGNS.get(element.tag, "")


def _row(cells: list[str]) -> str:
    """A row is one line, to keep its columns. A single cell is only a frame round its lines."""
    if len(cells) == 1:
        return cells[0] + "\n"
    return "\t".join(" ".join(cell.split()) for cell in cells) + "\n"


class _WordText:
    """Reads one .docx file."""

    _LEFT_OUT = ("pPr", "rPr", "del", "moveFrom")

    def __init__(self, archive: zipfile.ZipFile, main: str) -> None:
        numbering = _part(archive, _related(archive, main, "numbering") or "word/numbering.xml")
        self._next_numbers = {
            kind.get("abstractNumId", ""): _whole(_value(kind, "lvl/start"), 1)
            for kind in numbering.findall("abstractNum")
            if _value(kind, "lvl/numFmt").startswith("decimal")
        }
        """Lists of one kind count on from each other, unless one has a start of its own."""
        lists = {listing.get("numId"): listing for listing in numbering.findall("num")}
        self._kinds = {key: _value(listing, "abstractNumId") for key, listing in lists.items()}
        start = "lvlOverride[@ilvl='0']/startOverride"
        self._starts = {key: _value(listing, start) for key, listing in lists.items()}
        styles = _part(archive, _related(archive, main, "styles") or "word/styles.xml")
        self._styles = {style.get("styleId"): self._list_of(style) for style in styles}

    def text(self, element: Element) -> str:
        if element.tag in self._LEFT_OUT or (element.tag == "r" and self._is_hidden(element)):
            return ""
        if element.tag == "AlternateContent":  # The last branch is the one for plain programs.
            return next(filter(None, map(self.text, element[::-1])), "")
        if element.tag == "tr":
            return _row([self.text(cell) for cell in element if cell.tag in ("tc", "sdt")])
        if element.tag == "t":
            return element.text or ""
        if element.tag == "sym":
            return chr(int(element.get("char", "3f"), 16))
        inner = "".join(map(self.text, element))
        if element.tag != "p":
            return _sign_of(element) + inner
        if element.find("pPr") is None:
            return inner + "\n"
        is_deleted = any(mark.tag in self._LEFT_OUT for mark in element.iterfind("pPr/rPr/*"))
        return "" if is_deleted and not inner else f"{self._number(element)}{inner}\n"

    @staticmethod
    def _is_hidden(run: Element) -> bool:
        looks = (look for look in run.iterfind("rPr/*") if look.get("val") not in ("0", "false"))
        return any(look.tag in ("strike", "dstrike", "vanish") for look in looks)

    @staticmethod
    def _list_of(element: Element) -> str:
        """The list of a paragraph or style. An inner item counts as "0", Word's name for none."""
        is_inner = _value(element, "pPr/numPr/ilvl") not in ("", "0")
        return "0" if is_inner else _value(element, "pPr/numPr/numId")

    def _number(self, paragraph: Element) -> str:
        listing = self._list_of(paragraph) or self._styles.get(_value(paragraph, "pPr/pStyle"))
        kind = self._kinds.get(listing)
        if kind not in self._next_numbers:
            return ""
        number = _whole(self._starts.pop(listing, ""), self._next_numbers[kind])
        self._next_numbers[kind] = number + 1
        return f"{number}. "


class _OpenDocumentText:
    """Reads one .odt file."""

    _LEFT_OUT = ("annotation", "tracked-changes", "automatic-styles", "note-citation", "desc")

    def __init__(self, *parts: Element) -> None:
        self._starts = {
            style.get("name", ""): _whole(level.get("start-value", ""), 1)
            for part in parts
            for style in part.iter("list-style")
            for level in style[:1]
            if level.tag == "list-level-style-number" and level.get("num-format", "1") == "1"
        }
        self._next_numbers = dict(self._starts)
        self._struck = {
            style.get("name", "")
            for part in parts
            for style in part.iter("style")
            if any(look.get("text-line-through-style", "none") != "none" for look in style)
        }

    def text(self, element: Element) -> str:
        style = element.get("style-name")
        if element.tag in self._LEFT_OUT or style in self._struck:
            return ""
        if element.tag == "table-row":
            return _row([self.text(cell) for cell in element])
        if element.tag == "list" and style in self._starts:
            if element.get("continue-numbering") != "true" and not element.get("continue-list"):
                self._next_numbers[style] = self._starts[style]
            return "".join(self._number(item, style) + self.text(item) for item in element)
        children = (self.text(child) + (child.tail or "") for child in element)
        inner = (element.text or "") + "".join(children)
        return inner + "\n" if element.tag in ("p", "h") else _sign_of(element) + inner

    def _number(self, item: Element, style: str) -> str:
        if item.tag == "list-header" or (len(item) and item[0].tag == "list"):
            return ""
        number = _whole(item.get("start-value", ""), self._next_numbers[style])
        self._next_numbers[style] = number + 1
        return f"{number}. "


class _HtmlText(HTMLParser):
    """Reads one page."""

    _ROW, _CELL = "\x1e", "\x1f"
    _BLOCK = re.compile(r"p|div|[bh]r|li|pre|[oud]l|d[td]|h\d|blockquote|section|article")
    _HIDDEN = ("script", "style", "title", "s", "del", "strike")

    def __init__(self) -> None:
        super().__init__()
        self._pieces: list[str] = []
        self._open = [("", False, False)]
        """Each open tag, whether its text is left out, and whether its line breaks show."""
        self._open_counts: Counter[str] = Counter()
        self._lists: list[int | None] = []
        """The next number of each open list; None for one without numbers."""

    def text(self, page: str) -> str:
        page = re.sub(r";base64,[\w+/=]+", "", page)
        if len(page) > MAX_HAND_IN:
            raise MoveError(TOO_LONG)
        self.feed(page.replace("<![", "<!") + "\n")  # The parser fails on an unknown "<![".
        self.handle_data(self.rawdata)  # close() takes quadratic time over unfinished tags.
        rows = (row.split(self._CELL) for row in "".join(self._pieces).split(self._ROW))
        lines = "".join(before + _row(cells) for before, *cells in rows).split("\n")
        return "\n".join(line.strip(" ") for line in lines if line.strip())

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        values = {name: value or "" for name, value in attrs}
        if tag in ("p", "li", "td", "th") and tag == self._open[-1][0]:
            self.handle_endtag(tag)
        if tag not in ("br", "hr", "img"):
            _, is_hidden, is_pre = self._open[-1]
            is_hidden |= tag in self._HIDDEN or "line-through" in values.get("style", "")
            is_pre |= tag == "pre" or bool(re.search("white-space: *pre", values.get("style", "")))
            self._open.append((tag, is_hidden, is_pre))
            self._open_counts[tag] += 1
        self._pieces.append(self._CELL if tag in ("td", "th") else self._break_at(tag))
        if tag in ("ol", "ul"):
            is_numbered = tag == "ol" and not any(self._lists[-1:])
            self._lists.append(_whole(values.get("start", ""), 1) if is_numbered else None)
        elif tag == "li" and self._lists and (number := self._lists[-1]) is not None:
            number = _whole(values.get("value", ""), number)
            self._pieces.append(f"{number}. ")
            self._lists[-1] = number + 1

    def handle_endtag(self, tag: str) -> None:
        while self._open_counts[tag]:
            closed, _, _ = self._open.pop()
            self._open_counts[closed] -= 1
            if closed == tag:
                break
        if tag in ("ol", "ul") and self._lists:
            self._lists.pop()
        self._pieces.append(self._break_at(tag))

    def handle_data(self, data: str) -> None:
        _, is_hidden, is_pre = self._open[-1]
        if not is_hidden:
            self._pieces.append(data if is_pre else re.sub(r"\s+", " ", data))

    def _break_at(self, tag: str) -> str:
        if tag in ("tr", "table"):
            return self._ROW
        return "\n" if self._BLOCK.fullmatch(tag) else ""
