import contextlib
import warnings

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl import Workbook

from tablegen.catalogue.library import catalogue, find_row
from tablegen.errors import InputError, TablegenWarning
from tablegen.materials.grade_tables import read_grades

HEADER = "designation,family,shape,d,b,tf,tw,t,r1,grade\n"
BEAM = "310UB32.0,UB,i,298,149,8,5.5,,13,300\n"
GRADES = "grade,product,up_to,below,fy,fu\nX,plate,12.5,,300,400\nX,plate,,40,280,400\n"


@pytest.fixture
def rows(tmp_path):
    def rows(text):
        (tmp_path / "yard.csv").write_text(text, encoding="utf-8")
        return catalogue(tmp_path / "yard.csv").rows

    return rows


@pytest.mark.parametrize(
    "text",
    [
        HEADER + BEAM,
        "Stock\n\nName;Family;h (cm);bf;TF;TW;r;Mass (kg/m)\n310UB32.0;ub;29,8;149;8;5,5;13;32\n",
        HEADER + "310UB32.0,,I-section,298,149,8,5.5,0,13,\n",
    ],
)
def test_a_users_row_is_the_built_in_section(rows, text):
    (row,) = rows(text)
    assert row.designation == "310UB32.0"
    assert row.is_same_section(find_row("au:310UB32.0"))


def test_a_workbook_with_a_slope_formatted_as_per_cent(tmp_path):
    book = Workbook()
    book.active.append(["name", "shape", "d", "b", "tf", "tw", "r1", "slope"])
    book.active.append([100, "channel", 100, 50, 8.5, 6, 8.5, 0.08])
    book.active["H2"].number_format = "0%"
    book.save(tmp_path / "yard.xlsx")
    (row,) = catalogue(tmp_path / "yard.xlsx").rows
    assert (row.designation, dict(row.dimensions)["slope_pct"]) == ("100", 8)


def test_a_row_for_each_grade_is_one_section(rows):
    (row,) = rows(HEADER + BEAM + BEAM.replace(",300", ",350"))
    assert row.grades == ("300", "350")


def test_what_a_row_leaves_out_is_assumed_and_marked(rows):
    tube, girder, beam = rows(HEADER + "a,SHS,,100,,,,4,,\nb,,i,900,300,20,12\nc,UB,,300,150,9,6\n")
    assert (tube.fabrication, dict(tube.dimensions)["ro"]) == ("cold-formed", 10)
    assert tube.notes == ("Assumed to be cold-formed.", "Assumed, not published: ro = 10 mm.")
    assert (girder.fabrication, len(girder.notes)) == ("welded", 1)
    assert beam.fabrication == "hot-rolled"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (BEAM + BEAM.replace("298", "299"), "row 3: 310UB32.0 differs"),
        (BEAM.replace(",8,", ",,"), "row 2.*needs a value for tf"),
        (BEAM.replace(",8,", ",-8,"), "row 2.*tf must be greater than zero"),
        (BEAM.replace(",8,", ",180,"), "row 2.*tf of both flanges"),
        (BEAM.replace(",,", ",4,"), "row 2.*unknown dimension 't'"),
        (BEAM.replace(",i,", ",chanel,"), "row 2, column 'shape'.*Did you mean channel"),
        ("a,SHS,,100,50,,,4,,\n", "row 2.*one value for both"),
        ("", "no sections"),
    ],
)
def test_bad_rows(rows, text, cause):
    with pytest.raises(InputError, match=f"yard.csv.*{cause}"):
        rows(HEADER + text)


@pytest.mark.parametrize(
    ("row", "unit"), [("0.298,0.149,0.008,0.0055", "metres"), ("24.7,12.9,1.2,0.7", "inches")]
)
def test_dimensions_in_other_units_get_a_warning(rows, row, unit):
    with pytest.warns(TablegenWarning, match=f"row 2.*{unit}"):
        rows(f"{HEADER}a,UB,i,{row}\n")


PIECES = [
    *',;\t"\n\r -0.()é²',
    "",
    "1e308",
    "1e-9",
    "nan",
    "1,250",
    "rhs",
    "shs",
    "box",
    "sep=",
    "m",
]


@settings(max_examples=200, deadline=None, derandomize=True)
@given(
    st.sampled_from([(HEADER + BEAM, catalogue), (GRADES, read_grades)]),
    st.lists(st.tuples(st.integers(0, 90), st.integers(0, 4), st.sampled_from(PIECES)), max_size=4),
    st.sampled_from([b"", b"", b"", b"\xff\xfe", b"PK\x03\x04", b"\x81"]),
)
def test_damaged_files_raise_only_input_errors(tmp_path_factory, sample, edits, start):
    text, read = sample
    for at, length, piece in edits:
        text = text[:at] + piece + text[at + length :]
    path = tmp_path_factory.getbasetemp() / "damaged.csv"
    path.write_bytes(start + text.encode())
    with contextlib.suppress(InputError), warnings.catch_warnings():
        warnings.simplefilter("ignore", TablegenWarning)
        assert read(path)


def test_a_row_of_totals_is_not_a_section(tmp_path):
    path = tmp_path / "yard.csv"
    path.write_text(
        "designation,shape,d,b,tf,tw\nG1,i,900,300,25,10\nTotal,i,600,200,20,8\n"
        "Total,,1500,500,45,18\n",
        encoding="utf-8",
    )
    assert [dict(row.dimensions)["d"] for row in catalogue(path).rows] == [900, 600]
