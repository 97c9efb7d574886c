"""A section as the standard's tables describe it."""

from functools import lru_cache

from tablegen.geometry.plates import Product
from tablegen.geometry.shape import Fabrication, Kind
from tablegen.mechanics.bending import OTHER_AXIS, SIDES, Axis
from tablegen.mechanics.frame import FRAMES_KEPT, Frame

# The standard's names for the principal axes.
NAME: dict[Axis, str] = {"x": "y", "y": "z"}
LINE: dict[Axis, str] = {"x": "y-y", "y": "z-z"}  # in words, where a bare y could be either


class Layout:
    def __init__(self, frame: Frame) -> None:
        shape = frame.shape
        self._frame = frame
        self.kind = shape.kind
        is_hot = shape.fabrication in (Fabrication.HOT_ROLLED, Fabrication.HOT_FINISHED)
        self.is_rolled = is_hot and (shape.ties is None or shape.kind is Kind.OTHER)
        self.is_closed = self.kind in (Kind.BOX, Kind.TUBE)
        self.is_hollow = self.is_closed and all(s.product is Product.HOLLOW for s in shape.stock)
        self.holds_a_tube = any(s.product is Product.HOLLOW for s in shape.stock)
        self.is_plain = frame.is_plain and not self.is_closed
        self.is_symmetric_i = self.kind is Kind.I_SECTION and frame.is_doubly_symmetric
        self.thickest_mm = exact(max(piece.thickness_mm for piece in shape.stock))
        self.web_direction = OTHER_AXIS[frame.flange_axis]

    def extent(self, direction: Axis) -> float:
        return self._frame.bending(SIDES[OTHER_AXIS[direction]][0]).depth_mm


@lru_cache(maxsize=FRAMES_KEPT)
def layout_of(frame: Frame) -> Layout:
    return Layout(frame)


def exact(value: float) -> float:
    """Without the round-off of a turned outline, which must not carry a value past a limit."""
    return round(value, 5)
