"""A picture as strokes and labels, in points from its top left corner, for the PDF and the site."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import chain
from typing import Literal, NamedTuple

Point = tuple[float, float]
Anchor = Literal["start", "middle", "end"]


class Label(NamedTuple):
    x: float
    y: float  # of its baseline
    text: str
    anchor: Anchor
    size: float
    style: str = "plain"


@dataclass(slots=True)
class Drawing:
    width: float
    height: float
    paths: dict[str, list[str]] = field(default_factory=dict)  # SVG path data by style, in order
    labels: list[Label] = field(default_factory=list)

    def line(self, style: str, points: Iterable[Point], *, closed: bool = False) -> None:
        numbers = tuple(chain.from_iterable(points))
        steps = ("%.2f " * len(numbers))[:-1] % numbers  # far quicker than one at a time
        self.paths.setdefault(style, []).append(f"M{steps}{'Z' if closed else ''}")

    def box(self, style: str, left: float, top: float, right: float, bottom: float) -> None:
        corners = ((left, top), (right, top), (right, bottom), (left, bottom))
        self.line(style, corners, closed=True)
