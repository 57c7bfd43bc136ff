"""What a run gives back."""

from __future__ import annotations

import codecs
import json
import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal
from typing import Any, NamedTuple, Union

from ._encoder import Encoder
from ._problem import Problem
from ._process import Options
from ._render import render, write_whole
from ._rows import date_of, rows_of

# An int if whole. Otherwise a float, or a Decimal if the problem held one.
Number = Union[float, Any]

# A frame's own label, and otherwise the name as a str.
Label = Any

# A larger chart would stall a notebook that only meant to show a variable.
_MOST_OPERATIONS_SHOWN = 20_000

_COPIED_KEYS = (
    "name jobs machines objective value lower_bound status stop_reason makespan flowtime order algorithm seed threads"
    " tardiness late_jobs max_tardiness setup_time unit"
).split()


class Operation(NamedTuple):
    """
    One job on one machine. `setup` and `blocked` are lengths: from `setup_start`, and from `end`. The properties are
    fields too where the problem has stages, setups under breaks, or a start; without a start the dates are None.
    """

    job: Label
    machine: Label
    start: Number
    end: Number
    setup_start: Number | None = None
    setup: Number = 0
    blocked: Number = 0

    @property
    def stage(self) -> Label:
        return self.machine

    @property
    def setup_end(self) -> Number | None:
        return None if self.setup_start is None else self.setup_start + self.setup

    @property
    def start_at(self) -> datetime | None:
        return None

    @property
    def end_at(self) -> datetime | None:
        return None

    @property
    def setup_start_at(self) -> datetime | None:
        return None

    @property
    def setup_end_at(self) -> datetime | None:
        return None


class Completion(NamedTuple):
    """
    When a job is done. `lateness` is negative for an early job, and None for one without a due date. The dates are
    fields too where the problem has a start, and None otherwise.
    """

    job: Label
    completion: Number
    due: Number | None = None
    lateness: Number | None = None

    @property
    def completion_at(self) -> datetime | None:
        return None

    @property
    def due_at(self) -> datetime | None:
        return None


class MachineOrder(NamedTuple):
    """The jobs that one machine of a stage takes, in its order."""

    name: Label
    sequence: list[Label]


class Stage(NamedTuple):
    """Machines of which each job uses one."""

    name: Label
    machines: list[MachineOrder]


class Improvement(NamedTuple):
    """An order that is better than all before it. `order` counts the problem's jobs from 0."""

    value: Number
    lower_bound: Number
    seconds: float
    order: list[int]


@dataclass(frozen=True, repr=False)
class Result:
    """An order of the jobs with its timetable. The attributes are the keys of the binary's JSON result."""

    name: str
    jobs: int
    machines: int
    objective: str
    value: Number
    lower_bound: Number
    gap: float
    status: str
    stop_reason: str
    makespan: Number
    flowtime: Number
    tardiness: Number | None
    sequence: list[Label]
    order: list[int]
    schedule: list[Operation]
    completions: list[Completion]
    algorithm: str
    seed: int
    threads: int
    seconds: float = field(compare=False)
    _line: bytes = field(compare=False)
    _problem: Problem = field(compare=False)
    _options: Options = field(compare=False)
    # A result that was pickled without these reads their defaults.
    late_jobs: Number | None = None
    max_tardiness: Number | None = None
    setup_time: Number | None = None
    start: datetime | None = None
    unit: str | None = None
    end_at: datetime | None = None
    stages: list[Stage] | None = None
    _values: dict[str, Number] | None = None

    @property
    def values(self) -> dict[str, Number]:
        """Each objective's value by its name, from the first to the last."""
        return dict(self._values or {self.objective: self.value})

    def to_dict(self) -> dict[str, Any]:
        """The binary's JSON result, in types that `json.dumps` takes."""
        return _without_type(json.loads(self._line))

    def gantt(self) -> str:
        """The Gantt chart, as SVG."""
        return self._render("svg").decode()

    def save(self, path: str | os.PathLike[str], *, excel: bool = False) -> None:
        """
        Writes a workbook (.xlsx), the result (.json), the timetable (.csv) or the chart (.svg), whole or not at all.

        :param excel: begin a .csv with the byte-order mark that Excel needs for names outside ASCII.
        """
        form = os.path.splitext(path)[1].lower().lstrip(".")
        if form == "json":
            content = f"{Encoder().encode(_without_type(json.loads(self._line, parse_float=Decimal)))}\n".encode()
        elif form in ("csv", "svg", "xlsx"):
            content = (codecs.BOM_UTF8 if excel and form == "csv" else b"") + self._render(form)
        else:
            endings = ".xlsx, .json, .csv or .svg"
            raise ValueError(f"cannot tell what to write to {os.fspath(path)}; end its name in {endings}")
        write_whole(path, content)

    def __repr__(self) -> str:
        proof = self.status if self.status == "optimal" else f"lower bound {self.lower_bound}"
        values = ", ".join(f"{objective} {value}" for objective, value in self.values.items())
        return f"<Result: {self.jobs} x {self.machines}, {values}, {proof}>"

    def _repr_svg_(self) -> str | None:
        return self.gantt() if len(self.schedule) <= _MOST_OPERATIONS_SHOWN else None

    def _render(self, form: str) -> bytes:
        fields = json.loads(self._line, parse_float=Decimal)
        return render(form, self._problem.document, fields, self._options)


def parse(line: bytes, problem: Problem) -> dict[str, Any]:
    fields: dict[str, Any] = json.loads(line, parse_float=Decimal if problem.has_decimals else None)
    return fields


def improvement_of(fields: Mapping[str, Any]) -> Improvement:
    return Improvement(fields["value"], fields["lower_bound"], float(fields["seconds"]), fields["order"])


def result_of(line: bytes, fields: Mapping[str, Any], problem: Problem, options: Options) -> Result:
    """`fields` is the parsed line, and `options` are those of the run."""
    frame = problem.frame
    job = (frame.job_labels(set(fields["sequence"])) if frame else {}).get
    machine = (frame.machine_labels(_machine_names(fields)) if frame else {}).get
    for row in fields["schedule"] + fields.get("completions", []) if frame else ():
        row["job"] = job(row["job"], row["job"])
        for key in row.keys() & ("machine", "stage"):
            row[key] = machine(row[key], row[key])
    schedule = rows_of(Operation, fields["schedule"])
    completions = rows_of(Completion, fields.get("completions", []))

    def order_of(own: Mapping[str, Any]) -> MachineOrder:
        return MachineOrder(machine(own["name"], own["name"]), [job(name, name) for name in own["sequence"]])

    stages = [
        Stage(machine(stage["name"], stage["name"]), list(map(order_of, stage["machines"])))
        for stage in fields.get("stages", [])
    ]
    copied: dict[str, Any] = {key: fields.get(key) for key in _COPIED_KEYS}
    return Result(
        **copied,
        gap=float(fields["gap"]),
        start=date_of(fields.get("start")),
        end_at=date_of(fields.get("end_at")),
        stages=stages or None,
        _values=fields.get("values"),
        sequence=[job(name, name) for name in fields["sequence"]],
        schedule=schedule,
        completions=completions or [Completion(*last) for last in {row.job: row.end for row in schedule}.items()],
        seconds=float(fields["seconds"]),
        _line=line,
        _problem=problem,
        _options=options,
    )


def _machine_names(fields: Mapping[str, Any]) -> list[set[str]]:
    """For each machine, the names that it may have had in the problem: alike ones had only their stage's."""
    if "stages" in fields:
        return [{each["name"], stage["name"]} for stage in fields["stages"] for each in stage["machines"]]
    return [{name} for name in {row["machine"] for row in fields["schedule"]}]


def _without_type(fields: dict[str, Any]) -> dict[str, Any]:
    fields.pop("type", None)
    return fields
