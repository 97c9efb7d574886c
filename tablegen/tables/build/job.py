"""What a worker does: solve a section once, and tabulate it under each code."""

from collections.abc import Sequence
from dataclasses import dataclass

from tablegen.analysis.properties import Properties
from tablegen.analysis.section import Section
from tablegen.errors import TablegenError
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
    # A stage at a time for all of them, which keeps that stage's code in the processor's caches.
    solved = [_solve(job) for job in jobs]
    blocks: list[list[Block | str]] = [[] for _ in jobs]
    for stage in range(max(len(job.treatments) for job in jobs)):
        for job, found, own in zip(jobs, solved, blocks, strict=True):
            if stage < len(job.treatments):
                own.append(found if isinstance(found, str) else _block(job, job.treatments[stage]))
    return [
        Outcome(None if isinstance(found, str) else found, tuple(own))
        for found, own in zip(solved, blocks, strict=True)
    ]


def failed(job: Job, reason: str) -> Outcome:
    return Outcome(None, (reason,) * len(job.treatments))


def _solve(job: Job) -> Properties | str:
    # Whatever goes wrong with one section must not stop the others.
    try:
        return job.section.properties
    except Exception as error:
        return _reason(error)


def _block(job: Job, treatment: Treatment | None) -> Block | str:
    try:
        if treatment is None:
            return section_block(job.section, job.aliases)
        return members_block(job.section, treatment)
    except Exception as error:
        return f"under {treatment.code}, {_reason(error)}" if treatment else _reason(error)


def _reason(error: Exception) -> str:
    if isinstance(error, MemoryError):
        return "there was not enough memory"
    return str(error) if isinstance(error, TablegenError) else f"{type(error).__name__}: {error}"
