"""The model that every format prints."""

import math

import pandas as pd
import pytest

import tablegen
from tablegen.codes.registry import CODES, find_code
from tablegen.publish.book.model import ASSUMED, BLANK, KINDS, REMARKED, SLENDER
from tablegen.publish.book.settings import read_settings
from tablegen.publish.contents.book import make_book
from tablegen.publish.typesetting.text import plain, symbol
from tablegen.tables.store.reading import Store


def book_of(folder, code, **choices):
    store = Store(folder)
    return make_book(store, code, read_settings(store.info, choices), for_site=False)


def tables(book, family=None, kind=None):
    return [
        table
        for chapter in book.chapters
        for _, table in chapter.printed_tables()
        if family in (None, chapter.family) and kind in (None, table.kind)
    ]


def column(table, key):
    return next(each for each in table.columns if each.key == key)


@pytest.fixture(scope="module")
def ecp(built):
    return book_of(built.folder, "ecp205")


def test_every_kind_of_table_is_there(ecp):
    assert {table.kind for table in tables(ecp)} == set(KINDS)


def test_every_blank_has_a_note(ecp):
    blanks = [
        table.keys[cell]
        for table in tables(ecp)
        for each in table.columns
        for cell, mark in zip(each.cells, each.marks, strict=True)
        if each.key and (mark == BLANK or not cell)
    ]
    assert any("180" in note for note in blanks)
    assert all(len(note) > 10 for note in blanks)


def test_a_table_with_no_values_gives_way_to_a_note(ecp):
    assert not tables(ecp, "UA", "safe-load")
    assert "principal axes are inclined" in " ".join(tables(ecp, "UA", "capacities")[0].notes)


def test_ecp_properties_are_in_centimetres(built, ecp):
    (table,) = tables(ecp, "BT", "properties")
    ixx = built.value("sections", "ixx_mm4", designation="155BT20.2")
    found = column(table, "ixx_cm4")
    assert (found.printed_unit, found.cells) == ("cm⁴", [built.printed(ixx / 1e4)])


def test_a_tee_shows_both_directions_by_name(built):
    table = tables(book_of(built.folder, "as4100", families="BT"), "BT", "moment")[0]
    assert column(table, "compressed").cells == ["top (flange)", "bottom (stem)"]
    tee = tablegen.member("au:155BT20.2", code="as4100", grade="350")
    at_3m = next(each for each in table.columns if each.where == {"length_m": "3"})
    assert at_3m.cells == [
        built.printed(tee.moment_knm(3000, compressed=side)) for side in ("top", "bottom")
    ]
    assert at_3m.marks == [0, SLENDER]


def test_an_angle_names_its_inclined_axes_and_its_legs(built):
    book = book_of(built.folder, "as4100", families="UA", tables="class")
    headings = {plain(each.group) for each in tables(book, "UA", "class")[0].columns}
    assert "Bending about u-u, top (long leg) compressed" in headings
    assert "Bending about v-v, left (heel) compressed" in headings


def test_an_assumed_dimension_is_marked_in_every_table(ecp):
    dimensions, *others = tables(ecp, "RHS")
    assert column(dimensions, "ro_mm").marks == [ASSUMED]
    assert column(dimensions, "t_mm").marks == [0]
    assert {mark for table in others for mark in table.stub.marks} == {ASSUMED}
    assert {mark for table in tables(ecp, "UB") for mark in table.stub.marks} == {0}


def test_bold_marks_just_the_sections_that_no_stronger_one_undercuts(tmp_path):
    names = ["310UB46.2", "360UB44.7", "360UB56.7", "410UB53.7", "250UB37.3"]
    tablegen.build({"sections": names}, tmp_path, codes="as4100", grades="300", jobs=1)
    (table,) = tables(book_of(tmp_path, "as4100", tables="selection"), kind="selection")
    assert [(row.name, row.bold) for row in table.rows] == [
        ("410UB53.7", True),
        ("360UB56.7", False),
        ("360UB44.7", True),
        ("310UB46.2", False),
        ("250UB37.3", True),
    ]


def test_the_recipe_chooses_lengths_and_moment_factors(built):
    choices = {"lengths": ["3 m", "4500 mm"], "moment_factors": 1.35, "tables": "moment"}
    (table,) = tables(book_of(built.folder, "as4100", families="ub", **choices), kind="moment")
    assert [each.label for each in table.columns if each.where] == ["0", "3", "4.5"]
    where = {"code": "as4100", "designation": table.rows[0].name, "axis": "x", "length_mm": 4500}
    expected = built.value("moment", "moment_knm", moment_factor=1.35, **where)
    assert table.columns[-1].cells[0] == built.printed(expected)
    assert "αm = 1.35" in map(plain, table.facts)


@pytest.mark.parametrize(
    ("kind", "value", "case"),
    [
        ("moment", "moment_knm", {"axis": "x", "moment_factor": 1}),
        ("compression", "compression_kn", {"mode": "x"}),
    ],
)
def test_a_section_that_lacks_a_chosen_length_takes_its_next_longer(tmp_path, kind, value, case):
    """Only the smaller of these is built at 1.75 m, and only the larger at 12 m."""
    recipe = {"sections": ["100UC14.8", "150UC23.4"], "codes": ["as4100"], "grades": ["300"]}
    tablegen.build(recipe, tmp_path, jobs=1)
    book = book_of(tmp_path, "as4100", lengths=["1.75 m", "3 m", "12 m"], tables=kind)
    table = tables(book, kind=kind)[0]
    names = [row.name for row in table.rows]
    _, short, _, long = (each for each in table.columns if each.where)
    for name, length in (("100UC14.8", 1750), ("150UC23.4", 2000)):
        rows = pd.read_parquet(tmp_path / f"{kind}.parquet")
        for key, wanted in {"designation": name, "length_mm": length, **case}.items():
            rows = rows[rows[key] == wanted]
        assert float(short.cells[names.index(name)]) == float(f"{rows[value].item():.3g}")
    assert long.marks[names.index("100UC14.8")] == BLANK
    assert any("next longer one" in note for note in table.notes)


@pytest.mark.parametrize(("code", "is_said"), [("en1993", True), ("en1993-uk", False)])
def test_a_table_says_where_a_large_moment_factor_does_not_hold(tmp_path, code, is_said):
    tablegen.build({"sections": "eu:IPE300"}, tmp_path, codes=code, grades="S355", jobs=1)
    (table,) = tables(book_of(tmp_path, code, moment_factors=2.5), kind="moment")
    assert any("for end moments alone" in note for note in table.notes) == is_said


@pytest.mark.parametrize("code", CODES)
def test_each_code_is_headed_in_its_own_terms(code, tmp_path):
    tablegen.build({"sections": "eu:IPE300"}, tmp_path, codes=code, grades="S355", jobs=1)
    dimensions, table = tables(book_of(tmp_path, code, tables="moment"))
    depth = "h" if code.startswith("en1993") else "d"
    assert column(dimensions, f"d_{find_code(code).notation.units.dimension}").label == depth
    assert depth in {label.text for label in dimensions.drawings[0][1].labels}
    known, facts = find_code(code), " ".join(map(plain, table.facts))
    factor = f"{known.notation.moment_factor.replace('_', '')} = 1"
    factors = known.resistance_factors(known.options())[1:]
    for fact in (known.title, "Grade S355", factors, factor, known.notation.units.moment):
        assert fact in facts
    assert f"about {'y-y' if code.startswith('en1993') else 'x-x'}" in table.title


def test_symbols_lose_an_axis_cleanly():
    assert symbol("N_b,{axis},Rd") == "N\x02b,Rd\x03"
    assert symbol("L_cr/i") == "L\x02cr\x03/i"
    assert symbol("Q_{axis}") == "Q"


def test_a_section_with_no_capacities_is_published_with_the_reason(tmp_path):
    file = tmp_path / "wedge.wkt"
    file.write_text("POLYGON((0 0,300 0,300 4,40 45,6 250,0 250,0 0))", "utf-8")
    tablegen.build({"sections": str(file)}, tmp_path, codes="as4100", grades="300", jobs=1)
    files = {path.name: path for path in tablegen.publish_handbooks(tmp_path).files}
    assert {"as4100.pdf", "properties.csv"} <= files.keys()
    assert "moment.csv" not in files
    assert "no capacities" in files["class.csv"].read_text("utf-8-sig")


def test_a_turned_section_is_given_its_overall_size(tmp_path):
    file = tmp_path / "turned.toml"
    file.write_text('[[part]]\nsection = "au:310UB40.4"\nrotate = 90\n', "utf-8")
    tablegen.build({"sections": str(file)}, tmp_path, codes="as4100", grades="300", jobs=1)
    (table,) = tables(book_of(tmp_path, "as4100", tables="dimensions"))
    assert (column(table, "d_mm").cells, column(table, "b_mm").cells) == (["165"], ["304"])
    assert {"d = 165", "b = 304"} <= {label.text for label in table.drawings[0][1].labels}


def test_what_the_code_assumes_is_under_each_table_of_the_grade(built, ecp):
    dimensions, properties, *graded = tables(ecp, "UA")
    for table in graded:
        assert all(mark & REMARKED for mark in table.stub.marks)
        assert any(note.startswith("‡") and "gusset" in note for note in table.notes)
    for table in (dimensions, properties, *tables(ecp, "BT")):
        assert not any(mark & REMARKED for mark in table.stub.marks)
    for name in ("capacities.csv", "about.csv"):
        assert "cut by 40 %" in (built.handbook / "csv/ecp205" / name).read_text("utf-8-sig")


def test_a_safe_load_is_headed_by_its_own_factors(tmp_path):
    names = ["I d=600 b=300 tf=16 tw=10 b_bottom=150", "I d=600 b=300 tf=16 tw=10", "au:300PFC"]
    recipe = {"sections": names, "safe_load": {"load_height": "shear centre"}}
    tablegen.build(recipe, tmp_path, codes="as4100", grades="300", jobs=1)
    book = book_of(tmp_path, "as4100", tables="safe-load")
    girders, channels = (t for t in tables(book) if "ends alone" in t.title)
    for table in (girders, channels):
        assert {"αm = 1.17", "Critical moment by buckling analysis"} <= set(map(plain, table.facts))
    assert "on the top flange, the beam carries less" in " ".join(channels.notes)
    assert ["against twist." in " ".join(t.notes) for t in (girders, channels)] == [False, True]


def test_an_angle_does_not_rename_the_axes_of_its_family(tmp_path):
    names = ["angle d=150 b=90 t=10", "I d=600 b=300 tf=16 tw=10"]
    tablegen.build({"sections": names}, tmp_path, codes="as4100", grades="300", jobs=1)
    book = book_of(tmp_path, "as4100", tables="moment")
    assert [(t.stub.cells[0], t.title.split()[2]) for t in tables(book, kind="moment")] == [
        (names[0], "u-u"),
        (names[1], "x-x"),
    ]
    assert book.chapters[0].title == "Custom sections with inclined axes"


def test_a_moment_table_says_how_much_less_a_load_between_the_ends_gives(tmp_path):
    name = "I d=600 b=300 tf=20 tw=10 b_bottom=100 tf_bottom=12"
    recipe = {"sections": name, "lengths_mm": [7000], "safe_load": {"load_height": "shear centre"}}
    tablegen.build(recipe, tmp_path, codes="en1993", grades="S355", jobs=1)
    table = next(
        t for t in tables(book_of(tmp_path, "en1993", tables="moment")) if t.kind == "moment"
    )
    girder = tablegen.member(name, "en1993", "S355")
    span = tablegen.Span(7000, tablegen.Load("permanent", uniform_kn_m=1e4), load_height=0)
    loaded = tablegen.check(girder, span).requirements[0].capacity
    percent = math.ceil(100 * (1 - loaded / girder.moment_knm(7000, compressed="top")))
    assert percent > 10
    assert "= 1 is for a uniform moment" in " ".join(table.notes)
    assert f"at the shear centre gives up to {percent} % less" in " ".join(table.notes)
