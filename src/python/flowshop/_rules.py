"""Turns the keywords for working time, waits and stages into the texts of the binary's options."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Set
from datetime import datetime, time, timedelta
from typing import Any

from ._encoder import (
    is_date,
    is_duration,
    is_midnight,
    is_missing,
    is_sequence,
    name_of,
    option_text,
    python_date,
    quoted,
)
from ._errors import InputError
from ._frame import is_frame

_BREAK_KEYS = {"from", "to", "machine"}


def start(moment: Any) -> str:
    """Without the fraction of a second that `datetime.now()` has, since a result's dates have none."""
    if not isinstance(moment, str) and not (is_date(moment) and moment == moment):
        raise InputError(f'start is {moment!r}; give a datetime, text like "2027-01-04T06:00", or "now"')
    moment = python_date(moment) if is_date(moment) else moment
    return moment.isoformat(timespec="seconds") if isinstance(moment, datetime) else option_text(moment)


def breaks(given: Any) -> tuple[str, ...]:
    is_one = isinstance(given, Mapping) and {"from", "to"} <= _fields(given).keys()
    if _is_by_machine(given) and not is_one:
        return tuple(text for machine, own in _present(given) for text in _breaks(machine, own))
    return tuple(_breaks(None, given))


def shifts(given: Any) -> tuple[str, ...]:
    _refuse_frame("shifts", given, 'hours like "Mon-Fri 06:00-14:00", or a dict or Series of them by machine')
    by_machine = _present(given) if _is_by_machine(given) else [(None, given)]
    return tuple(_entry(machine, str(hours)) for machine, own in by_machine for hours in _items(own))


def ready(times: Any) -> str | tuple[()]:
    """Nothing, if no machine has a time."""
    _refuse_frame("ready", times, "a time for each machine, or a dict or Series by machine")
    if hasattr(times, "items"):
        return ",".join(quoted(f"{name_of(machine)}={option_text(own)}") for machine, own in _present(times)) or ()
    return ",".join(quoted(option_text(own)) for own in times) if is_sequence(times) else option_text(times)


def no_pause(machines: Any) -> tuple[str, ...]:
    if isinstance(machines, bool):
        raise InputError(f"no_pause is {machines}; give a list of the machines whose work may not stop at a break")
    return _names(machines)


def by_machine(keyword: str, given: Any) -> tuple[str, ...]:
    """For waits and counts. One value alone, or the option's own text, is passed on as it is."""
    _refuse_frame(keyword, given, "a dict or Series by machine")
    if hasattr(given, "items"):
        return tuple(quoted(_entry(name, option_text(value))) for name, value in _present(given))
    if is_sequence(given) and not all(isinstance(each, str) and "=" in each for each in given):
        raise InputError(f'{keyword} is {given!r}; give a dict by machine name, such as {{"oven": 2}}')
    return tuple(map(option_text, _items(given)))


def stage(given: Any) -> tuple[str, ...]:
    if not hasattr(given, "items"):
        if not all(isinstance(each, str) for each in _items(given)):
            raise InputError(f'stage is {given!r}; give a dict of machines, such as {{"melt": ["Melt-1", "Melt-2"]}}')
        return tuple(_items(given))
    return tuple(_entry(name, ",".join(_names(machines))) for name, machines in given.items())


def _breaks(machine: Any, given: Any) -> Iterator[str]:
    """A tuple of two moments is one break. Any other sequence lists several."""
    if is_frame(given):
        given = _records(given)
    for each in [given] if isinstance(given, tuple) and _is_span(given) else _items(given):
        if isinstance(each, Mapping):
            fields = _fields(each)
            if not {"from", "to"} <= fields.keys() <= _BREAK_KEYS or len(fields) < len(each):
                raise InputError(f'the break {each!r} needs the keys "from" and "to", and no other but "machine"')
            owner = fields.get("machine")
            yield _entry(machine if is_missing(owner) or owner == "" else owner, _span(fields["from"], fields["to"]))
        elif _is_span(each):
            yield _entry(machine, _span(*each))
        else:
            yield _entry(machine, _whole_day(each))


def _fields(one_break: Mapping[Any, Any]) -> dict[str, Any]:
    return {str(key).strip().lower(): value for key, value in one_break.items()}


def _records(frame: Any) -> list[dict[Any, Any]]:
    """An index with a name or with words counts as columns, since it may hold the machines."""
    records = frame.to_dict("records")
    if not _has_labels(frame):
        return list(records)
    levels = frame.index.to_frame(index=False).rename(columns={0: "index"}).to_dict("records")
    return [{**labels, **record} for labels, record in zip(levels, records)]


def _is_span(given: Any) -> bool:
    if not is_sequence(given) or not hasattr(given, "__len__") or len(given) != 2:
        return False
    return not any(is_sequence(end) or isinstance(end, Mapping) or ".." in str(end) for end in given)


def _span(begin: Any, end: Any) -> str:
    """After a date, a duration is the break's length. The same midnight at both ends is that whole day."""
    if is_missing(begin) or is_missing(end):
        raise InputError(f"the break from {begin} to {end} lacks an end; give both")
    if is_midnight(begin) and begin == end:
        return _whole_day(begin)
    if is_date(begin) and is_duration(end):
        begin = python_date(begin)
        begin = begin if isinstance(begin, datetime) else datetime.combine(begin, time())
        end = begin + (end if isinstance(end, timedelta) else end.astype("timedelta64[us]").item())
    return f"{option_text(begin)}..{option_text(end)}"


def _whole_day(day: Any) -> str:
    """Or the option's own text. pandas holds a day as its midnight."""
    if isinstance(day, str):
        return day
    found = python_date(day) if is_date(day) and not is_missing(day) else None
    if found is None or (isinstance(found, datetime) and not is_midnight(found)):
        raise InputError(f"the break {day!r} is no whole day; give a date, or a pair such as (480, 540)")
    return (found.date() if isinstance(found, datetime) else found).isoformat()


def _names(machines: Any) -> tuple[str, ...]:
    """Text is a list as the command line has it."""
    return (machines,) if isinstance(machines, str) else tuple(quoted(name_of(name)) for name in _items(machines))


def _entry(machine: Any, text: str) -> str:
    return text if machine is None else f"{name_of(machine)}={text}"


def _is_by_machine(given: Any) -> bool:
    """A Series with row numbers is a list."""
    is_series = hasattr(given, "items") and not is_frame(given) and hasattr(given, "index")
    return isinstance(given, Mapping) or (is_series and _has_labels(given) and given.index.dtype.kind != "M")


def _has_labels(rows: Any) -> bool:
    """Numbers without a name only count the rows of a frame or Series."""
    return bool(rows.index.dtype.kind == "O" or rows.index.name is not None)


def _present(by_machine: Any) -> list[tuple[Any, Any]]:
    return [(machine, own) for machine, own in by_machine.items() if not is_missing(own)]


def _refuse_frame(keyword: str, given: Any, remedy: str) -> None:
    """Its column labels would pass for the values, or for the machines."""
    if is_frame(given):
        raise InputError(f"{keyword} is a frame; give {remedy}")


def _items(given: Any) -> list[Any]:
    return list(given) if is_sequence(given) or isinstance(given, Set) else [] if given is None else [given]
