"""Repeats the experiment of Zhang and Wu (2014), and prints it as Markdown: paper.py BINARY.

The swarm runs whole, and with each of the two parts that the paper adds turned off.
"""

import argparse
import csv
import subprocess
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from statistics import mean, stdev
from tempfile import TemporaryDirectory

PUBLISHED = Path(__file__).resolve().parents[2] / "instances" / "published.csv"
INSTANCES = {"makespan": "ta001-ta110", "flowtime": "ta001-ta090"}
WHOLE = "`pso`"
VARIANTS: dict[str, list[str]] = {
    WHOLE: [],
    # The thresholds fall by the same factor as the defaults, so there are as many rounds; but none accepts a loss.
    "No annealing": ["--pso-threshold", "4e-9", "--pso-final-threshold", "1e-9"],
    # A path that stops this far from the end has no steps, so a trapped particle is always replaced.
    "No relinking": ["--pso-relink-margin", "1000000"],
}

Rows = list[dict[str, str]]
Percents = dict[str, float]  # By instance.


def read(path: Path) -> Rows:
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def bench(binary: str, objective: str, options: list[str], ms: str) -> Rows:
    with TemporaryDirectory() as folder:
        output = Path(folder) / "runs.csv"
        command = [binary, "bench", INSTANCES[objective], "--objective", objective, "--algorithm", "pso", *options]
        limits = ["--ms-per-operation", ms, "--threads", "1", "--quiet", "--output", str(output)]
        subprocess.run(command + limits, check=True, stdout=subprocess.DEVNULL)
        return read(output)


def columns_of(objective: str, runs: dict[str, Rows]) -> dict[str, Percents]:
    best = {row["instance"]: float(row["best_known"]) for row in runs[WHOLE]}
    values = dict(runs)
    for row in read(PUBLISHED):
        if row["objective"] == objective:
            values.setdefault(row["solver"].upper(), []).append(row)
    return {
        name: {row["instance"]: 100 * (float(row["value"]) / best[row["instance"]] - 1) for row in rows}
        for name, rows in values.items()
    }


def table(objective: str, runs: dict[str, Rows]) -> str:
    columns = columns_of(objective, runs)
    sizes = defaultdict(list)
    for row in runs[WHOLE]:
        sizes[f"{row['jobs']} x {row['machines']}"].append(row["instance"])
    sizes["All"] = list(columns[WHOLE])
    lines = [[objective.capitalize(), *columns], ["---"] * (1 + len(columns))]
    for size, names in sizes.items():
        lines.append([size, *(f"{mean(column[name] for name in names):.2f}" for column in columns.values())])
    differences = [[column[name] - own for name, own in columns[WHOLE].items()] for column in columns.values()]
    errors = [f"{stdev(each) / len(each) ** 0.5:.2f}" for each in differences[1:]]
    lines.append([f"Standard error against {WHOLE}", "", *errors])
    return "".join(f"| {' | '.join(cells)} |\n" for cells in lines)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary")
    parser.add_argument("--ms-per-operation", default="10")
    parser.add_argument("--at-once", type=int, default=2, help="how many runs go on at a time")
    arguments = parser.parse_args()
    with ThreadPoolExecutor(arguments.at_once) as pool:
        started = {
            objective: {
                name: pool.submit(bench, arguments.binary, objective, options, arguments.ms_per_operation)
                for name, options in VARIANTS.items()
            }
            for objective in INSTANCES
        }
        for objective, runs in started.items():
            print(table(objective, {name: run.result() for name, run in runs.items()}), flush=True)


if __name__ == "__main__":
    main()
