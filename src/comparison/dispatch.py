"""Prints the best value that a textbook dispatching rule gives: dispatch.py OBJECTIVE FILE...

It reads what generate.py writes, apart from calendars, waits and setups that differ by machine, and needs numpy. It
shares no code with flowshop. Each rule sees when every waiting job would start and end if it came next. The rules for
stages are in dispatch_stages.py.
"""

import argparse
import json
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from itertools import product
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

import dispatch_stages

Numbers = NDArray[np.float64]

KNOWN_KEYS = {"name", "machines", "jobs", "setups", "count", "stage"}


@dataclass
class Waiting:
    """Per job that is not yet placed; the tables have a row per machine."""

    times: Numbers  # 0 where skipped
    visits: NDArray[np.bool_]
    family: NDArray[np.int64]
    release: Numbers
    due: Numbers
    weight: Numbers
    size: Numbers  # The mean time.


@dataclass
class Next:
    """Per waiting job, what would happen if it came next."""

    fronts: Numbers
    completion: Numbers
    idle: Numbers  # Idle, setup and blocked time on the mean machine.
    setup: Numbers


Rule = Callable[[Waiting, Next], Numbers]  # The job of least key goes next.


def look_ahead(jobs: Waiting, front: Numbers, setups: Numbers, buffers: str) -> Next:
    """The setups are by machine and family."""
    setup = setups[:, jobs.family] * jobs.visits
    ready = np.where(jobs.visits, front[:, None] + setup, -np.inf)
    before = np.cumsum(jobs.times, axis=0) - jobs.times
    start = np.maximum(np.maximum.accumulate(ready - before), jobs.release)
    ends = (start[-1] if buffers == "no-wait" else start) + before + jobs.times
    leaves = ends.copy()
    for machine in range(len(front) - 2, -1, -1) if buffers == "blocking" else ():
        following = ends[machine + 1] - jobs.times[machine + 1]
        leaves[machine] = np.where(jobs.visits[machine + 1], following, leaves[machine + 1])
    fronts = np.where(jobs.visits, leaves, front[:, None])
    return Next(fronts, ends[-1], (fronts - front[:, None] - jobs.times).mean(axis=0), setup.mean(axis=0))


def apparent_cost(slack_scale: float, setup_scale: float, jobs: Waiting, then: Next) -> Numbers:
    """Vepsalainen and Morton (1987); with setups, Lee, Bhaskaran and Pinedo (1997). Waiting counts as a setup."""
    slack = np.maximum(jobs.due - then.completion, 0)
    lost = then.setup + np.maximum(jobs.release - then.fronts[0].min(), 0)
    mean = jobs.size.mean()
    return np.asarray(np.log(jobs.size / jobs.weight) + slack / (slack_scale * mean) + lost / (setup_scale * mean))


def rules_for(objective: str) -> dict[str, Rule]:
    rules: dict[str, Rule] = {"least idle": lambda jobs, then: then.idle}
    if objective == "makespan":
        rules["least idle, long first"] = lambda jobs, then: then.idle - 0.3 * jobs.size
        return rules
    rules["Smith with idle"] = lambda jobs, then: (jobs.size + then.idle) / jobs.weight
    rules["Smith with much idle"] = lambda jobs, then: (jobs.size + 4 * then.idle) / jobs.weight
    if objective == "tardiness":
        rules["modified due date"] = lambda jobs, then: np.maximum(jobs.due, then.completion)
        for scales in product([3, 30, 300], [0.1, 1]):
            rules[f"apparent cost {scales}"] = partial(apparent_cost, *scales)
    return rules


def families_and_setups(instance: dict[str, Any]) -> tuple[NDArray[np.intp], Numbers]:
    names, family = np.unique([job.get("family", "") for job in instance["jobs"]], return_inverse=True)
    number = {name: index for index, name in enumerate(names)}
    table = np.zeros((len(names) + 1, len(names)))  # The last row is for a machine's first job.
    for setup in instance.get("setups", []):
        if "machine" in setup:
            raise SystemExit(f"{instance['name']}: the rules here take no setups by machine")
        if setup["from"] in number and setup["to"] in number:
            table[number[setup["from"]], number[setup["to"]]] = setup["time"]
    return family, table


def job_columns(instance: dict[str, Any]) -> list[Numbers]:
    return [
        np.array([job.get(key, usual) for job in instance["jobs"]], dtype=float)
        for key, usual in [("release", 0), ("due", 0), ("weight", 1)]
    ]


def dispatch(instance: dict[str, Any], objective: str, rule: Rule) -> float:
    listed = instance["jobs"]
    times = np.array([job["times"] for job in listed], dtype=float).T
    family, table = families_and_setups(instance)
    release, due, weight = job_columns(instance)
    work = np.nan_to_num(times)
    columns = [work, ~np.isnan(times), family, release, due, weight, work.mean(axis=0)]
    front, last = np.zeros(len(times)), np.full(len(times), -1)
    value = 0.0
    for left in range(len(listed), 0, -1):
        jobs = Waiting(*(column[..., :left] for column in columns))
        then = look_ahead(jobs, front, table[last], instance.get("buffers", "unlimited"))
        job = int(np.argmin(rule(jobs, then)))
        front, last = then.fronts[:, job], np.where(jobs.visits[:, job], jobs.family[job], last)
        if objective == "makespan":
            value = max(value, then.completion[job])
        else:
            origin = jobs.due if objective == "tardiness" else jobs.release
            value += jobs.weight[job] * max(then.completion[job] - origin[job], 0)
        for column in columns:
            column[..., job] = column[..., left - 1]
    return value


def best_rule(instance: dict[str, Any], objective: str) -> tuple[float, str]:
    keys = {key for part in [instance, *instance["machines"]] if isinstance(part, dict) for key in part}
    staged = bool(keys & {"count", "stage"})
    if unknown := keys - KNOWN_KEYS - (set() if staged else {"buffers"}):
        raise SystemExit(f"{instance['name']}: the rules here take no {', '.join(sorted(unknown))}")
    if staged:
        family, table = families_and_setups(instance)
        setups = table[np.append(family, -1)][:, family]
        line = dispatch_stages.Line(dispatch_stages.stage_times(instance), setups, *job_columns(instance))
        return dispatch_stages.best_rule(line, objective)
    return min((dispatch(instance, objective, rule), name) for name, rule in rules_for(objective).items())


def main() -> None:
    parser = argparse.ArgumentParser(description="Prints the best value that a textbook dispatching rule gives.")
    parser.add_argument("objective", choices=["makespan", "flowtime", "tardiness"])
    parser.add_argument("files", type=Path, nargs="+")
    arguments = parser.parse_args()
    print("name,best,rule")
    for file in arguments.files:
        instance = json.loads(file.read_text(encoding="utf-8"))
        value, name = best_rule(instance, arguments.objective)
        print(f'{instance["name"]},{value:.0f},"{name}"', flush=True)


if __name__ == "__main__":
    main()
