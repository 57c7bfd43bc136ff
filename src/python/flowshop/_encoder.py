"""Writes Python's, numpy's and pandas' values as JSON, digit for digit, without importing the last two."""

from __future__ import annotations

import json
import numbers
from collections.abc import Iterable, Mapping, Set
from datetime import timedelta
from decimal import Decimal
from fractions import Fraction
from typing import Any

from ._errors import InputError

_MICROSECOND = timedelta(microseconds=1)
_MICRO_DIGITS = 6
_FLOAT64_BYTES = 8

_plain_json = json.JSONEncoder(allow_nan=False, separators=(",", ":")).encode


class Encoder:
    """Writes one line of JSON, and remembers what it met on the way."""

    def __init__(self) -> None:
        self.met_decimal = False
        self.nans = 0

    def encode(self, value: Any) -> str:
        """NaN becomes null, and a duration its seconds."""
        try:
            return _plain_json(value)
        except (TypeError, ValueError):
            pass
        if isinstance(value, Mapping):
            return "{" + ",".join(f"{_plain_json(str(key))}:{self.encode(each)}" for key, each in value.items()) + "}"
        if hasattr(value, "dtype") and not hasattr(value, "isna") and _widens_exactly(value.dtype):
            return self.encode(value.tolist())
        if is_sequence(value):
            return "[" + ",".join(map(self.encode, value)) + "]"
        self.met_decimal |= isinstance(value, Decimal)
        number = _decimal(value)
        if number.is_infinite():
            raise InputError(f"{value} is not a finite number; use None where a job skips a machine or has no due date")
        self.nans += number.is_nan()
        return "null" if number.is_nan() else str(number)


def is_sequence(value: object) -> bool:
    """Whether it has items in an order, and is not text."""
    return isinstance(value, Iterable) and not isinstance(value, (str, bytes, Mapping, Set))


def name_of(label: object) -> str:
    """What the binary calls a job, machine or family. pandas turns 7 into 7.0 beside a NaN, so both are "7"."""
    if isinstance(label, tuple):
        return " ".join(map(name_of, label))
    return str(int(label) if isinstance(label, float) and label.is_integer() else label)


def _widens_exactly(dtype: Any) -> bool:
    """Whether tolist() keeps the digits: it turns a float32 of 0.1 into 0.10000000149, and a duration into a count."""
    return dtype.kind in "biuOU" or (dtype.kind == "f" and dtype.itemsize == _FLOAT64_BYTES)


def _decimal(value: Any) -> Decimal:
    if isinstance(value, Decimal):
        return value
    if isinstance(value, timedelta):
        return _seconds(value)
    if hasattr(value, "dtype") and value.dtype.kind == "m":
        duration = value.astype("timedelta64[us]").item()
        return Decimal("NaN") if duration is None else _seconds(duration)
    if isinstance(value, Fraction):
        return Decimal(value.numerator) / value.denominator
    if isinstance(value, numbers.Real):
        return Decimal(str(value))
    advice = "subtract the plan's start from it" if hasattr(value, "isoformat") else "give a number or a duration"
    raise InputError(f"{value!r} is a {type(value).__name__}, which has no place in a problem; {advice}")


def _seconds(duration: timedelta) -> Decimal:
    return Decimal(duration // _MICROSECOND) / Decimal(10) ** _MICRO_DIGITS
