"""The handbook's typeface as fonts in a PDF, by ISO 32000's composite fonts."""

import zlib
from collections.abc import Sequence
from functools import cache
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np
from fontTools.ttLib import TTFont
from numpy.typing import NDArray
from pypdf import PdfWriter
from pypdf.generic import DictionaryObject, NameObject, PdfObject

from tablegen.publish.pdf.metrics import font_file, width
from tablegen.publish.pdf.objects import indirect, pdf_object, stream

_SYMBOLIC = 4  # a descriptor's flag for a font with letters outside the standard Latin set
_STEM_WIDTH = 80  # required, but read only by a viewer that must replace the font
_MOST_IN_A_BLOCK = 100  # of a character map


class _Face(NamedTuple):
    name: str
    glyphs: NDArray[np.uint16]  # each letter's, by its code point
    outlines: bytes  # the CFF table, compressed
    measures: dict[str, object]


@cache
def _face(face: int) -> _Face:
    with TTFont(font_file(face), lazy=True) as font:
        head, heights, names = font["head"], font["OS/2"], font.getBestCmap()
        glyphs = np.zeros(max(names) + 1, dtype=">u2")
        glyphs[list(names)] = font.getGlyphIDMany(names.values())
        return _Face(
            name=font["name"].getDebugName(6),
            glyphs=glyphs,
            # Whole: cutting it down would take longer than setting a thousand pages.
            outlines=zlib.compress(font.reader["CFF "]),
            measures={
                "FontBBox": [head.xMin, head.yMin, head.xMax, head.yMax],
                "ItalicAngle": font["post"].italicAngle,
                "Ascent": heights.sTypoAscender,
                "Descent": heights.sTypoDescender,
                "CapHeight": heights.sCapHeight,
            },
        )


def selection(face: int, size: float) -> str:
    """The operator that chooses a face."""
    return f"/Face{face} {size:.3f} Tf"


class Fonts:
    """Encodes a book's text, and then embeds the faces that it used."""

    def __init__(self) -> None:
        self._used: dict[int, NDArray[np.bool_]] = {}  # by face and code point

    def showing(self, face: int, texts: Sequence[str]) -> list[str]:
        """The operator that shows each in the chosen face, which must have all their letters."""
        glyphs = _face(face).glyphs
        if face not in self._used:
            self._used[face] = np.zeros(len(glyphs), dtype=bool)
        letters = np.frombuffer("".join(texts).encode("utf-32-le"), dtype="<u4")
        self._used[face][letters] = True
        digits = glyphs[letters].tobytes().hex()
        ends = accumulate([4 * len(text) for text in texts], initial=0)
        return [f"<{digits[start:end]}>Tj" for start, end in pairwise(ends)]

    def embedded(self, writer: PdfWriter) -> DictionaryObject:
        """Add them to a document, and give their entries for its resources."""
        faces = sorted(self._used)
        fonts = (indirect(writer, self._font(writer, face)) for face in faces)
        return DictionaryObject(zip((NameObject(f"/Face{f}") for f in faces), fonts, strict=True))

    def _font(self, writer: PdfWriter, face: int) -> PdfObject:
        name, glyphs, outlines, measures = _face(face)
        # Where two letters share a glyph, as spaces may, it is copied as the first.
        codes = np.flatnonzero(self._used[face]).tolist()
        used = {f"{glyphs[code]:04X}": chr(code) for code in reversed(codes)}
        descriptor = {
            "Type": "/FontDescriptor",
            "FontName": f"/{name}",
            "Flags": _SYMBOLIC,
            "StemV": _STEM_WIDTH,
            "FontFile3": stream(writer, outlines, Subtype="/CIDFontType0C"),
            **measures,
        }
        widths = ((int(glyph, 16), [width(letter, face)]) for glyph, letter in sorted(used.items()))
        descendant = {
            "Type": "/Font",
            "Subtype": "/CIDFontType0",
            "BaseFont": f"/{name}",
            "CIDSystemInfo": {"Registry": "Adobe", "Ordering": "Identity", "Supplement": 0},
            "FontDescriptor": indirect(writer, pdf_object(descriptor)),
            "W": [item for pair in widths for item in pair],
        }
        return pdf_object(
            {
                "Type": "/Font",
                "Subtype": "/Type0",
                "BaseFont": f"/{name}-Identity-H",
                "Encoding": "/Identity-H",
                "DescendantFonts": [indirect(writer, pdf_object(descendant))],
                "ToUnicode": stream(writer, zlib.compress(_character_map(used).encode())),
            }
        )


def _character_map(letters: dict[str, str]) -> str:
    """From glyphs back to letters, so that the text can be searched and copied."""
    pairs = [f"<{g}> <{letter.encode('utf-16-be').hex()}>" for g, letter in sorted(letters.items())]
    lines = [
        "/CIDInit /ProcSet findresource begin 12 dict begin begincmap",
        "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def",
        "/CMapName /Adobe-Identity-UCS def /CMapType 2 def",
        *("1 begincodespacerange", "<0000> <FFFF>", "endcodespacerange"),
    ]
    for start in range(0, len(pairs), _MOST_IN_A_BLOCK):
        block = pairs[start : start + _MOST_IN_A_BLOCK]
        lines += [f"{len(block)} beginbfchar", *block, "endbfchar"]
    return "\n".join([*lines, "endcmap CMapName currentdict /CMap defineresource pop end end"])
