import csv
from pathlib import Path

import openpyxl
import pytest
from pytest import approx

import tablegen
from tablegen import InputError, check_schedule

STEEL = {"code": "as4100", "grade": "300"}
BEAM = tablegen.member("310UB40.4", **STEEL)
RESULTS = ["utilisation", "result", "governing", "clause", "message"]
RESULTS += ["section used", "check notes", "columns read"]


def run(text, out=None, encoding="utf-8", **given):
    Path("in.csv").write_bytes(text.encode(encoding))
    return check_schedule("in.csv", out, **STEEL | given)


def cells(path, **dialect):
    return list(csv.reader(Path(path).read_text(encoding="utf-8-sig").splitlines(), **dialect))


def test_a_bad_row_is_reported_by_its_number_and_the_others_go_on():
    rows = run(
        "Job 12\nID,Mark,Section,M (kNm),L (m)\n1,B1,310UB40.4,50,4\n\n2,B2,310UB99,50,4\n"
        "3,B3,310UB40.4,abc,4\n4,B4,310UB40.4,50,\n5,B5,310UB40.4,50,4,5\n6,B6,310UB40.4,,4\n"
        "7,B7,310UB40.4,500,4\n",
        "out.csv",
    )
    assert [(row.row, row.status) for row in rows] == [
        (3, "pass"),
        *((number, "error") for number in range(5, 10)),
        (10, "fail"),
    ]
    assert (rows[0].member, rows[0].check.utilisation) == ("B1", approx(50 / BEAM.moment_knm(4000)))
    causes = ("unknown section", "not a number", "effective length", "6 cells", "nothing to check")
    assert all(cause in row.error for cause, row in zip(causes, rows[1:6], strict=True))
    again = check_schedule("out.csv", "again.csv", **STEEL)
    assert [row.status for row in again] == [row.status for row in rows]
    assert cells("again.csv")[:5] == cells("out.csv")[:5]


def test_the_sign_of_an_axial_force_is_never_guessed():
    text = "Section,N (kN),L (m)\n310UB40.4,-700,4"
    with pytest.raises(InputError, match="tension is positive"):
        run(text)
    (pushed,), (pulled,) = (run(text, positive_axial=each) for each in ("tension", "compression"))
    assert pushed.check.utilisation == approx(700 / BEAM.compression_kn(4000))
    assert pulled.check.utilisation == approx(700 / BEAM.tension_kn())


def test_the_signs_of_end_moments_are_never_guessed():
    text = "Section,Mx1 (kNm),Mx2 (kNm),L (m)\n310UB40.4,50,-50,6"
    with pytest.raises(InputError, match="equal signs mean"):
        run(text)
    (single,), (double,) = (run(text, end_signs=each) for each in ("joint", "diagram"))
    assert single.check.utilisation == approx(50 / BEAM.moment_knm(6000))
    assert double.check.utilisation < 0.5 * single.check.utilisation


@pytest.mark.parametrize(
    "header", ["Mz (kNm)", "Fx", "V2", "M3", "Torsion", "Lz (m)", "Kx", "Wind [kN]", "Uplift_kN"]
)
def test_a_column_that_looks_like_an_action_is_not_passed_over(header):
    text = f"Section,V (kN),{header}\n310UB40.4,10,999"
    with pytest.raises(InputError, match="--column"):
        run(text)
    assert run(text, columns={header: "ignore"})[0].status == "pass"


def test_the_files_own_headers_can_be_named():
    text = "Section,My (kNm),Mz (kNm),L (m)\n310UB40.4,60,5,4"
    (row,) = run(text, columns={"My": "moment_x", "Mz": "moment_y"})
    expected = tablegen.check(BEAM, moment_x_knm=60, moment_y_knm=5, length_mm=4000)
    assert row.check.utilisation == expected.utilisation


def test_a_header_may_be_our_own_name_for_something_else():
    text = "Section;My1 [kNm];My2 [kNm];Mz1 [kNm];Mz2 [kNm];Length [m];Le [m]\n"
    names = {"My1": "Mx1", "My2": "Mx2", "Mz1": "My1", "Mz2": "My2", "Length": "ignore"}
    (row,) = run(f"{text}310UB40.4;50,5;50,5;0;0;3;6", "o.csv", columns=names, end_signs="diagram")
    assert row.check.utilisation == approx(50.5 / BEAM.moment_knm(6000))


def test_a_misspelt_header_is_not_passed_over():
    with pytest.raises(InputError, match="no column headed 'Myy'"):
        run("Section,My (kNm),L (m)\n310UB40.4,6,4", columns={"Myy": "Mx"})


def test_a_pinned_beam_does_not_pass_on_its_end_forces_alone():
    text = "Section,V (kN),Mx1 (kNm),Mx2 (kNm),L (m)\n310UB40.4,240,0,0,8"
    (row,) = run(text, end_signs="joint")
    assert "greatest moment" in row.error


def test_members_on_a_second_worksheet_do_not_go_unchecked():
    book = openpyxl.Workbook()
    for title, rows in {
        "Beams": [["Mark", "Section", "M (kNm)", "V (kN)", "L (m)"], ["B1", "310UB40.4", 5, 5, 5]],
        "Sizes": [["Section", "Grade"], ["310UB40.4", 300]],
        "Ties": [["Job 12"], ["Section", "Tension (kN)"], ["310UB40.4", 9000]],
    }.items():
        page = book.create_sheet(title)
        for row in rows:
            page.append(row)
    book.save("in.xlsx")
    with pytest.raises(InputError, match="several worksheets: 'Beams', 'Ties'"):
        check_schedule("in.xlsx", **STEEL)
    (tie,) = check_schedule("in.xlsx", "out.xlsx", worksheet=" ties", **STEEL)
    assert (tie.row, tie.status) == (3, "fail")
    written = openpyxl.load_workbook("out.xlsx")
    assert (written["Ties"]["D3"].value, written["Beams"].max_column) == ("fail", 5)
    with pytest.raises(InputError, match=r"worksheet 'Tie'\. Did you mean Ties"):
        check_schedule("in.xlsx", worksheet="Tie", **STEEL)
    with pytest.raises(InputError, match="not a workbook"):
        run("Section,Tension (kN)\n310UB40.4,90", worksheet="Ties")
    book["Ties"].sheet_state = "hidden"
    book.save("in.xlsx")
    assert [row.member for row in check_schedule("in.xlsx", **STEEL)] == ["B1"]


def test_a_shared_length_counts_where_it_is_the_longer():
    (row,) = run("Section,Compression (kN),L (m)\n310UB40.4,100,3", length_y_mm=6000)
    assert row.check.utilisation == approx(100 / BEAM.compression_kn(6000, "y"))


def test_shared_conditions_fill_blank_cells_only():
    text = "Section,M (kNm),L (m),Grade\n310UB40.4,50,,\n310UB40.4,50,6,300"
    blank, own = run(text, length_lateral_mm=2000, fy_mpa=250)
    assert blank.check.member.fy_mpa == 250
    assert blank.check.governing.capacity == blank.check.member.moment_knm(2000)
    assert own.check.governing.capacity == BEAM.moment_knm(6000)


def test_a_section_file_is_found_beside_the_schedule():
    Path("job").mkdir()
    Path("job/flat.toml").write_text("[[part]]\nplate = [100, 10]", encoding="utf-8")
    Path("job/in.csv").write_text("Section,Tension (kN)\nflat.toml,135", encoding="utf-8")
    (row,) = check_schedule("job/in.csv", code="as4100", fy_mpa=300, fu_mpa=440)
    assert row.check.utilisation == approx(135 / (0.9 * 300))


def test_a_csv_keeps_its_cells_delimiter_and_decimal_comma():
    lines = ["sep=;", "Träger", "Mark;Section;V (kN);result", "=1+1;310UB40.4;160,2;007", ""]
    run("\r\n".join(lines), "out.csv", "cp1252", columns={"result": "ignore"})
    written = Path("out.csv").read_bytes().decode("utf-8-sig").split("\r\n")
    assert written[:2] == lines[:2]
    assert written[2] == ";".join([lines[2], *(f"tablegen {name}" for name in RESULTS)])
    assert written[3].startswith(f"{lines[3]};0,500;pass;shear along y;5.11.4;;au:310UB40.4;")
    assert Path("in.csv").read_bytes() == "\r\n".join(lines).encode("cp1252")


def test_text_stays_text_from_csv_to_workbook():
    run("Mark,Section,V (kN)\n=1+1,310UB40.4,160.2\n007,310UB40.4,1", "out.xlsx")
    page = openpyxl.load_workbook("out.xlsx").active
    assert [(page[at].value, page[at].data_type) for at in ("A2", "A3", "C2", "D2")] == [
        ("=1+1", "s"),
        ("007", "s"),
        (160.2, "n"),
        (0.5, "n"),
    ]


def test_a_workbook_keeps_its_other_sheets_formulas_and_text():
    book = openpyxl.Workbook()
    book.active["A1"] = "=2*3"
    page = book.create_sheet("Members")
    page.append(["Mark", "Section", "V (kN)"])
    page.append(["=1+1", "310UB40.4", 160.2, "no header"])
    page["A2"].data_type = "s"
    book.save("in.xlsx")
    for out in ("out.xlsx", "out.csv"):
        check_schedule("in.xlsx", out, **STEEL)
    copy = openpyxl.load_workbook("out.xlsx")
    assert (copy["Sheet"]["A1"].data_type, copy["Members"]["A2"].data_type) == ("f", "s")
    own = ["=1+1", "310UB40.4", 160.2, "no header"]
    assert [cell.value for cell in copy["Members"][2]][:6] == [*own, 0.5, "pass"]
    assert cells("out.csv")[1][:5] == ["'=1+1", "310UB40.4", "160.2", "no header", "0.500"]


def test_the_schedule_itself_is_never_overwritten():
    with pytest.raises(InputError, match="the schedule itself"):
        run("Section,V (kN)\n310UB40.4,1", Path("in.csv").absolute())


def test_a_failed_write_leaves_the_earlier_results_whole(monkeypatch):
    def locked(*_):
        raise PermissionError(13, "Permission denied")

    Path("out.csv").write_text("earlier", encoding="utf-8")
    monkeypatch.setattr(Path, "replace", locked)
    with pytest.raises(InputError, match="open in another program"):
        run("Section,V (kN)\n310UB40.4,1", "out.csv")
    assert Path("out.csv").read_text(encoding="utf-8") == "earlier"
    assert sorted(path.name for path in Path().iterdir()) == ["in.csv", "out.csv"]
