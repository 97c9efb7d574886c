"""Where a force on a flange enters the webs: the dimensions that every code's bearing rules use."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache

import shapely

from tablegen.geometry.plates import Edge, Point, Product, Stock
from tablegen.geometry.shape import Fabrication, Kind
from tablegen.mechanics.bending import OTHER_AXIS, SIDES, Axis, Side
from tablegen.mechanics.frame import FRAMES_KEPT, Frame
from tablegen.mechanics.webs import Web
from tablegen.mechanics.working import clause

_UPRIGHT = math.cos(math.radians(2))
_SQUARE = math.cos(math.radians(10))  # of a flange to its web, which allows for a taper


@dataclass(frozen=True, slots=True)
class Seat:
    """The webs that reach one flange. They share its force equally, each as the thinnest."""

    side: Side
    count: int
    tw: float
    hw: float  # clear between the flanges
    flat_depth: float  # between the toes of fillets or corners
    stock: tuple[Stock, ...]  # of the webs
    tf: float  # without cover plates
    flange_width: float  # for each web
    to_toe: float  # from the flange's outer face to the toe of the fillet or corner
    to_axis: float  # from its inner face to the neutral axis
    is_stem: bool  # whether the far edge of the web is free, as a tee's is
    is_rounded: bool  # whether the force comes round a bent corner, and so off the web's plane


def seats(frame: Frame, side: Side | None = None) -> tuple[Seat, ...]:
    """Under the flange on one side, or under each. Empty unless each rests on upright webs."""
    found = [seat for each, seat in _seats(frame).items() if side in (None, each)]
    return () if None in found else tuple(seat for seat in found if seat)


def bearing_direction(frame: Frame) -> Axis:
    """Along y, unless the section is an open one that lies on its side."""
    if frame.shape.kind in (Kind.I_SECTION, Kind.CHANNEL, Kind.TEE) and not frame.shape.ties:
        return OTHER_AXIS[frame.flange_axis]
    is_on_its_side = not frame.properties.cells and frame.webs("x") and not frame.webs("y")
    return "x" if is_on_its_side else "y"


@lru_cache(maxsize=FRAMES_KEPT)
def _seats(frame: Frame) -> dict[Side, Seat | None]:
    """By each side that has a flange. None where a force on it has no direct path to a web."""
    direction = bearing_direction(frame)
    webs = frame.webs(direction)
    if any(not _is_square(frame, web, direction) for web in webs):
        return {}
    found: dict[Side, Seat | None] = {}
    for side, sign in zip(SIDES[OTHER_AXIS[direction]], (1, -1), strict=True):
        own = [seat for web in webs for seat in _of_web(frame, web, direction, side, sign)]
        # A bearing touches the outermost flange, and so misses a web that stops short of it.
        outermost = max((seat.to_axis for seat in own), default=0.0)
        if own := [seat for seat in own if seat.to_axis + seat.tf >= outermost]:
            thinnest = min(own, key=lambda seat: (seat.tw, seat.tf))
            stock = tuple(piece for seat in own for piece in seat.stock)
            is_rounded = any(seat.is_rounded for seat in own)
            seat = replace(thinnest, count=len(own), stock=stock, is_rounded=is_rounded)
            found[side] = None if _has_wall_beyond(frame, direction, sign, outermost) else seat
    return found


def _is_square(frame: Frame, web: Web, direction: Axis) -> bool:
    flanges = (plate for flange in web.flanges for plate in flange.plates)
    is_upright = frame.alignment(web, direction) > _UPRIGHT
    return is_upright and all(web.sine_to(plate) > _SQUARE for plate in flanges)


def _has_wall_beyond(frame: Frame, direction: Axis, sign: int, level: float) -> bool:
    """As in a hollow flange, or a second beam on the first: the force meets that wall first."""
    walls = (run for run in frame.runs if not (run.is_outstand or run.is_laid_on))
    return any(
        frame.alignment(wall, direction) > 0.5
        and sign * frame.locate(wall.middle)[direction] > level
        for wall in walls
    )


def _of_web(frame: Frame, web: Web, direction: Axis, side: Side, sign: int) -> Iterator[Seat]:
    """One web's seat on a side, if it has a flange there."""
    middle = frame.locate(web.middle)[direction]
    for (end, edge), flange in zip(web.held_ends, web.flanges, strict=False):
        height = frame.locate(end)[direction]
        if sign * (height - middle) > 0:
            # A plate that spans to another web is shared with it.
            width = sum(plate.overall_width_mm / len(plate.edges) for plate in flange.plates)
            yield Seat(
                side=side,
                count=1,
                tw=web.thickness_mm,
                hw=web.clear_width_mm,
                flat_depth=web.flat_width_mm,
                stock=tuple(panel.stock for panel in web.panels),
                tf=flange.thickness_mm,
                flange_width=width,
                to_toe=edge.reach_mm + edge.root_mm,
                to_axis=sign * height,
                is_stem=len(web.flanges) < 2,
                is_rounded=_is_rounded(frame, web, end, edge),
            )


def _is_rounded(frame: Frame, web: Web, end: Point, edge: Edge) -> bool:
    """By how it was made, or because the flange's outer face falls away over the web."""
    if frame.shape.fabrication is Fabrication.COLD_FORMED or web.stock.product is Product.HOLLOW:
        return True
    outward = web.direction if end == web.end else -web.direction
    under_face = complex(*end) + 0.9 * edge.reach_mm * outward
    return not shapely.intersects_xy(frame.shape.outline, under_face.real, under_face.imag)


def swaying_strut(seat: Seat, stiff_length: float, end_distance: float) -> tuple[float, float]:
    """The area and slenderness of webs under a free flange, as AS 4100 5.13.4 takes them."""
    spread = 2.5 * seat.tf + min(seat.to_axis, seat.hw)
    width = strut_width(stiff_length, spread, end_distance)
    return seat.count * width * seat.tw, sway_slenderness(seat.hw, seat.tw)


@clause("rational", "b", "mm")
def strut_width(bearing: float, spread: float, to_end: float) -> float:
    """Width of web that sways: the force spreads at 1:2.5 in the flange, then 1:1 to the axis."""
    return bearing + spread + min(spread, to_end)


@clause("rational", "L/r")
def sway_slenderness(hw: float, tw: float) -> float:
    """Slenderness of a web with one flange free to move sideways."""
    return 5.0 * hw / tw
