"""What a newcomer guesses is accepted, or answered with what to type."""

import json
import shlex

import pytest
from click.testing import CliRunner

from tablegen.cli.main import cli

BEAM = "IPE300 --code en1993 --grade S355"


def run(line):
    return CliRunner().invoke(cli, shlex.split(line), catch_exceptions=False)


@pytest.mark.parametrize(
    ("line", "hint"),
    [
        (f"check {BEAM} --span 6m --udl 10kN/m", "--dead 5kN/m --live B:7.5kN/m"),
        ("select --code en1993 --udl=10kN/m", "--dead 5kN/m --live B:7.5kN/m"),
        (f"check {BEAM} --span 6m --live 5kN/m", "B:5kN/m"),
        (f"check {BEAM} --axial 100kN", "--compression or --tension"),
        (f"capacity {BEAM} --length-x 6m", "`tablegen check` with --compression, --length-x"),
        (f"capacity {BEAM} --moment 6kNm", "run `tablegen check`"),
        ("capacity IPE300 --code ec3", "en1993, with the recommended values, or en1993-uk"),
        ("capacity IPE300 --code 'Eurocode 3'", "Eurocode 3 is en1993"),
        ("capacity W310x39 --code csa", "csa-s16-01, the 2001 edition"),
        ("capacity W310x39 --code csa-s16-19", "No later one"),
        ("capacity W14x90 --code aisc", "aisc360-22 for LRFD, or aisc360-22-asd"),
        ("capacity IPE300", "as4100, sans10162"),
        ("check IPE300 --shear 1kN", "as4100, sans10162"),
        ("capacity IPE300 --code en1993", "S235, S275, S355, S460"),
        ("select --code as4100 --shear 1kN", "300, 350, C350"),
        ("list sections 310UB", "`tablegen search 310UB`"),
        ("properties IPE300", "`tablegen section`"),
        (f"check {BEAM} --span 6m --snow 1kN/m", "--imposed S:1.5kN/m"),
        (f"check {BEAM} --torsion 1kNm", "Torsion is not checked"),
        (f"check {BEAM} --span 2m --cantilever", "--beam FILE"),
        (f"check {BEAM} --Cb 1.2", "Use --moment-factor."),
        (f"check {BEAM} --mx 1kNm", "Use --moment-x."),
        (f"capacity {BEAM} --effective-length 3m", "Use --length."),
        (f"capacity {BEAM} --pdf a.pdf", "Use --sheet."),
        ("section IPE300 --pdf a.pdf", "No such option"),  # it has no --sheet
        ("lookup IPE300 --length-x 4m", "--mode"),
        ("capacity --section IPE300", "`tablegen capacity IPE300`"),
        ("section IPE 300", 'quote it: "IPE 300"'),
        ("select UB --code as4100", "--family UB"),
        ("IPE300", "put section, capacity or check before it"),
        ("plot IPE300", "--plot"),
        ("help chek", "Did you mean check"),
    ],
)
def test_a_hint(line, hint):
    result = run(line)
    assert result.exit_code == 2
    assert hint in result.stderr


@pytest.mark.parametrize(
    ("guess", "usual"),
    [
        (
            f"check {BEAM} --span 4m --dead 5kN/m --permanent 1kN --live B:3kN/m",
            f"check {BEAM} --span 4m --permanent 5kN/m --permanent 1kN --imposed B:3kN/m",
        ),
        ("list sections UB", "list sections --family UB"),
        ("list sections uk ub", "list sections uk --family UB"),
        ("list PFC", "list sections --family PFC"),
        ("list grades as4100", "list grades --code as4100"),
        ("list standards", "list codes"),
        ("section 'IPE 300'", "section IPE300"),
        ("help list sections", "list --help"),
        ("help", "--help"),
        ("help check", "check --help"),
    ],
)
def test_accepted(guess, usual):
    result = run(guess)
    assert result.exit_code == 0
    assert result.stdout == run(usual).stdout


def test_search():
    found = [each["section"] for each in json.loads(run("search 310 ub --json").stdout)]
    assert {"au:310UB46.2", "au:310UB40.4", "au:310UB32.0"} <= set(found)
    assert run("search IPE300 --code en1993").stdout.splitlines()[1].startswith("eu:IPE300")
    assert "Only the first" in run("search x").stderr
    assert run("search nothing").exit_code == 1


def test_a_very_short_length_is_warned_of_once():
    assert run(f"capacity {BEAM} --length 4mm").stderr.count("very short") == 1
