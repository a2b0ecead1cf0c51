"""Word, OpenDocument and HTML files as lines of text: one for each paragraph or table row.

An automatic list gets its numbers back, since a word processor makes one of a typed "1.". Text that
is deleted or struck through is left out.
"""

import io
import re
import zipfile
import zlib
from html.parser import HTMLParser
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from simlab.core.errors import MoveError
from simlab.core.language import Message
from simlab.formats.decoding import MAX_FILE_BYTES, MAX_FILE_MB, decode

ZIP_DAMAGE = (zipfile.BadZipFile, zlib.error, RuntimeError, NotImplementedError, EOFError)
"""The errors of a broken zip, of an encrypted member and of an unknown compression."""
_WORD = "word/document.xml"
_OPEN_DOCUMENT = "content.xml"
_WINGDINGS = str.maketrans("\uf0df\uf0e0\uf0e1\uf0e2\uf0e7\uf0e8\uf0e9\uf0ea", "←→↑↓←→↑↓")
"""Word's autocorrection turns --> into a letter of this font."""
_HTML = re.compile(r"\s*<(?:!doctype html|html|body|p|div|ol|h\d)\b", re.IGNORECASE)


def is_office_file(archive: zipfile.ZipFile) -> bool:
    return not {"[Content_Types].xml", "mimetype", _WORD}.isdisjoint(archive.namelist())


def text_of(content: bytes, name: str) -> str:
    """The text of a plain file or a document. Anything else raises a SimlabError."""
    if content.startswith(b"PK\x03\x04"):
        try:
            return _office_text(zipfile.ZipFile(io.BytesIO(content))).translate(_WINGDINGS)
        except MoveError:
            raise
        except (*ZIP_DAMAGE, ElementTree.ParseError, ValueError, OSError):
            raise MoveError(Message("moves.damaged")) from None
    text = decode(content)
    if name.lower().endswith((".html", ".htm")) or _HTML.match(text.lstrip("\ufeff")):
        parser = _HtmlText()
        parser.feed(text)
        parser.close()
        return re.sub(r"\n\s*\n", "\n", "".join(parser.pieces)).strip()
    return text


def _office_text(archive: zipfile.ZipFile) -> str:
    names = archive.namelist()
    if _WORD in names:
        return _WordText(archive).text(_part(archive, _WORD))
    if _OPEN_DOCUMENT in names:
        return _OpenDocumentText(archive).text(_part(archive, _OPEN_DOCUMENT))
    raise MoveError(Message("moves.document"))


def _part(archive: zipfile.ZipFile, name: str) -> Element:
    """An XML file of a document, without namespaces; empty if it is missing."""
    if name not in archive.namelist():
        return Element("")
    if archive.getinfo(name).file_size > MAX_FILE_BYTES:
        raise MoveError(Message("file.too_large", limit=MAX_FILE_MB))
    root = ElementTree.fromstring(archive.read(name))
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
        element.attrib = {key.rpartition("}")[2]: value for key, value in element.items()}
    return root


def _value(element: Element, path: str) -> str:
    found = element.find(path)
    return "" if found is None else found.get("val", "")


def _row(cells: list[str]) -> str:
    return "\t".join(cell.strip() for cell in cells) + "\n"


def _is_struck_run(element: Element) -> bool:
    lines = (element.find(f"rPr/{tag}") for tag in ("strike", "dstrike"))
    return any(line is not None and line.get("val") not in ("0", "false") for line in lines)


class _WordText:
    """Reads one .docx file."""

    def __init__(self, archive: zipfile.ZipFile) -> None:
        numbering = _part(archive, "word/numbering.xml")
        kinds = {kind.get("abstractNumId"): kind for kind in numbering.iter("abstractNum")}
        self._next_numbers: dict[str, int] = {}
        """The number that the next item of each numbered list gets."""
        for listing in numbering.iter("num"):
            kind = kinds.get(_value(listing, "abstractNumId"), Element(""))
            if _value(kind, "lvl/numFmt") == "decimal":
                first = _value(listing, "lvlOverride/startOverride") or _value(kind, "lvl/start")
                self._next_numbers[listing.get("numId", "")] = int(first or 1)
        styles = _part(archive, "word/styles.xml").iter("style")
        self._styles = {s.get("styleId"): _value(s, "pPr/numPr/numId") for s in styles}

    def text(self, element: Element) -> str:
        if element.tag in ("pPr", "del", "moveFrom", "Fallback") or _is_struck_run(element):
            return ""
        if element.tag == "tr":
            return _row([self.text(cell) for cell in element.findall("tc")])
        if element.tag == "p":
            return self._number(element) + "".join(map(self.text, element)) + "\n"
        if element.tag == "sym":
            return chr(int(element.get("char", "3f"), 16))
        own = {"t": element.text or "", "tab": "\t", "br": "\n", "cr": "\n"}
        return own.get(element.tag, "") + "".join(map(self.text, element))

    def _number(self, paragraph: Element) -> str:
        style = _value(paragraph, "pPr/pStyle")
        listing = _value(paragraph, "pPr/numPr/numId") or self._styles.get(style, "")
        is_nested = _value(paragraph, "pPr/numPr/ilvl") not in ("", "0")
        if listing not in self._next_numbers or is_nested:
            return ""
        number = self._next_numbers[listing]
        self._next_numbers[listing] += 1
        return f"{number}. "


class _OpenDocumentText:
    """Reads one .odt file."""

    def __init__(self, archive: zipfile.ZipFile) -> None:
        parts = [_part(archive, name) for name in (_OPEN_DOCUMENT, "styles.xml")]
        styles = (style for part in parts for style in part.iter("list-style") if len(style))
        self._numbered = {s.get("name") for s in styles if s[0].tag == "list-level-style-number"}
        self._struck = {
            style.get("name", "")
            for part in parts
            for style in part.iter("style")
            if any(look.get("text-line-through-style", "none") != "none" for look in style)
        }
        self._number = 0

    def text(self, element: Element) -> str:
        if element.tag in ("annotation", "tracked-changes", "automatic-styles"):
            return ""
        if element.get("style-name") in self._struck:
            return ""
        if element.tag == "table-row":
            return _row([self.text(cell) for cell in element])
        if element.tag == "list" and element.get("style-name") in self._numbered:
            return self._list(element)
        children = (self.text(child) + (child.tail or "") for child in element)
        inner = (element.text or "") + "".join(children)
        ends = {"p": "\n", "h": "\n", "line-break": "\n", "tab": "\t", "s": " "}
        return inner + ends.get(element.tag, "")

    def _list(self, listing: Element) -> str:
        if listing.get("continue-numbering") != "true" and not listing.get("continue-list"):
            self._number = 0
        lines = []
        for item in listing:
            self._number = int(item.get("start-value", self._number + 1))
            lines.append(f"{self._number}. {self.text(item)}")
        return "".join(lines)


class _HtmlText(HTMLParser):
    """Collects the text of a page."""

    _BLOCKS = ("p", "div", "br", "li", "tr", "pre", "ol", "ul", "h1", "h2", "h3", "h4", "h5", "h6")
    _HIDDEN = ("script", "style", "title", "s", "del", "strike")

    def __init__(self) -> None:
        super().__init__()
        self.pieces: list[str] = []
        self._hidden: list[str] = []
        """The open tags, from the first whose text is left out."""
        self._lists: list[int | None] = []
        """The next number of each open list; None for one with bullets."""

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        is_struck = tag != "br" and "line-through" in (dict(attrs).get("style") or "")
        if self._hidden or is_struck or tag in self._HIDDEN:
            self._hidden.append(tag)
        if tag in self._BLOCKS:
            self.pieces.append("\n")
        elif tag in ("td", "th"):
            self.pieces.append("\t")
        if tag == "ul":
            self._lists.append(None)
        elif tag == "ol":
            first = dict(attrs).get("start") or ""
            self._lists.append(int(first[:9]) if first.isdecimal() else 1)
        elif tag == "li" and self._lists and (number := self._lists[-1]) is not None:
            self.pieces.append(f"{number}. ")
            self._lists[-1] = number + 1

    def handle_endtag(self, tag: str) -> None:
        while tag in self._hidden:
            if self._hidden.pop() == tag:
                break
        if tag in ("ol", "ul") and self._lists:
            self._lists.pop()
        if tag in self._BLOCKS:
            self.pieces.append("\n")

    def handle_data(self, data: str) -> None:
        if not self._hidden:
            self.pieces.append(data)
