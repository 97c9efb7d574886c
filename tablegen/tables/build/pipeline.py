"""From entries to their rows, in order: from the cache where it can, and else from workers."""

import dataclasses
import json
from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import Future
from dataclasses import dataclass, field
from itertools import islice

from tablegen.analysis.properties import Properties
from tablegen.errors import TablegenError
from tablegen.tables.build.cache import Cache
from tablegen.tables.build.fingerprint import digest, engine_digest, geometry_digest
from tablegen.tables.build.job import Job, Outcome, failed, run_jobs
from tablegen.tables.build.plan import Entry
from tablegen.tables.build.tabulate import grades_of
from tablegen.tables.build.workers import Workers
from tablegen.tables.store.block import Block

_BATCHES_PER_WORKER = 4  # in hand at once, which bounds the memory
_PROPERTIES = [field.name for field in dataclasses.fields(Properties)]
_DIED = "the worker that was computing it died"


@dataclass
class Result:
    """`blocks` is by cache key, the section's own row first. Text is the reason for a failure."""

    entry: Entry
    blocks: dict[str, Block | str | None]
    solved: bool = False  # rather than read from the cache
    job: Job | None = None
    geometry: str = ""

    def missing(self) -> list[str]:
        return [key for key, block in self.blocks.items() if block is None]


@dataclass
class _Batch:
    results: list[Result]
    future: "Future[list[Outcome]] | None" = None
    jobs: list[Job] = field(init=False)

    def __post_init__(self) -> None:
        self.jobs = [result.job for result in self.results if result.job]


@dataclass
class Pipeline:
    workers: Workers
    properties: Cache
    rows: Cache

    def results(self, entries: Iterable[Entry], batch_size: int) -> Iterator[Result]:
        waiting: deque[_Batch] = deque()
        stream = map(self._prepare, entries)
        while results := list(islice(stream, batch_size)):
            waiting.append(batch := _Batch(results))
            if batch.jobs:
                batch.future = self.workers.submit(run_jobs, batch.jobs)
            most = _BATCHES_PER_WORKER * self.workers.count
            while waiting and (len(waiting) >= most or _is_ready(waiting[0])):
                yield from self._finish(waiting)
        while waiting:
            yield from self._finish(waiting)

    def _prepare(self, entry: Entry) -> Result:
        result = Result(entry, dict.fromkeys(entry.treatments))
        for key, content in self.rows.get(entry.treatments).items():
            result.blocks[key] = Block.from_bytes(content)
        if not result.missing():
            return result
        try:
            section = entry.section()
        except TablegenError as error:
            result.blocks = dict.fromkeys(result.blocks, str(error))
            return result
        if not any(each and grades_of(section, each) for each in entry.treatments.values()):
            result.blocks = dict.fromkeys(result.blocks, Block([], {}))
            return result
        result.geometry = digest(geometry_digest(section.shape), engine_digest(section.engine))
        if known := self.properties.get([result.geometry]).get(result.geometry):
            section.solved_as(Properties(**json.loads(known)))
        result.solved = not known
        treatments = tuple(entry.treatments[key] for key in result.missing())
        result.job = Job(section, entry.aliases, treatments)
        return result

    def _finish(self, waiting: deque[_Batch]) -> list[Result]:
        batch = waiting[0]
        if batch.future:
            self.workers.wait([batch.future])
            if isinstance(batch.future.exception(), self.workers.deaths):
                self._find_culprits(waiting)
            self._keep([r for r in batch.results if r.job], batch.future.result())
        return waiting.popleft().results

    def _keep(self, results: list[Result], outcomes: list[Outcome]) -> None:
        properties, rows = {}, {}
        for result, outcome in zip(results, outcomes, strict=True):
            if result.solved and outcome.properties:
                properties[result.geometry] = _as_json(outcome.properties)
            for key, block in zip(result.missing(), outcome.blocks, strict=True):
                result.blocks[key] = block
                if isinstance(block, Block):
                    rows[key] = block.to_bytes()
        self.properties.put(properties)
        self.rows.put(rows)

    def _find_culprits(self, waiting: deque[_Batch]) -> None:
        """A death takes other jobs with it, so run each one that was lost again, alone."""
        futures = [batch.future for batch in waiting if batch.future]
        self.workers.wait(futures)
        self.workers.recover()
        for batch in waiting:
            if batch.future and isinstance(batch.future.exception(), self.workers.deaths):
                batch.future = Future()
                batch.future.set_result([self._alone(job) for job in batch.jobs])

    def _alone(self, job: Job) -> Outcome:
        self.workers.wait([future := self.workers.submit(run_jobs, [job])])
        try:
            outcome: Outcome = future.result()[0]
        except self.workers.deaths:
            self.workers.recover()
            return failed(job, _DIED)
        return outcome


def _as_json(properties: Properties) -> bytes:
    return json.dumps({name: getattr(properties, name) for name in _PROPERTIES}).encode()


def _is_ready(batch: _Batch) -> bool:
    return batch.future is None or batch.future.done()
