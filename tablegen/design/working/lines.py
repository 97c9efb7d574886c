"""A member's working as lines, for the terminal, the sheet, the workbench and a notebook."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import groupby

from tablegen.codes.registry import find_code
from tablegen.design.checks.wording import capitalised, own_axes, ratio_text
from tablegen.design.working.conversion import converted
from tablegen.design.working.line import Line, line_of
from tablegen.design.working.naming import named_as_used
from tablegen.design.working.plates import Plates
from tablegen.mechanics.record import Step
from tablegen.unit_systems import Units

# The steps that say which direction or load the next ones are for. They have no clause.
_SIGNPOSTS = ("compressed side", "w", "P")


def lines_of(steps: Sequence[Step], code: str, units: Units) -> list[Line]:
    """One calculation, complete in itself."""
    return list(_lines(steps, code, units, Plates()))


def blocks_of(
    working: Mapping[str, Sequence[Step]], code: str, units: Units
) -> dict[str, list[Line]]:
    """Calculations that are read one after another, by their titles. No step is shown twice."""
    plates = Plates()
    return {
        units.text(capitalised(own_axes(code, title))): list(_lines(steps, code, units, plates))
        for title, steps in _without_repeats(working).items()
    }


def _lines(steps: Sequence[Step], code: str, units: Units, plates: Plates) -> Iterator[Line]:
    notation = find_code(code).notation
    shown = [converted(step, notation, units) for step in named_as_used(steps)]
    for is_of_plates, run in groupby(shown, key=lambda step: bool(step.plate)):
        if is_of_plates:
            yield from plates.lines(list(run))
        else:
            yield from (_line(step, code) for step in run)


def _line(step: Step, code: str) -> Line:
    if step.symbol != "utilisation":
        return line_of(step)
    description = own_axes(code, step.description)
    return replace(line_of(step), description=description, value=ratio_text(float(step.value)))


def _without_repeats(working: Mapping[str, Sequence[Step]]) -> dict[str, list[Step]]:
    """Each step where it first comes. A block keeps its results, and its signposts."""
    seen: list[Step] = []
    blocks = {}
    for title, steps in working.items():
        kept: list[Step] = []
        for together in _inseparable(steps):
            if any(step not in seen or _always_stays(step) for step in together):
                kept += together
        blocks[title] = kept
        seen += kept
    return blocks


def _inseparable(steps: Sequence[Step]) -> Iterator[list[Step]]:
    """A plate's steps go or stay together, as do a buckling mode and the step that it heads."""
    heading: list[Step] = []
    for _, run in groupby(steps, key=lambda step: step.plate or id(step)):
        heading += run
        if heading[-1].symbol != "mode":
            yield heading
            heading = []
    yield heading


def _always_stays(step: Step) -> bool:
    is_signpost = step.symbol in _SIGNPOSTS and not step.clause
    return is_signpost or step.symbol == "utilisation" or step.description == "Capacity"
