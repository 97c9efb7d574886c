"""Publishing built tables as handbooks."""

import gc
import os
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor, as_completed
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import accumulate
from multiprocessing import current_process
from pathlib import Path
from typing import Any

from tablegen.codes.registry import find_code
from tablegen.errors import InputError, TablesError, unknown
from tablegen.processes import process_pool, usable_cores
from tablegen.publish.book.folder import ENTRY_PAGE, Stage, destination
from tablegen.publish.book.model import Book
from tablegen.publish.book.names import volume_path, workbook_path
from tablegen.publish.book.settings import FORMATS, Settings, read_settings
from tablegen.publish.book.source import chosen_members
from tablegen.publish.contents.book import make_book
from tablegen.publish.contents.both_methods import both_methods
from tablegen.publish.pdf.document import book_pdfs, check_logo
from tablegen.publish.site.writer import SITE_FOLDER, write_book, write_site
from tablegen.publish.spreadsheets.tidy import book_csv
from tablegen.publish.spreadsheets.xlsx import chapter_xlsx
from tablegen.tables.build.fingerprint import digest
from tablegen.tables.store.metadata import BuildInfo
from tablegen.tables.store.reading import Store
from tablegen.version import __version__

_Names = str | int | Iterable[str | int] | None
_MOST_JOBS = 4  # by default: each holds a whole book in memory


@dataclass(frozen=True, slots=True)
class Publication:
    folder: Path
    page: Path | None  # the site's first page
    files: tuple[Path, ...]  # every PDF, workbook and CSV file that was written


@dataclass(frozen=True, slots=True)
class _Job:
    tables: Path
    build_id: str
    codes: tuple[str, ...]  # one; or two that share a PDF, the one of allowable values first
    formats: tuple[str, ...]
    settings: Settings
    edition: str
    stage: Stage


def publish_handbooks(
    source: str | os.PathLike[str] = "outputs",
    out: str | os.PathLike[str] | None = None,
    *,
    formats: _Names = None,
    jobs: int | None = None,
    progress: Callable[[int, int], None] | None = None,
    **choices: Any,
) -> Publication:
    """Write a handbook for each code in the folder `source`, by default into its `handbook`.

    `choices` are keys of a recipe's [publish] table, and override it. `progress` is told how many
    handbooks are done, and of how many.
    """
    if jobs is not None and (isinstance(jobs, bool) or not isinstance(jobs, int) or jobs < 1):
        raise InputError(f"jobs must be a whole number from 1, not {jobs!r}")
    wanted, store = _formats(formats), Store(source)
    settings = read_settings(store.info, choices)
    check_logo(settings)
    sizes = chosen_members(store, settings)["code"].value_counts()
    codes = [code for code in settings.codes if code in sizes]
    edition = digest(store.info.build_id, __version__, repr(settings))[:10]
    folder = Path(source, "handbook") if out is None else Path(out)
    with destination(folder) as target:
        early = [f"{code}.pdf" for code in codes if "pdf" in wanted]
        target.require_replaceable(early + [ENTRY_PAGE] * ("html" in wanted))
        shares = _sharing_a_pdf(store.info, codes) if "pdf" in wanted else [(c,) for c in codes]
        work = [
            _Job(
                Path(source),
                store.info.build_id,
                share,
                wanted,
                settings.for_code(share[-1]),
                edition,
                target.stage,
            )
            for share in sorted(shares, key=lambda share: -sizes[list(share)].sum())
        ]
        for done in accumulate(_run(work, jobs or min(usable_cores(), _MOST_JOBS)), initial=0):
            if progress:
                progress(done, len(codes))
        if "html" in wanted:
            downloads = sorted({*target.kept(edition), *target.stage.names()})
            write_site(target.stage, edition, store.info, settings, codes, downloads)
        names = target.replace(edition, lambda name: _is_superseded(name, wanted, codes))
    files = (folder / name for name in names if name.rpartition(".")[2] in FORMATS)
    page = folder / ENTRY_PAGE if "html" in wanted else None
    return Publication(folder, page, tuple(file for file in files if file != page))


def _formats(given: _Names) -> tuple[str, ...]:
    items = [given] if isinstance(given, str | int) else given or FORMATS
    names = tuple(str(name).strip().casefold() for name in items)
    for name in names:
        if name not in FORMATS:
            raise unknown("format", name, FORMATS)
    return names


def _sharing_a_pdf(info: BuildInfo, codes: list[str]) -> list[tuple[str, ...]]:
    pairs = ((code, find_code(code).notation.allowable_twin) for code in codes)
    twins = {
        code: twin
        for code, twin in pairs
        if twin in codes and info.codes[code]["options"] == info.codes[twin]["options"]
    }
    leading = (code for code in codes if code not in twins.values())
    return [(twins[code], code) if code in twins else (code,) for code in leading]


def _is_superseded(name: str, formats: tuple[str, ...], codes: list[str]) -> bool:
    """The site is replaced whole; volumes, workbooks and CSV files, code by code."""
    folders = [f"{kind}/{code}/" for kind in formats for code in codes]
    return name.startswith((*folders, *([f"{SITE_FOLDER}/"] if "html" in formats else [])))


def _run(work: list[_Job], jobs: int) -> Iterator[int]:
    """Do the jobs, and yield how many books each has made."""
    if jobs == 1 or len(work) == 1 or current_process().daemon:  # which may not start processes
        yield from map(_publish, work)
        return
    pool = process_pool(min(jobs, len(work)))
    try:
        for future in as_completed([pool.submit(_publish, job) for job in work]):
            yield future.result()
    except BrokenExecutor:
        raise TablesError(
            "a worker process died, perhaps for lack of memory: try `--jobs 1`"
        ) from None
    finally:
        pool.shutdown(cancel_futures=True)


def _publish(job: _Job) -> int:
    store = Store(job.tables)
    if store.info.build_id != job.build_id:
        raise TablesError(f"the tables in {job.tables} were rebuilt meanwhile: publish again")
    books, for_site = [], bool({"html", "xlsx"} & {*job.formats})
    with _collector_off():
        for code in job.codes:
            books.append(make_book(store, code, job.settings, for_site=for_site))
            gc.freeze()
            _write_formats(job, books[-1])
        if "pdf" in job.formats:
            _write_pdfs(job, books)
    return len(books)


@contextmanager
def _collector_off() -> Iterator[None]:
    """Or it would search a book's millions of cells again and again."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        gc.unfreeze()
        if was_on:
            gc.enable()


def _write_formats(job: _Job, book: Book) -> None:
    stage = job.stage
    if "html" in job.formats:
        write_book(stage, job.edition, book)
    if "csv" in job.formats:
        for name, pieces in book_csv(book):
            # Without the byte order mark, Excel misreads the symbols.
            stage.write_text(f"csv/{book.code}/{name}", pieces, "utf-8-sig")
    if "xlsx" in job.formats:
        for chapter in book.chapters:
            stage.write(
                workbook_path(book.code, chapter), chapter_xlsx(book, chapter, job.settings.paper)
            )
            gc.collect(0)  # a workbook is large, and refers to itself


def _write_pdfs(job: _Job, books: list[Book]) -> None:
    """Where two codes share one book, each has it under its own name."""
    joint = both_methods(*books) if len(books) > 1 else None
    shared = joint and book_pdfs(joint, job.settings)
    for each in books:
        for volume, content in (shared or book_pdfs(each, job.settings)).items():
            name = volume_path(each.code, volume) if volume else f"{each.code}.pdf"
            job.stage.write(name, content)
