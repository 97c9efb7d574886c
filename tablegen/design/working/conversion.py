"""A step of working in the units that a reader has asked for."""

from collections.abc import Callable, Mapping
from dataclasses import replace

from tablegen.codes.notation import Notation
from tablegen.mechanics.expression import Term, four_figures
from tablegen.mechanics.record import Step, formula_of
from tablegen.unit_systems import US, Unit, Units
from tablegen.units import unit_size

_KIP, _INCH = unit_size("kip", "force"), unit_size("in", "length")
# Inside a formula, kips go with inches and never with feet.
_CONSISTENT = {
    "N·mm": Unit("kip-in", _KIP * _INCH),
    "N/mm": Unit("kip/in", _KIP / _INCH),
    "N·mm²": Unit("kip-in²", _KIP * _INCH**2),
    "N·mm³": Unit("kip-in³", _KIP * _INCH**3),
}
# The statics and the elastic theory that all codes share are in newtons, whatever the code is in.
_IN_TONNES = ("t", "t·m", "t/m", "t/cm²")


def converted(step: Step, notation: Notation, units: Units) -> Step:
    """A formula stays in the units that its standard's constants need, with the result in both.

    Where the standard is itself in kips and inches, the formula's numbers are converted too.
    """
    step = _with_terms(step, lambda term: _of_a_ratio(term, units))
    if step.symbol == "utilisation":
        step = replace(step, description=units.text(step.description))
    if units.is_metric or notation.units.is_metric:
        return _in_both(step, units)
    formula = formula_of(step)
    names = {term.name for term in formula.terms if term.name} if formula else set()
    if names <= notation.input_units.keys():
        return _in_kips_and_inches(step, notation.input_units)
    return _in_both(replace(step, description=f"{step.description}, in N and mm"), units)


def _with_terms(step: Step, change: Callable[[Term], Term]) -> Step:
    formula = formula_of(step)
    return replace(step, _formula=formula.with_terms(change)) if formula else step


def _of_a_ratio(term: Term, units: Units) -> Term:
    if not term.shows_unit:
        return term
    unit = units.of(term.unit)
    return replace(term, value=term.value / unit.size, unit=unit.name, name="")


def _in_kips_and_inches(step: Step, input_units: Mapping[str, str]) -> Step:
    def change(term: Term) -> Term:
        unit = input_units[term.name] if term.name else term.unit
        return term if term.shows_unit else replace(term, value=term.value / _consistent(unit).size)

    unit = _consistent(step.unit)
    return replace(
        _with_terms(step, change),
        value=_divided(step.value, unit),
        unit=unit.name,
        description=US.text(step.description),
    )


def _consistent(unit: str) -> Unit:
    return _CONSISTENT.get(unit) or US.of(unit)


def _divided(value: float | str, unit: Unit) -> float | str:
    return value if isinstance(value, str) else value / unit.size


def _in_both(step: Step, units: Units) -> Step:
    unit = units.of(step.unit)
    is_wanted = not units.is_metric or step.description == "Capacity" or unit.name in _IN_TONNES
    if unit.name == step.unit or not is_wanted:
        return step
    other = f"{four_figures(_divided(step.value, unit))} {unit.name}"
    return replace(step, unit=f"{step.unit} ({other})")
