"""One problem at a time."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from datetime import timedelta
from typing import Any, Callable, Literal

from ._errors import InputError, warn
from ._interrupt import diverted_to
from ._options import options_of, order_document, positions_document, swarm_keywords
from ._problem import Problem
from ._process import Options, Process
from ._result import Improvement, Number, Result, improvement_of, parse, result_of

Objective = Literal["makespan", "flowtime", "tardiness", "late-jobs", "max-tardiness", "setup-time"]
Algorithm = Literal["auto", "pso", "ig", "beam", "neh"]
Buffers = Literal["unlimited", "blocking", "no-wait"]
Layout = Literal["job-rows", "machine-rows"]
FirstColumn = Literal["names", "times"]
DecimalMark = Literal["point", "comma"]
DateOrder = Literal["dmy", "mdy"]
Unit = Literal["ms", "s", "min", "h", "d"]


def solve(
    problem: Any,
    *,
    objective: Objective | Iterable[Objective] | str = "makespan",
    algorithm: Algorithm = "auto",
    time_limit: float | timedelta | None = None,
    iterations: int | None = None,
    target: Number | None = None,
    seed: int = 0,
    threads: int | None = None,
    memory_limit: str | None = None,
    initial: Any = None,
    callback: Callable[[Improvement], object] | None = None,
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
    instance: str | int | None = None,
    quiet: bool = False,
    **swarm: float,
) -> Result:
    """
    Finds a job order. Ctrl-C ends the search and returns the best order so far.

    :param problem: a row of times per job (nested lists or a numpy array), a pandas frame, a dict in the JSON form,
        or a path. A time of None or NaN skips the machine.
    :param objective: when the last job is done, the weighted sum of times in the shop, that of times past due, the
        weight of the late jobs, the most that any is late, or the sum of setups. In a list, later ones break ties.
    :param time_limit: seconds; by default jobs x machines ms, between 1 and 10 s. A proof of optimality ends it early.
    :param iterations: a limit on work, which gives the same order on any machine. It lifts the default time limit.
    :param target: stop at this value or better.
    :param threads: by default, all cores.
    :param memory_limit: of the binary's whole process, such as "512M".
    :param initial: an order to start from: an earlier result, a list of job names, or a path. A result with stages
        brings each machine's order.
    :param callback: gets each improvement, in the calling thread. It ends the search by returning True.
    :param setups: a list of {"from", "to", "time"} with an optional "machine", a frame, or a path.
    :param fixed: the jobs that come first, in this order.
    :param ready: until when the machines are busy: a time or date for each, or a dict by name.
    :param buffers: where a job may wait between machines.
    :param start: the moment of time 0: a datetime, a date, text, or "now".
    :param shifts: weekly working hours like "Mon-Fri 06:00-14:00": one, a list, or a dict of those by machine, in which
        None stands for the line.
    :param breaks: a list of (from, to) pairs and whole days, a dict of such lists as for `shifts`, or a frame.
    :param no_pause: the machines whose work may not stop at a break.
    :param min_wait: the least time from a machine to the job's next: a dict by machine, or one time for all.
    :param max_wait: the most, likewise.
    :param count: how many alike machines stand side by side, such as {"oven": 2}.
    :param stage: neighbouring machines of which a job takes one, such as {"melt": ["Melt-1", "Melt-2"]}.
    :param layout: which way round a table or frame is, where it cannot tell.
    :param first_column: what the first column of a table holds, where it cannot tell.
    :param decimal_mark: that of a table's text, where it cannot tell.
    :param date_order: whether the day or the month is first in text like 03/04/2027, where it cannot tell.
    :param sheet: a workbook's sheet, by name or by number from 1.
    :param times: the times of each product, in any form that `problem` may have. The problem then lists orders.
    :param machines: the machines, in the order in which the jobs pass them. Other columns are left out.
    :param column: the roles of a table's columns by their labels, such as {"Lot": "quantity", "Temp": "ignore"}.
    :param unit: what the numbers count. Times whose labels state another unit are converted to it.
    :param encoding: that of a file's text, such as "windows-1250", where it cannot tell.
    :param instance: which of a file's instances to take, by name or by number from 1.
    :param quiet: do not warn of notes.
    :param swarm: for algorithm="pso", the binary's --pso-* options, such as pso_particles=40.
    :raises InputError: for a bad problem or option.
    """
    options = options_of(
        objective=objective,
        algorithm=algorithm,
        time_limit=time_limit,
        iterations=iterations,
        target=target,
        seed=seed,
        threads=threads,
        memory_limit=memory_limit,
        initial=initial,
        setups=setups,
        fixed=fixed,
        ready=ready,
        buffers=buffers,
        start=start,
        shifts=shifts,
        breaks=breaks,
        no_pause=no_pause,
        min_wait=min_wait,
        max_wait=max_wait,
        count=count,
        stage=stage,
        layout=layout,
        first_column=first_column,
        decimal_mark=decimal_mark,
        date_order=date_order,
        sheet=sheet,
        times=times,
        machines=machines,
        column=column,
        unit=unit,
        encoding=encoding,
        instance=instance,
        quiet=quiet,
        **swarm_keywords("solve", swarm),
    )
    return _run("solve", Problem.of(problem), options, callback)


def evaluate(
    problem: Any,
    sequence: Any = None,
    *,
    order: Iterable[int] | None = None,
    objective: Objective | Iterable[Objective] | str = "makespan",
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
    instance: str | int | None = None,
    quiet: bool = False,
) -> Result:
    """
    Times a given order, by default the problem's own. The other parameters are those of `solve`.

    :param sequence: a list of job names, an earlier result, or a path. A result with stages keeps each machine's order.
    :param order: in place of `sequence`, the jobs' positions in the problem, from 0.
    """
    if sequence is not None and order is not None:
        raise InputError("both sequence and order were given; keep one")
    options = options_of(objective=objective, setups=setups, fixed=fixed, ready=ready, buffers=buffers, quiet=quiet)
    options |= options_of(layout=layout, first_column=first_column, decimal_mark=decimal_mark, instance=instance)
    options |= options_of(sheet=sheet, times=times, machines=machines, column=column, unit=unit, encoding=encoding)
    options |= options_of(start=start, date_order=date_order, shifts=shifts, breaks=breaks, no_pause=no_pause)
    options |= options_of(min_wait=min_wait, max_wait=max_wait, count=count, stage=stage)
    if sequence is not None:
        options["sequence-file"] = order_document("sequence", sequence)
    if order is not None:
        options["sequence-file"] = positions_document("order", order)
    return _run("evaluate", Problem.of(problem), options, None)


def _run(command: str, problem: Problem, options: Options, callback: Callable[[Improvement], object] | None) -> Result:
    for note in () if options.get("quiet") else problem.notes:
        warn(note)
    form: Options = {"format": "json"} if callback is None else {"stream": True}
    has_had_enough = False
    with Process(command, {**options, **form}, [problem.document]) as process, diverted_to(process.stop):
        while line := process.read_line():
            fields = parse(line, problem)
            if fields.get("type") != "improvement":
                if (process.stopped or fields["stop_reason"] == "interrupted") and not has_had_enough:
                    warn("interrupted: this is the best order so far; Ctrl-C twice raises KeyboardInterrupt")
                return result_of(line, fields, problem, options)
            if callback is not None and not has_had_enough and _is_true(callback(improvement_of(fields))):
                has_had_enough = True
                process.stop()
        raise process.failure()


def _is_true(answer: Any) -> bool:
    """Python's True or numpy's. Other values do not count, since a callback like `file.write` returns one by chance."""
    return (answer.item() if getattr(answer, "size", None) == 1 and hasattr(answer, "item") else answer) is True
