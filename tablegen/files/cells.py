"""One cell of a CSV file or a worksheet."""

import re
from collections.abc import Sequence
from functools import lru_cache

Cell = str | float  # only a workbook stores numbers as numbers

_DASHES = ("-", "–", "—")
_LIKE_A_FORMULA = re.compile(r"[=@]|[+-](?![\d.,]*$)")
_TOTAL = re.compile(r"(?:grand |sub-? ?)?totals?:?|sum:?", re.I)
_NUMBER_AND_UNIT = re.compile(
    r"\s*[(+\-−–]? ?[.,]?\d[\d.,'’\s]*(?:e[+-]?\d+)?\)?\s*([^\W\d]\D{0,8}[23]?|[%\"'])?\s*", re.I
)


class Spill(str):
    """A cell that is merged with the one to its left, whose text it holds."""

    __slots__ = ()


def text_of(cell: Cell) -> str:
    """Without stray spaces or line breaks."""
    if not isinstance(cell, str):
        return f"{cell:.15g}"
    return " ".join(cell.replace("\u200b", "").replace("\ufeff", "").split())


@lru_cache(maxsize=4096)
def content_of(cell: Cell) -> str:
    """As `text_of`, but a lone dash is a blank."""
    text = text_of(cell)
    return "" if text in _DASHES else text


def is_number(cell: Cell) -> bool:
    """Whether a cell looks like a number, with or without a unit."""
    return not isinstance(cell, str) or bool(_NUMBER_AND_UNIT.fullmatch(cell[:60]))


def is_total(cells: Sequence[Cell]) -> bool:
    """Whether a row only adds up those above it: a word such as Total, and then numbers."""
    filled = (cell for cell in cells if not isinstance(cell, Spill) and content_of(cell))
    return bool(_TOTAL.fullmatch(text_of(next(filled, "")))) and all(map(is_number, filled))


def unit_in(cell: Cell) -> str:
    """What follows the number in a cell such as `50 kNm`."""
    match = _NUMBER_AND_UNIT.fullmatch(cell[:60]) if isinstance(cell, str) else None
    return (match[1] or "").strip() if match else ""


def guarded(text: str) -> str:
    """A CSV cannot mark a cell as text, and a spreadsheet would run one like this on opening it."""
    return f"'{text}" if _LIKE_A_FORMULA.match(text) else text


def column_letter(at: int) -> str:
    """As a spreadsheet names the column: A for 0."""
    before, last = divmod(at, 26)
    return (column_letter(before - 1) if before else "") + chr(ord("A") + last)
