"""Plate elements: the flat strips whose local buckling the codes limit."""

import math
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property

Point = tuple[float, float]


class Product(StrEnum):
    """The form in which steel left the mill, which decides its row in a grade table."""

    SECTION = "section"
    PLATE = "plate"
    HOLLOW = "hollow"
    BAR = "bar"  # a solid round or square; a flat counts as a section


class Role(StrEnum):
    """What a plate is to its section, however the section is turned."""

    FLANGE = "flange"
    WEB = "web"  # a tee's stem too
    LEG = "leg"
    OTHER = "other"


class Holder(StrEnum):
    """What holds the edge of a plate."""

    WALL = "wall"
    STIFFENER = "stiffener"  # which rides on the plate, between the walls that hold it
    WELD_LINE = "weld line"  # at the edge of a contact with a plate that it is laid on


@dataclass(frozen=True, slots=True)
class Stock:
    """A piece of steel as a grade table sees it."""

    product: Product
    thickness_mm: float
    grade: str | None = None  # None: the member's grade


@dataclass(frozen=True, slots=True)
class Edge:
    """A held edge. Codes measure width to different points, so it records them all.

    Both distances start at the face of the supporting plate. `root_mm` runs into the plate, to the
    toe of the fillet, weld or corner radius. `reach_mm` runs the other way, to where the nominal
    dimension ends: the far face of the support, or its middle if the plate carries on past it.
    """

    root_mm: float = 0.0
    reach_mm: float = 0.0
    # The root radius, where it is known: on a sloping flange it is longer than `root_mm`.
    radius_mm: float = field(default=0.0, compare=False)
    holder: Holder = Holder.WALL
    is_vouched_for: bool = False  # whether the user has designed what holds it


@dataclass(frozen=True, slots=True)
class Step:
    """A thicker stretch of a plate, between two fractions of its clear width from `start`."""

    begin: float
    end: float
    extra_mm: float


@dataclass(frozen=True)
class Plate:
    """The clear width of a plate, from `start` to `end` along its mid-thickness, as drawn.

    `start` is always held. An outstand has no `end_edge`: its `end` is the free tip.
    """

    name: str
    role: Role
    start: Point
    end: Point
    thickness_mm: float
    stock: Stock
    start_edge: Edge
    end_edge: Edge | None = None
    steps: tuple[Step, ...] = ()  # where it is thicker than `thickness_mm`
    radius_mm: float = 0.0  # of the curved wall that it is a facet of
    is_conjectured: bool = False  # a cover plate that an outline may hide in a thicker wall

    @property
    def mean_thickness_mm(self) -> float:
        """That at which a buckled width is taken out."""
        return self.thickness_between(0.0, 1.0)

    def thickness_between(self, begin: float, end: float) -> float:
        """The mean between two fractions of the clear width."""
        extra = sum(
            step.extra_mm * max(min(step.end, end) - max(step.begin, begin), 0.0)
            for step in self.steps
        )
        return self.thickness_mm + (extra / (end - begin) if extra else 0.0)

    @property
    def is_outstand(self) -> bool:
        return self.end_edge is None

    @cached_property
    def edges(self) -> tuple[Edge, ...]:
        return (self.start_edge,) if self.end_edge is None else (self.start_edge, self.end_edge)

    @property
    def held_ends(self) -> tuple[tuple[Point, Edge], ...]:
        return tuple(zip((self.start, self.end), self.edges, strict=False))

    @property
    def middle(self) -> Point:
        return (self.start[0] + self.end[0]) / 2, (self.start[1] + self.end[1]) / 2

    @cached_property
    def direction(self) -> complex:
        return (complex(*self.end) - complex(*self.start)) / self.clear_width_mm

    def local(self, point: Point) -> complex:
        """The distance along the plate from `start`, plus i times that to the left of it."""
        return (complex(*point) - complex(*self.start)) / self.direction

    def sine_to(self, other: "Plate") -> float:
        return abs((other.direction / self.direction).imag)

    @cached_property
    def clear_width_mm(self) -> float:
        """Between the faces of the supports: d − 2tf for a web, (b − tw)/2 for an I's flange."""
        return math.dist(self.start, self.end)

    @cached_property
    def flat_width_mm(self) -> float:
        """Between the toes of fillets, welds or corner radii."""
        return max(self.clear_width_mm - sum(edge.root_mm for edge in self.edges), 0.0)

    @cached_property
    def overall_width_mm(self) -> float:
        """The nominal dimension: d for a web or stem, b/2 for an I's flange, b for a channel's."""
        return self.clear_width_mm + sum(edge.reach_mm for edge in self.edges)


@dataclass(frozen=True, slots=True)
class TubeWall:
    """The wall of a round or elliptical hollow section, which has no edges."""

    diameter_mm: float  # outside; of an ellipse, the greater
    thickness_mm: float
    stock: Stock
    name: str = "wall"
    minor_mm: float | None = None  # the lesser diameter of an ellipse; None if the tube is round
