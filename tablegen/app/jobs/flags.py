"""Messages without their advice for the command line, which nobody can type in a browser.

A message that the workbench can show is a whole sentence without its flags and commands. It gives
those in brackets, as in "choose a worksheet (--worksheet NAME)", and here the brackets are cut out.
"""

import re
from collections.abc import Iterable

# Quoted text may hold brackets of its own, as in (--column "BM=Mx (kNm)").
_ADVICE = re.compile(r' \((?:--[a-z]|`tablegen )(?:"[^"\n]*"|[^()"\n])*\)')


def without_flags(message: str) -> str:
    return _ADVICE.sub("", message)


def each_without_flags(messages: Iterable[str]) -> tuple[str, ...]:
    return tuple(map(without_flags, messages))
