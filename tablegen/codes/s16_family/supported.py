"""Clauses 13.5 and 14.3: the moment resistance of a cross-section."""

from functools import cached_property

import numpy as np

from tablegen.codes.results import Capacity, Classification
from tablegen.codes.s16_family import elements
from tablegen.codes.s16_family.compression import tied_factor
from tablegen.codes.s16_family.edition import PHI, Case
from tablegen.codes.s16_family.elements import Element
from tablegen.errors import NotCoveredError
from tablegen.geometry.shape import Fabrication, TieMethod
from tablegen.mechanics.bending import Bending, Strip
from tablegen.mechanics.effective import Gap, effective_section, gap_leaving
from tablegen.mechanics.working import Values, clause, is_recording, note, remembered, unrecorded


@clause("13.5", "Mr", "N·mm")
def supported_moment(z: float, fy: float) -> float:
    """Factored moment resistance with continuous lateral support."""
    return PHI * z * fy


@clause("13.5(c)(iii)", "Z", "mm³")
def modulus_at_reduced_yield(z: float, w: float, limit: float) -> float:
    """Modulus times fye/fy, fye being the yield stress at which the element is class 3."""
    return z * (limit / w) ** 2


@clause("19.1.4", "Z", "mm³")
def modulus_between_ties(z: float, f_over_fy: float) -> float:
    """Modulus reduced for buckling of a component between its connections."""
    return z * f_over_fy


@clause("14.3.4", "M′r", "N·mm")
def thin_web_moment(
    mr: Values, aw: float, af: float, hw_tw: float, m: Values, ze: float, axial: float
) -> Values:
    """Moment resistance with a thin web."""
    limit = 1900 * (1 - 0.65 * axial) / np.sqrt(m / (PHI * ze))
    return mr * (1 - 0.0005 * aw / af * np.maximum(hw_tw - limit, 0))


def require_web_within_limit(hw_tw: float, fy: float) -> None:
    if hw_tw > 83_000 / fy:
        raise NotCoveredError("14.3.1: the web's depth over thickness is above 83 000/fy")


class CrossSection:
    """A section bent one way. Throughout, `axial` is Cu/φCy, which lowers the web's limits."""

    def __init__(self, case: Case, bending: Bending) -> None:
        self.case = case
        self.bending = bending
        self.elements = elements.in_flexure(case, bending)
        self._not_plastic = elements.why_not_plastic(case, bending.axis)
        self._webs = [element for element in self.elements if element.is_web]
        self._slender_flanges = [e for e in self.elements if not e.is_web and e.rank(0) == 4]

    def plates(self, axial: float = 0.0) -> tuple[Classification, ...]:
        return tuple(element.classified(axial) for element in self.elements)

    @remembered
    def classification(self, axial: float = 0.0) -> Classification:
        worst = elements.governing(self.plates(axial), "1")
        for element in self.elements:
            _record(self.case, element, self.elements, axial)
        for web in self._neutral_webs if axial > 0 else ():
            _record(self.case, web, self._neutral_webs, axial)
        rank = self._rank(axial)
        reason = f": {self._not_plastic}" if self._not_plastic and worst.rank < 3 else ""
        load = " with axial load" if axial > 0 else ""
        about = f"Class in bending about {self.bending.axis}{load}{reason}"
        label = note("11.1" if reason else "11.2", "class", str(rank), "", about)
        return Classification(label, rank, worst.plate, worst.slenderness, worst.limit)

    def is_plastic(self, axial: float = 0.0) -> bool:
        return (self.classification(axial).rank if is_recording() else self._rank(axial)) <= 2

    @remembered
    def _rank(self, axial: float) -> int:
        ranks = [element.rank(axial) for element in self.elements]
        if axial > 0:
            ranks += [min(web.rank(axial), 3) for web in self._neutral_webs]
        return max([3 if self._not_plastic else 1, *ranks])

    @cached_property
    def resistance(self) -> Capacity:
        """Without axial load, and under a moment equal to the resistance."""
        return self.with_thin_web(self.before_thin_web())

    def before_thin_web(self, axial: float = 0.0) -> Capacity:
        if self.is_plastic(axial):
            return self._plastic
        return self._class_4 if self._slender_flanges else self._elastic

    def with_thin_web(
        self, capacity: Capacity, axial: float = 0.0, moment: float | None = None
    ) -> Capacity:
        """14.3.4 under `moment`, which is by default the unreduced resistance: the safe side."""
        if not any(web.rank(axial) == 4 for web in self._webs):
            return capacity
        hw_tw, aw, af = self._thin_web
        # Past the resistance the member has failed, and a ratio should only keep growing.
        m = capacity.value if moment is None else np.clip(moment, 1e-9, capacity.value)
        ze = self.bending.elastic_modulus_mm3
        return Capacity(thin_web_moment(capacity.value, aw, af, hw_tw, m, ze, axial), "14.3.4")

    @cached_property
    def _neutral_webs(self) -> tuple[Element, ...]:
        return elements.neutral_webs(self.case, self.bending)

    @cached_property
    def _plastic(self) -> Capacity:
        notation = self.case.edition.notation
        name = notation.text(notation.plastic_modulus, self.bending.axis)
        z = note("", name, self.bending.plastic_modulus_mm3, "mm³", "Plastic modulus")
        return self._capacity(z, "13.5(a)")

    @cached_property
    def _elastic(self) -> Capacity:
        return self._capacity(self._elastic_modulus(), "13.5(b)")

    @cached_property
    def _class_4(self) -> Capacity:
        """Plates are cut to their class 3 width, unless a reduced yield stress gives more."""
        self._require_covered_class_4()
        slender = self._slender_flanges
        level = [element for element in slender if element.strip and element.strip.is_uniform]
        with unrecorded():
            trimmed = max(level, slender, key=self._class_4_modulus)
        z = self._class_4_modulus(trimmed)
        notation = self.case.edition.notation
        name = notation.text(notation.effective_modulus, self.bending.axis)
        note("13.5(c)(iii)", name, z, "mm³", "Effective modulus")
        return self._capacity(z, "13.5(c)(iii)")

    def _class_4_modulus(self, trimmed: list[Element]) -> float:
        z = gross = self._elastic_modulus()
        if gaps := [_gap(self.case, each, each.strip) for each in trimmed if each.strip]:
            cut = effective_section(self.bending, gaps)
            lost = self.case.area - cut.area_mm2
            note("13.5(c)(iii)", "ΔA", lost, "mm²", "Flange area beyond the class 3 width")
            note("13.5(c)(iii)", "Δy", -cut.shift_mm, "mm", "Shift of the neutral axis")
            note("13.5(c)(iii)", "Ief", cut.i_mm4, "mm⁴", "Second moment of what is left")
            z = cut.elastic_modulus_mm3
        if whole := [element for element in self._slender_flanges if element not in trimmed]:
            worst = max(whole, key=lambda e: e.slenderness / e.limits[2])
            fibre = self.bending.compressed_modulus_mm3 * z / gross
            z = min(z, modulus_at_reduced_yield(fibre, worst.slenderness, worst.limits[2]))
        return z

    def _require_covered_class_4(self) -> None:
        elsewhere = f"so it belongs to {self.case.edition.thin_walled_standard}"
        if self.case.frame.shape.wall:
            raise NotCoveredError(f"13.5(c): the tube is class 4 in bending, {elsewhere}")
        is_sheet = self.case.frame.shape.fabrication is Fabrication.COLD_FORMED
        if (self.case.frame.is_plain or is_sheet) and any(w.rank(0) == 4 for w in self._webs):
            raise NotCoveredError(f"13.5(c)(i): both web and flange are class 4, {elsewhere}")
        for element in self._slender_flanges:
            plate = element.strip.plate if element.strip else None
            ratio = (
                min(element.slenderness, plate.overall_width_mm / plate.thickness_mm)
                if plate
                else 0
            )
            if plate and plate.is_outstand and ratio > 60:
                raise NotCoveredError("13.5(c)(iii): b/t of an outstand is above 60")

    def _elastic_modulus(self) -> float:
        notation = self.case.edition.notation
        name = notation.text(notation.elastic_modulus, self.bending.axis)
        return note("", name, self.bending.elastic_modulus_mm3, "mm³", "Elastic modulus")

    def _capacity(self, z: float, reference: str) -> Capacity:
        ties = self.case.frame.shape.ties
        if ties and self.bending.axis in self.case.frame.tied_axes:
            if ties.method is TieMethod.BATTENED:
                raise NotCoveredError("19.1.16: battens may not carry primary bending")
            z = modulus_between_ties(z, tied_factor(self.case))
        return Capacity(supported_moment(z, self.case.fy), reference)

    @cached_property
    def _thin_web(self) -> tuple[float, float, float]:
        """hw/tw, the area of the webs, and the area of the compression flange."""
        frame, bending = self.case.frame, self.bending
        panels = [web.strip.plate for web in self._webs if web.strip]
        webs = [run for run in frame.runs if any(panel in panels for panel in run.panels)]
        for web in webs:
            require_web_within_limit(web.clear_width_mm / web.thickness_mm, self.case.fy)
        in_webs = [panel for web in webs for panel in web.panels]
        flanges = [
            strip.plate
            for strip in bending.strips
            if strip.plate not in in_webs and strip.height_at(0.5) > bending.compressed_fibre_mm / 2
        ]
        hw_tw = max(web.slenderness for web in self._webs)
        aw = sum(p.clear_width_mm * p.mean_thickness_mm for p in in_webs)
        af = sum(flange.overall_width_mm * flange.thickness_mm for flange in flanges)
        # Beyond this the formula gives less resistance to a shorter beam.
        if 0.0005 * aw * hw_tw >= af:
            raise NotCoveredError("14.3.4: the compression flange is too small for so thin a web")
        return hw_tw, aw, af


def _gap(case: Case, element: Element, strip: Strip) -> Gap:
    """The width past the class 3 limit."""
    lost = 1 - element.limits[2] / element.slenderness
    nominal = elements.width(case, strip.plate) / strip.plate.clear_width_mm
    return gap_leaving(strip, max(1 - lost * nominal, 0.0))


def _record(case: Case, element: Element, among: tuple[Element, ...], axial: float) -> None:
    """Show the most slender element of each kind."""
    if not is_recording():
        return
    if element is not max((e for e in among if e.limits == element.limits), key=_slenderness):
        return
    limits = {rank: element.limit(rank, axial) for rank in (1, 2, 3)}
    elements.record(case, element.name, element.slenderness, limits)
    if abs(element.plastic_slenderness - element.slenderness) > 1e-3:
        about = f"Width over thickness at the plastic moment, for classes 1 and 2: {element.name}"
        note("11.3", "b/t", element.plastic_slenderness, "", about)


def _slenderness(element: Element) -> float:
    return round(element.slenderness, 6)
