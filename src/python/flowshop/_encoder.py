"""Writes Python's, numpy's and pandas' values as JSON, digit for digit, without importing the last two."""

from __future__ import annotations

import json
import numbers
from collections.abc import Iterable, Mapping, Set
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from fractions import Fraction
from typing import Any

from ._errors import InputError

_HOUR = timedelta(hours=1)
_FLOAT64_BYTES = 8

# The binary takes no deeper JSON.
_MOST_DEPTH = 32

_plain_json = json.JSONEncoder(allow_nan=False, separators=(",", ":")).encode


class Encoder:
    """Writes one line of JSON, and remembers what it met on the way."""

    def __init__(self) -> None:
        self.met_decimal = False
        self.nans = 0

    def encode(self, value: Any, depth: int = 0) -> str:
        """NaN becomes null, a duration text like "1:30:00", and a date ISO text."""
        try:
            return _plain_json(value)
        except (TypeError, ValueError):
            pass
        if depth > _MOST_DEPTH:
            raise InputError(f"a {type(value).__name__} is nested without end; give nested lists or a numpy array")
        if isinstance(value, Mapping):
            pairs = (f"{_plain_json(str(key))}:{self.encode(each, depth + 1)}" for key, each in value.items())
            return "{" + ",".join(pairs) + "}"
        if hasattr(value, "tolist") and not hasattr(value, "isna") and _widens_exactly(value):
            return self.encode(value.tolist(), depth + 1)
        if is_sequence(value):
            return self._encode_items(value, depth + 1)
        if is_duration(value) and value == value:
            return _plain_json(clock_time(value))
        if is_date(value) and value == value:
            return _plain_json(python_date(value).isoformat())
        self.met_decimal |= isinstance(value, Decimal)
        number = decimal_of(value)
        if number.is_infinite():
            raise InputError(f"{value} is not a finite number; use None where a job skips a machine or has no due date")
        self.nans += number.is_nan()
        return "null" if number.is_nan() else str(number)

    def _encode_items(self, items: Any, depth: int) -> str:
        """The rows of a numpy.matrix are matrices again, and an array without dimensions is one number."""
        dimensions = items.ndim if hasattr(items, "flat") else None
        if dimensions == 0:
            return self.encode(items[()], depth)
        rows = (row.flat for row in items) if dimensions == 2 else items
        return "[" + ",".join(self.encode(each, depth) for each in rows) + "]"


def is_sequence(value: object) -> bool:
    """Whether it has items in an order, and is not text."""
    return isinstance(value, Iterable) and not isinstance(value, (str, bytes, Mapping, Set))


def is_missing(value: Any) -> bool:
    """None, NaN, NaT, or pandas' NA, which is neither equal nor unequal to itself."""
    return value is None or type(value).__name__ == "NAType" or (not is_sequence(value) and bool(value != value))


def is_duration(value: Any) -> bool:
    return isinstance(value, timedelta) or (_kind(value) == "m" and value.ndim == 0)


def is_date(value: Any) -> bool:
    """A day, with or without its hour."""
    return isinstance(value, date) or (_kind(value) == "M" and value.ndim == 0)


def python_date(value: Any) -> date:
    """numpy's days stay days, and its finer dates become datetimes."""
    if isinstance(value, date):
        return value
    own = value.item()
    found = own if isinstance(own, date) else value.astype("datetime64[us]").item()
    if not isinstance(found, date):
        raise InputError(f"{value!r} is no date from the year 1 to 9999; check it")
    return found


def is_midnight(value: object) -> bool:
    return isinstance(value, datetime) and value == value and value.tzinfo is None and value.time() == time()


def is_number(value: object) -> bool:
    return isinstance(value, (float, Decimal, numbers.Real)) and not isinstance(value, bool)


def clock_time(duration: Any) -> str:
    """As h:mm:ss, so that the binary knows it from a plain number, whose unit may be another."""
    span = duration if isinstance(duration, timedelta) else duration.astype("timedelta64[us]").item()
    hours, rest = divmod(abs(span), _HOUR)
    clock = str(timedelta(seconds=rest.seconds, microseconds=rest.microseconds))
    return f"{'-' if span < timedelta() else ''}{hours}{clock.removeprefix('0')}"


def decimal_of(value: Any) -> Decimal:
    """A duration or a date gets here only as NaT."""
    if is_duration(value) or is_date(value):
        return Decimal("NaN")
    if isinstance(value, Fraction):
        return Decimal(value.numerator) / value.denominator
    if is_number(value):
        return Decimal(str(value))
    advice = "give its day too" if isinstance(value, time) else "give a number, a duration or a date"
    raise InputError(f"{value!r} is a {type(value).__name__}, which has no place in a problem; {advice}")


def option_text(value: Any) -> str:
    return value if isinstance(value, str) else Encoder().encode(value).strip('"')


def quoted(text: str) -> str:
    """As a cell of CSV."""
    return '"' + text.replace('"', '""') + '"'


def name_of(label: object) -> str:
    """What the binary calls a job, machine or family. pandas turns 7 into 7.0 beside a NaN, so both are "7"."""
    if isinstance(label, tuple):
        return " ".join(map(name_of, label))
    return str(int(label) if isinstance(label, float) and label.is_integer() else label)


def _kind(value: Any) -> str | None:
    """numpy's letter for the type of a value or of an array's items."""
    return getattr(getattr(value, "dtype", None), "kind", None)


def _widens_exactly(value: Any) -> bool:
    """Whether tolist() keeps the digits: it turns a float32 of 0.1 into 0.10000000149, and a duration into a count."""
    kind = _kind(value)
    return kind in ("b", "i", "u", "O", "U") or (kind == "f" and value.dtype.itemsize == _FLOAT64_BYTES)
