"""The first view: dimensions, parts, centres and axes."""

from collections.abc import Sequence

import numpy as np
import shapely

from tablegen.analysis.arrays import as_points
from tablegen.geometry.plates import Plate
from tablegen.geometry.regions import Region, points_of, polygon_through, polygons_in, xy
from tablegen.publish.figure import dimensions, styles
from tablegen.publish.figure.key import Key, stroke
from tablegen.publish.figure.lettering import Text, wrapped
from tablegen.publish.figure.page import Block
from tablegen.publish.figure.panel import Panel, disc
from tablegen.publish.figure.view import View, figure, name_axis
from tablegen.publish.typesetting.text import clean, sentence, symbol

_Part = tuple[str, Region]

_MOST_NAMED = 14
_CENTRE = 3.4  # the radius of the centroid's mark


def general_view(view: View) -> Block:
    panel = Panel()
    panel.steel(view.outline, styles.STEEL)
    panel.draw(view.outline, styles.OUTLINE)
    parts = {name: view.region(region) for name, region in view.shape.parts}
    _shade(panel, list(parts.values()))
    dimensions.overall(panel, view)
    _axes(panel, view)
    _shear_centre(panel, view.shear_centre)
    _centroid(panel, 0)
    groups = _groups(view.shape.parts)
    sized = [region for group in groups[:_MOST_NAMED] for _, region in group if _sides(region)]
    dimensions.thicknesses(panel, view, [p for p in view.shape.plates if not _lies_in(p, sized)])
    dimensions.radii(panel, view)
    for (name, region), *alike in groups[:_MOST_NAMED]:
        lines = (
            wrapped(name, 22),
            " × ".join(view.dimension(side, 5) for side in _sides(region)),
            f"and {len(alike)} alike" if alike else "",
        )
        others = [other for other_name, other in parts.items() if other_name != name]
        panel.call_out(Text("\n".join(filter(None, lines))), _tips(parts[name], others))
    key = _key(view)
    if unnamed := sum(map(len, groups[_MOST_NAMED:])):
        key.note(f"There is no room to name {unnamed} of the parts.")
    return Block("Dimensions and axes", panel, key)


def _groups(parts: Sequence[_Part]) -> list[list[_Part]]:
    """Those that share a label: parts of one size do, if there are too many to name."""
    groups: dict[object, list[_Part]] = {}
    for name, region in parts:
        size = (figure(region.area, 6), figure(region.length, 6))
        groups.setdefault(size if len(parts) > _MOST_NAMED else name, []).append((name, region))
    return list(groups.values())


def _shade(panel: Panel, parts: list[Region]) -> None:
    """Parts that touch get different fills."""
    tree, fills = shapely.STRtree(parts), list[int]()
    for index, part in enumerate(parts):
        taken = {fills[other] for other in tree.query(part, "dwithin", 0.5) if other < index}
        fills.append(min(set(range(len(styles.PARTS))) - taken, default=0))
        panel.draw(part, styles.PARTS[fills[-1]])


def _sides(part: Region) -> list[float]:
    """The width and thickness of a plain plate, and nothing for any other part."""
    if shapely.get_num_coordinates(part) != 5:
        return []
    first, second = np.abs(np.diff(points_of(part)[:3])).tolist()
    is_rectangle = abs(first * second / part.area - 1) < 1e-6 and np.isclose(
        2 * (first + second), part.length
    )
    return sorted((first, second), reverse=True) if is_rectangle else []


def _lies_in(plate: Plate, parts: list[Region]) -> bool:
    middle = (complex(*plate.start) + complex(*plate.end)) / 2
    return any(shapely.contains_xy(part, *xy(middle)) for part in parts)


def _tips(part: Region, others: list[Region]) -> list[complex]:
    """Points within a part, clear of its ends and of other parts, for a leader to end on."""
    polygon = max(polygons_in(part), key=lambda each: each.area)
    core = polygon.buffer(-0.7 * polygon.area / polygon.length, join_style="mitre")
    rim = (polygon if core.is_empty else core).boundary
    along = shapely.line_interpolate_point(rim, (np.arange(14) + 0.5) / 14, normalized=True)
    tips = as_points(shapely.get_coordinates(along)).tolist()
    own = [tip for tip in tips if not any(shapely.dwithin(others, shapely.Point(xy(tip)), 0.3))]
    return sorted(own or tips, key=lambda tip: (-round(tip.real), -round(tip.imag)))


def _plastic_offset(view: View) -> complex:
    """Along u and v, in mm."""
    return complex(view.properties.plastic_offset_u_mm, view.properties.plastic_offset_v_mm)


def _plastic_axes(view: View) -> list[tuple[complex, complex]]:
    """A point on each and its direction, if it can be told from the principal axis beside it."""
    offset, u = _plastic_offset(view) * view.scale, view.principal
    both = ((1j * u * offset.imag, u), (u * offset.real, 1j * u))
    return [(through, way) for through, way in both if abs(through) > 0.8]


def _axes(panel: Panel, view: View) -> None:
    p, u = view.properties, view.principal
    for through, way in _plastic_axes(view):
        view.axis(panel, through, way, styles.PLASTIC_AXIS)
    across, up, first, second = view.axes
    axes = [(across, 1, styles.AXIS), (up, 1j, styles.AXIS)]
    if p.principal_angle_deg:
        axes += [(first, u, styles.PRINCIPAL_AXIS), (second, 1j * u, styles.PRINCIPAL_AXIS)]
    ends = [view.axis(panel, 0, way, style) for _, way, style in axes]
    for (name, way, style), end in zip(axes, ends, strict=True):
        if name:
            name_axis(panel, Text(name, 9, colour=style.pen or styles.INK), end, way)


def _centroid(panel: Panel, at: complex) -> None:
    panel.mark(face := disc(at, _CENTRE), styles.OPEN)
    for side in (2 * _CENTRE, -2 * _CENTRE):
        quarter = polygon_through(at + side * corner for corner in (0, 1, 1 + 1j, 1j))
        panel.draw(face.intersection(quarter), styles.SOLID)


def _shear_centre(panel: Panel, at: complex) -> None:
    """A cross, whose arms still show when the centroid lies on it."""
    arms = [(xy(at - arm), xy(at + arm)) for arm in (4.6 + 4.6j, 4.6 - 4.6j)]
    panel.mark(shapely.MultiLineString(arms), styles.CROSS)


def _key(view: View) -> Key:
    key, p, shape = Key(), view.properties, view.shape
    left, bottom, _, _ = shape.outline.bounds
    across, up = view.length(p.centroid_x_mm - left), view.length(p.centroid_y_mm - bottom)
    key.entry(_centroid, f"Centroid: {across} from the left, {up} from the bottom")
    offset = _offset(view, view.shear_centre / view.scale, "xy")
    key.entry(_shear_centre, f"Shear centre: {offset or 'at the centroid'}")
    _explain_axes(key, view)
    if shape.dimensions:
        key.note(", ".join(_given(view, name, size) for name, size in shape.dimensions.items()))
    if shape.capacity_refusal:
        key.note(sentence(f"No capacities: {clean(view.units.text(shape.capacity_refusal))}"))
    elif not (shape.plates or shape.wall):
        key.note("A solid bar has no plate elements.")
    return key


def _explain_axes(key: Key, view: View) -> None:
    angle, apart = view.properties.principal_angle_deg, _plastic_axes(view)
    principal = "Principal axes" if apart else "Principal and plastic axes"
    if angle:
        turned = f"{figure(abs(angle), 3)}° {'anticlockwise' if angle > 0 else 'clockwise'}"
        key.entry(stroke(styles.AXIS), "Axes as drawn")
        key.entry(stroke(styles.PRINCIPAL_AXIS), f"{principal}: u is {turned}")
    else:
        key.entry(stroke(styles.AXIS), principal)
    if apart:
        offset = _offset(view, _plastic_offset(view), "uv" if angle else "xy")
        key.entry(stroke(styles.PLASTIC_AXIS), f"Plastic axes: {offset}")


def _offset(view: View, offset: complex, axes: str) -> str:
    """Coordinates from the centroid, or nothing if both are zero."""
    sizes = [view.length(size) for size in xy(offset)]
    return "" if sizes == ["0", "0"] else f"{axes[0]} = {sizes[0]}, {axes[1]} = {sizes[1]}"


def _given(view: View, name: str, size: float) -> str:
    if name == "slope_pct":
        return f"slope\xa0{figure(size)}\xa0%"
    letters, _, which = name.partition("_")
    written = symbol(f"{letters[0]}_{letters[1]}") if len(letters) == 2 else letters
    return f"{which} {written} = {view.dimension(size)}".strip().replace(" ", "\xa0")
