"""The elastic stresses at which the stiffeners, lips and folds of a section give way.

Each analysis moves only the junctions between plates, and lets the plates bend as they would under
those movements. That leaves out local buckling, which the codes' own plate rules cover. Stresses
are those at the section's most compressed fibre.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from tablegen.geometry.model.graph import Floats, Indices, WallModel
from tablegen.geometry.plates import Plate
from tablegen.mechanics.bending import Bending
from tablegen.mechanics.plate_buckling import E
from tablegen.mechanics.riders import Ridden
from tablegen.mechanics.strips import StripProblem
from tablegen.mechanics.walls import Walls

# Half-waves up to this many times the section's size belong to it, and longer ones to the member.
LONGEST_SECTIONAL_WAVE = 4.0
_EDGE_WAVE = 1.5  # plate widths: half as long again as the waves of local buckling
_TAKES_PART = 1 / 3  # of a mode's greatest movement, from which a plate has all of its slenderness
_BOWS = 1 / 10  # the same for a plate that only bends with the parts that move
_WAVE_STEP = 1.4


@dataclass(frozen=True, slots=True)
class Stiffened:
    """How a plate buckles with its riders, simply supported along its edges."""

    overall_mpa: float  # with the riders moving, in half-waves of any length
    between_mpa: float  # the same, between transverse stiffeners
    first_mpa: float  # in any mode, local ones included, between transverse stiffeners


@dataclass(frozen=True, slots=True)
class Distorted:
    """Where a section distorts, as one of its plates feels it."""

    edges_mpa: float  # the junctions on the plate give way
    bowed_mpa: float  # a strut's panel bends with them, as the web of a lipped channel does


def stiffened(walls: Walls, plate: Ridden, bending: Bending | None) -> Stiffened:
    normal, width = 1j * plate.run.direction, plate.run.clear_width_mm
    model, number = _part(walls, plate.strips, plate.nodes)
    held = [(int(node), normal) for node in number[plate.held]]
    held.append((held[0][0], plate.run.direction))  # the walls at its edges hold it in its plane
    problem = _problem(walls, replace(model, held=held), bending)
    corners = np.intersect1d(list(walls.junctions.values()), plate.riding)
    loads = [(node, normal) for node in number[plate.feet]] + _both_ways(number[corners])
    shortest = min(panel.clear_width_mm for panel in plate.run.panels) / 2
    lengths = _waves(max(shortest, width / 10), 12 * width)
    spacing = walls.section.shape.stiffener_spacing_mm or math.inf
    if spacing < lengths[-1]:
        lengths = np.union1d(lengths[np.abs(np.log(lengths / spacing)) > 0.05], [spacing])
    overall = problem.least_of_junctions(lengths, loads)
    short = lengths <= spacing
    first = problem.least(lengths[short]).factors
    return Stiffened(
        _minimum(lengths, overall),
        _minimum(lengths[short], overall[short]),
        _minimum(lengths[short], first),
    )


def stepped(walls: Walls, plate: Plate, bending: Bending | None) -> float:
    """Where a plate of uneven thickness buckles, simply supported along its held edges."""
    strips = np.flatnonzero(walls.strips_of((plate,)))
    model, number = _part(walls, strips, np.unique(walls.model.strips[strips]))
    edges = [int(number[node]) for node in walls.edge_nodes[plate]]
    held = [*((node, 1j * plate.direction) for node in edges), (edges[0], plate.direction)]
    width = plate.clear_width_mm
    lengths = _waves(width / 8, (20 if plate.is_outstand else 2) * width)
    problem = _problem(walls, replace(model, held=held), bending)
    return _minimum(lengths, problem.least(lengths).factors)


def at_edges(
    walls: Walls, junctions: Indices, firm: Indices, bending: Bending | None
) -> dict[Plate, Distorted]:
    """The joints at the `firm` nodes are taken to hold.

    Any other edge must also stay straight over the short waves of local buckling, in which it can
    fail with no distortion at all: a stub at the tip of a tee's stem just twists with the tee.
    """
    model, problem = walls.fine, _problem(walls, walls.fine, bending)
    doubted = junctions[~np.isin(walls.joints[junctions], walls.joints[firm])]
    on_plates = {plate: _junctions_on(walls, plate, doubted) for plate in walls.plates}
    on_plates = {plate: nodes for plate, nodes in on_plates.items() if len(nodes)}
    lengths = _waves(walls.size_mm / 8, LONGEST_SECTIONAL_WAVE * walls.size_mm)
    loads = _both_ways(junctions)
    balanced = _self_balancing(model, junctions)
    distorting = np.full((2, len(on_plates), len(lengths)), np.inf)
    # In bending, the plates whose edges move are the ones that carry the moment.
    can_bow = bending is None and not len(firm)
    anywhere = [
        _nodes_of(walls, plate) if can_bow and not plate.is_outstand else nodes[:0]
        for plate, nodes in on_plates.items()
    ]
    for column, length in enumerate(lengths if balanced.shape[1] else ()):
        modes = problem.of_junctions(length, loads, balanced)
        moved = np.abs(modes.movement)
        for row, nodes in enumerate(on_plates.values()):
            distorting[0, row, column] = _felt(modes.factors, moved[:, nodes])
            distorting[1, row, column] = _felt(modes.factors, moved[:, anywhere[row]], _BOWS)
    found, bowed = (
        {plate: _minimum(lengths, row) for plate, row in zip(on_plates, rows, strict=True)}
        for rows in distorting
    )
    for length, panels in _by_width(plate for plate in on_plates if not plate.is_outstand).items():
        modes = problem.of_junctions(length, loads)
        for plate in panels:
            across = np.abs((modes.movement[:, on_plates[plate]] / plate.direction).imag)
            found[plate] = min(found[plate], _felt(modes.factors, across))
    return {plate: Distorted(found[plate], bowed[plate]) for plate in found}


def member_stresses(
    walls: Walls, junctions: Indices, bending: Bending | None, lengths: Floats
) -> tuple[Floats, Floats]:
    """In one half-wave of each length: with only the junctions moving, and in any mode at all."""
    problem, loads = _problem(walls, walls.fine, bending), _both_ways(junctions)
    return problem.least_of_junctions(lengths, loads), problem.least(lengths).factors


def _problem(walls: Walls, model: WallModel, bending: Bending | None) -> StripProblem:
    stress, gradient = walls.stress(model, bending)
    return StripProblem(model, stress, E, gradient)


def _part(walls: Walls, strips: Indices, nodes: Indices) -> tuple[WallModel, Indices]:
    """Some of the model, and the number in it of each of the model's nodes.

    It is divided twice as finely, since a web in bending buckles in only part of its depth.
    """
    model = walls.model
    kept = np.isin(np.arange(len(model.nodes)), nodes)
    only = replace(model, strips=model.strips[strips], thickness=model.thickness[strips])
    return only.within(kept).divided(2 * walls.counts[strips]), np.cumsum(kept) - 1


def _both_ways(nodes: Indices) -> list[tuple[int, complex]]:
    return [(int(node), direction) for node in nodes for direction in (1, 1j)]


def _self_balancing(model: WallModel, junctions: Indices) -> Floats:
    """The combinations of loads at the junctions that neither bend nor twist any component."""
    places, rows = model.nodes[junctions], []
    for component in np.unique(model.components[junctions]):
        within = model.components[junctions] == component
        arms = places - places[within].mean()
        for movement in (1, 1j, 1j * arms / (np.abs(arms[within]).max() or 1.0)):
            rigid = np.asarray(movement * within, dtype=np.complex128)
            rows.append(np.column_stack([rigid.real, rigid.imag]).ravel())
    _, sizes, directions = np.linalg.svd(np.array(rows))
    return np.asarray(directions[np.count_nonzero(sizes > 1e-9) :].T)


def _junctions_on(walls: Walls, plate: Plate, junctions: Indices) -> Indices:
    joints = walls.joints[walls.model.strips[walls.strips_of((plate,))]]
    return junctions[np.isin(walls.joints[junctions], joints)]


def _nodes_of(walls: Walls, plate: Plate) -> Indices:
    return np.unique(walls.fine.strips[np.repeat(walls.strips_of((plate,)), walls.counts)])


def _felt(stresses: Floats, movements: Floats, fully: float = _TAKES_PART) -> float:
    """The least stress of any mode, raised for those in which the plate has little part."""
    part = np.minimum(movements.max(axis=1, initial=0.0) / fully, 1.0)
    return _lowest(stresses / np.maximum(part, 1e-6) ** 2)


def _by_width(panels: Iterator[Plate]) -> dict[float, list[Plate]]:
    groups: dict[float, list[Plate]] = {}
    for plate in panels:
        groups.setdefault(float(f"{_EDGE_WAVE * plate.clear_width_mm:.4g}"), []).append(plate)
    return groups


def _waves(shortest: float, longest: float) -> Floats:
    steps = math.ceil(math.log(longest / shortest) / math.log(_WAVE_STEP) - 1e-6)
    return longest / _WAVE_STEP ** np.arange(steps, -1, -1.0)


def _lowest(stresses: Floats) -> float:
    return float(stresses.min(initial=np.inf))


def _minimum(lengths: Floats, stresses: Floats) -> float:
    """The least of a curve, between its points by a parabola on logarithmic axes."""
    least = int(stresses.argmin())
    around = slice(least - 1, least + 2)
    if not 0 < least < len(stresses) - 1 or not np.isfinite(stresses[around]).all():
        return float(stresses[least])
    x, y = np.log(lengths[around] / lengths[least]), np.log(stresses[around])
    a, b, c = np.polyfit(x, y, 2)
    return math.exp(c - b**2 / (4 * a)) if a > 1e-9 else float(stresses[least])
