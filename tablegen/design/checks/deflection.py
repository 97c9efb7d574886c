"""A limit on deflection, and the requirement that it makes."""

import math
import re
from dataclasses import dataclass

from tablegen.codes.arguments import number
from tablegen.codes.member import Member
from tablegen.codes.registry import find_code
from tablegen.design.checks.outcome import Requirement
from tablegen.errors import InputError
from tablegen.mechanics.working import clause, note, note_ratio, over
from tablegen.units import parse_quantity

_RATIO = re.compile(r"(?:(?:span|l|1)\s*/\s*)?(\d+(?:\.\d*)?)", re.I | re.A)
# Under 50, a bare number is more likely a deflection in mm.
RATIO_RANGE = (50.0, 1e5)


@dataclass(frozen=True, slots=True)
class Limit:
    """The lesser of span / `ratio` and `most_mm`."""

    ratio: float | None = None
    most_mm: float | None = None

    def __str__(self) -> str:
        parts = (self.ratio and f"span/{self.ratio:g}", self.most_mm and f"{self.most_mm:g} mm")
        return " and ".join(part for part in parts if part)

    def at(self, span_mm: float) -> float:
        return min(span_mm / self.ratio if self.ratio else math.inf, self.most_mm or math.inf)


def limit_from(given: float | str) -> Limit:
    """From 360, "span/360", "L/360" or "20mm"."""
    if isinstance(given, str):
        if not (match := _RATIO.fullmatch(given.strip())):
            try:
                most = parse_quantity(given, "length")
            except InputError:
                raise InputError(
                    f"{given!r} is not a deflection limit: write it as span/360 or as 20mm"
                ) from None
            return Limit(most_mm=number("a deflection limit in mm", most, 0.01, 1e5))
        given = float(match[1])
    return Limit(ratio=number("the N of a deflection limit of span/N", given, *RATIO_RANGE))


def deflection_requirement(
    member: Member,
    name: str,
    reference: str,
    deflection_times_ei: float,
    limit: Limit,
    span_mm: float,
    even_load: float = 0.0,
) -> Requirement:
    """`even_load` is in N/mm. It is for a simple span with that alone, which has a formula."""

    def calculation(of: Member) -> tuple[float, float]:
        e, i = find_code(of.code).elastic_modulus_mpa, of.section.properties.ixx_mm4
        if even_load:
            deflection = _under_even_load(even_load, span_mm, e, i)
        else:
            deflection = _deflection(deflection_times_ei, e, i)
        most = note(reference, "limit", limit.at(span_mm), "mm", f"Limit: {limit}")
        note_ratio(reference, over(deflection, most, "δ / limit", "mm"))
        return deflection, most

    deflection, most = calculation(member)
    return Requirement(
        name=name,
        ratio=deflection / most,
        clause=reference,
        action=deflection,
        capacity=most,
        unit="mm",
        _calculation=calculation,
    )


@clause("elastic theory", "δ", "mm")
def _deflection(EIδ: float, E: float, Ix: float) -> float:
    """Greatest deflection in bending; `EIδ` comes from integrating the moment diagram twice."""
    return EIδ / (E * Ix)


@clause("elastic theory", "δ", "mm")
def _under_even_load(w: float, L: float, E: float, Ix: float) -> float:
    """Deflection at the middle of a simple span."""
    return 5 * w * L**4 / (384 * E * Ix)
