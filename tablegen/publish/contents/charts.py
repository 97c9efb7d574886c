"""Which curves a chart shows."""

import numpy as np

from tablegen.publish.book.model import Chart, Curve
from tablegen.publish.book.source import Floats, Records
from tablegen.publish.contents.figures import lengths_in, rounded_down
from tablegen.publish.typesetting.text import clean

_MOST_CURVES = 18
_LEVEL, _MOST_LEVEL = 0.98, 0.75  # a chart says nothing if this share of its curves hardly fall
_CAPTION = "The lines join built values: take design values from the table, and read its notes."
_LIGHTEST = "Only the lightest section in each range of capacity is drawn. The table has them all."
_TOO_FEW = "Sections with fewer than two values are not drawn."


def curve(name: str, xs: Floats, ys: Floats) -> Curve:
    return _curves([name], xs, ys[None])[0]


def _curves(names: list[str], xs: Floats, ys: Floats) -> list[Curve]:
    points = np.empty((*ys.shape, 2))
    points[..., 0], points[..., 1] = xs, rounded_down(ys)
    return [Curve(name, own[known]) for name, own, known in zip(names, points, ys > 0, strict=True)]


def capacity_chart(
    title: str, x_label: str, y_label: str, members: Records, lengths_mm: Floats, values: Floats
) -> Chart | None:
    """Every section of a small family; of a large one, the lightest in each range of capacity.

    Its title says when sections are left out, and its caption says why.
    """
    drawable = np.flatnonzero((values > 0).sum(axis=1) > 1)
    if not drawable.size:
        return None
    greatest = np.fmax.reduce(values[drawable], axis=1)
    ends = np.fmin.reduce(values[drawable], axis=1) / greatest
    if np.mean(ends > _LEVEL) > _MOST_LEVEL:
        return None
    start = np.log(greatest)
    chosen, said = np.arange(len(drawable)), [_CAPTION]
    if len(drawable) < len(members):
        said.insert(0, _TOO_FEW)
    if len(drawable) > _MOST_CURVES:
        ranges = np.rint((start - start.min()) / (np.ptp(start) or 1) * (_MOST_CURVES - 1))
        by_mass = np.argsort(members["nominal_mass_kg_m"][drawable], kind="stable")
        chosen = by_mass[np.unique(ranges[by_mass], return_index=True)[1]]
        said.insert(0, _LIGHTEST)
    if len(chosen) < len(members):
        title += f": {len(chosen)} of the {len(members)} sections"
    drawn = drawable[chosen[np.argsort(-start[chosen], kind="stable")]]
    names = list(map(clean, members.take(drawn).texts("designation")))
    curves = _curves(names, lengths_in(lengths_mm, members.units), values[drawn])
    return Chart(title, x_label, y_label, curves, True, " ".join(said))
