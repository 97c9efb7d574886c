"""A book as tidy CSV: a file for each kind of table, and one row for each observation."""

import re
from collections.abc import Iterator, Mapping
from functools import lru_cache

from tablegen.publish.book.model import (
    BLANK,
    KINDS,
    LEAST,
    SHEAR,
    SLENDER,
    Book,
    Chapter,
    Column,
    Table,
)
from tablegen.publish.typesetting.text import plain

_LONG = ("moment", "compression", "reduced-moment", "safe-load", "column-curves")
_WORDS = {SLENDER: "class 4", SHEAR: "shear governs"}
_FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]")
_NUMBER = re.compile(r"-?\d+(\.\d+)?")
_SOME_LENGTHS = (
    "These files hold only the lengths that the handbook prints, which may be fewer than were "
    "built. Between two of them, use the longer. The workbooks' Look-up sheets and the Parquet "
    "files hold them all, and a recipe's publish.lengths chooses others."
)
_SOME_FACTORS = (
    "The moment factors {0} about {1}-{1}. Publish with --moment-factor to include them."
)

_Placed = tuple[Chapter, str, Table]  # with its grade
_Columns = dict[str, list[str]]  # the cells of each, by its name


def book_csv(book: Book) -> Iterator[tuple[str, Iterator[str]]]:
    """Each file's name, and its text in pieces."""
    placed = [(c, grade, table) for c in book.chapters for grade, table in c.printed_tables()]
    for kind in KINDS:
        if tables := [each for each in placed if each[2].kind == kind]:
            yield _file_name(kind), (_long if kind in _LONG else _wide)(book, tables)
    yield "columns.csv", _dictionary([table for _, _, table in placed])
    yield "about.csv", _about(book)
    yield "left_out.csv", _left_out(book)


def _file_name(kind: str) -> str:
    return f"{kind.replace('-', '_')}.csv"


@lru_cache(maxsize=20_000)
def _field(text: str) -> str:
    """An apostrophe keeps a spreadsheet from reading text as a formula."""
    text = plain(text)
    if _FORMULA.match(text) and not _NUMBER.fullmatch(text):
        text = f"'{text}"
    return '"' + text.replace('"', '""') + '"' if re.search('[",;]', text) else text


def _line(*fields: str) -> str:
    return ",".join(map(_field, fields)) + "\r\n"


def _values(column: Column) -> list[str]:
    power = f"e{column.exponent}" if column.exponent else ""
    cells = zip(column.cells, column.marks, strict=True)
    return ["" if mark == BLANK else cell + power for cell, mark in cells]


def _identity(book: Book, chapter: Chapter, grade: str, table: Table) -> _Columns:
    section = {"catalogue": chapter.catalogue, "family": chapter.family}
    shared = {
        "code": book.code,
        **(section if chapter.catalogue else {}),
        table.stub.key: "",
        **({"grade": grade, "basis": book.basis} if grade else {}),
    }
    columns = {name: [text] * len(table.rows) for name, text in shared.items()}
    return columns | {table.stub.key: [row.name for row in table.rows]}


def _wide(book: Book, tables: list[_Placed]) -> Iterator[str]:
    parts = [_wide_columns(book, *each) for each in tables]
    last = ("note", "assumptions")
    names = [*dict.fromkeys(name for part in parts for name in part if name not in last), *last]
    yield _line(*names)
    for part in parts:
        yield from (line + "\r\n" for line in _joined(part, names))


def _joined(columns: _Columns, names: list[str]) -> Iterator[str]:
    """Each row's fields under `names`, of which some may be absent."""
    absent = [""] * len(columns["code"])
    fields = (map(_field, columns.get(name, absent)) for name in names)
    return map(",".join, zip(*fields, strict=True))


def _wide_columns(book: Book, chapter: Chapter, grade: str, table: Table) -> _Columns:
    columns = [column for column in table.columns if column.key and not column.where]
    marked = [column for column in columns if any(column.marks)]
    lightest = [str(row.bold).lower() for row in table.rows]
    return {
        **_identity(book, chapter, grade, table),
        **{column.key: _values(column) for column in columns},
        **({"lightest": lightest} if table.kind == "selection" else {}),
        "note": [_note(table, marked, row) for row in range(len(table.rows))],
        "assumptions": [row.assumptions for row in table.rows],
    }


def _note(table: Table, columns: list[Column], row: int) -> str:
    remarks: dict[str, list[str]] = {}
    for column in columns:
        if column.marks[row] and (remark := _remark(table, column.cells[row], column.marks[row])):
            remarks.setdefault(remark, []).append(column.key)
    return " | ".join(f"{' '.join(keys)}: {remark}" for remark, keys in remarks.items())


def _long(book: Book, tables: list[_Placed]) -> Iterator[str]:
    parts = [_long_columns(book, *each) for each in tables]
    names = list(dict.fromkeys(name for part in parts for name in part))
    last = tables[0][2].columns[-1]
    yield _line(*names, *last.where, last.key, "note")
    for part, (_, _, table) in zip(parts, tables, strict=True):
        ends = list(zip(*(_ends(table, c) for c in table.columns if c.where), strict=True))
        starts = zip(_joined(part, names), _cases(table), strict=True)
        yield "".join([start + start.join(ends[row]) for start, (row, _) in starts])


def _ends(table: Table, column: Column) -> list[str]:
    """The end of each row's line for one column of a run: its step, its value and its note."""
    step = _line(*column.where.values()).rstrip()
    return [
        f",{step},{_marked(table, cell, mark)}\r\n" if mark & ~LEAST else f",{step},{cell},\r\n"
        for cell, mark in zip(column.cells, column.marks, strict=True)
    ]


def _cases(table: Table) -> Iterator[tuple[int, Mapping[str, str]]]:
    """Each row, once for each axis, mode or limit that it serves."""
    for case in table.cases:
        for index, row in enumerate(table.rows):
            yield from ((index, {**case, **own}) for own in row.cases)


def _long_columns(book: Book, chapter: Chapter, grade: str, table: Table) -> _Columns:
    """For each of `_cases`, what all its observations share."""
    rows, cases = zip(*_cases(table), strict=True)
    own = {c.key: _values(c) for c in table.columns[1 : table.fixed] if c.key not in cases[0]}
    if table.kind == "moment":
        sides = own.get("compressed", ["either"] * len(table.rows))
        own["compressed"] = [side.partition(" ")[0] for side in sides]
    if chapter.catalogue:
        own["has_assumptions"] = ["true" if row.signs else "false" for row in table.rows]

    def by_case(columns: _Columns) -> _Columns:
        return {name: [cells[row] for row in rows] for name, cells in columns.items()}

    columns = by_case(_identity(book, chapter, grade, table))
    columns |= {name: [case[name] for case in cases] for name in cases[0]}
    if cases[0].get("limit") == "deflection":
        columns["basis"] = ["service"] * len(rows)
    return columns | by_case(own)


def _marked(table: Table, cell: str, mark: int) -> str:
    return f"{'' if mark == BLANK else cell},{_field(_remark(table, cell, mark))}"


def _remark(table: Table, cell: str, mark: int) -> str:
    return table.keys[cell] if mark == BLANK else _words(mark)


@lru_cache
def _words(mark: int) -> str:
    return " and ".join(words for bit, words in _WORDS.items() if mark & bit)


def _dictionary(tables: list[Table]) -> Iterator[str]:
    """The printed symbol of each column of the wide files."""
    yield _line("file", "column", "symbol", "heading", "unit")
    yield from dict.fromkeys(
        _line(_file_name(table.kind), column.key, column.label, column.group, column.unit)
        for table in sorted(tables, key=lambda table: list(KINDS).index(table.kind))
        for column in table.columns
        if table.kind not in _LONG and column.key and not column.where
    )


def _about(book: Book) -> Iterator[str]:
    yield _line("heading", "term", "text")
    yield _line("Handbook", "Title", book.title)
    yield _line("Handbook", "Publisher", book.publisher)
    for passage in book.opening:
        for term, text in (*(("", text) for text in passage.paragraphs), *passage.terms):
            yield _line(passage.heading, term, text)
    tables = [table for chapter in book.chapters for _, table in chapter.printed_tables()]
    yield from dict.fromkeys(
        _line(_file_name(table.kind), table.title, text)
        for table in tables
        for text in ("; ".join(f for f in table.facts if not f.startswith("Grade ")), *table.notes)
    )


def _left_out(book: Book) -> Iterator[str]:
    """What was built, or might be looked for, and is not in the other files."""
    yield _line("file", "catalogue", "family", "grade", "left_out")
    yield _line("", "", "", "", _SOME_LENGTHS)
    for chapter in book.chapters:
        for part in chapter.parts:
            said = [(kind, text) for kind, texts in part.omissions.items() for text in texts]
            moments = (table for table in part.tables if table.printed and table.kind == "moment")
            absent = dict.fromkeys(_absent_factors(book, table) for table in moments)
            said += [("moment", text) for text in absent if text]
            for kind, text in said:
                yield _line(_file_name(kind), chapter.catalogue, chapter.family, part.grade, text)


def _absent_factors(book: Book, table: Table) -> str:
    held = {case["moment_factor"] for _, case in _cases(table)}
    absent = ", ".join(text for f in book.moment_factors if (text := f"{f:g}") not in held)
    return absent and _SOME_FACTORS.format(absent, table.cases[0]["printed_axis"])
