"""Force tables laid out as ETABS and SAP2000 export them, with forces from statics."""

import csv
import math
from pathlib import Path

import pytest
from pytest import approx

import tablegen
from tablegen import InputError, TablegenWarning
from tablegen.design.schedule.results import greatest_given

pytestmark = pytest.mark.filterwarnings("ignore::tablegen.TablegenWarning")

FILES = Path(__file__).parents[2] / "fixtures" / "files"
BEAM = tablegen.member("310UB40.4", code="as4100", grade="300")
FORCES = ["P", "V2", "V3", "T", "M2", "M3"]


def peak(row):
    return greatest_given(row, "moment_x_knm")


def simple_span(load, stations=(0, 1.5, 3, 4.5, 6), axial=0, torsion=0):
    """Over 6 m. V2 is minus the slope of M3."""
    return [[x, axial, load * (x - 3), 0, torsion, 0, load * x * (6 - x) / 2] for x in stations]


def sap(cases, section="310UB40.4", units=("m", "KN", "KN-m"), **more):
    length, force, moment = units
    forces = [
        ["TABLE:  Element Forces - Frames"],
        ["Frame", "Station", "OutputCase", "CaseType", "StepType", *FORCES, "FrameElem"],
        ["Text", length, "Text", "Text", "Text", *[force] * 3, *[moment] * 3, "Text"],
        *(
            ["1", at, *[*case.split("|"), None][:3], *values, "1-1"]
            for case, stations in cases.items()
            for at, *values in stations
        ),
    ]
    return {
        "Element Forces - Frames": forces,
        "Frame Section Assignments": [
            ["TABLE:  Frame Section Assignments"],
            ["Frame", "SectionType", "AnalSect", "DesignSect", "MatProp"],
            ["Text"] * 5,
            ["1", "I/Wide Flange", section, section, "Default"],
        ],
        "Connectivity - Frame": [
            ["TABLE:  Connectivity - Frame"],
            ["Frame", "JointI", "JointJ", "IsCurved", "Length"],
            ["Text", "Text", "Text", "Yes/No", "m"],
            ["1", "1", "2", "No", 6],
        ],
        **more,
    }


def defined(material, area_cm2=52.1, shape="I/Wide Flange"):
    return [
        ["TABLE:  Frame Section Properties 01 - General"],
        ["SectionName", "Material", "Shape", "Area"],
        ["Text", "Text", "Text", "cm2"],
        ["310UB40.4", material, shape, area_cm2],
    ]


def test_a_row_of_units_and_local_axes():
    path = FILES / "sched_sap_units_row.csv"
    (row,) = tablegen.check_schedule(path, code="as4100", grade="300", length_mm=3000)
    assert row.utilisation == approx(80 / BEAM.moment_knm(3000))


def test_each_member_gets_its_worst_case_and_modes_are_left_out(run):
    cases = {
        "U1|Combination": simple_span(8),
        "U2|Combination": simple_span(20, torsion=2),
        "MODAL|LinModal|Mode": simple_span(9000),
    }
    with pytest.warns(TablegenWarning, match="Mode shapes .* MODAL"):
        (row,) = run(sap(cases), "out.csv", length_lateral_mm=0)
    assert (row.member, row.case, row.row, row.section_used) == ("1", "U2", 9, "au:310UB40.4")
    assert row.utilisation == approx(20 * 6**2 / 8 / BEAM.moment_knm(0))
    assert row.warnings == ("A torsion of 2 kN·m is present and is not checked.",)
    (written,) = csv.DictReader(Path("out.csv").read_text(encoding="utf-8-sig").splitlines())
    assert (written["case"], written["Mx (kNm)"], written["Ly (mm)"]) == ("U2", "90", "6000")


def test_tables_that_follow_each_other_in_a_text_file(run):
    tables = sap({"U|Combination": simple_span(0, axial=-300)}).values()
    lines = (
        ";".join(str(cell or 0 if cell == 0 else cell or "") for cell in r)
        for t in tables
        for r in t
    )
    (row,) = run("\n".join(lines))
    assert row.utilisation == approx(300 / BEAM.compression_kn(6000))


def test_imperial_units_and_tension(run):
    cases = {"U|Combination": [[x, 100, 0, 0, 0, 0, 0] for x in (0, 118, 236)]}
    (row,) = run(sap(cases, units=("in", "Kip", "Kip-in")))
    assert row.utilisation == approx(444.822 / BEAM.tension_kn())


def test_bare_cases_are_not_combinations_until_they_are_added_up(run):
    book = sap({"DEAD|LinStatic": simple_span(5), "Live-1|LinStatic": simple_span(10)})
    with pytest.warns(TablegenWarning, match="not combinations"):
        (row,) = run(book)
    assert "not combinations" in row.warnings[0]
    (row,) = run(book, combinations=["1.2 Dead + 1.5*live-1", "Dead - 0.1 Live-1"])
    assert (peak(row), row.warnings) == (approx(21 * 6**2 / 8), ())
    assert "unknown load case 'Wind'" in run(book, combinations=["Dead + Wind"])[0].error


def test_the_peak_between_stations_is_found(run):
    (row,) = run(sap({"U|Combination": simple_span(20, (0, 2, 4, 6))}))
    assert peak(row) == approx(90)
    # 60 kN at 2.5 m of the 6 m, where there is no station.
    point = [[x, 0, v, 0, 0, 0, m] for x, v, m in ((0, -35, 0), (2, -35, 70), (6, 25, 0))]
    assert peak(run(sap({"U|Combination": point}))[0]) == approx(87.5)
    assert "more stations" in run(sap({"U|Combination": simple_span(20, (0, 6))}))[0].error


def test_a_straight_diagram_gives_its_end_moments(run):
    stations = [[x, -200, 15, 0, 0, 0, 60 - 15 * x] for x in (0, 3, 6)]
    expected = tablegen.check(
        BEAM, compression_kn=200, end_moments_x_knm=(60, -30), shear_kn=15, length_mm=6000
    )
    assert run(sap({"U|Combination": stations}))[0].utilisation == approx(expected.utilisation)


def test_an_envelope_has_no_shape_and_a_spectrum_no_sign(run):
    highest = [[x, 50, 0, 0, 0, 0, 60 - 15 * x] for x in (0, 3, 6)]
    lowest = [[x, -200, 0, 0, 0, 0, -40] for x in (0, 3, 6)]
    (row,) = run(sap({"E|Combination|Max": highest, "E|Combination|Min": lowest}))
    given = {name: value for name, value in row.actions.items() if value}
    assert given == {"compression_kn": 200, "tension_kn": 50, "moment_x_knm": 60, "length_mm": 6000}
    (row,) = run(sap({"Q|LinRespSpec|Max": highest}))
    assert row.actions["compression_kn"] == 50


def test_a_cantilever_is_not_taken_as_held_at_its_tip(run):
    even = [[x, 0, 2 * (x - 6), 0, 0, 0, -((6 - x) ** 2)] for x in (0, 3, 6)]
    assert "free end" in run(sap({"U|Combination": even}))[0].error
    at_tip = [[x, 0, -5, 0, 0, 0, 5 * (x - 6)] for x in (0, 3, 6)]
    supports = [["TABLE:  Joint Restraint Assignments"], ["Joint", "U1"], ["1", "Yes"]]
    book = sap({"U|Combination": at_tip}, Supports=supports)
    assert "free end" in run(book)[0].error
    assert run(book, length_mm=9000)[0].utilisation == approx(30 / BEAM.moment_knm(9000))


def test_the_models_steel_and_area_are_set_against_ours(run):
    cases = {"U|Combination": simple_span(5)}
    (row,) = run(sap(cases, Defined=defined("AS3679.1-300(t<11mm)")), grade=None)
    assert (row.check.member.grade, row.warnings) == ("300", ())
    (row,) = run(sap(cases, Defined=defined("S235", area_cm2=40)), grade="350")
    assert row.check.member.fy_mpa == 235
    assert ["is weaker" in row.warnings[0], "4000 mm²" in row.warnings[1]] == [True, True]
    with pytest.raises(InputError, match="no steel members"):
        run(sap(cases, Defined=defined("C30", shape="Concrete Rectangular")))


def test_an_angles_moments_are_about_its_legs(run):
    (row,) = run(sap({"U|Combination": simple_span(1)}, section="100x100x10EA"))
    assert (peak(row), row.actions["moment_y_knm"]) == approx([4.5 / 2**0.5] * 2)


def test_etabs_joins_by_storey_and_label_and_checks_every_table_of_forces(run):
    def forces(kind, label, load):
        return [
            [f"TABLE:  Element Forces - {kind}s"],
            ["Story", kind, "Output Case", "Case Type", "Station", *FORCES],
            [None] * 4 + ["m", *["kN"] * 3, *["kN-m"] * 3],
            *(
                [storey, label, "U", "Combination", *s]
                for storey in "12"
                for s in simple_span(load)
            ),
        ]

    assigned = [
        ["TABLE:  Frame Assignments - Summary"],
        ["Story", "Label", "Length", "Analysis Section"],
        [None, None, "mm", None],
        *(["1", label, 6000, "310UB40.4"] for label in ("B1", "D1")),
        ["2", "B1", 6000, "410UB53.7"],
    ]
    rows = run({"B": forces("Beam", "B1", 5), "D": forces("Brace", "D1", 1), "A": assigned})
    assert [(row.member, row.section) for row in rows] == [
        ("1 B1", "310UB40.4"),
        ("2 B1", "410UB53.7"),
        ("1 D1", "310UB40.4"),
        ("2 D1", ""),
    ]
    assert "no section is assigned" in rows[3].error


def test_a_bad_station_spoils_its_member(run):
    stations = simple_span(5)
    stations[2][-1] = None
    (row,) = run(sap({"U|Combination": stations}))
    assert (row.row, "a number is needed" in row.error) == (6, True)


def test_another_programs_stations(run):
    text = "Bar,Profile,LC,x (m),Mzz (kNm)\n7,310UB40.4,1,0,50\n7,310UB40.4,1,6,-50"
    names = {"Bar": "member", "x": "station", "Mzz": "Mx"}
    with pytest.raises(InputError, match="equal signs mean"):
        run(text, columns=names)
    (row,) = run(text, columns=names, end_signs="joint")
    assert row.utilisation == approx(50 / BEAM.moment_knm(6000))


def test_a_section_of_the_models_own_is_drawn_from_its_dimensions(run):
    drawn = [
        ["TABLE:  Frame Section Properties 01 - General"],
        ["SectionName", "Shape", "t3", "t2", "tf", "tw", "t2b", "tfb"],
        ["Text", "Text", *["m"] * 6],
        ["PG1", "I/Wide Flange", 0.6, 0.2, 0.02, 0.01, 0.3, 0.02],
    ]
    (row,) = run(sap({"U|Combination": simple_span(5)}, section="PG1", Drawn=drawn))
    assert row.check.member.section.properties.area_mm2 == approx(500 * 20 + 560 * 10)


@pytest.mark.parametrize("stations", [(0, 3, 6), (0, 2, 4, 6), [x / 2 for x in range(13)]])
@pytest.mark.parametrize("load", [10, -10])
def test_a_diagram_is_analysed_for_buckling_with_its_load_on_top(run, stations, load):
    """Against the three-factor formula for Mcr, with C1 = 1.127 and C2 = 0.454."""
    properties = BEAM.section.properties
    euler = math.pi**2 * 200e3 * properties.iyy_mm4 / 6000**2
    lever = 0.454 * 304 / 2
    squared = properties.iw_mm6 / properties.iyy_mm4 + 80e3 * properties.j_mm4 / euler + lever**2
    critical = 1.127 * euler * (math.sqrt(squared) - lever) / 1e6
    (row,) = run(sap({"U|Combination": simple_span(load, stations)}))
    expected = tablegen.check(
        BEAM, moment_x_knm=45, length_mm=6000, critical_moment_knm=critical, moment_factor=1.127
    )
    assert row.utilisation == approx(expected.utilisation, rel=0.02)


def test_an_envelope_of_loaded_spans_allows_for_the_load_on_top_too(run):
    (one,) = run(sap({"U|Combination": simple_span(10)}))
    (both,) = run(sap({"E|Combination|Max": simple_span(10), "E|Combination|Min": simple_span(2)}))
    assert both.utilisation == approx(one.utilisation, rel=0.01)
    (low,) = run(sap({"U|Combination": simple_span(10)}), load_height="bottom")
    assert low.utilisation < 0.8 * one.utilisation


def test_two_stations_with_a_load_between_are_no_straight_diagram(run):
    (row,) = run(sap({"U|Combination": [[0, 0, -25, 0, 0, 0, -60], [6, 0, -5, 0, 0, 0, 30]]}))
    assert dict(row.actions["moment_diagram_x_knm"])[3000] == approx(-15 + 20 * 6 / 8)


def test_a_smaller_moment_is_still_checked_where_its_axial_force_is_greater(run):
    cases = {
        "A|Combination": simple_span(10),
        "B|Combination": simple_span(9, axial=-150),
        "C|Combination": simple_span(8, axial=-100),
    }
    assert run(sap(cases))[0].case == "B"


@pytest.mark.parametrize(("middle", "length"), [((0, 0, 8), 10_000), ((2, 0, 6), 6000)])
def test_a_column_in_two_frames_buckles_as_one_but_a_knee_does_not(run, middle, length):
    book = sap({"U|Combination": simple_span(0, axial=-50)}, section="250UC72.9")
    book["Connectivity - Frame"][1:] = [
        ["Frame", "JointI", "JointJ", "Length", "CentroidX", "CentroidY", "CentroidZ"],
        [*["Text"] * 3, *["m"] * 4],
        ["1", "1", "2", 6, 0, 0, 3],
        ["2", "2", "3", 4, *middle],
    ]
    assert run(book)[0].actions["length_mm"] == length


HELD = [["TABLE:  Joint Restraint Assignments"], ["Joint", "U1"], ["1", "Yes"], ["2", "Yes"]]


def tip_load(force, length=6, axial=0, about="x"):
    stations = [(x, -force, force * (x - length)) for x in (0, length / 2, length)]
    if about == "y":
        return {"U|Combination": [[x, axial, 0, v, 0, m, 0] for x, v, m in stations]}
    return {"U|Combination": [[x, axial, v, 0, 0, 0, m] for x, v, m in stations]}


def test_what_may_be_a_cantilever_is_conditional_until_the_supports_are_known(run):
    (row,) = run(sap(tip_load(10)))
    assert row.utilisation < 1
    assert row.status == "conditional"
    assert "If that end is free" in row.warnings[0]
    (held,) = run(sap(tip_load(10), Supports=HELD))
    assert (held.status, held.warnings) == ("pass", ())
    assert run(sap(tip_load(10)), length_lateral_mm=0)[0].status == "pass"


def test_it_passes_if_it_would_as_a_cantilever_too(run):
    (row,) = run(sap(tip_load(1)))
    assert (row.status, row.warnings) == ("pass", ())


@pytest.mark.parametrize(
    ("about", "share", "status"),
    [("x", 0.95, "pass"), ("x", 1.02, "conditional"), ("y", 1.02, "conditional")],
)
def test_a_strut_that_may_be_free_at_its_tip(run, about, share, status):
    axial = -share * BEAM.compression_kn(2.5 * 6000)
    assert run(sap(tip_load(0.001, axial=axial, about=about)))[0].status == status


def test_a_short_deep_cantilever_is_weaker_than_any_usual_length_factor(run):
    """Twisting evenly, it warps without strain, so the moment cannot pass GJ over the height."""
    stub = tablegen.member("610UB125", code="as4100", grade="300")
    most_knm = 80_000 * stub.section.properties.j_mm4 / 306 / 1e6
    assert stub.moment_knm(2.5 * 1500) > 1.1 * most_knm
    book = sap(tip_load(1.1 * most_knm / 1.5, length=1.5), section="610UB125")
    book["Connectivity - Frame"][-1][-1] = 1.5
    assert run(book)[0].status == "conditional"
