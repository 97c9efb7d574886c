"""The sections in a CSV or xlsx file, in our own format or as a mill publishes it."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from tablegen.catalogue.layout import Hints, Table, read_tables
from tablegen.catalogue.lines import Line
from tablegen.catalogue.parametric import check_dimension_names
from tablegen.catalogue.plausibility import Published, doubts, inferred
from tablegen.catalogue.rows import CatalogueRow
from tablegen.errors import GeometryError, InputError, listed
from tablegen.files.names import normalise
from tablegen.files.sheet import Row
from tablegen.files.text import FilePath

DESIGN_WALL = "t is the design wall. The mass is that of the nominal wall."
_IMPORT = (
    "Correct the table, or import it first on the command line, which lists every problem "
    "(`tablegen import`, with --column, --family and --units)."
)


@dataclass
class Reading:
    tables: list[Table]
    rows: list[CatalogueRow] = field(default_factory=list)
    problems: list[InputError] = field(default_factory=list)
    remarks: list[int] = field(default_factory=list)  # the rows of footnotes and subheadings
    area_gaps: dict[str, float] = field(default_factory=dict)  # from the table's own, by name


def read_rows(path: FilePath, catalogue: str, *, is_shipped: bool = False) -> list[CatalogueRow]:
    """A file's sections. Those that are shipped with tablegen are checked by its tests instead."""
    reading = read_catalogue(path, catalogue, Hints(), checked=not is_shipped)
    if problems := reading.problems:
        if len(problems) == 1 and not reading.tables[0].is_published:
            raise problems[0]
        each = listed(map(str, problems), "\n", most=3)
        raise type(problems[0])(f"{each}\n{_IMPORT}")
    return reading.rows


def read_catalogue(path: FilePath, catalogue: str, hints: Hints, checked: bool = True) -> Reading:
    """With every problem. A section that is listed once for each of its grades becomes one row."""
    reading = Reading(read_tables(path, hints))
    problems = dict.fromkeys(problem for table in reading.tables for problem in table.problems)
    if problems:
        reading.problems += map(InputError, problems)
        return reading
    rows: dict[str, CatalogueRow] = {}
    families: dict[str, str] = {}
    for line, row, published in _told_apart(list(_each_row(reading, catalogue, hints, checked))):
        row = replace(row, family=families.setdefault(normalise(row.family), row.family))
        if earlier := rows.get(key := normalise(row.designation)):
            if not earlier.is_same_section(row):
                message = f"{row.designation} differs from the one at {earlier.place}"
                reading.problems.append(line.row.error(message))
                continue
            row = replace(earlier, grades=tuple(dict.fromkeys(earlier.grades + row.grades)))
        rows[key] = row
        if (gap := published.area_gap(row.shape, dict(row.dimensions))) is not None:
            reading.area_gaps[row.designation] = gap
    reading.rows += rows.values()
    if not rows and not reading.problems:
        reading.problems.append(InputError(f"{path} has a header but no sections"))
    return reading


_Read = tuple[Line, CatalogueRow, Published]


def _each_row(reading: Reading, catalogue: str, hints: Hints, checked: bool) -> Iterator[_Read]:
    for table in reading.tables:
        above = ""
        for cells in table.sheet.rows:
            try:
                line = Line(cells, table, hints)
                if line.is_remark:
                    reading.remarks.append(cells.row_number)
                    continue
                line.follow(above)
                above = line.designation
                published = line.published() if checked else Published()
                row = _row_of(line, catalogue, published)
                yield line, _checked(row, published) if checked else row, published
            except InputError as error:
                is_placed = str(error).startswith(cells.place)
                reading.problems.append(error if is_placed else cells.error(str(error)))


def _told_apart(rows: list[_Read]) -> Iterator[_Read]:
    """Where a published table gives several sections one size, each gains its wall or its mass."""
    sections = {(row.designation, row.dimensions) for _, row, _ in rows}
    counts = Counter(designation for designation, _ in sections)
    for line, row, published in rows:
        last = next((name for name in ("t", "T", "mass") if name in line.table.keys), "")
        last = last if "t" in dict(row.dimensions) else "mass"
        if line.table.is_published and counts[row.designation] > 1 and line.row.has(last):
            row = replace(row, designation=f"{row.designation} x {line.row.text(last)}")
        yield line, row, published


def _checked(row: CatalogueRow, published: Published) -> CatalogueRow:
    row.section()  # so that dimensions that don't fit are refused now, not during a build
    return replace(row, doubts=tuple(doubts(row.shape, dict(row.dimensions), published)))


def _row_of(line: Line, catalogue: str, published: Published) -> CatalogueRow:
    cells, designation = line.row, line.designation
    if not normalise(designation) or ":" in designation:
        raise cells.error("a name is needed, with no colon in it", "designation")
    family = line.family()
    shape, dimensions = family.shape, line.dimensions(family.shape)
    fabrication = line.fabrication(family, dimensions)
    assumed = _named_dimensions(cells, "assumed", dimensions)
    derived = _named_dimensions(cells, "inferred", dimensions)
    if shape == "shs":
        shape, dimensions = "rhs", _square(cells, dimensions)
    try:
        check_dimension_names(shape, dimensions | ({"ro": 0.0} if shape == "rhs" else {}))
        if line.table.is_published:
            found = inferred(shape, dimensions, published, normalise(family.name), fabrication)
            (derived if published.figures else assumed).extend(found)
            dimensions |= found
    except InputError as error:
        raise GeometryError(f"{cells.place} ({designation}): {error}") from None
    if shape == "rhs" and "ro" not in dimensions:
        dimensions["ro"] = 2.5 * dimensions["t"]
        assumed.append("ro")
    if line.table.is_published and shape == "angle" and dimensions.get("r2", 0) > dimensions["t"]:
        dimensions["r2"] = dimensions["t"]  # thin angles share the radii of their thicker fellows
        assumed.append("r2")
    notes = [*line.notes, *_marks("Inferred", derived, dimensions)]
    notes += _marks("Assumed", assumed, dimensions)
    is_design_wall = not line.table.is_published or (shape in ("rhs", "chs") and line.has_two_walls)
    if nominal_wall := _nominal_wall(cells, shape, dimensions) if is_design_wall else None:
        notes.append(DESIGN_WALL)
    return CatalogueRow(
        catalogue,
        designation,
        family.name,
        shape,
        fabrication,
        tuple(sorted(dimensions.items())),
        _listed(cells.text("grades")),
        (*notes, *filter(None, [cells.text("note")])),
        _listed(cells.text("aliases")),
        cells.flag("flame_cut"),
        _welds_develop(cells),
        nominal_wall,
        _listed(cells.text("usual_grades")),
        cells.flag("on_request"),
        cells.place,
    )


def _welds_develop(line: Row) -> float | None:
    thickness = line.number("welds_develop", 0.0)
    if thickness < 0:
        raise line.error("a thickness cannot be negative", "welds_develop")
    return thickness or None


def _nominal_wall(line: Row, shape: str, dimensions: dict[str, float]) -> float | None:
    nominal = line.number("t_nominal", 0.0)
    if nominal and (shape not in ("rhs", "chs") or not 0.8 <= dimensions["t"] / nominal <= 1):
        raise line.error(
            "the design wall, t, must be 0.8 to 1 times this nominal wall", "t_nominal"
        )
    return nominal or None


def _square(line: Row, dimensions: dict[str, float]) -> dict[str, float]:
    sides = {dimensions[name] for name in ("d", "b") if name in dimensions}
    if len(sides) != 1:
        raise line.error("a square hollow section needs one value for both d and b")
    return dimensions | dict.fromkeys(("d", "b"), sides.pop())


def _named_dimensions(line: Row, name: str, dimensions: dict[str, float]) -> list[str]:
    names = line.text(name).casefold().replace(",", " ").replace(";", " ").split()
    if strays := [each for each in names if each not in dimensions]:
        raise line.error(f"{strays[0]!r} is not one of this row's dimensions", name)
    return names


def _marks(how: str, names: list[str], dimensions: dict[str, float]) -> tuple[str, ...]:
    values = (f"{n} = {dimensions[n]:g}{'' if n == 'slope_pct' else ' mm'}" for n in names)
    return (f"{how}, not published: {', '.join(values)}.",) if names else ()


def _listed(text: str) -> tuple[str, ...]:
    """Names parted by |, a semicolon or a comma. A space may be part of a name."""
    return tuple(name.strip() for name in re.split("[|;,]", text) if name.strip())
