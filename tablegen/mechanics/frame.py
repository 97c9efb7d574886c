"""A section as the codes see it: about its principal axes, from its centroid."""

import math
from functools import cached_property, lru_cache

import numpy as np

from tablegen.analysis.section import CUSTOM_CATALOGUE, Section
from tablegen.errors import NotCoveredError
from tablegen.geometry.model.graph import Indices
from tablegen.geometry.plates import Plate, Point, Role
from tablegen.geometry.recovery.walls import UnclearPlatesError
from tablegen.geometry.regions import polygons_in
from tablegen.geometry.shape import Fabrication, Kind
from tablegen.mechanics.bending import OTHER_AXIS, SIDES, Axis, Bending, Side, Strip
from tablegen.mechanics.riders import Ridden, ridden
from tablegen.mechanics.shear_flow import misplaced_shear_centre
from tablegen.mechanics.walls import Walls
from tablegen.mechanics.webs import Run, Web, runs_of, web_of
from tablegen.mechanics.working import remembered

# Results in a cache by frame: enough for a build's batch, with each direction and component.
FRAMES_KEPT = 256

_ONE_WEB = (Kind.I_SECTION, Kind.CHANNEL, Kind.TEE)
_PLAIN_PLATES = {
    Kind.I_SECTION: (5,),
    Kind.CHANNEL: (3,),
    Kind.TEE: (3,),
    Kind.ANGLE: (2,),
    Kind.BOX: (4, 8),
    Kind.TUBE: (0,),
    Kind.BAR: (0,),
}
# Depth over flange width, up to which the flanges hold a web. Rolled webs are the stockier.
_ROLLED_DEPTH, _WELDED_DEPTH = 12, 6
_DRAWING_ACCURACY = 5e-3  # of the polar radius
_PACKING = 3  # thicknesses
_UPRIGHT_FIRST: tuple[Axis, Axis] = ("y", "x")
_ALONG = math.cos(math.radians(2))
_STEEP = math.cos(math.radians(45.5))
_MOST_OF_THE_DEPTH = 0.55  # clear of a half, which is each wall's share in two stacked beams


class Frame:
    """Here x and y are the principal axes, which `Properties` calls u and v."""

    def __init__(self, section: Section) -> None:
        p = section.properties
        self.section = section
        self.shape = section.shape
        self.properties = p
        self.i_mm4: dict[Axis, float] = {"x": p.iuu_mm4, "y": p.ivv_mm4}
        self.radius_mm: dict[Axis, float] = {"x": p.ru_mm, "y": p.rv_mm}
        # Along each axis, from the centroid to the shear centre.
        self.shear_offset_mm: dict[Axis, float] = {
            "x": p.shear_offset_u_mm,
            "y": p.shear_offset_v_mm,
        }
        self.polar_radius_mm = math.hypot(p.ru_mm, p.rv_mm, *self.shear_offset_mm.values())
        angle = math.radians(p.principal_angle_deg)
        self._cos, self._sin = math.cos(angle), math.sin(angle)
        self._bending: dict[Side, Bending] = {}
        self._senses: dict[Axis, tuple[Bending, ...]] = {}
        self._webs: dict[Axis, tuple[Web, ...]] = {}

    def locate(self, point: Point) -> dict[Axis, float]:
        """The principal coordinates of a point of the drawing."""
        x, y = point[0] - self.properties.centroid_x_mm, point[1] - self.properties.centroid_y_mm
        return {"x": x * self._cos + y * self._sin, "y": y * self._cos - x * self._sin}

    def alignment(self, plate: Plate, direction: Axis) -> float:
        """The cosine of the angle between a plate and a principal direction."""
        run = self.locate(plate.end)[direction] - self.locate(plate.start)[direction]
        return abs(run) / plate.clear_width_mm

    @remembered
    def plates_along(self, direction: Axis) -> tuple[Plate, ...]:
        """The plates within 2° of a direction."""
        return tuple(p for p in self.shape.plates if self.is_along(p, direction))

    @cached_property
    def is_plain(self) -> bool:
        """Whether it is a shape that the standards describe, with nothing added or thinned."""
        shape = self.shape
        is_even = not any(plate.steps or plate.radius_mm for plate in shape.plates)
        has_bars = any(wall.is_block for wall in shape.walls)
        return is_even and not has_bars and len(shape.plates) in _PLAIN_PLATES.get(shape.kind, ())

    @property
    def is_listed(self) -> bool:
        """Whether it is a plain shape from a catalogue, for which handbooks print values."""
        return self.is_plain and self.section.catalogue != CUSTOM_CATALOGUE

    @cached_property
    def has_firm_edges(self) -> bool:
        """Whether every plate is just what the codes' plate rules suppose, with no analysis."""
        if self.shape.has_declared_plates:
            return True
        if self.shape.ties and not self.shape.walls:
            return all(frame_of(part).has_firm_edges for part in self.section.components)
        if not self.is_plain or self.shape.kind not in (Kind.I_SECTION, Kind.CHANNEL):
            return self.is_plain
        (web,) = self.webs(OTHER_AXIS[self.flange_axis])
        is_rolled = self.shape.fabrication is Fabrication.HOT_ROLLED
        narrowest = web.overall_width_mm / (_ROLLED_DEPTH if is_rolled else _WELDED_DEPTH)
        return all(flange.width_mm >= narrowest for flange in web.flanges)

    @cached_property
    def walls(self) -> Walls:
        """Raises `NotCoveredError` if the wall model is not true to the section."""
        if isinstance(found := self._walls, str):
            raise NotCoveredError(
                f"{self.section.designation} cannot be modelled as thin walls: {found}. Build it "
                "from plates and sections, or declare each [[element]] in a section file"
            )
        return found

    @property
    def has_walls(self) -> bool:
        """False for a solid bar, and for declared plates that make no true model."""
        if not (self.shape.plates or self.shape.wall):
            return False
        return not self.shape.has_declared_plates or isinstance(self._walls, Walls)

    @cached_property
    def _walls(self) -> Walls | str:
        try:
            walls = Walls(self.section)
        except UnclearPlatesError as error:
            return str(error)
        return walls.misfit() or misplaced_shear_centre(walls) or walls

    @cached_property
    def ridden(self) -> tuple[Ridden, ...]:
        """The plates that carry stiffeners, doublers or rails between their supports."""
        return tuple(filter(None, (ridden(self.walls, run) for run in self.runs)))

    @cached_property
    def junctions(self) -> Indices:
        """The wall model's junctions that give the section its shape: not those of riders."""
        riding = [node for each in self.ridden for node in (*each.feet, *each.riding)]
        joints = set(self.walls.joints[np.array(riding, dtype=np.intp)].tolist())
        nodes = [node for joint, node in self.walls.junctions.items() if joint not in joints]
        return np.array(nodes, dtype=np.intp)

    @cached_property
    def runs(self) -> tuple[Run, ...]:
        """The plates from support to support, undivided by stiffeners."""
        return runs_of(self.shape.plates)

    def webs(self, direction: Axis) -> tuple[Web, ...]:
        """The webs for a force along a direction, from left to right or from bottom to top.

        A web is held by a flange at each end, or is the stem of a tee. It lies within 45° of the
        force, and spans most of the section's depth, so that webs act side by side and never in
        series. A doubler is no web, since it does not reach the flanges.
        """
        if direction not in self._webs:
            runs = [run for run in self.runs if self._is_web(run, direction)]
            runs.sort(key=lambda run: self.locate(run.middle)[OTHER_AXIS[direction]])
            self._webs[direction] = tuple(
                web_of(self._rising(run, direction), self.shape.plates) for run in runs
            )
        return self._webs[direction]

    @cached_property
    def web_direction(self) -> Axis:
        """The direction of the loads that the section is made for. y, if it has webs both ways."""
        return next((d for d in _UPRIGHT_FIRST if self.webs(d)), OTHER_AXIS[self.flange_axis])

    def is_along(self, plate: Plate, direction: Axis) -> bool:
        """Whether a plate is within 2° of a direction."""
        return self.alignment(plate, direction) > _ALONG

    def _is_web(self, run: Run, direction: Axis) -> bool:
        if self.shape.kind in _ONE_WEB and sum(each.role is Role.WEB for each in self.runs) == 1:
            return run.role is Role.WEB and direction != self.flange_axis
        alignment = self.alignment(run, direction)
        if run.is_outstand or run.is_laid_on or alignment < _STEEP:
            return False
        depth = self.senses(OTHER_AXIS[direction])[0].depth_mm
        return run.overall_width_mm * alignment > _MOST_OF_THE_DEPTH * depth

    def _rising(self, run: Run, direction: Axis) -> Run:
        falls = self.locate(run.end)[direction] < self.locate(run.start)[direction]
        return run.reversed() if falls and not run.is_outstand else run

    @cached_property
    def major_axis(self) -> Axis:
        return "y" if self.bending("right").is_major else "x"

    @cached_property
    def flange_axis(self) -> Axis:
        """The axis across the web of an I, channel or tee: x as catalogues draw them."""
        webs = [plate for plate in self.shape.plates if plate.role is Role.WEB]
        if self.shape.kind not in _ONE_WEB or not webs:
            return self.major_axis
        web = max(webs, key=lambda plate: plate.clear_width_mm)
        return "x" if self.alignment(web, "y") > self.alignment(web, "x") else "y"

    def bending(self, compressed: Side) -> Bending:
        if compressed not in self._bending:
            self._bending[compressed] = self._bend(compressed)
        return self._bending[compressed]

    def senses(self, axis: Axis) -> tuple[Bending, ...]:
        """Both directions of bending about an axis, or one if they are alike."""
        if axis not in self._senses:
            first, second = (self.bending(side) for side in SIDES[axis])
            self._senses[axis] = (first,) if _alike(first, second) else (first, second)
        return self._senses[axis]

    def bends_alike_both_ways(self, axis: Axis) -> bool:
        return len(self.senses(axis)) == 1

    @cached_property
    def coupled_axes(self) -> tuple[Axis, ...]:
        """The axes whose flexural buckling is coupled to twist: those the shear centre lies along.

        An offset under 0.1 % of the polar radius changes a buckling load by less than that.
        """
        least = 1e-3 * self.polar_radius_mm
        return tuple(axis for axis, offset in self.shear_offset_mm.items() if abs(offset) > least)

    @cached_property
    def mirror_axes(self) -> tuple[Axis, ...]:
        """The axes in which every plate has a mirror image, within the accuracy of a drawing."""
        middles = [
            complex(at["x"], at["y"]) for at in (self.locate(p.middle) for p in self.shape.plates)
        ]
        tolerance = _DRAWING_ACCURACY * self.polar_radius_mm

        def mirrors(sign: int) -> bool:
            images = (sign * middle.conjugate() for middle in middles)
            return all(any(abs(image - at) <= tolerance for at in middles) for image in images)

        return tuple(axis for axis, sign in zip(SIDES, (1, -1), strict=True) if mirrors(sign))

    @cached_property
    def is_doubly_symmetric(self) -> bool:
        """Or symmetric about a point, as a Z is, for which `kind` is `OTHER`."""
        return not self.coupled_axes and all(self.bends_alike_both_ways(axis) for axis in SIDES)

    @cached_property
    def component_slenderness(self) -> float:
        """The tie spacing over the least radius of gyration of a component; 0 for one piece."""
        if self.shape.ties is None:
            return 0.0
        parts = (component.properties for component in self.section.components)
        return self.shape.ties.spacing_mm / min(min(p.ru_mm, p.rv_mm) for p in parts)

    @cached_property
    def component_centroids(self) -> list[dict[Axis, float]]:
        parts = [component.properties for component in self.section.components]
        return [self.locate((p.centroid_x_mm, p.centroid_y_mm)) for p in parts]

    @cached_property
    def is_closely_tied(self) -> bool:
        """Whether its components are no farther apart than packing would put them."""
        packing = _PACKING * max(piece.thickness_mm for piece in self.shape.stock)
        return len(polygons_in(self.shape.outline.buffer(packing / 2))) == 1

    @cached_property
    def tied_axes(self) -> tuple[Axis, ...]:
        """The axes that some component's centroid lies off: bending about them shears the ties."""
        centroids = self.component_centroids
        return tuple(
            axis
            for axis in SIDES
            if any(abs(c[OTHER_AXIS[axis]]) > 1e-3 * self.radius_mm[axis] for c in centroids)
        )

    def _bend(self, compressed: Side) -> Bending:
        p = self.properties
        axis: Axis = "x" if compressed in SIDES["x"] else "y"
        sign = 1 if compressed == SIDES[axis][0] else -1
        if axis == "x":
            moduli = (p.elastic_modulus_u_top_mm3, p.elastic_modulus_u_bottom_mm3)
            plastic, offset, beta = p.plastic_modulus_u_mm3, p.plastic_offset_v_mm, p.beta_x_mm
        else:
            moduli = (p.elastic_modulus_v_right_mm3, p.elastic_modulus_v_left_mm3)
            plastic, offset, beta = p.plastic_modulus_v_mm3, p.plastic_offset_u_mm, p.beta_y_mm
        across = OTHER_AXIS[axis]
        strips = tuple(
            Strip(
                plate,
                sign * self.locate(plate.start)[across],
                sign * self.locate(plate.end)[across],
                sign * offset,
            )
            for plate in self.shape.plates
        )
        near, far = moduli[::sign]
        i, lateral_i = self.i_mm4[axis], self.i_mm4[across]
        return Bending(
            axis, compressed, p.area_mm2, i, lateral_i, near, far, plastic, sign * beta, strips
        )


@lru_cache(maxsize=FRAMES_KEPT)
def frame_of(section: Section) -> Frame:
    """Shared by every code and grade of a section."""
    return Frame(section)


def _alike(first: Bending, second: Bending) -> bool:
    tolerance = 1e-5 * first.depth_mm
    if abs(first.compressed_fibre_mm - first.tension_fibre_mm) > tolerance:
        return False
    # The monosymmetry constant carries the error of the finite elements.
    if abs(first.beta_mm) > 100 * tolerance:
        return False
    unmatched = list(second.strips)
    for strip in first.strips:
        twin = next((other for other in unmatched if _twins(strip, other, tolerance)), None)
        if twin is None:
            return False
        unmatched.remove(twin)
    return True


def _twins(a: Strip, b: Strip, tolerance: float) -> bool:
    if (a.plate.is_outstand, a.plate.stock.grade) != (b.plate.is_outstand, b.plate.stock.grade):
        return False
    return all(abs(p - q) <= tolerance for p, q in zip(_measures(a), _measures(b), strict=True))


def _measures(strip: Strip) -> tuple[float, ...]:
    plate = strip.plate
    heights = (strip.start_mm, strip.end_mm)
    return (
        *(heights if plate.is_outstand else sorted(heights)),
        plate.thickness_mm,
        plate.stock.thickness_mm,
        plate.clear_width_mm,
        plate.flat_width_mm,
    )
