"""A checker can repeat each line from its printed numbers, and meets no source code."""

import ast
import functools
import math
import re
from pathlib import Path

import pytest

import tablegen
from tablegen.codes.registry import CODES, find_code
from tablegen.design.checks.capacities import Conditions, capacities, working_of
from tablegen.design.working.lines import blocks_of, lines_of
from tablegen.unit_systems import SI, US

ROOT = Path(tablegen.__file__).parent
EXAMPLES = ROOT.parent / "examples"
SECTIONS = (
    *("au:310UB40.4", "us:HSS12X6X3/16", "us:WT7X45", "us:L4X3X3/8", "us:C10X20", "us:Pipe4STD"),
    *("us:2L4X3X1/4X3/8LLBB", "I d=1500 b=400 tf=16 tw=8 b_bottom=300"),
    *(EXAMPLES / name for name in ("battened_channels.toml", "crane_beam.toml")),
)
ACTIONS = (
    {"compression_kn": 60, "moment_x_knm": 4, "moment_y_knm": 1, "length_mm": 2500},
    {"tension_kn": 60, "moment_x_knm": 4, "length_mm": 2500, "shear_kn": 40, "shear_x_kn": 10},
    {"moment_x_knm": 4, "length_mm": 6000, "reaction_kn": 20, "bearing_length_mm": 100},
)
# The others differ from one of these only in their factors.
WORDED = [code for code in CODES if code not in ("en1993-uk", "aisc360-22-asd")]
UNITS = r" (kN·m|kN|kip-ft|kips|t·m|t/cm²|ksi|t|mm|in)(?![\w/])"


def calculated(numbers):
    """As a pocket calculator would, with nothing of tablegen's."""
    text = re.sub(UNITS, "", numbers)
    text = re.sub(r"\|([^|]*)\|", r"(abs(\1))", re.sub(r"√([\d.]+)", r"√(\1)", text))
    signs = {"×": "*", "−": "-", "^": "**", "²": "**2", "³": "**3", "⁴": "**4", "∞": "inf"}
    text = text.translate(str.maketrans(signs | {"√": "sqrt", "π": "pi"}))
    return eval(text, {"sqrt": math.sqrt, "pi": math.pi, "inf": math.inf})


@functools.cache
def workings(code):
    found = []
    for name in SECTIONS:
        member = tablegen.member(name, code, fy_mpa=345, fu_mpa=450)
        found += [tablegen.check(member, **actions).explain() for actions in ACTIONS]
        given = Conditions(length_mm=1200, moment_factor=1.2, stiffener_spacing_mm=1500)
        found.append(working_of(capacities(member, given)))
    beam = tablegen.member(SECTIONS[0], code, fy_mpa=345, fu_mpa=450)
    return [*found, tablegen.check(beam, tablegen.Beam.read(EXAMPLES / "two_spans.toml")).explain()]


@functools.cache
def every_line(code, units):
    blocks = (steps for working in workings(code) for steps in working.values())
    return {line for steps in blocks for line in lines_of(steps, code, units)}


@pytest.mark.parametrize(
    ("code", "units"), [*((code, SI) for code in WORDED), ("aisc360-22", US), ("as4100", US)]
)
def test_the_printed_numbers_give_the_printed_result(code, units):
    lines = [
        line for line in every_line(code, units) if line.numbers and "root" not in line.numbers
    ]
    assert len(lines) > 200
    wrong = [
        line
        for line in lines
        # Four figures in each number, of which a difference can lose two.
        if calculated(line.numbers) != pytest.approx(calculated(line.value), rel=0.01, abs=6e-4)
    ]
    assert wrong == []


@pytest.mark.parametrize("code", WORDED)
def test_nothing_reads_as_source(code):
    source = re.compile(r"_|;|=|\*\*|\b(if|else|pow|where|np|lam|eps|psi|chi|alpha|ratio|axial)\b")
    lines = [line for line in every_line(code, SI) if line.kind != "plates"]
    assert {line.formula for line in lines if source.search(line.formula)} == set()
    name = re.compile(r"[`{_]|\b(psi|alpha|beta|lam|eps|m being|axial is)\b")
    assert {line.description for line in lines if name.search(line.description)} == set()


@pytest.mark.parametrize("code", WORDED)
def test_every_utilisation_has_its_formula_and_numbers(code):
    closing = [line for line in every_line(code, SI) if line.symbol == "utilisation"]
    finite = [line for line in closing if line.value != "∞"]
    assert {line.description for line in finite if not (line.formula and line.numbers)} == set()


@pytest.mark.parametrize("code", WORDED)
def test_every_clause_with_inputs_has_a_formula(code):
    steps = [step for working in workings(code) for steps in working.values() for step in steps]
    assert {(s.clause, s.symbol) for s in steps if s.inputs and not s.formula} == set()


def test_aisc_is_worked_in_kips_and_inches():
    lines = every_line("aisc360-22", US)
    assert not [line for line in lines if "N and mm" in line.description]
    assert any("29000" in line.numbers for line in lines)
    assert not any(re.search("199.9e3|200e3", line.numbers) for line in lines)


@pytest.mark.parametrize("code", WORDED)
def test_each_key_of_the_symbols_is_a_name_in_a_clause(code):
    symbols = find_code(code).notation.symbols
    known = set()
    for path in ROOT.joinpath(*symbols.package.split(".")[1:]).glob("*.py"):
        tree = ast.parse(path.read_text(encoding="utf-8"))
        for function in (node for node in ast.walk(tree) if isinstance(node, ast.FunctionDef)):
            for node in ast.walk(function):
                if name := getattr(node, "id", None) or getattr(node, "value", None):
                    known |= {str(name), f"{function.name}.{name}", f"{function.name}()"}
    assert {*symbols.names, *symbols.terms, *symbols.as_found} - known == set()


def test_blocks_keep_every_result():
    for working in workings("en1993"):
        lines = [line for block in blocks_of(working, "en1993", SI).values() for line in block]
        steps = [step for steps in working.values() for step in steps]
        expected = sum(s.symbol == "utilisation" or s.description == "Capacity" for s in steps)
        assert sum(line.kind == "result" for line in lines) == expected
