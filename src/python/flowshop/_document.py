"""A file for the binary to read."""

from __future__ import annotations

import os
from typing import Any, NamedTuple

_MOST_COPIED_BYTES = 64 << 20


class Document(NamedTuple):
    """It holds its content, so that a result can be drawn after the file has changed, or on another machine."""

    name: str
    """What messages call it. Without content, it is the path to read."""

    content: bytes | None

    @staticmethod
    def at(path: Any) -> Document:
        """A file that is missing, unreadable, huge or a pipe is left to the binary."""
        name = os.fsdecode(path)
        if os.path.isfile(name) and os.access(name, os.R_OK) and os.path.getsize(name) <= _MOST_COPIED_BYTES:
            with open(name, "rb") as file:
                return Document(name, file.read())
        return Document(name, None)


def is_path(value: object) -> bool:
    return isinstance(value, (str, os.PathLike))
