"""Dispatching rules for lines with stages, for dispatch.py. They fill one stage after the other."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby, product
from typing import Any

import numpy as np
from numpy.typing import NDArray

Numbers = NDArray[np.float64]

# The weights of a machine's wait for the job, of its setup and of the time that it takes beyond the fastest.
PENALTIES = [(1.0, 1.0, 1.0), (1.0, 4.0, 1.0), (4.0, 4.0, 4.0)]
PRIORITY_WEIGHTS = [0.3, 3, 30]  # How much the job's place in the priority list counts, in mean times.


@dataclass
class Line:
    stages: list[Numbers]  # For each stage, the times by machine and job; infinite where the job cannot use it.
    setups: Numbers  # By the job before and the job; the last row is for a machine's first job.
    release: Numbers
    due: Numbers
    weight: Numbers


def stage_times(instance: dict[str, Any]) -> list[Numbers]:
    times = np.nan_to_num(np.array([job["times"] for job in instance["jobs"]], dtype=float).T, nan=np.inf)
    entries = [machine if isinstance(machine, dict) else {"name": machine} for machine in instance["machines"]]
    stages = groupby(zip(entries, times), lambda pair: str(pair[0].get("stage", pair[0]["name"])))
    return [np.array([row for entry, row in stage for _ in range(entry.get("count", 1))]) for _, stage in stages]


def in_turn(line: Line, times: Numbers, arrival: Numbers, order: NDArray[np.intp]) -> Numbers:
    """Each job goes to the machine that ends it soonest."""
    free, last, ends = np.zeros(len(times)), np.full(len(times), -1), arrival.copy()
    for job in order[np.isfinite(times.min(axis=0))[order]]:
        finish = np.maximum(free + line.setups[last, job], arrival[job]) + times[:, job]
        machine = finish.argmin()
        free[machine], last[machine], ends[job] = finish[machine], job, finish[machine]
    return ends


def by_machine(line: Line, times: Numbers, arrival: Numbers, priority: Numbers, penalties: Numbers) -> Numbers:
    """The machine that is free first takes the job that wastes least of its time, or that is most urgent."""
    free, last, ends = np.zeros(len(times)), np.full(len(times), -1), arrival.copy()
    fastest = times.min(axis=0)
    waiting = np.flatnonzero(np.isfinite(fastest))
    while len(waiting):
        machine = free.argmin()
        own, setup = times[machine, waiting], line.setups[last[machine], waiting]
        idle = np.maximum(arrival[waiting] - free[machine] - setup, 0)
        best = (penalties @ np.array([idle, setup, own - fastest[waiting]]) + priority[waiting]).argmin()
        free[machine] += idle[best] + setup[best] + own[best]  # A machine that can do none of them is done for good.
        if np.isfinite(own[best]):
            last[machine], ends[waiting[best]] = waiting[best], free[machine]
            waiting = np.delete(waiting, best)
    return ends


def priorities(line: Line, work: Numbers) -> dict[str, Numbers]:
    """The job of least key goes first. The work is by stage and job."""
    half = (len(work) + 1) // 2
    head, tail = work[:half].sum(axis=0), work[half:].sum(axis=0)
    return {
        "longest first": -work.sum(axis=0),
        "Smith": work.sum(axis=0) / line.weight,
        "Johnson": np.where(head < tail, head, 2 * work.sum() - tail),
        "due date": line.due,
    }


def completions(line: Line) -> Iterator[tuple[str, Numbers]]:
    """Each rule's name, and when it completes each job."""
    work = np.array([np.nan_to_num(times.min(axis=0), posinf=0) for times in line.stages])
    for name, key in priorities(line, work).items():
        order = np.argsort(key, kind="stable")
        ends = line.release
        for stage, times in enumerate(line.stages):
            ends = in_turn(line, times, ends, order[np.argsort(ends[order], kind="stable")] if stage else order)
        yield f"{name}, then first come first served", ends
        rank = np.argsort(order) / len(order) * work.mean()
        for penalties, weight in product(PENALTIES, PRIORITY_WEIGHTS):
            ends = line.release
            for times in line.stages:
                ends = by_machine(line, times, ends, weight * rank, np.array(penalties))
            yield f"least waste {penalties}, {name} x {weight}", ends


def best_rule(line: Line, objective: str) -> tuple[float, str]:
    def value(ends: Numbers) -> float:
        origin = line.due if objective == "tardiness" else line.release
        return float(ends.max() if objective == "makespan" else line.weight @ np.maximum(ends - origin, 0))

    return min((value(ends), name) for name, ends in completions(line))
