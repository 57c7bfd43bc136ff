"""Writes the instance sets on which flowshop is compared, in its JSON form: generate.py FOLDER.

Each instance is seeded by its own name, so adding a set changes no other.
"""

import argparse
import json
from collections.abc import Callable, Iterator
from itertools import chain, product
from pathlib import Path
from random import Random
from typing import Any

Times = list[list[int]]  # One row per job.
Instance = dict[str, Any]

LINE_SIZE = (50, 10)
LINE_COUNT = 10
PLAIN_SIZES = [(50, 10), (50, 20), (100, 20), (200, 10)]
PLAIN_COUNT = 3
MIXED = [
    (80, 5, "families releases"),
    (80, 10, "setups skips weights"),
    (100, 5, "blocking releases weights"),
    (100, 8, "families skips blocking weights"),
    (120, 6, "no-wait families releases"),
    (150, 5, "skips releases"),
    (200, 4, "no-wait skips weights"),
    (300, 5, "families weights"),
]
LARGE_SIZES = [(2000, 20), (8000, 5)]
LARGE_RULES = ["plain", "weights", "releases", "skips", "families", "blocking", "no-wait"]
STRETCH = {"blocking": 1.3, "no-wait": 1.5}  # About how much longer a makespan is under these rules.
TIMED_SIZE = (100, 10)
YEAR_SIZE = (2000, 10)  # A year's work for one shift a day.
STAGED_JOBS, STAGED_STAGES, STAGED_COUNT = 2000, 10, 5
UNLIKE_SIZES = list(product([20, 50, 100], [3, 5]))  # Jobs and stages.
UNLIKE_COUNT = 2

START = "2027-01-04T06:00"  # A Monday.
DAY = 24 * 60
ONE_SHIFT = ["Mon-Fri 06:00-14:00"]
TWO_SHIFTS = ["Mon-Fri 06:00-10:00", "Mon-Fri 10:30-18:00", "Mon-Fri 18:30-22:00"]
ROTAS = [
    TWO_SHIFTS,
    ["Mon-Fri 06:00-22:00"],
    ["Mon-Sat 06:00-12:00", "Mon-Sat 13:00-20:00"],
    ["Mon-Fri 14:00-06:00"],
    ["Mon-Sun 08:00-20:00"],
    ["Mon-Thu 00:00-20:00"],
]

FAMILIES = 12
FAMILY_SETUPS = (30, 150)
SKIP_SHARE = 0.2
MAX_TIME = 99
MAX_SECONDS = 5000
MAX_SETUP = 49
MAX_WEIGHT = 9
ZERO_SHARE = 0.3
NO_PAUSE_SHARE = 0.3
UNUSABLE_SHARE = 0.2
SPREAD = 10  # How far a correlated time strays from the mean of its job or machine.
TARDINESS_FACTORS_AND_RANGES = list(product([0.4, 0.6, 0.2], [0.2, 0.6, 1.0]))


def uniform(rng: Random, jobs: int, machines: int, most: int = MAX_TIME) -> Times:
    return [[rng.randint(1, most) for _ in range(machines)] for _ in range(jobs)]


def seconds(rng: Random, jobs: int, machines: int) -> Times:
    return uniform(rng, jobs, machines, MAX_SECONDS)


def job_correlated(rng: Random, jobs: int, machines: int) -> Times:
    means = [rng.randint(1 + SPREAD, MAX_TIME - SPREAD) for _ in range(jobs)]
    return [[mean + rng.randint(-SPREAD, SPREAD) for _ in range(machines)] for mean in means]


def machine_correlated(rng: Random, jobs: int, machines: int) -> Times:
    return [list(row) for row in zip(*job_correlated(rng, machines, jobs))]


def zeros(rng: Random, jobs: int, machines: int) -> Times:
    return [[0 if rng.random() < ZERO_SHARE else time for time in row] for row in uniform(rng, jobs, machines)]


def plain(name: str, times: Times) -> Instance:
    return {
        "name": name,
        "machines": [f"M{machine + 1}" for machine in range(len(times[0]))],
        "jobs": [{"name": f"J{job + 1}", "times": row} for job, row in enumerate(times)],
    }


def makespan_bound(times: Times) -> int:
    """Taillard's bound: the longest job, or a machine's load between the shortest head and tail."""
    loads = (
        min(sum(row[:k]) for row in times) + sum(row[k] for row in times) + min(sum(row[k + 1:]) for row in times)
        for k in range(len(times[0]))
    )
    return max(*loads, *(sum(row) for row in times))


def add_setups(instance: Instance, rng: Random) -> None:
    """Makes each job its own family, with a setup on every machine after every other job and at the start."""
    names = [job["name"] for job in instance["jobs"]]
    instance["setups"] = [
        {"machine": machine, "from": before, "to": after, "time": rng.randint(1, MAX_SETUP)}
        for machine, before, after in product(instance["machines"], [None, *names], names)
        if before != after
    ]


def add_due_dates(instance: Instance, rng: Random, factor: float, width: float) -> None:
    """Draws due dates from P(1 - T - R/2) to P(1 - T + R/2): makespan bound P, tardiness factor T, range R."""
    bound = makespan_bound([job["times"] for job in instance["jobs"]])
    for job in instance["jobs"]:
        job["due"] = rng.randint(round(bound * (1 - factor - width / 2)), round(bound * (1 - factor + width / 2)))
        job["weight"] = rng.randint(1, MAX_WEIGHT)


def line_instances() -> Iterator[Instance]:
    for rule, index in product(["setups", "due", "blocking", "no-wait"], range(LINE_COUNT)):
        name = f"{rule}-{index + 1:02}"
        rng = Random(name)
        instance = plain(name, uniform(rng, *LINE_SIZE))
        if rule == "setups":
            add_setups(instance, rng)
        elif rule == "due":
            add_due_dates(instance, rng, *TARDINESS_FACTORS_AND_RANGES[index % len(TARDINESS_FACTORS_AND_RANGES)])
        else:
            instance["buffers"] = rule
        yield instance


def add_families(instance: Instance, rng: Random) -> None:
    """Puts the jobs in families, with a long setup between any two that is the same on all machines."""
    families = [f"F{family + 1}" for family in range(FAMILIES)]
    for job in instance["jobs"]:
        job["family"] = rng.choice(families)
    instance["setups"] = [
        {"from": before, "to": after, "time": rng.randint(*FAMILY_SETUPS)}
        for before, after in product(families, families)
        if before != after
    ]


def ruled(name: str, jobs: int, machines: int, rules: list[str]) -> Instance:
    """A line with these rules. It always has due dates, so that it serves every objective."""
    rng = Random(name)
    instance = plain(name, uniform(rng, jobs, machines))
    horizon = makespan_bound([job["times"] for job in instance["jobs"]])
    for rule in rules:
        if rule in STRETCH:
            instance["buffers"] = rule
            horizon = round(horizon * STRETCH[rule])
    if "families" in rules:
        add_families(instance, rng)
    elif "setups" in rules:
        add_setups(instance, rng)
    for job in instance["jobs"]:
        job["due"] = rng.randint(horizon // 5, horizon)
        if "releases" in rules:
            job["release"] = rng.randint(0, job["due"] * 3 // 4)
        if "weights" in rules:
            job["weight"] = rng.randint(1, MAX_WEIGHT)
        if "skips" in rules:
            kept = rng.randrange(machines)
            job["times"] = [
                None if machine != kept and rng.random() < SKIP_SHARE else time
                for machine, time in enumerate(job["times"])
            ]
    return instance


def mixed_instances() -> Iterator[Instance]:
    for index, (jobs, machines, rules) in enumerate(MIXED):
        yield ruled(f"mixed-{index + 1:02}", jobs, machines, rules.split())


def large_instances() -> Iterator[Instance]:
    for rule, (jobs, machines) in product(LARGE_RULES, LARGE_SIZES):
        yield ruled(f"large-{rule}-{jobs}", jobs, machines, [rule])


def plain_instances() -> Iterator[Instance]:
    kinds: dict[str, Callable[[Random, int, int], Times]] = {
        "seconds": seconds,
        "job-correlated": job_correlated,
        "machine-correlated": machine_correlated,
        "zeros": zeros,
    }
    for (kind, draw), (jobs, machines), index in product(kinds.items(), PLAIN_SIZES, range(PLAIN_COUNT)):
        name = f"{kind}-{jobs}x{machines}-{index + 1}"
        yield plain(name, draw(Random(name), jobs, machines))


def on_the_clock(instance: Instance, name: str, **keys: Any) -> Instance:
    return {**instance, "name": name, "unit": "min", "start": START, **keys}


def own_calendar(machine: str, rng: Random) -> dict[str, Any]:
    """Shifts, and two stops for maintenance in the first week."""
    stops = [rng.randrange(7 * DAY) for _ in range(2)]
    return {
        "name": machine,
        "shifts": rng.choice(ROTAS),
        "breaks": [{"from": stop, "to": stop + rng.randint(60, 240)} for stop in stops],
        "pause": rng.random() >= NO_PAUSE_SHARE,
    }


def waits(machine: str, rng: Random) -> dict[str, Any]:
    """A least wait, a longest one, both or neither."""
    least, room = rng.randint(1, MAX_TIME), rng.randint(0, MAX_TIME)
    limits: list[dict[str, int]] = [
        {"min_wait": least}, {"max_wait": room}, {"min_wait": least, "max_wait": least + room}, {}
    ]
    return {"name": machine, **rng.choice(limits)}


def timed_instances() -> Iterator[Instance]:
    """The files with one number have the same jobs."""
    for index in range(1, LINE_COUNT + 1):
        line = ruled(f"always-open-{index:02}", *TIMED_SIZE, [])
        rng = Random(f"timed-{index}")
        yield line
        yield on_the_clock(line, f"one-calendar-{index:02}", shifts=TWO_SHIFTS)
        yield on_the_clock(line, f"own-calendars-{index:02}", machines=[own_calendar(m, rng) for m in line["machines"]])
        yield {**line, "name": f"waits-{index:02}", "machines": [waits(m, rng) for m in line["machines"]]}


def year_instances() -> Iterator[Instance]:
    """The same jobs without a calendar, with shifts, with those shifts as a list of breaks, and with own calendars."""
    line = ruled("year-open", *YEAR_SIZE, [])
    nights = [{"from": day * DAY + (8 * 60 if day % 7 < 5 else 0), "to": (day + 1) * DAY} for day in range(400)]
    rng = Random("year")
    yield line
    yield on_the_clock(line, "year-shifts", shifts=ONE_SHIFT)
    yield on_the_clock(line, "year-breaks", breaks=nights)
    yield on_the_clock(line, "year-own-calendars", machines=[own_calendar(m, rng) for m in line["machines"]])


def with_unlike_machines(line: Instance, counts: list[int], rng: Random) -> Instance:
    """Makes each machine a stage. Its machines differ in speed, also from job to job, and some cannot do some jobs."""
    speeds = [[rng.uniform(0.7, 1.4) for _ in range(count)] for count in counts]
    line["machines"] = [
        {"name": f"S{stage + 1}-{machine + 1}", "stage": f"S{stage + 1}"}
        for stage, count in enumerate(counts)
        for machine in range(count)
    ]
    for job in line["jobs"]:
        times: list[int | None] = []
        for time, stage in zip(job["times"], speeds):
            kept = rng.randrange(len(stage))
            for machine, speed in enumerate(stage):
                usable = machine == kept or rng.random() >= UNUSABLE_SHARE
                times.append(max(1, round(time * len(stage) / speed * rng.uniform(0.8, 1.2))) if usable else None)
        job["times"] = times
    return line


def staged_instances() -> Iterator[Instance]:
    alike = ruled("stages-alike", STAGED_JOBS, STAGED_STAGES, [])
    for job in alike["jobs"]:
        job["due"] //= STAGED_COUNT
    yield {**alike, "machines": [{"name": name, "count": STAGED_COUNT} for name in alike["machines"]]}
    unlike = ruled("stages-unlike", STAGED_JOBS, STAGED_STAGES, ["families"])
    yield with_unlike_machines(unlike, [STAGED_COUNT] * STAGED_STAGES, Random("stages"))
    for (jobs, stages), index in product(UNLIKE_SIZES, range(1, UNLIKE_COUNT + 1)):
        name = f"unlike-{jobs}x{stages}-{index}"
        rng = Random(f"machines of {name}")
        counts = [rng.randint(2, 4) for _ in range(stages)]
        yield with_unlike_machines(ruled(name, jobs, stages, ["families", "weights"]), counts, rng)


def main() -> None:
    parser = argparse.ArgumentParser(description="Writes the instance sets on which flowshop is compared.")
    parser.add_argument("folder", type=Path)
    folder: Path = parser.parse_args().folder
    folder.mkdir(parents=True, exist_ok=True)
    lines = chain(line_instances(), mixed_instances(), large_instances(), plain_instances())
    for instance in chain(lines, timed_instances(), year_instances(), staged_instances()):
        (folder / f"{instance['name']}.json").write_text(json.dumps(instance) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
