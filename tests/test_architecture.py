"""Imports run one way, and nothing outside a code's package knows that it exists."""

import ast
import re
from pathlib import Path

import pytest

import tablegen
from tablegen.codes.registry import CODES

PACKAGE = Path(tablegen.__file__).parent
LAYERS = [
    *(
        "version",
        "started",
        "processes",
        "stages",
        "errors",
        "doubts",
        "showing",
        "limits",
        "rounding",
        "units",
        "unit_systems",
        "files",
        "geometry",
        "shapes",
    ),
    *("analysis", "mechanics", "materials", "catalogue", "sections", "codes", "design", "tables"),
    *("publish", "api", "notebook", "app", "cli"),
]
# The order within a folder. "." stands for the modules that lie in the folder itself.
WITHIN = {
    "app": ["messages", "jobs", "."],
    "geometry": [".", "recovery", "model", "joining", "drawings"],
    "sections": ["builtup", "."],
    "codes": [".", "s16_family", "aisc360", "as4100", "csa_s16", "ecp205", "en1993", "sans10162"],
    "design": ["checks", "working", "loads", "beams", "schedule", "."],
    "tables": ["store", "recipe", "build", "query"],
    "publish": [
        *("typesetting", "book", "contents", "figure", "calculation"),
        *("pdf", "site", "spreadsheets", "."),
    ],
}
MODULES = [path for path in PACKAGE.rglob("*.py") if path.parent != PACKAGE or path.stem[0] != "_"]
CODE_PACKAGES = {location.partition(".")[0] for location in CODES.values()}


def imports(path):
    """The parts of each name that a module imports from tablegen, wherever it does so."""
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        names = []
        if isinstance(node, ast.Import):
            names = [alias.name for alias in node.names]
        elif isinstance(node, ast.ImportFrom):
            assert not node.level, f"{path} has a relative import"
            names = [f"{node.module}.{alias.name}" for alias in node.names]
        yield from (name.split(".")[1:] for name in names if name.split(".")[0] == "tablegen")


def place(path):
    return path.relative_to(PACKAGE).with_suffix("").parts


def test_imports_run_down_the_layers():
    upward = [
        (place(path), name)
        for path in MODULES
        for name in imports(path)
        if not name or name[0] not in LAYERS[: LAYERS.index(place(path)[0]) + 1]
    ]
    assert upward == []


def subfolder(parts):
    return parts[1] if len(parts) > 1 and PACKAGE.joinpath(*parts[:2]).is_dir() else "."


def test_imports_run_one_way_within_each_folder():
    crossings = {
        (name[0], subfolder(place(path)), subfolder(name))
        for path in MODULES
        for name in imports(path)
        if name[0] == place(path)[0] and subfolder(name) != subfolder(place(path))
    }
    upward = [
        (folder, importer, imported)
        for folder, importer, imported in crossings
        if WITHIN[folder].index(imported) > WITHIN[folder].index(importer)
    ]
    assert upward == []


def test_only_the_command_line_knows_click():
    users = {
        place(path)[0] for path in MODULES if "import click" in path.read_text(encoding="utf-8")
    }
    assert users == {"cli"}


@pytest.mark.parametrize("package", sorted(CODE_PACKAGES))
def test_only_the_registry_reaches_a_code(package):
    outsiders = [path for path in MODULES if place(path)[:2] != ("codes", package)]
    assert [
        p for p in outsiders if any(name[:2] == ["codes", package] for name in imports(p))
    ] == []


def test_a_code_never_sees_a_mesh():
    seen = {
        name[1]
        for path in MODULES
        if place(path)[0] == "codes"
        for name in imports(path)
        if name[0] == "analysis"
    }
    assert seen <= {"section", "properties"}


def test_only_one_reader_touches_a_file_that_the_user_names():
    """The workbench keeps requests from the disk there, and nowhere else."""
    on_disk = re.compile(r"\bopen\(|\.(read_text|read_bytes|is_file|isfile|exists|stat)\(")
    readers = LAYERS[LAYERS.index("files") : LAYERS.index("tables")]
    touching = {
        place(path)
        for path in MODULES
        if place(path)[0] in readers and on_disk.search(path.read_text(encoding="utf-8"))
    }
    assert touching == {("files", "text"), ("files", "uploads")}
