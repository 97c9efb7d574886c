"""Every column and every cell of a schedule is accounted for."""

import csv
import json
from dataclasses import fields
from pathlib import Path

import openpyxl
import pytest
from click.testing import CliRunner
from pytest import approx

import tablegen
from tablegen import InputError, TablegenWarning, check_schedule
from tablegen.api.schedules import survey_schedule
from tablegen.cli.main import cli
from tablegen.design.checks.member_actions import Actions
from tablegen.design.schedule.columns import FLAGS, NUMBERS, WORDS

FILES = Path(__file__).parents[2] / "fixtures" / "files"
STEEL = {"code": "as4100", "grade": "300"}
BEAM = tablegen.member("310UB40.4", **STEEL)
COLUMN = tablegen.member("200UC46.2", **STEEL)


def bending(moment_knm, length_mm):
    return approx(moment_knm / BEAM.moment_knm(length_mm))


@pytest.mark.parametrize(
    ("name", "columns", "expected"),
    [
        ("unread_moment", {"Z-Axis Moment": "Mx (kNm)"}, bending(900, 3000)),
        ("unread_moment_kNm", {"Mz-kNm": "Mx"}, bending(900, 3000)),
        ("unread_moment_kNm", {"Mz": "Mx"}, bending(900, 3000)),
        ("units_row", {"Major moment": "Mx"}, bending(400, 4000)),
        ("mx_uls", {"Mx ULS": "Mx (kN·m)"}, bending(400, 4000)),
        (
            "buckling_length",
            {"L": "ignore"},
            approx(1000 / COLUMN.compression_kn(6000)),
        ),
    ],
)
def test_an_unread_column_is_refused_until_it_is_named(name, columns, expected):
    path = FILES / f"sched_{name}.csv"
    with pytest.raises(InputError, match="a column is not understood"):
        check_schedule(path, **STEEL)
    assert check_schedule(path, columns=columns, **STEEL)[0].utilisation == expected


def test_headers_and_cells_that_the_file_makes_plain():
    (row,) = check_schedule(FILES / "sched_line_break_in_header.xlsx", **STEEL)
    assert row.utilisation == bending(400, 4000)
    (row,) = check_schedule(FILES / "sched_steel_grade.csv", code="en1993", grade="S355")
    assert row.utilisation == approx(170 / (628.4e3 * 235 / 1e6), rel=1e-3)
    _, merged = check_schedule(FILES / "sched_merged.xlsx", **STEEL)
    assert (merged.actions["compression_kn"], merged.status) == (1200, "fail")
    _, second = check_schedule(FILES / "sched_second_table.csv", **STEEL)
    assert (second.row, second.utilisation) == (5, bending(200, 4000))


@pytest.mark.filterwarnings("ignore:Numbers under")
@pytest.mark.parametrize("name", ["thousands_point.txt", "unquoted_thousands.csv"])
def test_marks_that_may_group_thousands_are_refused(name):
    rows = check_schedule(FILES / f"sched_{name}", **STEEL)
    assert all("is ambiguous" in row.error for row in rows)


@pytest.mark.filterwarnings("ignore:Numbers under")
@pytest.mark.parametrize(
    "text",
    [
        "Section,L (m),Compression (kN),Remarks\n200UC46.2,6,1,250",
        "Section,L (m),Compression (kN)\n200UC46.2,6,1.250\n200UC46.2,6,950",
        "Section,L (mm),Compression (kN)\n200UC46.2,6.000,900.5",
        "Section|L (m)|Compression (kN)\n200UC46.2|6|1.250",
    ],
)
def test_other_ways_to_lose_a_thousand(run, text):
    assert "is ambiguous" in run(text)[0].error


def test_a_frame_programs_m2_is_hinted_as_the_minor_axis_moment():
    with pytest.raises(InputError, match=r'"M2 \(kNm\)=My".*\n.*"M3 \(kNm\)=Mx"'):
        check_schedule(FILES / "sched_m2_hint.csv", **STEEL)


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        *((header, "400") for header in ("BM", "Max BM", "MaxBM", "Major", "Design M", "Sagging")),
        *((header, "400") for header in ("Biegemoment", "Y-Axis Shear", "BM kip-ft", "ULS Mx")),
        *((header, "400") for header in ("BM (ton.m)", "Момент (кН·м)", "弯矩", "Querkraft")),
        *((header, "400") for header in ("M_y,Ed", "Effort tranchant", "Gravity (kips)", "")),
        *((header, "6") for header in ("Span (m)", "Ke", "Lcr,z", "Knicklänge", "Bay (ft)")),
        *((header, "6") for header in ("Lenght", "Unbraced", "Storey height")),
        ("Material", "mild"),
        ("Spec", "S235JR"),
        ("Py", "235"),
        ("Limit (ksi)", "36"),
        ("Worst", "400 kNm"),
        ("Other", "6 m"),
        ("Moment 2", "#REF!"),
    ],
)
def test_what_may_be_an_action_a_length_or_a_steel(run, header, cell):
    text = f'Section,V (kN),"{header}"\n310UB40.4,10,{cell}'
    with pytest.raises(InputError, match="it may be"):
        run(text)
    (row,) = run(text, columns={header or "@C": "ignore"})
    assert (row.status, row.warnings, row.columns[2].status) == ("pass", (), "ignored")


@pytest.mark.parametrize(
    "text",
    [
        "Section,V,Worst\n,kN,kN-m\n310UB40.4,10,400",
        ",,Moments\nSection,V (kN),Left\n310UB40.4,10,400",
        "Section,V (kN),Mx (kNm)\n,,kip-ft\n310UB40.4,10,400",
        "Section,L (m),Minor axis\n,,M (kNm)\n310UB40.4,4,100",
        "Job 7,,Minor axis\nSection,L (m),M (kNm)\n310UB40.4,4,100",
        "Section,V,Case\n,kN,kNm\n310UB40.4,10,400",
        "Section,V (kN),Lc\n310UB40.4,10,6000",
        "Section,V (kN),Unbraced length (m)\n310UB40.4,10,6",
        "Section,V (kN),Mx (ton.m)\n310UB40.4,10,400",
    ],
)
def test_the_rows_beside_a_header_are_evidence_too(run, text):
    with pytest.raises(InputError, match="a column is not understood"):
        run(text)


@pytest.mark.parametrize("header", ["Level", "Qty", "Mass (kg/m)", "Camber (mm)", "Sl. No", "Xyz"])
def test_any_other_column_of_numbers_warns_beside_the_verdict(run, header):
    with pytest.warns(TablegenWarning, match="are not read"):
        (row,) = run(f"Section,V (kN),{header}\n310UB40.4,10,3", "out.csv")
    assert row.status == "pass"
    (written,) = csv.DictReader(Path("out.csv").read_text(encoding="utf-8").splitlines())
    assert header in written["message"]
    assert f"Not read: {header!r}" in written["columns read"]


@pytest.mark.filterwarnings("error")
def test_words_and_blanks_need_no_warning(run):
    text = (
        "Section,V (kN),Grid,Moment connection,Mz (kNm),Comment\n310UB40.4,10,A/1,yes,,Use 2 bolts"
    )
    (row,) = run(text)
    assert [each.status for each in row.columns] == ["read", "read", *["unread"] * 4]
    assert row.warnings == ()


def test_the_terminal_and_json_say_how_each_column_was_read():
    Path("in.csv").write_text("Section,V [kN],Level\n310UB40.4,10,3", encoding="utf-8")
    command = ["check", "in.csv", "--code", "as4100", "--grade", "300"]
    shown = CliRunner().invoke(cli, command).stdout
    assert "'V [kN]' as shear in kN.\nNot read: 'Level'." in shown
    assert "au:310UB40.4  pass*" in shown
    (row,) = json.loads(CliRunner().invoke(cli, [*command, "--json"]).stdout)
    assert [(each["name"], each["status"]) for each in row["columns"]][1:] == [
        ("shear", "read"),
        ("", "warning"),
    ]
    assert (row["section_used"], "'Level'" in row["warnings"][0]) == ("au:310UB40.4", True)


def test_a_survey_describes_a_file_that_cannot_yet_be_checked():
    survey = survey_schedule(FILES / "sched_m2_hint.csv", {"V2 (kN)": "axial"})
    assert [each["status"] for each in survey["columns"]] == [*["read"] * 3, *["refused"] * 2]
    assert (survey["needs"], len(survey["problems"])) == (["code", "positive_axial"], 1)


@pytest.mark.parametrize(
    "text",
    [
        "Mark,Section,Design values,,\n,,Mx (kNm),V (kN),L (m)\nB1,310UB40.4,80,5,4",
        "Mark,Section,Moment,,Length\n,,x,y,\n,,kNm,kNm,m\nB1,310UB40.4,80,,4",
        'Mark,Section,"Mx\n(kN-m)",Length in m\nB1,310UB40.4,80,4',
        "Mark,Section,Mx (ft-kips),L (ft)\nB1,310UB40.4,59.00497,13.12336",
        "Section,M (kNm),L (m)\n310UB40.4,1,1\n\nRoof\nSection,L (mm),M (Nm)\n310UB40.4,4000,80000",
        "Mark,Section,M,L\n,,Nm,mm\nB1,310UB40.4,1,900\n,,kNm,m\nB2,310UB40.4,80,4",
    ],
)
def test_headers_of_several_rows_and_tables(run, text):
    rows = run(text, "out.csv")
    assert [row.error for row in rows if row.error] == []
    assert rows[-1].utilisation == bending(80, 4000)
    again = check_schedule("out.csv", "again.csv", **STEEL)
    assert [row.utilisation for row in again] == [row.utilisation for row in rows]
    assert Path("again.csv").read_bytes() == Path("out.csv").read_bytes()


def test_a_small_table_above_a_larger_one_is_checked(run):
    text = "Section,Tension (kN)\n310UB40.4,9000\n\nMark,Section,Grade,V (kN)\nB,310UB40.4,300,1"
    assert [row.status for row in run(text)] == ["fail", "pass"]


def test_a_second_table_in_other_words_is_not_read_under_the_first_header(run):
    with pytest.raises(InputError, match="row 3: there is no column for section"):
        run("Section,M (kNm),V (kN),L (m)\n310UB40.4,5,5,4\nBeam,SF,BM,Span\n310UB40.4,5,200,4")


def test_an_n_under_a_heading_is_a_symbol_and_not_newtons(run):
    (row,) = run("Section,Tension,Moment\n,N,Mx (kNm)\n310UB40.4,900,", columns={"N": "tension"})
    assert "has no unit" in row.error


def test_merged_headings_banners_and_cells(run):
    rows = [
        ["Section", "Design actions", None, "L (m)"],
        [None, "Mx (kNm)", "My (kNm)", None],
        ["Level 1"],
        ["310UB40.4", 80, None, 4],
        ["310UB40.4", 80, None, 4],
    ]
    ranges = ("A1:A2", "B1:C1", "D1:D2", "A3:D3", "B5:C5")
    good, bad = run({"S": rows}, "out.xlsx", merged=ranges)
    assert good.utilisation == bending(80, 4000)
    assert "merged with the cell to its left" in bad.error
    assert openpyxl.load_workbook("out.xlsx")["S"]["F4"].value == "pass"


@pytest.mark.parametrize("cell", ["=B9*2", "#N/A", '"', "TBC", "n/a", True])
def test_what_is_not_a_blank_is_never_zero(run, cell):
    (row,) = run({"S": [["Section", "V (kN)", "Mx (kNm)", "L (m)"], ["310UB40.4", 5, cell, 4]]})
    assert "is not a number" in row.error


def test_a_row_that_ends_early_says_so(run):
    (row,) = run("Section,L (m),V (kN),Mx (kNm)\n310UB40.4,4,80")
    assert "ends before its column 'Mx (kNm)'" in row.warnings[0]


def test_length_factors_and_torsion(run):
    text = "Section,Compression (kN),L (m),Ky,Mt (kNm)\n200UC46.2,500,3,2,1.5"
    (row,) = run(text, columns={"Ky": "length_factor_y", "Mt": "torsion"})
    assert row.utilisation == approx(500 / COLUMN.compression_kn(6000, "y"))
    assert row.warnings == ("A torsion of 1.5 kN·m is present and is not checked.",)


def test_a_saved_mapping_reads_the_next_file_too():
    Path("a.csv").write_text('Bar,Fx [kN],"My ""z""",Lg\n310UB40.4,-90,80,4', encoding="utf-8")
    Path("b.csv").write_text('Bar,"My ""z""",Lg\n310UB40.4,80,4', encoding="utf-8")
    names = ("Bar=section", "Fx=axial", 'My "z"=Mx (kNm)', "Lg=L (m)")
    command = [
        "check",
        "a.csv",
        "--code",
        "as4100",
        "--grade",
        "300",
        "--positive-axial",
        "compression",
    ]
    command += ["--save-mapping", "m.toml", *(f"--column={name}" for name in names)]
    assert CliRunner().invoke(cli, command).exit_code == 0
    assert check_schedule("a.csv", mapping="m.toml", **STEEL)[0].actions["tension_kn"] == 90
    assert check_schedule("b.csv", mapping="m.toml", **STEEL)[0].utilisation == bending(80, 4000)


def test_a_schedule_can_give_every_keyword_of_a_check_but_those_of_a_span():
    given = {*NUMBERS, *WORDS, *FLAGS, "end_moments_x_knm", "end_moments_y_knm"}
    left = {field.name for field in fields(Actions)} - given
    assert left <= {"span_mm", "service_load_kn_m", "deflection_limit", "moment_diagram_x_knm"}


def test_actions_on_a_worksheet_with_no_sections_are_not_passed_over_in_silence(run):
    book = {
        "Beams": [["Section", "V (kN)"], ["310UB40.4", 5]],
        "Posts": [["Bar", "Compression (kN)", "L (m)"], ["150UC30.0", 9000, 4]],
    }
    with pytest.warns(TablegenWarning, match="'Posts' are not checked"):
        run(book)


def test_a_blank_is_no_answer_to_which_sign_is_positive(run):
    with pytest.raises(InputError, match="tension is positive"):
        run("Section,N (kN),L (m)\n310UB40.4,700,4", positive_axial="")
