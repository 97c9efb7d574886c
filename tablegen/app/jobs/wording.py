"""Sentences and working as the page shows them: in its units. Numbers stay in SI."""

from collections.abc import Sequence
from typing import Any

from tablegen.app.jobs.flags import without_flags
from tablegen.codes.member import Member
from tablegen.design.working.lines import lines_of
from tablegen.mechanics.record import Step
from tablegen.publish.calculation.lettering import lettered
from tablegen.publish.typesetting.text import spans
from tablegen.unit_systems import Units

# The keys under which an answer has sentences of ours, as against the user's own names.
_PROSE = frozenset(
    ("notes", "warnings", "input_warnings", "given", "status", "refusal", "error", "problems")
)


def worded(data: Any, units: Units, is_prose: bool = False) -> Any:
    if isinstance(data, dict):
        return {key: worded(v, units, is_prose or key in _PROSE) for key, v in data.items()}
    if isinstance(data, list | tuple):
        return [worded(each, units, is_prose) for each in data]
    return units.text(without_flags(data)) if is_prose and isinstance(data, str) else data


def working_as_text(steps: Sequence[Step], member: Member, units: Units) -> list[dict[str, Any]]:
    """Each part that is mathematics is a list of runs, each with whether it is a subscript."""
    return [
        {"kind": line.kind, "clause": line.clause, "description": line.description}
        | {name: spans(text) for name, text in lettered(line).items()}
        for line in lines_of(steps, member.code, units)
    ]
