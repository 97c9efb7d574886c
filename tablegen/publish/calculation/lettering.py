"""The working's plain text as print has it, with subscripts and powers of ten."""

import re

from tablegen.design.working.line import Line
from tablegen.publish.typesetting.text import CLOSE, OPEN, clean

# Short enough to pass for a symbol with a subscript.
_WORDS = {
    *("cos", "max", "min", "and", "for", "in", "non", "not", "of", "out", "web"),
    *("EI", "EI*", "EIδ", "FLR", "KL"),
}
# Long enough to pass for a word.
_SYMBOLS = re.compile(r"fb[ct][xy]|fcr[ei]|qall|imin|rext|zmax")
# A letter, then any letters, digits and marks, with commas between subscripts.
_NAME = re.compile(r"(?<![\w.])[^\W\d_²³⁴⁶](?:[^\W²³⁴⁶]|[′*\u0304]|,(?=\w))*")
_SYMBOL = re.compile(r"([φΔΣ]?[^\W\d_][′*\u0304]?)([^′*\u0304].*)")
_AFTER_BRACKET = re.compile(r"(?<=\))(?:[a-z]{1,3})\b")  # as in (le/r)c
_BEFORE_UNIT = re.compile(r"(?<=\d) (?=[a-zA-Z])")
_POWER_OF_TEN = re.compile(r"(?<=\d)e(-?\d+)\b")
_RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


def lettered(line: Line) -> dict[str, str]:
    """The parts of a line that are mathematics."""
    return {
        "symbol": mathematical(line.symbol),
        "value": figure(line.value),
        "unit": _BEFORE_UNIT.sub("\xa0", line.unit),
        "formula": mathematical(line.formula) if line.kind != "plates" else _results(line.formula),
        "numbers": _BEFORE_UNIT.sub("\xa0", _with_powers(clean(line.numbers))),
        "condition": mathematical(line.condition),
    }


def mathematical(text: str) -> str:
    """For a symbol or a formula."""
    named = _NAME.sub(lambda name: _name(name[0]), clean(text))
    return _with_powers(_AFTER_BRACKET.sub(lambda tail: OPEN + tail[0] + CLOSE, named))


def figure(text: str) -> str:
    """86.4e6 as 86.4×10⁶. A word stays as it is."""
    is_number = re.fullmatch(r"-?[\d.]+(e-?\d+)?", text)
    return _with_powers(text).replace("-", "−") if is_number else clean(text)


def _results(text: str) -> str:
    """Of a plate. What follows each equals sign may be a word or have a unit."""
    pairs = (result.partition(" = ") for result in text.split("; ") if result)
    return "; ".join(f"{mathematical(s)}\xa0=\xa0{_with_powers(clean(v))}" for s, _, v in pairs)


def _with_powers(text: str) -> str:
    return _POWER_OF_TEN.sub(lambda power: f"×10{power[1].translate(_RAISED)}", text)


def _name(name: str) -> str:
    is_word = len(name) > 3 and name.isascii() and name.isalpha() and name.islower()
    is_word = is_word and not _SYMBOLS.fullmatch(name)
    is_whole = is_word or name in _WORDS or re.fullmatch("[φΔΣ][A-Za-z]", name)
    if name.startswith("KL") and not is_whole:
        return f"KL{OPEN}{name[2:]}{CLOSE}"
    match = None if is_whole else _SYMBOL.fullmatch(name)
    return f"{match[1]}{OPEN}{match[2]}{CLOSE}" if match else name
