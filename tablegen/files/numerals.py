"""Numbers as people write them: with a decimal point or comma, and thousands grouped or not."""

import math
import re
from functools import lru_cache

from tablegen.errors import InputError

# A number, and whatever follows it, which should be its unit.
_NUMERAL = re.compile(r"([+-]?) ?([0-9.,](?:[0-9.,']| (?=[0-9]))*)(e[+-]?[0-9]+)? ?(.*)", re.I)
_PLAIN = re.compile(r"[0-9]+[.,]?[0-9]*|[.,][0-9]+")
_GROUPED = re.compile(r"([1-9][0-9]{0,2}([.,' ])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)([.,][0-9]*))?")
_EITHER_WAY = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}")
# Accounts write -900 as (900) or 900-, but a table of sections may bracket a figure as a remark.
_AS_A_DEBIT = re.compile(r"\([0-9][0-9., ]*\)|[0-9][0-9.,]*-")
_LOOKALIKES = str.maketrans("−–’", "--'")


@lru_cache(maxsize=4096)
def read_number(text: str, decimal_mark: str | None = ".") -> tuple[float, str]:
    """A finite number and the text after it.

    In `1,250` or `1.250` the mark could be either kind, so it is refused unless it is
    `decimal_mark`.
    """
    if _AS_A_DEBIT.fullmatch(text.strip()):
        raise InputError(f"{text!r} is not a number. If it is negative, start it with a minus sign")
    match = _match(text)
    digits = _digits(match[2], decimal_mark) if match else None
    if match is None or digits is None:
        raise InputError(f"{text!r} is not a number")
    value = float(match[1] + digits + (match[3] or ""))
    if not math.isfinite(value):
        raise InputError(f"{text!r} is too large")
    return value, match[4]


def decimal_mark_in(text: str) -> str | None:
    """The decimal mark that a numeral proves is in use, if it does."""
    match = _match(text)
    if match is None or _EITHER_WAY.fullmatch(match[2]):
        return None
    if grouped := _GROUPED.fullmatch(match[2]):
        return grouped[3][0] if grouped[3] else None
    return next((mark for mark in ".," if mark in match[2] and _PLAIN.fullmatch(match[2])), None)


def _match(text: str) -> re.Match[str] | None:
    return _NUMERAL.fullmatch(" ".join(text.translate(_LOOKALIKES).split()))


def _digits(numeral: str, decimal_mark: str | None) -> str | None:
    either_way = _EITHER_WAY.fullmatch(numeral)
    if either_way and either_way[1] != decimal_mark:
        mark = either_way[1]
        fraction = numeral.rstrip("0").rstrip(mark) if numeral.endswith("0") else f"{numeral}0"
        raise InputError(
            f"{numeral!r} is ambiguous: write {numeral.replace(mark, '')} if the mark groups "
            f"thousands, or {fraction} if it is a decimal mark"
        )
    if _PLAIN.fullmatch(numeral):
        return numeral.replace(",", ".")
    if grouped := _GROUPED.fullmatch(numeral):
        return grouped[1].replace(grouped[2], "") + (grouped[3] or "").replace(",", ".")
    return None
