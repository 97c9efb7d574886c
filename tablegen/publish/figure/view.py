"""A section brought to the scale at which all its views are drawn."""

import cmath
import math
from collections.abc import Sequence
from typing import TypeVar

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from tablegen.analysis.arrays import Reals, as_points
from tablegen.analysis.section import Section
from tablegen.geometry.plates import Point
from tablegen.geometry.regions import Points, grown, points_of, polygon_through, xy
from tablegen.publish.figure.lettering import Text
from tablegen.publish.figure.panel import Panel, cuts, spot_along
from tablegen.publish.figure.styles import Style
from tablegen.rounding import significant
from tablegen.unit_systems import SI, Units

_Shape = TypeVar("_Shape", bound=BaseGeometry)

_WIDTH, _HEIGHT = 200.0, 270.0
_FLAT_WIDTH, _FLAT_HEIGHT = 340.0, 110.0  # a shallow section may spread wider
_OVERRUN = 7.0  # of an axis past the steel


class View:
    """The centroid is at the origin of the paper.

    `scale` is relative to that of a page of its own. Lettering keeps its size. `axes` are the
    names of the horizontal and vertical axes, then of the principal axes if they are inclined.
    """

    def __init__(
        self, section: Section, scale: float = 1.0, units: Units = SI, axes: Sequence[str] = "xyuv"
    ) -> None:
        self.units, self.axes = units, axes
        self.section, self.shape = section, section.shape
        self.properties = p = section.properties
        self._origin = complex(p.centroid_x_mm, p.centroid_y_mm)
        drawn = np.append(
            points_of(self.shape.outline), complex(p.shear_centre_x_mm, p.shear_centre_y_mm)
        )
        width, height = float(np.ptp(drawn.real)), float(np.ptp(drawn.imag))
        self.scale = scale * max(
            min(_WIDTH / width, _HEIGHT / height), min(_FLAT_WIDTH / width, _FLAT_HEIGHT / height)
        )
        self.outline = self.region(self.shape.outline)
        self.points = points_of(self.outline)
        self.shear_centre = self.place((p.shear_centre_x_mm, p.shear_centre_y_mm))
        self.principal = cmath.rect(1, math.radians(p.principal_angle_deg))
        self.square = self._square_direction()
        level = np.append(self.points, self.shear_centre) / self.square
        bounds = shapely.box(level.real.min(), level.imag.min(), level.real.max(), level.imag.max())
        self._surround = polygon_through(points_of(grown(bounds, _OVERRUN)) * self.square)

    def place(self, point: Point) -> complex:
        return (complex(*point) - self._origin) * self.scale

    def places(self, coordinates: Reals) -> Points:
        return np.asarray((as_points(coordinates) - self._origin) * self.scale)

    def region(self, shape: _Shape) -> _Shape:
        return shapely.transform(shape, lambda points: (points - xy(self._origin)) * self.scale)

    def axis(self, panel: Panel, through: complex, way: complex, style: Style) -> complex:
        """Draw a line right across the section, and give the end that `way` points to."""
        far = 4 * _FLAT_WIDTH * way
        start, end = next(iter(cuts(self._surround, through - far, through + far)))
        panel.line(start, end, style)
        return end

    def length(self, size_mm: float) -> str:
        """A distance within the section, to as many places as suit the section's size."""
        unit = self.units.of("mm").size
        places = max(1, math.ceil(math.log10(self.scale * unit * 4)))
        return figure(round(size_mm / unit, places), 7)

    def dimension(self, size_mm: float, figures: int = 4) -> str:
        return figure(size_mm / self.units.of("mm").size, figures)

    def _square_direction(self) -> complex:
        """The direction within 45° of x that every plate lies along or across, or else x."""
        runs = [complex(*plate.end) - complex(*plate.start) for plate in self.shape.plates]
        if not runs and len(self.points) == 5:
            runs = np.diff(self.points).tolist()
        folded = [(run / abs(run)) ** 4 for run in runs]
        if not folded or any(abs(each - folded[0]) > 1e-3 for each in folded):
            return 1
        return 1 if abs(folded[0] - 1) < 1e-3 else cmath.rect(1, cmath.phase(folded[0]) / 4)


def name_axis(panel: Panel, name: Text, end: complex, way: complex) -> None:
    size = complex(name.width, name.height)
    spots = [
        spot_along(end + way, way * turn, length, size, abs(cmath.phase(turn)) * 10)
        for length in (0.5, 4, 8, 14, 22, 32)
        for turn in (1, cmath.rect(1, 1), cmath.rect(1, -1), 1j, -1j)
    ]
    panel.write(name, panel.clearest(size, spots).centre)


def figure(value: float, figures: int = 4) -> str:
    """As on a drawing, with no trailing zeros: 304, 10.2, −0.75."""
    text = significant(value, max(figures, len(f"{abs(value):.0f}")))
    return (text.rstrip("0").rstrip(".") if "." in text else text).replace("-", "−")
