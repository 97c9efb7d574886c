"""A chart as a drawing that reads in black and white."""

import math
from collections.abc import Callable
from itertools import pairwise, starmap

from tablegen.publish.book.model import Chart
from tablegen.publish.pdf.metrics import fitted, width
from tablegen.publish.pdf.page import DASH_COUNT
from tablegen.publish.typesetting.drawing import Drawing, Label, Point

_TEXT, _LINE = 7.0, 8.2
_WIDEST_NAME = 110.0


def plot(chart: Chart, page_width: float, height: float) -> Drawing:
    art = Drawing(page_width, height)
    names = min(max(width(curve.name) for curve in chart.curves) * _TEXT / 1000, _WIDEST_NAME)
    left = names + 18 if chart.logarithmic else 30.0
    right = page_width - (30 if chart.logarithmic else 8)
    top, bottom = 16.0, height - 25
    longest = max(float(curve.points[:, 0].max()) for curve in chart.curves)
    ticks = _steps(longest, 16)
    levels, named = _levels(chart)
    scale: Callable[[float], float] = math.log if chart.logarithmic else float

    def place(x: float, y: float) -> Point:
        rise = (scale(y) - scale(levels[0])) / (scale(levels[-1]) - scale(levels[0]))
        return left + (right - left) * x / ticks[-1], bottom - (bottom - top) * rise

    for tick in ticks:
        x = place(tick, levels[0])[0]
        art.line("hairline", ((x, top), (x, bottom)))
        art.labels.append(Label(x, bottom + 9.5, f"{tick:g}", "middle", _TEXT))
    for level in levels:
        y = place(0, level)[1]
        art.line("hairline" if level in named else "faint", ((left, y), (right, y)))
        if level in named:
            number = Label(right + 4, y + 2.3, f"{level:.10g}", "start", _TEXT)
            art.labels.append(
                number if chart.logarithmic else number._replace(x=left - 4, anchor="end")
            )
    art.box("rule", left, top, right, bottom)
    art.labels.append(Label((left + right) / 2, height - 3, chart.x_label, "middle", 7.6, "bold"))
    corner = Label(page_width, 9, chart.y_label, "end", 7.6, "bold")
    art.labels.append(corner if chart.logarithmic else corner._replace(x=0, anchor="start"))
    lines = [_above([*starmap(place, curve.points.tolist())], bottom) for curve in chart.curves]
    for index, line in enumerate(lines):
        art.line(f"curve{index % (2 if chart.logarithmic else DASH_COUNT)}", line)
    if chart.logarithmic:
        _name_at_start(art, chart, [line[0] for line in lines], left, bottom)
    else:
        _legend(art, chart, right - names - 48, top + 8, right - 8)
    return art


def _steps(greatest: float, most: int) -> list[float]:
    """Round values from zero to just past `greatest`."""
    decade = 10.0 ** math.floor(math.log10(greatest / most))
    step = next(decade * m for m in (1, 2, 5, 10) if greatest / (decade * m) <= most)
    return [round(n * step, 10) for n in range(math.ceil(greatest / step - 1e-9) + 1)]


def _levels(chart: Chart) -> tuple[list[float], set[float]]:
    """The values of the horizontal lines, and those of them that are numbered."""
    values = [y for curve in chart.curves for y in curve.points[:, 1].tolist()]
    if not chart.logarithmic:
        steps = _steps(max(values), 10)
        return steps, set(steps)
    # Low enough for the weakest curve to fall a good way, and for the strongest to end.
    starts, ends = ([curve.points[end, 1] for curve in chart.curves] for end in (0, -1))
    low = max(min(values), min(min(starts) / 5, max(ends))) * 0.99
    if max(values) < 4 * low:  # too narrow for a line at each digit
        steps = _steps(1.02 * max(values), 16)
        steps = steps[sum(step <= low for step in steps) - 1 :]
        return steps, set(steps)
    decades = range(math.floor(math.log10(low)), math.ceil(math.log10(max(values))) + 2)
    digits = {float(f"{digit}e{power}"): digit for power in decades for digit in range(1, 10)}
    first = max(level for level in digits if level <= low)
    last = min(level for level in digits if level > max(values))
    levels = [level for level in digits if first <= level <= last]
    return levels, {v for v in levels if digits[v] in (1, 2, 5) or len(levels) < 12}


def _above(line: list[Point], floor: float) -> list[Point]:
    """As much of a falling line as lies on the chart."""
    kept = line[:1]
    for (x0, y0), (x1, y1) in pairwise(line):
        if y1 > floor:
            return [*kept, (x0 + (x1 - x0) * (floor - y0) / (y1 - y0), floor)]
        kept.append((x1, y1))
    return kept


def _name_at_start(
    art: Drawing, chart: Chart, starts: list[Point], left: float, bottom: float
) -> None:
    ys = [y for _, y in starts]
    for _ in range(60):  # push neighbours apart
        for index in range(1, len(ys)):
            if (overlap := _LINE - (ys[index] - ys[index - 1])) > 0:
                ys[index - 1] -= overlap / 2
                ys[index] += overlap / 2
        ys[0], ys[-1] = max(ys[0], 6.0), min(ys[-1], bottom)
    for curve, start, y in zip(chart.curves, starts, ys, strict=True):
        art.line("dimension", ((left - 13, y), (left - 10, y), (left - 2, start[1]), start))
        size = fitted(curve.name, _WIDEST_NAME, _TEXT)
        art.labels.append(Label(left - 15, y + 2.3, curve.name, "end", size))


def _legend(art: Drawing, chart: Chart, left: float, top: float, right: float) -> None:
    art.box("key", left, top, right, top + 11 * len(chart.curves) + 5)
    for index, curve in enumerate(chart.curves):
        y = top + 8 + 11 * index
        art.line(f"curve{index % DASH_COUNT}", ((left + 5, y), (left + 30, y)))
        size = fitted(curve.name, _WIDEST_NAME, _TEXT)
        art.labels.append(Label(left + 35, y + 2.3, curve.name, "start", size))
