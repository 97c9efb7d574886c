"""A clause that serves both axes, named for the axis that it served."""

import re
from collections.abc import Sequence
from dataclasses import replace

from tablegen.mechanics.record import Step, formula_of, printed_symbol

_AXIS = re.compile(r",[xyz](?=,)|[xyz12]$")


def named_as_used(steps: Sequence[Step]) -> list[Step]:
    """U1 becomes U1x, and MN,Rd becomes MN,y,Rd, if that is all that the formulas call it."""
    used: dict[float | str, set[str]] = {}
    for formula in filter(None, map(formula_of, steps)):
        for term in formula.terms:
            used.setdefault(term.value, set()).add(term.symbol)
    return [_named(step, used.get(step.value, set())) for step in steps]


def _named(step: Step, symbols: set[str]) -> Step:
    own = printed_symbol(step)
    fuller = [symbol for symbol in symbols if _AXIS.sub("", symbol) == own]
    if own in symbols or len(fuller) != 1 or step.value in (0, 1):  # which many things equal
        return step
    return replace(step, _printed=fuller[0])
