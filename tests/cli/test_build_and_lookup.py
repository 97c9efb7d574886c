import json
import subprocess
import sys

import pytest
from click.testing import CliRunner

import tablegen
from tablegen.cli.lookup import CODES_WITH_Y_AND_Z
from tablegen.cli.main import cli
from tablegen.codes.registry import CODES, find_code


def run(*arguments):
    return CliRunner().invoke(cli, list(map(str, arguments)), catch_exceptions=False)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    out = tmp_path_factory.mktemp("tables")
    choices = ("--code", "as4100,ecp205", "--catalogue", "au", "--family", "pfc", "--grade", 300)
    result = run("build", *choices, "--option", "welding=light", "--jobs", 1, "--out", out)
    assert result.exit_code == 0
    assert "Built 10 sections as 20 members" in result.stdout
    assert "10/10" in result.stderr
    return out


def look_up(folder, *arguments):
    return run("lookup", "300 PFC", "--from", folder, "--code", *arguments)


def test_lookup_says_which_length_it_used(folder):
    member = tablegen.member("300PFC", "as4100", "300")
    data = json.loads(look_up(folder, "as4100", "--length", "4.2m", "--json").stdout)
    assert data["moment_knm"] == member.moment_knm(4500)
    assert data["compression_kn"] == member.compression_kn(4500)
    assert (data["moment"]["length_mm"], data["moment"]["exact"]) == (4500, False)
    assert "next longer length" in look_up(folder, "as4100", "--length", "4.2m").stdout


def test_lookup_says_what_a_moment_factor_leaves_out(folder):
    asked, note = ("as4100", "--length", "4m"), "A moment factor alone"
    assert note in look_up(folder, *asked, "--moment-factor", 1.35).stdout
    assert note not in look_up(folder, *asked).stdout


def test_lookup_knows_the_codes_that_name_their_axes_otherwise():
    expected = {code for code in CODES if find_code(code).notation.axes[:2] != ("x", "y")}
    assert set(CODES_WITH_Y_AND_Z) == expected


def test_lookup_gives_the_codes_units_and_the_reason_for_a_gap(folder):
    result = look_up(folder, "ecp205", "--length", "8m")
    assert "allowable" in result.stdout
    assert "t·m" in result.stdout
    assert "No compression capacity" in result.stdout
    assert look_up(folder, "ecp205", "--length", "8m", "--only", "compression").exit_code == 2


@pytest.mark.parametrize(("length", "message"), [("99m", "tablegen capacity"), ("4", "unit")])
def test_lookup_refuses(folder, length, message):
    result = look_up(folder, "as4100", "--length", length)
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr


def test_lookup_imports_nothing_heavy(folder):
    command = ["lookup", "300 pfc", "--code", "ecp205", "--length", "8m", "--from", folder]
    ran = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "tablegen", *command],
        capture_output=True,
        encoding="utf-8",
        check=True,
    )
    imported = {line.split("|")[-1].strip().split(".")[0] for line in ran.stderr.splitlines()}
    assert "pyarrow" in imported
    assert not imported & {"pandas", "scipy", "shapely", "matplotlib", "sectionproperties", "rich"}


def test_build_exits_1_and_names_a_section_that_failed(tmp_path):
    sweep = 'sweep = { family = "F", shape = "chs", d = 100, t = [5, 60] }'
    (tmp_path / "recipe.toml").write_text(sweep, encoding="utf-8")
    options = ("--code", "as4100", "--jobs", 1, "--no-cache", "--json", "--out", tmp_path)
    result = run("build", tmp_path / "recipe.toml", *options)
    assert result.exit_code == 1
    assert "Failed: custom:F 100x60" in result.stderr
    assert json.loads(result.stdout)["rows"]["sections"] == 1


def test_bad_input_to_build_gets_one_line_and_makes_no_folder(tmp_path):
    result = run("build", "--code", "as4100", "--option", "weld=1", "--out", tmp_path / "out")
    assert (result.exit_code, result.stderr.count("\n")) == (2, 1)
    assert not (tmp_path / "out").exists()


def test_lookup_shows_what_is_assumed_of_the_member(tmp_path):
    name = "eu:L300x300x35"
    tablegen.build({"sections": name}, tmp_path, codes="ecp205", grades="St37", jobs=1)
    notes = list(tablegen.member(name, "ecp205", "St37").notes)
    assert json.loads(run("lookup", name, "--from", tmp_path, "--json").stdout)["notes"] == notes
    assert "Note: Taken as connected" in run("lookup", name, "--from", tmp_path).stdout
