"""The routes give what the command line gives, and refuse what they cannot use."""

import base64
import io
import json
import shlex
import tomllib
from pathlib import Path

import openpyxl
import pypdf
import pytest
from click.testing import CliRunner
from pytest import approx

import tablegen
from tablegen.cli.main import cli

EXAMPLES = Path(__file__).parents[2] / "examples"
STEEL = {"code": "as4100", "grade": "300"}
CRANE = STEEL | {"section": tomllib.loads((EXAMPLES / "crane_beam.toml").read_text())}
ACTIONS = {"compression_kn": 200.0, "end_moments_x_knm": [-80.0, 120.5], "length_mm": 4000.0}
CANTILEVER = {
    "length": "3 m",
    "support": [{"at": "0 m", "fixed": ["bending", "lateral", "warping"]}],
    "load": [{"action": "permanent", "point": "20 kN", "at": "3 m"}],
}


def answer(client, route, request):
    reply = client.post(route, json=request)
    assert reply.status_code == 200, reply.text
    return reply.json()


def download(client, kind, request):
    reply = client.post("/page/download", json=request | {"kind": kind})
    assert reply.status_code == 200, reply.text
    return reply.headers["Content-Disposition"].partition("''")[2], reply.content


def test_the_promised_routes(client):
    described = client.get("/api/openapi.json").json()["paths"]
    assert {path: [*methods] for path, methods in described.items()} == {
        **{f"/api/{name}": ["get"] for name in ("list", "number")},
        **{f"/api/{name}": ["post"] for name in ("section", "stresses", "capacity", "curves")},
        **{f"/api/{name}": ["post"] for name in ("buckling", "check", "select", "schedule")},
    }


@pytest.mark.parametrize(
    ("route", "asked", "within"),
    [
        ("buckling", {"section": "IPE300", "action": "top", "code": "en1993"}, None),
        ("capacity", CRANE | {"length_mm": 6000, "options": {"welding": "light"}}, None),
        ("capacity", STEEL | {"section": "I d=600 b=250 tf=20 tw=10", "fy_mpa": 280}, None),
        ("check", CRANE | {"actions": ACTIONS, "units": "si"}, None),
        ("check", CRANE | {"beam": CANTILEVER}, None),
        ("select", STEEL | {"actions": ACTIONS, "families": ["UC"], "count": 2}, "sections"),
    ],
)
def test_the_command_shown_gives_the_same_result(
    client, tmp_path, monkeypatch, route, asked, within
):
    monkeypatch.chdir(tmp_path)
    for kind in ("section", "beam"):
        if isinstance(asked.get(kind), dict):
            name, content = download(client, kind, {"section": asked["section"], kind: asked[kind]})
            Path(name).write_bytes(content)
    data = answer(client, f"/api/{route}", asked | {"display": True})
    _, *words = shlex.split(data.pop("display")["command"])
    printed = CliRunner().invoke(cli, [*words, "--json"])
    assert json.loads(printed.stdout) == (data[within] if within else data)


def test_a_section_is_as_the_command_line_gives_it(client, monkeypatch):
    monkeypatch.chdir(EXAMPLES)
    _, *words = shlex.split(answer(client, "/page/classes", CRANE)["command"])
    printed = CliRunner().invoke(cli, [*words, "--json"])
    assert json.loads(printed.stdout) == answer(client, "/api/section", CRANE)


def test_a_capacity_as_a_bare_number(client):
    query = STEEL | {"section": "310UB40.4", "quantity": "moment_knm"}
    reply = client.get("/api/number", params=query)
    assert reply.headers["Content-Type"].startswith("text/plain")
    # φ fy Zex, with InfraBuild's 633e3 mm³ and 320 MPa.
    assert float(reply.text) == approx(0.9 * 320 * 0.633, rel=0.005)
    longer = client.get("/api/number", params=query | {"length_mm": 4000})
    assert float(longer.text) == tablegen.member("310UB40.4", **STEEL).moment_knm(4000)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"length": 4000}, "length: unknown key"),
        ({"length_mm": ""}, "length_mm: Input should be a valid number"),
        ({"length_mm": "nan"}, "finite"),
        ({"quantity": "moment"}, "Did you mean moment_knm"),
        ({"section": "310UB99"}, "unknown section"),
        ({"option": "welding"}, "NAME=VALUE"),
        ({"code": "sans10162", "quantity": "compression_kn", "length_mm": 20000}, "200"),
    ],
)
def test_a_spreadsheet_gets_an_error_rather_than_another_number(client, change, message):
    query = STEEL | {"section": "au:310UB40.4", "quantity": "moment_knm"} | change
    reply = client.get("/api/number", params=query)
    assert reply.status_code == 422
    assert message in reply.json()["error"]


def test_curves_are_the_members_own_with_gaps_where_the_code_refuses(client):
    asked = CRANE | {"code": "sans10162", "grade": "S355JR", "lengths_mm": [0, 6000, 20000]}
    data = answer(client, "/api/curves", asked | {"moment_factor": 1.3})
    member = tablegen.member(EXAMPLES / "crane_beam.toml", "sans10162", "S355JR")
    for key, side in (("moment_knm", None), ("moment_top_knm", "top")):
        assert data[key] == approx(member.moment_knm(asked["lengths_mm"], "x", 1.3, side))
    assert data["compression_kn"] == [*map(approx, member.compression_kn([0, 6000])), None]
    assert "200" in data["status"]["compression_kn"]


def test_stresses_in_a_flat_bar(client):
    bar = {"section": "flat d=100 b=20", "actions": {"moment_x_knm": 1}}
    assert answer(client, "/api/stresses", bar)["normal_max_mpa"] == approx(1e6 / (20 * 100**2 / 6))


@pytest.mark.parametrize(
    ("change", "blamed"), [({"gap": 40}, [1, 2]), ({"plate": [0, 10]}, [2]), ({"above": "x"}, [2])]
)
def test_a_fault_is_laid_on_the_parts_that_cause_it(client, change, blamed):
    parts = [
        {"name": "flange", "plate": [200, 10]},
        {"name": "web", "plate": [10, 300], "above": "flange"},
        {"name": "top flange", "plate": [200, 10], "above": "web"} | change,
    ]
    reply = client.post("/page/section", json={"section": {"part": parts}})
    assert (reply.status_code, reply.json()["display"]["blamed"]) == (422, blamed)


@pytest.mark.parametrize(
    "asked",
    [
        {"section": {"part": 3}},
        {"section": {"part": [None]}},
        {"section": {"part": [{"plate": "wide"}]}},
        {"section": ""},
        {"section": "IPE300", "files": {"a.dxf": "x"}},
        [],
    ],
)
@pytest.mark.parametrize("route", ["/api/section", "/page/section"])
def test_bad_input_is_an_error_with_a_message(client, route, asked):
    reply = client.post(route, json=asked)
    assert (reply.status_code, bool(reply.json()["error"])) == (422, True)


def test_a_doubt_about_the_input_is_repeated_for_a_remembered_section(client):
    in_metres = {"section": "I d=0.6 b=0.25 tf=0.02 tw=0.01"}
    for _ in range(2):
        assert "metres" in answer(client, "/api/section", in_metres)["input_warnings"][0]


def test_opening_a_section_file_names_its_parts_and_keeps_its_meaning(client, tmp_path):
    text = '[[Part]]\nSection = "au:310UB40.4"\n[[Part]]\nplate = ["200", 10]\nAbove = "310ub40.4"'
    (path := tmp_path / "Mine.toml").write_text(text)
    files = {path.name: base64.b64encode(text.encode()).decode()}
    section = answer(client, "/page/open", {"names": [path.name], "files": files})["section"]
    assert section["part"][1] == {"name": "part 2", "plate": [200, 10], "above": "310UB40.4"}
    data = answer(client, "/api/section", {"section": section})
    assert (data["designation"], data["j_mm4"]) == ("Mine", tablegen.section(path).properties.j_mm4)


def test_a_faulty_catalogue_is_not_taken_for_a_schedule(client):
    def opened(text):
        files = {"mine.csv": base64.b64encode(text.encode()).decode()}
        return client.post("/page/open", json={"names": ["mine.csv"], "files": files}).json()

    refused = opened("designation,shape,d,b,tf,tw\nG1,i,900,300,2O,10\n")
    assert "row 2, column 'tf': '2O' is not a number" in refused["error"]
    assert opened("Section,d,b,Mx (kNm)\n310UB40.4,304,165,50\n") == {"schedule": "mine.csv"}
    assert opened("Section,BM,Span\n310UB40.4,50,4\n") == {"schedule": "mine.csv"}


def test_the_documents_of_one_section(client, tmp_path):
    name, content = download(client, "dxf", CRANE)
    (tmp_path / name).write_bytes(content)
    area = answer(client, "/api/section", CRANE)["area_mm2"]
    assert tablegen.section(tmp_path / name).properties.area_mm2 == approx(area)
    for kind, more in (("check", {"actions": ACTIONS}), ("pdf", {})):
        _, content = download(client, kind, CRANE | more | {"title": "Bay #4 *east*"})
        text = "".join(page.extract_text() for page in pypdf.PdfReader(io.BytesIO(content)).pages)
        assert "Bay #4 *east*" in text
        assert "Crane beam" in text
    workbook = openpyxl.load_workbook(io.BytesIO(download(client, "xlsx", CRANE)[1]))
    assert any("Crane beam" in row for sheet in workbook for row in sheet.values)


def test_a_tube_has_the_wall_that_its_grade_gives_it(client):
    tube = {"section": "HSS8X4X3/16", "code": "aisc360-22", "grade": "A1085"}
    wall = answer(client, "/api/section", tube)["dimensions"]["t"]
    assert wall == pytest.approx(3 / 16 * 25.4, rel=1e-3)
