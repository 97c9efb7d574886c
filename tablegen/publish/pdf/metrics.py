"""The widths of text in the handbook's font, in thousandths of its size, without kerning."""

import re
import unicodedata
from functools import cache, lru_cache
from pathlib import Path

from fontTools.ttLib import TTFont

from tablegen.publish.typesetting.compiler import FONTS
from tablegen.publish.typesetting.text import plain, spans

ITALIC, BOLD = 1, 2  # bits of a face; 0 is regular
SUBSCRIPT_SIZE, SUBSCRIPT_DROP = 0.74, 0.17  # of the text's size, as in style.typ

_FILES = ("Regular", "It", "Semibold", "SemiboldIt")
_UNKNOWN_WIDTH = 1000  # of a letter that a fallback font draws
# Spaces at which a line cannot break, widest first.
_SPACES = "\u2007\u00a0\u202f"
# Letters that stand alone and run left to right, so that their widths simply add.
_SIMPLE = re.compile(r"[\x20-\x7e\xa1-\xac\xae-\u017f\u0391-\u03c9\u0410-\u044f–†]*")


def font_file(face: int) -> Path:
    return FONTS / f"SourceSans3-{_FILES[face]}.otf"


@cache
def _advances(face: int) -> dict[str, int]:
    with TTFont(font_file(face), lazy=True) as font:
        return {chr(code): font["hmtx"][glyph][0] for code, glyph in font.getBestCmap().items()}


@lru_cache(maxsize=50_000)
def width(text: str, face: int = 0) -> int:
    advances = _advances(face)
    return round(
        sum(
            sum(advances.get(letter, _UNKNOWN_WIDTH) for letter in part)
            * (SUBSCRIPT_SIZE if lowered else 1)
            for part, lowered in spans(text)
        )
    )


@lru_cache(maxsize=50_000)
def is_measurable(text: str) -> bool:
    """Whether `width` is exact, so that other text can follow on the same line."""
    return bool(_SIMPLE.fullmatch(text)) and set(text) <= _advances(ITALIC).keys()


@lru_cache(maxsize=50_000)
def needs_shaping(text: str, face: int) -> bool:
    """Whether it has letters that the face lacks, accents to be placed, or unseen controls."""
    letters = _advances(face)
    return any(each not in letters or unicodedata.category(each)[0] in "MC" for each in plain(text))


@lru_cache(maxsize=50_000)
def spacer(gap: int, face: int) -> tuple[str, int]:
    """The spaces that come nearest to filling `gap`, and their width."""
    wide, middle, thin = (width(space, face) for space in _SPACES)
    most = max(gap, 0) // wide
    options = (
        (a, b, max(round((gap - a * wide - b * middle) / thin), 0))
        for a in range(max(most - 1, 0), most + 1)
        for b in range(4)
    )

    def filled(counts: tuple[int, int, int]) -> int:
        return counts[0] * wide + counts[1] * middle + counts[2] * thin

    best = min(options, key=lambda counts: abs(filled(counts) - gap) + 6 * sum(counts))
    return "".join(space * n for space, n in zip(_SPACES, best, strict=True)), filled(best)


@lru_cache(maxsize=10_000)
def wrapped(text: str, most: float, face: int = 0) -> tuple[str, ...]:
    """Lines no wider than `most`. A word that is too long is broken."""
    if width(text, face) <= most:
        return (text,)
    lines, used = [""], 0
    for word in text.split(" "):
        pieces = [f" {word}"] if width(word, face) <= most else [" ", *word]
        for piece in pieces:
            if used + width(piece, face) > most and lines[-1]:
                lines.append("")
                used = 0
            piece = piece if lines[-1] else piece.lstrip(" ")
            lines[-1] += piece
            used += width(piece, face)
    return tuple(lines)


def fitted(text: str, room: float, size: float, face: int = 0) -> float:
    """The size, at most `size`, at which `text` fits in `room` points."""
    return round(min(size, room * 1000 / max(width(text, face), 1)), 2)
