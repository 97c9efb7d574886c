"""What every code's lateral buckling shares: which beams buckle, and the elastic ceiling."""

import math
from dataclasses import replace
from functools import cache

import numpy as np
import pytest
import shapely
from pytest import approx
from validation.beam_reference import STEPS, GridBeam, critical_factor

import tablegen
from tablegen import Beam, Load, Part, Support, shapes
from tablegen.codes.lateral import by_length_and_factor
from tablegen.codes.member import rules_of
from tablegen.codes.registry import CODES
from tablegen.codes.results import Capacity
from tablegen.mechanics.frame import frame_of
from tablegen.mechanics.lateral import ElasticBeam, Segment, buckling_share, is_monosymmetric

GIRDER = "I d=1270 b=300 tf=20 tw=10 b_bottom=500 tf_bottom=50"

section = cache(tablegen.section)


def slim_floor(width):
    return section(f"I d=242 b=130 tf=12 tw=8 b_bottom={width} tf_bottom=10")


def member(of, code):
    return tablegen.member(of, code, fy_mpa=355, fu_mpa=470)


def uniform_knm(of, e, g, length, side):
    p = of.properties
    lateral, beta = (
        (p.ivv_mm4, p.beta_x_mm) if side in ("top", "bottom") else (p.iuu_mm4, p.beta_y_mm)
    )
    beta *= 1 if side in ("top", "right") else -1
    py = math.pi**2 * e * lateral / length**2
    return py * (math.sqrt(p.iw_mm6 / lateral + g * p.j_mm4 / py + beta**2 / 4) + beta / 2) / 1e6


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(
    ("name", "side", "length"),
    [
        ("eu:IPE200", "right", 80e3),
        ("au:150PFC", "left", 60e3),
        ("au:150PFC", "right", 150e3),
        ("au:100x100x6EA", "right", 40e3),
        ("au:100x100x6SHS", "top", 150e3),
        ("au:100x50x4RHS", "right", 250e3),
        ("au:88.9x3.2CHS", "top", 200e3),
    ],
)
def test_what_a_standard_spares_is_still_held_to_its_elastic_moment(name, side, length, code):
    """As a custom section: one from a catalogue keeps its standard's value, if it is symmetric."""
    drawn = tablegen.Section(section(name).shape)
    beam, axis = member(drawn, code), "x" if side == "top" else "y"
    e, g, *_ = rules_of(beam).elasticity
    usable = {"ecp205": 1 / 1.4, "aisc360-22-asd": 1 / 1.67, "en1993": 1, "en1993-uk": 1}.get(
        code, 0.9
    )
    ceiling = usable * uniform_knm(beam.section, e, g, length, side)
    assert beam.moment_knm(length, axis, compressed=side) == approx(ceiling, rel=2e-3)
    assert beam.moment_knm(500, axis, compressed=side) == beam.moment_knm(0, axis, compressed=side)


@pytest.mark.parametrize("code", CODES)
def test_a_slim_floor_beam_buckles_still_once_it_is_wider_than_deep(code):
    narrow, wide = slim_floor(430), slim_floor(440)
    assert [each.properties.iyy_mm4 > each.properties.ixx_mm4 for each in (narrow, wide)] == [0, 1]
    before, after = (
        member(each, code).moment_knm(8000, compressed="top") for each in (narrow, wide)
    )
    assert after == approx(before, rel=0.05)
    assert code != "en1993" or after == approx(80, rel=0.04)


@pytest.mark.parametrize("code", CODES)
def test_no_capacity_jumps_as_the_minor_axis_becomes_the_major(code):
    crosses = [
        tablegen.built_up([Part(plate=(width, 20)), Part(plate=(20, 200))]) for width in (199, 201)
    ]
    before, after = (member(each, code).moment_knm(25000) for each in crosses)
    assert after == approx(before, rel=0.05)


@pytest.mark.parametrize(("ratio", "share"), [(0.45, 0), (0.6, 0.2), (0.9, 0.8), (1.1, 1)])
def test_the_exemption_of_the_minor_axis_fades_with_the_ratio_of_second_moments(ratio, share):
    frame = frame_of(section("eu:HE300B"))
    bending = frame.bending("right")
    tilted = type(bending)(**vars(bending) | {"i_mm4": ratio * bending.lateral_i_mm4})
    assert buckling_share(frame, tilted) == approx(share)


@pytest.mark.parametrize(("beta", "share"), [(0.04, 0), (-0.1, 0.2), (0.25, 0.8), (-0.4, 1)])
def test_it_fades_with_monosymmetry_too_but_for_channels_and_angles(beta, share):
    for name, expected in (("eu:IPE300", share), ("au:300PFC", 0), ("au:100x100x6EA", 0)):
        frame = frame_of(section(name))
        bending = frame.senses("y" if frame.major_axis == "x" else "x")[0]
        unequal = replace(bending, beta_mm=beta * bending.depth_mm)
        assert buckling_share(frame, unequal) == approx(expected)


def test_a_partly_spared_tee_lies_between_its_section_capacity_and_the_codes_curve():
    tee = tablegen.Section(shapes.tee(150, 180, 12, 10))
    p, sans = tee.properties, member(tee, "sans10162")
    share, full = 2 * p.iyy_mm4 / p.ixx_mm4 - 1, sans.moment_knm(axis="y")
    assert 0.2 < share < 0.8
    critical = 0.9 * uniform_knm(tee, 200e3, 77e3, 14000, "right")
    curve = min(1.15 * full * (1 - 0.28 * full / critical), full)
    expected = share * curve + (1 - share) * min(full, critical)
    assert curve < 0.97 * expected
    assert sans.moment_knm(14000, "y") == approx(expected, rel=1e-3)


@pytest.mark.parametrize(("b_bottom", "is_unequal"), [(299.9, False), (299.6, True)])
def test_flanges_count_as_unequal_once_that_moves_mcr_by_a_thousandth(b_bottom, is_unequal):
    girder = section(f"I d=600 b=300 tf=20 tw=10 b_bottom={b_bottom}")
    top, bottom = (uniform_knm(girder, 2e5, 8e4, 3000, side) for side in ("top", "bottom"))
    assert (top / bottom > 1.002) == is_unequal
    assert is_monosymmetric(frame_of(girder).bending("top")) == is_unequal


@pytest.mark.parametrize("b_bottom", [250, 120, 20])
@pytest.mark.parametrize("side", ["top", "bottom"])
def test_a_bare_moment_factor_never_overstates_unequal_flanges(b_bottom, side):
    """Against finite differences, with each factor's usual diagram."""
    girder = section(f"I d=600 b=300 tf=20 tw=14 b_bottom={b_bottom}")
    frame, p = frame_of(girder), girder.properties
    elastic = ElasticBeam(frame, frame.bending(side), 2e5, 8e4)
    rigidity = 2e5 * p.iyy_mm4, 8e4 * p.j_mm4, 2e5 * p.iw_mm6, frame.bending(side).beta_mm
    for length in (5000, 20000):
        for factor, load, loads in (
            (1.3, "none", {"end_moments": (1, 0.5)}),
            (1.75, "none", {"end_moments": (1, 0)}),
            (1.12, "distributed", {"spreads": [(0, STEPS, 8 / length**2, 0)]}),
            (1.34, "point", {"points": [(48, 4 / length, 0)]}),
        ):
            exact = critical_factor(GridBeam(length, {0: (), STEPS: ()}, **loads), *rigidity)
            assert 0.5 * exact < elastic.moment(Segment(length, factor, None, load)) < 1.002 * exact


def test_a_small_rib_does_not_change_ecps_rule():
    beam = section("uk:UB457x191x67")
    web = max(beam.shape.plates, key=lambda plate: plate.clear_width_mm)
    x, y = web.middle[0], web.middle[1] + 100
    ribbed = tablegen.section(shapely.union(beam.shape.outline, shapely.box(x, y, x + 16, y + 4)))
    before, after = (tablegen.member(s, "ecp205", "St37").moment_knm(10000) for s in (beam, ribbed))
    assert (before, after) == approx((54.1, 55), rel=0.01)


def test_a_channel_with_a_small_rib_keeps_equation_2_29():
    beam = section("au:300PFC")
    x, y = max(beam.shape.plates, key=lambda plate: plate.clear_width_mm).middle
    ribbed = tablegen.section(shapely.union(beam.shape.outline, shapely.box(x, y, x + 16, y + 4)))
    lengths = np.array([2000, 6000])
    before, after = (
        tablegen.member(s, "ecp205", "St37").moment_knm(lengths) for s in (beam, ribbed)
    )
    assert after == approx(before, rel=0.05)


@pytest.mark.parametrize(("length", "strips"), [(8000, 2213), (12000, 1345)])
def test_a_beam_whose_web_distorts_buckles_at_the_finite_strip_moment(length, strips):
    """Derived by an independent finite-strip model, which is good to 3 %."""
    girder = section(GIRDER)
    ends = [Load("permanent", moment_knm=1, at_mm=at) for at in (0, length)]
    found = tablegen.critical_moment(girder, Beam(length, [Support(0), Support(length)], ends))
    assert found.moment_knm == approx(strips, rel=0.03)
    assert found.effective_length_mm == approx(length, rel=1e-3)
    assert (
        tablegen.member(girder, "csa-s16-01", "350W").moment_knm(length, compressed="top") < strips
    )


def test_a_code_that_takes_no_mcr_is_given_a_length_that_has_just_that_mcr():
    beam = section("eu:IPE400")
    elastic = ElasticBeam(frame_of(beam), frame_of(beam).bending("top"), 210e3, 81e3)

    def from_length_and_factor(segment):
        is_own = segment.length == 8000
        mcr = segment.factor * uniform_knm(beam, 210e3, 81e3, segment.length, "top")
        return Capacity(0.0 if is_own else mcr, "")

    found = by_length_and_factor(elastic, Segment(8000, 1.6, 300e6), from_length_and_factor)
    assert found.value == approx(300)


def test_fixed_ends_shorten_the_buckle_and_so_distort_the_web_more():
    fixed = [Support(at, ("lateral", "warping")) for at in (0, 24000)]
    ends = [Load("permanent", moment_knm=1, at_mm=at) for at in (0, 24000)]
    found = tablegen.critical_moment(section(GIRDER), Beam(24000, fixed, ends))
    assert found.moment_knm == approx(1345, rel=0.03)


@pytest.mark.parametrize("code", ["sans10162", "ecp205", "en1993"])
def test_a_compressed_stem_gains_nothing_from_a_bare_factor(code):
    tee = member(section("au:305BT50.5"), code)
    assert tee.moment_knm(25000, "x", 1.5, "bottom") == tee.moment_knm(25000, "x", 1, "bottom")
    assert tee.moment_knm(25000, moments=[1, 0]) > 1.1 * tee.moment_knm(25000)


@pytest.mark.parametrize(("b_right", "is_channel"), [(75, False), (60, True)])
def test_ecp_takes_a_channel_by_how_far_its_shear_centre_is_from_the_web(b_right, is_channel):
    """Thin-walled theory puts it 3(b1² − b2²)·tf / (h·tw + 6(b1 + b2)·tf) from the web."""
    flanges = [shapely.box(-150, y, b_right, y + 16) for y in (0, 384)]
    beam = tablegen.section(shapely.union_all([*flanges, shapely.box(-5, 0, 5, 400)]))
    offset = 3 * (150**2 - b_right**2) * 16 / (384 * 10 + 6 * (150 + b_right) * 16)
    assert (offset > 0.15 * (150 + b_right)) == is_channel
    steps = tablegen.member(beam, "ecp205", "St37").explain("moment", length_mm=5000)
    assert ("rT" not in {step.symbol for step in steps}) == is_channel


def test_ecp_takes_cb_from_the_analysis():
    beam, p = tablegen.member("eu:IPE400", "ecp205", "St37"), section("eu:IPE400").properties
    e, g, *_ = rules_of(beam).elasticity
    grid = GridBeam(12000, {0: (), STEPS: ()}, points=[(48, 4 / 12000, 200)])
    critical = critical_factor(grid, e * p.iyy_mm4, g * p.j_mm4, e * p.iw_mm6, 0) / 1e6
    cb = critical / uniform_knm(beam.section, e, g, 12000, "top")
    found = beam.moment_knm(12000, moments=[0, 1, 2, 1, 0], load_height="top")
    assert found == approx(beam.moment_knm(12000, moment_factor=cb), rel=2e-3)
