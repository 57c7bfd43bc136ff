"""Turns pandas frames into the JSON form."""

from __future__ import annotations

import math
import re
from typing import Any

from ._encoder import name_of
from ._errors import InputError

# Headings, as _heading() gives them. Of several columns that could name the jobs, the earliest heading here wins.
_NAMES = "job jobs jobname jobid jobno jobnumber name id order orderid orderno task part item index unnamed0".split()
_RULES = {
    **dict.fromkeys(("release", "releasedate", "releasetime"), "release"),
    **dict.fromkeys(("due", "duedate", "duetime", "deadline"), "due"),
    "weight": "weight",
    "family": "family",
}
_TOTALS = "total totals totaltime sum all mean average".split()
_DOUBTFUL = "quantity qty amount count priority cost price setup setuptime ready start end arrival".split()

# tolist() would add digits to these.
_NARROW_FLOATS = ("float16", "float32")


def is_frame(value: object) -> bool:
    return hasattr(value, "columns") and hasattr(value, "iloc")


class JobFrame:
    """A frame with a row per job and a column per machine, beside columns for the job's name and rules."""

    def __init__(self, frame: Any) -> None:
        headings = [_heading(label) for label in frame.columns]
        if "machine" in [*headings, _heading(frame.index.name)]:
            raise InputError("the frame's rows name machines; make it a row per job, with frame.T or frame.pivot()")
        columns = _columns(frame)
        names = _name_column(headings, columns)
        self.jobs: list[Any] = list(frame.index) if names is None else columns[names]
        self.machines: list[Any] = []
        self.notes: list[str] = []
        self._times: list[list[Any]] = []
        self._rules: dict[str, list[Any]] = {}
        for place, label in enumerate(frame.columns):
            if place != names:
                self._take_column(label, columns[place])
        if self.jobs and _heading(self.jobs[-1]) in _TOTALS:
            self.notes.append(f'the row "{self.jobs.pop()}" was dropped as a total; rename it if it is a job')

    def document(self) -> dict[str, Any]:
        jobs = [self._job(row) for row in range(len(self.jobs))]
        return {"machines": [name_of(label) for label in self.machines], "jobs": jobs}

    def _take_column(self, label: Any, cells: list[Any]) -> None:
        heading = _heading(label)
        if heading in _RULES:
            if self._rules.setdefault(_RULES[heading], cells) is not cells:
                raise InputError(f"the frame has two columns for {_RULES[heading]}; keep one")
        elif heading in _TOTALS or heading in _NAMES:
            kind = "a total" if heading in _TOTALS else "another name of the jobs"
            self.notes.append(f'the column "{label}" was dropped as {kind}; rename it if it is a machine')
        else:
            if heading in _DOUBTFUL:
                self.notes.append(f'the column "{label}" was read as a machine; drop it if it holds no times')
            self.machines.append(label)
            self._times.append([math.nan if cell is None else cell for cell in cells])

    def _job(self, row: int) -> dict[str, Any]:
        if self.jobs[row] is None:
            raise InputError(f"row {row + 1} of the frame has no job name; name it or drop it")
        job = {rule: cells[row] for rule, cells in self._rules.items() if cells[row] is not None}
        if "family" in job:
            job["family"] = name_of(job["family"])
        return {"name": name_of(self.jobs[row]), "times": [cells[row] for cells in self._times], **job}


def setup_rows(frame: Any) -> list[dict[str, Any]]:
    """Of a frame with the columns from, to, time and perhaps machine, or of a matrix from its rows to its columns."""
    columns = _columns(frame)
    headings = [_heading(label) for label in frame.columns]
    if "to" in headings:
        return [dict(zip(headings, row)) for row in zip(*columns)]
    return [
        {"from": before, "to": after, "time": time}
        for after, cells in zip(frame.columns, columns)
        for before, time in zip(_cells(frame.index.to_series()), cells)
        if time is not None
    ]


def _columns(frame: Any) -> list[list[Any]]:
    """Each is taken by itself, so that it keeps its own type."""
    return [_cells(frame.iloc[:, place]) for place in range(len(frame.columns))]


def _cells(column: Any) -> list[Any]:
    """With None for each kind of missing value."""
    cells = column.array if str(column.dtype).lower() in _NARROW_FLOATS else column.tolist()
    return [None if missing else cell for cell, missing in zip(cells, column.isna().tolist())]


def _heading(label: object) -> str:
    """Its letters and digits in lower case, without a unit in brackets."""
    return "".join(filter(str.isalnum, re.split(r"[(\[]", str(label))[0])).lower()


def _name_column(headings: list[str], columns: list[list[Any]]) -> int | None:
    """One that is headed so, or a first one of words. Times left as text, such as "1,5", must not pass for words."""
    for heading in _NAMES:
        if heading in headings:
            return headings.index(heading)
    if not columns or headings[0] in _RULES:
        return None
    return 0 if all(isinstance(cell, str) and any(map(str.isalpha, cell)) for cell in columns[0]) else None
