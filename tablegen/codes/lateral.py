"""What every code's rule for lateral buckling is held to."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from tablegen.codes.results import Capacity
from tablegen.geometry.shape import Kind
from tablegen.mechanics.distortion import keeps_its_shape
from tablegen.mechanics.double_angle import is_double_angle
from tablegen.mechanics.lateral import THEORY, ElasticBeam, Segment, buckling_share
from tablegen.mechanics.working import Values, clause, is_recording, note, unrecorded

Route = Callable[[Segment], Capacity]  # a code's own capacity for a segment

# A code whose elastic branch is the ceiling itself keeps its own clause, whatever the round-off.
_ROUND_OFF = 1 + 1e-9


class Elasticity(NamedTuple):
    """A code's moduli in MPa, and the share of an elastic buckling moment that it may use."""

    e: float
    g: float
    usable: float
    is_allowable: bool = False

    @property
    def of_strips(self) -> float:
        """The same for the finite strips' load, which is low already: they leave out fillets."""
        return self.usable if self.is_allowable else 1.0


def within_elastic(
    elastic: ElasticBeam,
    elasticity: Elasticity,
    segment: Segment,
    supported: Capacity,
    route: Route,
) -> Capacity:
    """A code's capacity, never above the elastic buckling moment, whatever the code exempts."""
    if not np.count_nonzero(segment.length):
        return supported
    found, usable = route(segment), elasticity.usable
    share = buckling_share(elastic.frame, elastic.bending)
    # A symmetric shape that is bent its weak way deflects too far for linear theory's Mcr to come.
    if share == 0 and elastic.frame.is_listed and not elastic.bending.beta_mm:
        return found
    value = found.value
    if (refined := elastic.refined(segment)) is not segment:
        value = np.minimum(value, route(refined).value)
    if 0 < share < 1:
        value = _partly_spared(value, supported.value, elastic.moment(refined), usable, share)
    reduced = found if value is found.value else replace(found, value=value)
    return below_elastic_moment(elastic, elasticity, refined, reduced)


def without_gradient(elastic: ElasticBeam, segment: Segment) -> Segment:
    """For a code that credits no moment factor to a tee or an angle, which warp too little."""
    if segment.factor <= 1 or segment.critical is not None:
        return segment
    frame, axis = elastic.frame, elastic.bending.axis
    if frame.shape.kind not in (Kind.TEE, Kind.ANGLE) and not is_double_angle(frame, axis):
        return segment
    factor = note(THEORY, "factor", 1.0, "", ("Greatest moment factor for a tee or an angle"))
    return replace(segment, factor=factor)


def by_length_and_factor(elastic: ElasticBeam, segment: Segment, route: Route) -> Capacity:
    """For a code whose formulas take no Mcr, only a length and a factor.

    Two pairs have the Mcr of an analysis: the segment's own, and a uniform moment over another
    length. The formulas are fits, which can differ widely between the two. The better one counts.
    """
    if segment.critical is None:
        return route(segment)
    with unrecorded():
        uniform = replace(
            segment, length=elastic.length_for(segment.critical, segment.length), factor=1.0
        )
        own, other = route(segment), route(uniform)
    better, found = (
        (uniform, other) if np.all(other.value > _ROUND_OFF * own.value) else (segment, own)
    )
    if is_recording():
        route(better)
    return Capacity(np.maximum(own.value, other.value), found.clause, found.refusals)


def below_elastic_moment(
    elastic: ElasticBeam, elasticity: Elasticity, refined: Segment, found: Capacity
) -> Capacity:
    value, reference, usable = found.value, found.clause, elasticity.usable
    with unrecorded():
        is_above = np.count_nonzero(value > _ROUND_OFF * usable * elastic.moment(refined))
    if is_above:
        value = _ceiling(value, elastic.moment(refined), usable)
        reference = f"{reference}, {THEORY}"
    if not keeps_its_shape(elastic.frame):
        with unrecorded():
            strips, share = elastic.ceiling(refined), elasticity.of_strips
        if np.count_nonzero(value > _ROUND_OFF * share * strips):
            value, reference = _strip_ceiling(value, strips, share), f"{found.clause}, {THEORY}"
    return found if value is found.value else Capacity(value, reference, found.refusals)


@clause(THEORY, "M", "N·mm")
def _partly_spared(M: Values, Ms: Values, Mcr: Values, usable: float, share: float) -> Values:
    """Interpolated between the capacities with and without the code's lateral buckling rule."""
    return share * M + (1 - share) * np.minimum(Ms, usable * Mcr)


@clause(THEORY, "M", "N·mm")
def _ceiling(M: Values, Mcr: Values, usable: float) -> Values:
    """The code's capacity, limited to the elastic buckling moment."""
    return np.minimum(M, usable * Mcr)


@clause("finite strips", "M", "N·mm")
def _strip_ceiling(M: Values, Mcr: Values, share: float) -> Values:
    """The code's capacity, limited to the moment at which the member buckles in any mode."""
    return np.minimum(M, share * Mcr)
