"""Many problems, one after another."""

from __future__ import annotations

import os
from collections.abc import Generator, Iterable, Mapping
from datetime import timedelta
from typing import Any, Callable

from ._batch import batches
from ._document import is_path
from ._errors import InputError, warn
from ._frame import is_frame
from ._interrupt import diverted_to
from ._options import options_of, swarm_keywords
from ._process import Options
from ._result import Number, Result
from ._solve import Algorithm, Buffers, DateOrder, DecimalMark, FirstColumn, Layout, Objective, Unit


def solve_many(
    problems: Iterable[Any],
    *,
    on_error: Callable[[InputError], object] | None = None,
    objective: Objective | Iterable[Objective] | str = "makespan",
    algorithm: Algorithm = "auto",
    time_limit: float | timedelta | None = None,
    iterations: int | None = None,
    target: Number | None = None,
    seed: int = 0,
    threads: int | None = None,
    memory_limit: str | None = None,
    setups: Any = None,
    fixed: Iterable[Any] | None = None,
    ready: Any = None,
    buffers: Buffers | None = None,
    start: Any = None,
    shifts: Any = None,
    breaks: Any = None,
    no_pause: Iterable[Any] | None = None,
    min_wait: Any = None,
    max_wait: Any = None,
    count: Any = None,
    stage: Any = None,
    layout: Layout | None = None,
    first_column: FirstColumn | None = None,
    decimal_mark: DecimalMark | None = None,
    date_order: DateOrder | None = None,
    sheet: str | int | None = None,
    times: Any = None,
    machines: Iterable[Any] | None = None,
    column: Mapping[Any, str] | Iterable[str] | None = None,
    unit: Unit | None = None,
    encoding: str | None = None,
    quiet: bool = False,
    **swarm: float,
) -> Generator[Result, None, None]:
    """
    Yields a result for each problem, in order, as each is done. The other parameters are those of `solve`.

    :param problems: each as `solve` takes it; a path gives a result for every instance in the file. They are drawn
        by another thread, a little ahead of the results, so there may be any number.
    :param on_error: gets the error of each bad problem, which then has no result. Without it, the first is raised.
    :param time_limit: for each problem.
    :param threads: how many problems are solved at once, each on one thread.
    """
    options = options_of(objective=objective, algorithm=algorithm, seed=seed, **swarm_keywords("solve_many", swarm))
    options |= options_of(time_limit=time_limit, iterations=iterations, target=target, memory_limit=memory_limit)
    options |= options_of(threads=threads, layout=layout, first_column=first_column, decimal_mark=decimal_mark)
    options |= options_of(sheet=sheet, times=times, machines=machines, column=column, unit=unit, encoding=encoding)
    options |= options_of(setups=setups, fixed=fixed, ready=ready, buffers=buffers, quiet=quiet)
    options |= options_of(start=start, date_order=date_order, shifts=shifts, breaks=breaks, no_pause=no_pause)
    options |= options_of(min_wait=min_wait, max_wait=max_wait, count=count, stage=stage)
    return _results(_listed(problems), options, on_error or _raise)


def _listed(problems: Any) -> Iterable[Any]:
    """The labels of a frame or the keys of a dict would pass for paths."""
    if is_frame(problems):
        raise InputError("problems is one frame; give a list of problems, or call solve")
    if isinstance(problems, Mapping) and problems and not any(is_path(key) and os.path.exists(key) for key in problems):
        raise InputError("problems is a dict; give its values() if they are problems, or call solve if it is one")
    listed: Iterable[Any] = [problems] if is_path(problems) else problems
    return listed


def _results(
    problems: Iterable[Any], options: Options, on_error: Callable[[InputError], object]
) -> Generator[Result, None, None]:
    for batch in batches(problems, options):
        with batch.process as process:
            while batch.await_problem():
                with diverted_to(process.stop):
                    answer = batch.next_answer()
                if isinstance(answer, InputError):
                    on_error(answer)
                elif answer is not None:
                    yield answer
        if process.stopped:
            warn("interrupted: the problems that had not been started have no result")
            return


def _raise(error: InputError) -> None:
    raise error
