"""The default build and its handbooks, cold, against those of the first release.

Each side builds its own default, so the newer one has more codes and sections. A sample thins every
catalogue of both alike. It makes more of the fixed cost of each command and book.
A machine's speed drifts, so the two sides take turns, and each step's median counts.
"""

import compileall
import shutil
import tempfile
from pathlib import Path

import pyarrow.parquet as pq

from benchmarks.release import ROOT, unpack_release
from benchmarks.timing import RUN_HEADER, Run, timed_command
from tablegen.cli.common import print_table

# A sample takes sections in runs: tables of one or two rows would time only their headings.
_RUN = 30
_ROUNDS = 3


def run(every: int = 1) -> None:
    with tempfile.TemporaryDirectory() as temporary:
        release, now = Path(temporary, "release"), Path(temporary, "now")
        unpack_release(release)
        for name in ("tablegen", "catalogues"):
            shutil.copytree(ROOT / name, now / name)
        sources = {"Release": release, "Now": now}
        for source in sources.values():
            _prepare(source, every)
        rounds = [{side: _first_run(at) for side, at in sources.items()} for _ in range(_ROUNDS)]
        sides = {
            side: (_members(source), _medians([each[side] for each in rounds]))
            for side, source in sources.items()
        }
    rows = [
        (f"{side}, {step}", f"{members:,}", *each.cells())
        for side, (members, steps) in sides.items()
        for step, each in steps.items()
    ]
    print_table(rows, "<>>>>", ("", "Members", *RUN_HEADER))
    (were, before), (are, after) = ((members, steps["both"]) for members, steps in sides.values())
    cpu = after.cpu_seconds / before.cpu_seconds
    print(
        f"Together they take {after.seconds / before.seconds:.2f} times as long as the release's, "
        f"and {cpu:.2f} times the CPU time: {cpu * were / are:.2f} times for each member."
    )
    ratios = (each["Now"]["both"].seconds / each["Release"]["both"].seconds for each in rounds)
    print(f"Round by round: {', '.join(f'{ratio:.2f}' for ratio in ratios)}.")


def _prepare(source: Path, every: int) -> None:
    for catalogue in (source / "catalogues").glob("*.csv"):
        header, *rows = catalogue.read_bytes().splitlines(keepends=True)
        kept = (row for index, row in enumerate(rows) if index // _RUN % every == 0)
        catalogue.write_bytes(b"".join([header, *kept]))
    compileall.compile_dir(source / "tablegen", quiet=1)


def _first_run(source: Path) -> dict[str, Run]:
    tables, cache = source / "tables", source / "cache"
    for folder in (tables, cache):
        shutil.rmtree(folder, ignore_errors=True)
    build = timed_command(["build", "--out", tables], cache, source=source)
    publish = timed_command(["publish", "--from", tables], cache, source=source)
    both = Run(
        build.seconds + publish.seconds,
        build.cpu_seconds + publish.cpu_seconds,
        max(build.peak_mb, publish.peak_mb),
    )
    return {"build": build, "publish": publish, "both": both}


def _members(source: Path) -> int:
    return int(pq.read_metadata(source / "tables" / "section_capacity.parquet").num_rows)


def _medians(rounds: list[dict[str, Run]]) -> dict[str, Run]:
    return {
        step: sorted((each[step] for each in rounds), key=lambda run: run.seconds)[len(rounds) // 2]
        for step in rounds[0]
    }
