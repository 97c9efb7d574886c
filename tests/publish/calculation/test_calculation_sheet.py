import pypdf
import pytest

import tablegen
from tablegen import Load, Span, calculation_sheet
from tablegen.codes.registry import CODES
from tablegen.publish.calculation.lettering import figure, mathematical
from tablegen.publish.figure import general
from tablegen.publish.typesetting.text import CLOSE, OPEN

SECTION = tablegen.section("eu:IPE300")


def pages(path):
    return [" ".join(page.extract_text().split()) for page in pypdf.PdfReader(path).pages]


@pytest.mark.parametrize("code", CODES)
def test_every_capacity_fits_two_pages(tmp_path, code):
    member = tablegen.member(SECTION, code, "S275")
    calculation_sheet(member, tmp_path / "sheet.pdf", length_mm=4000, units="si")
    found = pages(tmp_path / "sheet.pdf")
    assert len(found) <= 2
    assert f"= {member.moment_knm(4000):.4g} kN·m" in " ".join(found)


def test_a_long_working_still_fits_two_pages(tmp_path):
    channel = tablegen.member("au:300PFC", "en1993", "S355")
    calculation_sheet(channel, tmp_path / "sheet.pdf", length_mm=3000, bearing_length_mm=100)
    _, last = pages(tmp_path / "sheet.pdf")
    assert f"= {channel.bearing_kn(100, 'interior'):.4g} kN" in last


def test_an_infinite_ratio_and_a_title_like_markup(tmp_path):
    member = tablegen.member(SECTION, "as4100", "300")
    result = tablegen.check(member, compression_kn=900, moment_x_knm=1, length_mm=4000)
    calculation_sheet(result, tmp_path / "sheet.pdf", title="#panic() *Job* $5")
    first = pages(tmp_path / "sheet.pdf")[0]
    assert "#panic() *Job* $5" in first
    assert "FAIL Utilisation ∞" in first


def test_a_span_says_draft(tmp_path):
    span = Span(5000, [Load("permanent", uniform_kn_m=5)])
    result = tablegen.check(tablegen.member(SECTION, "sans10162", "S355JR"), span)
    calculation_sheet(result, tmp_path / "sheet.pdf")
    first = pages(tmp_path / "sheet.pdf")[0]
    assert "(draft)" in first
    assert "STR-P: 1.35 G" in first


@pytest.mark.parametrize(
    ("source", "printed"),
    [
        ("min(αm × φMs, lost)", "min(α[m] × φM[s], lost)"),
        ("χLT × λ\u0304LT,0² / γM1", "χ[LT] × λ\u0304[LT,0]² / γ[M1]"),
        ("Nb,y,Rd", "N[b,y,Rd]"),
        ("fbcx / Fbcx + qall", "f[bcx] / F[bcx] + q[all]"),
        ("(le/r)c × M*x + 1e-3", "(l[e]/r)[c] × M*[x] + 1×10⁻³"),
        ("ΣAf × KL × λ\u0304", "ΣA[f] × KL × λ\u0304"),
        ("non-compact limit", "non-compact limit"),
    ],
)
def test_lettering(source, printed):
    assert mathematical(source).replace(OPEN, "[").replace(CLOSE, "]") == printed


def test_figures():
    assert [figure(text) for text in ("86.4e6", "-0.5", "y-y")] == ["86.4×10⁶", "−0.5", "y-y"]


@pytest.mark.parametrize(
    ("section", "code", "axes"),
    [
        (SECTION, "en1993", ["y", "z"]),
        (SECTION, "as4100", ["x", "y"]),
        ("au:100x100x10EA", "en1993", ["u (y)", "v (z)"]),
    ],
)
def test_the_drawing_has_the_axes_of_the_code(tmp_path, monkeypatch, section, code, axes):
    named = []
    monkeypatch.setattr(general, "name_axis", lambda _, name, *__: named.append(name.content))
    calculation_sheet(
        tablegen.member(section, code, fy_mpa=300), tmp_path / "a.pdf", only=["shear"]
    )
    assert named == axes
