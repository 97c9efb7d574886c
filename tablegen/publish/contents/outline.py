"""A section drawn to scale, with its axes and dimensions."""

import math
from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import Any

import numpy as np
import shapely

from tablegen.analysis.section import CUSTOM_CATALOGUE
from tablegen.publish.book.source import Records
from tablegen.publish.contents.language import Language
from tablegen.publish.typesetting.drawing import Anchor, Drawing, Label, Point
from tablegen.publish.typesetting.text import clean, symbol
from tablegen.tables.store.schema import DIMENSIONS

# Each dimension's symbol and meaning.
_LABELS = {
    "d": ("", "Depth"),  # as the code writes it
    "b": ("b", "Width"),
    "tf": ("t_f", "Thickness"),
    "tw": ("t_w", "Thickness"),
    "t": ("t", "Thickness"),
    "r1": ("r_1", "Radius"),
    "r2": ("r_2", "Radius"),
    "ro": ("r_o", "Radius"),
    "ri": ("r_i", "Radius"),
    "b_bottom": ("b", "Bottom flange"),
    "tf_bottom": ("t_f", "Bottom flange"),
    "overhang": ("", "Overhang"),
    "slope_pct": ("", "Flange slope"),
}

_DRAWN_FROM = (
    *("outline_wkt", "kind", "notes", "depth_mm", "width_mm", *DIMENSIONS.values()),
    *("centroid_x_mm", "centroid_y_mm", "principal_angle_deg"),
)
_WIDTH, _HEIGHT, _SIZE = 250.0, 164.0, 104.0
_TEXT = 8.0
_CLEAREST_THICKNESS = 0.065  # of the depth: thick enough to label, thin enough to be typical


def dimension_label(name: str, language: Language) -> tuple[str, str]:
    """A dimension's symbol and meaning."""
    template, meaning = _LABELS[name]
    return symbol(language.notation.depth if name == "d" else template), meaning


def is_standard(sections: Records) -> np.typing.NDArray[np.bool_]:
    """Whether each is a parametric shape the usual way up. A section file may have turned one."""
    from_file = sections["family"] == CUSTOM_CATALOGUE
    return np.asarray(~np.isnan(sections["d_mm"]) & ~from_file)


def family_drawings(sections: Records, language: Language) -> list[tuple[str, Drawing]]:
    """One typical drawing for each standard shape, and one for each other section."""
    standard = is_standard(sections)
    drawings = []
    for kind in sections.take(standard).distinct("kind"):
        alike = sections.take(standard & (sections["kind"] == kind))
        thickness = np.fmax(alike["tf_mm"], alike["t_mm"]) / alike["d_mm"]
        index = int(np.nan_to_num(np.abs(thickness - _CLEAREST_THICKNESS)).argmin())
        typical = alike.take(np.array([index]))
        drawings.append(("", next(_drawings(typical, language, with_values=False))))
    others = sections.take(~standard)
    names = map(clean, others.texts("designation"))
    return [*drawings, *zip(names, section_drawings(others, language), strict=True)]


def section_drawings(sections: Records, language: Language) -> Iterator[Drawing]:
    return _drawings(sections, language, with_values=True)


def _drawings(sections: Records, language: Language, *, with_values: bool) -> Iterator[Drawing]:
    columns = {name: sections[name].tolist() for name in _DRAWN_FROM}
    columns["is_standard"] = is_standard(sections).tolist()
    symbols = {name: dimension_label(name, language)[0] for name in DIMENSIONS}
    for cells in zip(*columns.values(), strict=True):
        section = dict(zip(columns, cells, strict=True))
        yield _Sketch(section, language, symbols, with_values).drawing


class _Sketch:
    def __init__(
        self,
        section: Mapping[str, Any],
        language: Language,
        symbols: Mapping[str, str],
        with_values: bool,
    ) -> None:
        self.drawing = Drawing(_WIDTH, _HEIGHT)
        outline = shapely.from_wkt(section["outline_wkt"])
        left, bottom, right, top = outline.bounds
        self._scale = min(1.15 * _SIZE / (right - left), _SIZE / (top - bottom))
        self._middle = np.array([left + right, bottom + top]) / 2
        placed = shapely.transform(outline, self._on_page)
        self._edges = placed.boundary
        self._left, self._top, self._right, self._bottom = placed.bounds
        self._rings = [shapely.get_coordinates(r).tolist() for r in shapely.get_parts(self._edges)]
        for ring in self._rings:
            self.drawing.line("steel", ring[:-1], closed=True)
        given = {name: section[column] for name, column in DIMENSIONS.items()}
        sizes = {name: size for name, size in given.items() if size > 0 and section["is_standard"]}
        overall = sizes or {"d": section["depth_mm"], "b": section["width_mm"]}
        notes = section["notes"]
        unit = language.dimension.size
        shown = {n: v if n == "slope_pct" else v / unit for n, v in overall.items()}
        self._texts = {
            name: symbols[name]
            + (f" = {size:.5g}{'†' if f' {name} = ' in notes else ''}" if with_values else "")
            for name, size in shown.items()
        }
        self._axes(section, language)
        self._overall(sizes)
        if sizes:
            self._details(section["kind"], {n: v * self._scale for n, v in sizes.items()})

    def _on_page(self, points: np.typing.NDArray[np.float64]) -> np.typing.NDArray[np.float64]:
        placed = (points - self._middle) * (self._scale, -self._scale)
        return np.asarray(placed + np.array([_WIDTH / 2, _HEIGHT / 2 - 4]))

    def _label(self, x: float, y: float, text: str, anchor: Anchor, style: str = "plain") -> None:
        self.drawing.labels.append(
            Label(round(x, 1), round(y + 2.6, 1), text, anchor, _TEXT, style)
        )

    def _arrow(self, tail: Point, tip: Point) -> None:
        angle = math.atan2(tail[1] - tip[1], tail[0] - tip[0])
        barbs = [
            (tip[0] + 4.2 * math.cos(angle + turn), tip[1] + 4.2 * math.sin(angle + turn))
            for turn in (-0.26, 0.26)
        ]
        self.drawing.line("dimension", (tail, tip))
        self.drawing.line("arrow", (tip, *barbs), closed=True)

    def _axes(self, section: Mapping[str, Any], language: Language) -> None:
        centroid = np.array([section["centroid_x_mm"], section["centroid_y_mm"]])
        x, y = self._on_page(centroid).tolist()
        self.drawing.line("axis", ((self._left - 7, y), (self._right + 9, y)))
        self.drawing.line("axis", ((x, self._top - 9), (x, self._bottom + 7)))
        self._label(self._right + 11, y - 0.6, language.drawn_axis("x"), "start", "muted")
        self._label(x, self._top - 15, language.drawn_axis("y"), "middle", "muted")
        if abs(angle := math.radians(section["principal_angle_deg"])) > 1e-3:
            for name, turn in (("u", angle), ("v", angle + math.pi / 2)):
                dx, dy = math.cos(turn), -math.sin(turn)
                reach = 0.52 * _SIZE if name == "u" else 0.4 * _SIZE
                ends = [(x + dx * k, y + dy * k) for k in (-0.4 * reach, reach, reach + 5)]
                self.drawing.line("axis", ends[:2])
                self._label(*ends[2], name, "middle", "muted")

    def _overall(self, sizes: Mapping[str, float]) -> None:
        left, top, right, bottom = self._left, self._top, self._right, self._bottom
        x, middle = left - 22, (top + bottom) / 2
        for y in (top, bottom):
            self.drawing.line("dimension", ((x - 3, y), (left - 3, y)))
            self._arrow((x, middle), (x, y))
        self._label(x - 3, middle, self._texts["d"], "end")
        if "b" not in self._texts:
            return
        y, middle = bottom + 16, (left + right) / 2
        if "b_bottom" in sizes:
            left, right = (middle + side * sizes["b_bottom"] * self._scale / 2 for side in (-1, 1))
        for x in (left, right):
            self.drawing.line("dimension", ((x, bottom + 3), (x, y + 3)))
            self._arrow((middle, y), (x, y))
        self._label(middle, y + 7, self._texts.get("b_bottom") or self._texts["b"], "middle")

    def _details(self, kind: str, sizes: Mapping[str, float]) -> None:
        """Thicknesses and radii. `sizes` are in points."""
        left, top, right, bottom = self._left, self._top, self._right, self._bottom
        web = "tw" if "tw" in sizes else "t"
        if web not in sizes:
            return
        y = top + (bottom - top) * {"angle": 0.14, "tube": 0.5}.get(kind, 0.72)
        faces = self._faces_at(y)
        if len(faces) < 2:
            return
        self._arrow((faces[0] - 9, y), (faces[0], y))
        self._arrow((faces[1] + 12, y), (faces[1], y))
        self._label(faces[1] + 14, y - (6 if kind == "tube" else 0), self._texts[web], "start")
        if "tf" in sizes:
            x, under = right + 8, top + sizes["tf"]
            for level, away in ((top, -9), (under, 9)):
                self.drawing.line("dimension", ((right + 2, level), (x + 3, level)))
                self._arrow((x, level + away), (x, level))
            self._label(x + 5, top - 5, self._texts["tf"], "start")
        if kind == "angle":
            self._radius("r1", (left + sizes["t"], bottom - sizes["t"]), (24, -9))
            self._radius("r2", (right, bottom - sizes["t"]), (10, -8))
        else:
            self._radius(
                "r1", (faces[1], top + sizes.get("tf", 0)), (16, 7) if kind == "tee" else (12, 15)
            )
            self._radius("ro", (right, top), (10, -9))

    def _faces_at(self, y: float) -> list[float]:
        """Where a level line crosses the outline, from left to right."""
        return sorted(
            x0 + (x1 - x0) * (y - y0) / (y1 - y0)
            for ring in self._rings
            for (x0, y0), (x1, y1) in pairwise(ring)
            if (y0 > y) != (y1 > y)
        )

    def _radius(self, name: str, corner: Point, offset: Point) -> None:
        if name in self._texts:
            nearest = shapely.shortest_line(self._edges, shapely.points(corner))
            x, y = shapely.get_coordinates(nearest)[0].tolist()
            self._arrow((x + offset[0], y + offset[1]), (x, y))
            self._label(x + offset[0] + 2, y + offset[1] * 1.15, self._texts[name], "start")
