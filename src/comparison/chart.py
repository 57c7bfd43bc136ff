"""Draws quality against time from saved reports of `flowshop bench --compare`: chart.py REPORT... >chart.svg.

Each objective gets a panel, and each report a point in it. The peers' runs stand at the budget that they had.
"""

import argparse
import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

PEERS_MS = 1.0
PANEL_WIDTH, HEIGHT = 440, 340
LEFT, RIGHT, TOP, BOTTOM = 50, 110, 50, 50
TICK = 0.5
LINE_HEIGHT = 13
OURS, THEIRS = "#0b62a4", "#b5541c"


@dataclass(frozen=True)
class Report:
    objective: str
    ms: float
    percent: float
    peers: dict[str, float]


def read(path: str) -> Report:
    lines = Path(path).read_text(encoding="utf-8").splitlines()
    title = re.fullmatch(r"(\w+) by .*, ([\d.]+) ms per operation", lines[0])
    if not title:
        raise SystemExit(f"{path}: not a report of flowshop bench")
    names = lines[2].partition("% above best")[2].split()
    overall = next(line for line in lines if line.startswith("All")).split()
    ours, *theirs = map(float, overall[-1 - len(names):])
    return Report(title[1], float(title[2]), ours, dict(zip(names, theirs)))


def text(x: float, y: float, words: str, attributes: str = "") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" {attributes}>{words}</text>'


def panel(reports: list[Report], percents: list[float]) -> Iterator[str]:
    """Draws reports in order of their budget, on a scale that holds all of `percents`."""
    low, high = math.floor(min(percents) / TICK), math.ceil(max(percents) / TICK)
    right, bottom = PANEL_WIDTH - RIGHT, HEIGHT - BOTTOM

    def x(ms: float) -> float:
        return LEFT + (right - LEFT) * math.log(ms / reports[0].ms) / math.log(reports[-1].ms / reports[0].ms)

    def y(percent: float) -> float:
        return bottom - (bottom - TOP) * (percent / TICK - low) / (high - low)

    yield text(LEFT, TOP - 22, f"{reports[0].objective.capitalize()}: mean % above best known", 'font-weight="bold"')
    yield text((LEFT + right) / 2, HEIGHT - 12, "Time limit, ms per operation (log scale)", 'text-anchor="middle"')
    for percent in (tick * TICK for tick in range(low, high + 1)):
        yield f'<path d="M{LEFT} {y(percent):.1f}H{right}" stroke="{"#ddd" if percent else "#777"}"/>'
        yield text(LEFT - 8, y(percent) + 4, f"{percent:.1f}", 'text-anchor="end"')
    points = " ".join(f"{x(report.ms):.1f},{y(report.percent):.1f}" for report in reports)
    yield f'<polyline points="{points}" fill="none" stroke="{OURS}" stroke-width="2"/>'
    for report in reports:
        yield f'<circle cx="{x(report.ms):.1f}" cy="{y(report.percent):.1f}" r="3.5" fill="{OURS}"/>'
        yield text(x(report.ms), bottom + 18, f"{report.ms:g}", 'text-anchor="middle"')
    yield text(right + 9, y(reports[-1].percent) + 4, "flowshop", f'fill="{OURS}" font-weight="bold"')
    label = math.inf
    for name, percent in sorted(reports[-1].peers.items(), key=lambda peer: peer[1]):
        label = min(y(percent) + 4, label - LINE_HEIGHT)
        yield f'<circle cx="{x(PEERS_MS):.1f}" cy="{y(percent):.1f}" r="3.5" fill="{THEIRS}"/>'
        yield text(x(PEERS_MS) + 9, label, name, f'fill="{THEIRS}"')


def main() -> None:
    parser = argparse.ArgumentParser(description="Draws quality against time from reports of flowshop bench.")
    parser.add_argument("reports", type=read, nargs="+")
    reports: list[Report] = sorted(parser.parse_args().reports, key=lambda report: report.ms)
    objectives = sorted({report.objective for report in reports}, reverse=True)
    percents = [percent for report in reports for percent in (report.percent, *report.peers.values())]
    size = f'width="{PANEL_WIDTH * len(objectives)}" height="{HEIGHT}"'
    print(f'<svg xmlns="http://www.w3.org/2000/svg" {size} font-family="sans-serif" font-size="12">')
    print(f'<rect {size} fill="white"/>')
    for index, objective in enumerate(objectives):
        marks = panel([report for report in reports if report.objective == objective], percents)
        print(f'<g transform="translate({index * PANEL_WIDTH})">', *marks, "</g>", sep="\n")
    print("</svg>")


if __name__ == "__main__":
    main()
