"""Local worker processes. A worker imports this before NumPy, so it must import nothing heavy."""

import atexit
import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager
from multiprocessing.context import SpawnContext, SpawnProcess
from types import ModuleType

_THREAD_COUNTS = (
    "OMP_NUM_THREADS",
    "OPENBLAS_NUM_THREADS",
    "MKL_NUM_THREADS",
    "VECLIB_MAXIMUM_THREADS",
    "NUMBA_NUM_THREADS",
)
_MOST_ON_WINDOWS = 61
_OBJECTS_BETWEEN_COLLECTIONS = 50_000
_hiding_main = threading.Lock()


def usable_cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def collect_seldom() -> None:
    """For a process of our own. At Python's usual rate, the collector takes a tenth of its time."""
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)


def process_pool(workers: int) -> ProcessPoolExecutor:
    most = min(workers, _MOST_ON_WINDOWS) if os.name == "nt" else workers
    return ProcessPoolExecutor(most, _Context(), initializer=_prepare_worker)


class _Process(SpawnProcess):
    def start(self) -> None:
        """Start without the caller's script, which a worker would otherwise run again."""
        with _hiding_main, _interrupts_held():
            main, sys.modules["__main__"] = sys.modules["__main__"], ModuleType("__main__")
            try:
                super().start()
            finally:
                sys.modules["__main__"] = main


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """A worker inherits this, so Ctrl-C cannot reach it before it is ready to ignore one."""
    if sys.platform == "win32":
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


class _Context(SpawnContext):
    Process = _Process


def _prepare_worker() -> None:
    # The matrices are small: more threads would only fight the other workers for cores.
    os.environ.update(dict.fromkeys(_THREAD_COUNTS, "1"))
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the build itself answers Ctrl-C
    collect_seldom()
    atexit.register(gc.freeze)  # or it spends a second on freeing what it is about to lose
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
