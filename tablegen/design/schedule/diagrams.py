"""The forces at a member's stations under one case, as the keywords of `check`."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any, NamedTuple

from tablegen.errors import InputError, unknown
from tablegen.limits import BEAM_PARTS

_NOISE = 1e-3  # in kN or kN·m: below it, a force is the analysis's rounding
_CLOSE = 0.005  # of the greatest value: two that differ by less are the same
_LEAST_COVER = 0.7  # of the length: stations that span less do not show the diagram
_PIECES = 16  # of a diagram that is given to a buckling analysis, at least
_TERM = re.compile(r"([0-9]*[.,]?[0-9]+)\s*[*×]?\s*(.+)")


class Station(NamedTuple):
    """In mm, kN and kN·m. Moments are signed as on a diagram."""

    at: float
    compression: float
    tension: float
    shear_y: float
    shear_x: float
    torsion: float
    moment_x: float
    moment_y: float


@dataclass(frozen=True)
class Diagram:
    stations: tuple[Station, ...]  # in order along the member
    is_envelope: bool = False  # of several cases, so that its shape means nothing
    is_signless: bool = False  # from a response spectrum, so that each force may reverse

    def greatest(self, name: str) -> float:
        value: float = max(abs(getattr(station, name)) for station in self.stations)
        return value if value >= _NOISE else 0.0

    @property
    def has_free_end(self) -> bool:
        """Whether an end carries neither shear nor moment, while the other is the most bent."""
        moment, shear = self.greatest("moment_x"), self.greatest("shear_y")
        ends = (self.stations[0], self.stations[-1])
        return bool(moment and shear and not self.is_envelope) and any(
            abs(tip.moment_x) < _NOISE
            and abs(tip.shear_y) < _NOISE
            and abs(root.moment_x) == moment
            for tip, root in (ends, ends[::-1])
        )

    @property
    def may_have_loaded_tip(self) -> bool:
        """A cantilever with a load at its tip has the diagram of a member that is pinned there."""
        for name in ("moment_x", "moment_y"):
            tip, root = sorted(abs(getattr(self.stations[end], name)) for end in (0, -1))
            if tip < _NOISE < root == self.greatest(name):
                return True
        return False

    def covers(self, length_mm: float) -> bool:
        return self.stations[-1].at - self.stations[0].at >= _LEAST_COVER * length_mm > 0

    def keywords(self, length_mm: float, ends_held: bool) -> dict[str, Any]:
        """With no more of each diagram than its peak and its ends."""
        compression, tension = self.greatest("compression"), self.greatest("tension")
        if self.is_signless:
            compression = tension = max(compression, tension)
        found: dict[str, Any] = {
            "compression_kn": compression,
            "tension_kn": tension,
            "shear_kn": self.greatest("shear_y"),
            "shear_x_kn": self.greatest("shear_x"),
        }
        for axis, across in ("xy", "yx"):
            if not (moments := self._moments(axis, across)):
                continue
            peak = max(abs(moment) for _, moment in moments)
            has_shape = ends_held and self.covers(length_mm) and self._is_one_case(axis)
            if has_shape:
                found[f"end_moments_{axis}_knm"] = (moments[0][1], moments[-1][1])
            if has_shape and self._is_unloaded(moments, across):
                found[f"transverse_load_{axis}"] = "none"
            else:
                found[f"moment_{axis}_knm"] = peak
        return found

    def loaded_shape(self, length_mm: float) -> list[tuple[float, float]]:
        """The moments about x, for a buckling analysis. It is empty if no load is seen to act."""
        moments = self._moments("x", "y")
        if not moments or not self.covers(length_mm):
            return []
        peak = max(abs(moment) for _, moment in moments)
        if self._is_one_case("x"):
            if self._is_unloaded(moments, "y"):
                return []
            if self.has_known_shape():
                return self._curved(moments)
        elif not self._is_loaded():
            return []
        return under_even_load(peak, length_mm)

    def has_known_shape(self) -> bool:
        is_detailed = bool(self.greatest("shear_y")) or len(self.stations) > _PIECES / 2
        return is_detailed and self._is_one_case("x")

    def _curved(self, moments: list[tuple[float, float]]) -> list[tuple[float, float]]:
        """Straight lines between a few stations would pass for point loads, which are kinder."""
        spans = [(a, b) for a, b in pairwise(self.stations) if b.at > a.at]
        # Programs sign the shear either way.
        agreement = sum((b.moment_x - a.moment_x) * (a.shear_y + b.shear_y) for a, b in spans)
        parts, peak = math.ceil(_PIECES / len(spans)), max(abs(moment) for _, moment in moments)
        points = dict(sorted(moments, key=lambda point: abs(point[1])))
        for a, b in spans:
            if a.shear_y * b.shear_y < 0 and min(abs(a.shear_y), abs(b.shear_y)) > _NOISE:
                continue  # its peak is there already
            bulge = math.copysign(0.5, agreement) * (a.shear_y - b.shear_y) * (b.at - a.at) / 1e3
            for share in (part / parts for part in range(1, parts)):
                moment = a.moment_x + (b.moment_x - a.moment_x + bulge * (1 - share)) * share
                points[a.at + share * (b.at - a.at)] = min(max(moment, -peak), peak)
        ordered = sorted(points.items())
        step = math.ceil(len(ordered) / (BEAM_PARTS - 2))
        kept = {*ordered[::step], ordered[-1], max(ordered, key=lambda point: abs(point[1]))}
        return sorted(kept)

    def _is_loaded(self) -> bool:
        greatest: dict[float, float] = {}
        for station in self.stations:
            greatest[station.at] = max(greatest.get(station.at, 0.0), abs(station.shear_y))
        most = self.greatest("shear_y")
        is_even = most - min(greatest.values()) <= _CLOSE * most + _NOISE
        # Under a central load the shear keeps its size, and the moment peaks between the ends.
        ends = (self.stations[0].at, self.stations[-1].at)
        return not is_even or max(self.stations, key=lambda s: abs(s.moment_x)).at not in ends

    def _is_unloaded(self, moments: Sequence[tuple[float, float]], across: str) -> bool:
        """Two stations always lie on a straight line, so there the shear must be even too."""
        shears = [getattr(station, f"shear_{across}") for station in self.stations]
        is_even = max(shears) - min(shears) <= _CLOSE * max(map(abs, shears)) + _NOISE
        return (is_even or len(moments) > 2) and _is_straight(moments)

    def _is_one_case(self, axis: str) -> bool:
        name = f"moment_{axis}"
        return not self.is_envelope and not any(
            a.at == b.at and abs(getattr(a, name) - getattr(b, name)) > _CLOSE * self.greatest(name)
            for a, b in pairwise(self.stations)
        )

    def _moments(self, axis: str, across: str) -> list[tuple[float, float]]:
        """At each station, and at each peak between two. It is empty if there is no bending."""
        points = [
            (each.at, getattr(each, f"moment_{axis}"), getattr(each, f"shear_{across}"))
            for each in self.stations
        ]
        if len(points) == 2 and not self.is_envelope:
            _require_no_hidden_peak(*points)
        moments = [points[0][:2]]
        for before, after in pairwise(points):
            turns = before[2] * after[2] < 0 and after[0] > before[0] and not self.is_envelope
            moments += [*([_peak_between(before, after)] if turns else []), after[:2]]
        return moments if any(abs(moment) >= _NOISE for _, moment in moments) else []


def combined(rule: str, cases: Mapping[str, Diagram]) -> Diagram:
    """The sum that a rule such as `1.2 Dead + 1.5 Live` makes of a member's load cases."""
    terms = _terms(rule, list(cases))
    places = {tuple(station.at for station in cases[name].stations) for _, name in terms}
    if len(places) > 1 or any(cases[name].is_envelope for _, name in terms):
        raise InputError(f"{rule!r} adds cases that are envelopes, or whose stations differ")
    stations = []
    for at_one_place in zip(*(cases[name].stations for _, name in terms), strict=True):
        scaled = [[k * value for value in s] for (k, _), s in zip(terms, at_one_place, strict=True)]
        total = Station(*map(math.fsum, zip(*scaled, strict=True)))
        axial = total.compression - total.tension
        at = at_one_place[0].at
        stations.append(total._replace(at=at, compression=max(axial, 0), tension=max(-axial, 0)))
    return Diagram(tuple(stations))


def under_even_load(peak: float, length_mm: float) -> list[tuple[float, float]]:
    """Of the loads on a top flange that could have made a moment, this is the worst."""
    shares = (piece / _PIECES for piece in range(_PIECES + 1))
    return [(share * length_mm, 4 * peak * share * (1 - share)) for share in shares]


def ways_up(shape: Sequence[tuple[float, float]]) -> list[int]:
    """The signs that make some load behind a diagram act downward, where it does most harm."""
    (start, first), (end, last) = shape[0], shape[-1]
    sags = [moment - first - (last - first) * (at - start) / (end - start) for at, moment in shape]
    least = _CLOSE * max(map(abs, sags))
    return [sign for sign in (1, -1) if any(sign * sag >= least for sag in sags)]


def about_principal_axes(diagram: Diagram, angle_deg: float) -> Diagram:
    """For forces about an angle's legs. Which way it faces is unknown, so the parts add."""
    cosine, sine = abs(math.cos(math.radians(angle_deg))), abs(math.sin(math.radians(angle_deg)))

    def turned(station: Station) -> Station:
        mx, my = abs(station.moment_x), abs(station.moment_y)
        vx, vy = abs(station.shear_x), abs(station.shear_y)
        return station._replace(
            moment_x=mx * cosine + my * sine,
            moment_y=mx * sine + my * cosine,
            shear_x=vx * cosine + vy * sine,
            shear_y=vx * sine + vy * cosine,
        )

    return replace(diagram, stations=tuple(map(turned, diagram.stations)), is_envelope=True)


def _terms(rule: str, names: Sequence[str]) -> list[tuple[float, str]]:
    known = {name.casefold(): name for name in names}
    terms = []
    for text in filter(str.strip, re.split(r"\+|\s(?=-)", rule)):
        factor, name = (-1.0 if text.strip()[0] == "-" else 1.0), text.strip().lstrip("- ")
        if name.casefold() not in known and (parts := _TERM.fullmatch(name)):
            factor, name = factor * float(parts[1].replace(",", ".")), parts[2]
        if name.casefold() not in known:
            raise InputError(f"in the combination {rule!r}: {unknown('load case', name, names)}")
        terms.append((factor, known[name.casefold()]))
    if not terms:
        raise InputError("a combination is written as in 1.2 Dead + 1.5 Live")
    return terms


_Point = tuple[float, float, float]  # a place, with the moment and the shear there


def _require_no_hidden_peak(start: _Point, end: _Point) -> None:
    if start[0] < end[0] and start[2] * end[2] < 0 and abs(start[2] - end[2]) > 100 * _NOISE:
        raise InputError(
            "the shear changes sign between the only two stations, so the greatest moment is not "
            "in the file. Export more stations"
        )


def _peak_between(before: _Point, after: _Point) -> tuple[float, float]:
    """Where the shear passes zero, under an even load if the moments fit one, else a point load."""
    (start, first, left), (end, second, right) = before, after
    left, right, step = abs(left), abs(right), (end - start) / 1e3
    reach = step * left / (left + right)
    rise, fall = left * reach / 2, right * (step - reach) / 2
    # Programs sign the shear either way, so the peak is taken to lie away from zero.
    sign = math.copysign(1.0, first + second)
    if abs(first + sign * rise - second - sign * fall) > 0.1 * (rise + fall):
        reach = min(max((sign * (second - first) + right * step) / (left + right), 0.0), step)
        rise = left * reach
    return start + reach * 1e3, first + sign * rise


def _is_straight(moments: Sequence[tuple[float, float]]) -> bool:
    peak = max(abs(moment) for _, moment in moments)
    (start, first), (end, last) = moments[0], moments[-1]
    slope = (last - first) / (end - start)
    is_near = all(abs(first + slope * (at - start) - m) <= _CLOSE * peak for at, m in moments)
    return is_near and peak <= max(abs(first), abs(last))
