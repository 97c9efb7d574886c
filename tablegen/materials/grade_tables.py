"""Steel grades: the built-in tables, users' files, and finding a grade by its name."""

import math
import re
from collections.abc import Sequence
from functools import cache
from itertools import pairwise

from tablegen.errors import InputError, unknown
from tablegen.files.names import normalise
from tablegen.files.sheet import REMARKS, Column, Row, read_sheet
from tablegen.files.shipped import DATA
from tablegen.files.text import FilePath
from tablegen.geometry.plates import Product
from tablegen.materials.grade import Band, Grade, Strength
from tablegen.materials.grade_names import grade_key

GRADE_TABLES = tuple(sorted(path.stem for path in (DATA / "grades").glob("*.csv")))
# The Canadian table holds some ASTM grades in round metric figures, which suit a metric code.
_SEARCH_ORDER = (tuple(table for table in GRADE_TABLES if table != "astm"), ("astm",))

_COLUMNS = (
    Column("grade", ("name", "steel"), required=True),
    Column("standard"),
    Column("product", ("form", "products")),
    Column("from", ("over", "min thickness", "thickness min", "t min", "min t"), "mm"),
    Column("up_to", ("thickness", "t", "max thickness", "thickness max", "t max", "max t"), "mm"),
    Column("below", (), "mm"),
    Column("fy", ("yield", "yield stress", "yield strength"), "MPa", required=True),
    Column("fu", ("tensile strength", "ultimate strength"), "MPa", required=True),
    Column("stress_relieved"),
    Column("design_wall"),
    Column("note", ("notes",)),
)
# Wide enough for any structural steel, and too narrow for a value in ksi, t/cm², kPa or kg/cm².
_LEAST_MPA, _GREATEST_MPA = 120.0, 2000.0


def find_grade(name: str, *, prefer: Sequence[str] = (), extra: Sequence[Grade] = ()) -> Grade:
    """The grade called `name` or `table:name`: from `extra`, else `prefer`, else any table.

    If several other tables hold the name, each thickness gets the least of their strengths.
    """
    table, _, bare = str(name).rpartition(":")
    first = [grade_table(table)] if table else [extra, *map(grade_table, prefer)]
    for grades in first:
        if grade := _named(bare, grades):
            return grade
    for tables in () if table else _SEARCH_ORDER:
        if found := [grade for each in tables if (grade := _named(bare, grade_table(each)))]:
            return found[0] if len(found) == 1 else _weakest(bare, found)
    others = [] if table else [grade_table(each) for each in GRADE_TABLES]
    known = dict.fromkeys(grade.name for grades in first + others for grade in grades)
    raise unknown("grade", name, known)


@cache
def grade_table(table: str) -> tuple[Grade, ...]:
    """The grades of one built-in table."""
    if normalise(table) not in GRADE_TABLES:
        raise unknown("grade table", table, GRADE_TABLES)
    return read_grades(DATA / "grades" / f"{normalise(table)}.csv")


def read_grades(path: FilePath) -> tuple[Grade, ...]:
    """The grades in a CSV or xlsx file, which has a row for each band of thickness."""
    lines: dict[str, list[Row]] = {}
    for line in read_sheet(path, _COLUMNS, ignore=("source", *REMARKS)).rows:
        if not normalise(line.text("grade")) or ":" in line.text("grade"):
            raise line.error("a name is needed on every row, with no colon in it", "grade")
        lines.setdefault(normalise(line.text("grade")), []).append(line)
    if not lines:
        raise InputError(f"{path} has a header but no grades")
    grades = tuple(map(_grade, lines.values()))
    by_key: dict[str, Grade] = {}
    for grade in grades:
        other = by_key.setdefault(grade_key(grade.name), grade)
        if other.bands != grade.bands:
            raise InputError(
                f"{path}: {other.name} and {grade.name} are spellings of one grade, "
                "but their strengths differ. Rename one of them."
            )
    return grades


def _named(name: str, grades: Sequence[Grade]) -> Grade | None:
    matches = [grade for grade in grades if grade_key(grade.name) == grade_key(name)]
    return min(matches, key=lambda grade: normalise(grade.name) != normalise(name), default=None)


def _grade(lines: list[Row]) -> Grade:
    def each(column: str) -> list[str]:
        return list(dict.fromkeys(line.text(column) for line in lines if line.has(column)))

    bands = sorted(
        ((band, line) for line in lines for band in _bands(line)),
        key=lambda pair: (pair[0].product, pair[0].up_to_mm, pair[0].inclusive),
    )
    for (thinner, _), (band, line) in pairwise(bands):
        if thinner.product is band.product and not (line.has("up_to") or line.has("below")):
            raise line.error("a thickness is needed; write 'all' if there is no limit", "up_to")
        if (thinner.product, *_edge(thinner)) == (band.product, *_edge(band)):
            raise line.error(f"this thickness of {band.product} is listed twice for the grade")
    relieved = {line.flag("stress_relieved") for line in lines}
    if len(relieved) > 1:
        raise lines[-1].error("it must be the same on every row of a grade", "stress_relieved")
    return Grade(
        lines[0].text("grade"),
        ", ".join(each("standard")) or "user's table",
        tuple(sorted((band for band, _ in bands), key=_edge)),
        relieved.pop(),
        " ".join(each("note")),
        _design_wall(lines),
    )


def _design_wall(lines: list[Row]) -> float | None:
    shares = {line.number("design_wall") for line in lines if line.has("design_wall")}
    if len(shares) > 1 or not all(0.8 <= share <= 1 for share in shares):
        raise lines[-1].error("give a single fraction of the nominal wall, 0.8 to 1", "design_wall")
    return next(iter(shares), None)


def _edge(band: Band) -> tuple[float, bool]:
    return band.up_to_mm, band.inclusive


def _bands(line: Row) -> list[Band]:
    if line.has("up_to") and line.has("below"):
        raise line.error("give a thickness in up_to or in below, not in both")
    column = "below" if line.has("below") else "up_to"
    limit = math.inf if line.text(column).casefold() == "all" else line.number(column, math.inf)
    if limit <= 0:
        raise line.error("a thickness must be greater than zero", column)
    strength = Strength(_stress(line, "fy"), _stress(line, "fu"))
    if strength.fu_mpa < strength.fy_mpa:
        raise line.error("fu is less than fy", "fu")
    least = line.number("from", 0.0)
    if not 0 <= least <= limit:
        raise line.error("the least thickness must be between zero and the greatest", "from")
    return [Band(product, limit, column == "up_to", strength, least) for product in _products(line)]


def _stress(line: Row, column: str) -> float:
    stress = line.number(column)
    if not _LEAST_MPA <= stress <= _GREATEST_MPA:
        raise line.error(
            f"{stress:g} MPa is outside {_LEAST_MPA:g} to {_GREATEST_MPA:g} MPa. "
            f"If it is in another unit, give that in the header, as in '{column} (ksi)'",
            column,
        )
    return stress


def _products(line: Row) -> list[Product]:
    words = re.findall(r"[^\s|;,/]+", line.text("product").casefold())
    if words in ([], ["all"]):
        return list(Product)
    for word in words:
        if word.removesuffix("s") not in list(Product):
            raise line.error(str(unknown("product", word, Product)), "product")
    return list(dict.fromkeys(Product(word.removesuffix("s")) for word in words))


def _weakest(name: str, grades: list[Grade]) -> Grade:
    """The least strength of `grades` at each thickness that they all cover."""
    bands = []
    for product in Product:
        tables = [[band for band in grade.bands if band.product is product] for grade in grades]
        for edge in sorted({_edge(band) for table in tables for band in table}):
            reaching = [[band for band in table if _edge(band) >= edge] for table in tables]
            if all(reaching):
                at_edge = [table[0] for table in reaching]
                fy = min(band.strength.fy_mpa for band in at_edge)
                fu = min(band.strength.fu_mpa for band in at_edge)
                least = max(band.from_mm for band in at_edge)
                bands.append(Band(product, *edge, Strength(fy, fu), least))
    closest = _named(name, grades) or grades[0]
    if all(set(grade.bands) == set(closest.bands) for grade in grades):
        return closest
    standards = " and ".join(grade.standard for grade in grades)
    note = f"{closest.name} is in {standards}: the lesser strength is taken at each thickness."
    relieved = all(grade.stress_relieved for grade in grades)
    return Grade(closest.name, standards, tuple(sorted(bands, key=_edge)), relieved, note)
