"""A book as one PDF, and as volumes, each with its contents, links and bookmarks."""

from dataclasses import replace
from io import BytesIO
from pathlib import Path
from typing import Any

from pypdf import PdfWriter
from pypdf.constants import PageLabelStyle
from pypdf.generic import ArrayObject, Fit, NameObject, TextStringObject

from tablegen.errors import InputError, TablegenError
from tablegen.publish.book.model import Book, Chapter
from tablegen.publish.book.settings import PAPERS, Settings
from tablegen.publish.pdf.flow import Flow
from tablegen.publish.pdf.page import Page
from tablegen.publish.pdf.printing import Press
from tablegen.publish.pdf.thinning import thinned
from tablegen.publish.typesetting.compiler import typeset

MOST_PAGES = 200  # in a book that is not issued in volumes as well

_TEMPLATES = Path(__file__).parent
# The columns of the contents.
_LISTED = {
    "dimensions": "Dimensions",
    "properties": "Properties",
    "class": "Class",
    "capacities": "Section\ncapacity",
    "moment": "Moment",
    "compression": "Compression",
    "reduced-moment": "Reduced\nmoment",
    "selection": "Beam\nselection",
    "safe-load": "Safe\nload",
}


def book_pdfs(book: Book, settings: Settings) -> dict[str, bytes]:
    """The whole book, named "", and for a long one each volume, which keeps its page numbers."""
    book = thinned(book) if settings.may_thin else book
    flow = Flow(book, PAPERS[settings.paper])
    press = Press(flow.pages)
    found = {"": _pdf(book, "", flow, press, settings)}
    volumes = dict.fromkeys(chapter.volume for chapter in book.chapters if chapter.volume)
    if len(volumes) > 1 and len(flow.pages) > MOST_PAGES:
        for volume in volumes:
            own = [chapter for chapter in book.chapters if chapter.volume == volume]
            found[volume] = _pdf(replace(book, chapters=own), volume, flow, press, settings)
    return found


def _pdf(book: Book, volume: str, flow: Flow, press: Press, settings: Settings) -> bytes:
    writer = PdfWriter()
    writer.append(BytesIO(_opening(book, volume, settings, flow.starts)))
    before = len(writer.pages)
    pages = [page for chapter in book.chapters for page in flow.chapters[chapter.number]]
    press.add_pages(writer, pages)
    places = {page.number: place for place, page in enumerate(pages, before)}
    _point_links(writer, before, places)
    _add_bookmarks(writer, pages, before)
    writer.set_page_label(0, before - 1, PageLabelStyle.LOWERCASE_ROMAN)
    for number, place in places.items():
        if number - 1 not in places:
            writer.set_page_label(
                place, len(writer.pages) - 1, PageLabelStyle.DECIMAL, start=number
            )
    title = f"{book.title}: {book.code_title}" + f". {volume}" * bool(volume)
    writer.add_metadata({"/Title": title, "/Author": book.publisher, "/Creator": book.identity})
    writer.root_object[NameObject("/Lang")] = TextStringObject("en")
    writer.page_mode = "/UseOutlines"
    content = BytesIO()
    writer.write(content)
    return content.getvalue()


def check_logo(settings: Settings) -> None:
    """Before any long work, and for every format alike."""
    if logo := settings.logo:
        try:
            typeset(_TEMPLATES / "logo.typ", logo.name, {logo.name: logo.content})
        except TablegenError as error:
            raise InputError(f"the logo is not a picture that can be drawn: {error}") from None


def _opening(book: Book, volume: str, settings: Settings, starts: dict[str, int]) -> bytes:
    logo = settings.logo
    present = {_listed_as(t.kind) for chapter in book.chapters for _, t in chapter.printed_tables()}
    kinds = [kind for kind in _LISTED if kind in present]
    data = {
        "title": book.title,
        "publisher": book.publisher,
        "standard": book.code_title,
        "basis": f"{book.basis.capitalize()} values",
        "volume": volume,
        "identity": book.identity,
        "logo": logo and logo.name,
        "paper": PAPERS[settings.paper],
        "families": list(dict.fromkeys(filter(None, (c.family for c in book.chapters)))),
        "opening": [passage._asdict() for passage in book.opening],
        "kinds": [_LISTED[kind] for kind in kinds],
        "contents": [_contents(chapter, kinds, starts) for chapter in book.chapters],
    }
    files = {logo.name: logo.content} if logo else {}
    return typeset(_TEMPLATES / "opening.typ", data, files, tagged=False)


def _listed_as(kind: str) -> str:
    return "compression" if kind == "column-curves" else kind


def _contents(chapter: Chapter, kinds: list[str], starts: dict[str, int]) -> dict[str, object]:
    """For each grade, the page of the first table of each kind."""
    firsts: dict[str, dict[str, int]] = {}
    for grade, table in chapter.printed_tables():
        firsts.setdefault(grade, {}).setdefault(_listed_as(table.kind), starts[table.number])
    shared = firsts.pop("", {})
    return {
        "number": chapter.number,
        "title": chapter.title,
        "page": starts[chapter.number],
        "grades": [
            (f"Grade {grade}" if grade else "All grades", [(shared | own).get(k) for k in kinds])
            for grade, own in (firsts or {"": {}}).items()
        ],
    }


def _point_links(writer: PdfWriter, before: int, places: dict[int, int]) -> None:
    """The contents link to "page:N", which becomes the page of tables with that number."""
    for page in writer.pages[:before]:
        for reference in page.annotations or ():
            link = reference.get_object()
            number = int(link.pop("/A").get_object()["/URI"].removeprefix("page:"))
            target = writer.pages[places[number]].indirect_reference
            link[NameObject("/Dest")] = ArrayObject([target, NameObject("/Fit")])
            link.pop("/Contents", None)


def _add_bookmarks(writer: PdfWriter, pages: list[Page], before: int) -> None:
    parents: dict[int, Any] = {0: None}
    for index, page in enumerate(pages, before):
        for y, level, text in page.bookmarks:
            place = Fit.xyz(0, page.art.height - y)
            parents[level] = writer.add_outline_item(
                title=text, page_number=index, parent=parents[level - 1], fit=place, is_open=False
            )
