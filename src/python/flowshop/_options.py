"""Turns keywords into the binary's options. The binary checks their values."""

from __future__ import annotations

import json
import operator
from collections.abc import Iterable, Mapping
from typing import Any, Callable

from . import _rules
from ._document import Document, is_path
from ._encoder import Encoder, is_missing, is_sequence, name_of, option_text, quoted
from ._errors import InputError
from ._frame import Frame, is_frame
from ._problem import Problem
from ._process import Value
from ._render import orders_document
from ._result import Improvement, Result


def options_of(**keywords: Any) -> dict[str, Value]:
    """None leaves an option at the binary's default."""
    return {
        "break" if keyword == "breaks" else keyword.replace("_", "-"): _CONVERSIONS.get(keyword, option_text)(value)
        for keyword, value in keywords.items()
        if value is not None
    }


def swarm_keywords(function: str, keywords: Mapping[str, float]) -> Mapping[str, float]:
    """Refuses, as Python would, a keyword that is not one of the swarm's."""
    for keyword in keywords:
        if not keyword.startswith("pso_"):
            raise TypeError(f"{function}() got an unexpected keyword argument '{keyword}'")
    return keywords


def order_document(name: str, jobs: Any) -> Document:
    """Of a result, an improvement, either as a dict, a path, or job names."""
    if is_path(jobs):
        return Document.at(jobs)
    if isinstance(jobs, Improvement):
        return positions_document(name, jobs.order)
    if isinstance(jobs, Result):
        return orders_document(name, jobs.to_dict())
    if isinstance(jobs, Mapping):
        return Document(name, Encoder().encode(jobs).encode())
    return Document(name, json.dumps(_names(name, jobs)).encode())


def positions_document(name: str, order: Iterable[int]) -> Document:
    return Document(name, json.dumps({"order": [operator.index(job) for job in order]}).encode())


def _objective(names: Any) -> str:
    return ",".join(map(option_text, names)) if is_sequence(names) else option_text(names)


def _names(keyword: str, labels: Any) -> list[str]:
    if not is_sequence(labels):
        raise InputError(f"{keyword} is {labels!r}; give a list of job names")
    return [name_of(label) for label in labels]


def _comma_list(items: Iterable[str]) -> str:
    return ",".join(map(quoted, items))


def _fixed(jobs: Any) -> str:
    return jobs if isinstance(jobs, str) else _comma_list(_names("fixed", jobs))


def _machines(machines: Any) -> str:
    if isinstance(machines, str):
        return machines
    if not is_sequence(machines):
        raise InputError(f"machines is {machines!r}; give a list of their names")
    return _comma_list(map(name_of, machines))


def _column(roles: Any) -> tuple[str, ...]:
    if hasattr(roles, "items"):
        return tuple(f"{name_of(label)}={role}" for label, role in roles.items())
    return tuple(map(str, roles)) if is_sequence(roles) else (str(roles),)


def _times(times: Any) -> Document:
    document = Problem.of(times, "times").document
    return document if is_path(times) else Document("times", document.content)


def _setups(setups: Any) -> Document:
    if is_path(setups):
        return Document.at(setups)
    form: object
    if is_frame(setups):
        form = Frame(setups.reset_index() if setups.index.nlevels > 1 else setups).json_form()
    elif is_sequence(setups):
        form = [_with_names(row) for row in setups]
    else:
        raise InputError('setups must be a list of {"from", "to", "time"}, a frame or a path')
    return Document("setups", Encoder().encode(form).encode())


def _with_names(setup: Any) -> Any:
    if not isinstance(setup, Mapping):
        return setup
    return {
        key: value if key == "time" else None if is_missing(value) else name_of(value) for key, value in setup.items()
    }


_CONVERSIONS: Mapping[str, Callable[[Any], Value]] = {
    "objective": _objective,
    "start": _rules.start,
    "breaks": _rules.breaks,
    "shifts": _rules.shifts,
    "no_pause": _rules.no_pause,
    "min_wait": lambda waits: _rules.by_machine("min_wait", waits),
    "max_wait": lambda waits: _rules.by_machine("max_wait", waits),
    "count": lambda counts: _rules.by_machine("count", counts),
    "stage": _rules.stage,
    "initial": lambda jobs: order_document("initial", jobs),
    "fixed": _fixed,
    "ready": _rules.ready,
    "machines": _machines,
    "column": _column,
    "times": _times,
    "setups": _setups,
    "quiet": bool,
}
