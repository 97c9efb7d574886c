"""One line of a table of sections: its name, shape, dimensions and make."""

import math
import re
from collections.abc import Iterator
from contextlib import suppress

from tablegen.catalogue import families
from tablegen.catalogue.families import HOLLOW, ROLLED, WELDED, Family
from tablegen.catalogue.headers import DIMENSIONS
from tablegen.catalogue.layout import Hints, Table
from tablegen.catalogue.parametric import dimensions_of, shape_named
from tablegen.catalogue.plausibility import Figure, Published
from tablegen.errors import InputError
from tablegen.files.cells import Spill, content_of, is_total
from tablegen.files.names import normalise
from tablegen.files.sheet import Row
from tablegen.files.unit_names import conversion
from tablegen.geometry.shape import Fabrication, fabrication_named

_FLANGED = ("i", "channel", "tee", "box")
# How many figures a size such as 100x50x4 has, and the dimensions that they are.
_SIZES = {
    ("chs", 2): ("d", "t"),
    ("shs", 2): ("d", "t"),
    **{(shape, 2): ("d", "b") for shape in ("rhs", "ehs", "angle")},  # beside a column of walls
    **{(shape, 3): ("d", "b", "t") for shape in ("rhs", "shs", "ehs", "angle")},
}


class Line:
    def __init__(self, row: Row, table: Table, hints: Hints) -> None:
        self.row, self.table, self._hints = row, table, hints
        self.notes: list[str] = []
        self.designation = self._designation()

    @property
    def is_remark(self) -> bool:
        """A row of totals, or a footnote or a subheading: one text, with no dimensions."""
        if is_total(self.row.cells):
            return True
        texts = [content_of(cell) for cell in self.row.cells if not isinstance(cell, Spill)]
        texts = [text for text in texts if text]
        is_size = len(texts[0]) < 25 and re.search(r"\d", texts[0]) if texts else False
        return self.table.is_published and len(texts) < 2 and not is_size

    @property
    def has_two_walls(self) -> bool:
        """A design wall, and a nominal one."""
        return 0 < self._first("t") < self._first("t_nominal")

    def follow(self, above: str) -> None:
        """A handbook prints a size once, over all its walls or masses. `above` is the last name."""
        if not self.table.is_published or "designation" not in self.row.sheet:
            return
        if not self.row.has("designation"):
            size = above.rpartition(" x ")[0] if self.designation else above
            self.designation = f"{size} {self.designation}".strip()
        elif re.fullmatch(r"[\d.]+", self.designation) and (
            stem := re.fullmatch(r"(\d+ ?[A-Z]{2,3} ?)[\d.]+", above)
        ):
            self.designation = stem[1] + self.designation  # 40.4, under 310 UB 46.2

    def published(self) -> Published:
        kinds = [kind for kind in ("area", "mass", "inertia") if kind in self.table.keys]
        figures = [
            Figure(kind, value, bool(self.row.sheet.headings[key].unit))
            for kind in kinds
            for key in self.table.keys[kind][: 4 if kind == "inertia" else 1]
            if (value := self._figure(key)) > 0
        ]
        return Published(tuple(figures), self._unit_mm()) if figures else Published()

    def family(self) -> Family:
        """Its shape is a key of `parametric.SHAPES`."""
        row = self.row
        if not self.table.is_published:
            shape = self._own_shape()
            return Family(row.text("family") or shape.upper(), shape)
        label = self._hints.family or row.text("family")
        found = next(filter(None, self._clues(label)), None)
        if found is None and self._hints.family:
            raise InputError(
                f"the shape of the family {label!r} is not known. Give one such as UB, PFC or RHS"
            )
        shape = found.shape if found and found.shape else self._shape_that_fits(found)
        is_label = label and " " not in label
        return Family(label if is_label else found.name if found else label or shape.upper(), shape)

    def dimensions(self, shape: str) -> dict[str, float]:
        if not self.table.is_published:
            return self._own_dimensions(shape)
        known = dimensions_of("rhs" if shape == "shs" else shape)
        found = {name: self._first(name) for name in known}
        # Of two depths or widths, the lesser is a flat or the depth between fillets.
        found |= {name: max(self._all(name), default=0.0) for name in ("d", "b") if name in known}
        t, capital = self._first("t"), self._first("T")
        if shape in _FLANGED:
            web_is_t = bool(found["tf"] or capital)
            found["tf"] = found["tf"] or capital or t
            found["tw"] = found["tw"] or (t if web_is_t else 0.0)
        elif "t" in known:
            walls = {self._first("tw"), self._first("tf")} - {0.0}
            found["t"] = t or capital or self._first("t_nominal") or min(walls, default=0.0)
        if slope := found.get("slope_pct"):
            found["slope_pct"] = self._slope_pct(slope)
        found = self._size_in_name(shape, found) | {n: v for n, v in found.items() if v}
        self._mark_used(found)
        return self._angle(found) if shape == "angle" else found

    def fabrication(self, family: Family, dimensions: dict[str, float]) -> str | None:
        if given := self._hints.fabrication or self.row.text("fabrication"):
            try:
                return fabrication_named(given).value
            except InputError as error:
                raise self.row.error(str(error), "fabrication") from None
        if family.shape in HOLLOW:
            return self._make_of_tube(family)
        if family.shape not in ROLLED.values():
            return None
        words = {normalise(family.name), normalise(self.row.text("shape"))}
        if words & {*WELDED, "weldedi"}:
            return Fabrication.WELDED.value
        is_named = self.table.is_published and family.name not in ("I", "H", "T")
        is_rolled = is_named and (families.family_by_letters(family.name) or family.shape != "i")
        if "r1" in dimensions or words & ROLLED.keys() or is_rolled:
            return Fabrication.HOT_ROLLED.value
        self.notes.append("Assumed to be welded from plate, as it has no root radius.")
        return Fabrication.WELDED.value

    def _make_of_tube(self, family: Family) -> str:
        if self.table.is_published:
            said = f"{self._hints.family or family.name} {self.designation}"
            if make := families.make_in_words(said):
                return make
            if make := families.make_in_words(self.table.context):
                self.notes.append(f"Taken as {make}, from the name or the title of its table.")
                return make
        self.notes.append("Assumed to be cold-formed.")
        return Fabrication.COLD_FORMED.value

    def _designation(self) -> str:
        """A name may run on into the next column, as in `457 x 191` and `x 67`."""
        if "designation" not in self.row.sheet:
            return " x ".join(filter(None, map(self.row.text, ("d", "b", "t", "T"))))
        name, cells = self.row.text("designation"), self.row.cells
        after = self.row.sheet.positions["designation"] + 1
        is_free = after < len(cells) and after not in self.row.sheet.positions.values()
        rest = content_of(cells[after]) if is_free and self.table.is_published else ""
        return f"{name} {rest}".strip() if re.fullmatch(r"[x×] ?[\d.]+", rest) else name

    def _own_shape(self) -> str:
        row = self.row
        name = "shape" if row.has("shape") or not row.has("family") else "family"
        if not (word := row.text(name)):
            raise row.error("a shape is needed, such as i, channel, angle or rhs", "shape")
        try:
            return (ROLLED | WELDED).get(normalise(word)) or shape_named(word)
        except InputError as error:
            if (family := families.family_by_letters(word)) and family.shape:
                return family.shape
            raise row.error(str(error), "shape") from None

    def _own_dimensions(self, shape: str) -> dict[str, float]:
        """A zero is how spreadsheets fill a dimension that the shape doesn't have."""
        keys = self.table.keys
        given = {c.name: self._first(c.name) for c in DIMENSIONS if c.name in keys}
        if "T" in keys:
            given["t"] = self._first("T")
        corners = ("ro", "ri") if shape in ("rhs", "shs") else ()  # these may be sharp
        return {n: v for n, v in given.items() if v or (n in corners and self.row.has(n))}

    def _clues(self, label: str) -> list[Family | None]:
        """Best first."""
        shape = self.row.text("shape")
        said = [_family_named(text) for text in (self._hints.family, shape, label) if text]
        context = families.family_in_words(self.table.context)
        if self._hints.family:
            return said[:1]
        return [*said, families.family_in_name(self.designation), context]

    def _shape_that_fits(self, family: Family | None) -> str:
        if family:  # HSS
            return "rhs" if self._first("b") or self.designation.lower().count("x") > 1 else "chs"
        published = self.published()
        fits = []
        for shape in ("i", "channel", "tee", "angle", "rhs", "chs", "ehs"):
            given = self.dimensions(shape)
            given |= {"ro": 2 * given.get("t", 0.0)} if shape == "rhs" else {}
            # Radii may be missing, so the fit need not be close.
            if published.figures and published.misfit(shape, given) < 2:
                fits.append(shape)
        if len(fits) != 1:
            raise self.row.error("its shape is not known: give a family, such as UB, PFC or RHS")
        self.notes.append(f"Its shape, {fits[0]}, is the one that fits the table's own figures.")
        return fits[0]

    def _size_in_name(self, shape: str, found: dict[str, float]) -> dict[str, float]:
        """A tube or an angle is named by its dimensions, and some tables give them nowhere else."""
        size = re.fullmatch(r"[a-z]*([\d.]+(?:x[\d.]+)+)[a-z]*", normalise(self.designation))
        figures = size[1].split("x") if size else []
        names = _SIZES.get((shape, len(figures)), ())
        with suppress(ValueError):
            pairs = zip(names, map(float, figures), strict=False)
            return {name: value * self._unit_mm() for name, value in pairs if not found.get(name)}
        return {}

    def _angle(self, found: dict[str, float]) -> dict[str, float]:
        """With the longer leg upright, as handbooks draw it. One length serves for equal legs."""
        # The second figure of L100x10 is no leg.
        legs = [found[name] for name in ("d", "b") if found.get(name, 0) > found.get("t", 0)]
        return found | {"d": max(legs), "b": min(legs)} if legs else found

    def _slope_pct(self, slope: float) -> float:
        """Indian tables give the angle between web and flange, such as 98°."""
        if 90 <= slope < 105:
            return round(100 * math.tan(math.radians(slope - 90)), 4)
        is_angle = self.row.sheet.headings["slope_pct"].column.name == "slope_deg"
        return round(100 * math.tan(math.radians(slope)), 4) if is_angle else slope

    def _mark_used(self, found: dict[str, float]) -> None:
        for key, heading in self.row.sheet.headings.items():
            with suppress(InputError):
                is_left = key not in self.table.used and heading.column.unit == "mm"
                if is_left and self.row.number(key, 0.0) in found.values():
                    self.table.used.add(key)

    def _all(self, name: str) -> Iterator[float]:
        return (self.row.number(key, 0.0) for key in self.table.keys.get(name, ()))

    def _first(self, name: str) -> float:
        return next(filter(None, self._all(name)), 0.0)

    def _figure(self, key: str) -> float:
        """Zero if it cannot be read: it is only a check. Among decimal points, 33,400 is whole."""
        with suppress(InputError):
            return self.row.number(key, 0.0)
        heading, text = self.row.sheet.headings[key], self.row.text(key)
        if self.row.sheet.decimal_mark == "." and re.fullmatch(r"\d{1,3},\d{3}", text):
            size = heading.column.factor_from(heading.unit) if heading.unit else 1.0
            return float(text.replace(",", "")) * size
        return 0.0

    def _unit_mm(self) -> float:
        heading = self.row.sheet.headings.get("d")
        return conversion((heading and heading.unit) or self._hints.units or "mm", "mm") or 1.0


def _family_named(text: str) -> Family | None:
    if found := families.family_by_letters(text):
        return found
    with suppress(InputError):
        return Family(text.upper(), shape_named(text))
    return families.family_in_words(text)
