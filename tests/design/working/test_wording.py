"""What a checker reads: the standard's symbols and axes, and each thing once."""

import json
import math
import shlex

import pytest
from click.testing import CliRunner

import tablegen
from tablegen.cli.main import cli
from tablegen.design.working.lines import blocks_of, lines_of
from tablegen.mechanics.working import clause, over, recording, unrecorded, worked_once
from tablegen.unit_systems import SI

COLUMN = "--compression 200kN --moment 60kNm --moment-y 5kNm --shear 80kN --length 4m --explain"
EN = f"check IPE300 --code en1993 --grade S355 {COLUMN}"


def run(line):
    return CliRunner().invoke(cli, shlex.split(line), catch_exceptions=False).stdout


def test_the_eurocode_has_its_own_symbols_and_axes():
    text = run(EN)
    for expected in (
        "0.5 × (1 + αLT × (λ\u0304LT − λ\u0304LT,0) + β × λ\u0304LT²)",
        "(Class 1 limit in uniform compression)\n",
        "= 33 × ε = 33 × 0.8136",
        "Ncr,z = 782.1e3 N",
        "= C1 × Ncr,z × √(Iw / Iz + G × IT / Ncr,z)",
        "= NEd / Nb,z,Rd + kzy × My,Ed / Mb,y,Rd + kzz × Mz,Ed / Mb,z,Rd",
        "= 200 kN / 611.5 kN + 0.9564 × 60 kN·m / 130.9 kN·m + 1.458 × 5 kN·m / 44.45 kN·m",
        "\nShear along z\n",
        "Moment about z-z (input y)",
    ):
        assert expected in text
    assert "along y" not in text
    assert "about x" not in text
    assert "Shear along z  " in run("capacity IPE300 --code en1993 --grade S355")


def test_json_keeps_its_keys():
    data = json.loads(run(f"{EN} --json"))
    assert {"shear along y", "bending about x (y-y)"} <= data["working"].keys()
    assert {"Shear along y", "Moment about x (y-y)"} <= data["given"].keys()
    steps = {step["symbol"]: step for step in data["working"]["bending about x (y-y)"]}
    assert list(steps["ΦLT"]["inputs"]) == ["alpha_LT", "lam_LT", "lam_LT_0", "beta"]
    assert list(steps["utilisation"]["inputs"]) == ["action", "capacity"]
    assert "λLT" in steps


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ("as4100", ("= δb × M*m", "= (M*x / φMox)^γ + (M*y / φMiy)^γ")),
        ("sans10162", ("= ω1 / (1 − Cu / Ce)", "= Cu / Cr + 0.85 × U1x × Mux / Mrx + β × U1y")),
        ("csa-s16-01", ("= ω1 / (1 − Cf / Ce)", "= Cf / Cr + 0.85 × U1x × Mfx / Mrx + β × U1y")),
        ("aisc360-22", ("= B1 × Mnt", "= Pr / Pc + (8 / 9) × (Mrx / Mcx + Mry / Mcy)")),
        ("ecp205", ("= Cm / (1 − fca / FE)", "= fca / Fc + A1 × fbcx / Fbcx + A2 × fbcy / Fbcy")),
    ],
)
def test_the_interaction_shows_its_amplified_moments(code, expected):
    text = run(f"check eu:IPE300 --code {code} --fy 300MPa {COLUMN}")
    assert [each for each in expected if each not in text] == []


def test_a_shear_between_ties_keeps_its_axis():
    member = tablegen.member("examples/battened_channels.toml", "en1993", fy_mpa=300)
    names = [each.name for each in tablegen.check(member, shear_x_kn=10).requirements]
    assert "bending between ties, from shear along x" in names


def test_many_plates_are_not_each_worked_in_full():
    depths = range(100, 180, 10)
    ribs = [
        tablegen.Part(name=f"rib {n}", plate=(12, d), below="deck", offset=150 * n - 525)
        for n, d in enumerate(depths)
    ]
    section = tablegen.built_up([tablegen.Part(name="deck", plate=(1200, 12)), *ribs])
    steps = tablegen.member(section, "en1993", fy_mpa=355).explain("compression")
    lines = lines_of(steps, "en1993", SI)
    assert sum(step.symbol == "c/t" for step in steps) == len(section.shape.plates) == 17
    assert sum(line.symbol == "c/t" for line in lines) == 2  # an outstand, and an internal part
    for plate in (step for step in steps if step.symbol == "c/t" and "rib" in step.plate):
        (line,) = [x for x in lines if plate.plate in x.description and "c/t" in x.formula]
        assert f"c/t = {plate.value:.4g};" in line.formula


def test_plates_that_are_alike_share_their_lines():
    steps = tablegen.member("310UB40.4", "as4100", 300).explain("compression")
    titles = [line.description for line in lines_of(steps, "as4100", SI) if line.kind == "plates"]
    assert titles[0] == "top flange (left, right), bottom flange (left, right)"


def test_a_beam_shows_its_whole_load_and_the_steps_that_a_trial_used_first():
    member = tablegen.member("W18X50", "aisc360-22", "A992")
    span = tablegen.Span(6000, [tablegen.Load("imposed", uniform_kn_m=10, category="B")])
    block = next(iter(blocks_of(tablegen.check(member, span).explain(), member.code, SI).values()))
    (load,) = [float(line.value) for line in block if line.symbol == "w"]
    assert load == pytest.approx(1.6 * 10 + 1.2 * 50 * 0.014594, rel=2e-3)  # 50 lb/ft
    assert {"Lp", "Lr", "rts"} <= {line.symbol for line in block}


@clause("1", "y")
def branching(a, b_over_t, k_sigma):
    """Of `b_over_t`, in case {a}."""
    root = math.sqrt(k_sigma)
    if a > 1:
        return -a / (b_over_t * root) - (a - 1)
    return (a / b_over_t) * root if b_over_t < 0 else b_over_t**1.5


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        ((2, 3, 4), ("(−a) / ((b/t) × √kσ) − (a − 1)", "(−2) / (3 × √4) − (2 − 1)", "a = 2 > 1")),
        ((1, -3, 4), ("(a / (b/t)) × √kσ", "(1 / (−3)) × √4", "a = 1 ≤ 1 and b/t = −3 < 0")),
        ((1, 3e6, 4), ("(b/t)^1.5", "(3e6)^1.5", "a = 1 ≤ 1 and b/t = 3e6 ≥ 0")),
    ],
)
def test_only_the_case_that_applied_is_shown(arguments, expected):
    with recording() as steps:
        branching(*arguments)
    (line,) = lines_of(steps, "as4100", SI)
    assert (line.formula, line.numbers, line.condition) == expected
    assert line.description == f"Of b/t, in case {arguments[0]}"


def test_a_ratio_is_the_same_whether_or_not_it_is_recorded():
    cases = ((3.0, 4.0), (3.0, 0.0), (0.0, 0.0))
    with recording():
        recorded = [over(*each, "a / b", "") for each in cases]
    assert recorded == [over(*each, "a / b", "") for each in cases] == [0.75, math.inf, 0.0]


def test_a_trial_does_not_hide_a_cached_step():
    class Rules:
        @worked_once
        def value(self):
            return branching(2, 3, 4)

    rules = Rules()
    with recording() as steps:
        with unrecorded():
            tried = rules.value
        assert steps == []
        assert rules.value == tried
    assert len(steps) == 1


def test_a_simple_spans_deflection_shows_its_formula():
    span = "check IPE300 --code en1993 --grade S355 --span 6m --live B:6kN/m --explain"
    text = run(span)
    assert "= 5 × w × L⁴ / (384 × E × Iy)" in text
    assert "= 5 × 6 × 6000⁴ / (384 × 210e3 × 83.56e6)" in text
    total = run(f"{span} --dead 10kN@2m").rpartition("Deflection, total load, span/250\n")[2]
    assert total.index("EIδ / (E × Iy)") < total.index("Deflection, variable")
