"""Hands pandas frames to the binary's table reader, which alone decides what their rows and columns mean."""

from __future__ import annotations

import re
from collections.abc import Iterable
from decimal import Decimal
from typing import Any

from ._encoder import clock_time, decimal_of, is_duration, is_midnight, is_number, name_of, quoted
from ._errors import InputError

# tolist() would add digits to these.
_NARROW_FLOATS = ("float16", "float32")

# In a table, 1.125 could also be a number of thousands.
_LIKE_THOUSANDS = re.compile(r"-?[1-9]\d{0,2}\.\d{3}")


def is_frame(value: object) -> bool:
    return hasattr(value, "columns") and hasattr(value, "iloc")


class Frame:
    """A copy of a frame's labels and cells."""

    def __init__(self, frame: Any) -> None:
        self._corner = _corner(frame)
        self._header = list(frame.columns)
        self._index = _cells(frame.index.to_flat_index().to_series())
        self._columns = [_cells(frame.iloc[:, place]) for place in range(len(self._header))]
        if not self._header or all(label is None for label in self._index):
            raise InputError("the frame is empty, or its index is; give it labelled rows and columns")
        self.has_decimals = any(Decimal in set(map(type, cells)) for cells in self._columns)

    def json_form(self) -> dict[str, str]:
        lines = [",".join(map(_label, [self._corner, *self._header]))]
        rows = zip(self._index, *map(_as_days, self._columns))
        lines += (",".join([_label(label), *map(_cell, row)]) for label, *row in rows)
        return {"frame": "\n".join(lines)}

    def job_labels(self, names: set[str]) -> dict[str, Any]:
        """A column of text goes first, since the index may hold the same names as numbers."""
        texts = [cells for cells in self._columns if isinstance(cells[0], str)]
        return _labels([{name} for name in names], [*texts, self._index, self._header, *self._columns])

    def machine_labels(self, names: list[set[str]]) -> dict[str, Any]:
        return _labels(names, [self._header, self._index, *self._columns])


def _corner(frame: Any) -> str:
    """What the axes are called, as a table says it. Above row numbers it stays empty."""
    rows = " ".join(name_of(level) for level in frame.index.names if level is not None)
    if rows or frame.columns.name is None or frame.index.dtype.kind in "iu":
        return rows
    return f"index \\ {name_of(frame.columns.name)}"


def _labels(names: list[set[str]], places: Iterable[list[Any]]) -> dict[str, Any]:
    """By the binary's names, the labels in the first of these places that has one of each set."""
    for labels in places:
        by_name = {name_of(shown).strip(): label for label, shown in zip(labels, _as_days(labels))}
        by_name.update((name_of(label).strip(), label) for label in labels)
        if not any(by_name.keys().isdisjoint(each) for each in names):
            return by_name
    return {}


def _cells(column: Any) -> list[Any]:
    """In the column's own type, with None for each kind of missing value."""
    cells = column.array if str(column.dtype).lower() in _NARROW_FLOATS else column.tolist()
    return [None if missing else cell for cell, missing in zip(cells, column.isna().tolist())]


def _as_days(cells: list[Any]) -> list[Any]:
    """pandas has no type for days: it holds them as Timestamps at midnight, and prints a column of those as days."""
    if all(cell is None or (hasattr(cell, "normalize") and is_midnight(cell)) for cell in cells):
        return [None if cell is None else cell.date() for cell in cells]
    return cells


def _label(label: object) -> str:
    return "" if label is None else quoted(name_of(label))


def _cell(cell: Any) -> str:
    if type(cell) is int:
        return str(cell)
    if is_duration(cell):
        return clock_time(cell)
    if not is_number(cell):
        return _label(cell)
    text = name_of(cell if isinstance(cell, float) else decimal_of(cell))
    return text + "0" if _LIKE_THOUSANDS.fullmatch(text) else text
