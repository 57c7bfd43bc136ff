"""Finds the binary that does the work."""

import functools
import os
import shutil
import subprocess
from pathlib import Path

from ._errors import FlowshopError


def binary() -> str:
    """The one named by FLOWSHOP_BINARY, else the best in the package, else the one on the path."""
    found = os.environ.get("FLOWSHOP_BINARY") or _best_packaged() or shutil.which("flowshop")
    if not found:
        raise FlowshopError("no flowshop binary was found; install the wheel, or set FLOWSHOP_BINARY to its path")
    return found


@functools.lru_cache(maxsize=None)
def _best_packaged() -> str:
    """Each build checks the CPU's flags as it starts, so the newest level that starts is the one to use."""
    refusal = ""
    for build in sorted(Path(__file__).parent.glob("bin/*/flowshop"), reverse=True):
        try:
            trial = subprocess.run([build, "--version"], stdin=subprocess.DEVNULL, capture_output=True, text=True)
        except OSError as error:
            refusal = f"cannot run {build}: {error.strerror}"
            continue
        if trial.returncode == 0:
            return str(build)
        refusal = trial.stderr.strip().removeprefix("flowshop: ") or f"{build} ended with code {trial.returncode}"
    if refusal:
        raise FlowshopError(refusal)
    return ""
