"""Compact, non-compact and slender sections (2.6.1 and Table 2.1)."""

import math
from collections.abc import Sequence

from tablegen.codes.ecp205.elements import Element, buckling_factor, is_rolled
from tablegen.codes.ecp205.stresses import CM
from tablegen.codes.results import Classification
from tablegen.geometry.plates import TubeWall
from tablegen.geometry.shape import Kind
from tablegen.mechanics.working import clause, note

COMPACT, NON_COMPACT, SLENDER = 2, 3, 4
_LABELS = {COMPACT: "compact", NON_COMPACT: "non-compact", SLENDER: "slender"}
# Tables 2.1a, d and e give these no compact class.
_NEVER_COMPACT = (Kind.CHANNEL, Kind.TEE, Kind.ANGLE)
_NO_COMPACT_LIMIT = 0.0


@clause("Table 2.1", "b/t")
def width_ratio(b: float, t: float) -> float:
    """Width over thickness."""
    return b / t


@clause("Table 2.1", "compact limit")
def compact_limit(coefficient: float, Fy: float) -> float:
    """Greatest b/t of a compact element."""
    return coefficient / math.sqrt(Fy)


@clause("Table 2.1", "non-compact limit")
def non_compact_limit(coefficient: float, Fy: float) -> float:
    """Greatest b/t of a non-compact element."""
    return coefficient / math.sqrt(Fy)


@clause("Table 2.1a", "compact limit")
def compact_web_limit(alpha: float, Fy: float) -> float:
    """Greatest dw/tw of a compact web, of which the part `alpha` is compressed when plastic."""
    if alpha > 0.5:
        return 699 / (13 * alpha - 1) / math.sqrt(Fy)
    return 63.6 / alpha / math.sqrt(Fy)


@clause("Table 2.1a", "non-compact limit")
def non_compact_web_limit(psi: float, Fy: float) -> float:
    """Greatest dw/tw of a non-compact web, whose edge stresses have the ratio `psi`."""
    if psi > -1:
        return 190 / (2 + psi) / math.sqrt(Fy)
    return 95 * (1 - psi) * math.sqrt(-psi / Fy)


@clause("Table 2.1c", "compact limit")
def compact_outstand_limit(coefficient: float, alpha: float, power: float, Fy: float) -> float:
    """Greatest C/tf of a compact outstand in bending, of which the part `alpha` is compressed."""
    return coefficient / math.pow(alpha, power) / math.sqrt(Fy)


@clause("Table 2.1c", "non-compact limit")
def non_compact_outstand_limit(coefficient: float, k_sigma: float, Fy: float) -> float:
    """Greatest C/tf of a non-compact outstand in bending."""
    return coefficient * math.sqrt(k_sigma / Fy)


@clause("Table 2.1f", "limit")
def tube_limit(coefficient: float, Fy: float) -> float:
    """Greatest D/t of a tube: compact with 165, non-compact with 211."""
    return coefficient / Fy


def classify_element(element: Element, Fy: float, kind: Kind) -> Classification:
    plate, noun = element.plate, element.noun
    b = note("2.6.5.5", "b", element.width_mm / CM, "cm", f"Width of the {noun}")
    ratio = width_ratio(element.factor * b, plate.thickness_mm / CM)
    if element.other_leg_mm is not None:
        ratio, limit = _angle_leg(ratio, element.other_leg_mm / plate.thickness_mm, Fy)
        return _class_of(plate.name, noun, ratio, _NO_COMPACT_LIMIT, limit)
    if element.is_stem:
        limit = non_compact_limit(30, Fy)
        if not element.strip.is_uniform:  # a stress gradient is never worse than none
            limit = max(limit, _non_compact_limit(element, Fy))
        return _class_of(plate.name, noun, ratio, _NO_COMPACT_LIMIT, limit)
    compact = _NO_COMPACT_LIMIT if kind in _NEVER_COMPACT else _compact_limit(element, Fy)
    return _class_of(plate.name, noun, ratio, compact, _non_compact_limit(element, Fy))


def classify_wall(wall: TubeWall, Fy: float) -> Classification:
    ratio = width_ratio(wall.diameter_mm / CM, wall.thickness_mm / CM)
    return _class_of(wall.name, "wall", ratio, tube_limit(165, Fy), tube_limit(211, Fy))


def governing(classes: Sequence[Classification], kind: Kind) -> Classification:
    """The class of a section is the worst of its elements'."""
    rank = NON_COMPACT if kind in _NEVER_COMPACT else COMPACT
    stocky = Classification(_LABELS[rank], rank, "", 0.0, 1.0)
    worst = max(classes, key=lambda c: (c.rank, c.slenderness / c.limit), default=stocky)
    note("2.6.1", "class", worst.label, "", "Class of the section")
    return worst


def _class_of(name: str, noun: str, ratio: float, compact: float, limit: float) -> Classification:
    # A plate exactly at a limit must not change class by round-off when the section is turned.
    measured = ratio * (1 - 1e-9)
    rank = SLENDER if measured > limit else NON_COMPACT if measured > compact else COMPACT
    note("Table 2.1", "class", _LABELS[rank], "", f"Class of the {noun}")
    return Classification(_LABELS[rank], rank, name, ratio, limit)


def _angle_leg(ratio: float, other_ratio: float, Fy: float) -> tuple[float, float]:
    """The slenderness and limit of whichever rule of Table 2.1d is nearer to failing."""
    rules = [(ratio, non_compact_limit(23, Fy))]
    if not math.isclose(ratio, other_ratio, rel_tol=1e-3):
        mean = note("Table 2.1d", "(b+h)/2t", (ratio + other_ratio) / 2, "", "For unequal legs")
        rules.append((mean, non_compact_limit(17, Fy)))
    return max(rules, key=lambda rule: rule[0] / rule[1])


def _compact_limit(element: Element, Fy: float) -> float:
    strip = element.strip
    # With none of it compressed at the plastic moment, any large limit will do.
    alpha = max(strip.plastic_fraction, 0.01)
    if not element.plate.is_outstand:
        if strip.is_uniform:
            return compact_limit(58, Fy)
        is_pure_bending = abs(alpha - 0.5) < 1e-4
        return compact_limit(127, Fy) if is_pure_bending else compact_web_limit(alpha, Fy)
    coefficient = 16.9 if is_rolled(element.plate) else 15.3
    if strip.is_uniform:
        return compact_limit(coefficient, Fy)
    power = 1.0 if strip.tip_is_most_compressed else 1.5
    return compact_outstand_limit(coefficient, alpha, power, Fy)


def _non_compact_limit(element: Element, Fy: float) -> float:
    uniform, rolled = element.strip.is_uniform, is_rolled(element.plate)
    if not element.plate.is_outstand:
        return non_compact_limit(64, Fy) if uniform else non_compact_web_limit(element.psi, Fy)
    if uniform:
        return non_compact_limit(23 if rolled else 21, Fy)
    return non_compact_outstand_limit(35 if rolled else 32, buckling_factor(element), Fy)
