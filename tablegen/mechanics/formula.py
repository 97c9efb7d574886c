"""A clause's source, read as the one formula that applied to its arguments."""

import ast
import functools
import inspect
import math
import textwrap
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from tablegen.mechanics.expression import (
    PI,
    Expression,
    Operation,
    Term,
    as_condition,
    evaluate,
    terms_of,
    with_terms,
)
from tablegen.mechanics.symbols import Symbols

_SIGNS: dict[type, str] = {
    **{ast.Add: "+", ast.Sub: "−", ast.Mult: "×", ast.Div: "/", ast.Pow: "^"},
    **{ast.Lt: "<", ast.LtE: "≤", ast.Gt: ">", ast.GtE: "≥"},
}
_OPPOSITES = {"<": "≥", "≤": ">", ">": "≤", "≥": "<"}
_FUNCTIONS = {"sqrt": "√", "abs": "abs"}
_BOUNDS = {"min": "min", "minimum": "min", "max": "max", "maximum": "max"}
_CONSTANTS: dict[str, Expression] = {"pi": PI, "inf": math.inf}

_Function = Callable[..., Any]


class UnreadableError(Exception):
    """The clause holds more than arithmetic and simple choices, or its source is not installed."""


@dataclass(frozen=True, slots=True)
class Formula:
    expression: Expression
    conditions: tuple[Expression, ...] = ()  # that chose it among the clause's cases

    @property
    def condition(self) -> str:
        """Of two limits on the same side of one quantity, the later is the closer."""
        tests = (each for each in self.conditions if isinstance(each, Operation))
        closest = {(each.operands[0], each.operator in "<≤"): each for each in tests}
        return " and ".join(map(as_condition, closest.values()))

    @property
    def terms(self) -> list[Term]:
        parts = (self.expression, *self.conditions)
        return list(dict.fromkeys(term for part in parts for term in terms_of(part)))

    def with_terms(self, change: Callable[[Term], Term]) -> "Formula":
        conditions = tuple(with_terms(each, change) for each in self.conditions)
        return Formula(with_terms(self.expression, change), conditions)


@dataclass(frozen=True, slots=True)
class Part:
    """A variable of a clause, which is shown as a step before the clause's own."""

    term: Term
    description: str
    formula: Formula


def read(
    function: _Function, arguments: Mapping[str, Expression], symbols: Symbols
) -> tuple[list[Part], Formula]:
    """The clause's formula, after the parts that it uses. Its other variables are written out."""
    parts: list[Part] = []
    formula = _Reader(function, arguments, symbols, parts).formula()
    needed = set(formula.terms)
    for part in reversed(parts):
        if part.term in needed:
            needed.update(part.formula.terms)
    return [part for part in parts if part.term in needed], formula


class _Reader:
    """Follows one call of a function, taking the branches that its arguments take."""

    def __init__(
        self,
        function: _Function,
        arguments: Mapping[str, Expression],
        symbols: Symbols,
        parts: list[Part],
    ) -> None:
        self._function, self._symbols, self._parts = function, symbols, parts
        self._known = {name: Formula(value) for name, value in arguments.items()}
        self._conditions: list[Expression] = []

    def formula(self) -> Formula:
        remaining = list(_statements(self._function))
        while remaining:
            match remaining.pop(0):
                case ast.Assign(targets=[ast.Name(id=name)], value=value):
                    self._assign(name, value)
                case ast.If(test=test, body=body, orelse=otherwise):
                    remaining[:0] = body if self._holds(test) else otherwise
                case ast.Return(value=ast.expr() as value):
                    expression = self._read(value)
                    return Formula(expression, tuple(dict.fromkeys(self._conditions)))
                case _:
                    break
        raise UnreadableError(self._function.__name__)

    def _assign(self, name: str, value: ast.expr) -> None:
        before, self._conditions = self._conditions, []
        formula = Formula(self._read(value), tuple(self._conditions))
        self._conditions = before
        if shown := self._symbols.term(self._function, name):
            unit, description = shown
            symbol = self._symbols.of_name(self._function, name)
            term = Term(symbol, evaluate(formula.expression), unit=unit)
            self._parts.append(Part(term, description, formula))
            formula = Formula(term)
        self._known[name] = formula

    def _holds(self, test: ast.expr) -> bool:
        match test:
            case ast.Compare(left=left, ops=[op], comparators=[right]) if type(op) in _SIGNS:
                sign, sides = _SIGNS[type(op)], (self._read(left), self._read(right))
                holds = bool(evaluate(Operation(sign, sides)))
                if any(any(terms_of(side)) for side in sides):
                    self._conditions.append(Operation(sign if holds else _OPPOSITES[sign], sides))
                return holds
        raise UnreadableError(self._function.__name__)

    def _read(self, node: ast.expr) -> Expression:
        match node:
            case ast.Constant(value=int() | float() as number):
                return float(number)
            case ast.Name(id=name) if name in self._known:
                return self._used(self._known[name])
            case ast.Name(id=name) | ast.Attribute(attr=name) if name in _CONSTANTS:
                return _CONSTANTS[name]
            case ast.Name(id=name) if isinstance(value := self._global(name), int | float):
                symbol = self._symbols.of_constant(self._function, name)
                return Term(symbol, float(value)) if symbol else float(value)
            case ast.BinOp(left=left, op=op, right=right) if type(op) in _SIGNS:
                return _arithmetic(_SIGNS[type(op)], self._read(left), self._read(right))
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return Operation("negative", (self._read(operand),))
            case ast.IfExp(test=test, body=body, orelse=otherwise):
                return self._read(body if self._holds(test) else otherwise)
            case ast.Call(func=ast.Name(id=name) | ast.Attribute(attr=name), keywords=[]):
                return self._call(name, node.args)
        raise UnreadableError(self._function.__name__)

    def _call(self, name: str, arguments: list[ast.expr]) -> Expression:
        if name == "where":
            return self._read(arguments[1] if self._holds(arguments[0]) else arguments[2])
        operands = tuple(map(self._read, arguments))
        if name == "float":
            return operands[0]
        if name == "pow":
            return _arithmetic("^", *operands)
        if name in _FUNCTIONS:
            return Operation(_FUNCTIONS[name], operands)
        if name in _BOUNDS:
            return _bound(_BOUNDS[name], operands)
        helper = self._global(name)
        if name.startswith("_") or not inspect.isfunction(helper):
            return Operation(name.strip("_").replace("_", " "), operands)
        bound = dict(zip(inspect.signature(helper).parameters, operands, strict=False))
        return self._used(_Reader(helper, bound, self._symbols, self._parts).formula())

    def _used(self, formula: Formula) -> Expression:
        self._conditions += formula.conditions
        return formula.expression

    def _global(self, name: str) -> Any:
        return self._function.__globals__.get(name)


def _arithmetic(sign: str, left: Expression, right: Expression) -> Expression:
    """A coefficient or a power of 1 is not written."""
    if sign == "×" and _is_bare_one(left):
        return right
    return left if sign in "×/^" and _is_bare_one(right) else Operation(sign, (left, right))


def _is_bare_one(expression: Expression) -> bool:
    return isinstance(expression, Term) and not expression.symbol and expression.value == 1


def _bound(name: str, operands: tuple[Expression, ...]) -> Operation:
    """NumPy takes the least of two at a time, where a standard lists them all."""
    flat: list[Expression] = []
    for each in operands:
        flat += each.operands if isinstance(each, Operation) and each.operator == name else [each]
    return Operation(name, tuple(flat))


@functools.cache
def _statements(function: _Function) -> list[ast.stmt]:
    try:
        definition = ast.parse(textwrap.dedent(inspect.getsource(function))).body[0]
    except OSError as error:
        raise UnreadableError(function.__name__) from error
    assert isinstance(definition, ast.FunctionDef)
    return definition.body[1:] if ast.get_docstring(definition) else definition.body
