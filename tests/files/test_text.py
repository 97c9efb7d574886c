import pytest

from tablegen import limits
from tablegen.errors import InputError, TablegenWarning
from tablegen.files.text import decode, read_text

TEXT = "name = 'Träger 2×'\nd = 300\n"


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_encodings_and_line_endings(tmp_path, encoding, ending):
    path = tmp_path / "file"
    path.write_bytes(TEXT.replace("\n", ending).encode(encoding))
    assert read_text(path) == TEXT


def test_refusals_name_the_cause(tmp_path, monkeypatch):
    (tmp_path / "picture").write_bytes(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(256)))
    for name, cause in [("none", "no such file"), (".", "a folder"), ("picture", "not text")]:
        with pytest.raises(InputError, match=cause):
            read_text(tmp_path / name)
    with pytest.raises(InputError, match="cannot be read"):
        read_text("a\0b")
    monkeypatch.setattr(limits, "FILE_BYTES", 100)
    with pytest.raises(InputError, match="larger than the limit"):
        read_text(tmp_path / "picture")


def test_a_stray_byte_does_not_garble_the_rest():
    content = "200×100,kN·m,".encode() + "Teë".encode("cp1252")
    assert decode(content, "mixed.csv") == "200×100,kN·m,Teë"


@pytest.mark.parametrize(
    ("name", "encoding"), [("Балка", "cp1251"), ("كمرة رئيسية", "cp1256"), ("フランジ", "cp932")]
)
def test_another_code_page_keeps_its_numbers_and_warns(name, encoding):
    with pytest.warns(TablegenWarning, match=r"own\.csv .* save it as UTF-8"):
        assert decode(f"{name},300".encode(encoding), "own.csv").endswith(",300")
