"""Many sections go through each stage of the work together.

One section runs through more code than the processor's caches hold. Taking a batch a stage at a
time is markedly quicker. So the work is written as generators that pause between stages.
"""

from collections.abc import Generator, Sequence
from typing import TypeVar

_Result = TypeVar("_Result")

Staged = Generator[None, None, _Result]


def run_alone(task: Staged[_Result]) -> _Result:
    while True:
        try:
            next(task)
        except StopIteration as finished:
            result: _Result = finished.value
            return result


def run_together(tasks: Sequence[Staged[_Result]]) -> list[_Result | Exception]:
    """What each returns. One that raises does not stop the others."""
    results: dict[int, _Result | Exception] = {}
    while len(results) < len(tasks):
        for index, task in enumerate(tasks):
            if index in results:
                continue
            try:
                next(task)
            except StopIteration as finished:
                results[index] = finished.value
            except Exception as error:
                results[index] = error
    return [results[index] for index in range(len(tasks))]
