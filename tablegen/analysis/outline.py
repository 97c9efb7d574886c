"""An outline made fit to analyse: checked, cleaned, and moved to its centroid."""

from dataclasses import dataclass

import numpy as np
import shapely
from shapely import MultiPolygon, Polygon

from tablegen.analysis.arrays import Flags, Indices, Points, Reals, as_coordinates
from tablegen.errors import GeometryError
from tablegen.geometry.regions import mean_thickness, points_of
from tablegen.geometry.validity import require_in_range, require_sound

NEGLIGIBLE = 1e-7  # of the mean wall thickness: a vertex this near to a side adds nothing to it

Piece = list[Points]  # the outer ring, then the holes; a ring does not repeat its first point


@dataclass(frozen=True, slots=True)
class Outline:
    """Sides from `points` to `points[following]`, steel on their left, in mm from the centroid."""

    points: Points
    following: Indices
    ring_sizes: tuple[int, ...]
    centroid: complex  # in the drawing's coordinates
    area: float
    perimeter: float  # outside only
    thickness: float  # twice the area over the length of all sides
    reach: float  # to the farthest point
    tolerance: float
    piece_sizes: tuple[int, ...]  # in rings

    @property
    def ends(self) -> Points:
        return self.points[self.following]

    @property
    def pieces(self) -> int:
        return len(self.piece_sizes)

    @property
    def holes(self) -> int:
        return len(self.ring_sizes) - self.pieces

    @property
    def rings(self) -> list[Points]:
        return np.split(self.points, np.cumsum(self.ring_sizes)[:-1])

    def polygons(self, factor: complex = 1) -> list[Polygon]:
        """The pieces, turned and scaled about the centroid by `factor`."""
        rings = iter(self.rings)
        return [_polygon([next(rings) * factor for _ in range(size)]) for size in self.piece_sizes]


def prepare(geometry: Polygon | MultiPolygon) -> Outline:
    """Raises `GeometryError` for anything that is not the outline of some steel."""
    drawn = _pieces(require_in_range(geometry))
    thickness = mean_thickness(geometry)
    round_off = 4 * float(np.spacing(np.abs(drawn[0][0]).max()))
    tolerance = NEGLIGIBLE * thickness + round_off
    pieces = [[_without_idle_points(ring, tolerance) for ring in piece] for piece in drawn]
    if any(len(ring) < 3 for piece in pieces for ring in piece):
        raise GeometryError("the outline, or a hole in it, is a line that encloses no area")
    if sum(map(len, _rings(pieces))) < sum(map(len, _rings(drawn))):
        geometry = MultiPolygon([_polygon(piece) for piece in pieces])
    require_sound(geometry)
    if round_off > 1e-5 * thickness:
        raise GeometryError("the outline is too far from the origin for its size: move it nearer")
    return _centred(pieces, thickness, tolerance)


def one_piece(geometry: Polygon | MultiPolygon) -> Outline:
    """As `prepare`, for steel that must be continuous."""
    outline = prepare(geometry)
    if outline.pieces > 1:
        raise GeometryError(
            f"the outline is in {outline.pieces} separate pieces: "
            "join them, or say how they are tied"
        )
    if (at := _pinch(outline)) is not None:
        raise GeometryError(
            f"a wall has no thickness at ({at.real:g}, {at.imag:g}), where a hole touches the "
            "outside or another hole: close the cell or open it"
        )
    return outline


def _pinch(outline: Outline) -> complex | None:
    """Where, in the drawing, a hole touches the outside or another hole at a single point."""
    if not outline.holes:
        return None
    rings = [shapely.LinearRing(as_coordinates(ring)) for ring in outline.rings]
    near = shapely.STRtree(rings[:-1]).query(rings[1:], "dwithin", outline.tolerance)
    for first, second in zip(near[1], near[0] + 1, strict=True):
        if first < second:
            x, y = shapely.shortest_line(rings[first], rings[second]).coords[0]
            return complex(x, y) + outline.centroid
    return None


def _pieces(geometry: Polygon | MultiPolygon) -> list[Piece]:
    if isinstance(geometry, Polygon) and not shapely.get_num_interior_rings(geometry):
        return [[points_of(geometry)[:-1]]]
    polygons = [geometry] if isinstance(geometry, Polygon) else geometry.geoms
    return [
        [points_of(ring)[:-1] for ring in shapely.get_rings(polygon)]
        for polygon in polygons
        if not polygon.is_empty
    ]


def _rings(pieces: list[Piece]) -> list[Points]:
    return [ring for piece in pieces for ring in piece]


def _polygon(piece: Piece) -> Polygon:
    return Polygon(as_coordinates(piece[0]), [as_coordinates(hole) for hole in piece[1:]])


def _without_idle_points(ring: Points, tolerance: float) -> Points:
    """Drops repeated points and those along a straight side."""
    while len(ring) >= 3 and (idle := _idle(ring, tolerance)).any():
        # Never two neighbours at once: each may be idle only because the other is there.
        alternate = np.arange(len(ring)) % 2 == 1
        drop = idle & alternate if (idle & alternate).any() else idle
        drop[0] &= not drop[-1]
        ring = ring[~drop]
    return ring


def _idle(ring: Points, tolerance: float) -> Flags:
    wrapped = np.concatenate((ring[-1:], ring, ring[:1]))
    offset, chord = ring - wrapped[:-2], wrapped[2:] - wrapped[:-2]
    along = (offset * chord.conj()).real / np.maximum(np.abs(chord), tolerance) ** 2
    distance: Reals = np.abs(offset - np.minimum(np.maximum(along, 0), 1) * chord)
    return distance <= tolerance


def _centred(pieces: list[Piece], thickness: float, tolerance: float) -> Outline:
    origin = complex(pieces[0][0][0])  # near the steel, so that a far-off drawing keeps its digits
    rings = [
        _wound(ring - origin, anticlockwise=i == 0)
        for piece in pieces
        for i, ring in enumerate(piece)
    ]
    sizes = np.array([len(ring) for ring in rings])
    points = np.concatenate(rings)
    following = np.arange(1, len(points) + 1)
    following[sizes.cumsum() - 1] -= sizes
    ends = points[following]
    cross = (points.conj() * ends).imag
    area = float(cross.sum()) / 2
    offset = complex((points + ends) @ cross) / (6 * area)
    points = points - offset
    reach = float(np.abs(points).max())
    x, y = (
        0.0 if abs(value) < 1e-12 * reach else value
        for value in ((origin + offset).real, (origin + offset).imag)
    )
    outer = np.array([i == 0 for piece in pieces for i in range(len(piece))]).repeat(sizes)
    return Outline(
        points=points,
        following=following,
        ring_sizes=tuple(sizes.tolist()),
        centroid=complex(x, y),
        area=area,
        perimeter=float(np.abs(points[following] - points) @ outer),
        thickness=thickness,
        reach=reach,
        tolerance=tolerance,
        piece_sizes=tuple(map(len, pieces)),
    )


def _wound(ring: Points, *, anticlockwise: bool) -> Points:
    local = ring - ring[0]
    return ring if (np.vdot(local[:-1], local[1:]).imag > 0) == anticlockwise else ring[::-1]
