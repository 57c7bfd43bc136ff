"""Checks flowshop's proved optima against CP-SAT's on small random mixes of the rules: agree.py FOLDER.

It writes the instances to the folder, prints a CSV row for each, and fails if the two contradict each other.
"""

import argparse
import csv
import json
import shlex
import subprocess
import sys
from collections import Counter
from itertools import product
from pathlib import Path
from random import Random
from typing import Any

Instance = dict[str, Any]

RULES = """release weights setups own-setups skips zeros ready fixed
breaks shifts own-calendars no-pause min-wait max-wait job-waits""".split()
OBJECTIVES = ["makespan", "flowtime", "tardiness", "late-jobs", "max-tardiness", "setup-time"]
ROTAS = [
    ["Mon-Fri 06:00-14:00"],
    ["Mon-Fri 06:00-14:00", "Mon-Fri 14:00-22:00"],
    ["Mon-Sat 08:00-12:00", "Mon-Sat 13:00-20:00"],
    ["Sun-Thu 22:00-10:00"],
    ["Mon-Fri 00:00-24:00"],
]
FAMILIES = ["red", "white", "black"]
MAX_TIME = 6  # Hours.
HORIZON = 60
REFUSED = 2  # flowshop's exit code.
CP_SAT = ["java", "-cp", "target/classes:target/dependency/*", "comparison.PlantCpSat"]


class Mix:
    """Draws one instance. Every other one has stages: up to 6 jobs on 3. The rest have 6 to 9 jobs."""

    def __init__(self, number: int) -> None:
        self.name = f"mix-{number:03}"
        self.rng = rng = Random(self.name)
        self.rules = {rule for rule in RULES if rng.random() < 0.4}
        self.objectives = rng.sample(OBJECTIVES, rng.choice([1, 1, 2, 3]))
        if "setup-time" in self.objectives:
            self.rules.add("setups")
        staged = number % 2 == 0
        self.jobs = rng.randint(5, 6) if staged else rng.randint(6, 9)
        counts = rng.sample([2, rng.randint(1, 3), rng.randint(1, 2)], 3) if staged else [1] * rng.randint(2, 4)
        self.machines = [machine for stage, count in enumerate(counts) for machine in self.stage(stage, count)]

    def maybe(self, rule: str, chance: float = 0.6) -> bool:
        return rule in self.rules and self.rng.random() < chance

    def breaks(self) -> list[dict[str, int]]:
        starts = [self.rng.randrange(HORIZON) for _ in range(3)]
        return [{"from": start, "to": start + self.rng.randint(1, 4)} for start in starts]

    def stage(self, number: int, count: int) -> list[dict[str, Any]]:
        if count == 1:
            return [self.machine(f"M{number}")]
        if self.rng.random() < 0.3:
            return [{**self.machine(f"M{number}"), "count": count}]
        return [{**self.machine(f"M{number}-{place}"), "stage": f"S{number}"} for place in range(count)]

    def machine(self, name: str) -> dict[str, Any]:
        rng = self.rng
        keys = [
            ("ready", "ready", rng.randint(1, 10)),
            ("own-calendars", "shifts", rng.choice(ROTAS)),
            ("own-calendars", "breaks", self.breaks()),
            ("no-pause", "pause", False),
            ("min-wait", "min_wait", rng.randint(1, 3)),
            ("max-wait", "max_wait", rng.randint(3, 6)),
        ]
        return {"name": name, **{key: value for rule, key, value in keys if self.maybe(rule)}}

    def job(self, number: int) -> dict[str, Any]:
        rng = self.rng
        kept = rng.choice(self.machines)
        times = [
            None if machine is not kept and self.maybe("skips", 0.25) else rng.randint(1, MAX_TIME)
            for machine in self.machines
        ]
        keys = [
            ("release", "release", rng.randrange(HORIZON // 3)),
            ("weights", "weight", rng.randint(0, 5)),
            ("own-setups", "setup", [rng.randint(0, 2) for _ in times]),
            ("job-waits", "min_wait", [rng.choice([None, 0, 1, 3]) for _ in times]),
            ("job-waits", "max_wait", [rng.choice([None, None, 3, 8]) for _ in times]),
        ]
        return {
            "name": f"J{number}",
            "family": rng.choice(FAMILIES),
            "times": [0 if time and self.maybe("zeros", 0.2) else time for time in times],
            "due": rng.randrange(HORIZON),
            **{key: value for rule, key, value in keys if self.maybe(rule)},
        }

    def setups(self) -> list[dict[str, Any]]:
        places: list[dict[str, str]] = [{}, {"machine": self.rng.choice(self.machines)["name"]}]
        return [
            {**place, "from": before, "to": after, "time": self.rng.randint(0, 4)}
            for place, before, after in product(places, [None, *FAMILIES], FAMILIES)
            if self.maybe("setups")
        ]

    def instance(self) -> Instance:
        rng = self.rng
        keys = [
            ("shifts", "shifts", rng.choice(ROTAS)),
            ("breaks", "breaks", self.breaks()),
            ("fixed", "fixed", [f"J{job}" for job in rng.sample(range(self.jobs), rng.randint(1, 2))]),
            ("setups", "setups", self.setups()),
        ]
        return {
            "name": self.name,
            "unit": "h",
            "start": f"2027-01-{rng.randint(4, 10):02}T{rng.randrange(24):02}:00",
            "buffers": rng.choice(["unlimited", "unlimited", "unlimited", "blocking", "no-wait"]),
            "machines": self.machines,
            "jobs": [self.job(number) for number in range(self.jobs)],
            **{key: value for rule, key, value in keys if rule in self.rules},
        }


def verdict(ours: dict[str, Any], values: list[int], theirs: dict[str, str]) -> str:
    found = [int(value) for value in theirs["values"].split()]
    if ours["status"] != "optimal":
        return "flowshop has no proof"
    if theirs["status"] == "optimal":
        return "both prove the same" if found == values else "CONTRADICTION"
    if theirs["status"] == "infeasible" or found < values[:len(found)] or int(theirs["bound"]) > values[0]:
        return "CONTRADICTION"
    return "CP-SAT finds the same without a proof" if found == values else "CP-SAT finds worse without a proof"


def cp_sat(objectives: str, seconds: str, file: Path) -> dict[str, str]:
    table = subprocess.check_output([*CP_SAT, objectives, "1", "full", seconds, str(file)], text=True)
    return next(csv.DictReader(table.splitlines()))


def compare(mix: Mix, folder: Path, flowshop: list[str], seconds: str) -> list[str]:
    instance, file, objectives = mix.instance(), folder / f"{mix.name}.json", ",".join(mix.objectives)
    file.write_text(json.dumps(instance) + "\n", encoding="utf-8")
    options = ["--objective", objectives, "--threads", "1", "--time-limit", "60", "--format", "json"]
    run = subprocess.run([*flowshop, "solve", str(file), *options], capture_output=True, text=True)
    if run.returncode == REFUSED:
        file.write_text(json.dumps({**instance, "fixed": []}) + "\n", encoding="utf-8")
        theirs = cp_sat(objectives, seconds, file)
        refusals = {"infeasible": "both prove that there is no schedule", "no schedule": "neither finds a schedule"}
        return [mix.name, objectives, "refused", theirs["values"], refusals.get(theirs["status"], "CONTRADICTION")]
    run.check_returncode()
    ours = json.loads(run.stdout)
    values = list(ours["values"].values()) if "values" in ours else [ours["value"]]
    if "fixed" in instance and "stages" in ours:
        instance["meta"] = {
            machine["name"]: [job for job in machine["sequence"] if job in instance["fixed"]]
            for stage in ours["stages"]
            for machine in stage["machines"]
        }
        file.write_text(json.dumps(instance) + "\n", encoding="utf-8")
    theirs = cp_sat(objectives, seconds, file)
    return [mix.name, objectives, " ".join(map(str, values)), theirs["values"], verdict(ours, values, theirs)]


def main() -> None:
    parser = argparse.ArgumentParser(description="Checks flowshop's proved optima against CP-SAT's.")
    parser.add_argument("folder", type=Path)
    parser.add_argument("--flowshop", type=shlex.split, default=["flowshop"], help="the command that runs it")
    parser.add_argument("--mixes", type=int, default=64)
    parser.add_argument("--seconds", default="10", help="CP-SAT's time for each objective")
    arguments = parser.parse_args()
    arguments.folder.mkdir(parents=True, exist_ok=True)
    table = csv.writer(sys.stdout, lineterminator="\n")
    table.writerow(["instance", "objectives", "flowshop", "cp_sat", "verdict"])
    verdicts: Counter[str] = Counter()
    for number in range(1, arguments.mixes + 1):
        row = compare(Mix(number), arguments.folder, arguments.flowshop, arguments.seconds)
        table.writerow(row)
        sys.stdout.flush()
        verdicts[row[-1]] += 1
    for text, count in verdicts.most_common():
        print(f"{count:4} {text}", file=sys.stderr)
    sys.exit(1 if verdicts["CONTRADICTION"] else 0)


if __name__ == "__main__":
    main()
