"""A member whose export cannot show whether its unbent end is pinned or free."""

from functools import lru_cache
from typing import Any

from tablegen.analysis.section import Section
from tablegen.codes.member import Member
from tablegen.design.beams.beam import Beam
from tablegen.design.beams.critical import critical_moment
from tablegen.design.beams.parts import Load, Support
from tablegen.design.checks.member_actions import Actions
from tablegen.design.checks.member_check import check_actions
from tablegen.design.schedule.diagrams import Diagram
from tablegen.errors import TablegenError

# Times its length. Euler's 2 for a strut, with an allowance for a root that gives a little.
_LENGTH_FACTOR = 2.5


def passes_as_a_cantilever(
    member: Member, forces: Diagram, conditions: dict[str, Any], length_mm: float
) -> bool:
    """A length that the user gave for one purpose still stands."""
    keywords = conditions | forces.keywords(length_mm, ends_held=False)
    keywords.pop("load_height", None)
    keywords["length_mm"] = longer = _LENGTH_FACTOR * length_mm
    try:
        if "length_lateral_mm" not in keywords and "moment_x_knm" in keywords:
            lateral = _lateral_length(member.section, length_mm)
            keywords["length_lateral_mm"] = max(lateral, longer)
        return check_actions(member, Actions.of(keywords)).passes
    except TablegenError:
        return False


@lru_cache(maxsize=1024)
def _lateral_length(section: Section, length_mm: float) -> float:
    """With a load on top of the tip, and a root that is free to warp.

    No factor would do: it passes 10 for a short, deep girder.
    """
    root = Support(0, fixed=["bending", "lateral"])
    beam = Beam(length_mm, [root], [Load("permanent", point_kn=1, at_mm=length_mm)])
    return critical_moment(section, beam).uniform_length_mm
