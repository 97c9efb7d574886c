"""How a standard writes its quantities."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from tablegen.mechanics.symbols import Symbols
from tablegen.unit_systems import SI, Units


@dataclass(frozen=True, kw_only=True)
class Notation:
    """Symbols for print. What follows `_` is a subscript, and `{axis}` is where an axis goes."""

    elastic_modulus: str
    plastic_modulus: str
    effective_modulus: str
    effective_area: str
    torsion_constant: str
    warping_constant: str
    yield_stress: str
    plate_slenderness: str
    section_moment: str
    member_moment: str
    reduced_moment: str
    moment_factor: str
    limiting_length: str
    effective_length: str
    slenderness: str
    section_compression: str
    member_compression: str
    tension: str
    shear: str
    bearing_yield: str
    bearing_buckling: str  # empty where the code has one bearing rule
    symbols: Symbols  # of its working
    moment_factor_limit: str = ""  # a sentence on the diagrams that a factor alone cannot describe
    depth: str = "d"  # overall
    radius: str = "r_{axis}"
    form_factor: str = ""  # effective over gross area, where the code names it
    unbraced_length: str = ""  # where the code gives moments against that, not an effective length
    axes: tuple[str, str, str] = ("x", "y", "z")  # its names for our x, y and torsional
    # The id of the same standard's allowable values, which its handbook prints beside these.
    allowable_twin: str = ""
    units: Units = SI  # in which its users work
    # For a standard in US units: the unit of each argument of a clause, so its working converts.
    input_units: Mapping[str, str] = field(default_factory=dict, hash=False)

    def action(self, kind: str, axis: str = "") -> str:
        """The symbol of one of `Symbols.actions`, about or along "x" or "y"."""
        own = self.axes["xy".index(axis)] if axis else ""
        return self.symbols.own(self.symbols.actions[kind].format(own))

    def text(self, template: str, mode: str = "") -> str:
        """One of its symbols as plain text, for "x", "y", "torsional" or no axis."""
        axis = self.axes[("x", "y", "torsional").index(mode)] if mode else ""
        return template.format(axis=axis).replace("_", "").replace(",,", ",")
