"""Nobody can type a flag in a browser, so no message that the workbench shows may name one."""

import ast
import base64
import re
from pathlib import Path

import pytest

import tablegen
from tablegen.app.jobs.flags import without_flags
from tablegen.errors import InputError

PACKAGE = Path(tablegen.__file__).parent
FOR_A_TERMINAL = re.compile(r"(?<![-\w])--[a-z]|`tablegen ")
# The workbench shows no message of these.
UNSEEN = (
    *("cli/", "api/actions.py", "app/routes.py", "app/jobs/flags.py"),
    *("tables/query/", "tables/store/"),
    *("tables/build/workers.py", "publish/handbooks.py", "publish/spreadsheets/tidy.py"),
)


def texts(node):
    """Each string in the source, but for docstrings, with X for what an f-string fills in."""
    if isinstance(node, ast.JoinedStr):
        yield "".join(part.value if isinstance(part, ast.Constant) else "X" for part in node.values)
    elif isinstance(node, ast.Constant):
        yield str(node.value)
    elif not (isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)):
        for child in ast.iter_child_nodes(node):
            yield from texts(child)


def posted(name, text):
    return {"files": {name: base64.b64encode(text.encode()).decode()}}


def test_every_flag_in_a_message_is_in_brackets():
    left = [
        (path.name, text)
        for path in PACKAGE.rglob("*.py")
        if not path.relative_to(PACKAGE).as_posix().startswith(UNSEEN)
        for text in texts(ast.parse(path.read_text(encoding="utf-8")))
        if " " in text and FOR_A_TERMINAL.search(without_flags(text))
    ]
    assert left == []


def test_other_brackets_stay():
    message = 'Perhaps it is Mx (kNm) (--column "BM (a=Mx (kNm)"), by 6.3 (-1 to 1).'
    assert without_flags(message) == "Perhaps it is Mx (kNm), by 6.3 (-1 to 1)."


def test_a_refusal_keeps_its_flags_only_outside_the_workbench(client, tmp_path):
    text = "Section,N (kN),L (m)\n250UC72.9,-900,4\n"
    (tmp_path / "s.csv").write_text(text, encoding="utf-8")
    with pytest.raises(InputError, match="--positive-axial compression"):
        tablegen.check_schedule(tmp_path / "s.csv", code="as4100", grade="300")
    request = {"schedule": "s.csv", "code": "as4100", "grade": "300"} | posted("s.csv", text)
    assert client.post("/api/schedule", json=request).json()["error"] == (
        "s.csv has a signed axial force: say whether compression or tension is positive"
    )


@pytest.mark.parametrize(
    ("route", "text", "advice"),
    [
        ("/page/columns", "Section,BM (kNm),V (kN)\n310UB40.4,50,9\n", "Say what each column"),
        ("/page/schedule", "Section,Mx,L (m)\n310UB40.4,50,4\n", "say what unit the column is in"),
        ("/page/checked", "Section,Mx,L (m)\n310UB40.4,50,4\n", "say what unit the column is in"),
        ("/api/schedule", "Section,V (kN)\nzzzz,50\n", "No catalogue has a name like it."),
    ],
)
def test_answers_and_checked_copies_have_none(client, route, text, advice):
    request = {"schedule": "s.csv", "code": "as4100", "grade": "300"} | posted("s.csv", text)
    said = client.post(route, json=request).text
    assert advice in said
    assert "--column" not in said
    assert "tablegen list" not in said
