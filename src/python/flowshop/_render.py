"""Has the binary write a known order in another form."""

from __future__ import annotations

import json
import os
import shutil
import tempfile
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from ._document import Document
from ._process import Options, Process

# The options that say what the instance is, as opposed to how to search.
_OF_THE_INSTANCE = [
    *"objective setups fixed ready buffers instance".split(),
    *"start date-order break shifts no-pause min-wait max-wait count stage".split(),
    *"layout first-column decimal-mark sheet times machines column unit encoding".split(),
]


def render(form: str, problem: Document, result: Mapping[str, Any], options: Options) -> bytes:
    """The timetable for "csv", the workbook for "xlsx", the chart for "svg". The run's notes are not given again."""
    given = {name: value for name, value in options.items() if name in _OF_THE_INSTANCE}
    given.update({"sequence-file": orders_document("sequence", result), "quiet": True})
    if str(given.get("start")).strip().lower() == "now":
        given["start"] = result["start"]
    if form == "xlsx":
        proved = result.get("values") if result["status"] == "optimal" else None
        values = proved.values() if proved else [result["value"]]
        given["as-solved"] = ",".join(map(str, [*values, result["lower_bound"]]))
    with tempfile.TemporaryDirectory(prefix="flowshop-") as folder:
        target = Path(folder, f"result.{form}")
        with Process("evaluate", {**given, "gantt" if form == "svg" else "output": str(target)}, [problem]) as process:
            process.read_all()
        return target.read_bytes()


def orders_document(name: str, result: Mapping[str, Any]) -> Document:
    """A JSON result's order of the jobs, and with stages each machine's."""
    return Document(name, json.dumps({key: result[key] for key in ("sequence", "stages") if key in result}).encode())


def write_whole(path: str | os.PathLike[str], content: bytes) -> None:
    """A failure leaves an earlier file as it was. A link is followed, and a pipe is written in place."""
    target = Path(path).resolve()
    if target.exists() and not target.is_file():
        target.write_bytes(content)
        return
    draft = target.with_name(f".flowshop-{os.urandom(8).hex()}")
    try:
        with open(draft, "xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        with suppress(FileNotFoundError):
            shutil.copymode(target, draft)
        draft.replace(target)
    except OSError as error:
        raise OSError(error.errno, error.strerror, os.fspath(path)) from None
    finally:
        with suppress(OSError):
            draft.unlink()
