"""What is left of a welded section when some of its smaller parts are left out of account."""

import math
from dataclasses import dataclass
from functools import cached_property, lru_cache

from tablegen.analysis.section import Section
from tablegen.geometry.shape import Kind
from tablegen.mechanics.bending import OTHER_AXIS, Axis
from tablegen.mechanics.frame import FRAMES_KEPT, Frame

# Up to this, the parts that turn the principal axes carry the lateral moment that the turn adds.
_SAME_AXES = math.radians(5)
_SAME_WEB = 0.9  # of the depth
_ALL_BUT_A_STUB = 0.95  # of the area
_ALL_BUT_BEADS = 0.98
_STILL_HELD = 0.25  # of the least second moment of area


@dataclass(frozen=True, eq=False)
class Core:
    left_out: tuple[str, ...]
    section: Section
    whole: Frame

    @cached_property
    def frame(self) -> Frame:
        """Its plates are found here, so a core that cannot win is never asked for this."""
        return Frame(self.section)

    @cached_property
    def stands_alone(self) -> bool:
        """Whether designing it by itself escapes none of the rules that its steel should meet."""
        shape = self.section.shape
        # A flat by itself has no plate elements, so nothing would limit its local buckling.
        if shape.capacity_refusal or shape.kind is Kind.BAR:
            return self.lacks_only_beads
        direction = self.whole.web_direction
        had, has = (
            max(
                (web.clear_width_mm for web in frame.webs(direction) if not web.is_outstand),
                default=0,
            )
            for frame in (self.whole, self.frame)
        )
        # A tee's stem without the flange would be taken as held by any rib that is on it.
        least, of_whole = (min(frame.i_mm4.values()) for frame in (self.frame, self.whole))
        if shape.assembly and not has and least < _STILL_HELD * of_whole:
            return False
        # Without its flange, a web would no longer be held to the limits on its whole depth.
        is_stub = self.area_mm2 > _ALL_BUT_A_STUB * self.whole.properties.area_mm2
        return has >= _SAME_WEB * had or is_stub

    @cached_property
    def lacks_only_beads(self) -> bool:
        """Whether what is left out is too slight to stiffen a plate or to change the section."""
        shape = self.section.shape
        if (
            self.area_mm2 < _ALL_BUT_BEADS * self.whole.properties.area_mm2
            or shape.capacity_refusal
        ):
            return False
        return len(shape.plates) in (0, len(self.whole.shape.plates)) and self.share("x") == 1

    @property
    def area_mm2(self) -> float:
        return self.section.shape.outline.area

    def plastic_modulus_mm3(self, axis: Axis) -> float:
        p = self.section.properties
        return p.plastic_modulus_u_mm3 if axis == "x" else p.plastic_modulus_v_mm3

    def share(self, axis: Axis) -> float:
        """How much of its capacity about its own axis it has about that axis of the whole."""
        turn = (
            self.section.properties.principal_angle_deg - self.whole.properties.principal_angle_deg
        )
        excess = min(max(abs(math.radians(turn)) - _SAME_AXES, 0.0), math.pi / 2)
        ratio = self.plastic_modulus_mm3(axis) / self.plastic_modulus_mm3(OTHER_AXIS[axis])
        return 1 / (math.cos(excess) + max(ratio, 1.0) * math.sin(excess))


@lru_cache(maxsize=FRAMES_KEPT)
def cores_of(frame: Frame) -> tuple[Core, ...]:
    assembly, engine = frame.shape.assembly, frame.section.engine
    found = assembly.cores() if assembly else ()
    return tuple(Core(names, Section(shape, engine=engine), frame) for names, shape in found)
