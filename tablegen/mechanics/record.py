"""The record of a calculation: its steps, and how a clause's call becomes them."""

import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import InitVar, dataclass, field, replace
from typing import Any

import numpy as np

from tablegen.mechanics.expression import (
    Expression,
    Operation,
    Term,
    four_figures,
    in_symbols,
    without_zeros,
)
from tablegen.mechanics.formula import Formula, UnreadableError, read
from tablegen.mechanics.symbols import Symbols

RATIO = "ratio"  # the symbol of a step that is a utilisation


@dataclass(frozen=True)
class Step:
    """One line of working.

    `formula` is the case of the clause that applied, in the standard's symbols, and `inputs` are
    the clause's arguments, by their names in the source.
    """

    clause: str
    symbol: str
    value: float | str
    unit: str = ""
    description: str = ""
    formula: str = ""
    inputs: Mapping[str, float | str] = field(default_factory=dict)
    plate: str = ""  # where the same steps are taken for each plate
    # These are not fields, so that `asdict` and a DataFrame of steps hold plain values.
    _printed: InitVar[str] = ""  # the symbol as the standard prints it, where that differs
    _formula: InitVar[Formula | None] = None

    def __post_init__(self, printed: str, formula: Formula | None) -> None:
        vars(self).update(_printed=printed, _formula=formula)

    @property
    def result(self) -> str:
        """The step's outcome as a line of text."""
        return f"{printed_symbol(self)} = {four_figures(self.value)} {self.unit}".strip()

    @property
    def substitution(self) -> str:
        """The value of each symbol in the formula."""
        formula = formula_of(self)
        terms = [term for term in formula.terms if term.symbol] if formula else []
        return ", ".join(f"{term.symbol} = {four_figures(term.value)}" for term in terms)


def printed_symbol(step: Step) -> str:
    printed: str = vars(step)["_printed"]
    return printed or step.symbol


def formula_of(step: Step) -> Formula | None:
    formula: Formula | None = vars(step)["_formula"]
    return formula


@dataclass(slots=True)
class Record:
    symbols: Symbols
    steps: list[Step] = field(default_factory=list)
    plate: str = ""
    start: int = 0  # where the steps for that plate begin

    def add(self, step: Step) -> None:
        formula = formula_of(step)
        written = in_symbols(formula.expression) if formula else ""
        step = replace(step, formula=written, plate=self.plate)
        if step not in self.steps[self.start :]:
            self.steps.append(step)

    @contextmanager
    def of_plate(self, name: str) -> Iterator[None]:
        """Its steps are kept or dropped together, so that each is there for the next to use."""
        before, start = (self.plate, self.start), len(self.steps)
        self.plate, self.start = name, start
        try:
            yield
        finally:
            self.plate, self.start = before
            earlier = self.steps[:start]
            if all(step in earlier for step in self.steps[start:]):
                del self.steps[start:]

    def symbol_of(self, value: float) -> str:
        """Of the latest step that gave this value, if one did."""
        return next((printed_symbol(s) for s in reversed(self.steps) if s.value == value), "")


class Traced(float):
    """A number that knows its formula, and keeps it when added or multiplied."""

    expression: Expression

    def __new__(cls, value: float, expression: Expression) -> "Traced":
        traced = super().__new__(cls, value)
        traced.expression = expression
        return traced

    def __add__(self, other: float) -> float:
        return _joined(float(self) + float(other), "+", self, other)

    def __radd__(self, other: float) -> float:
        return _joined(float(other) + float(self), "+", other, self)

    def __rmul__(self, other: float) -> float:
        return _joined(float(other) * float(self), "×", other, self)


def _joined(value: float, sign: str, *operands: float) -> Traced:
    neutral = 0 if sign == "+" else 1
    parts = tuple(
        each.expression if isinstance(each, Traced) else Term("", float(each))
        for each in operands
        if isinstance(each, Traced) or each != neutral
    )
    return Traced(value, Operation(sign, parts) if len(parts) > 1 else parts[0])


def steps_of(
    step: Step, function: Callable[..., Any], arguments: Mapping[str, Any], record: Record
) -> Iterator[Step]:
    """A clause's own step, after one for each of its parts."""
    symbols, inputs = record.symbols, {name: plain(value) for name, value in arguments.items()}

    def symbol_of(name: str) -> str:
        value = inputs.get(name)
        if isinstance(value, float) and symbols.is_as_found(function, name):
            return record.symbol_of(value) or symbols.of_name(function, name)
        return symbols.of_name(function, name)

    description = re.sub(r"`(\w+)`", lambda m: symbol_of(m[1]), step.description)
    description = re.sub(r"{(\w+)}", lambda m: four_figures(inputs[m[1]]), description)
    printed = symbols.of_result(function, step.symbol)
    step = replace(step, description=description, inputs=inputs, _printed=printed)
    units = {
        name: unit
        for pair, unit in symbols.pairs.items()
        if step.symbol == RATIO and inputs.keys() >= set(pair)
        for name in pair
    }
    terms: dict[str, Expression] = {}
    for name, value in inputs.items():
        if isinstance(arguments[name], Traced):
            terms[name] = arguments[name].expression
        elif not isinstance(value, str):
            terms[name] = Term(symbol_of(name), value, name, units.get(name, ""), name in units)
    with suppress(UnreadableError):
        parts, formula = read(function, terms, symbols)
        if step.symbol == RATIO:
            formula = replace(formula, expression=without_zeros(formula.expression))
        step = replace(step, _formula=formula)
        for part in parts:
            term, used = part.term, {t.name: t.value for t in part.formula.terms if t.name}
            own = Step("", term.symbol, term.value, term.unit, part.description)
            yield replace(own, inputs=used, _formula=part.formula)
    yield step


def plain(value: Any) -> float | str:
    if isinstance(value, np.ndarray | np.generic) and value.size == 1:
        value = value.item()
    if isinstance(value, bool):
        return "yes" if value else "no"
    return float(value) if isinstance(value, int | float) else str(value)
