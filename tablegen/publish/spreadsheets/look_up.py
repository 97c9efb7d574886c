"""A workbook's first sheet: live formulas that take the safe side, as `tablegen lookup` does.

They read named ranges on a sheet of data, which holds every built length and moment factor.
"""

from typing import Any

from tablegen.publish.book.model import Action, Book, Chapter
from tablegen.publish.spreadsheets.look_up_data import NO_VALUE, RANGES, TOO_LONG
from tablegen.publish.spreadsheets.writer import HEAD, MUTED, Writer

LOOK_UP = "Look-up"
_ASK = "type a length"
_SECTION, _GRADE, _LENGTH, _FACTOR = "$B$4", "$B$5", "$B$6", "$B$7"
_FIRST_RESULT = 9
_INPUT = {"bg_color": "#FFF8DC", "border": 1, "align": "left"}
_EXPLANATION = (
    "Between the built lengths it takes the next longer one, and between moment factors the next "
    "lower. Moments are for the lesser direction. Values are rounded down to four figures.",
    "Moments are for both ends held against twist, and any load between them at the shear centre. "
    "A load on the top flange gives less: see the notes under the tables.",
    f'"{NO_VALUE}" means that the standard gives none: the tables say why. "{TOO_LONG}" means '
    "that the length is past those that were built.",
    "Do not use MATCH or LOOKUP on the lengths of the printed tables. They find the next shorter "
    "length, which overstates the capacity.",
    "In your own sheets, with a section in A2, a grade in B2, a length in C2 and a moment factor "
    "in D2, put = before one of these:",
)


def formula(name: str, member: str, length: str, factor: str) -> str:
    """For the named range of an action. The others are formulas, or the addresses of cells."""
    row = f"MATCH({member},Members,0)"
    if name.startswith("Moment"):
        row = f"({row}-1)*COUNT({name}_factors)+MATCH({factor},{name}_factors,1)"
    return f"INDEX({name},{row},{_column(length)})"


def _column(length: str) -> str:
    """That of the next longer length. Past the last, it is one that says so.

    Reading the length as text makes an empty cell an error, where it would have been zero.
    """
    return f'SUMPRODUCT(--(Lengths<VALUE({length}&"")))+1'


def write_look_up(writer: Writer, book: Book, chapter: Chapter) -> None:
    sheet, first = writer.sheet(LOOK_UP, f"{chapter.title}: look up a capacity"), chapter.parts[0]
    writer.text(sheet, 1, 0, f"{book.code_title}  ·  {book.basis.capitalize()} values")
    sheet.set_column(0, 0, 44)
    sheet.set_column(1, 4, 24)
    actions = [action for action in book.actions if action.id in RANGES]
    length = " or ".join(dict.fromkeys(action.length_label.lower() for action in actions))
    labels = (
        *("Section", "Grade", f"{length.capitalize()} ({book.length_unit})"),
        f"Moment factor {book.moment_factor_symbol}",
    )
    for row, label in enumerate(labels, 3):
        writer.text(sheet, row, 0, label, bold=True)
    for row, name, start in ((3, "Sections", first.members[0].name), (4, "Grades", first.grade)):
        writer.text(sheet, row, 1, start, **_INPUT)
        sheet.data_validation(row, 1, row, 1, {"validate": "list", "source": f"={name}"})
    sheet.write_blank(5, 1, None, writer.format(**_INPUT))
    sheet.write_number(6, 1, 1, writer.format(**_INPUT))
    sheet.data_validation(5, 1, 6, 1, {"validate": "decimal", "criteria": ">=", "value": 0})
    row = _write_results(writer, sheet, book, chapter)
    examples = (formula(name, 'A2&"|"&B2', "C2", "D2") for name in ("Moment_x", "Compression"))
    for text in (*_EXPLANATION, *examples):
        writer.paragraph(sheet, row := row + 1, 4, 130, text, font_color=MUTED)


def _write_results(writer: Writer, sheet: Any, book: Book, chapter: Chapter) -> int:
    """Gives the first free row."""
    member = f'{_SECTION}&"|"&{_GRADE}'
    for wildcard in "~*?":
        member = f'SUBSTITUTE({member},"{wildcard}","~{wildcard}")'
    faults = {
        f"NOT(ISNUMBER({_LENGTH}))": _ASK,
        f"{_LENGTH}<0": _ASK,
        f"NOT(ISNUMBER({_FACTOR}))": "type a moment factor",
        f"ISNA(MATCH({member},Members,0))": "not built in this grade",
    }

    def write(row: int, column: int, answer: str, **look: object) -> None:
        text = f'IFERROR({answer},"{NO_VALUE}")'
        for fault, message in reversed(faults.items()):
            text = f'IF({fault},"{message}",{text})'
        sheet.write_formula(row, column, f"={text}", writer.format(**look), _ASK)

    for column, label in enumerate(("", "Capacity", "", "At a moment factor of", "Named range")):
        writer.text(sheet, _FIRST_RESULT - 1, column, label, **HEAD | {"align": "left"})
    actions = {action.id: action for action in book.actions}
    for row, (id_, name) in enumerate(RANGES.items(), _FIRST_RESULT):
        writer.text(sheet, row, 0, _label(actions[id_], chapter))
        write(row, 1, formula(name, member, _LENGTH, _FACTOR), bold=True, align="left")
        writer.text(sheet, row, 2, actions[id_].unit)
        writer.text(sheet, row, 4, name, font_color=MUTED)
        if name.startswith("Moment"):
            write(row, 3, f"LOOKUP({_FACTOR},{name}_factors)", align="left")
    row = _FIRST_RESULT + len(RANGES) + 1
    writer.text(sheet, row, 0, "Notes on this member", valign="top")
    sheet.merge_range(row, 1, row, 3, "")
    write(row, 1, f'INDEX(Member_notes,MATCH({member},Members,0))&""', text_wrap=True, valign="top")
    sheet.set_row(row, 80)
    return row


def _label(action: Action, chapter: Chapter) -> str:
    if not (chapter.inclined and action.axes):
        return action.label
    upright, inclined = action.axes
    return action.label.replace(upright, inclined)
