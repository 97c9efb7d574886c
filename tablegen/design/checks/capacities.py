"""A member's capacities at one length, each with its working or the reason it has none."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from tablegen.codes.arguments import word
from tablegen.codes.member import Member, rules_of
from tablegen.design.checks.lateral import can_buckle
from tablegen.design.checks.wording import (
    HELD_ENDS,
    amount,
    axis_name,
    buckling_name,
    factor_text,
    flanges_text,
    height_text,
    metres,
    short,
    stiffeners_text,
)
from tablegen.errors import InputError, NotCoveredError
from tablegen.mechanics.beam_section import Height
from tablegen.mechanics.record import Step

QUANTITIES = ("moment", "compression", "shear", "tension", "bearing")
# The diagrams of a uniform load and of a central one.
_SPAN_LOADS = ((0, 3, 4, 3, 0), (0, 1, 2, 1, 0))
_REVERSES = (
    "The diagram compresses both sides. Each side's capacity is for the greatest moment on that "
    "side, so the lesser one is safe for the whole diagram."
)


@dataclass(frozen=True, slots=True)
class Worked:
    """One capacity. Its value is the last step of its working."""

    key: str  # with its unit, as the API names it
    title: str
    quantity: str
    steps: tuple[Step, ...] = ()
    refusal: str = ""
    is_detail: bool = False  # one mode or direction of a capacity that is also given whole

    @property
    def value(self) -> float | None:
        return float(self.steps[-1].value) if self.steps else None


@dataclass(frozen=True, kw_only=True)
class Conditions:
    length_mm: float = 0.0
    moment_factor: float = 1.0
    moments: Sequence[float] | None = None  # in place of the factor: at equal steps, end to end
    load_height: Height = "shear-centre"  # of the loads behind `moments`
    critical_moment_knm: float | None = None  # about the major axis, from the user's own analysis
    stiffener_spacing_mm: float | None = None
    anchored_ends: bool = False  # whether the panel in shear can anchor a tension field
    net_area_mm2: float | None = None
    shear_lag: float = 1.0
    bearing_length_mm: float | None = None
    free_flange: bool = False  # whether a flange can move sideways at the bearing
    only: Sequence[str] = ()  # of `QUANTITIES`; by default, all


def capacities(member: Member, given: Conditions) -> list[Worked]:
    """Those that were asked for, unless the code gives none of them."""
    named = [given.only] if isinstance(given.only, str) else given.only
    only = [word("quantity", name, QUANTITIES) for name in named]
    if ("bearing" in only or given.free_flange) and given.bearing_length_mm is None:
        raise InputError("web bearing needs a bearing length (--bearing-length 100mm)")
    results = [
        _worked(member, entry, arguments)
        for entry, arguments in _entries(member, given)
        if not only or entry.quantity in only
    ]
    if all(result.refusal for result in results):
        raise NotCoveredError(results[0].refusal)
    return results


def described(member: Member, given: Conditions) -> Iterator[tuple[str, str]]:
    if given.length_mm:
        yield "Effective length", f"{metres(given.length_mm)}, for bending and every buckling mode"
        yield from _diagram(member, given)
    elif given.critical_moment_knm:
        yield from _diagram(member, given)
    else:
        yield "Effective length", "0: section capacities, with no member buckling"
    if text := stiffeners_text(member, given.stiffener_spacing_mm, given.anchored_ends):
        yield "Web stiffeners", text
    if given.net_area_mm2:
        yield "Net area", f"{short(given.net_area_mm2)} mm²"
    if given.shear_lag != 1:
        yield "Shear lag factor", f"{given.shear_lag:g}"
    if given.bearing_length_mm is not None:
        yield "Bearing length", f"{given.bearing_length_mm:g} mm"
        yield "Flanges at the bearing", flanges_text(given.free_flange)


def factor_of(member: Member, given: Conditions) -> float:
    return given.moment_factor if given.moments is None else member.moment_factor(given.moments)


def bending_notes(member: Member, given: Conditions) -> list[str]:
    """What the moment capacities assume, and how much less a load between the ends would give."""
    is_asked = not given.only or "moment" in given.only
    if not (is_asked and given.length_mm) or given.critical_moment_knm:
        return []
    notes = [] if given.moments is None else [HELD_ENDS]
    if given.moments and min(given.moments) < 0 < max(given.moments) and member.compressed_sides():
        notes.append(_REVERSES)
    with suppress(NotCoveredError):
        notes += _less_under_loads(member, given) if can_buckle(member, "x") else []
    return notes


def _less_under_loads(member: Member, given: Conditions) -> Iterator[str]:
    diagrams = _SPAN_LOADS if given.moments is None else (given.moments,)
    for side in member.compressed_sides("x") or ("top",):
        moment = partial(member.moment_knm, given.length_mm, compressed=side)
        shown = moment(
            moment_factor=given.moment_factor, moments=given.moments, load_height=given.load_height
        )
        losses = []
        for height in ("shear-centre", "top"):
            least = min(moment(moments=each, load_height=height) for each in diagrams)
            if (percent := round(100 * (1 - least / shown))) > 0:
                losses.append(f"{percent} % less if it acts {height_text(height)}")
        if losses:
            which = f"With the {side} compressed, a" if member.compressed_sides("x") else "A"
            yield (
                f"{which} load between the ends gives a moment capacity up to "
                f"{', and '.join(losses)}."
            )


def _diagram(member: Member, given: Conditions) -> Iterator[tuple[str, str]]:
    factor = factor_text(member, factor_of(member, given))
    if given.moments is not None:
        listed = ", ".join(f"{moment:g}" for moment in given.moments)
        yield "Moment diagram", f"{listed}, loaded {height_text(given.load_height)}"
        yield "Moment factor", (f"{factor}; the critical moment comes from a buckling analysis")
    elif given.critical_moment_knm:
        yield "Critical moment", f"{amount(given.critical_moment_knm, 'kN·m')}, as given"
        yield "Moment factor", factor
    else:
        yield (
            "Moment factor",
            factor + (", for a uniform moment" if given.moment_factor == 1 else ""),
        )


def working_of(results: Sequence[Worked]) -> dict[str, tuple[Step, ...]]:
    """By title. That of a mode or a direction is part of that of the whole."""
    return {each.title: each.steps for each in results if each.steps and not each.is_detail}


def _worked(member: Member, entry: Worked, arguments: dict[str, Any]) -> Worked:
    try:
        return replace(entry, steps=member.explain(entry.quantity, **arguments))
    except NotCoveredError as error:
        return replace(entry, refusal=str(error))


def _entries(member: Member, given: Conditions) -> Iterator[tuple[Worked, dict[str, Any]]]:
    length = {"length_mm": given.length_mm}
    for axis, key in (("x", "moment_knm"), ("y", "moment_y_knm")):
        bending: dict[str, Any] = {**length, "axis": axis, "moment_factor": given.moment_factor}
        bending |= {"moments": given.moments, "load_height": given.load_height}
        if axis == rules_of(member).frame.major_axis:
            bending["critical_moment_knm"] = given.critical_moment_knm
        yield Worked(key, f"Moment about {axis_name(member, axis)}", "moment"), bending
        for side in member.compressed_sides(axis):
            entry = Worked(f"moment_{side}_knm", f"{side} compressed", "moment", is_detail=True)
            yield entry, {**bending, "compressed": side}
    yield Worked("compression_kn", "Compression", "compression"), length
    for mode in member.modes if given.length_mm else ():
        title = buckling_name(member, mode)
        entry = Worked(f"compression_{mode}_kn", title, "compression", is_detail=True)
        yield entry, {**length, "mode": mode}
    for direction, key in (("y", "shear_kn"), ("x", "shear_x_kn")):
        web = {"direction": direction, "stiffener_spacing_mm": given.stiffener_spacing_mm}
        web |= {"anchored_ends": given.anchored_ends}
        yield Worked(key, f"Shear along {direction}", "shear"), web
    net = {"net_area_mm2": given.net_area_mm2, "shear_lag": given.shear_lag}
    yield Worked("tension_kn", "Tension", "tension"), net
    for position in ("end", "interior") if given.bearing_length_mm is not None else ():
        patch = {"stiff_length_mm": given.bearing_length_mm, "position": position}
        patch |= {"free_flange": given.free_flange}
        yield Worked(f"bearing_{position}_kn", f"Web bearing, {position}", "bearing"), patch
