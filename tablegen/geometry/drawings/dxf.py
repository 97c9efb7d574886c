"""Reading DXF drawings of a section."""

import io
import logging
import re
import warnings
from collections import Counter
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

import numpy as np
from ezdxf import recover
from ezdxf.audit import AuditError
from ezdxf.document import Drawing
from ezdxf.lldxf.tagger import binary_tags_loader

from tablegen.errors import GeometryError, InputError, TablegenError, TablegenWarning, listed
from tablegen.files.text import FilePath, decode, read_bytes
from tablegen.geometry.drawings.profiles import Sheet, require_only_annotation, sheet_from
from tablegen.geometry.drawings.tracing import Tracer
from tablegen.geometry.joining.fusing import TOLERANCE_MM
from tablegen.geometry.regions import Region, place_text, size_of, united

# Otherwise Python prints what ezdxf logs about a damaged file, ahead of our own message.
logging.getLogger("ezdxf").addHandler(logging.NullHandler())

_DEEPEST_BEAM_MM, _LARGEST_BY_HEADER_MM = 1200, 6000
# These drop an entity, or read 0,5 as 0. The rest mend styles, handles and the like.
_UNSAFE_REPAIRS = {
    AuditError.FOUND_TAG_OUTSIDE_SECTION,
    AuditError.INVALID_BLOCK_REFERENCE_CYCLE,
    AuditError.INVALID_FLOATING_POINT_VALUE,
    AuditError.INVALID_INTEGER_VALUE,
    AuditError.INVALID_MAJOR_AXIS,
    AuditError.UNDEFINED_BLOCK,
    *(code for code in AuditError if code.name.startswith("INVALID_SPLINE")),
}
# A whole number that is written as 1.0 loses nothing, nor does a stray tag that is no entity.
_HARMLESS = re.compile(r'integer value "\s*-?\d+\.0*"|outside section: \((?!0,)', re.I)
# By $INSUNITS.
_UNITS = {
    1: ("inches", 25.4),
    2: ("feet", 304.8),
    4: ("mm", 1.0),
    5: ("cm", 10.0),
    6: ("metres", 1000.0),
    13: ("microns", 1e-3),
    14: ("decimetres", 100.0),
}


@dataclass(frozen=True, slots=True)
class Drawn:
    """What a drawing holds, in mm."""

    sheet: Sheet
    layers: Counter[str]  # with the number of entities on each
    notes: list[str]
    tolerance: float


def read_dxf(
    path: FilePath,
    *,
    scale: float | None = None,
    unitless_scale: float = 1.0,
    layers: Collection[str] = (),
    tolerance: float | None = None,
) -> Drawn:
    """A drawing's model space. `scale` overrides the drawing's own units."""
    content = read_bytes(path)
    with _blaming(path):
        tracer, code = _trace(content, path, layers)
        outlines = [mark for mark in tracer.marks if mark.kind == "line"] or tracer.marks
        curves = [curve for mark in outlines for curve in mark.curves]
        if curves:
            _require_flat(np.concatenate(curves))
        stated = _stated_scale(code, unitless_scale) if scale is None else scale
        near = tolerance or min(TOLERANCE_MM, 1e-3 * _size(curves) * stated)
        try:
            sheet = sheet_from(tracer.marks, stated, near)
        except GeometryError as error:
            raise GeometryError(f"{error}{_layers_text(tracer.seen)}") from None
        left_out = +(tracer.skipped + Counter({"HATCH": sheet.hatches_left_out}))
        skipped = ", ".join(f"{count} {kind}" for kind, count in sorted(left_out.items()))
        notes = [f"Left out of the drawing: {skipped}."] if skipped else []
        if scale is None:
            size = max(size_of(profile.outline) for profile in sheet.profiles)
            notes.append(_units_note(code, size))
        return Drawn(sheet, tracer.seen, notes, near)


def steel_in(
    drawn: Drawn, path: FilePath, profile: float | None, is_whole: bool
) -> tuple[list[Region], list[str]]:
    """The regions and notes of one `profile`, from 1, or of all.

    If the drawing `is_whole`, with no ties or other parts, profiles that lie apart need a choice.
    """
    sheet, notes = drawn.sheet, list(drawn.notes)
    chosen = sheet.profiles
    with _blaming(path):
        if profile is not None:
            if profile not in range(1, len(chosen) + 1):
                raise InputError(f"there is no profile {profile:g}. {_contents_text(drawn)}")
            notes.append(f"It is profile {profile:g} of {len(chosen)} in the drawing.")
            chosen = [chosen[int(profile) - 1]]
        elif sheet.may_be_border:
            raise GeometryError(f"its outer line may be a border or steel. {_contents_text(drawn)}")
        elif is_whole and len(chosen) > 1:
            outlines = [each.outline for each in chosen]
            gap = min(outlines[0].distance(other) for other in outlines[1:])
            raise GeometryError(
                f"{_contents_text(drawn)} If they are one member, close the gap of {gap:.3g} mm, "
                "or give their ties in a section file"
            )
        regions = [region for each in chosen for region in each.regions]
        try:
            require_only_annotation(sheet.strays, united(regions), drawn.tolerance)
        except GeometryError as error:
            raise GeometryError(f"{error}{_layers_text(drawn.layers)}") from None
    left_out = ["a border"] * bool(sheet.borders)
    left_out += [f"{len(sheet.strays)} lines that close no outline"] * bool(sheet.strays)
    if left_out:
        area = united(regions).area
        notes.append(f"Not taken for steel: {' and '.join(left_out)}. It has {area:.0f} mm².")
        warnings.warn(f"{path}: {notes[-1]}", TablegenWarning, stacklevel=2)
    return regions, notes


def _contents_text(drawn: Drawn) -> str:
    lines = []
    for number, profile in enumerate(drawn.sheet.profiles, 1):
        left, bottom, right, top = profile.outline.bounds
        lines.append(
            f"{number}: {profile.outline.area:.0f} mm², {right - left:.4g} wide and "
            f"{top - bottom:.4g} high, at {place_text(complex(left, bottom))}, on layer "
            f"{listed(profile.layers, most=2)}"
        )
    each = listed(lines, "\n  ", most=12)
    advice = "Pick one by its number (--profile N), or choose the layers to read (--layers)."
    return f"It holds these profiles:\n  {each}\n{advice}"


def _layers_text(layers: Counter[str]) -> str:
    names = [f"{name} ({count})" for name, count in layers.most_common()]
    return f". Its layers, with their entities: {listed(names, most=12)}" if len(names) > 1 else ""


@contextmanager
def _blaming(path: FilePath) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise type(error)(f"{path}: {str(error).removeprefix(f'{path} ')}") from None


def _trace(content: bytes, path: FilePath, layers: Collection[str]) -> tuple[Tracer, int]:
    try:
        drawing = _load(content, path)
        return Tracer(drawing, layers), int(drawing.header.get("$INSUNITS", 0))
    except TablegenError:
        raise
    except Exception as error:  # ezdxf meets a damaged file with errors of every kind
        raise InputError(f"it is damaged, or is not a DXF drawing ({error!r:.200})") from None


def _load(content: bytes, path: FilePath) -> Drawing:
    if content.startswith(b"AutoCAD Binary DXF"):
        return Drawing.load(binary_tags_loader(content))
    if b"\0" in content[:100] or content.startswith(b"\xef\xbb\xbf") or b"\n" not in content[:999]:
        content = decode(content, path).encode()  # it has been through a text editor
    lines = [line.rstrip(b" \t\r") for line in content.lstrip(b"\r\n").split(b"\n")]
    drawing, audit = recover.read(io.BytesIO(b"\n".join(_to_the_end(lines))))
    if b"$INSUNITS" not in content:
        drawing.header["$INSUNITS"] = 0  # ezdxf supplies a header in metres where there is none
    for fault in (*audit.errors, *audit.fixes):
        if fault.code in _UNSAFE_REPAIRS and not _HARMLESS.search(fault.message):
            raise InputError(f"it is damaged: {fault.message}")
    return drawing


def _to_the_end(lines: list[bytes]) -> list[bytes]:
    """A file may lack its last line, or have more after it, so long as no section is cut short."""
    words = [line.strip(b"\x1a \t").upper() for line in lines]
    if b"EOF" in words:
        return [*lines[: len(words) - 1 - words[::-1].index(b"EOF")], b"EOF"]
    last = [word for word in words if word][-2:]
    if b"ENTITIES" not in words or b"ENDSEC" not in last:
        raise InputError("it is cut short, or is not a DXF drawing: it does not end with EOF")
    return [*lines[: len(words) - words[::-1].index(b"ENDSEC")], b"0", b"EOF"]


def _size(curves: list[np.ndarray]) -> float:
    return float(np.ptp(np.concatenate(curves), axis=0).max()) if curves else 0.0


def _require_flat(points: np.ndarray) -> None:
    if not (np.abs(points) < 1e15).all():
        raise GeometryError("it has a coordinate that is not a finite number, or is far too large")
    extent = np.ptp(points, axis=0)
    if extent[2] > 1e-6 * extent.max():
        raise GeometryError("it is not flat: draw the section at one height in the x-y plane")


def _stated_scale(code: int, unitless_scale: float) -> float:
    if code and code not in _UNITS:
        raise InputError(f"its units ($INSUNITS = {code}) do not suit a section: give units")
    return _UNITS[code][1] if code else unitless_scale


def _units_note(code: int, size_mm: float) -> str:
    if code == 0:
        return f"The drawing states no units. It is taken as {size_mm:g} mm across."
    name, scale = _UNITS[code]
    # Templates often say metres or inches, whatever is then drawn in them.
    if scale > 1 and size_mm > _LARGEST_BY_HEADER_MM:
        raise InputError(
            f"it says that it is in {name}, which makes it {size_mm / 1000:g} m across. "
            "Give the units in which it was drawn (--drawing-units mm), or correct the drawing"
        )
    if 1 < scale < 1000 and size_mm > _DEEPEST_BEAM_MM:
        message = f"the drawing says that it is in {name}, so it is {size_mm:g} mm across. Is it?"
        warnings.warn(message, TablegenWarning, stacklevel=2)
    return f"The drawing is in {name}, and is {size_mm:g} mm across."
