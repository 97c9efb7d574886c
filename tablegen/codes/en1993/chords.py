"""The concentric force at which the chord checks of 6.4 are just met."""

from collections.abc import Callable

import numpy as np

from tablegen.codes.results import Demand, Flexure, Ratio
from tablegen.mechanics.bending import OTHER_AXIS
from tablegen.mechanics.buckling import Lengths
from tablegen.mechanics.frame import Frame
from tablegen.mechanics.working import Values, note, unrecorded

ChordChecks = Callable[[Demand], list[Ratio]]


def chord_limit(frame: Frame, checks: ChordChecks, lengths: Lengths, most: Values) -> Values:
    """Up to `most`, for each length of a grid.

    The bow of 6.4.1 loads one chord more than the other, and that chord can buckle out of the
    plane of the ties before the member does. No one mode of buckling allows for both.
    """
    from scipy.optimize import brentq  # slow to import, and seldom needed

    def limit(x: float, y: float, z: float, ceiling: float) -> float:
        def reserve(force: float) -> float:
            ratios = checks(_strut(frame, force, Lengths(x, y, z)))
            return 1 / max((ratio.value for ratio in ratios), default=1.0) - 1

        if reserve(ceiling) >= 0:
            return ceiling
        return float(brentq(reserve, 1e-6 * ceiling, ceiling, rtol=1e-12)) * (1 - 1e-10)

    with unrecorded():
        found: Values = np.vectorize(limit, otypes=[float])(lengths.x, lengths.y, lengths.z, most)
    return note("6.4.1", "N", found, "N", "Greatest compression that the chords allow")


def _strut(frame: Frame, force: float, lengths: Lengths) -> Demand:
    major, minor = frame.major_axis, OTHER_AXIS[frame.major_axis]
    return Demand(
        axial_n=force,
        major=Flexure(frame.senses(major)[0], 0.0),
        minor=Flexure(frame.senses(minor)[0], 0.0),
        shear_n={"x": 0.0, "y": 0.0},
        lengths=lengths,
        lateral_length_mm=float(lengths.about(minor)),
        net_area_mm2=frame.properties.area_mm2,
    )
