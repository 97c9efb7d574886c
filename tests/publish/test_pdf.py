import re
from functools import cache
from io import BytesIO
from struct import iter_unpack

import pytest
from fontTools.cffLib import CFFFontSet
from fontTools.pens.basePen import NullPen
from pypdf import PdfReader, PdfWriter

import tablegen
from tablegen.publish.book.settings import PAPERS, read_settings
from tablegen.publish.contents.book import make_book
from tablegen.publish.pdf import grid, page
from tablegen.publish.pdf.flow import Flow
from tablegen.publish.pdf.metrics import BOLD, width
from tablegen.publish.pdf.printing import Press
from tablegen.publish.typesetting.drawing import Drawing
from tablegen.tables.store.reading import Store

TONNE_KN = 9.80665


@cache
def texts(path):
    """Of the opening pages and the first family: reading is slow."""
    return [sheet.extract_text() for sheet in PdfReader(path).pages[:12]]


def printed_row(path, title, name):
    """The cells of a section's row in the first table with that title, after its mass."""
    text = "\n".join(texts(path))
    return re.search(rf"{title}.*?{re.escape(name)}([^\n]*)", text, re.S)[1].split()[1:]


def flow_of(folder, code, paper):
    store = Store(folder)
    return Flow(make_book(store, code, read_settings(store.info, {}), for_site=False), paper)


LENGTHS_MM = [1000 * m for m in (0, 1, 2, 2.5, 3, 3.5, 4, 5, 6, 7, 8, 10, 12, 14, 15)]


def test_moments_read_back(built):
    where = {"code": "as4100", "designation": "310UB40.4", "axis": "x", "moment_factor": 1}
    expected = [built.value("moment", "moment_knm", length_mm=at, **where) for at in LENGTHS_MM]
    row = printed_row(built.handbook / "as4100.pdf", "Moment about x-x against", "310UB40.4")
    assert row == list(map(built.printed, expected))


def test_tonnes_and_the_slenderness_limit_read_back(built):
    where = {"code": "ecp205", "designation": "310UB40.4", "mode": "y"}
    loads = [
        built.value("compression", "compression_kn", length_mm=at, **where) for at in LENGTHS_MM
    ]
    text = "\n".join(texts(built.handbook / "ecp205.pdf"))
    row = re.search(r"in each mode.*?310UB40\.4.*?y-y([^\n]*)", text, re.S)[1].split()
    assert row == [built.printed(load / TONNE_KN) if load > 0 else "–" for load in loads]
    assert row[-1] == "–"


def test_shear_is_starred(built):
    row = printed_row(built.handbook / "as4100.pdf", "fully restrained", "610UB101")
    where = {"code": "as4100", "designation": "610UB101"}
    governs = [
        built.value("safe_load", "restrained_governs", span_mm=at, **where) for at in LENGTHS_MM[1:]
    ]
    assert [cell.endswith("*") for cell in row] == [each == "shear" for each in governs]
    assert set(governs) == {"shear", "moment"}


def test_bookmarks_and_contents_lead_to_their_pages(built):
    path = built.handbook / "as4100.pdf"
    reader = PdfReader(path)

    def flat(items):
        return [
            leaf for item in items for leaf in (flat(item) if isinstance(item, list) else [item])
        ]

    marks = [mark for mark in flat(reader.outline) if re.match(r"\d+\.\d", mark.title)]
    assert len(marks) > 30
    for mark in (marks[0], marks[len(marks) // 2], marks[-1]):
        text = reader.pages[reader.get_destination_page_number(mark)].extract_text()
        assert re.search(rf"Table {mark.title.split()[0]}\b", text)
    labels = dict(
        zip((p.indirect_reference.idnum for p in reader.pages), reader.page_labels, strict=True)
    )
    numbers = {labels[link.get_object()["/Dest"][0].idnum] for link in reader.pages[1].annotations}
    assert len(numbers) > 10
    assert numbers <= set(texts(path)[1].split())


def test_the_opening_pages(built):
    text = " ".join(" ".join(texts(built.handbook / "ecp205.pdf")[:4]).split())
    assert "A qualified engineer remains responsible" in text
    assert Store(built.folder).info.build_id in text
    assert "never with factored" in text


def test_users_text_stays_text(awkward):
    reader = PdfReader(path := awkward.handbook / "en1993.pdf")
    text = "\n".join(texts(path))
    for name in (*awkward.names[:5], "@SUM(A1) *#let*"):
        assert name in text
    assert reader.metadata.title.startswith(awkward.title)
    assert [float(size) for size in reader.pages[-1].mediabox[2:]] == [612, 792]


def test_the_same_input_gives_the_same_bytes(awkward, tmp_path):
    tablegen.publish_handbooks(awkward.folder, tmp_path, formats=["pdf", "xlsx"])
    for name in ("en1993.pdf", "xlsx/en1993/01-x.xlsx"):
        assert (tmp_path / name).read_bytes() == (awkward.handbook / name).read_bytes()


@pytest.mark.parametrize("paper", [PAPERS["a4"], (420.0, 330.0)], ids=["a4", "cramped"])
def test_nothing_leaves_the_margins_or_goes_missing(awkward, paper):
    pages = flow_of(awkward.folder, "en1993", paper).pages
    for sheet in pages:
        for label in sheet.art.labels:
            size = width(label.text, BOLD * (label.style in ("bold", "title"))) * label.size / 1000
            left = label.x - size * {"start": 0, "middle": 0.5, "end": 1}[label.anchor]
            assert page.MARGIN - 1 <= left <= sheet.right + 1 - size, label
            assert label.y <= paper[1] - page.BOTTOM or label.y == paper[1] - page.FOOT, label
        for lines in sheet.lines:
            rows = "".join(text for _, text in lines.runs).splitlines()
            assert lines.y + (len(rows) - 1) * grid.PITCH <= paper[1] - page.BOTTOM
    rows = "".join(text for sheet in pages for lines in sheet.lines for _, text in lines.runs)
    assert rows.count("=1+1") == rows.count("../x") >= 10


def printed(*sheets):
    writer, content = PdfWriter(), BytesIO()
    Press(sheets).add_pages(writer, sheets)
    writer.write(content)
    return PdfReader(content).pages


@pytest.mark.parametrize("face", range(4))
def test_a_row_draws_its_own_letters_as_wide_as_they_were_measured(face):
    """Against the embedded outlines themselves: a wrong glyph would still copy as the right one."""
    names = {"1": "one", ".": "period", "7": "seven", "W": "W", "–": "endash", "†": "dagger"}
    sheet = page.Page(Drawing(200, 100), 1)
    sheet.lines.append(page.Lines(10, 20, 8, 10, [(face, "".join(names))]))
    (found,) = printed(sheet)
    font = found["/Resources"]["/Font"][f"/Face{face}"]["/DescendantFonts"][0].get_object()
    outlines = CFFFontSet()
    outlines.decompile(BytesIO(font["/FontDescriptor"]["/FontFile3"].get_data()), None)
    shown = bytes.fromhex(re.search(r"<(\w+)>Tj", found.get_contents().get_data().decode())[1])
    widths = dict(zip(font["/W"][::2], font["/W"][1::2], strict=True))
    for (letter, name), (glyph,) in zip(names.items(), iter_unpack(">H", shown), strict=True):
        assert outlines[0].charset[glyph] == name
        (drawn := outlines[0].CharStrings[name]).draw(NullPen())
        assert widths[glyph] == [drawn.width] == [width(letter, face)]


def test_another_script_is_set_beside_the_rest_on_its_own_page():
    sheets = [page.Page(Drawing(200, 100), number) for number in (1, 2, 3)]
    for sheet in sheets:
        sheet.write(10, 20, f"Page {sheet.number}", 9)
    sheets[1].write(10, 40, "Հայ", 9, "bold")
    found = [each.extract_text().split() for each in printed(*sheets)]
    assert found == [["Page", "1"], ["Page", "2", "Հայ"], ["Page", "3"]]
