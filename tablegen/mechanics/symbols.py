"""The symbols in which the working writes the names that clauses use."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from typing import Any

NUMBER = ""  # in place of a symbol, for a coefficient that a standard prints as a number

_GREEK = {
    **{"alpha": "α", "beta": "β", "gamma": "γ", "delta": "Δ", "eps": "ε", "eta": "η", "chi": "χ"},
    **{"kappa": "κ", "lam": "λ", "lambda": "λ", "mu": "μ", "omega": "ω", "psi": "ψ", "rho": "ρ"},
    **{"Phi": "Φ", "PHI": "φ", "sigma": "σ", "sum": "Σ", "tau": "τ"},
}

# The arguments of the clauses that every code shares. A code may rename these symbols in turn.
_SHARED = {
    **{"e": "E", "g": "G", "j": "J", "iw": "Iw", "iy": "Iy", "area": "A", "beta": "βx"},
    **{"length": "Le", "slenderness": "Le/r", "whole": "Le/r", "component": "a/ri"},
    **{"offset": "y0", "py": "Ncr,y", "fe_component": "fe,part", "twisting": "fe,twist"},
    **{"factor": "Cb", "uniform": "Mcr,0", "critical": "Mcr", "rigid": "Mcr,rigid"},
    **{"distributed": "Mcr,udl", "point": "Mcr,point", "Mcr_component": "Mcr,part"},
    **{"bearing": "bs", "spread": "bsp", "to_end": "bend", "on_web": "Vweb"},
    **{"along_x": "Vx/Vcx", "along_y": "Vy/Vcy", "part_x": "kx", "part_y": "ky"},
    **dict.fromkeys(("usable", "share", "least", "most"), NUMBER),
    **{"distorted.share": "kd", "_distorted.share": "kd", "whole_force.share": "Vweb/V"},
    **{"_ceiling.M": "Mcode", "_strip_ceiling.M": "Mcode", "_partly_spared.M": "Mbeam"},
    **{"_ceiling.N": "Ncode", "_distorted.fe": "fe,rigid", "_tied_stress.fe": "fe,whole"},
    **{"_monosymmetric_stress.fe": "fe,flex", "_twisting_stress.length": "Lz"},
    **{"tied_moment.Mcr": "Mcr,whole", "tied_inertia.iy": "Iy,whole", "equivalent_factor()": "Cb"},
}
_SHARED_AS_FOUND = ("_monosymmetric_stress.fe",)
_SHARED_TERMS = {"buckling_moment.py": ("N", "Euler load for buckling sideways")}


@dataclass(frozen=True, kw_only=True, eq=False)
class Symbols:
    """How one standard writes its working.

    A key `clause.name` is for that function alone, and `clause()` is its result. A name that is not
    listed is spelt out, so that `gamma_M0` is γM0 and `d_over_t` is d/t.
    """

    package: str = "?"  # that holds the standard's own clauses
    # Of the arguments, constants and results of those clauses.
    names: Mapping[str, str] = field(default_factory=dict)
    # In place of a symbol that is written otherwise in this standard, wherever it appears.
    renamed: Mapping[str, str] = field(default_factory=dict)
    # Arguments that stand for one of several quantities, and take the symbol of the step that
    # gave their value: W is Wpl,y in one section and Weff,min in another.
    as_found: Collection[str] = ()
    # The variables of a clause that have a step of their own, with their unit and description.
    terms: Mapping[str, tuple[str, str]] = field(default_factory=dict)
    # Arguments that are an action and its capacity in a ratio, with their unit.
    pairs: Mapping[tuple[str, str], str] = field(default_factory=dict)
    # Of "compression", "tension", "moment", "shear" and "reaction", with `{}` for the axis.
    actions: Mapping[str, str] = field(default_factory=dict)

    def of_name(self, function: Callable[..., Any], name: str) -> str:
        names = self._names_in(function)
        listed = names.get(f"{function.__name__}.{name}", names.get(name))
        return self.own(_spelt(name) if listed is None else listed)

    def is_as_found(self, function: Callable[..., Any], name: str) -> bool:
        listed = self.as_found if self._names_in(function) is self.names else _SHARED_AS_FOUND
        return name in listed or f"{function.__name__}.{name}" in listed

    def of_result(self, function: Callable[..., Any], symbol: str) -> str:
        return self.own(self._names_in(function).get(f"{function.__name__}()", symbol))

    def of_constant(self, function: Callable[..., Any], name: str) -> str:
        is_symbol = name in self._names_in(function) or name in _GREEK or len(name) == 1
        return self.of_name(function, name) if is_symbol else NUMBER

    def own(self, symbol: str) -> str:
        """A word after a comma stays, as in `fe,whole`."""
        head, comma, word = symbol.partition(",")
        if symbol not in self.renamed and len(word) > 3 and word.isalpha() and word.islower():
            return self.own(head) + comma + word
        return self.renamed.get(symbol, symbol)

    def term(self, function: Callable[..., Any], name: str) -> tuple[str, str] | None:
        key = f"{function.__name__}.{name}"
        return self.terms.get(key) or _SHARED_TERMS.get(key)

    def _names_in(self, function: Callable[..., Any]) -> Mapping[str, str]:
        return self.names if function.__module__.startswith(self.package) else _SHARED


def _spelt(name: str) -> str:
    if "_over_" in name:
        return "/".join(map(_spelt, name.split("_over_")))
    head, *subscripts = (_GREEK.get(part, part) for part in name.split("_"))
    return head + ",".join(subscripts)
