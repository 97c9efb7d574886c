"""A member's elastic buckling when its section is free to distort, by finite strips.

Two curves are found, each as the least over all half-waves that the member has room for. One moves
only the section's junctions: it is distortion proper, and enters the codes' strength curves. The
other admits every mode, and is a ceiling that no capacity may pass.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache, partial

import numpy as np

from tablegen.geometry.shape import Fabrication, Kind
from tablegen.mechanics import sectional
from tablegen.mechanics.bending import OTHER_AXIS, SIDES, Bending
from tablegen.mechanics.buckling import Lengths, buckling_moment, euler_stress, torsional_stress
from tablegen.mechanics.frame import FRAMES_KEPT, Frame
from tablegen.mechanics.plate_buckling import E
from tablegen.mechanics.strip_model import SHEAR_RATIO
from tablegen.mechanics.working import Array, Values, clause, unrecorded

# The codes' curves were fitted to tests of ordinary sections, which distort too. Only a greater
# loss than those sections have is fed into them.
_ORDINARY_SHARE = 0.9
# Within these, a rolled I or channel keeps that share wherever it buckles below its yield moment.
_ROLLED_FLANGE_OVER_WEB = 2.5
_ROLLED_WEB_SLENDERNESS = 70
_WAVES = 1.15 ** np.arange(19)  # times the shortest
_UNDISTORTED_WAVE = 60
_MODEL_ERROR = (0.85, 1.1)  # of thin walls against the mesh, mostly from the fillets' part in J


@dataclass(frozen=True, eq=False)
class _Curves:
    """Forces or moments, none of which rises with length."""

    lengths: Array
    distorting: Array
    ceiling: Array


def member_ratio(frame: Frame, bending: Bending | None, length: Values) -> Values:
    """What multiplies the rigid section's elastic load, for use in a strength curve. At most 1."""
    if (curves := _curves(frame, bending)) is None:
        return 1.0
    rigid = partial(_rigid, frame, bending)
    return _over_rigid(rigid, curves.lengths, curves.distorting / _ORDINARY_SHARE, length)


def elastic_ceiling(frame: Frame, bending: Bending | None, length: Values) -> Values:
    """The elastic load in any mode, over that of the rigid section. At most 1."""
    if (curves := _curves(frame, bending)) is None:
        return 1.0
    return _over_rigid(partial(_rigid, frame, bending), curves.lengths, curves.ceiling, length)


def twisting_stress(
    frame: Frame, lengths: Lengths, e: float, g: float, iw: float | None = None
) -> Values:
    """The least elastic stress of a strut that twists or distorts, for use in a column curve."""
    return with_distortion(frame, torsional_stress(frame, lengths, e, g, iw), lengths, e, g)


def with_distortion(frame: Frame, stress: Values, lengths: Lengths, e: float, g: float) -> Values:
    """Whatever holds a strut against twisting is taken to hold its shape too."""
    kept = member_ratio(frame, None, lengths.z)
    in_twist = _twisting_ratio(frame, lengths.z, e, g)
    if np.all(kept >= 1) and np.all(in_twist >= 1):
        return stress
    fe = _least_rigid_stress(frame, lengths.z, e, g)
    if np.any(in_twist < 1):
        stress = _web_bends(stress, in_twist, fe)
    return _distorted(stress, fe, kept)


def _twisting_ratio(frame: Frame, length: Values, e: float, g: float) -> Values:
    """As `member_ratio`, for the pure twist of a strut that is braced against flexure.

    The strips show only the least mode, which is flexure. But a symmetric beam's Mcr is as the root
    of its twisting load, so the beam's loss gives the strut's.
    """
    if frame.coupled_axes or keeps_its_shape(frame):
        return 1.0
    bending = frame.bending(SIDES[frame.major_axis][0])
    curves = _curves(frame, bending)
    assert curves

    def rigid(each: Values) -> Values:
        with unrecorded():
            return torsional_stress(frame, Lengths(each, each, each), e, g)

    waves = curves.lengths
    as_beam = np.minimum(curves.distorting / _rigid(frame, bending, waves), 1.0)
    least = np.minimum.accumulate(as_beam**2 / _ORDINARY_SHARE**2 * rigid(waves))
    return _over_rigid(rigid, waves, least, length)


def rigid_twisting_load(frame: Frame, lengths: Lengths, e: float, g: float) -> Values:
    """In N, with the section keeping its shape."""
    with unrecorded():
        return frame.properties.area_mm2 * torsional_stress(frame, lengths, e, g)


def strut_ceiling(frame: Frame, lengths: Lengths, e: float, g: float) -> tuple[Values, Values]:
    """The elastic load in N of the rigid section as it twists, and that of any mode at all."""
    area, twisting = frame.properties.area_mm2, rigid_twisting_load(frame, lengths, e, g)
    if keeps_its_shape(frame):
        return twisting, twisting
    # Unless it distorts of itself, the loss is in flexure, and closer bracing against that helps.
    is_distorting = member_ratio(frame, None, lengths.z) < 1
    unbraced, braced = (_least_rigid_stress(frame, each, e, g) for each in (lengths.z, lengths))
    rigid = area * np.where(is_distorting, unbraced, braced)
    return twisting, elastic_ceiling(frame, None, lengths.z) * rigid


@clause("finite strips", "fe", "MPa")
def _distorted(twisting: Values, fe: Values, share: Values) -> Values:
    """Buckling stress of the section as it distorts; `fe` is the least with its shape kept."""
    return np.where(share < 1, np.minimum(twisting, share * fe), twisting)


@clause("finite strips", "fe", "MPa")
def _web_bends(twisting: Values, share: Values, fe: Values) -> Values:
    """Twisting stress as the web bends, which is no lower than fe, the stress of flexure."""
    return np.maximum(share * twisting, np.minimum(twisting, fe))


@lru_cache(maxsize=FRAMES_KEPT)
def keeps_its_shape(frame: Frame) -> bool:
    """True of rolled shapes and tubes. Ties hold the shape of their components."""
    shape = frame.shape
    if shape.ties and not shape.walls:
        return True
    if not frame.is_plain:
        return not frame.has_walls
    if shape.kind in (Kind.TEE, Kind.ANGLE, Kind.TUBE, Kind.BAR):
        return True
    if shape.kind is Kind.BOX or shape.fabrication is not Fabrication.HOT_ROLLED:
        return shape.kind is Kind.BOX and shape.fabrication is not Fabrication.WELDED
    (web,) = frame.webs(OTHER_AXIS[frame.flange_axis])
    thickest = max(flange.thickness_mm for flange in web.flanges)
    return (
        thickest <= _ROLLED_FLANGE_OVER_WEB * web.thickness_mm
        and web.clear_width_mm <= _ROLLED_WEB_SLENDERNESS * web.thickness_mm
    )


@lru_cache(maxsize=FRAMES_KEPT)
def _curves(frame: Frame, bending: Bending | None) -> _Curves | None:
    if keeps_its_shape(frame):
        return None
    walls = frame.walls
    shortest = sectional.LONGEST_SECTIONAL_WAVE * walls.size_mm
    lengths = shortest * np.append(_WAVES, _UNDISTORTED_WAVE)
    moving, any_mode = sectional.member_stresses(walls, frame.junctions, bending, lengths)
    distorting, ceiling = moving * walls.action(bending), any_mode * walls.action(bending)
    error = np.clip(ceiling[-1] / _rigid(frame, bending, lengths[-1]), *_MODEL_ERROR)
    least = [np.minimum.accumulate(curve[:-1]) for curve in (distorting / error, ceiling)]
    return _Curves(lengths[:-1], *(np.minimum(curve, np.finfo(float).max / 10) for curve in least))


def _over_rigid(
    rigid: Callable[[Values], Values], lengths: Array, loads: Array, length: Values
) -> Values:
    """Beyond the lengths that were solved, the ratio stays as it is at the nearest."""
    within = np.clip(length, lengths[0], lengths[-1])
    load: Values = np.exp(np.interp(np.log(within), np.log(lengths), np.log(loads)))
    return np.minimum(load / rigid(within), 1.0)


def _rigid(frame: Frame, bending: Bending | None, length: Values) -> Values:
    p, g = frame.properties, SHEAR_RATIO * E
    if bending is None:
        return p.area_mm2 * _least_rigid_stress(frame, length, E, g)
    return buckling_moment(E, g, bending.lateral_i_mm4, p.j_mm4, p.iw_mm6, bending.beta_mm, length)


def _least_rigid_stress(frame: Frame, length: Values | Lengths, e: float, g: float) -> Values:
    lengths = length if isinstance(length, Lengths) else Lengths(length, length, length)
    x, y = (euler_stress(e, lengths.about(axis) / r) for axis, r in frame.radius_mm.items())
    with unrecorded():
        return np.minimum(np.minimum(x, y), torsional_stress(frame, lengths, e, g))
