"""A section as drawn, on a beam under vertical loads: its heights, and how it bends."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property, lru_cache
from numbers import Real

import numpy as np
from numpy.typing import ArrayLike

from tablegen.errors import InputError, unknown
from tablegen.limits import LARGEST_DIMENSION_MM, UPRIGHT_DEG
from tablegen.mechanics.beam_buckling import Hold
from tablegen.mechanics.beam_statics import Loading, Mask, Prop
from tablegen.mechanics.bending import OTHER_AXIS, SIDES, Axis
from tablegen.mechanics.frame import FRAMES_KEPT, Frame
from tablegen.mechanics.working import Array
from tablegen.units import parse_quantity

Height = str | float  # one of `HEIGHTS`, or mm above the shear centre
INCLINED = "the principal axes are inclined, so a vertical load bends the section about both"
HEIGHTS = ("top", "shear-centre", "bottom")

# Of the beam's length: lateral holds nearer than this are one, or their reactions lose all digits.
_SAME_PLACE = 1e-3


def checked_height(given: object) -> Height:
    if isinstance(given, Real) and not isinstance(given, bool):
        if not abs(float(given)) <= LARGEST_DIMENSION_MM:
            raise InputError(f"a height must be within {LARGEST_DIMENSION_MM:g} mm, not {given}")
        return float(given)
    name = "-".join(str(given).casefold().replace("center", "centre").replace("_", " ").split())
    if name not in HEIGHTS:
        raise unknown("height", given, HEIGHTS)
    return name


def parse_height(text: str) -> Height:
    """A name, or a length with its unit."""
    is_named = text.strip()[:1].isalpha()
    return checked_height(text if is_named else parse_quantity(text, "length"))


def height_mm(frame: Frame, height: Height) -> float:
    """Above the shear centre."""
    if not isinstance(height, str):
        return height
    return _named_heights(frame)[height]


@lru_cache(maxsize=FRAMES_KEPT)
def _named_heights(frame: Frame) -> dict[str, float]:
    _, bottom, _, top = frame.shape.outline.bounds
    centre = frame.properties.shear_centre_y_mm
    return dict(zip(HEIGHTS, (top - centre, 0.0, bottom - centre), strict=True))


def is_inclined(frame: Frame) -> bool:
    """Whether the principal axes are not those of the drawing."""
    return abs(frame.properties.principal_angle_deg) > UPRIGHT_DEG


class BentBeam:
    """The moments about the principal axes, and the deflections.

    If those axes are inclined, a vertical load moves the beam sideways too, and whatever holds it
    there bends it on plan. The sideways curvature is then in proportion to the moment in a beam
    with the same loads, propped at every lateral hold: `_unheld`.
    """

    def __init__(
        self, frame: Frame, loading: Loading, holds: Sequence[Hold], about: Axis | None = None
    ) -> None:
        """With `about`, the loads are not vertical but bend it about that principal axis."""
        self.frame, self.loading = frame, loading
        p = frame.properties
        self.is_inclined = about is None and is_inclined(frame)
        self._axis: Axis = about or "x"
        angle = math.radians(p.principal_angle_deg) if self.is_inclined else 0.0
        self._cos, self._sin = math.cos(angle), math.sin(angle)
        self._skew = p.ixy_mm4 / p.ixx_mm4
        self._lateral = [hold for hold in holds if hold.sway and math.isinf(hold.stiffness)]

    def moments(self, x: ArrayLike, is_after: ArrayLike = True) -> dict[Axis, Array]:
        """About each principal axis; positive with the top, or the right, compressed."""
        vertical = self.loading.moment(x, is_after)
        if not self.is_inclined:
            return {self._axis: vertical, OTHER_AXIS[self._axis]: np.zeros_like(vertical)}
        free = np.where(self._is_held(x, is_after), 0.0, self._unheld.moment(x, is_after))
        return self._resolved(vertical, free)

    def shears(self, x: ArrayLike, is_after: ArrayLike = True) -> dict[Axis, Array]:
        """Along each principal axis."""
        vertical = self.loading.shear(x, is_after)
        if not self.is_inclined:
            return {OTHER_AXIS[self._axis]: vertical, self._axis: np.zeros_like(vertical)}
        free = np.where(self._is_held(x, is_after), 0.0, self._unheld.shear(x, is_after))
        return {OTHER_AXIS[axis]: each for axis, each in self._resolved(vertical, free).items()}

    def deflections_times_e(self, x: ArrayLike) -> tuple[Array, Array]:
        """Downward, and to the right."""
        p = self.frame.properties
        down = self.loading.deflection_times_ei(x) / p.ixx_mm4
        if not self.is_inclined:
            return down, np.zeros_like(down)
        free = np.where(self._is_held(x, True), 0.0, self._unheld.deflection_times_ei(x))
        right = self._skew * free / (p.iyy_mm4 - self._skew * p.ixy_mm4)
        return down + self._skew * right, right

    @cached_property
    def buckling_axis(self) -> Axis:
        """The axis whose moment does more to buckle the beam."""
        if not self.is_inclined:
            return self._axis
        moments, i = self.moments(*self.loading.stations(8)), self.frame.i_mm4
        return max(SIDES, key=lambda axis: float(np.abs(moments[axis]).max()) ** 2 * i[axis])

    def buckling_moments(self, x: Array) -> tuple[Array, Array]:
        """For the solver: the one moment about `buckling_axis` that does as much as the two."""
        moments, p, i = self.moments(x), self.frame.properties, self.frame.i_mm4
        own, other = self.buckling_axis, OTHER_AXIS[self.buckling_axis]
        size = np.hypot(moments[own], moments[other] * math.sqrt(i[other] / i[own]))
        # A positive moment about y compresses whichever side the tilt has raised.
        sense = moments[own] * (self._sin if own != self._axis else 1.0)
        return np.copysign(size, sense), p.beta_x_mm * moments["x"] + p.beta_y_mm * moments["y"]

    def _resolved(self, vertical: Array, free: Array) -> dict[Axis, Array]:
        lateral = self._skew * (vertical - free)
        return {
            "x": vertical * self._cos - lateral * self._sin,
            "y": vertical * self._sin + lateral * self._cos,
        }

    def _is_held(self, x: ArrayLike, is_after: ArrayLike) -> Mask:
        """Whether a continuous restraint holds the beam sideways there."""
        places, held = np.asarray(x), np.zeros(np.shape(x), dtype=bool)
        for hold in (each for each in self._lateral if each.end > each.start):
            at_an_end = places == np.where(is_after, hold.start, hold.end)
            held |= at_an_end | ((places > hold.start) & (places < hold.end))
        return held

    @cached_property
    def _unheld(self) -> Loading:
        ends = [
            Prop(at, hold.end > hold.start)
            for hold in self._lateral
            for at in (hold.start, hold.end)
        ]
        props: list[Prop] = []
        for prop in sorted([*self.loading.props, *ends]):
            if props and prop.at - props[-1].at < _SAME_PLACE * self.loading.length:
                props[-1] = Prop(props[-1].at, props[-1].is_fixed or prop.is_fixed)
            else:
                props.append(prop)
        return replace(self.loading, props=tuple(props))
