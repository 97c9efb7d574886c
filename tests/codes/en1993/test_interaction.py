"""6.2.8 to 6.2.10, 6.3.3 and 6.4."""

import math
from pathlib import Path

import pytest
from pytest import approx

import tablegen
from tablegen import NotCoveredError, Part, shapes
from tablegen.codes.member import rules_of
from tablegen.codes.results import Demand, Flexure
from tablegen.mechanics.buckling import SHORTEST_MM, Lengths

EXAMPLES = Path(__file__).parents[3] / "examples"
E, FY = 210e3, 355.0
WELDED = shapes.i_section(400, 200, 20, 12)
TUBE = shapes.chs(168.3, 8, fabrication="hot-finished")
WEB, FLANGES = 360 * 12, 2 * 200 * 20


def member(section, fy=FY):
    return tablegen.member(section, "en1993", fy_mpa=fy, fu_mpa=470)


def ratios(m, kn=0, my=0, mz=0, shear_kn=0, length=0, psi=1.0, net_area=None):
    rules = rules_of(m)
    demand = Demand(
        axial_n=kn * 1e3,
        major=Flexure(rules.frame.bending("top"), my * 1e6, psi),
        minor=Flexure(rules.frame.bending("right"), mz * 1e6, psi),
        shear_n={"y": shear_kn * 1e3, "x": 0.0},
        lengths=Lengths(*[length or SHORTEST_MM] * 3),
        lateral_length_mm=length,
        net_area_mm2=net_area or m.section.properties.area_mm2,
    )
    return {ratio.clause: ratio.value for ratio in rules.interaction(demand)}


# Second opinions, computed by steelsnakes 0.0.1a11 from handbook properties.
@pytest.mark.parametrize(
    ("name", "fy", "actions", "expected"),
    [
        ("uk:UC254x254x73", 355, (990, 141, 17, 4000, 1), (0.9196, 1.0376)),  # class 2
        ("uk:UC254x254x73", 355, (990, 141, 17, 1000, -1), (0.4790, 0.6597)),  # λz below 0.4
        ("uk:UC152x152x23", 355, (310, 26, 3, 4000, 1), (1.4239, 1.7167)),  # class 3
        ("uk:UB457x191x67", 355, (910, 209, 0, 4000, 1), (1.0389, 1.3456)),  # class 3 here
        (TUBE, 355, (430, 29, 7, 4000, 0), (0.7723, 0.6783)),  # Table B.1
    ],
)
def test_annex_b_agrees_with_steelsnakes(name, fy, actions, expected):
    kn, my, mz, length, psi = actions
    found = ratios(member(name, fy), kn, my, mz, length=length, psi=psi)
    assert (found["6.3.3 (6.61)"], found["6.3.3 (6.62)"]) == approx(expected, rel=0.003)


def test_one_action_alone_has_no_interaction():
    beam = member(WELDED)
    assert ratios(beam, kn=500, length=4000) == ratios(beam, my=100, length=4000) == {}
    assert ratios(beam, my=100, shear_kn=0.49 * beam.shear_kn()) == {}


def test_high_shear_weakens_the_web():
    beam, rho = member(WELDED), (2 * 0.9 - 1) ** 2
    shear, modulus = 0.9 * beam.shear_kn(), 200 * 20 * 380 + (1 - rho) * WEB * 90
    assert ratios(beam, my=300, shear_kn=shear) == approx({"6.2.8": 300e6 / (modulus * FY)})
    area = FLANGES + (1 - rho) * WEB
    n, a = 1000e3 / (area * FY), 1 - FLANGES / area
    left = modulus * FY * (1 - n) / (1 - a / 2)
    assert ratios(beam, 1000, 300, shear_kn=shear) == approx({"6.2.10": 300e6 / left})


def test_a_web_spent_in_shear_buckling_leaves_the_moment_to_the_flanges():
    girder = member(shapes.i_section(840, 300, 20, 9))
    found = ratios(girder, my=1000, shear_kn=girder.shear_kn())
    assert found == approx({"6.2.8": 1000e6 / (300 * 20 * 820 * FY)})


def test_reduced_plastic_moments():
    beam, a = member(WELDED, 235), WEB / (WEB + FLANGES)
    load = 0.6 * beam.compression_kn()
    assert beam.reduced_moment_knm(load) == approx(beam.moment_knm() * 0.4 / (1 - a / 2))
    minor = beam.moment_knm(axis="y") * (1 - ((0.6 - a) / (1 - a)) ** 2)
    assert beam.reduced_moment_knm(load, "y") == approx(minor)
    for shape, part in ((shapes.flat(100, 50), 0.75), (shapes.chs(100, 8), 1 - 0.5**1.7)):
        m = member(shape)
        assert m.reduced_moment_knm(m.compression_kn() / 2) == approx(part * m.moment_knm())


def test_the_web_falls_through_the_classes_as_compression_grows():
    beam = member(shapes.i_section(640, 200, 20, 10), 235)
    p, squash = beam.section.properties, 14000 * 0.235
    elastic = p.elastic_modulus_x_mm3 * 235e-6
    class_2 = (2 * (456 / 60 + 1) / 13 - 1) * 6000 * 0.235
    class_3 = ((42 / 60 - 0.67) / 0.33 + 1) / 2 * squash
    assert beam.reduced_moment_knm(class_2 - 1) == approx(beam.moment_knm())
    for load in (class_2 + 1, class_3 - 1):
        assert beam.reduced_moment_knm(load) == approx(elastic * (1 - load / squash))
    slender = elastic * (1 - (class_3 + 1) / beam.compression_kn())
    assert beam.reduced_moment_knm(class_3 + 1) == approx(slender)


def test_a_slender_channel_in_compression_is_bent_by_the_shift_of_its_centroid():
    channel = member(shapes.channel(400, 100, 15, 6))
    area, effective = 2 * 100 * 15 + 370 * 6, channel.effective_area_mm2
    centroid = (2 * 100 * 15 * 50 + 370 * 6 * 3) / area
    shift = (area - effective) * (centroid - 3) / effective
    modulus = min(
        channel.effective_modulus_mm3("y"), channel.section.properties.elastic_modulus_y_mm3
    )
    expected = 500e3 / FY * (1 / effective + shift / modulus)
    assert ratios(channel, kn=500) == approx({"6.2.9.3": expected})


def test_tension_with_bending_uses_the_net_section():
    channel = member("UPN200")
    expected = 300 / channel.tension_kn(2500) + 20 / channel.moment_knm()
    assert ratios(channel, -300, 20, net_area=2500) == approx({"6.2.1(7)": expected})


def test_an_unrestrained_beam_bent_both_ways_is_checked_as_a_member():
    beam = member("IPE300")
    expected = 50 / beam.moment_knm(5000) + 10 / beam.moment_knm(axis="y")
    assert ratios(beam, my=50, mz=10, length=5000)["6.3.3 (6.62)"] == approx(expected)


def pair(method, spacing, apart=300):
    parts = [Part(section="HEB160", at=(side * apart / 2, 0)) for side in (-1, 1)]
    return member(tablegen.built_up(parts, ties={"method": method, "spacing": spacing}))


@pytest.mark.parametrize(("length", "a"), [(15000, 1200), (12000, 700)])
def test_a_battened_column_at_its_resistance_has_a_chord_at_its_own(length, a):
    chord, h0 = member("HEB160"), 300
    p, load = chord.section.properties, pair("battened", a).compression_kn(length, "y") * 1e3
    mu = 2 - length / math.sqrt(h0**2 / 4 + p.iyy_mm4 / p.area_mm2) / 75
    i_eff = h0**2 * p.area_mm2 / 2 + 2 * mu * p.iyy_mm4
    n_cr, s_v = math.pi**2 * E * i_eff / length**2, 2 * math.pi**2 * E * p.iyy_mm4 / a**2
    moment = load * length / 500 / (1 - load / n_cr - load / s_v)
    force = load / 2 + moment * h0 * p.area_mm2 / (2 * i_eff)
    bending = math.pi * moment / length * a / 4 / (p.elastic_modulus_y_mm3 * FY)
    used = force / 1e3 / chord.compression_kn(a) + bending
    assert used == approx(1, rel=1e-4)


def test_chords_keep_their_own_curve_out_of_the_plane_of_the_battens():
    expected = 2 * member("HEB160").compression_kn(6000, "x")
    assert pair("battened", 900).compression_kn(6000, "x") == approx(expected)


def test_the_chord_check_meets_the_tabulated_resistance():
    column = pair("battened", 2500)
    rules, load = rules_of(column), column.compression_kn(9000, "y") * 1e3
    demand = Demand(
        axial_n=load,
        major=Flexure(rules.frame.bending("right"), 0),
        minor=Flexure(rules.frame.bending("top"), 0),
        shear_n={"x": 0, "y": 0},
        lengths=Lengths(1000, 9000, 1000),
        lateral_length_mm=0,
        net_area_mm2=column.section.properties.area_mm2,
    )
    assert max(ratio.value for ratio in rules.interaction(demand)) == approx(1)


def test_a_battened_member_of_no_buckling_length_still_carries_a_moment():
    column = pair("battened", 900)
    assert ratios(column, mz=0.1 * column.moment_knm(axis="y"))["6.4.3.1"] < 1


@pytest.mark.parametrize("length", [9000, 14000])
def test_a_moment_across_the_lacing_is_limited_by_its_chord_buckling_sideways(length):
    """The chords are a couple, and the compressed one is a strut about its own strong axis."""
    girder, lever_m = pair("laced", 600, apart=400), 0.4
    couple = member("HEB160").compression_kn(length, "x") * lever_m
    moment = girder.moment_knm(length, axis="y")
    assert moment == approx(couple)
    assert tablegen.check(girder, length_mm=length, moment_y_knm=0.999 * moment).passes


def test_a_table_of_two_angles_gives_no_moment_that_buckles_one_sideways():
    angles = tablegen.member(EXAMPLES / "double_angle.toml", "en1993", "S355")
    moment = angles.moment_knm(5000, axis="y")
    assert tablegen.check(angles, length_mm=5000, moment_y_knm=moment).utilisation == approx(1)


def test_packers_within_15_radii_make_one_member():
    limit = 15 * tablegen.section("HEB160").properties.rv_mm
    close, closer, wide = (pair("back-to-back", a, 170) for a in (limit - 1, 100, limit + 1))
    assert close.compression_kn(9000, "y") == closer.compression_kn(9000, "y")
    assert wide.explain("compression", length_mm=9000, mode="y")[-1].clause == "6.4.3"


@pytest.mark.parametrize("a", [300, 1500])
@pytest.mark.parametrize("count", [2, 4])
def test_a_laced_column_at_its_resistance_has_a_chord_at_its_own(a, count):
    chord, h0, length = member("HEB160"), 400, 15_000
    places = [(x, y) for x in (-200, 200) for y in ((0,) if count == 2 else (-300, 300))]
    parts = [Part(section="HEB160", at=place) for place in places]
    column = member(tablegen.built_up(parts, ties={"method": "laced", "spacing": a}))
    p, load = chord.section.properties, column.compression_kn(length, "y") * 1e3
    i_eff = count * p.area_mm2 * h0**2 / 4
    s_v = count * E * min(math.pi**2 * p.iyy_mm4 / a**2, 0.0125 * p.area_mm2)
    moment = load * length / 500 / (1 - load * length**2 / (math.pi**2 * E * i_eff) - load / s_v)
    assert load / count + moment * 2 / count / h0 == approx(chord.compression_kn(a) * 1e3)
    assert tablegen.check(column, compression_kn=load / 990, length_mm=length).utilisation > 1
    with pytest.raises(NotCoveredError, match="diagonals"):
        column.shear_kn("x")


def test_unequal_chords_are_covered_if_they_stand_apart():
    def column(names, method, apart):
        parts = [Part(section=name, at=(x, 0)) for name, x in zip(names, (0, apart), strict=True)]
        return member(tablegen.built_up(parts, ties={"method": method, "spacing": 900}))

    light, mixed, heavy = (
        column(names, "battened", 300).compression_kn(9000, "y")
        for names in (["HEB160"] * 2, ["HEB160", "HEB200"], ["HEB200"] * 2)
    )
    assert light < mixed < heavy
    with pytest.raises(NotCoveredError, match=r"6\.4\.1"):
        column(["HEB160", "HEB200"], "back-to-back", 190).compression_kn(6000)
