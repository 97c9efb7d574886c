"""Pages that are already laid out, as the operators of a PDF.

Typst takes ten times as long over them, so it sets only the labels whose script needs shaping.
"""

import zlib
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from io import BytesIO
from itertools import islice
from operator import itemgetter
from pathlib import Path
from typing import Any

from pypdf import PageObject, PdfReader, PdfWriter
from pypdf.generic import NameObject

from tablegen.publish.pdf.fonts import Fonts, selection
from tablegen.publish.pdf.metrics import (
    BOLD,
    ITALIC,
    SUBSCRIPT_DROP,
    SUBSCRIPT_SIZE,
    needs_shaping,
    width,
)
from tablegen.publish.pdf.objects import indirect, pdf_object, stream
from tablegen.publish.pdf.page import ACCENT, INK, MUTED, STYLES, Lines, Page, Paint
from tablegen.publish.typesetting.compiler import typeset
from tablegen.publish.typesetting.drawing import Label
from tablegen.publish.typesetting.text import spans

# The face and colour of each style of label.
_LOOKS = {
    "plain": (0, INK),
    "muted": (0, MUTED),
    "italic": (ITALIC, INK),
    "bold": (BOLD, INK),
    "title": (BOLD, ACCENT),
}
_BEFORE_ANCHOR = {"start": 0.0, "middle": 0.5, "end": 1.0}  # of a label's width
_QUICKLY = 3  # a level of zlib


class Press:
    """Prints a book's pages once, for the whole book and for its volumes."""

    def __init__(self, pages: Sequence[Page]) -> None:
        self._fonts = Fonts()
        self._lettering = cache(self._new_lettering)
        self._contents: dict[int, bytes] = {}  # by page number
        self._to_shape: dict[int, list[Label]] = {}
        for page in pages:
            plain: list[Label] = []
            to_shape = self._to_shape[page.number] = []
            for label in page.labels():
                (to_shape if _needs_shaping(label) else plain).append(label)
            operators = "\n".join(self._operators(page, plain)).encode("ascii")
            self._contents[page.number] = zlib.compress(operators, _QUICKLY)

    def add_pages(self, writer: PdfWriter, pages: Sequence[Page]) -> None:
        fonts, shaped = self._fonts.embedded(writer), self._shaped_labels(pages)
        resources = indirect(writer, pdf_object({"Font": fonts}))
        for page in pages:
            contents = [stream(writer, self._contents[page.number])]
            if page.number in shaped:
                sheet = writer.add_page(shaped[page.number])
                contents.append(sheet.raw_get("/Contents"))
                own: Any = sheet["/Resources"]
                own.setdefault(NameObject("/Font"), pdf_object({})).get_object().update(fonts)
            else:
                sheet = writer.add_blank_page(page.art.width, page.art.height)
                sheet[NameObject("/Resources")] = resources
            sheet[NameObject("/Contents")] = pdf_object(contents)

    def _shaped_labels(self, pages: Sequence[Page]) -> dict[int, PageObject]:
        """For each page that has such labels, a sheet with those alone."""
        found = {
            page.number: [(*label[:5], *_LOOKS[label.style]) for label in labels]
            for page in pages
            if (labels := self._to_shape[page.number])
        }
        if not found:
            return {}
        data = {"paper": (pages[0].art.width, pages[0].art.height), "pages": list(found.values())}
        sheets = typeset(Path(__file__).with_name("labels.typ"), data, tagged=False)
        return dict(zip(found, PdfReader(BytesIO(sheets)).pages, strict=True))

    def _operators(self, page: Page, labels: list[Label]) -> Iterator[str]:
        """With y running down from the top left corner, as it does in a `Page`."""
        yield f"q 1 0 0 -1 0 {page.art.height} cm 4 M"
        for x, y, art in page.layers():
            yield f"q 1 0 0 1 {x:.2f} {y:.2f} cm"
            for style, paint in STYLES.items():
                if style in art.paths:
                    before, after = _painting(paint)
                    yield from (before, *map(_path, art.paths[style]), after)
            yield "Q"
        texts = [(each.y, self._label(each)) for each in labels]
        texts += [(each.y, self._rows(each)) for each in page.lines]
        # From top to bottom, which is the order in which they are read aloud or copied.
        yield from map(itemgetter(1), sorted(texts, key=itemgetter(0)))
        yield "Q"

    def _label(self, label: Label) -> str:
        x, y, text, anchor, size, style = label
        face, colour = _LOOKS[style]
        left = x - _BEFORE_ANCHOR[anchor] * width(text, face) * size / 1000
        return f"{_text_at(left, y, colour)} {self._lettering(text, face, size)} ET"

    def _new_lettering(self, text: str, face: int, size: float) -> str:
        parts, operators = spans(text), []
        showing = self._fonts.showing(face, [part for part, _ in parts])
        for (_, is_lowered), shown in zip(parts, showing, strict=True):
            if is_lowered:
                smaller = selection(face, size * SUBSCRIPT_SIZE)
                operators.append(f"{-size * SUBSCRIPT_DROP:.2f} Ts {smaller} {shown} 0 Ts")
            else:
                operators.append(f"{selection(face, size)} {shown}")
        return " ".join(operators)

    def _rows(self, lines: Lines) -> str:
        runs = [(face, run.split("\n")) for face, run in lines.runs]
        # All the text of a face is encoded at once, which is many times quicker.
        faces = {face: selection(face, lines.size) for face, _ in runs}
        shown = {
            face: iter(
                self._fonts.showing(face, [r for f, rows in runs if f == face for r in rows])
            )
            for face in faces
        }
        operators = [_text_at(lines.x, lines.y, INK), f"{lines.pitch} TL"]
        for face, rows in runs:
            operators += faces[face], " T*\n".join(islice(shown[face], len(rows)))
        return " ".join([*operators, "ET"])


def _needs_shaping(label: Label) -> bool:
    return needs_shaping(label.text, _LOOKS[label.style][0])


@cache
def _painting(paint: Paint) -> tuple[str, str]:
    """The operators that go before a path, and the one that goes after it."""
    fill = paint.fill and f"{_colour(paint.fill)} rg"
    if not paint.stroke:
        return fill, "f" + "*" * paint.has_holes
    stroke = f"{_colour(paint.stroke)} RG {paint.width} w [{paint.dashes}] 0 d"
    return f"{fill} {stroke}", "B" + "*" * paint.has_holes if fill else "S"


@cache
def _colour(code: str) -> str:
    return " ".join(f"{part / 255:.4f}" for part in bytes.fromhex(code[1:]))


@lru_cache(maxsize=10_000)
def _path(steps: str) -> str:
    """From the SVG path data of `Drawing.line`."""
    numbers = steps.strip("MZ").split()
    points = [f"{x} {y} l " for x, y in zip(numbers[::2], numbers[1::2], strict=True)]
    return "".join(points).replace("l", "m", 1) + "h" * steps.endswith("Z")


def _text_at(x: float, y: float, colour: str) -> str:
    return f"BT {_colour(colour)} rg 1 0 0 -1 {x:.2f} {y:.2f} Tm"
