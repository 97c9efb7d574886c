import json

import pytest
from click.testing import CliRunner
from pytest import approx

import tablegen
from tablegen.cli.main import cli

BAR = "flat d=100 b=60"


@pytest.fixture(autouse=True)
def _scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def run(*arguments):
    return CliRunner().invoke(cli, ["section", *arguments], catch_exceptions=False)


def test_json_holds_the_stresses_and_shear_area_of_a_rectangle():
    actions = ("--axial", "-60000N", "--moment-x", "10kNm", "--shear-y", "0.04MN")
    data = json.loads(run(BAR, *actions, "--shear-areas", "--json").stdout)
    found = data["stresses"]
    assert data["area_mm2"] == approx(6000)
    assert (found["normal_min_mpa"], found["normal_max_mpa"]) == approx((-110, 90))
    assert found["peak_normal"]["y_mm"] == approx(-50)
    assert found["peak_shear"]["stress_mpa"] == approx(1.5 * 40e3 / 6000, rel=0.005)
    assert data["shear_areas"]["y_mm2"] == approx(5 / 6 * 6000, rel=0.001)


def test_text_gives_the_stress_at_both_fibres():
    text = run(BAR, "--axial", "60kN", "--moment-y", "6kNm").stdout
    assert "N = 60 kN, My = 6 kN·m" in text
    assert "from -90.0 to 110 MPa" in text


def test_files_are_written_and_stdout_stays_json(tmp_path):
    code = ("--code", "as4100", "--grade", "300", "--compressed", "left")
    result = run("au:300PFC", *code, "--plot", "a.svg", "--dxf", "a.dxf", "--json")
    assert "Bending about y, left compressed" in (tmp_path / "a.svg").read_text(encoding="utf-8")
    exported = tablegen.section("a.dxf").properties
    assert exported.iyy_mm4 == approx(json.loads(result.stdout)["iyy_mm4"])
    assert "would overwrite" in run("a.dxf", "--dxf", "./a.dxf").stderr


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("--plot", "a.svg", "--dxf", "a.dwg"), "must end in .dxf"),
        (("--plot", "", "--dxf", "a.dxf"), "must end in .svg"),
        (("--mesh",), "needs --plot"),
        (("--plot", "a.svg", "--axis", "x"), "needs --code"),
        (("--grade", "300"), "needs --code"),
        (("--torque", "5"), "needs a unit"),
        (("--axial", "5kNm"), "not a unit of force"),
    ],
)
def test_bad_input_exits_2_and_writes_nothing(arguments, message, tmp_path):
    result = run(BAR, *arguments)
    assert (result.exit_code, result.stdout, list(tmp_path.iterdir())) == (2, "", [])
    assert message in result.stderr


def test_a_grade_that_sets_the_wall_sets_the_properties():
    steel = ("HSS8X4X3/16", "--code", "aisc360-22", "--grade", "A1085")
    data, t = json.loads(run(*steel, "--json").stdout), 25.4 * 3 / 16
    assert data["dimensions"]["t"] == approx(t)
    assert data["area_mm2"] == approx(2 * t * (304.8 - 2 * t) - 3 * 0.8584 * t**2, rel=1e-4)
    assert "t = 0.1875" in run(*steel).stdout
    working = CliRunner().invoke(cli, ["capacity", *steel, "--explain"]).stdout
    assert "0.1875 in thick" in working
    assert "0.174" not in working
