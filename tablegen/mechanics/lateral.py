"""Whether a beam can buckle sideways, and at what moment: once, for every code. In N and mm."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Literal

import numpy as np

from tablegen.geometry.shape import Kind
from tablegen.limits import LONGEST_MEMBER_MM
from tablegen.mechanics import lateral_formulas as formulas
from tablegen.mechanics.beam_buckling import Rigidity
from tablegen.mechanics.beam_series import LoadShape, simple_span_moment
from tablegen.mechanics.bending import OTHER_AXIS, Bending
from tablegen.mechanics.buckling import buckling_moment, longest_length
from tablegen.mechanics.distortion import elastic_ceiling, keeps_its_shape, member_ratio
from tablegen.mechanics.double_angle import is_double_angle
from tablegen.mechanics.frame import FRAMES_KEPT, Frame
from tablegen.mechanics.working import Array, Values, is_recording, note, unrecorded

SpanLoad = Literal["none", "distributed", "point"]
# Iy and Iw for a length between restraints.
LateralStiffness = Callable[[Values], tuple[Values, float]]

THEORY = "elastic theory"
# |βx| over the depth. Less is the error of the finite elements, and moves Mcr by about 0.1 %.
_MONOSYMMETRY = 1e-3
# Standards spare bending about the minor axis, having in mind rolled shapes, whose minor I is under
# half the major. The exemption fades out as I/Iy rises through this range, or |βx|/depth does.
_FADING_STIFFNESS = (0.5, 1.0)
_FADING_MONOSYMMETRY = (0.05, 0.3)
# A loss that counts for nothing where it is found only at `wave`, which errs on the short side.
# Twice as much counts in full.
_SLIGHT_DISTORTION = 0.05


@dataclass(frozen=True, slots=True)
class Segment:
    """A length of beam between restraints, or a whole grid of them.

    Without `critical`, the length is an effective one, with forks at its ends and the loads at the
    shear centre. With it, the length is the real one and the factor only describes the diagram.
    """

    length: Values  # 0 if it is fully restrained
    factor: float = 1.0  # the code's own moment factor
    critical: Values | None = None  # the moment at which it buckles elastically, if that is known
    load: SpanLoad = "none"  # between its ends


def is_monosymmetric(bending: Bending) -> bool:
    """Whether Wagner's effect counts, as it does with unequal flanges."""
    return abs(bending.beta_mm) > _MONOSYMMETRY * bending.depth_mm


@lru_cache(maxsize=FRAMES_KEPT)
def buckling_share(frame: Frame, bending: Bending) -> float:
    """How much of a code's reduction for lateral buckling applies: 1 for a beam, 0 if it is spared.

    Values between keep a capacity from jumping as a section grows wider than it is deep.
    """
    kind = frame.shape.kind
    across_web = kind in (Kind.I_SECTION, Kind.TEE) and bending.axis == frame.flange_axis
    if bending.is_major or across_web or is_double_angle(frame, bending.axis):
        return 1.0
    if kind in (Kind.BOX, Kind.TUBE, Kind.BAR):
        return 0.0
    by_stiffness = _ramp(bending.i_mm4 / bending.lateral_i_mm4, *_FADING_STIFFNESS)
    if kind in (Kind.CHANNEL, Kind.ANGLE):
        return by_stiffness
    return max(by_stiffness, _ramp(abs(bending.beta_mm) / bending.depth_mm, *_FADING_MONOSYMMETRY))


def can_buckle(frame: Frame, bending: Bending) -> bool:
    """Whether a code's rule for lateral buckling applies. The elastic moment limits any beam."""
    return buckling_share(frame, bending) > 0


def _ramp(value: float, start: float, end: float) -> float:
    return min(max((value - start) / (end - start), 0.0), 1.0)


class ElasticBeam:
    """The elastic buckling of a section bent one way. A code may bring its own `stiffness`."""

    def __init__(
        self,
        frame: Frame,
        bending: Bending,
        e: float,
        g: float,
        stiffness: LateralStiffness | None = None,
    ) -> None:
        self.frame, self.bending, self._e, self._g = frame, bending, e, g
        self.stiffness = stiffness or (lambda length: lateral_stiffness(frame, bending, length))
        self._stays_whole = keeps_its_shape(frame) and not frame.shape.ties
        self._j = frame.properties.j_mm4
        self._beta = bending.beta_mm if is_monosymmetric(bending) else 0.0

    def rigidity(self, length: float) -> Rigidity:
        with unrecorded():
            iy, iw = self.stiffness(length)
        return Rigidity(self._e * float(iy), self._g * self._j, self._e * iw)

    def uniform(self, length: Values) -> Values:
        """Mcr under a uniform moment, of a section that keeps its shape."""
        iy, iw = self.stiffness(length)
        if (
            isinstance(length, np.ndarray)
            and length.ndim == 1
            and isinstance(iy, float)
            and not is_recording()
        ):
            grid = length.astype(np.float64, copy=False).tobytes()
            return _uniform_on_a_grid(self._e, self._g, iy, self._j, iw, self._beta, grid)
        return formulas.uniform_moment(self._e, self._g, iy, self._j, iw, self._beta, length)

    def under_spread_load(self, span: Values, height: Values) -> Values:
        """Mcr between forks, for a load `height` from the shear centre towards compression."""
        critical = self._simple_span("distributed", span, height, span)
        if self.frame.shape.ties:
            critical = self._simple_span("distributed", span, height, self.wave(critical, span))
        return self.with_losses(critical, span)

    def wave(self, critical: Values, length: Values) -> Values:
        """The half-wavelength of the buckle, which fixity or a moment gradient shortens."""
        with unrecorded():
            return np.minimum(self.length_for(critical, length), length)

    def with_losses(self, critical: Values, length: Values) -> Values:
        """A rigid section's Mcr from an analysis, as the section distorts or parts between ties."""
        if self._stays_whole:
            return critical
        loss = 1 - self.distortion(self.wave(critical, length))
        loss = np.minimum(loss, 2 * (loss - _SLIGHT_DISTORTION))
        kept = np.minimum(self.distortion(length), 1 - loss)
        return np.minimum(kept * critical, self._between_ties(length))

    def unforgiven(self, length: float) -> float:
        """What multiplies an Mcr for a code's curve to give the elastic one.

        `distortion` forgives the loss that ordinary sections have. Where there is more, all counts.
        """
        kept = float(self.distortion(length))
        whole_loss = 1 - float(elastic_ceiling(self.frame, self.bending, length)) / kept
        return 1 - _ramp(1 - kept, 0.0, _SLIGHT_DISTORTION) * whole_loss

    def distortion(self, length: Values) -> Values:
        """The share of the rigid section's Mcr that is left as the section distorts."""
        return member_ratio(self.frame, self.bending, length)

    def ceiling(self, segment: Segment) -> Values:
        """The moment at which it first buckles in any mode of the member."""
        fed_in = self.distortion(segment.length)
        return (
            self.moment(segment)
            * elastic_ceiling(self.frame, self.bending, segment.length)
            / fed_in
        )

    def moment(self, segment: Segment) -> Values:
        """Mcr. Where only a moment factor is known, a value that its usual diagrams all reach."""
        if segment.critical is not None:
            critical = note(THEORY, "Mcr", segment.critical, "N·mm", "Elastic critical moment")
        else:
            critical = self._from_factor(segment)
            kept = self.distortion(segment.length)
            critical = (
                formulas.distorted(critical, kept) if np.count_nonzero(kept < 1) else critical
            )
        alone = self._between_ties(segment.length)
        return (
            formulas.tied_moment(critical, alone)
            if np.count_nonzero(alone < critical)
            else critical
        )

    def refined(self, segment: Segment) -> Segment:
        """With its Mcr, wherever a standard's formula for that would miss a loss."""
        if segment.critical is None and (self._loses_to(segment.load) or self._has_losses(segment)):
            return replace(segment, critical=self.moment(segment))
        return segment

    def length_for(self, moment: Values, near: Values) -> Values:
        """The length whose `uniform` moment this is, taking any ties as they act at `near`."""
        iy, iw = self.stiffness(near)
        linear = self._g * self._j + moment * self._beta
        root = np.sqrt(linear**2 + 4 * iw / iy * moment**2)
        # The root of a quadratic in π²·E·Iy/L². With no warping it may have none.
        sway = np.maximum(linear + root, 1e-12 * root) / (2 * moment**2)
        return np.pi * np.sqrt(self._e * iy * sway)

    def length_giving(self, moment: float) -> float:
        """The longest length that a table shows with this Mcr, ties and distortion included."""
        longest = longest_length(lambda length: self.moment(Segment(length)) >= moment)
        return LONGEST_MEMBER_MM if longest is None else longest

    def length_and_factor(
        self, segment: Segment, least: float, most: float
    ) -> tuple[Values, Values]:
        """For a code that takes no Mcr: a length, and a factor within limits, that give it."""
        if segment.critical is None:
            return segment.length, segment.factor
        critical = self.moment(segment)
        factor = formulas.equivalent_factor(critical, self.uniform(segment.length), least, most)
        length = self.length_for(critical / factor, segment.length)
        return note(THEORY, "Le", length, "mm", "Length at which that factor gives Mcr"), factor

    def _simple_span(self, shape: LoadShape, span: Values, height: Values, wave: Values) -> Values:
        iy, iw = self.stiffness(wave)
        rigidity = self._e * iy, self._g * self._j, self._e * iw
        return simple_span_moment(shape, span, height, *rigidity, self._beta)

    def _between_ties(self, length: Values) -> Values:
        """Mcr of components that stand side by side, each a beam between its ties.

        The ties hold the section's shape only where they are, so its own Iw is no help there.
        """
        frame, ties = self.frame, self.frame.shape.ties
        if not ties or frame.tied_axes != (OTHER_AXIS[self.bending.axis],):
            return np.inf
        parts = [component.properties for component in frame.section.components]
        iy = sum(min(part.iuu_mm4, part.ivv_mm4) for part in parts)
        iw = sum(part.iw_mm6 for part in parts)
        free = np.minimum(length, ties.spacing_mm)
        return buckling_moment(self._e, self._g, iy, self._j, iw, self._beta, free)

    def _has_losses(self, segment: Segment) -> bool:
        """Whether it distorts, or buckles between its ties, at any of the lengths."""
        if self._stays_whole:
            return False
        with unrecorded():
            return bool(np.any(self.moment(segment) < self._from_factor(segment)))

    def _loses_to(self, load: SpanLoad) -> bool:
        """A load between the ends leaves a larger compression flange only part of its gain."""
        return load != "none" and self._beta > 0

    def _from_factor(self, segment: Segment) -> Values:
        length, factor, beta = segment.length, segment.factor, self._beta
        if beta < 0 and factor > 1:
            return formulas.smaller_flange_moment(factor, *self._constants(length), beta, length)
        uniform = self.uniform(length)
        if self._loses_to(segment.load):
            spread = self._simple_span("distributed", length, 0.0, length)
            point = self._simple_span("point", length, 0.0, length)
            uniform = formulas.span_load_moment(uniform, spread, point)
        if beta > 0 and factor > 1:
            with unrecorded():  # `uniform` has shown them
                constants = self._constants(length)
            return formulas.larger_flange_moment(uniform, factor, *constants, length)
        return uniform if factor == 1 else formulas.scaled_moment(factor, uniform)

    def _constants(self, length: Values) -> tuple[float, float, Values, float, float]:
        """E, G, Iy, J and Iw."""
        iy, iw = self.stiffness(length)
        return self._e, self._g, iy, self._j, iw


@lru_cache(maxsize=32)
def _uniform_on_a_grid(
    e: float, g: float, iy: float, j: float, iw: float, beta: float, lengths: bytes
) -> Array:
    """Every grade and moment factor of a table asks the same."""
    found = np.asarray(buckling_moment(e, g, iy, j, iw, beta, np.frombuffer(lengths)))
    found.flags.writeable = False
    return found


def lateral_stiffness(frame: Frame, bending: Bending, length: Values) -> tuple[Values, float]:
    """Iy, less what the shear of any ties costs it, and Iw."""
    lateral, iy = OTHER_AXIS[bending.axis], bending.lateral_i_mm4
    if lateral not in frame.tied_axes:
        return iy, frame.properties.iw_mm6
    slenderness = length / frame.radius_mm[lateral]
    return formulas.tied_inertia(
        iy, slenderness, frame.component_slenderness
    ), frame.properties.iw_mm6
