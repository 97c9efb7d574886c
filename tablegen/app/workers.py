"""The processes that compute answers. Unlike a thread, one can be stopped when its time is up."""

import asyncio
import multiprocessing
import signal
import tempfile
import time
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager, suppress
from http import HTTPStatus
from multiprocessing.connection import Connection

from tablegen.app.messages.replies import Reply, refusal
from tablegen.app.messages.requests import Request

_PATIENCE_S = 1.0  # stopping a worker costs a fresh start, so a short job always runs to its end
_QUEUEING_S = 60.0  # the least that a request waits for a worker, as one may be starting


class _Worker:
    def __init__(self, scratch: str) -> None:
        context = multiprocessing.get_context("spawn")
        self._pipe, theirs = context.Pipe()
        self._process = context.Process(target=_work, args=(theirs, scratch), daemon=True)
        self._process.start()
        theirs.close()

    def ask(self, job: tuple[str, Request] | None) -> Reply | None:
        """None if the process has ended. With no job, wait until it has started."""
        try:
            if job:
                self._pipe.send(job)
            reply: Reply = self._pipe.recv()
        except (EOFError, OSError):
            return None
        return reply

    def stop(self) -> None:
        self._process.kill()
        self._process.join()


def _work(pipe: Connection, scratch: str) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the server stops its workers itself
    tempfile.tempdir = scratch
    from tablegen.app.jobs.running import answer, warm_up

    with suppress(EOFError, OSError):
        pipe.send(warm_up())
        while True:
            pipe.send(answer(*pipe.recv()))


class Workers:
    def __init__(self) -> None:
        # The last to finish is asked first, because it remembers the section.
        self._idle: asyncio.LifoQueue[_Worker] = asyncio.LifoQueue()
        self._vacancies = asyncio.Semaphore(0)
        self._all: set[_Worker] = set()

    @asynccontextmanager
    async def running(self, count: int) -> AsyncIterator[None]:
        self._vacancies = asyncio.Semaphore(count)
        with tempfile.TemporaryDirectory(prefix="tablegen-") as scratch:
            filling = asyncio.create_task(self._fill_vacancies(scratch))
            try:
                yield
            finally:
                filling.cancel()
                for worker in self._all:
                    worker.stop()

    async def run(
        self, job: str, request: Request, seconds: float, is_unwanted: Callable[[], Awaitable[bool]]
    ) -> Reply:
        """`job` is a function in `jobs`, as "sections.section"."""
        try:
            worker = await asyncio.wait_for(self._idle.get(), max(seconds, _QUEUEING_S))
        except TimeoutError:
            return refusal(HTTPStatus.SERVICE_UNAVAILABLE, "the workbench is busy: try again")
        deadline = time.monotonic() + seconds
        asked = asyncio.create_task(asyncio.to_thread(worker.ask, (job, request)))
        while not asked.done():
            await asyncio.wait([asked], timeout=min(_PATIENCE_S, deadline - time.monotonic()))
            if not asked.done() and (time.monotonic() >= deadline or await is_unwanted()):
                self._replace(worker)
                return refusal(
                    HTTPStatus.GATEWAY_TIMEOUT,
                    f"this takes longer than the workbench's limit of {seconds:g} s. "
                    "The command line has no such limit",
                )
        if (reply := asked.result()) is None:
            self._replace(worker)
            message = "the calculation stopped unexpectedly, perhaps for lack of memory"
            return refusal(HTTPStatus.INTERNAL_SERVER_ERROR, message)
        self._idle.put_nowait(worker)
        return reply

    async def _fill_vacancies(self, scratch: str) -> None:
        """One at a time, so that the first is ready soon."""
        while await self._vacancies.acquire():
            self._all.add(worker := _Worker(scratch))
            if await asyncio.to_thread(worker.ask, None):
                self._idle.put_nowait(worker)
            else:
                await asyncio.sleep(_PATIENCE_S)
                self._replace(worker)

    def _replace(self, worker: _Worker) -> None:
        worker.stop()
        self._all.discard(worker)
        self._vacancies.release()
