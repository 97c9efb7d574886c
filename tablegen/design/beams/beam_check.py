"""Checking a member as a beam, under every combination and pattern of its loads."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import chain, groupby, pairwise

import numpy as np

from tablegen.codes.member import Member, rules_of
from tablegen.design.beams import beam_wording
from tablegen.design.beams.beam import Beam, scheme_of, spans
from tablegen.design.beams.bending import BeamBending
from tablegen.design.beams.cases import loadings, loads_may_oppose, self_weight
from tablegen.design.beams.model import end_springs, holds_of
from tablegen.design.beams.span import Span, layouts
from tablegen.design.beams.web import BeamWeb
from tablegen.design.checks.deflection import deflection_requirement
from tablegen.design.checks.outcome import Check, Requirement, preceded, worst_of_each
from tablegen.design.checks.wording import metres
from tablegen.design.loads.factors import Criterion
from tablegen.mechanics.beam_analysis import BeamAnalysis
from tablegen.mechanics.beam_section import BentBeam, is_inclined
from tablegen.mechanics.beam_statics import Loading
from tablegen.mechanics.working import note
from tablegen.units import KN, KNM

# Enough for the greatest deflection to be right to 0.001 %.
_DEFLECTION_STEPS = 400
# A cantilever deflects as half of a simple span does, so limits of span/N take twice its length.
_CANTILEVER_SPANS = 2


def check_beam(member: Member, case: Beam | Span) -> Check:
    found = [*strength_requirements(member, case), *deflection_requirements(member, case)]
    return Check(
        member=member,
        requirements=worst_of_each(found),
        given=lambda: beam_wording.given(member, case),
        notes=lambda: (*beam_wording.notes(member, case), *member.notes),
    )


def exceeds(member: Member, case: Beam | Span, ratio: float) -> bool:
    """Whether the utilisation is above a ratio. Quicker than a check: it stops at the first."""
    found = chain(deflection_requirements(member, case), strength_requirements(member, case))
    return any(each.ratio > ratio for each in found)


def strength_analyses(
    member: Member, case: Beam | Span
) -> Iterator[tuple[str, Beam, BeamAnalysis]]:
    """Under each strength combination, by name."""
    rules, beams = rules_of(member), layouts(case)
    scheme, weight = scheme_of(beams[0], member.code), _weight(member)
    combined = scheme.strength(member, simple=not loads_may_oppose(beams[0]))
    k = case.effective_length_factor if isinstance(case, Span) else 1.0
    for beam in beams:
        holds = holds_of(beam, rules.frame, rules.elasticity.e)
        if k < 1:
            rigidity = rules.elastic(rules.frame.bending("top")).rigidity(k * beam.length_mm)
            holds += end_springs(beam.length_mm, rigidity, k)
        for name, loading in loadings(beam, rules.frame, scheme, combined, weight):
            yield name, beam, BeamAnalysis(rules.frame, loading, holds, rules.elastic, max(k, 1.0))


def strength_requirements(member: Member, case: Beam | Span) -> Iterator[Requirement]:
    for name, beam, analysis in strength_analyses(member, case):
        bending = BeamBending(member, analysis)
        web = BeamWeb(member, beam, analysis, bending)
        found = [*bending.requirements(), *web.shear()]
        if found and not any(each.refusal for each in found):
            found += web.combined(max(each.ratio for each in found))
        for each in worst_of_each([*found, *web.bearing()]):
            yield _under(name, analysis.loading, each)


def service_states(member: Member, beam: Beam) -> Iterator[tuple[Criterion, str, BentBeam]]:
    """Under each combination of each limit on deflection."""
    rules, scheme = rules_of(member), scheme_of(beam, member.code)
    holds = holds_of(beam, rules.frame, rules.elasticity.e)
    for criterion in scheme.criteria:
        combined = scheme.serviceability(criterion)
        for name, loading in loadings(beam, None, scheme, combined, _weight(member)):
            yield criterion, name, BentBeam(rules.frame, loading, holds)


def deflection_requirements(member: Member, case: Beam | Span) -> Iterator[Requirement]:
    # Restraints change the deflection only of a section whose axes are inclined.
    beams = layouts(case) if is_inclined(rules_of(member).frame) else layouts(case)[:1]
    for beam in beams:
        for criterion, name, bent in service_states(member, beam):
            title = f"deflection, {criterion.name}, {criterion.limit}"
            deflection, span = max(
                _deflections(beam, bent), key=lambda each: each[0] / criterion.limit.at(each[1])
            )
            times_ei = deflection * bent.frame.properties.ixx_mm4
            each = deflection_requirement(
                member,
                title,
                criterion.clause,
                times_ei,
                criterion.limit,
                span,
                _even_load(beam, bent),
            )
            yield _under(name, bent.loading, each)


def _deflections(beam: Beam, bent: BentBeam) -> Iterator[tuple[float, float]]:
    """E times the greatest deflection in each span, and the span that its limit is taken on."""
    first, last = beam.supports[0].at_mm, beam.supports[-1].at_mm
    for start, end in spans(beam):
        down, _ = bent.deflections_times_e(np.linspace(start, end, _DEFLECTION_STEPS + 1))
        if first <= start and end <= last:
            yield float(np.abs(down).max()), end - start
            continue
        # An unloaded tip that the next span tilts the other way does no harm, however short it is.
        if len(beam.supports) > 1:
            down = np.maximum(down * (1 if bent.loading.reactions.sum() >= 0 else -1), 0.0)
        yield float(np.abs(down).max()), _CANTILEVER_SPANS * (end - start)


def _even_load(beam: Beam, bent: BentBeam) -> float:
    """Of an upright simple span that has one uniform load all along, and no other. Else zero."""
    loading, ends = bent.loading, (0, beam.length_mm)
    is_pinned = not any("bending" in each.fixed for each in beam.supports)
    is_simple = is_pinned and tuple(each.at_mm for each in beam.supports) == ends
    has_others = any(each.force for each in loading.points) or any(loading.end_moments)
    if not is_simple or has_others or bent.is_inclined:
        return 0.0
    stretches = list(_stretches(loading))
    return abs(stretches[0][2]) if len(stretches) == 1 and stretches[0][:2] == ends else 0.0


def _weight(member: Member) -> float:
    return self_weight(member.section.properties.mass_kg_m)


def _stretches(loading: Loading) -> Iterator[tuple[float, float, float]]:
    """Each length over which the total uniform load is the same, with that load."""
    ends = sorted({at for start, end, _, _ in loading.spreads for at in (start, end)})

    def total(stretch: tuple[float, float]) -> float:
        return sum(w for start, end, w, _ in loading.spreads if start <= stretch[0] < end)

    for intensity, run in groupby(pairwise(ends), key=total):
        stretches = list(run)
        if intensity:
            yield stretches[0][0], stretches[-1][1], intensity


def _under(name: str, loading: Loading, requirement: Requirement) -> Requirement:
    def loads() -> None:
        for start, end, intensity in _stretches(loading):
            where = f" from {metres(start)} to {metres(end)}" * (end - start < loading.length)
            note("", "w", intensity, "kN/m", f"Uniform load{where} under {name}")
        for at in sorted({each.at for each in loading.points}):
            force = sum(each.force for each in loading.points if each.at == at)
            note("", "P", force / KN, "kN", f"Point load at {metres(at)} under {name}")
        for side, moment in zip(("left", "right"), loading.end_moments, strict=True):
            if moment:
                note("", "M", moment / KNM, "kN·m", f"Moment at the {side} end under {name}")

    return replace(preceded(requirement, loads), combination=name)
