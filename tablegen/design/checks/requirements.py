"""Requirements: one action against its capacity, or a code's rules that combine several."""

import math
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from tablegen.codes.angles import OneLeg
from tablegen.codes.arguments import number
from tablegen.codes.curves import Curve, buckling_capacity, moment_curve, single
from tablegen.codes.member import Member, rules_of
from tablegen.codes.registry import find_code
from tablegen.codes.results import Capacity, Demand, Flexure, Mode, Patch, Ratio
from tablegen.codes.rules import Rules
from tablegen.design.checks.lateral import can_buckle
from tablegen.design.checks.outcome import Requirement, refused
from tablegen.design.checks.resultant import in_one_plane, is_round
from tablegen.design.checks.wording import buckling_name, with_our_axes
from tablegen.errors import NotCoveredError
from tablegen.mechanics.bending import SIDES, Axis, Bending
from tablegen.mechanics.buckling import SHORTEST_MM, Lengths
from tablegen.mechanics.lateral import Segment
from tablegen.mechanics.wall_shear import between_ties, both_ways
from tablegen.mechanics.working import note, note_ratio, over, unrecorded
from tablegen.units import KN, KNM

_Find = Callable[[Rules[Any]], Capacity]


def moment(
    member: Member, name: str, action: float, bending: Bending, segment: Segment
) -> Requirement:
    length = float(segment.length)

    def symbol() -> str:
        with unrecorded():  # it tries other lengths than this one
            buckles = length > 0 and can_buckle(member, bending.axis)
        return _symbol(member, "member_moment" if buckles else "section_moment", bending.axis)

    def find(rules: Rules[Any]) -> Capacity:
        return _at(moment_curve(rules, bending, segment), length)

    return _against(member, name, action, "moment", find, symbol, bending.axis)


def compression(member: Member, action: float, lengths: Lengths) -> list[Requirement]:
    found = []
    for mode in rules_of(member).modes_at(lengths):
        length = lengths.z if mode == "torsional" else lengths.about(mode)
        if length > SHORTEST_MM:
            name = f"compression, {buckling_name(member, mode)}"
            symbol = partial(_symbol, member, "member_compression", mode)
            find = _buckling(mode, lengths)
            found.append(_against(member, name, action, "compression", find, symbol))
    symbol = partial(_symbol, member, "section_compression")
    return found or [_against(member, "compression", action, "compression", _squashing, symbol)]


def tension(member: Member, action: float, net_area: float, shear_lag: float) -> Requirement:
    def find(rules: Rules[Any]) -> Capacity:
        return rules.tension(net_area, shear_lag)

    return _against(member, "tension", action, "tension", find, partial(_symbol, member, "tension"))


def angle_strut(member: Member, action: float, angle: OneLeg, length: float) -> Requirement:
    def find(rules: Rules[Any]) -> Capacity:
        found = rules.angle_strut(angle, length)
        assert found
        return found

    symbol = partial(_symbol, member, "member_compression")
    return _against(member, "compression, through one leg", action, "compression", find, symbol)


def angle_tie(
    member: Member, action: float, angle: OneLeg, net_area: float, shear_lag: float
) -> Requirement:
    """A `shear_lag` of 1 is not one that was given, so the code's own applies."""

    def find(rules: Rules[Any]) -> Capacity:
        return rules.angle_tie(angle, net_area, shear_lag if shear_lag < 1 else None)

    return _against(member, "tension", action, "tension", find, partial(_symbol, member, "tension"))


def shear(
    member: Member, action: float, direction: Axis, spacing: float | None, is_anchored: bool
) -> Requirement:
    def find(rules: Rules[Any]) -> Capacity:
        return rules.shear(direction, spacing, is_anchored)

    symbol = partial(_symbol, member, "shear", direction)
    return _against(member, f"shear along {direction}", action, "shear", find, symbol, direction)


def bearing(
    member: Member,
    name: str,
    force: float,
    patch: Patch,
    flexure: Flexure | None = None,
    axial: float = 0.0,
) -> list[Requirement]:
    """Of the web alone, and with the moment and the axial force that act at the same place."""

    def symbol() -> str:
        with unrecorded():
            both = rules_of(member).bearing(patch)
        return _symbol(
            member, "bearing_yield" if both.least is both.yielding else "bearing_buckling"
        )

    alone = _against(member, name, force, "reaction", lambda r: r.bearing(patch).least, symbol)
    if alone.refusal or flexure is None or not (flexure.moment_nmm or axial):
        return [alone]

    def calculation(of: Member) -> list[Ratio]:
        return rules_of(of).bearing_with_bending(patch, force, flexure, axial)

    return [alone, *_from_ratios(member, "web bearing with bending", calculation)]


def combined(member: Member, demand: Demand) -> list[Requirement]:
    found = _interaction(member, demand)
    is_biaxial = demand.major.moment_nmm and demand.minor.moment_nmm
    if not (is_biaxial and is_round(rules_of(member).frame)):
        return found
    planar = in_one_plane(demand)
    bent, name = planar.major, "bending, resultant of both moments"
    resultant = moment(member, name, bent.moment_nmm, bent.bending, planar.segment(bent))
    # Both ways are safe. The code's own is the better for a column whose two planes differ.
    as_one = _interaction(member, planar)
    return [resultant, *(min(as_one, found, key=_worst) if demand.axial_n > 0 else as_one)]


def _worst(found: list[Requirement]) -> float:
    return max((each.ratio for each in found), default=0.0)


def _interaction(member: Member, demand: Demand) -> list[Requirement]:
    def calculation(of: Member) -> list[Ratio]:
        rules = rules_of(of)
        for bending in (f.bending for f in (demand.major, demand.minor) if f.moment_nmm):
            if not rules.frame.bends_alike_both_ways(bending.axis):
                note("", "compressed side", bending.compressed, "", "Direction of bending")
        return [
            *_both_shears(rules, demand),
            *_across_ties(rules, demand),
            *rules.interaction(demand),
        ]

    return _from_ratios(member, "combined actions", calculation)


def _both_shears(rules: Rules[Any], demand: Demand) -> list[Ratio]:
    """No code has a rule for this, but a wall that both shears run along carries their sum."""
    if not all(demand.shear_n.get(direction) for direction in SIDES):
        return []
    panel = demand.stiffener_spacing_mm, demand.tension_field
    alone = {d: force / single(rules.shear(d, *panel)) for d, force in demand.shear_n.items()}
    together = both_ways(rules.frame, alone, rules.steel.fy_mpa)
    return [] if together is None else [Ratio("shear along both axes", "elastic theory", together)]


def _across_ties(rules: Rules[Any], demand: Demand) -> list[Ratio]:
    """A section's shear capacity says nothing of the bending that the shear causes between ties."""
    stress = rules.elasticity.usable * rules.steel.fy_mpa
    ratios = {
        d: between_ties(rules.frame, d, force, stress)
        for d, force in demand.shear_n.items()
        if force
    }
    return [
        Ratio(f"bending between ties, from shear along {direction}", "elastic theory", ratio)
        for direction, ratio in ratios.items()
        if ratio is not None
    ]


def _from_ratios(
    member: Member, name: str, calculation: Callable[[Member], list[Ratio]]
) -> list[Requirement]:
    """`name` stands for them all if they cannot be calculated."""

    def worked(of: Member) -> None:
        for each in calculation(of):
            note_ratio(each.clause, each.value)

    try:
        ratios = calculation(member)
    except NotCoveredError as error:
        return [refused(name, error)]
    except OverflowError:  # a power of a ratio that is already far above 1
        return [Requirement(name=name, ratio=math.inf)]
    return [
        Requirement(
            name=with_our_axes(member, each.name[0].lower() + each.name[1:]),
            ratio=float(each.value),
            clause=each.clause,
            warning=each.condition,
            _calculation=worked,
        )
        for each in ratios
    ]


def net_area_of(member: Member, given: float | None) -> float:
    gross = member.section.properties.area_mm2
    if given is None:
        return gross
    # A handbook's rounded gross area may be a little above ours.
    return min(number("net_area_mm2", given, 0.01 * gross, 1.01 * gross), gross)


def _buckling(mode: Mode, lengths: Lengths) -> _Find:
    def find(rules: Rules[Any]) -> Capacity:
        squash, buckling = (
            single(rules.section_compression()),
            buckling_capacity(rules, mode, lengths),
        )
        return Capacity(min(single(buckling), squash), buckling.clause)

    return find


def _squashing(rules: Rules[Any]) -> Capacity:
    return rules.section_compression()


def _at(curve: Curve, length: float) -> Capacity:
    values = curve.require_all(np.asarray(length))
    return Capacity(values, curve.clause if length else curve.section_clause)


def _symbol(member: Member, quantity: str, mode: str = "") -> str:
    """`quantity` is a field of the code's `Notation`."""
    notation = find_code(member.code).notation
    return notation.text(getattr(notation, quantity), mode)


def _against(
    member: Member,
    name: str,
    action: float,
    kind: str,
    find: _Find,
    symbol: Callable[[], str],
    axis: str = "",
) -> Requirement:
    """`action` is in N and mm, and of a `kind` in `Symbols.actions`.

    The capacity's symbol is wanted only if the working is.
    """
    unit, size = ("kN·m", KNM) if kind == "moment" else ("kN", KN)

    def calculation(of: Member) -> None:
        again, notation = find(rules_of(of)), find_code(of.code).notation
        value = note(again.clause, symbol(), single(again) / size, unit, "Capacity")
        symbols = f"{notation.action(kind, axis)} / {symbol()}"
        note_ratio(again.clause, over(action / size, value, symbols, unit))

    try:
        found = find(rules_of(member))
        capacity = single(found) / size
    except NotCoveredError as error:
        return refused(name, error)
    shown = action / size
    return Requirement(
        name=name,
        ratio=shown / capacity if capacity > 0 else math.inf,
        clause=found.clause,
        action=shown,
        capacity=capacity,
        unit=unit,
        _calculation=calculation,
    )
