"""Named tuples with more fields, for the rules that have more to say."""

from __future__ import annotations

import functools
from collections import namedtuple
from collections.abc import Mapping, Sequence
from datetime import datetime
from typing import Any


def rows_of(kind: Any, objects: Sequence[Mapping[str, Any]]) -> list[Any]:
    """
    JSON objects that all have the same keys, as rows. Keys that the kind lacks become further fields, so a problem
    without those rules keeps tuples of the same length, and frames of the same columns.
    """
    further = tuple(key for key in (objects[0] if objects else ()) if key not in kind._fields)
    make = _widened(kind, further) if further else kind
    dates = [key for key in further if key.endswith("_at")]
    if dates:
        objects = [{**each, **{key: date_of(each[key]) for key in dates}} for each in objects]
    return [make(**each) for each in objects]


def date_of(text: str | None) -> datetime | None:
    return None if text is None else datetime.fromisoformat(text)


@functools.lru_cache(maxsize=None)
def _widened(kind: Any, further: tuple[str, ...]) -> Any:
    """A subclass of the kind, whose further fields hide the kind's properties of those names."""
    defaults = [*kind._field_defaults.values(), *(None for _ in further)]
    fields = namedtuple(kind.__name__, kind._fields + further, defaults=defaults)  # type: ignore[misc]
    members = {"__slots__": (), "__reduce__": lambda row: (_unpickled, (kind, further, tuple(row)))}
    return type(kind.__name__, (fields, kind), members)


def _unpickled(kind: Any, further: tuple[str, ...], values: tuple[Any, ...]) -> Any:
    return _widened(kind, further)(*values)
