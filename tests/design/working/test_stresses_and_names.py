"""The working holds what gave the result, under the names that its formulas use."""

import pytest
from pytest import approx

import tablegen
from tablegen.codes.registry import CODES, units_for
from tablegen.design.working.lines import blocks_of

T = 9.80665  # kN
ACTIONS = {"compression_kn": 30 * T, "moment_x_knm": 3 * T, "moment_y_knm": 0.5 * T}


def blocks(section, code, *span, options=None, fy_mpa=2.4 * 98.0665, **actions):
    member = tablegen.member(section, code, fy_mpa=fy_mpa, fu_mpa=360, options=options)
    return blocks_of(tablegen.check(member, *span, **actions).explain(), code, units_for(code))


def values(lines):
    return {line.symbol: float(line.value) for line in lines if line.unit == "t/cm²"}


@pytest.mark.parametrize(("case", "increase"), [("I", 1), ("II", 1.2)])
def test_ecp_combines_stresses(case, increase):
    """HEB 200 has A = 78.08 cm², Zx = 569.6 cm³, Zy = 200.3 cm³ and ry = 5.065 cm."""
    found = blocks("eu:HEB200", "ecp205", options={"load_case": case}, length_mm=4000, **ACTIONS)
    actual = {"fca": 30 / 78.08, "fbcx": 300 / 569.6, "fbcy": 50 / 200.3}
    allowed = {"Fc": 1.4 - 0.000065 * (400 / 5.065) ** 2, "Fbcx": 1.4, "Fbcy": 0.72 * 2.4}
    expected = actual | {name: increase * stress for name, stress in allowed.items()}
    shown = values(found["Combined actions"])
    assert {name: shown[name] for name in expected} == approx(expected, rel=2e-3)


def test_ecp_takes_the_fibre_and_the_area_that_govern():
    tee = {"moment_x_knm": 1, "compressed_x": "top", "length_mm": 500}
    *_, lines = blocks("us:WT7X45", "ecp205", compression_kn=10, **tee).values()
    assert values(lines)["Fbtx"] == approx(1.4)
    # The tee's minor axis is x. With A2 = 1 the two equations agree, but each has its own formula.
    assert {line.clause: line.formula for line in lines if line.kind == "result"} == {
        "2.6.7.1 (2.35)": "fca / Fc + A2 × fbtx / Fbtx",
        "2.6.7.1 (2.37)": "fca / Fc + fbtx / Fbtx",
    }
    *_, lines = blocks(
        "us:WT7X45", "ecp205", tension_kn=T, net_area_mm2=8000, shear_lag=0.5, **tee
    ).values()
    assert (values(lines)["fta"], values(lines)["Ft"]) == approx((1 / 40, 1.4))


def test_ecp_gives_a_span_in_tonnes_too():
    span = tablegen.Span(6000, [tablegen.Load("permanent", uniform_kn_m=5)])
    lines, *_ = blocks("eu:IPE300", "ecp205", span).values()
    units = {line.unit for line in lines if line.symbol in ("w", "Mx")}
    assert {"kN/m (0.5521 t/m)", "kN·m (2.484 t·m)"} <= units  # with 42.2 kg/m of self-weight


@pytest.mark.parametrize("code", CODES)
def test_a_check_works_bending_as_the_capacity_does(code):
    """It holds no step from the search for the length at which buckling begins."""
    member = tablegen.member("eu:HEB240", code, fy_mpa=240)
    (checked,) = tablegen.check(member, moment_x_knm=40, length_mm=4000).explain().values()
    alone = member.explain("moment", length_mm=4000)
    assert [step.value for step in checked[:-1]] == approx([step.value for step in alone])


@pytest.mark.parametrize(
    ("code", "symbols"),
    [
        ("as4100", {"φMix", "φMiy"}),
        ("sans10162", {"U1x", "U1y"}),
        ("ecp205", {"A1", "A2"}),
        ("en1993", {"MN,y,Rd", "MN,z,Rd"}),
    ],
)
def test_a_step_for_one_axis_says_which(code, symbols):
    lines = blocks("eu:HEB200", code, length_mm=4000, **ACTIONS)["Combined actions"]
    assert symbols <= {line.symbol for line in lines}
    assert not {"mode", "P"} & {line.symbol for line in lines}  # which came earlier


def test_a_symbol_keeps_its_meaning():
    girder = "I d=1200 b=350 tf=20 tw=8"
    (lines,) = blocks(girder, "aisc360-22", moment_x_knm=900, length_mm=4000).values()
    assert len({value for line in lines for name, value in line.inputs if name == "Mp"}) == 1
