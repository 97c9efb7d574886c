"""What a worker does: solve a section once, and tabulate it under each code."""

from collections.abc import Sequence
from dataclasses import dataclass

from tablegen.analysis.properties import Properties
from tablegen.analysis.section import Section, solving
from tablegen.errors import TablegenError
from tablegen.stages import Staged, run_together
from tablegen.tables.build.tabulate import members_block, section_block
from tablegen.tables.recipe.settings import Treatment
from tablegen.tables.store.block import Block


@dataclass(frozen=True, slots=True)
class Job:
    section: Section
    aliases: tuple[str, ...]
    treatments: tuple[Treatment | None, ...]  # None asks for the section's own row


@dataclass(frozen=True, slots=True)
class Outcome:
    properties: Properties | None  # None if the section could not be solved
    blocks: tuple[Block | str, ...]  # for each treatment, its rows or why it failed


def run_jobs(jobs: Sequence[Job]) -> list[Outcome]:
    """Whatever goes wrong with one section does not stop the others."""
    solved = run_together([solving(job.section) for job in jobs])
    blocks: list[list[Block | str]] = [[] for _ in jobs]
    for turn in range(max(len(job.treatments) for job in jobs)):
        due = {
            index: job.treatments[turn]
            for index, job in enumerate(jobs)
            if turn < len(job.treatments) and isinstance(solved[index], Properties)
        }
        results = run_together([_block(jobs[index], each) for index, each in due.items()])
        for (index, treatment), result in zip(due.items(), results, strict=True):
            blocks[index].append(_or_reason(result, treatment))
    return [
        failed(job, _reason(found)) if isinstance(found, Exception) else Outcome(found, tuple(own))
        for job, found, own in zip(jobs, solved, blocks, strict=True)
    ]


def failed(job: Job, reason: str) -> Outcome:
    return Outcome(None, (reason,) * len(job.treatments))


def _block(job: Job, treatment: Treatment | None) -> Staged[Block]:
    if treatment is None:
        return section_block(job.section, job.aliases)
    return (yield from members_block(job.section, treatment))


def _or_reason(result: Block | Exception, treatment: Treatment | None) -> Block | str:
    if isinstance(result, Block):
        return result
    return f"under {treatment.code}, {_reason(result)}" if treatment else _reason(result)


def _reason(error: Exception) -> str:
    if isinstance(error, MemoryError):
        return "there was not enough memory"
    return str(error) if isinstance(error, TablegenError) else f"{type(error).__name__}: {error}"
