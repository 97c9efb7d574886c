"""Selection against brute force: with no tables, with good ones, and with misleading ones."""

import functools

import pytest

import tablegen
from tablegen import InputError, Load, Span, TablegenWarning, select
from tablegen.analysis import engines
from tablegen.catalogue.library import catalogue
from tablegen.codes.registry import CODES

# Out of order, as a yard's list is.
SIZES = [(400, 180, 13, 8), (150, 75, 7, 5), (300, 150, 10, 7), (210, 200, 12, 8)]
SIZES += [(250, 125, 9, 6), (200, 100, 8, 5), (500, 200, 16, 10), (350, 170, 11, 7)]
SPAN = Span(
    7000,
    [
        Load("permanent", uniform_kn_m=1),
        Load("imposed", uniform_kn_m=2, point_kn=5, category="B"),
        Load("uplift", uniform_kn_m=4),
    ],
    top_restraint_mm=1750,
    use="roof",
)
COLUMN = {"compression_kn": 250, "moment_x_knm": 25, "length_mm": 3500}


def write_catalogue(folder, scale=1.0):
    rows = (f"S{d},i,{d},{b},{tf * scale},{tw * scale}" for d, b, tf, tw in SIZES)
    path = folder / "yard.csv"
    path.write_text("\n".join(["designation,shape,d,b,tf,tw", *rows]), encoding="utf-8")
    return path


@pytest.fixture(scope="module")
def yard(tmp_path_factory):
    return write_catalogue(tmp_path_factory.mktemp("yard"))


@pytest.fixture(scope="module")
def tables(yard, tmp_path_factory):
    """For one code and a weak grade. The stale ones have the same names, but thinner plates."""
    folder = tmp_path_factory.mktemp("built")
    for name, source in (("good", yard), ("stale", write_catalogue(folder, 0.5))):
        choices = {"codes": "as4100", "catalogues": source, "grades": "250"}
        tablegen.build(None, folder / name, **choices, jobs=1, cache=False)
    return folder


@functools.cache
def solved(yard):
    return sorted(catalogue(yard).sections(), key=lambda section: section.properties.mass_kg_m)


def brute_force(yard, code, span=None, **actions):
    members = (tablegen.member(section, code, "S355") for section in solved(yard))
    return summary(filter(None, (tablegen.check(each, span, **actions) for each in members)))


def summary(checks):
    return [(each.designation, each.utilisation) for each in checks]


@pytest.mark.parametrize("code", CODES)
def test_a_column_under_each_code(yard, tables, code):
    expected = brute_force(yard, code, **COLUMN)
    assert 2 <= len(expected) < len(SIZES)
    found = select(code, "S355", catalogues=yard, tables=tables / "good", count=2, **COLUMN)
    assert summary(found) == expected[:2]


@pytest.mark.parametrize("source", [None, "good", "stale"])
def test_a_span_whatever_the_tables(yard, tables, source, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    expected = brute_force(yard, "sans10162", SPAN)
    assert 2 <= len(expected) < len(SIZES)
    folder = source and tables / source
    assert summary(select("sans10162", "S355", SPAN, catalogues=yard, tables=folder, count=9)) == (
        expected
    )


@pytest.mark.parametrize("action", ["moment_x_knm", "tension_kn"])
def test_a_section_that_only_just_passes_is_kept(yard, tables, action):
    member = tablegen.member(solved(yard)[3], "en1993", "S355")
    capacity = member.moment_knm(6000) if action == "moment_x_knm" else member.tension_kn()
    given = {action: capacity * (1 - 1e-9), "length_mm": 6000}
    found = select("en1993", "S355", catalogues=yard, tables=tables / "good", count=1, **given)
    assert summary(found) == brute_force(yard, "en1993", **given)[:1]
    assert found[0].designation == member.section.designation


def test_tables_save_solving_the_sections_that_fail(yard, tables, monkeypatch):
    shapes, analyse = [], engines.analysing
    monkeypatch.setattr(engines, "analysing", lambda *given: shapes.append(1) or analyse(*given))
    select("as4100", "S355", catalogues=yard, tables=tables / "good", count=1, **COLUMN)
    assert len(shapes) == 1


def test_damaged_tables_warn_and_change_nothing(yard, tmp_path):
    (tmp_path / "sections.parquet").write_bytes(b"not parquet")
    with pytest.warns(TablegenWarning, match="without tables"):
        found = select("as4100", "S355", catalogues=yard, tables=tmp_path, count=1, **COLUMN)
    assert summary(found) == brute_force(yard, "as4100", **COLUMN)[:1]


def test_size_filters(yard):
    sizes = {"min_depth_mm": 200, "max_depth_mm": 300, "max_width_mm": 140}
    found = select("as4100", "S355", catalogues=yard, shear_kn=1, **sizes)
    assert [each.designation for each in found] == ["S200", "S250"]
    assert select("as4100", "S355", catalogues=yard, tension_kn=1e5) == ()


def test_angles_are_offered_only_when_asked_for():
    given = {"moment_x_knm": 3, "length_mm": 2000, "count": 2}
    assert {each.member.section.family for each in select("as4100", "300", **given)}.isdisjoint(
        {"EA", "UA"}
    )
    assert len(select("as4100", "300", families="EA", **given)) == 2


def test_only_the_families_and_grade_that_were_asked_for():
    (found,) = select("as4100", "C450", families=["ub", "SHS"], tension_kn=1, count=1)
    assert found.member.section.family == "SHS"


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ({"families": "UBB", "shear_kn": 1}, "Did you mean UB"),
        ({"families": "SHS", "shear_kn": 1}, "made in grade 300"),
        ({"moment_x_knm": 1e8}, "lateral-torsional"),
        ({"families": "UB", "tension_kn": 1, "net_area_mm2": 500}, "one net area"),
        ({"shear_kn": 1, "count": 0}, "count"),
    ],
)
def test_bad_input_names_its_cause(given, cause):
    with pytest.raises(InputError, match=cause):
        select("as4100", "300", **given)
