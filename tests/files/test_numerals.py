import pytest
from hypothesis import given
from hypothesis import strategies as st

from tablegen.errors import InputError
from tablegen.files.numerals import read_number


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("10,2", (10.2, "")),
        ("0,250", (0.25, "")),
        ("1250,500", (1250.5, "")),
        ("1 250", (1250, "")),
        ("1\xa0250,5", (1250.5, "")),
        ("1.250,5", (1250.5, "")),
        ("1,250.5", (1250.5, "")),
        ("1,250,000", (1.25e6, "")),
        ("1'250", (1250, "")),
        ("−4,5 kN", (-4.5, "kN")),
        ("1,5E+03", (1500, "")),
    ],
)
def test_numerals_with_one_meaning(text, expected):
    assert read_number(text, None) == expected


@pytest.mark.parametrize(("text", "fix"), [("1,250", "1250 .* 1,25 "), ("4.125", "4125 .* 4.1250")])
def test_ambiguous_numerals_say_how_to_write_each_meaning(text, fix):
    with pytest.raises(InputError, match=f"ambiguous: write {fix}"):
        read_number(text, None)


@pytest.mark.parametrize("text", ["", "nan", "inf", "1e999", "1.2.3", "12 5", "1,25,0", "."])
def test_what_is_no_number(text):
    with pytest.raises(InputError):
        read_number(text)


@given(st.floats(allow_nan=False, allow_infinity=False))
def test_any_float_survives(value):
    assert read_number(repr(value)) == (value, "")


@pytest.mark.parametrize("text", ["(900)", "1,250.5-"])
def test_an_accountants_negative_is_refused_with_its_remedy(text):
    with pytest.raises(InputError, match="start it with a minus sign"):
        read_number(text)
