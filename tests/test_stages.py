"""Tasks that take turns between their stages."""

from tablegen.stages import run_alone, run_together


def task(name, stages, log, fails=False):
    for stage in range(stages):
        log.append(f"{name}{stage}")
        yield
    if fails:
        raise ValueError(name)
    return name


def test_each_stage_is_done_for_all_before_the_next():
    log = []
    assert run_together([task("a", 3, log), task("b", 1, log), task("c", 2, log)]) == [*"abc"]
    assert log == ["a0", "b0", "c0", "a1", "c1", "a2"]


def test_one_that_fails_does_not_stop_the_others():
    first, failure, last = run_together([task(n, 2, [], fails=n == "b") for n in "abc"])
    assert (first, last) == ("a", "c")
    assert isinstance(failure, ValueError)


def test_one_alone_runs_to_its_end():
    assert run_alone(task("a", 2, log := [])) == "a"
    assert log == ["a0", "a1"]
