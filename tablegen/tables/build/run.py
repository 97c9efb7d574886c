"""Building the tables of a recipe into a folder."""

import hashlib
import os
import warnings
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import closing, contextmanager
from dataclasses import dataclass
from pathlib import Path

from tablegen.analysis.section import CUSTOM_CATALOGUE
from tablegen.errors import InputError, TablegenWarning, TablesError
from tablegen.tables.build.cache import Cache, cache_folder
from tablegen.tables.build.curve_rows import add_column_curves
from tablegen.tables.build.fingerprint import digest, solver_digest, source_digest
from tablegen.tables.build.pipeline import Pipeline, Result
from tablegen.tables.build.plan import Plan
from tablegen.tables.build.workers import start_workers
from tablegen.tables.recipe.reader import RecipeSource, overridden, read_recipe
from tablegen.tables.store.block import Block, Rows
from tablegen.tables.store.folder import replacing
from tablegen.tables.store.metadata import BuildInfo, Failure
from tablegen.tables.store.writer import Writer
from tablegen.version import __version__

Names = str | int | os.PathLike[str] | Iterable[str | int | os.PathLike[str]] | None

_LARGEST_BATCH = 32


@dataclass(frozen=True, slots=True, kw_only=True)
class BuildSummary:
    folder: Path
    build_id: str
    rows: Mapping[str, int]  # by table
    solved: int  # sections that went through the finite elements
    tabulated: int  # sections whose capacities were computed; the others came from the cache
    skipped: int  # sections that are made in none of the grades
    failures: tuple[Failure, ...]


def build(
    recipe: RecipeSource = None,
    out: str | os.PathLike[str] = "outputs",
    *,
    codes: Names = None,
    catalogues: Names = None,
    families: Names = None,
    grades: Names = None,
    options: Mapping[str, object] | None = None,
    engine: str | None = None,
    units: str | None = None,
    jobs: int | None = None,
    scheduler: str | None = None,
    cache: bool = True,
    progress: Callable[[int, int], None] | None = None,
) -> BuildSummary:
    """Compute the tables of a recipe: a TOML file, or its keys in a mapping.

    The other choices override the recipe's. `progress` is told how many sections are done, and of
    how many. A section that fails is left out and named in the summary.
    """
    files = _names(catalogues)
    chosen = overridden(
        read_recipe(recipe),
        codes=_names(codes),
        catalogues=files and tuple(str(Path(n).absolute()) if Path(n).suffix else n for n in files),
        families=_names(families),
        grades=_names(grades),
        engine=engine,
        units=units,
    )
    plan, folder = Plan(chosen, options or {}), Path(out)
    tally, kept = _Tally(plan), cache_folder() if cache else None
    with (
        start_workers(jobs, scheduler) as workers,
        _writing(folder) as writer,
        closing(Cache(kept, "properties", solver_digest())) as properties,
        closing(Cache(kept, "rows", source_digest())) as rows,
    ):
        batch_size = max(1, min(_LARGEST_BATCH, plan.size // (4 * workers.count)))
        results = Pipeline(workers, properties, rows).results(plan.entries(), batch_size)
        for done, result in enumerate(results, 1):
            for block in tally.count(result):
                writer.add(block)
            if progress:
                progress(done, plan.size)
        info = tally.info()
        writer.add(tally.column_curves())
        counts = writer.finish(info)
    return BuildSummary(
        folder=folder,
        build_id=info.build_id,
        rows=counts,
        solved=tally.solved,
        tabulated=tally.tabulated,
        skipped=tally.skipped,
        failures=info.failures,
    )


class _Tally:
    """What has been built so far."""

    def __init__(self, plan: Plan) -> None:
        self.solved = self.tabulated = self.skipped = 0
        self._plan = plan
        self._failures: list[Failure] = []
        self._inputs = hashlib.blake2b()
        self._yield_stresses: dict[str, dict[str, set[float]]] = {}  # by code and grade

    def count(self, result: Result) -> list[Block]:
        """The blocks of a section that belong in the tables."""
        entry, blocks = result.entry, result.blocks
        self._inputs.update(" ".join(blocks).encode())
        self.solved += result.solved
        self.tabulated += result.job is not None
        reasons = dict.fromkeys(block for block in blocks.values() if isinstance(block, str))
        self._failures += [Failure(entry.name, reason) for reason in reasons]
        good = {key: b for key, b in blocks.items() if isinstance(b, Block) and b.rows}
        if next(iter(blocks)) in good and len(good) > 1:
            for key, block in good.items():
                if treatment := entry.treatments[key]:
                    self._note_grades(treatment.code, block)
            return list(good.values())
        if not reasons:
            self.skipped += 1
            if entry.source.catalogue == CUSTOM_CATALOGUE and self.skipped <= 5:
                _warn(f"{entry.name} is left out: none of the grades is made in its product form")
        return []

    def info(self) -> BuildInfo:
        self._check_something_was_built()
        plan, built = self._plan, self._yield_stresses
        codes = {
            p.code.id: p.info(list(built[p.code.id])) for p in plan.codes if p.code.id in built
        }
        recipe, logo, failures = plan.describe(), plan.recipe.logo, tuple(self._failures)
        identity = digest(source_digest(), self._inputs.hexdigest(), recipe, logo, failures)
        return BuildInfo(identity[:16], __version__, recipe, codes, failures, logo)

    def column_curves(self) -> Block:
        rows = Rows()
        for plan in self._plan.codes:
            for grade, stresses in self._yield_stresses.get(plan.code.id, {}).items():
                for fy in sorted(stresses, reverse=True):
                    add_column_curves(rows, plan.code, plan.options, grade, fy)
        return rows.block()

    def _note_grades(self, code: str, block: Block) -> None:
        grades = self._yield_stresses.setdefault(code, {})
        columns = (block.steady("section_capacity", name) for name in ("grade", "fy_mpa"))
        for word, fy in zip(*columns, strict=True):
            stresses = grades.setdefault(block.words[int(word)], set())
            if fy > 0:  # not null
                stresses.add(fy)

    def _check_something_was_built(self) -> None:
        built = self._yield_stresses
        if not built and self._failures:
            named = "; ".join(f"{name}: {reason}" for name, reason in self._failures[:3])
            raise TablesError(f"no section could be computed. {named}")
        asked = dict.fromkeys(g.name for plan in self._plan.codes for g in plan.asked_grades)
        if not built:
            grades = f"grade {' or '.join(asked)}" if asked else "the code's usual grades"
            raise InputError(f"there is nothing to build: no section chosen is made in {grades}")
        for grade in asked:
            if not any(grade in grades for grades in built.values()):
                _warn(f"no section chosen is made in grade {grade}")


@contextmanager
def _writing(folder: Path) -> Iterator[Writer]:
    try:
        with replacing(folder) as new, Writer(new) as writer:
            yield writer
    except OSError as error:
        raise TablesError(f"the tables in {folder} were not replaced: {error}") from error


def _names(given: Names) -> tuple[str, ...] | None:
    if given is None:
        return None
    items = [given] if isinstance(given, str | int | os.PathLike) else given
    return tuple(str(item) for item in items) or None


def _warn(message: str) -> None:
    warnings.warn(message, TablegenWarning, stacklevel=1)
