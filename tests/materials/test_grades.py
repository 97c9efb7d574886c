import pytest

from tablegen.errors import InputError, NotCoveredError
from tablegen.geometry.plates import Product, Stock
from tablegen.materials.grade_tables import find_grade, read_grades


def fy(grade, product, thickness):
    return grade.strength(Stock(Product(product), thickness)).fy_mpa


@pytest.fixture
def own(tmp_path):
    def own(text):
        (tmp_path / "steels.csv").write_text(text, encoding="utf-8")
        return read_grades(tmp_path / "steels.csv")

    return own


@pytest.mark.parametrize(
    ("name", "product", "steps"),
    [
        # AS 4100:2020 Table 2.1; for 350 at exactly 11 mm, the mill's value for 200UC46.2.
        ("300", "section", {10.9: 320, 11: 300, 17: 300, 17.1: 280}),
        ("300", "plate", {8: 320, 12: 310, 20: 300, 25: 280}),
        ("350", "section", {10.9: 360, 11: 340, 40: 330}),
        ("400", "plate", {12: 400, 16: 380, 40: 360}),
        ("C450", "hollow", {16: 450}),
        # EN 10025-2 Table 7.
        ("S355", "section", {16: 355, 16.1: 345, 63: 335, 64: 325, 140: 295}),
        # ECP 205-2001 clause 1.4.
        ("St37", "section", {40: 2.4 * 98.0665, 41: 2.15 * 98.0665}),
    ],
)
def test_published_yield_stresses(name, product, steps):
    assert {t: fy(find_grade(name), product, t) for t in steps} == pytest.approx(steps, rel=1e-14)


def test_past_a_table_or_in_another_form_is_refused():
    with pytest.raises(NotCoveredError, match="ends at 80 mm"):
        fy(find_grade("400"), "plate", 81)
    with pytest.raises(NotCoveredError, match="not as a section"):
        fy(find_grade("C450"), "section", 10)


@pytest.mark.parametrize(
    ("expected", "table", "typed"),
    [
        ("300", "as", ["300PLUS", "Grade 300", "GR300", "300L0", "as:300"]),
        ("C450", "as", ["c450L0", "C450PLUS"]),
        ("S355", "en", ["S355JR", "s 355 J2+N", "S355J2H"]),
        ("S355JR", "sans", ["S355", "S355JR"]),
        ("S355JR-350", "sans", ["s355jr 350", "S355-350"]),
        ("300W", "sans", ["300WA", "Grade 300 W"]),
        ("350W", "csa", ["CSA G40.21 350W", "350W Class C"]),
        ("350W-H", "csa", ["350W Class H", "350wh"]),
        ("A992", "csa", ["ASTM A992"]),
        ("St37", "en", ["St 37", "ST-37", "St. 37"]),
    ],
)
def test_names(expected, table, typed):
    assert {find_grade(name, prefer=[table]).name for name in typed} == {expected}


@pytest.mark.parametrize("name", ["S355M", "S356", "C400", "A500 Grade A", "30", ""])
def test_another_steel_is_not_taken_for_a_known_one(name):
    with pytest.raises(InputError, match="unknown grade"):
        find_grade(name)


def test_a_name_in_two_tables_takes_the_codes_own_or_the_lesser():
    canadian, south_african = (find_grade("350W", prefer=[table]) for table in ("csa", "sans"))
    assert (canadian.standard, south_african.standard) == ("CSA G40.21", "SANS 1431")
    for thickness in (10, 40, 50, 63.2, 70, 90):
        least = min(fy(grade, "plate", thickness) for grade in (canadian, south_african))
        assert fy(find_grade("350W", prefer=["as"]), "plate", thickness) == least


def test_only_class_h_is_stress_relieved():
    assert find_grade("350W-H").stress_relieved
    assert not find_grade("350W").stress_relieved


def test_a_users_grade_comes_first(own):
    grades = own("Grade;Thickness (cm);fy (ksi);fu (ksi)\n300;4;40;65\n300;1,6;50;65\n")
    grade = find_grade("Grade 300", prefer=["as"], extra=grades)
    assert [round(fy(grade, "hollow", t), 1) for t in (16, 17)] == [344.7, 275.8]


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ("X,,2.4,3.6", "row 2, column 'fy'.*another unit"),
        ("X,,400,300", "fu is less than fy"),
        ("X,0,300,400", "greater than zero"),
        ("X,16,300,400\nX,16,280,400", "row 3.*twice"),
        ("X,,300,400\nX,40,280,400", "row 2.*write 'all'"),
        ("S355JR,,355,470\nS355J2,,345,470", "spellings of one grade"),
    ],
)
def test_bad_files(own, rows, cause):
    with pytest.raises(InputError, match=f"steels.csv.*{cause}"):
        own(f"grade,up_to,fy,fu\n{rows}\n")


@pytest.mark.parametrize("name", ["500", "600"])
def test_quenched_plate_is_listed_from_5_mm(name):
    grade = find_grade(f"as:{name}")  # AS 4100:2020 Table 2.1
    assert fy(grade, "plate", 5) == int(name)
    with pytest.raises(NotCoveredError, match=r"4\.9 mm.*starts at 5 mm"):
        fy(grade, "plate", 4.9)


def test_a_gap_between_a_users_bands_is_refused(own):
    (grade,) = own("grade,from,up to,fy,fu\nX,,16,355,470\nX,20,40,345,470\n")
    assert [fy(grade, "plate", t) for t in (1, 16, 20)] == [355, 355, 345]
    with pytest.raises(NotCoveredError, match="starts at 20 mm"):
        fy(grade, "plate", 18)
    with pytest.raises(InputError, match="row 2, column 'from'"):
        own("grade,from,up to,fy,fu\nX,40,16,355,470\n")


@pytest.mark.parametrize("total", ["Total,56,700,940", "GRAND TOTAL:,,7000,9400", "Sum,,,"])
def test_a_row_of_totals_is_not_a_grade(own, total):
    grades = own(f"grade,up to,fy,fu\nX,16,355,470\nTotal 345,40,345,470\n{total}\n")
    assert [grade.name for grade in grades] == ["X", "Total 345"]
